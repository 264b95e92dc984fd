"""Disallow a symbol of several code points in a character class.

A class matches one code point, or without the `u` flag one half of one. So it takes apart a letter
and its accent, a flag, and most emoji. With `allowEscape`, parts that are written as escapes are
taken as meant.

Bad:

```js
const isLike = /^[👍]$/.test(reply);
```

Fixed:

```js
const isLike = /^[👍]$/u.test(reply);
```
"""

import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from lint import Context, Fix, Node, Rule, insert
from lint.js.navigation import is_global
from lint.js.regexp.classes import code_units
from lint.js.regexp.outline import Character
from rules.core.shared.global_values import NAME_KINDS, spellings_of
from rules.core.shared.regexps import RegExp, regexps_at

rule = Rule(
    "no-misleading-character-class",
    since=2,
    severity="off",
    options={"allowEscape": False},
    reads_globals=True,
)

HIGH_SURROGATES, LOW_SURROGATES = range(0xD800, 0xDC00), range(0xDC00, 0xE000)
SKIN_TONES = range(0x1F3FB, 0x1F400)
REGIONAL_INDICATORS = range(0x1F1E6, 0x1F200)
JOINER = 0x200D
HALVES = "the two halves of a character"


@rule.on("RegExpLiteral", containing="[")
@rule.on(*NAME_KINDS, words=spellings_of("RegExp"))
def check(context: Context, node: Node) -> None:
    if _gets_other_flags(context, node):
        return
    for regexp in regexps_at(context, node):
        if regexp.flags is not None and (not regexp.pattern.isascii() or "\\u" in regexp.pattern):
            for each in regexp.outline.classes:
                for run in each.runs:
                    _check_run(context, regexp, run if regexp.is_unicode else _in_halves(run))


def _gets_other_flags(context: Context, literal: Node) -> bool:
    is_first_of_two = literal.field == "arguments" and literal.next and not literal.previous
    return bool(is_first_of_two) and is_global(context, literal.parent.callee, "RegExp")


def _in_halves(run: list[Character]) -> list[Character]:
    return [Character(unit, each.start, each.end) for each in run for unit in code_units(each.code)]


def _check_run(context: Context, regexp: RegExp, run: list[Character]) -> None:
    for what, parts, judged in _symbols_in(run):
        if context.options["allowEscape"] and any(
            _is_escape(context, regexp, each) for each in judged
        ):
            continue
        place = regexp.place_of(parts[0].start, parts[-1].end) or regexp.source
        fix = _add_flag(regexp) if what == HALVES else None
        context.report(place, f"This class matches {what} separately", fix)


def _symbols_in(run: list[Character]) -> Iterator[tuple[str, list[Character], list[Character]]]:
    """The symbols in a run that are made of several characters.

    For each: what it is, its parts, and those parts whose escape shows that they are meant apart.
    """
    for one, other in pairwise(run):
        pair = [one, other]
        if one.code in HIGH_SURROGATES and other.code in LOW_SURROGATES:
            yield HALVES, pair, pair
        elif _is_mark(other) and not _is_mark(one):
            yield "a character and its combining mark", pair, [other]
        elif other.code in SKIN_TONES and one.code not in SKIN_TONES:
            yield "an emoji and its skin tone", pair, pair
        elif one.code in REGIONAL_INDICATORS and other.code in REGIONAL_INDICATORS:
            yield "the two letters of a flag", pair, pair
    for index in range(1, len(run) - 1):
        triple = run[index - 1 : index + 2]
        if [each.code == JOINER for each in triple] == [False, True, False]:
            yield "the parts of a joined sequence", triple, triple


def _is_mark(character: Character) -> bool:
    return unicodedata.category(chr(character.code)).startswith("M")


def _is_escape(context: Context, regexp: RegExp, character: Character) -> bool:
    """Whether a character is written as an escape that hides it, not just after a backslash."""
    place = regexp.place_of(character.start, character.end)
    text = (
        context.text(place.start, place.end)
        if place
        else regexp.pattern[character.start : character.end]
    )
    return text.startswith("\\") and text.isascii() and text.lstrip("\\") != chr(character.code)


def _add_flag(regexp: RegExp) -> Fix | None:
    literal = regexp.node
    if literal.kind != "RegExpLiteral" or regexp.is_unicode:
        return None
    is_valid = RegExp(literal, literal, regexp.pattern, "u").outline.classes
    return Fix("Add the `u` flag", insert(literal.end, "u"), safe=False) if is_valid else None
