"""Gathers the settings of a file from the command line and from the folders above it."""

import os

from tagsmith.files.folders import Folder, Folders
from tagsmith.settings import editorconfig
from tagsmith.settings.values import Settings, merge


class Resolver:
    """Remembers what it has read: make a new one when a settings file changes.

    Without `needs_style`, Prettier's files are not read, so they cannot stop a run.
    """

    def __init__(
        self, flags: Settings, working_folder: str = os.curdir, needs_style: bool = True
    ) -> None:
        self.folders = Folders(working_folder)
        self._flags = flags
        self._needs_style = needs_style
        self._merged: dict[tuple[object, ...], Settings] = {}

    def locate(self, path: str) -> tuple[Folder, str]:
        folder, name = os.path.split(os.path.abspath(path))
        return self.folders.at(folder), name

    def is_ignored(self, path: str) -> bool:
        folder, name = self.locate(path)
        return folder.is_ignored or folder.ignores(name, is_folder=False)

    def assigns_dialect(self, folder: Folder, name: str) -> bool:
        layers = folder.native_file.layers_for(folder.prefix + name) if folder.native_file else []
        return any(layer.dialect for layer in layers)

    def settings_for(self, folder: Folder, name: str) -> Settings:
        """Files with the same settings get the same object."""
        path, native = folder.prefix + name, folder.native_file
        follows_prettier = self._needs_style and not (native and native.sets_style)
        files = (folder.prettier_file if follows_prettier else None, native)
        layers = [layer for file in files if file for layer in file.layers_for(path)]
        sections = tuple(each for each in folder.editorconfig_sections if each.applies_to(path))
        key = (*sections, *layers)
        if key not in self._merged:
            weakest = editorconfig.layers_of(sections, with_style=follows_prettier)
            self._merged[key] = merge((*weakest, *layers, self._flags))
        return self._merged[key]
