"""Summaries: what rules need to know of another file, worked out once in a run.

A summary is small, plain data that follows from one file's path and text. It holds no node, so it
can pass between workers, and an editor can keep it until that file changes.
"""

import os
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Generic, TypeVar

from fastlex.languages import dialect_of_file
from fastlex.nest import Nest, has_gaps
from fastlex.parsing import LANGUAGES, parse
from fastlex.stack import with_frames_for
from lint.context import Context
from lint.guests import add_guests, without_examples
from lint.linter import FRAMES_PER_LEVEL
from lint.project import Project
from lint.project.files import Files

Data = TypeVar("Data")


class Summary(Generic[Data]):
    """Decorates a function of a file's path and text. Call the result with `(files, path)`.

    That gives None for a file that cannot be read, and the function may return None itself.
    """

    def __init__(self, make: Callable[[str, bytes], Data | None]) -> None:
        self._make = make

    def __call__(self, files: Files, path: str) -> Data | None:
        known: dict[str, Data | None] = files.memory.setdefault(self, {})
        if path not in known:
            known |= files.summarise(self._make, [path])
        return known[path]

    def of_each(self, files: Files, paths: Iterable[str]) -> dict[str, Data | None]:
        """The summaries of many files, by path. Workers that want the same ones split the work."""
        known: dict[str, Data | None] = files.memory.setdefault(self, {})
        wanted = dict.fromkeys(paths)
        known |= files.summarise(self._make, [path for path in wanted if path not in known])
        return {path: known[path] for path in wanted}


def tree_summary(
    dialect: str | None = None,
) -> Callable[[Callable[[Context], Data | None]], Summary[Data]]:
    """Make a `Summary` of a function that is given the parsed file, as a rule is.

    The file's name decides its dialect, unless one is given. A file that does not parse is unknown.
    """

    def decorate(make: Callable[[Context], Data | None]) -> Summary[Data]:
        @wraps(make)
        def from_text(path: str, text: bytes) -> Data | None:
            chosen = dialect or dialect_of_file(os.path.basename(path))
            if not chosen:
                return None
            return _from_tree(make, path, Nest(parse(text, chosen), without_examples))

        return Summary(from_text)

    return decorate


def _from_tree(make: Callable[[Context], Data | None], path: str, nest: Nest) -> Data | None:
    if has_gaps(nest.tree):
        return None
    context = Context(nest.tree, Project(path=path))
    add_guests(context, nest, LANGUAGES.values())
    made = with_frames_for(nest, nest.depth * FRAMES_PER_LEVEL, lambda: make(context))
    context.close()
    return made
