"""Converts the bytes that people save to the UTF-8 that the parsers read, and back."""

import codecs
import errno
import os
import stat
import sys

from fastlex.searching import is_utf8
from fastlex.tree import MAX_SOURCE_SIZE
from tagsmith.errors import TagsmithError
from tagsmith.reports.frames import position_of

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
UNMARKED = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}
ANY_MARK = tuple(BYTE_ORDER_MARKS)
TOO_LARGE = f"The file is larger than the limit of {MAX_SOURCE_SIZE >> 20} MiB"
# Opening a named pipe must not wait for a writer, nor may Windows translate line endings.
FOR_READING = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)
OUT_OF_MEMORY = "There is not enough memory for this file"


class Source:
    """A file's content. `text` is UTF-8 without a byte-order mark, whatever `saved` holds."""

    __slots__ = ("encoding", "is_piped", "mark", "path", "saved", "text")

    def __init__(
        self, path: str, saved: bytes, encoding: str | None = None, is_piped: bool = False
    ) -> None:
        self.path = path
        self.saved = saved
        self.is_piped = is_piped
        self.mark = b""
        self.encoding = encoding or "utf-8"
        if saved.startswith(ANY_MARK):
            self.mark = next(mark for mark in ANY_MARK if saved.startswith(mark))
            self.encoding = BYTE_ORDER_MARKS[self.mark]
        self.text = self._decode(saved[len(self.mark) :])

    def encode(self, text: bytes) -> bytes:
        """New text, in the form that the file was saved in."""
        if self.encoding == "utf-8":
            return self.mark + text
        try:
            return self.mark + text.decode().encode(self.encoding)
        except UnicodeEncodeError as error:
            message = f"{error.object[error.start]!r} cannot be written in {self.encoding}"
            raise TagsmithError(message, self.path) from None

    def _decode(self, body: bytes) -> bytes:
        if self.encoding == "utf-8" and 0 in body[:2]:
            message = "This looks like UTF-16 without a byte-order mark. Pass --encoding utf-16-"
            raise TagsmithError(message + ("le" if body[0] else "be"), self.path, 1, 1)
        if self.encoding == "utf-8" and is_utf8(body):
            return body
        try:
            return body.decode(self.encoding).encode()
        except UnicodeDecodeError as error:
            raise self._undecodable(body, error.start) from None
        except UnicodeError:  # from a codec such as `idna`, or for half a surrogate pair
            raise TagsmithError(
                f"The file is not valid {self.encoding.upper()}", self.path
            ) from None

    def _undecodable(self, body: bytes, offset: int) -> TagsmithError:
        message = f"The byte 0x{body[offset]:02X} is not valid {self.encoding.upper()}"
        if not self.mark:
            message += ". Name the file's encoding with --encoding or EditorConfig's `charset`"
        before = body[:offset].decode(self.encoding, "replace").encode()
        return TagsmithError(message, self.path, *position_of(before, len(before)))


def encoding_named(name: str) -> str | None:
    """Python's name for a text encoding. It is never one that would add a byte-order mark."""
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return None
    canonical = codecs.lookup(name).name
    return UNMARKED.get(canonical, canonical)


def read_source(path: str, encoding: str | None = None) -> Source:
    return Source(path, read_bytes(path), encoding)


def read_piped_source(path: str, encoding: str | None = None) -> Source:
    """Read standard input, which stands for the file at `path`."""
    saved = sys.stdin.buffer.read(MAX_SOURCE_SIZE + 1)
    if len(saved) > MAX_SOURCE_SIZE:
        raise TagsmithError(TOO_LARGE, path)
    return Source(path, saved, encoding, is_piped=True)


def read_lines(path: str) -> list[str]:
    """The lines of a file of patterns or properties. A bad byte spoils only its own line."""
    return read_bytes(path).removeprefix(codecs.BOM_UTF8).decode(errors="replace").splitlines()


def read_bytes(path: str) -> bytes:
    try:
        file = os.open(path, FOR_READING)
        try:
            return _contents(file, path)
        finally:
            os.close(file)
    except OSError as error:
        if error.errno == errno.ELOOP:
            raise TagsmithError("The symlink is part of a loop", path) from None
        raise TagsmithError(f"Cannot read the file: {error.strerror}", path) from None


def _contents(file: int, path: str) -> bytes:
    status = os.fstat(file)
    if not stat.S_ISREG(status.st_mode):
        raise TagsmithError("This is not a regular file", path)
    if status.st_size > MAX_SOURCE_SIZE:
        raise TagsmithError(TOO_LARGE, path)
    contents = os.read(file, status.st_size + 1)
    if len(contents) == status.st_size:
        return contents
    with open(file, "rb", buffering=0, closefd=False) as rest:  # it changed, or came in part
        return contents + rest.readall()
