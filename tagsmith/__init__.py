"""A formatter and linter for markup inside code. See docs/python-api.md."""

__version__ = "0.1.0"
__all__ = [
    "Node",
    "Style",
    "SyntaxTree",
    "TagsmithError",
    "Token",
    "Visitor",
    "format",
    "parse",
    "tokenize",
]

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from tagsmith.api import (
        Node,
        Style,
        SyntaxTree,
        TagsmithError,
        Token,
        Visitor,
        format,
        parse,
        tokenize,
    )
else:

    def __getattr__(name):
        """The command line starts here too, and needs none of the API."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        import tagsmith.api

        return getattr(tagsmith.api, name)
