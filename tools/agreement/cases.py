"""The formatter's cases: each `tests/fmt/LANGUAGE/cases/NAME.ext` beside `NAME.expected.ext`."""

import json
import re
from pathlib import Path

from fastlex.languages import dialect_of_file
from fmt.options import Value

FOLDER = Path(__file__).parents[2] / "tests" / "fmt"


class Case:
    """A source beside its expected output.

    A first line that holds `options: {...}` gives the style, and may name a `dialect`.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.name = f"{path.parts[-3]}/{path.name}"
        self.source = path.read_bytes()
        self.expected = path.with_suffix(f".expected{path.suffix}").read_bytes()
        header = re.match(rb".*?options: (\{.*\})", self.source)
        self.options: dict[str, Value] = json.loads(header[1]) if header else {}
        by_name = dialect_of_file(path.name) or path.suffix[1:]
        self.dialect = str(self.options.pop("dialect", by_name))


def all_cases() -> list[Case]:
    paths = sorted(FOLDER.glob("*/cases/*"))
    return [Case(path) for path in paths if ".expected" not in path.suffixes]
