"""Character classes, in their old form and in that of the `v` flag."""

from lint.js.regexp.escapes import (
    CONTROL_RANGE,
    at_class_escape,
    read_character_escape,
    read_class_escape,
)
from lint.js.regexp.outline import CharacterClass
from lint.js.regexp.reader import Reader

UNCLOSED = "This character class is never closed"
OUT_OF_ORDER = "The ends of this range are out of order"
NOT_A_CHARACTER = "A range needs a single character at each end"
SET_SYNTAX = "()[]{}/-\\|"
SET_PUNCTUATION = "&-!#%,:;<=>@`~"
NEVER_DOUBLED = "&!#$%*+,.:;<=>?@^`~"
DEEPEST_SET = 100
LAST_CODE_UNIT = 0xFFFF

# What an atom is, if not the code of one character.
CHARACTERS = -1
STRINGS = -2


def read_class(reader: Reader, depth: int = 0) -> int:
    """Read a character class from after its `[`. Return STRINGS or CHARACTERS."""
    current = CharacterClass(reader.index - 1)
    reader.outline.classes.append(current)
    contents = _read_set(reader, current, depth) if reader.sets else _read_ranges(reader, current)
    current.end = reader.index
    return contents


def _read_ranges(reader: Reader, current: CharacterClass) -> int:
    reader.eat("^")
    while not reader.eat("]"):
        start = reader.index
        low = _noted(reader, current, start, _read_atom(reader, current.start))
        if reader.at("-") and not reader.at("-]"):
            reader.take()
            current.runs.append([])
            high = _noted(reader, current, reader.index, _read_atom(reader, current.start))
            _check_range(reader, low, high, start)
    return CHARACTERS


def _noted(reader: Reader, current: CharacterClass, start: int, atom: int) -> int:
    """Add what was just read to the outline."""
    if atom < 0:
        current.runs.append([])
    else:
        current.runs[-1].append(reader.note_character(atom, start))
    return atom


def _read_atom(reader: Reader, opening: int) -> int:
    character = reader.take()
    if not character:
        raise reader.error(UNCLOSED, opening)
    if character != "\\":
        return ord(character)
    if reader.eat("b"):
        return ord("\b")
    if reader.eat("-"):
        return ord("-")
    if at_class_escape(reader):
        return STRINGS if read_class_escape(reader) else CHARACTERS
    if not reader.unicode and (control := reader.match(r"c([0-9_])")):
        return ord(control[1]) % CONTROL_RANGE
    return read_character_escape(reader)


def _check_range(reader: Reader, low: int, high: int, start: int) -> None:
    if low < 0 or high < 0:
        if reader.unicode:
            raise reader.error(NOT_A_CHARACTER, start)
        return
    if not reader.unicode:  # where a range joins the two halves that are next to the dash
        low, high = code_units(low)[-1], code_units(high)[0]
    if low > high:
        raise reader.error(OUT_OF_ORDER, start)


def code_units(code: int) -> list[int]:
    if code <= LAST_CODE_UNIT:
        return [code]
    units = chr(code).encode("utf-16-be")
    return [int.from_bytes(units[:2]), int.from_bytes(units[2:])]


def _read_set(reader: Reader, current: CharacterClass, depth: int) -> int:
    if depth > DEEPEST_SET:
        raise reader.error(f"Classes are nested deeper than {DEEPEST_SET} levels", current.start)
    is_negated = reader.eat("^")
    if reader.eat("]"):
        return CHARACTERS
    start = reader.index
    first = _read_operand(reader, current, depth)
    if reader.at("&&") or reader.at("--"):
        has_strings = _read_operation(reader, first, current, depth)
    else:
        has_strings = _finish_union(reader, first, start, current, depth)
    if has_strings and is_negated:
        raise reader.error("A negated class cannot hold strings", current.start)
    return STRINGS if has_strings else CHARACTERS


def _read_operation(reader: Reader, first: int, current: CharacterClass, depth: int) -> bool:
    """Read an intersection or a difference of sets. Return whether it may match strings."""
    operator, operands = reader.peek() * 2, [first]
    while reader.eat(operator):
        if reader.at("&") and operator == "&&":
            raise reader.error("Write `\\&` for a literal `&`")
        current.runs.append([])
        operands.append(_read_operand(reader, current, depth))
    if not reader.eat("]"):
        raise reader.error(f"Expected `{operator}` or `]`. Put other operations in a nested class")
    return first == STRINGS if operator == "--" else set(operands) == {STRINGS}


def _finish_union(
    reader: Reader, operand: int, start: int, current: CharacterClass, depth: int
) -> bool:
    """Read the rest of a union of sets. Return whether it may match strings."""
    has_strings = False
    while True:
        has_strings = has_strings or operand == STRINGS
        if not reader.at("--") and reader.eat("-"):
            current.runs.append([])
            _check_range(reader, operand, _read_operand(reader, current, depth), start)
        if reader.eat("]"):
            return has_strings
        start = reader.index
        operand = _read_operand(reader, current, depth)


def _read_operand(reader: Reader, current: CharacterClass, depth: int) -> int:
    start = reader.index
    if reader.eat("["):
        operand = read_class(reader, depth + 1)
    elif reader.eat("\\q{"):
        operand = _read_strings(reader, current.start)
    else:
        operand = _read_set_atom(reader, current.start)
    return _noted(reader, current, start, operand)


def _read_set_atom(reader: Reader, opening: int) -> int:
    character, following = reader.peek(), reader.peek(1)
    if character == "\\":
        if following and following in SET_PUNCTUATION:
            reader.index += 2
            return ord(following)
    elif character and (
        character in SET_SYNTAX or (character == following and character in NEVER_DOUBLED)
    ):
        raise reader.error(f"Write `\\{character}` for a literal `{character}`")
    return _read_atom(reader, opening)


def _read_strings(reader: Reader, opening: int) -> int:
    """Read a set of strings, such as `\\q{ab|c}`."""
    lengths = [0]
    while not reader.eat("}"):
        start = reader.index
        if reader.eat("|"):
            lengths.append(0)
        elif (code := _read_set_atom(reader, opening)) < 0:
            raise reader.error("A string in `\\q{}` can hold only characters", start)
        else:
            lengths[-1] += 1
            reader.note_character(code, start)
    return CHARACTERS if set(lengths) == {1} else STRINGS
