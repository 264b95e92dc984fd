"""Which rules run, how severe they are, and with what options."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from fastlex.releases import FIRST, UNSTATED
from lint.options import SettingError, suggestion
from lint.rule import SYNTAX, Rule
from lint.settings.choice import Choice
from lint.settings.setting import ERROR, OFF, WARNING, Setting

__all__ = ["ALL", "Choice", "RuleSettings", "Selection", "SelectionError", "choose", "rules_named"]

ALL = "all"

RuleSettings = Mapping[str, object]  # by the name of a rule or a group: see `Setting`
SelectionError = SettingError


class Selection:
    """Every rule that there is, as one project has set it. To iterate gives those that are on."""

    def __init__(
        self, choices: dict[Rule, Choice], allowed: Collection[Rule], release: int
    ) -> None:
        self.release = max(release, UNSTATED)  # the last whose rules and places the settings know
        self._choices = choices
        self._allowed = allowed  # by the command line
        self._ordinary = {rule.name for rule in choices if rule.group != SYNTAX}

    def __iter__(self) -> Iterator[Choice]:
        return (
            choice
            for rule, choice in self._choices.items()
            if choice.severity != OFF and rule in self._allowed
        )

    def revised(self, settings: RuleSettings) -> "Selection":
        """A copy with a comment's settings, which may name rules that we lack.

        Raises SettingError.
        """
        choices = dict(self._choices)
        for setting, named in _in_order([_known_among(settings, choices)], choices):
            for rule in named:
                if rule.group != SYNTAX:
                    choices[rule] = choices[rule].copy()
                    choices[rule].apply(setting, self.release)
        return Selection(choices, self._allowed, self.release)

    def is_syntax(self, name: str) -> bool:
        return name not in self._ordinary

    def can_judge(self, name: str) -> bool:
        """Whether a comment that silences a name can be called unused: all its rules were checked.

        An empty name stands for every rule.
        """
        named = _rules_named(name or ALL, self._choices)
        is_known = any(not self._choices[rule].is_new_in(FIRST) for rule in named)
        return is_known and all(rule in self._allowed for rule in named)


def choose(
    rules: Collection[Rule],
    settings: RuleSettings | Sequence[RuleSettings] | None = None,
    select: Collection[str] = (),
    ignore: Collection[str] = (),
    presets: Sequence[RuleSettings] = (),
    release: int = FIRST,
) -> Selection:
    """Work out the severity and options of each rule. Raises SettingError.

    Of several `settings`, later ones win. All beat the `presets`, which may name rules that we
    lack. `select`, if given, replaces the set of rules that are on, and `ignore` takes from it.
    `syntax` is always on. `release` is the one that the settings say they were written for.
    """
    choices = {rule: Choice(rule, release) for rule in rules}
    layers = [settings] if isinstance(settings, Mapping) else settings or []
    for preset in presets:
        _apply_preset(choices, preset, release)
    said = _in_order(layers, rules)
    for setting, named in said:
        for rule, earliest in _earliest_releases(setting.name, named).items():
            choices[rule].apply(setting, max(release, earliest))
    set_singly = {named[0] for setting, named in said if _is_single(setting.name, named)}
    for name in select:
        for rule, earliest in _earliest_releases(name, rules_named(name, rules)).items():
            _select(choices[rule], earliest)
            if rule.is_named_by_eslint(name) and rule not in set_singly:
                choices[rule].eslint_name = name
    allowed = (_all_named(select, rules) or set(rules)) - _all_named(ignore, rules)
    for rule, choice in choices.items():
        if rule.group == SYNTAX:
            choice.severity, choice.release = ERROR, max(release, UNSTATED)
            allowed.add(rule)
    return Selection(choices, allowed, release)


def _apply_preset(choices: dict[Rule, Choice], preset: RuleSettings, release: int) -> None:
    entries = _in_order([_known_among(preset, choices)], choices)
    earliest = min((rule.since for _, named in entries for rule in named), default=FIRST)
    for setting, named in entries:
        for rule in named:
            choices[rule].apply(setting, max(release, earliest, UNSTATED))


def _select(choice: Choice, earliest: int) -> None:
    """Turn on a rule that the command line names. No older run can have named a new one."""
    if choice.severity == OFF:
        choice.severity = WARNING if choice.rule.severity == OFF else choice.rule.severity
    if earliest > UNSTATED:
        choice.release = max(choice.release, earliest)


def rules_named(name: str, rules: Collection[Rule]) -> list[Rule]:
    """The rule of this name, in our spelling or ESLint's, or all those of a group."""
    if found := _rules_named(name, rules):
        return found
    meant = [rule.name for rule in rules if name == rule.name.partition("/")[2]]
    known = [ALL, *(each for rule in rules for each in (rule.name, rule.group, *rule.aliases))]
    advice = f". Did you mean `{meant[0]}`?" if meant else suggestion(name, known)
    raise SettingError(f"Unknown rule `{name}`{advice}", name)


