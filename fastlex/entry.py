"""The two names that compiled modules need from the build. See docs/compiled-python.md."""

import sys
from collections.abc import Callable
from typing import TypeVar

Function = TypeVar("Function", bound=Callable[..., object])


def entry_point(function: Function) -> Function:
    """Keep a function of a compiled module callable from Python. All the others become C."""
    return function


def trace(*values: object) -> None:
    """Show numbers, texts, nodes or documents on standard error, while debugging."""
    print(*values, sep="\n", file=sys.stderr)
