"""A script with merge fields prints like any other."""

from fmt.js.document import print_tree

__all__ = ["print_tree"]
