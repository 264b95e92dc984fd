"""The setuptools command that compiles the libraries, each only if its inputs have changed."""

import os
import shutil
import sys
import sysconfig
from functools import cached_property
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext

from tools.building.manifest import MANIFEST, manifest_text
from tools.building.sources import LIBRARY, PACKAGES, ROOT, fingerprint, read_sources
from tools.building.staging import Staging
from tools.building.translating import DIRECTIVES, Stage, TranslationError
from tools.lowering.lines import Refusal

DEFAULT_FLAGS = "-O3 -g0"
COMPILER_VARIABLES = ("CC", "CFLAGS", "CPPFLAGS", "LDFLAGS", "LDSHARED", "ARCHFLAGS")
VERSIONS_KEPT = 30  # of each library, so that changing branches or flags seldom compiles anything


class Build:
    """The libraries of the project under one folder."""

    def __init__(self, root: Path = ROOT, sources: dict[str, str] | None = None) -> None:
        self.root = root
        self.flags = os.environ.get("TAGSMITH_CFLAGS", DEFAULT_FLAGS)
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
        """The largest first, so that no core is left alone with one at the end."""
        files = self.staging.files
        names = [name for name, unit in self.staging.units.items() if unit.modules]
        flags = [] if sys.platform == "win32" else self.flags.split()
        return [
            Extension(name, [], extra_compile_args=flags, extra_link_args=flags)
            for name in sorted(names, key=lambda name: -len(files[f"{name}.pyx"]))
        ]

    def cached(self, library: str) -> Path:
        """Line numbers and folders count only in a build that can be debugged or measured."""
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
        """Compile them all, and remove any library that is no longer made."""
        current = self.compile(self.extensions())
        for package in PACKAGES:
            for path in (self.root / package).rglob(f"*{sysconfig.get_config_var('EXT_SUFFIX')}"):
                if path not in current:
                    path.unlink()


class _BuildLibraries(build_ext):
    project: Build

    def run(self) -> None:
        self.parallel = os.cpu_count()
        self.force = True  # the cache decides, by content and not by time
        self.project.stage  # noqa: B018, since the threads must find it written
        try:
            super().run()
        except TranslationError as error:
            raise SystemExit(str(error)) from None
        for folder in {Path(self.build_lib), *([self.project.root] if self.inplace else [])}:
            _replace(folder / MANIFEST, self.project.manifest.encode())

    def build_extension(self, ext: Extension) -> None:
        cached, target = self.project.cached(ext.name), Path(self.get_ext_fullpath(ext.name))
        if cached.exists():
            cached.touch()
            _replace(target, cached.read_bytes())
            return
        print(f"Compiling {ext.name.removesuffix(f'.{LIBRARY}')}", file=sys.stderr)
        ext.sources = [str(self.project.stage.translate(ext.name))]
        target.unlink(missing_ok=True)
        super().build_extension(ext)
        ext.sources = []
        _replace(cached, target.read_bytes())
        for old in sorted(cached.parent.iterdir(), key=os.path.getmtime)[:-VERSIONS_KEPT]:
            old.unlink()

    def get_outputs(self) -> list[str]:
        return [*super().get_outputs(), str(self.build_lib / MANIFEST)]


def _replace(path: Path, content: bytes) -> None:
    """Never write into a library: a process that has it loaded would crash."""
    if path.exists() and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.{os.getpid()}")
    partial.write_bytes(content)
    shutil.move(partial, path)
