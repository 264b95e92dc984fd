"""Turns whatever stops the work on a text into one kind of error, for every way in."""

from collections.abc import Iterator
from contextlib import contextmanager

from fmt.formatting import FormatError
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import OUT_OF_MEMORY, TOO_LARGE
from tagsmith.reports.frames import framed_error, position_of


@contextmanager
def plain_errors(path: str) -> Iterator[None]:
    try:
        yield
    except FormatError as error:
        raise framed_error(path, error.source, error.problems) from None
    except OverflowError:
        raise TagsmithError(TOO_LARGE, path) from None
    except MemoryError:
        raise TagsmithError(OUT_OF_MEMORY, path) from None
    except UnicodeEncodeError as error:
        before = error.object[: error.start].encode()
        place = position_of(before, len(before))
        raise TagsmithError("This is half of a surrogate pair", path, *place) from None
