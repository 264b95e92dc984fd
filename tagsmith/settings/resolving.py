"""Gathers the settings of a file from the command line and from the folders above it."""

import os

from fastlex.languages import DIALECTS
from tagsmith.dialects import dialect_of
from tagsmith.files.choices import FMT, LINT, Lookup
from tagsmith.files.folders import Folder, Folders
from tagsmith.files.languages import family_of, is_optional
from tagsmith.settings import editorconfig
from tagsmith.settings.values import Settings, SettingsFile, merge


class Resolver:
    """Finds the settings of files. It caches them, so make a new one when a settings file changes.

    Without `needs_style` the run is a linter's, and Prettier's files cannot stop it.
    """

    def __init__(
        self,
        flags: Settings,
        working_folder: str = os.curdir,
        needs_style: bool = True,
        lookup: Lookup | None = None,
    ) -> None:
        self._lookup = lookup or Lookup()
        self.folders = Folders(working_folder, FMT if needs_style else LINT, self._lookup)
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
        """Whether an override gives a file a dialect, or `--dialect` one that has its extension."""
        requested = self._flags.dialect
        if requested and name.rpartition(".")[2].lower() in DIALECTS[requested].html_extensions:
            return True
        return any(layer.dialect for layer in _language_overrides(folder.native_file, folder, name))

    def assigns_parser(self, folder: Folder, name: str) -> bool:
        """Whether one of Prettier's overrides, or a flag, gives a file a `parser`.

        A `parser` outside the overrides would be for every file, pictures too.
        """
        overrides = _language_overrides(self._readable_formatter_file(folder), folder, name)
        return any(layer.parser for layer in (*overrides, self._flags))

    def suits_flags(self, name: str) -> bool:
        """Whether a walk may take a file of an optional language, given `--dialect`.

        `--dialect js .` is not meant for the folder's Markdown, nor `css` for its SCSS.
        """
        own, requested = dialect_of(name), self._flags.dialect
        if not requested:
            return True
        if own not in DIALECTS or DIALECTS[own].package != DIALECTS[requested].package:
            return False
        return is_optional(requested) or requested in DIALECTS[own].may_be

    def asks_for(self, folder: Folder, dialect: str, settings: Settings) -> bool:
        """Whether a walk takes a file of an optional language."""
        if self._flags.dialect or self._flags.parser:
            return True
        if folder.choice.languages is not None:
            return family_of(dialect) in folder.choice.languages
        if DIALECTS[dialect].plugin and dialect not in settings.plugin_dialects:
            return False
        return self._follows_formatter(folder) and bool(folder.formatter_file)

    def settings_for(self, folder: Folder, name: str) -> Settings:
        """The merged settings of a file. Files with the same settings get the same object."""
        if folder.uniform_settings:
            return folder.uniform_settings
        path, follows_formatter = folder.prefix + name, self._follows_formatter(folder)
        formatter = folder.formatter_file if follows_formatter else None
        files = [file for file in (formatter, folder.native_file) if file]
        layers = [layer for file in files for layer in file.layers_for(path)]
        sections = self._editorconfig_sections(folder, path)
        parser = None if self._needs_style else self._parser_for_linting(folder, name)
        key = (parser, *sections, *layers)
        if key not in self._merged:
            oxfmt = layers if formatter and formatter.is_oxfmt else None
            layers[:0] = editorconfig.layers_of(sections, follows_formatter, oxfmt)
            defaults = formatter.defaults if formatter else []
            self._merged[key] = merge((*defaults, *self._with_flags(layers)))
            self._merged[key].parser = parser or self._merged[key].parser
        if self._is_uniform(folder, files):
            folder.uniform_settings = self._merged[key]
        return self._merged[key]

    def _is_uniform(self, folder: Folder, files: list[SettingsFile]) -> bool:
        """Whether no setting in a folder can depend on a file's name."""
        formatter = None if self._needs_style else self._readable_formatter_file(folder)
        return not (
            any(file.has_overrides for file in files)
            or (formatter and formatter.overrides_language)
            or any(not section.applies_to_all for section in self._sections_in(folder))
        )

    def _with_flags(self, layers: list[Settings]) -> list[Settings]:
        precedence = self._lookup.config_precedence
        if precedence == "prefer-file" and layers:
            reading = Settings(self._flags.origin)
            reading.dialect, reading.encoding = self._flags.dialect, self._flags.encoding
            return [*layers, reading]
        return [self._flags, *layers] if precedence == "file-override" else [*layers, self._flags]

    def _editorconfig_sections(self, folder: Folder, path: str) -> tuple[editorconfig.Section, ...]:
        return tuple(each for each in self._sections_in(folder) if each.applies_to(path))

    def _sections_in(self, folder: Folder) -> list[editorconfig.Section]:
        is_read = self._lookup.uses_editorconfig and self._lookup.uses_config
        return folder.editorconfig_sections if is_read else []

    def _follows_formatter(self, folder: Folder) -> bool:
        sets_style = folder.native_file and folder.native_file.sets_style
        return self._needs_style and bool(self.folders.given_formatter_file or not sets_style)

    def _parser_for_linting(self, folder: Folder, name: str) -> str | None:
        """The `parser` that Prettier's overrides give to a file of an optional language.

        Only Prettier's settings know that some `.json` is JSON5, or some `.html` Angular's.
        """
        if not is_optional(dialect_of(name)):
            return None
        overrides = _language_overrides(self._readable_formatter_file(folder), folder, name)
        return next((layer.parser for layer in reversed(overrides) if layer.parser), None)

    def _readable_formatter_file(self, folder: Folder) -> SettingsFile | None:
        if self._needs_style and not self._follows_formatter(folder):
            return None
        return folder.readable_formatter_file


def _language_overrides(file: SettingsFile | None, folder: Folder, name: str) -> list[Settings]:
    return file.layers_for(folder.prefix + name)[1:] if file and file.overrides_language else []
