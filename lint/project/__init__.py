"""What files know of each other. `tagsmith` supplies the reading, so nothing here does I/O."""

import os
from collections.abc import Collection

from lint.project.files import Files


class Project:
    """What the files around a source say about it. This one is for a source with no surroundings.

    `framework` is the name that settings give, which beats all other evidence. `path` is the
    source's own, if it has one. `files` is shared by all the sources of a run.
    """

    def __init__(
        self, framework: str | None = None, path: str = "", files: Files | None = None
    ) -> None:
        self.framework = framework
        self.path = path
        self.files = files or Files()

    @property
    def file(self) -> str:
        """The source's path as `files` spells it: absolute, with no `..`."""
        return self.files.absolute(self.path)

    @property
    def folder(self) -> str:
        return os.path.dirname(self.file)

    def compiler_option(self, name: str) -> object:
        """One of TypeScript's `compilerOptions`, or None."""
        return None

    def dependencies(self) -> Collection[str]:
        """The packages that the nearest `package.json` depends on, in any way."""
        return ()

    def may_bring_global_types(self, specifier: str) -> bool:
        """Whether importing a module may give TypeScript global declarations that it else lacks."""
        return False
