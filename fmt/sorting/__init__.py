"""Sorting: a step before the formatter, which runs only where settings ask for it."""
