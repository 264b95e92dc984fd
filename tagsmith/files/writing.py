"""Replacing a file so that it is always whole: the old text or the new, never a part."""

import os
import signal
import stat
from binascii import crc32
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from tagsmith.errors import TagsmithError
from tagsmith.files.reading import Source, read_bytes

ANYONE_MAY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def write_source(source: Source, text: bytes) -> None:
    """Replace a file with new UTF-8 text, keeping its encoding, mode, owner and symlinks."""
    content = source.encode(text)
    path = os.path.realpath(source.path)
    try:
        status = os.stat(path)
        # A rename needs no permission on the file itself, and root is refused nothing.
        if not status.st_mode & ANYONE_MAY_WRITE or not os.access(path, os.W_OK):
            raise TagsmithError("The file is read-only, so it was left as it is", source.path)
        with _uninterrupted():
            _replace(source, path, content, status)
    except OSError as error:
        message = f"Cannot write the file, so it was left as it is: {error.strerror}"
        raise TagsmithError(message, source.path) from None


def discard_draft(path: str, process: int) -> None:
    """Clean up after a process that was killed while it wrote a file."""
    with suppress(OSError):
        os.unlink(_draft_of(os.path.realpath(path), process))


def _replace(source: Source, path: str, content: bytes, status: os.stat_result) -> None:
    draft = _draft_of(path, os.getpid())
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(content)
        _copy_permissions(status, draft)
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
    folder, name = os.path.split(path)
    return os.path.join(folder, f".tagsmith-{process}-{crc32(os.fsencode(name)):08x}.tmp")


def _copy_permissions(status: os.stat_result, draft: str) -> None:
    if hasattr(os, "chown"):
        with suppress(PermissionError):  # only root may give a file away
            os.chown(draft, status.st_uid, status.st_gid)
    os.chmod(draft, stat.S_IMODE(status.st_mode))


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Make Ctrl-C and `kill` wait until no draft is left."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    ending = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    usual = signal.pthread_sigmask(signal.SIG_BLOCK, ending)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, usual)
