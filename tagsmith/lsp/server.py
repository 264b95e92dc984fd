"""The requests and notifications that the language server answers."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from fmt.formatting import UNSAFE_OUTPUT, FormatError
from tagsmith import __version__
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import TOO_LARGE
from tagsmith.frames import framed_error
from tagsmith.lsp.buffers import Buffer, buffer_at
from tagsmith.lsp.edits import Edit
from tagsmith.lsp.formatting import document_edits, range_edits

# The whole text comes with each change: parsing it costs less than the editor's own redraw.
server = LanguageServer("tagsmith", __version__, types.TextDocumentSyncKind.Full)


@server.feature(types.TEXT_DOCUMENT_FORMATTING)
def format_document(params: types.DocumentFormattingParams) -> list[types.TextEdit]:
    return _format(params.text_document.uri, document_edits)


@server.feature(types.TEXT_DOCUMENT_RANGE_FORMATTING)
def format_range(params: types.DocumentRangeFormattingParams) -> list[types.TextEdit]:
    return _format(params.text_document.uri, lambda buffer: range_edits(buffer, params.range))


def _format(uri: str, edits_for: Callable[[Buffer], list[Edit]]) -> list[types.TextEdit]:
    with _showing_errors(uri):
        if buffer := buffer_at(server.workspace, uri, needs_style=True):
            return buffer.text_edits(edits_for(buffer))
    return []


@contextmanager
def _showing_errors(uri: str) -> Iterator[None]:
    try:
        yield
    except FormatError as error:
        if error.problems[0].rule == UNSAFE_OUTPUT:  # a syntax error is underlined already
            _show(str(framed_error(uri, error.source, error.problems)))
    except TagsmithError as error:
        _show(str(error))
    except OverflowError:
        _show(f"{uri}: {TOO_LARGE}")
    except MemoryError:
        _show(f"{uri}: There is not enough memory for this file")


def _show(message: str) -> None:
    server.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))
