"""Formats a file of HTML so that a server can still read it as a template."""
