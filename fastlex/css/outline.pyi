"""For compiled modules alone."""

from fastlex.css.scanner import Scanner

class Outline:
    """Where the head of a statement ends: all of it that comes before a block or a semicolon."""

    terminator: int  # the byte `{`, `;` or `}`, or zero if the statement just stops
    end: int  # the position of the terminator
    text_end: int  # the same, less any whitespace before it
    code_end: int  # the same, less comments too
    priority: int  # where a closing `!important` starts, or zero
    problem: str
    problem_start: int  # negative if quotes, comments and brackets all close
    too_deep: bool  # the problem is that brackets nest past the limit

def outline_statement(scanner: Scanner, start: int) -> Outline: ...
