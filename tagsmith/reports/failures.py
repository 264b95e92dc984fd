"""Turns whatever stops the work on a text into one kind of error, for every way in."""

from fmt.formatting import FormatError
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import OUT_OF_MEMORY, TOO_LARGE
from tagsmith.reports.frames import framed_error, position_of


class plain_errors:
    """A context manager that turns the failures of work on a file into TagsmithError.

    A context manager. Every file passes through it, and a class is the quickest kind.
    """

    def __init__(self, path: str) -> None:
        self._path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error and (plain := self._plain(error)):
            raise plain from None

    def _plain(self, error: BaseException) -> TagsmithError | None:
        match error:
            case FormatError():
                return framed_error(self._path, error.source, error.problems)
            case OverflowError():
                return TagsmithError(TOO_LARGE, self._path)
            case MemoryError():
                return TagsmithError(OUT_OF_MEMORY, self._path)
            case UnicodeEncodeError():
                before = error.object[: error.start].encode()
                place = position_of(before, len(before))
                return TagsmithError("This is half of a surrogate pair", self._path, *place)
        return None
