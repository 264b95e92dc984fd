"""Scripts with merge fields compare like any others."""

from fmt.js.equivalence import find_difference

__all__ = ["find_difference"]
