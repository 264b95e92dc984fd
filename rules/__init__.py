"""The rules: one subpackage for each group, and in it one module for each rule.

What is not itself a rule stands in the group's subpackage `shared`.
"""

import os
from functools import cache
from types import ModuleType

from fastlex.loading import import_module
from lint import Rule


@cache
def built_in_rules() -> tuple[Rule, ...]:
    groups = [import_module(f"rules.{name}") for name in _names_in(__path__[0], "")]
    modules = [
        import_module(f"{group.__name__}.{name}")
        for group in groups
        for name in _names_in(group.__path__[0], ".py")
    ]
    return tuple(module.rule for module in modules)


def rules_in(module: ModuleType) -> list[Rule]:
    """The rules of a project's own module, which may have several."""
    return [value for value in vars(module).values() if isinstance(value, Rule)]


def _names_in(folder: str, extension: str) -> list[str]:
    """The modules or subpackages in a folder. `pkgutil` is slower to import than all the rules."""
    parts = map(os.path.splitext, sorted(os.listdir(folder)))
    return [name for name, found in parts if found == extension and name[0].isalpha()]
