"""Exit codes, and the errors that users see as a message."""

from tagsmith.reports.escaping import visible, visible_path

FINE = 0
FOUND = 1  # a file to reformat, or a lint error
FAILED = 2


class TagsmithError(Exception):
    """Bad usage, bad settings, or a source that cannot be read, formatted or written.

    `line` and `column` count from 1, and are 0 if the error has no place.
    """

    def __init__(self, message: str, path: str = "", line: int = 0, column: int = 0) -> None:
        super().__init__(message, path, line, column)
        self.message = message
        self.path = path
        self.line = line
        self.column = column
        self.details = ""  # a code frame, and any further errors

    def report(self) -> str:
        return f"{self._place}error: {visible(self.message)}\n{self.details}".rstrip("\n")

    def __str__(self) -> str:
        return self._place + self.message

    @property
    def _place(self) -> str:
        place = ":".join(
            str(part) for part in (visible_path(self.path), self.line, self.column) if part
        )
        return place and f"{place}: "
