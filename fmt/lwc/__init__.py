"""Formats the template of a Lightning Web Component, on the hooks of HTML."""
