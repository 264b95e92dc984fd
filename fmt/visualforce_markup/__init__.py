"""Formats a Visualforce page as a whole, on the hooks of HTML."""
