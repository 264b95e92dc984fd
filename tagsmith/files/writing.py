"""The one way to write a file, so that it holds the old text or the new, and never a part."""

# `signal` wraps each mask in enums, which takes longer than writing the file.
import _signal  # type: ignore[import-not-found]
import errno
import os
import stat
from binascii import crc32
from contextlib import suppress

from tagsmith.errors import TagsmithError
from tagsmith.files.permissions import copy_permissions
from tagsmith.files.reading import Source, read_bytes

ANYONE_MAY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
OWNER_ONLY = stat.S_IRUSR | stat.S_IWUSR
USUAL_MODE = 0o666  # of a new file, before the umask
FOR_WRITING = os.O_WRONLY | getattr(os, "O_BINARY", 0)
NEW_FILE = FOR_WRITING | os.O_CREAT | os.O_EXCL
IS_POSIX = os.name == "posix"
STREAMS = ("/dev/std", "/dev/fd/", "/proc/")  # what they lead to is open, and must stay the same


def write_source(source: Source, text: bytes) -> None:
    """Replace a file with new UTF-8 text, in its own encoding, unless it has been edited since."""
    write_file(source.path, source.encode(text), expected=source.saved)


def write_file(
    path: str, content: bytes, expected: bytes | None = None, noun: str = "file"
) -> None:
    """Make or replace a file, keeping its permissions and symlinks. Raises TagsmithError.

    With `expected`, the file must still hold those bytes. `noun` is what an error calls it.
    """
    try:
        target, status = _behind_symlinks(path)
        if status and (path.startswith(STREAMS) or not stat.S_ISREG(status.st_mode)):
            with open(path, "ab") as stream:
                stream.write(content)
            return
        # A rename needs no permission on the file itself, and root is refused nothing.
        if status and not (status.st_mode & ANYONE_MAY_WRITE and os.access(target, os.W_OK)):
            raise TagsmithError("The file is read-only, so it was left as it is", path)
        with _Uninterrupted():
            folder = os.path.dirname(target) or os.curdir
            if status and expected is None and not os.access(folder, os.W_OK):
                _overwrite(target, content)  # a report's file, in a folder that takes no draft
                return
            is_written = _replace(target, content, status, expected)
    except OSError as error:
        message = f"Cannot write the {noun}, so it was left as it is: {error.strerror}"
        raise TagsmithError(message, path) from None
    if not is_written:
        raise TagsmithError("The file was edited during the run, so it was left as it is", path)


def discard_draft(path: str, process: int) -> None:
    """Clean up after a process that was killed while it wrote a file."""
    with suppress(OSError):
        os.unlink(_draft_of(_behind_symlinks(path)[0], process))


def _behind_symlinks(path: str) -> tuple[str, os.stat_result | None]:
    """The path to write to, and the status of the file there if there is one."""
    target = path
    try:
        status = os.lstat(path)
        if stat.S_ISLNK(status.st_mode):
            target = os.path.realpath(path)
            status = os.stat(path)
    except FileNotFoundError:
        return target, None
    return target, status


def _replace(
    path: str, content: bytes, status: os.stat_result | None, expected: bytes | None
) -> bool:
    """Write a file by way of a draft. Return False, and leave it, if it is not as expected."""
    draft = _draft_of(path, os.getpid())
    is_renamed = False
    try:
        can_stand_in = _write_draft(draft, content, path, status)
        if expected is not None and read_bytes(path) != expected:
            return False
        is_renamed = can_stand_in and _rename(draft, path)
        if not is_renamed:
            _overwrite(path, content)
        return True
    finally:
        if not is_renamed:
            with suppress(OSError):
                os.unlink(draft)


def _rename(draft: str, path: str) -> bool:
    """Put a draft in a file's place. Return False if that is a mount point, as in a container."""
    try:
        os.replace(draft, path)
    except OSError as error:
        if error.errno != errno.EBUSY:
            raise
        return False
    return True


def _draft_of(path: str, process: int) -> str:
    """The path of the temporary file in which a process prepares a file's new text.

    A short name, since the file's own may already be as long as a name can be.
    """
    name = os.path.basename(path)
    return f"{path.removesuffix(name)}.tagsmith-{process}-{crc32(os.fsencode(name)):08x}.tmp"


def _write_draft(draft: str, content: bytes, path: str, status: os.stat_result | None) -> bool:
    """Write the temporary file, and return whether it got the permissions of the old one."""
    file = os.open(draft, NEW_FILE, OWNER_ONLY if status else USUAL_MODE)
    try:
        _write_all(file, content)
        return copy_permissions(path, status, file) if status and IS_POSIX else True
    finally:
        os.close(file)


def _overwrite(path: str, content: bytes) -> None:
    """Write into a file that no new one can take the place of. A failure is undone."""
    earlier = read_bytes(path)
    file = os.open(path, FOR_WRITING)
    try:
        _write_all(file, content)
    except OSError:
        os.lseek(file, 0, os.SEEK_SET)
        _write_all(file, content := earlier)
        raise
    finally:
        os.ftruncate(file, len(content))
        os.close(file)


def _write_all(file: int, content: bytes) -> None:
    while content:
        content = content[os.write(file, content) :]


class _Uninterrupted:
    """Makes Ctrl-C and `kill` wait until no draft is left."""

    def __enter__(self) -> None:
        if IS_POSIX:
            ending = (_signal.SIGINT, _signal.SIGTERM, _signal.SIGHUP)
            self._usual = _signal.pthread_sigmask(_signal.SIG_BLOCK, ending)

    def __exit__(self, *exception: object) -> None:
        if IS_POSIX:
            _signal.pthread_sigmask(_signal.SIG_SETMASK, self._usual)
