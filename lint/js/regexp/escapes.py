"""What follows a backslash. Each function starts just after it."""

from lint.js.regexp.reader import Reader

CONTROL_ESCAPES = {"f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/"
LAST_CODE_POINT = 0x10FFFF
CONTROL_RANGE = 32
LONGEST_NUMBER = 12  # digits that are enough to exceed any count of groups
SURROGATE_PAIR = r"u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})"
JOINERS = "\u200c\u200d"


def read_atom_escape(reader: Reader) -> bool:
    """Read an escape outside a class. Return whether a quantifier may follow."""
    start = reader.index - 1
    if reader.eat("b") or reader.eat("B"):
        return False
    if number := reader.match(r"[1-9][0-9]*"):  # without `u`, octal if there is no such group
        reader.note_backreference(int(number[0][:LONGEST_NUMBER]), start)
    elif (reader.unicode or reader.has_named_groups) and reader.eat("k"):
        if not reader.eat("<"):
            raise reader.error("Expected a group's name in `<` and `>` after `\\k`", start)
        reader.note_backreference(read_group_name(reader), start)
    elif at_class_escape(reader):
        read_class_escape(reader)
    else:
        reader.note_character(read_character_escape(reader), start)
    return True


def at_class_escape(reader: Reader) -> bool:
    letter = reader.peek().lower()
    return reader.peek().isascii() and (
        letter in ("d", "s", "w") or (letter == "p" and reader.unicode)
    )


def read_class_escape(reader: Reader) -> bool:
    """Read `\\d`, `\\p{L}` or the like. Return whether it may match several characters."""
    start = reader.index - 1
    letter = reader.take()
    if letter not in "pP":
        return False

    from lint.js.regexp.properties import OF_STRINGS, is_property

    braced = reader.match(r"\{([\w=]*)\}")
    if braced and braced[1] in OF_STRINGS:
        if letter == "P" or not reader.sets:
            raise reader.error(f"`{braced[1]}` needs `\\p` and the `v` flag", start)
        return True
    if not braced or not is_property(braced[1]):
        raise reader.error("This is no Unicode property", start)
    return False


def read_character_escape(reader: Reader) -> int:
    """Read an escape that stands for one character, and return its code."""
    start = reader.index - 1
    if reader.peek() in CONTROL_ESCAPES:
        return ord(CONTROL_ESCAPES[reader.take()])
    if found := reader.match(r"c([A-Za-z])"):
        return ord(found[1]) % CONTROL_RANGE
    if found := reader.match(r"x([0-9a-fA-F]{2})|(0)(?![0-9])"):
        return int(found[1] or found[2], 16)
    code = _read_unicode_escape(reader, reader.unicode)
    if code is not None:
        return code
    if not reader.unicode and not (reader.at("k") and reader.has_named_groups):
        return _read_legacy_escape(reader)
    if reader.peek() and reader.peek() in SYNTAX_CHARACTERS:
        return ord(reader.take())
    raise reader.error(f"This `\\{reader.peek()}` escape is not valid", start)


def _read_legacy_escape(reader: Reader) -> int:
    if octal := reader.match(r"[0-3][0-7]{0,2}|[4-7][0-7]?"):
        return int(octal[0], 8)
    if not reader.peek():
        raise reader.error("A pattern cannot end in a backslash", reader.index - 1)
    return ord("\\" if reader.at("c") else reader.take())  # `\c` alone is two characters


def _read_unicode_escape(reader: Reader, unicode: bool) -> int | None:
    if unicode and (pair := reader.match(SURROGATE_PAIR)):
        return ord(bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"))
    found = reader.match(r"u([0-9a-fA-F]{4})") or (unicode and reader.match(r"u\{([0-9a-fA-F]+)\}"))
    if not found:
        return None
    if int(found[1], 16) > LAST_CODE_POINT:
        raise reader.error("There is no character with so high a code", found.start() - 1)
    return int(found[1], 16)


def read_group_name(reader: Reader) -> str:
    """Read a group's name, from after its `<` through its `>`."""
    start, name = reader.index, ""
    while reader.peek() not in (">", ""):
        character = reader.take()
        code = _read_unicode_escape(reader, unicode=True) if character == "\\" else None
        name += character if code is None else chr(code)
    plain = name[:1] + "".join("_" if each in JOINERS else each for each in name[1:])
    if not reader.eat(">") or not plain.replace("$", "_").isidentifier():
        raise reader.error("Expected a group's name and then `>`", start)
    return name
