"""The language server's state, and the steps that its handlers share."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from fmt.formatting import UNSAFE_OUTPUT, FormatError
from lint import Rule
from lint.linter import RuleError
from tagsmith import __version__
from tagsmith.errors import TagsmithError
from tagsmith.lsp.board import Board, not_checked
from tagsmith.lsp.buffers import Buffer, buffer_at, buffer_to_show, path_of, settings_at
from tagsmith.lsp.edits import Edit
from tagsmith.lsp.linting import Check, diagnostic_of
from tagsmith.lsp.open_files import OpenFiles, Summaries
from tagsmith.lsp.watching import Watcher
from tagsmith.reports.failures import plain_errors
from tagsmith.settings.plugins import available_rules

WATCHING_PAUSE = 0.5  # seconds

Answer = TypeVar("Answer")


class Server(LanguageServer):
    """The attributes without an underscore hold the flags of `tagsmith lsp`."""

    def __init__(self) -> None:
        # The whole text comes with each change, since all of it is parsed again anyway.
        super().__init__("tagsmith", __version__, types.TextDocumentSyncKind.Full)
        self.plugins: list[str] = []
        self.fixes_when_formatting = False
        self.makes_unsafe_fixes = False
        self._rules: tuple[Rule, ...] = ()
        self._board = Board(self)
        self._watcher = Watcher()
        self._summaries: Summaries = {}
        self._consulted: dict[str, OpenFiles] = {}  # by the URI whose findings rest on them
        self._watching: asyncio.Task[None] | None = None
        self._shown: set[str] = set()  # so that one error does not pop up at every key

    @property
    def rules(self) -> tuple[Rule, ...]:
        """A plugin that cannot be loaded is reported, and costs only its own rules."""
        if not self._rules:
            loaded: tuple[str, ...] = ()
            for plugin in self.plugins:
                with self._showing_errors(plugin):
                    available_rules((*loaded, plugin))
                    loaded += (plugin,)
            self._rules = available_rules(loaded)
        return self._rules

    def publish_diagnostics(self, uri: str) -> None:
        found: list[types.Diagnostic] = []
        mistakes: list[TagsmithError] = []
        self._watch(uri)
        files = self._consulted[uri] = self._files()
        with self._showing_errors(uri):
            mistakes += self._settings_mistakes(uri, needs_style=False)
            if mistakes:
                found = [not_checked(mistakes[0])] if buffer_to_show(self.workspace, uri) else []
            else:
                mistakes += self._settings_mistakes(uri, needs_style=True)
                if check := self._check(uri, files):
                    found = [diagnostic_of(check.buffer, each) for each in check.findings()]
                    mistakes += check.mistakes
        for mistake in self._board.post(uri, found, mistakes):
            self._show(str(mistake))

    def close(self, uri: str) -> None:
        self._board.clear_findings(uri)
        self._consulted.pop(uri, None)
        self._watcher.keep_only(path_of(self.workspace, each) for each in self._board.documents)

    def refresh(self) -> None:
        """Check every document again, after a change to settings."""
        self._shown.clear()
        self._watcher.has_changes()
        for uri in self._board.documents:
            self.publish_diagnostics(uri)

    def format(self, uri: str, edits_for: Callable[[Buffer], list[Edit]]) -> list[types.TextEdit]:
        self._shown.clear()  # whoever asks for formatting is told why there is none
        with self._showing_errors(uri):
            if buffer := buffer_at(self.workspace, uri, needs_style=True):
                return buffer.text_edits(edits_for(buffer))
        return []

    def from_findings(self, uri: str, answer: Callable[[Check], Answer]) -> Answer | None:
        """Answer a request that needs the linter. Broken settings have their marker already."""
        with self._showing_errors(uri):
            is_broken = self._settings_mistakes(uri, needs_style=False)
            if not is_broken and (check := self._check(uri, self._files())):
                return answer(check)
        return None

    def from_trees(self, uri: str, answer: Callable[[Buffer], Answer]) -> Answer | None:
        """Answer a request that needs only the parsed text."""
        with self._showing_errors(uri):
            if (buffer := buffer_to_show(self.workspace, uri)) and buffer.layers:
                return answer(buffer)
        return None

    def _files(self) -> OpenFiles:
        return OpenFiles(self.workspace, self._summaries)

    def _check(self, uri: str, files: OpenFiles) -> Check | None:
        buffer = buffer_at(self.workspace, uri, needs_style=False)
        return Check(buffer, self.rules, files) if buffer else None

    def _settings_mistakes(self, uri: str, needs_style: bool) -> list[TagsmithError]:
        try:
            settings_at(self.workspace, uri, needs_style)
        except TagsmithError as error:
            return [error]
        return []

    def _watch(self, uri: str) -> None:
        self._watcher.watch(path_of(self.workspace, uri))
        self._watching = self._watching or asyncio.create_task(self._refresh_after_changes())

    async def _refresh_after_changes(self) -> None:
        while True:
            await asyncio.sleep(WATCHING_PAUSE)
            if self._watcher.has_changes():
                self.refresh()
            self._refresh_dependents()

    def _refresh_dependents(self) -> None:
        """Check again each document whose rules asked about a file that has changed since."""
        present = self._files()
        for uri in [uri for uri, files in self._consulted.items() if files.is_outdated_by(present)]:
            self.publish_diagnostics(uri)

    @contextmanager
    def _showing_errors(self, uri: str) -> Iterator[None]:
        path = to_fs_path(uri) or uri
        try:
            with plain_errors(path):
                try:
                    yield
                except FormatError as error:
                    if not _is_underlined(error):
                        raise
        except TagsmithError as error:
            self._show(str(error))
        except RuleError as error:
            self._show(f"{path}: {error.message}")

    def _show(self, message: str) -> None:
        if message not in self._shown:
            self._shown.add(message)
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))


def _is_underlined(error: FormatError) -> bool:
    """Whether the error is a syntax error, which is among the diagnostics already."""
    return error.problems[0].rule != UNSAFE_OUTPUT
