"""Which of an editor's documents the language server takes."""

from lsprotocol.types import TextDocumentItem
from pygls.workspace import Workspace

from tagsmith.lsp.buffers import buffer_at


def test_ignore_files_cover_saved_documents_only(tmp_path):
    (tmp_path / ".prettierignore").write_text("*\n")
    workspace, saved, unsaved = Workspace(tmp_path.as_uri()), tmp_path / "a.css", "untitled:1"
    for uri in (saved.as_uri(), unsaved):
        workspace.put_text_document(TextDocumentItem(uri, "css", 1, "a{}"))
    assert buffer_at(workspace, saved.as_uri(), needs_style=True) is None
    assert buffer_at(workspace, unsaved, needs_style=True).dialect == "css"
