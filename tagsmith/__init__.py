"""A formatter and linter for markup inside code."""

__version__ = "0.1.0"
