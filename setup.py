"""Builds the extensions: every `.pyx`, and every `.py` that starts with `# compiled`.

All of them are staged under `build/cython`, so no generated file lands among the sources.
"""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

sys.path.insert(0, str(Path(__file__).parent))

from fastlex.lowering import lower_project

PACKAGES = ("fastlex", "fmt", "lint")
STAGE = Path("build", "cython")
JOBS = os.cpu_count() or 1
DIRECTIVES = {
    "annotation_typing": False,
    "auto_pickle": False,
    "binding": False,
    "boundscheck": False,
    "c_string_encoding": "utf8",
    "cdivision": True,
    "emit_code_comments": False,
    "infer_types": True,
    "language_level": 3,
    "wraparound": False,
}


def stage_sources() -> list[Path]:
    """Write what Cython will read, touching only the files that differ. Return the modules."""
    sources = {
        path.as_posix(): path.read_text(encoding="utf-8")
        for package in PACKAGES
        for path in sorted(Path(package).rglob("*.p*"))
        if path.suffix in (".py", ".pyi", ".pyx", ".pxd")
    }
    staged = lower_project(sources)
    for name, text in staged.items():
        target = STAGE / name
        if not target.exists() or target.read_text(encoding="utf-8") != text:
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(text, encoding="utf-8")
    return [Path(name) for name in staged if name.endswith(".pyx")]


class ParallelBuild(build_ext):
    """Runs Cython and then the C compiler, each on every core."""

    def run(self) -> None:
        translated = cythonize(  # type: ignore[no-untyped-call]
            self.extensions,
            compiler_directives=DIRECTIVES,
            include_path=[str(STAGE)],
            nthreads=JOBS,
            quiet=True,
        )
        sources = {extension.name: extension.sources for extension in translated}
        for extension in self.extensions:
            extension.sources = sources[extension.name]
        self.parallel = JOBS
        super().run()


def extension_for(module: Path) -> Extension:
    optimize = os.environ.get("TAGSMITH_CFLAGS", "-O2 -g0").split()
    return Extension(
        ".".join(module.with_suffix("").parts),
        [str(STAGE / module)],
        extra_compile_args=[] if sys.platform == "win32" else optimize,
    )


if __name__ == "__main__":
    setup(
        ext_modules=[extension_for(module) for module in stage_sources()],
        cmdclass={"build_ext": ParallelBuild},
    )
