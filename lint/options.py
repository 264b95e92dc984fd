"""The types of a rule's options. Each checks a value, describes itself, and gives a JSON Schema.

A rule may state a simple option by its default alone: see `option_for`.
"""

from collections.abc import Collection, Iterable, Mapping

Schema = dict[str, object]


class SettingError(Exception):
    """A mistake in the settings of rules. `name` is the rule, group or option at fault."""

    def __init__(self, message: str, name: str) -> None:
        super().__init__(message, name)
        self.message = message
        self.name = name


class Option:
    """The type of an option: any value of one Python type. Subclasses narrow it."""

    python_type: type = object
    json_type = ""
    expected = "anything"

    def __init__(self, default: object = None) -> None:
        self.default = default

    def has_shape_of(self, value: object) -> bool:
        """Whether the value is meant as this type, though it may hold a mistake."""
        return type(value) is self.python_type

    def read(self, name: str, value: object) -> object:
        """The value as the rule gets it. Raises SettingError."""
        if not self.has_shape_of(value):
            raise SettingError(f"`{name}` must be {self.expected}", name)
        return value

    def schema(self) -> Schema:
        return {"type": self.json_type}


class Flag(Option):
    python_type, json_type, expected = bool, "boolean", "true or false"


class Number(Option):
    python_type, json_type, expected = int, "integer", "a number"


class Fraction(Option):
    python_type, json_type, expected = float, "number", "a number"


class Text(Option):
    python_type, json_type, expected = str, "string", "a string"


class Pattern(Text):
    """A regular expression in Python's or JavaScript's syntax. The rule gets it in Python's."""

    expected = "a regular expression"

    def read(self, name: str, value: object) -> object:
        from lint.settings.patterns import python_pattern

        try:
            return python_pattern(str(super().read(name, value)))
        except ValueError as error:
            raise SettingError(f"`{name}` is no regular expression: {error}", name) from None


class OneOf(Option):
    """An option that takes one of some values. The first is the default."""

    def __init__(self, *choices: object) -> None:
        super().__init__(choices[0])
        self.choices = choices
        self.expected = "one of " + ", ".join(map(_spelled, choices))

    def has_shape_of(self, value: object) -> bool:
        return any(value == each and type(value) is type(each) for each in self.choices)

    def schema(self) -> Schema:
        return {"enum": [each for each in self.choices if each is not None]}


class ListOf(Option):
    """An option that takes a list of one type of `item`, or of anything if none is given."""

    python_type, json_type = list, "array"

    def __init__(self, item: Option | None = None, default: Iterable[object] | None = ()) -> None:
        super().__init__(None if default is None else list(default))
        self.item = item
        self.expected = f"a list, each item {item.expected}" if item else "a list"

    def read(self, name: str, value: object) -> object:
        if not isinstance(value, list) or not all(map(self._may_hold, value)):
            raise SettingError(f"`{name}` must be {self.expected}", name)
        return [self.item.read(name, each) for each in value] if self.item else value

    def schema(self) -> Schema:
        return super().schema() | ({"items": self.item.schema()} if self.item else {})

    def _may_hold(self, value: object) -> bool:
        return not self.item or self.item.has_shape_of(value)


class Table(Option):
    """An option that takes a table.

    The rule gets its named `fields` with their defaults. Any further keys are of type `others`.
    """

    python_type, json_type = dict, "object"

    def __init__(
        self,
        fields: Mapping[str, object] | None = None,
        required: Collection[str] = (),
        others: Option | None = None,
    ) -> None:
        self.fields = {key: option_for(key, each) for key, each in (fields or {}).items()}
        self.required = required
        self.others = others
        self.defaults = {key: option.default for key, option in self.fields.items()}
        self.expected = (
            "a table" + " of " * bool(fields) + ", ".join(map("`{}`".format, self.fields))
        )
        super().__init__(self.defaults)

    def read(self, name: str, value: object) -> object:
        if not isinstance(value, dict):
            raise SettingError(f"`{name}` must be {self.expected}", name)
        given = self.read_fields(name, value)
        for key in self.required:
            if key not in given:
                raise SettingError(f"A table in `{name}` needs `{key}`", name)
        return self.defaults | given

    def read_fields(self, name: str, table: Mapping[str, object]) -> dict[str, object]:
        return {key: self._field(name, key).read(key, value) for key, value in table.items()}

    def schema(self) -> Schema:
        schema = super().schema()
        if self.fields:
            schema["properties"] = {key: each.schema() for key, each in self.fields.items()}
        if self.required:
            schema["required"] = list(self.required)
        return schema | {"additionalProperties": self.others.schema() if self.others else False}

    def _field(self, name: str, key: str) -> Option:
        if option := self.fields.get(key) or self.others:
            return option
        raise SettingError(f"`{name}` has no option `{key}`{suggestion(key, self.fields)}", key)


class Either(Option):
    """One of several types that differ in shape. The first gives the default."""

    def __init__(self, *alternatives: Option) -> None:
        super().__init__(alternatives[0].default)
        self.alternatives = alternatives
        self.expected = ", or ".join(each.expected for each in alternatives)

    def has_shape_of(self, value: object) -> bool:
        return any(each.has_shape_of(value) for each in self.alternatives)

    def read(self, name: str, value: object) -> object:
        super().read(name, value)
        meant = next(each for each in self.alternatives if each.has_shape_of(value))
        return meant.read(name, value)

    def schema(self) -> Schema:
        return {"anyOf": [each.schema() for each in self.alternatives]}


class _Unchecked(Option):
    """The type of an option whose default is of no known type, such as a custom rule's table."""

    json_type, expected = "object", "a table"

    def has_shape_of(self, value: object) -> bool:
        return type(value) is type(self.default)


def option_for(name: str, stated: object) -> Option:
    """The type of an option, from what a rule states of it.

    A plain value is the default of an option of its type, and a tuple is the choices of one.
    """
    if isinstance(stated, Option):
        return stated
    if isinstance(stated, tuple):
        return OneOf(*stated)
    if isinstance(stated, list):
        return ListOf(default=stated)
    if isinstance(stated, str) and name.endswith("Pattern"):
        return Pattern(stated)
    for simple in Flag, Number, Fraction, Text:
        if type(stated) is simple.python_type:
            return simple(stated)
    return _Unchecked(stated)


def strings(*default: str) -> ListOf:
    """The type of an option that takes a list of strings, with these as its default."""
    return ListOf(Text(), default)


# How alike two words must be for a suggestion. A program's names share more by chance.
ALIKE_WORDS, ALIKE_NAMES = 0.6, 0.72


def suggestion(word: str, known: Iterable[str], likeness: float = ALIKE_WORDS) -> str:
    """A sentence to append to an error about a misspelt word, if any known one is close."""
    from difflib import get_close_matches

    close = get_close_matches(word, list(known), n=1, cutoff=likeness)
    return f". Did you mean `{close[0]}`?" if close else ""


def _spelled(choice: object) -> str:
    return f'"{choice}"' if isinstance(choice, str) else str(choice).lower()
