"""Which rules run, how severe they are, and with what options."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache

from lint.options import ListOf, SettingError, suggestion
from lint.rule import SYNTAX, Rule
from lint.settings.newcomers import is_built_in, is_newcomer
from lint.settings.setting import ERROR, OFF, WARNING, Setting

ALL = "all"

RuleSettings = Mapping[str, object]  # by the name of a rule or a group: see `Setting`
SelectionError = SettingError


class Choice:
    """A rule as one project has set it.

    `eslint_name` is the name under which it was set in ESLint's spelling, or else empty. That
    spelling is an array, or a name that only ESLint has. Its one effect is on the `options`.
    """

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.severity = rule.severity
        self.has_set_severity = False
        self.eslint_name = ""
        self._given: dict[str, object] = {}

    @property
    def is_set(self) -> bool:
        """Whether any option differs from the rule's own default."""
        may_differ = bool(self.eslint_name or self._given)
        return may_differ and self.options != self.rule.option_types.defaults

    @cached_property
    def options(self) -> dict[str, object]:
        eslint_defaults = self.rule.eslint_defaults if self.eslint_name else {}
        return {**self.rule.option_types.defaults, **eslint_defaults, **self._given}

    def copy(self) -> "Choice":
        twin = Choice(self.rule)
        vars(twin).update(vars(self))
        return twin

    def apply(self, setting: Setting) -> None:
        """As in ESLint, an array's options replace earlier ones, and a lone severity keeps them."""
        self.severity = setting.severity or self.severity
        self.has_set_severity |= bool(setting.severity)
        is_eslints_name = self.severity != OFF and self.rule.is_named_by_eslint(setting.name)
        if is_eslints_name or setting.arguments is not None:
            self.eslint_name = setting.name
        if setting.arguments:
            named = self._named(setting.name, setting.arguments)
            self._given = self.rule.option_types.read_fields(setting.name, named)
        if setting.options:
            self._given = self._given | self.rule.option_types.read_fields(
                setting.name, setting.options
            )
        vars(self).pop("options", None)

    def apply_to_older_group(self, setting: Setting) -> None:
        """What tagsmith has added to a group since, rules or kinds of markup, only warns."""
        if setting.severity == ERROR and is_built_in(self.rule):
            is_spared = is_newcomer(self.rule) and self.severity != ERROR  # as a preset makes it
            self.severity = WARNING if is_spared else ERROR
        else:
            self.apply(setting)

    def _named(self, name: str, arguments: list[object]) -> dict[str, object]:
        """ESLint's list of options, as a table."""
        table: dict[str, object] = {}
        places = list(self.rule.positional)
        listed: list[object] = []
        for argument in arguments:
            if places and self._is_item(argument, places[0]):
                listed.append(argument)
                table[places[0]] = listed
            elif isinstance(argument, Mapping):
                table |= argument
            elif places:
                table[places.pop(0)] = argument
            else:
                raise SettingError(f"`{name}` has no place for the option `{argument}`", name)
        return table

    def _is_item(self, argument: object, place: str) -> bool:
        """A table is an item of a list unless it names one of the rule's own options."""
        fields = self.rule.option_types.fields
        is_options = isinstance(argument, Mapping) and (not argument or argument.keys() & fields)
        return isinstance(fields[place], ListOf) and not is_options


class Selection:
    """Every rule that there is, as one project has set it. To iterate gives those that are on."""

    def __init__(self, choices: dict[Rule, Choice], allowed: Collection[Rule]) -> None:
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
        """By a comment, which may name rules that we lack. Raises SettingError."""
        choices = dict(self._choices)
        for setting, named in _in_order([_known_among(settings, choices)], choices):
            for rule in named:
                if rule.group != SYNTAX:
                    choices[rule] = choices[rule].copy()
                    choices[rule].apply(setting)
        return Selection(choices, self._allowed)

    def is_syntax(self, name: str) -> bool:
        return name not in self._ordinary

    def can_judge(self, name: str) -> bool:
        """Whether a run hears from each rule that a name stands for. No name stands for all."""
        named = _rules_named(name or ALL, self._choices)
        return bool(named) and all(rule in self._allowed for rule in named)


def choose(
    rules: Collection[Rule],
    settings: RuleSettings | Sequence[RuleSettings] | None = None,
    select: Collection[str] = (),
    ignore: Collection[str] = (),
    presets: Sequence[RuleSettings] = (),
) -> Selection:
    """Raises SettingError.

    Of several `settings`, later ones win. All beat the `presets`, which may name rules that we
    lack. `select`, if given, replaces the set of rules that are on, and `ignore` takes from it.
    `syntax` is always on.
    """
    choices = {rule: Choice(rule) for rule in rules}
    layers = [settings] if isinstance(settings, Mapping) else settings or []
    presets = [_known_among(preset, rules) for preset in presets]
    said = _in_order(layers, rules)
    for setting, named in _in_order(presets, rules) + said:
        apply = (
            Choice.apply_to_older_group if _is_older_group(setting.name, named) else Choice.apply
        )
        for rule in named:
            apply(choices[rule], setting)
    selected = _all_named(select, rules)
    set_singly = {named[0] for setting, named in said if _is_single(setting.name, named)}
    for name in select:
        for rule in rules_named(name, rules):
            if rule.is_named_by_eslint(name) and rule not in set_singly:
                choices[rule].eslint_name = name
    allowed = (selected or set(rules)) - _all_named(ignore, rules)
    for rule, choice in choices.items():
        if rule.group == SYNTAX:
            choice.severity = ERROR
            allowed.add(rule)
        elif rule in selected and choice.severity == OFF:
            choice.severity = WARNING if rule.severity == OFF else rule.severity
    return Selection(choices, allowed)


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
    """Our own names, groups and codes win over other linters' names."""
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


def _is_older_group(name: str, members: list[Rule]) -> bool:
    return any(name in (ALL, rule.group) and not is_newcomer(rule) for rule in members)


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
