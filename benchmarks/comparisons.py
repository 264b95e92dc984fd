"""The rows of the table. Each function sets up one kind of work in a scratch folder."""

import shutil
import subprocess
import sysconfig
import timeit
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks.editing import formatting_seconds
from benchmarks.fetching import files_in, peers, tsrx_corpus, typescript_corpus
from benchmarks.measuring import Cost, compare
from benchmarks.stages import Corpus

TAGSMITH = [str(Path(sysconfig.get_path("scripts"), "tagsmith"))]
BIOME_FORMAT = ["format", "--indent-style=space", "--max-diagnostics=0"]
CHECKING = {
    "tagsmith": ["fmt", "--check"],
    "oxfmt": ["--check"],
    "Biome": BIOME_FORMAT,
    "Prettier": ["--check"],
}
WRITING = {
    "tagsmith": ["fmt"],
    "oxfmt": [],
    "Biome": [*BIOME_FORMAT, "--write"],
    "Prettier": ["--write"],
}
LINTING = {"tagsmith": ["lint"], "oxlint": [], "Biome": ["lint"]}
TYPICAL_SIZE = 18_000
LONG_FILE_LINES = 1000
SCALE = 10
IGNORE_FILE = "node_modules/\n/dist\ncoverage\n*.log\n.env.*\n**/*.generated.ts\n"


@dataclass(frozen=True)
class Row:
    """`target` is the most that tagsmith's figure may be, as a multiple of the first peer's."""

    work: str
    unit: str
    figures: dict[str, float]
    target: float | None = None


def corpus(folder: Path, runs: int) -> Iterator[Row]:
    _copy(typescript_corpus(), folder)
    costs = compare(_commands(CHECKING, "."), folder, runs)
    yield _time(f"`fmt --check`, {_size_of(folder)} of TypeScript", costs, target=1.0)
    yield _memory("peak memory of that run", costs, target=1.0)


def one_file(folder: Path, runs: int) -> Iterator[Row]:
    files = files_in(typescript_corpus())
    typical = min(files, key=lambda path: abs(path.stat().st_size - TYPICAL_SIZE))
    shutil.copy(typical, folder)
    (folder / ".gitignore").write_text(IGNORE_FILE)
    (folder / ".prettierrc").write_text('{"singleQuote": true}\n')
    (folder / ".oxfmtrc.json").write_text('{"singleQuote": true, "printWidth": 80}\n')
    (folder / "biome.json").write_text('{"javascript": {"formatter": {"quoteStyle": "single"}}}\n')
    costs = compare(_commands(CHECKING, typical.name), folder, 3 * runs)
    yield _time("`fmt --check`, one 18 KB file, with settings and an ignore file", costs, 0.4)


def writing(folder: Path, runs: int) -> Iterator[Row]:
    """Also the agreement with Prettier, for which oxfmt needs Prettier's default width."""
    (folder / ".oxfmtrc.json").write_text('{"printWidth": 80}\n')
    commands = {name: [*command, name] for name, command in _commands(WRITING).items()}
    costs = compare(commands, folder, runs, lambda name: _copy(typescript_corpus(), folder / name))
    yield _time("`fmt`, rewriting the corpus, with the safety check", costs)
    expected = files_in(folder / "Prettier")
    shares = {name: sum(map(_same, files_in(folder / name), expected)) for name in commands}
    percents = {name: 100 * share / len(expected) for name, share in shares.items()}
    yield Row("files that come out as Prettier prints them", "%", percents)


def tsrx(folder: Path, runs: int) -> Iterator[Row]:
    commands = _commands({"tagsmith": ["fmt", "--check"], "@tsrx/oxc": ["--check"]})
    _copy(tsrx_corpus(), folder)
    names = [str(path.relative_to(folder)) for path in files_in(folder)]
    for command in commands.values():
        done = subprocess.run([*command, *names], cwd=folder, capture_output=True, text=True)
        refused = [name for name in names if f"{name}:" in done.stderr]
        names = [name for name in names if name not in refused]
    costs = compare({name: [*each, *names] for name, each in commands.items()}, folder, runs)
    yield _time(f"`fmt --check`, the {len(names)} TSRX files that both accept", costs, target=1.0)


def linting(folder: Path, runs: int) -> Iterator[Row]:
    _copy(typescript_corpus(), folder)
    costs = compare(_commands(LINTING, "."), folder, runs)
    yield _time("`lint`, default rules, the corpus", costs, target=3.0)


def language_server(folder: Path, runs: int) -> Iterator[Row]:
    files = files_in(typescript_corpus())
    long = min(files, key=lambda path: abs(path.read_bytes().count(b"\n") - LONG_FILE_LINES))
    seconds = formatting_seconds([*TAGSMITH, "lsp"], Path(shutil.copy(long, folder)), runs)
    yield Row("language server, formatting 1,000 lines", "ms", {"tagsmith": 1000 * seconds})


def scaling(folder: Path, runs: int) -> Iterator[Row]:
    """Work and memory should grow in step with the input."""
    scripts = b"".join(path.read_bytes() for path in files_in(typescript_corpus())[:150:2])
    cases = {}
    for times in (1, SCALE):
        cases["the corpus" + f", {times} times over" * (times > 1)] = many = (
            folder / f"many-{times}"
        )
        for number in range(times):
            _copy(typescript_corpus(), many / str(number))
    for times in (1, SCALE):
        large = folder / f"large-{times}.tsx"
        large.write_bytes(scripts * times)
        cases[f"one file of {large.stat().st_size / 1e6:.1f} MB"] = large
    for work, path in cases.items():
        costs = compare({"tagsmith": [*TAGSMITH, "fmt", "--check", path.name]}, folder, runs)
        yield _time(f"`fmt --check`, {work}", costs)
        yield _memory("peak memory of that run", costs)


def scanning(folder: Path, runs: int) -> Iterator[Row]:
    sources = Corpus()
    seconds = min(timeit.repeat(sources.scanner(), number=1, repeat=runs))
    yield Row("scanning alone, on one core", "MB/s", {"tagsmith": sources.megabytes / seconds})


COMPARISONS = {
    each.__name__.replace("_", "-"): each
    for each in (corpus, one_file, writing, tsrx, linting, language_server, scaling, scanning)
}


def _commands(arguments: dict[str, list[str]], *paths: str) -> dict[str, list[str]]:
    programs = {"tagsmith": TAGSMITH, **peers()}
    return {name: [*programs[name], *each, *paths] for name, each in arguments.items()}


def _copy(source: Path, target: Path) -> None:
    shutil.copytree(source, target, dirs_exist_ok=True)


def _same(first: Path, second: Path) -> bool:
    return first.read_bytes() == second.read_bytes()


def _size_of(folder: Path) -> str:
    files = files_in(folder)
    return f"{len(files)} files, {sum(path.stat().st_size for path in files) / 1e6:.1f} MB"


def _time(work: str, costs: dict[str, Cost], target: float | None = None) -> Row:
    return Row(work, "ms", {name: 1000 * cost.seconds for name, cost in costs.items()}, target)


def _memory(work: str, costs: dict[str, Cost], target: float | None = None) -> Row:
    return Row(work, "MiB", {name: cost.mebibytes for name, cost in costs.items()}, target)
