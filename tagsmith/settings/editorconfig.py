"""`.editorconfig`, with the meaning that Prettier gives it.

The EditorConfig library reads every file again for each path that it is asked about, so only its
pattern matching is used.
"""

from fmt.options import Value
from tagsmith.errors import TagsmithError
from tagsmith.files.globs import EditorConfigGlob
from tagsmith.files.reading import read_lines
from tagsmith.settings.documents import UNLIMITED, shortest_path
from tagsmith.settings.values import Settings

FILE_NAME = ".editorconfig"
CHARSETS = {"latin1": "latin-1", "utf-16le": "utf-16-le", "utf-16be": "utf-16-be"}
SPELLINGS: dict[str, tuple[str, dict[str, Value]]] = {
    "end_of_line": ("endOfLine", {"lf": "lf", "crlf": "crlf", "cr": "cr"}),
    "indent_style": ("useTabs", {"tab": True, "space": False}),
    "quote_type": ("singleQuote", {"single": True, "double": False}),
    "max_line_length": ("printWidth", {"off": UNLIMITED}),
}


class Section:
    def __init__(self, prefix: str, pattern: str, line: int = 1) -> None:
        self._path, self._line = shortest_path(prefix + FILE_NAME), line
        self.origin = f"{self._path}, [{pattern}]"
        self.properties: dict[str, str] = {}
        self.applies_to_all = pattern == "*"
        self._prefix = prefix
        self._glob = EditorConfigGlob(pattern)

    def applies_to(self, path: str) -> bool:
        try:
            return self.applies_to_all or self._glob.matches(path[len(self._prefix) :])
        except TagsmithError as error:
            raise TagsmithError(error.message, self._path, self._line, 1) from None


def read(prefix: str) -> tuple[bool, list[Section]]:
    """Whether a folder's file says `root = true`, and its sections."""
    sections = [Section(prefix, "")]  # the lines before the first header
    for number, line in enumerate(read_lines(prefix + FILE_NAME), 1):
        line = line.strip()
        if line.startswith("[") and "]" in line:
            sections.append(Section(prefix, line[1 : line.rindex("]")], number))
        elif "=" in line and not line.startswith(("#", ";")):
            key, _, value = line.lower().partition("=")
            sections[-1].properties[key.strip()] = value.strip()
    return sections[0].properties.get("root") == "true", sections[1:]


def layers_of(
    sections: tuple[Section, ...], with_style: bool, oxfmt: list[Settings] | None
) -> list[Settings]:
    """One layer for each property that counts, so that each can name its own section.

    `oxfmt` is what oxfmt's settings say, where those apply. It reads two properties its own way.
    """
    owners = {key: section for section in sections for key in section.properties}
    properties = {key: section.properties[key] for key, section in owners.items()}
    if oxfmt and not _asks_for_spaces(properties, oxfmt):
        properties.pop("indent_size", None)
    layers = {key: Settings(section.origin) for key, section in owners.items()}
    if with_style:
        for key, option, value in _style_of(properties):
            layers[key].style[option] = value
    if oxfmt and properties.get("insert_final_newline") == "false":
        layers["insert_final_newline"].switches["insertFinalNewline"] = False
    if "charset" in properties:
        layers["charset"].encoding = CHARSETS.get(properties["charset"])
    return list(layers.values())


def _asks_for_spaces(properties: dict[str, str], layers: list[Settings]) -> bool:
    in_settings = any(layer.style.get("useTabs") is False for layer in layers)
    return in_settings or properties.get("indent_style") == "space"


def _number_in(text: str) -> int:
    """A property as a width, or 0 if it is none."""
    return int(min(float(text), UNLIMITED)) if text.isascii() and text.isdecimal() else 0


def _style_of(properties: dict[str, str]) -> list[tuple[str, str, Value]]:
    """The style that some properties give, as triples of a property, an option and its value.

    Values that make no sense are passed over.
    """
    style = [
        (key, option, values[properties[key]])
        for key, (option, values) in SPELLINGS.items()
        if properties.get(key) in values
    ]
    numbers = {key: number for key, text in properties.items() if (number := _number_in(text))}
    if "max_line_length" in numbers:
        style.append(("max_line_length", "printWidth", numbers["max_line_length"]))
    widths = [key for key in ("tab_width", "indent_size") if key in numbers]
    if widths:
        key = widths[-1 if properties.get("indent_style") == "space" else 0]
        style.append((key, "tabWidth", numbers[key]))
    elif properties.get("indent_size") == "tab" and "indent_style" not in properties:
        style.append(("indent_size", "useTabs", True))
    return style
