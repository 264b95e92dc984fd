"""Keeps tagsmith's packages apart from a project's own `fmt`, `lint` or `rules`.

Those names are common, and Python gives each to whatever comes first on its path. A command takes
them for good. A program that calls the API lends them for the length of each call.
"""

import os
import sys
from _thread import RLock

ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
COMMON_NAMES = ("fmt", "lint", "rules")

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from types import ModuleType

_withheld_folders: list[str] = []


def leave_working_folder() -> None:
    """Take off the path the folder that `python -m` adds, where a `json.py` would be run too."""
    if not sys.flags.safe_path and sys.path[0] != ROOT:
        _withheld_folders.append(sys.path.pop(0))


def admit_working_folder() -> None:
    """Let a plugin be imported from the folder that `python -m` added, after all else."""
    sys.path += _withheld_folders
    _withheld_folders.clear()


def claim_names() -> None:
    """Make the common names tagsmith's for the rest of the process."""
    from fastlex.loading import Finder

    Finder.claims_names = True


class _OwnPackages:
    """Within `with`, the common names are tagsmith's. It does nothing unless one is contested."""

    def __init__(self) -> None:
        self._contested: list[str] | None = None
        self._set_aside: dict[str, ModuleType] = {}  # the modules of whichever side is not running
        self._lock = RLock()
        self._depth = 0

    def __enter__(self) -> None:
        if self._contested is None:
            self._contested = list(filter(_is_contested, COMMON_NAMES))
        if self._contested:
            self._lock.acquire()
            self._depth += 1
            if self._depth == 1:
                self._swap(is_ours=True)

    def __exit__(self, *exception: object) -> None:
        if self._contested:
            self._depth -= 1
            if self._depth == 0:
                self._swap(is_ours=False)
            self._lock.release()

    def _swap(self, is_ours: bool) -> None:
        from fastlex.loading import Finder

        names = [name for name in sys.modules if name.partition(".")[0] in (self._contested or ())]
        leaving = {name: sys.modules.pop(name) for name in names}
        sys.modules.update(self._set_aside)
        self._set_aside = leaving
        Finder.claims_names = is_ours


def _is_contested(name: str) -> bool:
    """Whether `import name` gives, or would give, a module that is not tagsmith's."""
    from importlib.util import find_spec

    if name in sys.modules:
        origin = getattr(sys.modules[name], "__file__", None)
    else:
        origin = spec.origin if (spec := find_spec(name)) else None
    own = os.path.join(ROOT, name, "__init__.py")
    return not origin or os.path.realpath(origin) != os.path.realpath(own)


own_packages = _OwnPackages()
