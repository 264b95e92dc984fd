"""The files of a run, as rules see them, and the memory of what has been worked out from them."""

import os
from collections.abc import Callable, Mapping

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any, TypeVar, TypeVarTuple, Unpack

    Result = TypeVar("Result")
    Key = TypeVarTuple("Key")
    # Given the path and the text of a file, small and plain data about it
    Summariser = Callable[[str, bytes], Result | None]

Listing = Mapping[str, bool]  # for each name in a folder, in order, whether it is a folder


class Files:
    """All that a rule can learn of other files. Here there are none: `tagsmith` has the real ones.

    Paths are absolute. What cannot be found or read is unknown, and never an error.
    """

    def __init__(self) -> None:
        self.memory: dict[object, Any] = {}

    def read(self, path: str) -> bytes | None:
        """The text of a file, in UTF-8. It is not kept: ask for a summary instead."""
        return None

    def listing(self, folder: str) -> Listing:
        """What a folder holds. Empty if that is unknown."""
        return {}

    def is_file(self, path: str) -> bool:
        return False

    def real_path(self, path: str) -> str:
        """A path with its symlinks followed."""
        return path

    def absolute(self, path: str) -> str:
        return path

    def summarise(self, make: "Summariser[Result]", paths: list[str]) -> "dict[str, Result | None]":
        """Make the summaries that are not in memory. A subclass may know of some made elsewhere."""
        texts = ((path, self.read(path)) for path in paths)
        return {path: None if text is None else make(path, text) for path, text in texts}


def per_run(compute: "Callable[[Files, *Key], Result]") -> "Callable[[Files, *Key], Result]":
    """Remember a function's result for each of its further arguments, until files may have changed.

    It must learn all that it knows from `files`, so that an editor can tell when it is outdated.
    """

    def remembered(files: Files, /, *arguments: "Unpack[Key]") -> "Result":
        key = compute, arguments
        if key not in files.memory:
            files.memory[key] = compute(files, *arguments)
        result: Result = files.memory[key]
        return result

    return remembered


@per_run
def nearest_file(files: Files, folder: str, names: tuple[str, ...]) -> str | None:
    """The first file with one of some names, in a folder or else in the nearest one above it."""
    found = next(filter(files.is_file, (os.path.join(folder, name) for name in names)), None)
    above = os.path.dirname(folder)
    return nearest_file(files, above, names) if not found and above != folder else found
