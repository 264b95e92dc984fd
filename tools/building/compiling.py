"""The setuptools command that compiles the libraries, each only if its inputs have changed."""

import os
import shutil
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from functools import cached_property
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext

from tools.building.manifest import MANIFEST, manifest_text
from tools.building.sources import LIBRARY, PACKAGES, ROOT, fingerprint, read_sources
from tools.building.staging import Staging
from tools.building.training import BUSIEST, MEASURING_FLAGS, TRAINED_FLAGS, can_train, train
from tools.building.translating import DIRECTIVES, Stage, TranslationError
from tools.lowering.lines import Refusal

DEFAULT_FLAGS = "-O3 -g0"
COMPILER_VARIABLES = ("CC", "CFLAGS", "CPPFLAGS", "LDFLAGS", "LDSHARED", "ARCHFLAGS")
VERSIONS_KEPT = 30  # of each library, so that changing branches or flags seldom compiles anything


class Build:
    """The libraries of the project under one folder."""

    def __init__(
        self, root: Path = ROOT, sources: dict[str, str] | None = None, trains: bool = False
    ) -> None:
        self.root = root
        self.flags = os.environ.get("TAGSMITH_CFLAGS", DEFAULT_FLAGS)
        self.trains = trains and self.flags == DEFAULT_FLAGS
        self.cache = Path(os.environ.get("TAGSMITH_BUILD_CACHE", root / "build" / "cache"))
        sources = sources or read_sources(root)
        try:
            self.staging = Staging(sources)
        except Refusal as refusal:
            raise SystemExit(str(refusal)) from None
        self.manifest = manifest_text(self.staging, fingerprint(sources))

    @cached_property
    def stage(self) -> Stage:
        return Stage(self.root / "build" / "cython", self.staging.files)

    def extensions(self) -> list[Extension]:
        """The libraries, largest first, so that no core is left alone with one at the end."""
        files = self.staging.files
        names = [name for name, unit in self.staging.units.items() if unit.modules]
        flags = [] if sys.platform == "win32" else self.flags.split()
        return [
            Extension(name, [], extra_compile_args=flags, extra_link_args=flags)
            for name in sorted(names, key=lambda name: -len(files[f"{name}.pyx"]))
        ]

    def cached(self, library: str) -> Path:
        """Where the cache keeps a library.

        Line numbers and folders count only in a build that can be debugged or measured.
        """
        lines = self.stage.inputs_of(library)
        code = [line.text for line in lines] if self.flags == DEFAULT_FLAGS else [self.root, lines]
        tools = [version("Cython"), sys.version, sysconfig.get_platform(), DIRECTIVES, self.flags]
        inputs = [code, tools, [os.environ.get(name) for name in COMPILER_VARIABLES]]
        return self.cache / library / sha256(repr(inputs).encode()).hexdigest()

    def command(self) -> type[build_ext]:
        return type("build_ext", (_BuildLibraries,), {"project": self})

    def compile(self, extensions: list[Extension]) -> list[Path]:
        """Put libraries beside their sources, and return their paths."""
        command = self.command()(Distribution({"ext_modules": extensions}))
        command.build_lib = str(self.root)
        command.build_temp = str(self.root / "build" / "objects")
        command.ensure_finalized()
        command.run()
        return [Path(command.get_ext_fullpath(each.name)) for each in extensions]

    def in_place(self) -> None:
        """Compile all the libraries, and remove any that is no longer made."""
        current = self.compile(self.extensions())
        for package in PACKAGES:
            for path in (self.root / package).rglob(f"*{sysconfig.get_config_var('EXT_SUFFIX')}"):
                if path not in current:
                    path.unlink()


class _BuildLibraries(build_ext):
    project: Build
    _in_training: list[Extension]
    _c_files: dict[str, Path]

    def run(self) -> None:
        self.parallel = os.cpu_count()
        self.force = True  # the cache decides, by content and not by time
        self.project.stage  # noqa: B018, since the threads must find it written
        try:
            super().run()
        except TranslationError as error:
            raise SystemExit(str(error)) from None
        if self.inplace:
            _replace(self.project.root / MANIFEST, self.project.manifest.encode())

    def build_extensions(self) -> None:
        manifest = Path(self.build_lib) / MANIFEST
        self._in_training, self._c_files = self._to_train(), {}
        super().build_extensions()
        _replace(manifest, self.project.manifest.encode())
        if self._in_training:
            libraries = [Path(self.get_ext_fullpath(each.name)) for each in self.extensions]
            train(self.project.root, [*libraries, manifest], Path(self.build_lib))
            with ThreadPoolExecutor(self.parallel) as pool:
                list(pool.map(self._finish_training, self._in_training))

    def build_extension(self, ext: Extension) -> None:
        cached = self.project.cached(ext.name)
        if cached.exists() and ext not in self._in_training:
            cached.touch()
            _replace(Path(self.get_ext_fullpath(ext.name)), cached.read_bytes())
            return
        print(f"Compiling {ext.name.removesuffix(f'.{LIBRARY}')}", file=sys.stderr)
        self._c_files[ext.name] = self.project.stage.translate(ext.name)
        if ext in self._in_training:
            self._compile(ext, MEASURING_FLAGS)
        else:
            _store(cached, self._compile(ext, []))

    def _to_train(self) -> list[Extension]:
        compiler = getattr(self.compiler, "compiler_so", None)
        if not (self.project.trains and compiler and can_train(compiler)):
            return []
        for counts in Path(self.build_temp).rglob("*.gcda"):
            counts.unlink()
        return [each for each in self.extensions if each.name in BUSIEST]

    def _finish_training(self, ext: Extension) -> None:
        _store(self.project.cached(ext.name), self._compile(ext, TRAINED_FLAGS))

    def _compile(self, ext: Extension, more_flags: list[str]) -> bytes:
        target, job = Path(self.get_ext_fullpath(ext.name)), copy(ext)
        job.sources = [str(self._c_files[ext.name])]
        job.extra_compile_args = job.extra_link_args = ext.extra_compile_args + more_flags
        target.unlink(missing_ok=True)
        super().build_extension(job)
        return target.read_bytes()

    def get_outputs(self) -> list[str]:
        return [*super().get_outputs(), str(self.build_lib / MANIFEST)]


def _store(cached: Path, library: bytes) -> None:
    _replace(cached, library)
    for old in sorted(cached.parent.iterdir(), key=os.path.getmtime)[:-VERSIONS_KEPT]:
        old.unlink()


def _replace(path: Path, content: bytes) -> None:
    """Swap in a new file. A process that has a library loaded would crash if it were written to."""
    if path.exists() and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.{os.getpid()}")
    partial.write_bytes(content)
    shutil.move(partial, path)
