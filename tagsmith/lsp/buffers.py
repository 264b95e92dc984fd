"""An editor's open document, with its dialect and settings."""

import os
from codecs import BOM_UTF8
from functools import cached_property

from lsprotocol.types import TextEdit
from pygls.uris import to_fs_path
from pygls.workspace import Workspace

from fastlex.tree import MAX_SOURCE_SIZE
from tagsmith.dialects import dialect_named
from tagsmith.errors import TagsmithError
from tagsmith.files.languages import dialect_for, dialect_of_script, unsupported_language
from tagsmith.files.reading import TOO_LARGE
from tagsmith.lsp.edits import Edit
from tagsmith.lsp.layers import Layer, layers_of
from tagsmith.lsp.positions import Positions
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings

MODE_PREFIX = "tagsmith-"  # of the ids of the languages that our extension adds to VS Code
# Editors open these as HTML, but a server's own tags in them would not survive formatting.
SERVER_PAGES = (
    ".asp",
    ".aspx",
    ".cshtml",
    ".ejs",
    ".erb",
    ".jshtm",
    ".jsp",
    ".mdoc",
    ".rhtml",
    ".volt",
)


class Buffer:
    """A document that is open in the editor. `path` is None if it has never been saved."""

    def __init__(
        self, uri: str, text: bytes, dialect: str, settings: Settings, encoding: str
    ) -> None:
        if len(text) > MAX_SOURCE_SIZE:
            raise TagsmithError(TOO_LARGE, to_fs_path(uri) or uri)
        self.uri = uri
        self.path = to_fs_path(uri)
        self.text = text.removeprefix(BOM_UTF8)  # as for a file, no printer or rule sees it
        self.dialect = dialect
        self.settings = settings
        self.positions = Positions(self.text, encoding, text.startswith(BOM_UTF8))

    @cached_property
    def layers(self) -> list[Layer]:
        return layers_of(self.text, self.dialect)

    def text_edits(self, edits: list[Edit]) -> list[TextEdit]:
        return [
            TextEdit(self.positions.range_of(edit.start, edit.end), edit.text.decode())
            for edit in edits
        ]


def buffer_at(workspace: Workspace, uri: str, needs_style: bool) -> Buffer | None:
    """The document to format or to lint. None if it is closed, ignored or not ours.

    Settings are read anew each time. That takes about a millisecond, and they are never stale.
    """
    if not is_open(workspace, uri):
        return None
    settings = settings_at(workspace, uri, needs_style)
    return _buffer(workspace, uri, settings) if settings else None


def buffer_to_show(workspace: Workspace, uri: str) -> Buffer | None:
    """The document to colour or to fold, also if it is ignored or its settings are broken."""
    if not is_open(workspace, uri):
        return None
    try:
        settings = settings_at(workspace, uri, needs_style=False)
    except TagsmithError:
        settings = None
    return _buffer(workspace, uri, settings or Settings())


def settings_at(workspace: Workspace, uri: str, needs_style: bool) -> Settings | None:
    """A file's settings, or None if it is ignored. Raises TagsmithError for a mistake in them."""
    path = path_of(workspace, uri)
    resolver = Resolver(Settings(), _working_folder(workspace, path), needs_style)
    if to_fs_path(uri) and resolver.is_ignored(path):
        return None
    return resolver.settings_for(*resolver.locate(path))


def is_open(workspace: Workspace, uri: str) -> bool:
    return workspace.get_text_document(uri).version is not None


def path_of(workspace: Workspace, uri: str) -> str:
    """A document that has never been saved counts as a file of the open folder."""
    return to_fs_path(uri) or os.path.join(workspace.root_path or os.getcwd(), "untitled")


def _buffer(workspace: Workspace, uri: str, settings: Settings) -> Buffer | None:
    document, path = workspace.get_text_document(uri), path_of(workspace, uri)
    dialect = dialect_for(path, settings) or dialect_of_script(path)
    if not (dialect or unsupported_language(path, settings.parser) or path.endswith(SERVER_PAGES)):
        dialect = dialect_named((document.language_id or "").removeprefix(MODE_PREFIX))
        if dialect == "jsonc" and to_fs_path(uri):
            dialect = "json"  # the reader of an `.eslintrc` takes comments, but no trailing commas
    if not dialect:
        return None
    encoding = workspace.position_encoding or "utf-16"
    return Buffer(uri, document.source.encode(), dialect, settings, encoding)


def _working_folder(workspace: Workspace, path: str) -> str:
    """Where the user would run the command line: the workspace folder that holds the file."""
    folders = [*(to_fs_path(uri) for uri in workspace.folders), workspace.root_path]
    holding = [each for each in folders if each and path.startswith(os.path.join(each, ""))]
    return min(holding, key=len, default=os.path.abspath(os.sep))
