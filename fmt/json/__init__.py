"""Prints JSON, JSON with comments, and JSON5."""
