"""Exit codes, and the errors that users see as a message."""

FINE = 0
FOUND = 1  # a file to reformat, or a lint error
FAILED = 2


class TagsmithError(Exception):
    """Bad usage, bad settings, or a file that cannot be read or written."""

    def __init__(self, message: str, path: str = "", line: int = 0, column: int = 0) -> None:
        super().__init__(message, path, line, column)
        self.message = message
        self.path = path
        self.line = line
        self.column = column

    @property
    def place(self) -> str:
        return ":".join(str(part) for part in (self.path, self.line, self.column) if part)

    def report(self) -> str:
        return f"{self.place}: error: {self.message}" if self.place else f"error: {self.message}"

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message
