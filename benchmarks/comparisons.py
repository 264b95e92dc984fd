"""The rows of the table. Each function sets up one kind of work in a scratch folder."""

import shutil
import sys
import timeit
from collections.abc import Iterator
from pathlib import Path

from benchmarks.components import FRAMEWORKS, comparison_of
from benchmarks.editing import waiting_times
from benchmarks.fetching import files_in, large_corpus, mixed_corpus, tsrx_corpus, typescript_corpus
from benchmarks.languages import graphql_by_type, languages
from benchmarks.measuring import compare, run
from benchmarks.reporting import Row, memory_row, time_row
from benchmarks.stages import Corpus
from benchmarks.workloads import (
    CHECKING,
    LINTING,
    TAGSMITH,
    WRITING,
    commands_for,
    copy,
    drop_refused,
    link,
    size_of,
)

TYPICAL_SIZE = 18_000
LONG_FILE_LINES = 1000
SCALE = 10
IGNORE_FILE = "node_modules/\n/dist\ncoverage\n*.log\n.env.*\n**/*.generated.ts\n"
SAME_WIDTH = '{"printWidth": 80}\n'  # oxfmt's own default is 100


def large(folder: Path, runs: int) -> Iterator[Row]:
    copy(large_corpus(), folder)
    costs = compare(commands_for(CHECKING, "."), folder, runs)
    yield time_row(f"`fmt --check`, {size_of(folder)} of TypeScript", costs)
    yield memory_row("peak memory of that run", costs)


def large_writing(folder: Path, runs: int) -> Iterator[Row]:
    (folder / ".oxfmtrc.json").write_text(SAME_WIDTH)
    commands = commands_for(WRITING, "files", only=["oxfmt"])
    costs = compare(commands, folder, runs, lambda _: _fresh_copy(large_corpus(), folder / "files"))
    yield time_row("`fmt`, rewriting those files, with the safety check", costs)


def large_formatted(folder: Path, runs: int) -> Iterator[Row]:
    """Time a check of formatted files, as in a CI run that passes. Each tool checks its output."""
    (folder / ".oxfmtrc.json").write_text(SAME_WIDTH)
    for name, command in commands_for(WRITING, only=["oxfmt"]).items():
        copy(large_corpus(), folder / name / "0")
        run([*command, name], folder)
    checks = {name: [*each, name] for name, each in commands_for(CHECKING, only=["oxfmt"]).items()}
    costs = compare(checks, folder, runs)
    yield time_row("`fmt --check`, those files once they are formatted", costs)
    for name in checks:
        _multiply(folder / name)
    costs = compare(checks, folder, runs)
    yield time_row("`fmt --check`, the formatted files ten times over", costs)
    yield memory_row("peak memory of that run", costs)


def large_linting(folder: Path, runs: int) -> Iterator[Row]:
    copy(large_corpus(), folder)
    costs = compare(commands_for(LINTING, "."), folder, runs)
    yield time_row("`lint`, default rules, those files", costs)
    yield memory_row("peak memory of that run", costs)


def ten_times(folder: Path, runs: int) -> Iterator[Row]:
    copy(large_corpus(), folder / "0")
    _multiply(folder)
    costs = compare(commands_for(CHECKING, ".", only=["oxfmt"]), folder, runs)
    yield time_row("`fmt --check`, those files ten times over", costs)
    yield memory_row("peak memory of that run", costs)
    costs = compare(commands_for(LINTING, ".", only=["oxlint"]), folder, runs)
    yield time_row("`lint`, those files ten times over", costs)


def mixed(folder: Path, runs: int) -> Iterator[Row]:
    copy(mixed_corpus(), folder)
    (folder / ".oxfmtrc.json").write_text(SAME_WIDTH)
    commands = commands_for(CHECKING, ".", only=["oxfmt"])
    drop_refused(folder, commands)
    costs = compare(commands, folder, runs)
    yield time_row(f"`fmt --check`, a mixed repository of {size_of(folder)}", costs)
    yield memory_row("peak memory of that run", costs)


