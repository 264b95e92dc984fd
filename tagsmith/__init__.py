"""A formatter and linter for markup inside code. See docs/python-api.md."""

__version__ = "0.1.0"
__all__ = [
    "Finding",
    "Node",
    "Selection",
    "Style",
    "SyntaxTree",
    "TagsmithError",
    "Token",
    "Visitor",
    "fix",
    "format",
    "lint",
    "parse",
    "tokenize",
]

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from lint import Node, Token
    from tagsmith.api import (
        Finding,
        Selection,
        Style,
        SyntaxTree,
        Visitor,
        fix,
        format,
        lint,
        parse,
        tokenize,
    )
    from tagsmith.errors import TagsmithError
else:

    def __getattr__(name):
        """Import the API on first use, since the command line starts here too and needs none."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from tagsmith.isolation import own_packages

        with own_packages:
            import tagsmith.api

        return getattr(tagsmith.api, name)
