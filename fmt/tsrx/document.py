"""TSRX prints like any other script."""

from fmt.js.document import print_nested, print_tree

__all__ = ["print_nested", "print_tree"]
