"""Modules share a library, are rebuilt by content, and stay traceable to their own lines."""

import shutil
import subprocess
import sys

import pytest

from fastlex._manifest import FINGERPRINT, MODULES
from tools.building import training
from tools.building.sources import ROOT, fingerprint, library_of, read_sources

PROGRAM = """# compiled
from fastlex.entry import entry_point


def _answer() -> int:
    return {}


@entry_point
def answer() -> int:
    return _answer()
"""
HANDWRITTEN = '''"""Each of these modules has a `LIMIT` and a `helper` of its own."""

cdef enum:
    LIMIT = {}


cdef int helper() noexcept:
    return LIMIT


def {}():
    return f"{{helper()}} LIMIT"
'''


def test_the_libraries_in_use_were_made_from_these_sources():
    sources = read_sources(ROOT)
    assert fingerprint(sources) == FINGERPRINT
    assert fingerprint(sources | {"fmt/style.py": sources["fmt/style.py"] + "#"}) != FINGERPRINT


def test_there_is_one_library_for_each_language_and_layer():
    assert library_of("fmt.js.comments.site") == library_of("fmt.tsrx.templates")
    assert library_of("fmt.js.arrays") != library_of("fastlex.js.calls")
    assert len({library for library, *_ in MODULES.values()}) <= 30


def test_formatting_typescript_loads_no_other_language():
    script = (
        "import sys, tagsmith; tagsmith.format('let a = `b`', 'ts')\n"
        "print(*sorted(name for name in sys.modules if name.endswith('._compiled')))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
    packages = {name.removesuffix("._compiled") for name in loaded.split()}
    assert {"fastlex.js", "fmt.js"} <= packages
    assert packages <= {"fastlex", "fastlex.js", "fmt", "fmt.js", "lint", "lint.js"}


def test_modules_in_one_library_keep_their_own_names(load_probe):
    library = load_probe(
        {
            "one.pyx": HANDWRITTEN.format(1, "first"),
            "two.pyx": HANDWRITTEN.format(2, "second"),
            "three.py": PROGRAM.format(3).replace("_answer", "helper"),
        }
    )
    assert (library.first(), library.second(), library.answer()) == ("1 LIMIT", "2 LIMIT", 3)


def test_a_library_is_compiled_again_only_for_new_code_or_flags(compile_probe, tmp_path, capfd):
    def compiles(number, flags):
        compile_probe({"program.py": PROGRAM.format(number)}, flags, tmp_path)
        return "Compiling fmt.probe" in capfd.readouterr().err

    steps = [(1, "-O0"), (1, "-O0"), (2, "-O0"), (2, "-O1"), (1, "-O0")]
    assert [compiles(*step) for step in steps] == [True, False, True, True, False]


def test_an_error_of_cython_names_the_source_line(compile_probe):
    program = PROGRAM.format(1).replace("return _answer()", "_answer()\n    return unknown")
    with pytest.raises(SystemExit, match=r"^fmt/probe/program.py:12: undeclared name"):
        compile_probe({"program.py": program})


@pytest.mark.skipif(not shutil.which("objdump"), reason="it reads the debugger's table of lines")
def test_a_debugger_is_given_the_python_lines(compile_probe):
    library = compile_probe({"program.py": PROGRAM.format(1)}, "-O0 -g")
    table = subprocess.check_output(["objdump", "--dwarf=decodedline", library], text=True)
    assert ["program.py", "6"] in [row.split()[:2] for row in table.splitlines()]


def test_the_exercise_that_trains_the_libraries_runs_on_the_samples():
    command = [sys.executable, "-c", training.EXERCISE, str(training.SAMPLES)]
    assert subprocess.run(command, cwd=ROOT).returncode == 0


@pytest.mark.parametrize(("version", "trains"), [("12", True), ("4", False), ("", False)])
def test_only_a_recent_gcc_trains(version, trains):
    compiler = [sys.executable, "-c", f"print('#define __GNUC__ {version}')"]
    assert training.can_train(compiler) is trains
