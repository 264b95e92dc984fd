"""Imports the project's modules: a compiled one from its language's library, a plain one directly.

A short run is mostly the importing of some sixty small modules. Python's own search asks three
other finders and lists each folder first, so this goes straight to the file.
"""

import os
import sys

try:
    from fastlex._manifest import MODULES
except ImportError:
    raise ImportError("tagsmith is not built. Run `python -m tools.build`") from None

TYPE_CHECKING = False  # importing `typing` would slow every start, and so would `importlib`
if TYPE_CHECKING:
    from collections.abc import Sequence
    from importlib.machinery import ModuleSpec, SourceFileLoader
    from types import ModuleType
else:
    from _frozen_importlib import ModuleSpec
    from _frozen_importlib_external import SourceFileLoader

PACKAGES = ("fastlex", "fmt", "lint", "rules", "tagsmith")
ROOT = os.path.dirname(os.path.dirname(__file__)) + os.sep
READ_SIZE = 1 << 16
LIBRARY = "._compiled"  # Python's own search finds those


def import_module(name: str) -> "ModuleType":
    __import__(name)
    return sys.modules[name]


class Finder:
    """Finds the project's modules: with `claims_names`, its packages too, whatever the path."""

    claims_names = False

    def find_spec(
        self, name: str, folders: "Sequence[str] | None" = None, target: object = None
    ) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, CompiledLoader())  # type: ignore[arg-type]
        if name.partition(".")[0] not in PACKAGES or not (folders or self.claims_names):
            return None
        stem = ROOT + name.replace(".", os.sep)
        if folders and not stem.startswith(folders[0]):
            return None  # someone else's package of the same name
        if os.access(f"{stem}.py", os.F_OK):
            return _plain_spec(name, f"{stem}.py", None)
        initializer = f"{stem}{os.sep}__init__.py"
        if os.access(initializer, os.F_OK):
            return _plain_spec(name, initializer, [stem])
        if name.endswith(LIBRARY):
            return None
        spec: ModuleSpec | None = import_module("fastlex.moved").spec_of_moved(name)
        return spec


class CompiledLoader:
    """Loads a compiled module from its library, with only the names that Python can use."""

    def create_module(self, spec: ModuleSpec) -> None:
        """Leave it to the import system to create the module."""

    def exec_module(self, module: "ModuleType") -> None:
        library, *names = MODULES[module.__name__]
        definitions = import_module(library)
        for pair in names:
            name, _, name_in_library = pair.partition("=")
            setattr(module, name, getattr(definitions, name_in_library))


class PlainLoader(SourceFileLoader):
    def get_data(self, path: str) -> bytes:
        """Read a file, in half the system calls that a buffered file makes."""
        file = os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0))
        try:
            return b"".join(iter(lambda: os.read(file, READ_SIZE), b""))
        finally:
            os.close(file)


def _plain_spec(name: str, path: str, folders: list[str] | None) -> ModuleSpec:
    spec = ModuleSpec(name, PlainLoader(name, path), origin=path)
    spec.submodule_search_locations, spec.has_location = folders, True
    return spec


def install() -> None:
    sys.meta_path.insert(0, Finder())