def one_file(folder: Path, runs: int) -> Iterator[Row]:
    files = files_in(typescript_corpus())
    typical = min(files, key=lambda path: abs(path.stat().st_size - TYPICAL_SIZE))
    shutil.copy(typical, folder)
    (folder / ".gitignore").write_text(IGNORE_FILE)
    (folder / ".prettierrc").write_text('{"singleQuote": true}\n')
    (folder / ".oxfmtrc.json").write_text('{"singleQuote": true, "printWidth": 80}\n')
    (folder / "biome.json").write_text('{"javascript": {"formatter": {"quoteStyle": "single"}}}\n')
    start = {"tagsmith": [], "`python -c pass`": [sys.executable, "-c", "pass"]}
    works = {
        "`fmt --check`, one 18 KB file, with settings and an ignore file": CHECKING,
        "`lint`, that file": LINTING,
    }
    for work, arguments in works.items():
        commands = start | commands_for(arguments, typical.name)
        yield time_row(work, compare(commands, folder, 3 * runs))


def small(folder: Path, runs: int) -> Iterator[Row]:
    copy(typescript_corpus(), folder)
    costs = compare(commands_for(CHECKING, "."), folder, runs)
    yield time_row(f"`fmt --check`, {size_of(folder)} of TypeScript", costs)
    yield time_row("`lint`, those files", compare(commands_for(LINTING, "."), folder, runs))


def small_writing(folder: Path, runs: int) -> Iterator[Row]:
    """Time the rewriting of a small corpus, and measure the agreement with Prettier."""
    (folder / ".oxfmtrc.json").write_text(SAME_WIDTH)
    commands = {name: [*command, name] for name, command in commands_for(WRITING).items()}
    costs = compare(commands, folder, runs, lambda n: _fresh_copy(typescript_corpus(), folder / n))
    yield time_row("`fmt`, rewriting those files", costs)
    expected = files_in(folder / "Prettier")
    shares = {name: sum(map(_same, files_in(folder / name), expected)) for name in commands}
    percents = {name: 100 * share / len(expected) for name, share in shares.items()}
    yield Row("files that come out as Prettier prints them", "%", percents)


def tsrx(folder: Path, runs: int) -> Iterator[Row]:
    arguments = {"tagsmith": ["fmt", "--check"], "@tsrx/oxc": ["--check"]}
    copy(tsrx_corpus(), folder)
    drop_refused(folder, commands_for(arguments, *_names_in(folder)))
    costs = compare(commands_for(arguments, *_names_in(folder)), folder, runs)
    yield time_row(f"`fmt --check`, TSRX: {size_of(folder)}", costs)


def one_large_file(folder: Path, runs: int) -> Iterator[Row]:
    scripts = b"".join(path.read_bytes() for path in files_in(typescript_corpus())[:150:2])
    (folder / "large.tsx").write_bytes(scripts * SCALE)
    costs = compare(commands_for(CHECKING, "large.tsx", only=["oxfmt"]), folder, runs)
    yield time_row(f"`fmt --check`, TypeScript: {size_of(folder)}", costs)
    yield memory_row("peak memory of that run", costs)


def language_server(folder: Path, runs: int) -> Iterator[Row]:
    files = files_in(typescript_corpus())
    long = min(files, key=lambda path: abs(path.read_bytes().count(b"\n") - LONG_FILE_LINES))
    times = waiting_times([*TAGSMITH, "lsp"], Path(shutil.copy(long, folder)), runs)
    for work, seconds in times.items():
        yield Row(f"language server, {work} 1,000 lines", "ms", {"tagsmith": 1000 * seconds})


def scanning(folder: Path, runs: int) -> Iterator[Row]:
    sources = Corpus()
    seconds = min(timeit.repeat(sources.scanner(), number=1, repeat=runs))
    yield Row("scanning alone, on one core", "MB/s", {"tagsmith": sources.megabytes / seconds})


COMPARISONS = {
    each.__name__.replace("_", "-"): each
    for each in (
        *(large, large_writing, large_linting, ten_times, large_formatted, mixed),
        *(one_file, small, small_writing),
        *(tsrx, languages, graphql_by_type, one_large_file, language_server, scanning),
    )
} | {framework.name.lower(): comparison_of(framework) for framework in FRAMEWORKS}


def _fresh_copy(source: Path, target: Path) -> None:
    shutil.rmtree(target, ignore_errors=True)
    copy(source, target)


def _multiply(folder: Path) -> None:
    for number in range(1, SCALE):
        link(folder / "0", folder / str(number))


def _names_in(folder: Path) -> list[str]:
    return [str(path.relative_to(folder)) for path in files_in(folder)]


def _same(first: Path, second: Path) -> bool:
    return first.read_bytes() == second.read_bytes()
