"""An editor's open document, with its dialect and settings."""

import os
from codecs import BOM_UTF8

from lsprotocol.types import TextEdit
from pygls.uris import to_fs_path
from pygls.workspace import Workspace

from fastlex.tree import MAX_SOURCE_SIZE
from tagsmith.dialects import dialect_named
from tagsmith.errors import TagsmithError
from tagsmith.files.languages import dialect_for
from tagsmith.files.reading import TOO_LARGE
from tagsmith.lsp.edits import Edit
from tagsmith.lsp.positions import Positions
from tagsmith.settings.projects import Projects
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings


class Buffer:
    def __init__(
        self, uri: str, text: bytes, dialect: str, settings: Settings, encoding: str
    ) -> None:
        self.uri = uri
        self.text = text.removeprefix(BOM_UTF8)  # as for a file, no printer or rule sees it
        self.dialect = dialect
        self.settings = settings
        self.project = Projects().around(to_fs_path(uri) or "untitled", settings.framework)
        self.positions = Positions(self.text, encoding, text.startswith(BOM_UTF8))

    def text_edits(self, edits: list[Edit]) -> list[TextEdit]:
        return [
            TextEdit(self.positions.range_of(edit.start, edit.end), edit.text.decode())
            for edit in edits
        ]


def buffer_at(workspace: Workspace, uri: str, needs_style: bool) -> Buffer | None:
    """None if the document is ignored, or not ours.

    Settings are read anew each time. That takes about a millisecond, and they are never stale.
    """
    document = workspace.get_text_document(uri)
    if document.version is None:  # it is not open
        return None
    path = to_fs_path(uri) or os.path.join(workspace.root_path or os.curdir, "untitled")
    resolver = Resolver(Settings(), _working_folder(workspace, path), needs_style)
    if to_fs_path(uri) and resolver.is_ignored(path):
        return None
    settings = resolver.settings_for(*resolver.locate(path))
    dialect = dialect_for(path, settings)
    if not dialect and "." not in os.path.basename(path):  # a new buffer, or a shebang script
        dialect = dialect_named(document.language_id or "")
    if not dialect:
        return None
    text = document.source.encode()
    if len(text) > MAX_SOURCE_SIZE:
        raise TagsmithError(TOO_LARGE, path)
    return Buffer(uri, text, dialect, settings, workspace.position_encoding or "utf-16")


def _working_folder(workspace: Workspace, path: str) -> str:
    """Where the user would run the command line: the workspace folder that holds the file."""
    folders = [*(to_fs_path(uri) for uri in workspace.folders), workspace.root_path]
    holding = [each for each in folders if each and path.startswith(os.path.join(each, ""))]
    return min(holding, key=len, default=os.path.abspath(os.sep))
