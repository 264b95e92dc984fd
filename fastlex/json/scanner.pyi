"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor): ...
