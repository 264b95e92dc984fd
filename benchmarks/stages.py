"""The scanner, the parser and the printer, each as a function of the whole corpus."""

import shutil
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from subprocess import DEVNULL, run

from benchmarks.fetching import CACHE, files_in, typescript_corpus
from fastlex.js.tokens import Goal
from fastlex.parsing import parse
from fastlex.tree import Tree
from fastlex.view import tokens_of
from fmt.formatting import print_tree
from tagsmith.dialects import dialect_of
from tools.building.compiling import Build

ROOT = Path(__file__).parent.parent
GOALS = {
    "RegExp": Goal.Pattern,
    "TemplateMiddle": Goal.TemplateRest,
    "TemplateTail": Goal.TemplateRest,
    "JsxText": Goal.Children,
}
BUILD = """
import sys
from Cython.Build import cythonize
from setuptools import Extension, setup
source, declarations, target = sys.argv[1:]
extension = Extension("scanning", [source], extra_compile_args=["-O2"])
modules = cythonize([extension], include_path=[declarations], build_dir=target, force=True)
setup(ext_modules=modules, script_args=["build_ext", "-b", target, "-t", target])
"""


class Corpus:
    def __init__(self) -> None:
        paths = files_in(typescript_corpus())
        self._files = [(path.read_bytes(), dialect_of(path.name) or "") for path in paths]
        self.megabytes = sum(len(source) for source, _ in self._files) / 1e6

    def scanner(self) -> Callable[[], int]:
        """A function that scans every file, and returns how many leaves it found."""
        scan = _built_scanner()
        work = [(tree.source, _goals_of(tree)) for tree in self.trees()]
        return lambda: sum(scan(source, goals) for source, goals in work)

    def trees(self) -> list[Tree]:
        return [parse(source, dialect) for source, dialect in self._files]

    def parse(self) -> int:
        """Parse every file, and count those with errors. Each tree is freed at once."""
        return sum(parse(source, dialect).has_syntax_errors for source, dialect in self._files)


def print_all(trees: list[Tree]) -> int:
    """Print every tree, and return how many bytes that gave."""
    return sum(len(print_tree(tree, {})) for tree in trees)


def _goals_of(tree: Tree) -> bytes:
    goals, previous_end = bytearray(len(tree.source) + 1), 0
    for token in tokens_of(tree):
        if not token.is_trivia:
            goals[previous_end] = GOALS.get(token.kind, Goal.Code)
            previous_end = token.end
    return bytes(goals)


def _built_scanner() -> Callable[[bytes, bytes], int]:
    """Compile the loop that scans without a parser, for which the product has no use."""
    target = CACHE / "build"
    target.mkdir(parents=True, exist_ok=True)
    source = Path(shutil.copy(ROOT / "benchmarks/scanning.pyx", target))
    arguments = [source, Build().stage.folder, target]
    run([sys.executable, "-c", BUILD, *arguments], cwd=target, stdout=DEVNULL, check=True)
    sys.path.append(str(target))
    scan: Callable[[bytes, bytes], int] = import_module("scanning").scan
    return scan
