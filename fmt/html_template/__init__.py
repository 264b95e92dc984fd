"""Formats the inside of an `html` tagged template, on the hooks of HTML."""
