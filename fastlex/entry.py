"""The one marker that compiled modules need. See docs/compiled-python.md."""

from collections.abc import Callable
from typing import TypeVar

Function = TypeVar("Function", bound=Callable[..., object])


def entry_point(function: Function) -> Function:
    """Keep a function of a compiled module callable from Python. All the others become C."""
    return function