def _rules_named(name: str, rules: Collection[Rule]) -> list[Rule]:
    return _by_name(tuple(rules)).get(name, [])


@lru_cache(maxsize=4)
def _by_name(rules: tuple[Rule, ...]) -> dict[str | None, list[Rule]]:
    """The rules that each name stands for. Our names, groups and codes win over aliases."""
    own: dict[str | None, list[Rule]] = {ALL: list(rules)}
    aliased: dict[str | None, list[Rule]] = {}
    for rule in rules:
        for name in dict.fromkeys((rule.name, rule.group, rule.code)):
            own.setdefault(name, []).append(rule)
        for name in rule.aliases:
            aliased.setdefault(name, []).append(rule)
            group, _, short_name = name.partition("/")
            if group in own and group != rule.group and rule.name.endswith(f"/{short_name}"):
                own[group].append(rule)  # `jsx/alt-text` is also `a11y/alt-text`
    return aliased | own


def _is_single(name: str, named: list[Rule]) -> bool:
    """Whether a name stands for one rule, as against a group that may have one member."""
    return name in (named[0].name, *named[0].aliases)


def _earliest_releases(name: str, named: list[Rule]) -> dict[Rule, int]:
    """For each rule that a name stands for, the earliest release that can have meant it so.

    A group is as old as its oldest rule. A rule's own name has always stood for all the places
    that were linted up to `UNSTATED`, and so has any name for a project's own rule.
    """
    is_single = _is_single(name, named)
    of_group = min((rule.since for rule in named if name in (ALL, rule.group)), default=FIRST)
    return {
        rule: of_group if rule.is_built_in and not is_single else max(rule.since, UNSTATED)
        for rule in named
    }


def _known_among(settings: RuleSettings, rules: Collection[Rule]) -> RuleSettings:
    known = {name for rule in rules for name in (rule.name, *rule.aliases)}
    return {name: value for name, value in settings.items() if name in known}


def _all_named(names: Iterable[str], rules: Collection[Rule]) -> set[Rule]:
    return {rule for name in names for rule in rules_named(name, rules)}


def _in_order(
    layers: Sequence[RuleSettings], rules: Collection[Rule]
) -> list[tuple[Setting, list[Rule]]]:
    """Each setting with its rules, the weakest first: `all`, then groups, then single rules.

    Where one layer sets a rule under two names, the one that turns it on wins, since ESLint's
    settings turn `no-shadow` off in order to turn `@typescript-eslint/no-shadow` on.
    """
    ranked = []
    known = _by_name(tuple(rules)) if any(layers) else {}
    for number, layer in enumerate(layers):
        for name, value in layer.items():
            setting, named = Setting(name, value), known.get(name) or rules_named(name, rules)
            is_single = _is_single(name, named)
            if not is_single and (setting.options or setting.arguments):
                raise SettingError(f"`{name}` is a group, and only a rule has options", name)
            rank = (is_single, name != ALL, number, setting.severity != OFF, name != named[0].name)
            ranked.append((rank, setting, named))
    return [(setting, named) for _, setting, named in sorted(ranked, key=lambda each: each[0])]
