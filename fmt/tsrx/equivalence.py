"""TSRX compares like any other script."""

from fmt.js.equivalence import find_difference

__all__ = ["find_difference"]
