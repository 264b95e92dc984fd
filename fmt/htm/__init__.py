"""Formats an `html` template that htm may read."""
