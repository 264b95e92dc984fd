"""Which of ESLint's rules and options tagsmith has, and what a list of blocks comes to."""

from contextlib import suppress
from functools import cache

from lint.options import SettingError
from lint.rule import Rule
from lint.settings.presets import FOR_TYPESCRIPT, PRESETS
from lint.settings.selection import Choice
from lint.settings.setting import OFF, WARNING, Setting, severity_of
from rules import built_in_rules
from tagsmith.settings.scripts.values import as_list
from tagsmith.switching.plan import Block, Plan, Table

Effect = tuple[str, Table]  # a rule's severity and options


@cache
def _rules_by_name() -> dict[str, Rule]:
    return {name: rule for rule in built_in_rules() for name in (*rule.aliases, rule.name)}


def our_rule(name: str) -> Rule | None:
    return _rules_by_name().get(name)


def is_on(setting: object) -> bool:
    return as_list(setting)[:1] not in ([OFF], [0])


def settings_of(block: Block) -> Table:
    """The settings of rules in a block: those of its presets, and then its own."""
    return {
        name: each for preset in block.presets for name, each in PRESETS[preset].items()
    } | block.rules


def typescript_settings_of(block: Block) -> Table:
    """The settings of rules that a block's presets add for TypeScript files."""
    added = (FOR_TYPESCRIPT.get(preset, {}) for preset in block.presets)
    return {name: each for settings in added for name, each in settings.items()}


def effect_of(blocks: list[Block]) -> dict[Rule, Effect]:
    """The rules that are on after some blocks. One with two names is on if either is."""
    choices: dict[Rule, Choice] = {}
    for block in blocks:
        for name, setting in sorted(settings_of(block).items(), key=lambda each: is_on(each[1])):
            if rule := our_rule(name):
                with suppress(SettingError):
                    choice = choices.get(rule) or Choice(rule)
                    choice.apply(Setting(name, as_list(setting)))
                    choices[rule] = choice
    return {
        rule: (each.severity, each.options)
        for rule, each in choices.items()
        if each.severity != OFF
    }


def accepted(plan: Plan, name: str, setting: object) -> object:
    """A rule's setting as we write it, less any options that we lack. None to leave it as it was.

    A rule that is on is written as an array, which gives it ESLint's defaults.
    """
    rule = our_rule(name)
    if not rule or not plan.is_known(setting):
        return None
    level, *options = as_list(_without_nulls(setting)) or [None]
    try:
        severity = severity_of(name, level)
    except SettingError:
        plan.give_up(f"the severity of {name}")
        return None
    while severity != OFF:
        try:
            Choice(rule).apply(Setting(name, [severity, *options]))
            return ["warn" if severity == WARNING else severity, *options]
        except SettingError as error:
            holders = [each for each in options if isinstance(each, dict) and error.name in each]
            if not holders or error.name in rule.options:
                plan.gaps.settings[f"{name} is off: {error.message}"] = None
                break
            plan.gaps.settings[f"the option {error.name} of {name}"] = None
            del holders[0][error.name]
    return OFF


def _without_nulls(value: object) -> object:
    """A copy of a value that TOML can hold, which has no null."""
    if isinstance(value, list):
        return [_without_nulls(each) for each in value if each is not None]
    if isinstance(value, dict):
        return {str(key): _without_nulls(each) for key, each in value.items() if each is not None}
    return value if isinstance(value, str | int | float) else str(value)
