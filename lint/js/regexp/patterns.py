"""Flags, alternatives, groups and quantifiers."""

from lint.js.regexp.classes import read_class
from lint.js.regexp.escapes import read_atom_escape, read_group_name
from lint.js.regexp.outline import Group, Outline
from lint.js.regexp.reader import PatternError, Reader

FLAGS = "dgimsuvy"
BRACED_QUANTIFIER = r"\{([0-9]+)(?:,([0-9]*))?\}"


def check_regexp(pattern: str, flags: str) -> Outline:
    """Check a pattern and its flags, and return its outline. Raises PatternError."""
    for index, flag in enumerate(flags, len(pattern) + 1):
        if flag not in FLAGS:
            raise PatternError(f"There is no flag `{flag}`", index)
        if flags.count(flag) > 1:
            raise PatternError(f"The flag `{flag}` is given twice", index)
    if "u" in flags and "v" in flags:
        raise PatternError("The flags `u` and `v` cannot be combined", len(pattern) + 1)
    reader = Reader(pattern, flags)
    if _Pattern(reader).read() and not reader.unicode:
        reader = Reader(pattern, flags)  # a named group anywhere changes the meaning of `\k`
        reader.has_named_groups = True
        _Pattern(reader).read()
    return reader.outline


class _Group:
    """A group that is being read, with the names of the groups in it.

    Two groups may share a name if they are in different alternatives.
    """

    def __init__(self, start: int, can_repeat: bool) -> None:
        self.start = start
        self.can_repeat = can_repeat
        self.names: set[str] = set()  # in the current alternative
        self.earlier_names: set[str] = set()


class _Pattern:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._open = [_Group(0, can_repeat=False)]
        self._names: set[str] = set()

    def read(self) -> bool:
        """Read the whole pattern. Return whether it has named groups."""
        while self._reader.peek():
            self._read_quantifier(can_repeat=self._read_term())
        if len(self._open) > 1:
            raise self._reader.error("This group is never closed", self._open[-1].start)
        for reference in self._reader.outline.backreferences:
            if self._is_dangling(reference.target):
                message = f"There is no group `{reference.target}` to refer to"
                raise self._reader.error(message, reference.start)
        return bool(self._names)

    def _is_dangling(self, target: int | str) -> bool:
        if isinstance(target, str):
            return target not in self._names
        return self._reader.unicode and target > len(self._reader.outline.captures)

    def _read_term(self) -> bool:
        """Read one atom or assertion. Return whether a quantifier may follow."""
        reader = self._reader
        start = reader.index
        if reader.peek() in "*+?" or reader.match(BRACED_QUANTIFIER):
            raise reader.error("There is nothing to repeat", start)
        character = reader.take()
        if character == "\\":
            return read_atom_escape(reader)
        if character == "(":
            reader.group = Group(start, reader.group)
            self._open.append(_Group(start, self._read_group_head()))
            reader.group.head = reader.pattern[start + 1 : reader.index]
        elif character == ")":
            return self._close_group(start)
        elif character == "[":
            read_class(reader)
        elif character == "|":
            group = self._open[-1]
            group.earlier_names |= group.names
            group.names = set()
            reader.group.bars.append(start)
        elif character in "{}]" and reader.unicode:
            raise reader.error(f"Write `\\{character}` for a literal `{character}`", start)
        elif character not in ".^$":
            reader.note_character(ord(character), start)
        return character not in "(|^$"

    def _read_quantifier(self, can_repeat: bool) -> None:
        reader = self._reader
        start = reader.index
        if not can_repeat or reader.peek() not in ("*", "+", "?", "{"):
            return
        if bounds := reader.match(BRACED_QUANTIFIER):
            if bounds[2] and _magnitude(bounds[1]) > _magnitude(bounds[2]):
                raise reader.error("The numbers of this quantifier are out of order", start)
        elif not reader.match(r"[*+?]"):
            return
        reader.eat("?")

    def _read_group_head(self) -> bool:
        """Read what follows a group's `(`. Return whether the group may be repeated."""
        reader = self._reader
        if reader.eat("?=") or reader.eat("?!"):
            return not reader.unicode
        if reader.eat("?<=") or reader.eat("?<!"):
            return False
        if reader.at("?") and not reader.at("?<"):
            self._read_modifiers()
            return True
        reader.outline.captures.append(reader.group)
        if reader.eat("?<"):
            self._read_name()
        return True

    def _read_modifiers(self) -> None:
        start = self._reader.index
        head = self._reader.match(r"\?([ims]*)(?:-([ims]*))?:")
        if not head or head[0] == "?-:":
            raise self._reader.error("No sort of group starts like this", start)
        modifiers = head[1] + (head[2] or "")
        if len(set(modifiers)) < len(modifiers):
            raise self._reader.error("A modifier is given twice", start)

    def _read_name(self) -> None:
        start = self._reader.index
        name = read_group_name(self._reader)
        if name in self._names and any(name in group.names for group in self._open):
            raise self._reader.error(f"There is already a group named `{name}`", start)
        self._open[-1].names.add(name)
        self._names.add(name)
        self._reader.group.name = name

    def _close_group(self, start: int) -> bool:
        reader = self._reader
        if not reader.group.outer:
            raise reader.error("This `)` closes no group", start)
        reader.group.end = reader.index
        reader.group = reader.group.outer
        group = self._open.pop()
        self._open[-1].names |= group.names | group.earlier_names
        return group.can_repeat


def _magnitude(digits: str) -> tuple[int, str]:
    """A key that orders numbers of any length, even those that `int` refuses to read."""
    digits = digits.lstrip("0")
    return len(digits), digits
