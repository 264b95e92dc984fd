"""Which rules run, how severe they are, and with what options."""

import re
from collections.abc import Collection, Iterable, Mapping

from lint.rule import ERROR, OFF, SYNTAX, WARNING, Rule

ALL = "all"

RuleSettings = Mapping[str, Mapping[str, object]]


class SelectionError(Exception):
    """`name` is the rule, group or option at fault."""

    def __init__(self, message: str, name: str) -> None:
        super().__init__(message, name)
        self.message = message
        self.name = name


class Choice:
    """A rule as one project has set it."""

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.severity = rule.severity
        self.options = {
            name: default[0] if isinstance(default, tuple) else default
            for name, default in rule.options.items()
        }


def choose(
    rules: Collection[Rule],
    settings: RuleSettings | None = None,
    select: Collection[str] = (),
    ignore: Collection[str] = (),
) -> list[Choice]:
    """The rules that are on. Raises SelectionError.

    `settings` maps the name of a rule or a group to its `severity` and options. `select`, if given,
    replaces the set of rules that are on, and `ignore` takes from it. `syntax` is always on.
    """
    choices = {rule: Choice(rule) for rule in rules}
    settings = settings or {}
    names = {rule.name for rule in rules}
    for name in sorted(settings, key=lambda name: (name in names, name != ALL)):  # widest first
        for rule in rules_named(name, rules):
            _configure(choices[rule], name, settings[name])
    selected, ignored = _all_named(select, rules), _all_named(ignore, rules)
    for rule, choice in choices.items():
        if rule.group == SYNTAX:
            choice.severity = ERROR
        elif rule in ignored or (select and rule not in selected):
            choice.severity = OFF
        elif rule in selected and choice.severity == OFF:
            choice.severity = WARNING if rule.severity == OFF else rule.severity
    return [choice for choice in choices.values() if choice.severity != OFF]


def rules_named(name: str, rules: Collection[Rule]) -> list[Rule]:
    """The rule of this name, or all those of a group."""
    found = [rule for rule in rules if name in (rule.name, rule.group, rule.code, ALL)]
    if found:
        return found
    meant = [rule.name for rule in rules if name in (*rule.aliases, rule.name.partition("/")[2])]
    known = meant or [ALL, *(each for rule in rules for each in (rule.name, rule.group))]
    raise SelectionError(f"Unknown rule `{name}`{_suggestion(name, known, bool(meant))}", name)


def _all_named(names: Iterable[str], rules: Collection[Rule]) -> set[Rule]:
    return {rule for name in names for rule in rules_named(name, rules)}


def _configure(choice: Choice, name: str, table: Mapping[str, object]) -> None:
    for key, value in table.items():
        if key == "severity":
            if value not in (OFF, WARNING, ERROR):
                raise SelectionError(f'`{name}` must be "off", "warning" or "error"', name)
            choice.severity = str(value)
        else:
            _check_option(name, key, value, choice.rule.options if name == choice.rule.name else {})
            choice.options[key] = value


def _check_option(name: str, key: str, value: object, defaults: Mapping[str, object]) -> None:
    if key not in defaults:
        raise SelectionError(f"`{name}` has no option `{key}`{_suggestion(key, defaults)}", key)
    default = defaults[key]
    if isinstance(default, tuple):
        if value not in default:
            listed = ", ".join(f'"{each}"' for each in default)
            raise SelectionError(f"`{key}` must be one of {listed}", key)
    elif type(value) is not type(default):
        expected = {bool: "true or false", int: "a number", str: "a string", list: "a list"}
        raise SelectionError(f"`{key}` must be {expected.get(type(default), 'a table')}", key)
    elif key.endswith("Pattern"):
        try:
            re.compile(str(value))
        except re.error as error:
            raise SelectionError(f"`{key}` is no regular expression: {error}", key) from None


def _suggestion(word: str, known: Iterable[str], is_certain: bool = False) -> str:
    from difflib import get_close_matches

    close = list(known) if is_certain else get_close_matches(word, list(known), n=1)
    return f". Did you mean `{close[0]}`?" if close else ""
