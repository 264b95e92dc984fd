"""Writes what the editors need to know of the table of languages."""
