"""MB/s of each stage on one core: `pytest benchmarks`."""

from collections.abc import Iterator

import pytest
from pytest_benchmark.fixture import BenchmarkFixture

from benchmarks.stages import Corpus, print_all
from fastlex.view import tokens_of


@pytest.fixture(scope="module")
def corpus() -> Corpus:
    return Corpus()


@pytest.fixture(autouse=True)
def report_throughput(
    benchmark: BenchmarkFixture, corpus: Corpus, capsys: pytest.CaptureFixture[str]
) -> Iterator[None]:
    yield
    if benchmark.stats:
        speed = benchmark.extra_info["MB/s"] = round(corpus.megabytes / benchmark.stats["median"])
        with capsys.disabled():
            print(f" {benchmark.name.removeprefix('test_')}: {speed} MB/s")


def test_scanner(benchmark: BenchmarkFixture, corpus: Corpus) -> None:
    """Only the parser splits the `>>` of generics and joins the words of `aria-label`."""
    leaves = sum(len(tokens_of(tree)) for tree in corpus.trees())
    assert benchmark(corpus.scanner()) == pytest.approx(leaves, rel=0.01)


def test_parser(benchmark: BenchmarkFixture, corpus: Corpus) -> None:
    assert benchmark(corpus.parse) == 0


def test_printer(benchmark: BenchmarkFixture, corpus: Corpus) -> None:
    """A tree can be printed only once, so each round gets new ones."""
    printed = benchmark.pedantic(  # type: ignore[no-untyped-call]
        print_all, setup=lambda: ((corpus.trees(),), {}), rounds=5
    )
    assert printed > 0
