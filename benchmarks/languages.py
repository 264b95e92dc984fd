"""Each language of the mixed corpus against Prettier, and against ten times its own size."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.fetching import files_in, mixed_corpus
from benchmarks.measuring import compare, run
from benchmarks.reporting import Row, time_row
from benchmarks.workloads import CHECKING, TAGSMITH, commands_for, drop_refused, size_of

SCALE = 10
JOINED_SIZE = 400_000  # bytes, at least, of the file that is then repeated


class Language(NamedTuple):
    """How to make one large file of a language.

    `separator` joins files into one, which `frame` encloses. A file must hold `mark`.
    """

    name: str
    ending: str
    separator: bytes = b"\n\n"
    frame: bytes = b"%s"
    mark: bytes = b""


LANGUAGES = (
    Language("JSON", ".json", b",\n", b"[%s]"),
    Language("SCSS", ".scss"),
    Language("Less", ".less"),
    Language("GraphQL", ".graphql"),
    Language("YAML", ".yaml", b"\n---\n"),
    Language("Markdown", ".md"),
    Language("HTML", ".html"),
    Language("tagged templates", ".ts", mark=rb"\b(html|css)`"),
)


def languages(folder: Path, runs: int) -> Iterator[Row]:
    for language in LANGUAGES:
        files = folder / language.name
        _gather(language, files)
        commands = commands_for(CHECKING, ".", only=["Prettier"])
        drop_refused(files, commands)
        work = f"`fmt --check`, {language.name}: {size_of(files)}"
        yield time_row(work, compare(commands, files, runs))
        yield _growth(language, files, runs)


def graphql_by_type(folder: Path, runs: int) -> Iterator[Row]:
    """Time the corpus's one GraphQL schema, split into a file a type so that two cores can work."""
    (schema,) = (path for path in files_in(mixed_corpus()) if path.suffix == ".graphql")
    (folder / ".prettierrc").write_text("{}")
    for number, text in enumerate(re.split(rb"(?<=\n}\n)\n", schema.read_bytes())):
        (folder / f"type-{number:04}.graphql").write_bytes(text)
    costs = compare(commands_for(CHECKING, ".", only=["Prettier"]), folder, runs)
    yield time_row(f"`fmt --check`, that GraphQL split by type: {size_of(folder)}", costs)


def _gather(language: Language, folder: Path) -> None:
    folder.mkdir()
    (folder / ".prettierrc").write_text("{}")
    paths = (path for path in files_in(mixed_corpus()) if path.suffix == language.ending)
    for number, path in enumerate(paths):
        if re.search(language.mark, text := path.read_bytes()):
            (folder / f"file-{number:04}{language.ending}").write_bytes(text)


def _growth(language: Language, folder: Path, runs: int) -> Row:
    """Time a file against a tenth of it. Linear work takes at most ten times as long."""
    texts: list[bytes] = []
    for path in sorted(folder.glob(f"*{language.ending}")):
        if sum(map(len, texts)) < JOINED_SIZE:
            texts.append(path.read_bytes())
    commands = {}
    for name, times in (("tagsmith", SCALE), ("a tenth of it", 1)):
        path = folder / f"joined-{times}{language.ending}"
        path.write_bytes(language.frame % language.separator.join(texts * times))
        run([*TAGSMITH, "fmt", path.name], folder)
        commands[name] = [*TAGSMITH, "fmt", "--check", path.name]
    size = (folder / f"joined-{SCALE}{language.ending}").stat().st_size / 1e6
    return time_row(f"one formatted file of {size:.1f} MB", compare(commands, folder, runs))
