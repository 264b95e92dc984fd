"""Reads the data of a settings file in YAML 1.2, with tagsmith's own parser.

Scalars have the types of the core schema, so `no`, `on` and `1_000` are strings, and `010` is ten.
"""

import re

from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of
from fastlex.yaml.parser import parse_leniently
from tagsmith.errors import TagsmithError
from tagsmith.reports.frames import position_of
from tagsmith.settings.yaml_scalars import text_of

MOST_VALUES = 1_000_000  # once aliases are expanded, since ten lines of them can hold billions
MERGE_KEY = "<<"
WORDS: dict[str, object] = {"null": None, "~": None, "": None, "true": True, "false": False}
OLDER_WORDS = dict.fromkeys(("y", "yes", "on"), True) | dict.fromkeys(("n", "no", "off"), False)
INTEGER = r"[-+]?[0-9]{1,100}"
PREFIXED_INTEGER = r"0o[0-7]{1,100}|0x[0-9a-fA-F]{1,100}"
FLOAT = r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?"
NAMED_FLOAT = r"[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)"
TAGGED_TYPES = {"!!null": type(None), "!!bool": bool, "!!int": int, "!!float": float}


def load_yaml(text: str, path: str, merges: bool = False) -> object:
    """The data of the one document in a text. With `merges`, a key `<<` adds a mapping's keys."""
    return _Loader(text, path, merges).load()


class _Loader:
    def __init__(self, text: str, path: str, merges: bool) -> None:
        self._tree = parse_leniently(text.encode())
        self._path = path
        self._merges = merges
        self._words = WORDS
        self._anchors: dict[str, tuple[object, int] | None] = {}  # None while its value is read
        self._count = 0

    def load(self) -> object:
        for problem in self._tree.problems:
            raise self._error(problem.message, problem.start)
        first, *others = root_of(self._tree).children
        for document in others:
            if document.start_marker or document.body:
                raise self._error("A second document starts here", document.start)
        if any(each.text.split() == ["%YAML", "1.1"] for each in first.declarations):
            self._words, self._merges = WORDS | OLDER_WORDS, True
        return self._value(first.body)

    def _value(self, node: Node) -> object:
        self._count += 1
        if not node:
            return None
        if node.kind == "Annotated":
            return self._annotated(node)
        if node.kind == "Alias":
            return self._aliased(node)
        if node.kind in ("Mapping", "FlowMapping", "Pair"):
            return self._mapping([node] if node.kind == "Pair" else node.members)
        if node.kind == "Sequence":
            return [self._value(item.value) for item in node.elements]
        if node.kind == "FlowSequence":
            return list(map(self._value, node.elements))
        return self._resolved(text_of(node)) if node.kind == "Plain" else text_of(node)

    def _mapping(self, pairs: list[Node]) -> dict[str, object]:
        """Read a mapping. Its keys are strings, as they are to JavaScript's tools."""
        own: dict[str, object] = {}
        merged: dict[str, object] = {}
        for pair in pairs:
            key, value = self._value(pair.key), self._value(pair.value)
            if not (self._merges and pair.key.text == MERGE_KEY):
                own[key if isinstance(key, str) else pair.key.text] = value
                continue
            for table in value if isinstance(value, list) else [value]:
                if not isinstance(table, dict):
                    raise self._error(f"`{MERGE_KEY}` can only merge mappings", pair.start)
                merged = table | merged
        return merged | own

    def _annotated(self, node: Node) -> object:
        written = {each.kind: each.text for each in node.attributes}
        anchor, earlier = written.get("Anchor", "").removeprefix("&"), self._count
        self._anchors[anchor] = None
        value = self._value(node.body)
        if "Tag" in written and node.body.kind != "Alias" and not isinstance(value, dict | list):
            value = self._tagged(text_of(node.body) if node.body else "", written["Tag"])
        self._anchors[anchor] = (value, self._count - earlier)
        return value

    def _tagged(self, text: str, tag: str) -> object:
        """The value of a scalar with a tag.

        As in Prettier, it is a string unless it fits the tag.
        """
        value = self._resolved(text)
        return value if type(value) is TAGGED_TYPES.get(tag) else text

    def _aliased(self, alias: Node) -> object:
        name = alias.text.removeprefix("*")
        if name not in self._anchors:
            raise self._error(f"No anchor `&{name}` comes before this", alias.start)
        if (anchored := self._anchors[name]) is None:
            raise self._error(f"The value of `&{name}` holds itself", alias.start)
        value, size = anchored
        self._count += size
        if self._count > MOST_VALUES:
            raise self._error("The aliases stand for too much data", alias.start)
        return value

    def _resolved(self, text: str) -> object:
        word = text.lower()
        if word in self._words and text in (word, word.upper(), word.title()):
            return self._words[word]
        if text[0].isalpha():
            return text
        if re.fullmatch(INTEGER, text):
            return int(text)
        if re.fullmatch(PREFIXED_INTEGER, text):
            return int(text, 0)
        if re.fullmatch(NAMED_FLOAT, text):
            return float(text.replace(".", ""))
        return float(text) if re.fullmatch(FLOAT, text) else text

    def _error(self, message: str, offset: int) -> TagsmithError:
        place = position_of(self._tree.source, offset)
        return TagsmithError(f"Cannot read the settings: {message}", self._path, *place)
