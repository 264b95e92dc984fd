"""Small projects for the build: the real core, and one more module, `fmt/probe/program.py`."""

import importlib.util

import pytest

from tools.building.compiling import Build
from tools.building.sources import ROOT, read_sources

SOURCES = read_sources(ROOT)
LIBRARY = "fmt.probe._compiled"


@pytest.fixture(scope="session")
def core_sources():
    """What the libraries that every language uses are made from."""
    return {
        path: text
        for path, text in SOURCES.items()
        if path.startswith(("fastlex/", "fmt/")) and (path.count("/") == 1 or "/layout/" in path)
    }


@pytest.fixture(scope="session")
def compile_probe(core_sources, tmp_path_factory):
    """Compiles files of `fmt/probe`, and returns the path of their library."""

    def compile_files(files, flags="-O1", root=None):
        root = root or tmp_path_factory.mktemp("probe")
        probes = {f"fmt/probe/{name}": text for name, text in files.items()}
        build = Build(root, core_sources | probes)
        build.flags, build.cache = flags, root / "cache"
        (library,) = build.compile([each for each in build.extensions() if each.name == LIBRARY])
        return library

    return compile_files


@pytest.fixture(scope="session")
def load_probe(compile_probe):
    def load(files):
        spec = importlib.util.spec_from_file_location(LIBRARY, compile_probe(files))
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module

    return load
