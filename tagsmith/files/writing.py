"""Replacing a file so that it is always whole: the old text or the new, never a part."""

# `signal` wraps each mask in enums, which takes longer than writing the file.
import _signal  # type: ignore[import-not-found]
import os
import stat
from binascii import crc32
from contextlib import suppress

from tagsmith.errors import TagsmithError
from tagsmith.files.reading import Source, read_bytes

ANYONE_MAY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
OWNER_ONLY = stat.S_IRUSR | stat.S_IWUSR
NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
IS_POSIX = os.name == "posix"


def write_source(source: Source, text: bytes) -> None:
    """Replace a file with new UTF-8 text, keeping its encoding, mode, owner and symlinks."""
    content = source.encode(text)
    try:
        path, status = _behind_symlinks(source.path)
        # A rename needs no permission on the file itself, and root is refused nothing.
        if not status.st_mode & ANYONE_MAY_WRITE or not os.access(path, os.W_OK):
            raise TagsmithError("The file is read-only, so it was left as it is", source.path)
        with _Uninterrupted():
            _replace(source, path, content, status)
    except OSError as error:
        message = f"Cannot write the file, so it was left as it is: {error.strerror}"
        raise TagsmithError(message, source.path) from None


def discard_draft(path: str, process: int) -> None:
    """Clean up after a process that was killed while it wrote a file."""
    with suppress(OSError):
        os.unlink(_draft_of(_behind_symlinks(path)[0], process))


def _behind_symlinks(path: str) -> tuple[str, os.stat_result]:
    status = os.lstat(path)
    if stat.S_ISLNK(status.st_mode):
        return os.path.realpath(path), os.stat(path)
    return path, status


def _replace(source: Source, path: str, content: bytes, status: os.stat_result) -> None:
    draft = _draft_of(path, os.getpid())
    try:
        _write_draft(draft, content, status)
        if read_bytes(path) != source.saved:
            message = "The file was edited during the run, so it was left as it is"
            raise TagsmithError(message, source.path)
        os.replace(draft, path)
    except BaseException:
        with suppress(OSError):
            os.unlink(draft)
        raise


def _draft_of(path: str, process: int) -> str:
    """A short name, since the file's own may already be as long as a name can be."""
    name = os.path.basename(path)
    return f"{path[: -len(name)]}.tagsmith-{process}-{crc32(os.fsencode(name)):08x}.tmp"


def _write_draft(draft: str, content: bytes, original: os.stat_result) -> None:
    file = os.open(draft, NEW_FILE, OWNER_ONLY)
    try:
        while content:
            content = content[os.write(file, content) :]
        if IS_POSIX:
            _copy_permissions(original, file)
    finally:
        os.close(file)


def _copy_permissions(original: os.stat_result, file: int) -> None:
    own = os.fstat(file)
    if (own.st_uid, own.st_gid) != (original.st_uid, original.st_gid):
        with suppress(PermissionError):  # only root may give a file away
            os.fchown(file, original.st_uid, original.st_gid)
    os.fchmod(file, stat.S_IMODE(original.st_mode))


class _Uninterrupted:
    """Makes Ctrl-C and `kill` wait until no draft is left."""

    def __enter__(self) -> None:
        if IS_POSIX:
            ending = (_signal.SIGINT, _signal.SIGTERM, _signal.SIGHUP)
            self._usual = _signal.pthread_sigmask(_signal.SIG_BLOCK, ending)

    def __exit__(self, *exception: object) -> None:
        if IS_POSIX:
            _signal.pthread_sigmask(_signal.SIG_SETMASK, self._usual)
