"""One rule's severity and options, after all the settings that name it."""

from collections.abc import Mapping
from functools import cached_property

from fastlex.releases import FIRST, UNSTATED
from lint.options import ListOf, SettingError
from lint.rule import Rule
from lint.settings.setting import ERROR, OFF, WARNING, Setting


class Choice:
    """A rule as one project has set it.

    `eslint_name` is the name under which it was set in ESLint's spelling, or else empty. That
    spelling is an array, or a name that only ESLint has. Its one effect is on the `options`.
    `release` is the one that the setting of its severity was written for.
    """

    def __init__(self, rule: Rule, release: int = FIRST) -> None:
        self.rule = rule
        self.severity = rule.severity
        self.release = release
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

    def severity_in(self, since: int) -> str:
        """The severity in a place that a release brought. What the settings predate only warns."""
        is_spared = self.severity == ERROR and max(self.rule.since, since) > self.release
        return WARNING if is_spared else self.severity

    def is_new_in(self, since: int) -> bool:
        """Whether no run under these settings can have checked the rule in such a place before."""
        return max(self.rule.since, since) > max(self.release, UNSTATED)

    def copy(self) -> "Choice":
        twin = Choice(self.rule)
        vars(twin).update(vars(self))
        return twin

    def apply(self, setting: Setting, release: int = FIRST) -> None:
        """Lay a setting, which was written for a release, over what earlier ones said.

        As in ESLint, an array's options replace earlier ones, and a lone severity keeps them.
        """
        if setting.severity:
            is_repeated = setting.severity == self.severity  # as when a group follows a preset
            self.release = max(release, self.release) if is_repeated else release
            self.severity = setting.severity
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
        """Whether an argument of ESLint's array is an item of the list option named `place`.

        A table is an item of a list unless it names one of the rule's own options.
        """
        fields = self.rule.option_types.fields
        is_options = isinstance(argument, Mapping) and (not argument or argument.keys() & fields)
        return isinstance(fields[place], ListOf) and not is_options
