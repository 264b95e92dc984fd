"""A place in a pattern, and what is known of the pattern as a whole."""

import re

from lint.js.regexp.outline import Backreference, Character, Group, Outline


class PatternError(Exception):
    """A mistake in a regular expression. `index` counts the characters of the pattern."""

    def __init__(self, message: str, index: int) -> None:
        super().__init__(message, index)
        self.message = message
        self.index = index


class Reader:
    """A position in a pattern, and the flags that decide its grammar.

    `unicode` is set by the `u` flag or the `v` flag, and `sets` by `v` alone.
    """

    def __init__(self, pattern: str, flags: str) -> None:
        self.pattern = pattern
        self.index = 0
        self.sets = "v" in flags
        self.unicode = self.sets or "u" in flags
        self.has_named_groups = False
        self.outline = Outline()
        self.group = Group(0)  # the innermost one that is open

    def peek(self, ahead: int = 0) -> str:
        return self.pattern[self.index + ahead : self.index + ahead + 1]

    def at(self, text: str) -> bool:
        return self.pattern.startswith(text, self.index)

    def eat(self, text: str) -> bool:
        found = self.at(text)
        self.index += len(text) * found
        return found

    def take(self) -> str:
        character = self.peek()
        self.index += len(character)
        return character

    def match(self, expression: str) -> re.Match[str] | None:
        """Take what a regular expression of Python's matches here."""
        found = re.compile(expression).match(self.pattern, self.index)
        if found:
            self.index = found.end()
        return found

    def note_character(self, code: int, start: int) -> Character:
        """Add to the outline a character whose spelling ends at the current position."""
        self.outline.characters.append(Character(code, start, self.index))
        return self.outline.characters[-1]

    def note_backreference(self, target: int | str, start: int) -> None:
        self.outline.backreferences.append(Backreference(target, start, self.index, self.group))

    def error(self, message: str, index: int | None = None) -> PatternError:
        return PatternError(message, self.index if index is None else index)
