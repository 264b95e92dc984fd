"""For compiled modules alone."""

from fastlex.tree import Tree

def has_errors_since(tree: Tree, first_report: int) -> bool:
    """Whether a report with this index or a later one blocks formatting."""

def excuse_errors_since(tree: Tree, first_report: int) -> None:
    """Keep those reports for the linter, but let none block formatting."""
