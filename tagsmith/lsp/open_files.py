"""The other files that rules ask about, as the editor has them, and whether they have changed."""

from codecs import BOM_UTF8
from typing import TYPE_CHECKING, Any

from pygls.uris import to_fs_path
from pygls.workspace import Workspace

from tagsmith.files.disk import Disk
from tagsmith.lsp.watching import Stamp, stamp_of

if TYPE_CHECKING:
    from lint.project.files import Result, Summariser

Version = bytes | Stamp | None  # an open file's text, a saved one's stamp, or that there is none
Summaries = dict[tuple[object, str], tuple[Version, Any]]  # by the summariser and the path


class OpenFiles(Disk):
    """The files for one check of one document. `summaries` lasts from one check to the next."""

    def __init__(self, workspace: Workspace, summaries: Summaries) -> None:
        documents = ((to_fs_path(each.uri), each) for each in workspace.text_documents.values())
        texts = {path: each.source.encode(errors="replace") for path, each in documents if path}
        super().__init__({path: text.removeprefix(BOM_UTF8) for path, text in texts.items()})
        self._summaries = summaries
        self._versions: dict[str, Version] = {}

    def read(self, path: str) -> bytes | None:
        self._version_of(path)
        return super().read(path)

    def summarise(self, make: "Summariser[Result]", paths: list[str]) -> "dict[str, Result | None]":
        for path in paths:
            version, kept = self._version_of(path), self._summaries.get((make, path))
            if not kept or kept[0] != version:
                self._summaries[make, path] = version, super().summarise(make, [path])[path]
        return {path: self._summaries[make, path][1] for path in paths}

    def is_outdated_by(self, later: "OpenFiles") -> bool:
        """Whether any question that was asked of these files has another answer now."""
        return (
            any(later._version_of(path) != each for path, each in self._versions.items())
            or any(later.is_file(path) != each for path, each in self.presence.items())
            or any(later.listing(folder) != each for folder, each in self.listings.items())
        )

    def _version_of(self, path: str) -> Version:
        if path not in self._versions:
            try:
                self._versions[path] = (
                    self.unsaved[path] if path in self.unsaved else stamp_of(path)
                )
            except (OSError, ValueError):
                self._versions[path] = None
        return self._versions[path]
