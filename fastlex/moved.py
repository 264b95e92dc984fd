"""Keeps the names that modules had in a release importable, now that they live in a subpackage."""

import os
import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

from fastlex.loading import ROOT

# A package, and the subpackages that have taken in some of its modules under the same names.
# Each group of `rules` has `shared`.
SUBPACKAGES = {"lint": ("settings", "js")}


def spec_of_moved(name: str) -> ModuleSpec | None:
    """How to import `lint.selection` as `lint.settings.selection`. None if nothing moved there."""
    package, _, module = name.rpartition(".")
    subpackages = ("shared",) if package.startswith("rules.") else SUBPACKAGES.get(package, ())
    for subpackage in subpackages:
        new_name = f"{package}.{subpackage}.{module}"
        if os.path.exists(f"{ROOT}{new_name.replace('.', os.sep)}.py"):
            return ModuleSpec(name, _Alias(new_name))  # type: ignore[arg-type]
    return None


class _Alias:
    """A loader that makes a second name for a module, so that both give the same objects."""

    def __init__(self, new_name: str) -> None:
        self.new_name = new_name

    def create_module(self, spec: ModuleSpec) -> None:
        """Leave it to the import system to create the module, which is replaced at once."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(self.new_name)
