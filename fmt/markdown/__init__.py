"""Prints Markdown."""
