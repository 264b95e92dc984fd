"""Imports a compiled module from the library that holds it, with its language's other modules."""

import sys
from importlib.machinery import ModuleSpec

try:
    from fastlex._manifest import MODULES
except ImportError:
    raise ImportError("tagsmith is not built. Run `python -m tools.build`") from None

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from types import ModuleType


class CompiledModules:
    """A finder and a loader. The module that it makes holds what Python can use, and no more."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MODULES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """The usual kind of module will do."""

    def exec_module(self, module: "ModuleType") -> None:
        library, *names = MODULES[module.__name__]
        __import__(library)
        for pair in names:
            name, _, name_in_library = pair.partition("=")
            setattr(module, name, getattr(sys.modules[library], name_in_library))


def install() -> None:
    sys.meta_path.insert(0, CompiledModules())
