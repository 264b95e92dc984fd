"""The attributes of a node, read from their declarations."""

import ast
import re

from tools.lowering.lines import Refusal

FIELDS_PATH = "fastlex/fields.py"
NODE_PATH = "fastlex/node.pyi"
FLAG_BITS = 63  # one more is never set, and stands for any flag of another language
MEANINGFUL_FLAG_COUNT = 44  # the low bits, which the safety check compares. Notes have the rest.
SHARED = "shared"


def _annotations_by_class(source: str) -> dict[str, dict[str, str]]:
    return {
        definition.name: {
            ast.unparse(statement.target): ast.unparse(statement.annotation)
            for statement in definition.body
            if isinstance(statement, ast.AnnAssign)
        }
        for definition in ast.parse(source).body
        if isinstance(definition, ast.ClassDef)
    }


class Vocabulary:
    """The numbers of fields, from one, and of flag bits, from zero."""

    def __init__(self, sources: dict[str, str]) -> None:
        classes = _annotations_by_class(sources[FIELDS_PATH])
        fields = classes["Fields"]
        self.first_names = [name for name, amount in fields.items() if amount in ("One", "Many")]
        self.fields = {name: number for number, name in enumerate(self.first_names, start=1)}
        self.lists = [name for name, amount in fields.items() if "Many" in amount]
        for name, amount in fields.items():
            if borrowed := re.fullmatch(r"Annotated\[\w+, '(\w+)'\]", amount):
                self.fields[name] = self.fields[borrowed[1]]
        self.flags: dict[str, int] = {}
        self.flag_languages: dict[str, str] = {}  # of those that are not shared
        self._number_flags(classes, "Flags", range(MEANINGFUL_FLAG_COUNT))
        self._number_flags(classes, "Notes", range(MEANINGFUL_FLAG_COUNT, FLAG_BITS))
        self.built_in = _annotations_by_class(sources[NODE_PATH])["Node"]

    def _number_flags(self, classes: dict[str, dict[str, str]], sort: str, bits: range) -> None:
        """Give the shared flags the first of the bits, and let each language go on from there."""
        owned = {
            name.removesuffix(sort).lower(): list(flags)
            for name, flags in classes.items()
            if name.endswith(sort)
        }
        shared = owned.pop(SHARED)
        for language, own in owned.items():
            if len(shared) + len(own) > len(bits):
                message = f"A node has room for {len(bits)} `{sort}`, and `{language}` needs more"
                raise Refusal(FIELDS_PATH, 1, message)
            if repeated := self.flag_languages.keys() & own:
                message = f"Two languages have `{min(repeated)}`. Move it to `Shared{sort}`"
                raise Refusal(FIELDS_PATH, 1, message)
            self.flags |= zip(shared + own, bits, strict=False)
            self.flag_languages |= dict.fromkeys(own, language)
