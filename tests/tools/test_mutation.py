"""The mutation tester: which conditions it finds, and which of them it names as survivors."""

import pytest

from tools.building.sources import PACKAGES, ROOT
from tools.mutation import switches
from tools.mutation.conditions import find_conditions, with_switches
from tools.mutation.sampling import conditions_under, draw_sample, find_survivors
from tools.mutation.workspace import Workspace, with_import

PRODUCT = """\
'''A module with a docstring.'''
import os

WIDE = 80 if os.sep else 0

def sign(number):
    if number == 12345:
        return 1
    if number == 0:
        return 0
    return -1 if number < 0 else 1

def is_small(number) -> bool:
    return number >= 0 and number < 10

def count_down(number):
    while True:
        if not number:
            return "done"
        number -= 1
"""
TESTS = """\
import subprocess, sys
from fastlex.numbers import WIDE, count_down, is_small, sign

def test_what_was_imported():
    assert WIDE == 80

def test_signs():
    assert sign(-2) == -1 and sign(12345) == 1

def test_in_another_process():
    code = "from fastlex.numbers import is_small; assert not is_small(10)"
    subprocess.run([sys.executable, "-c", code], check=True)

def test_that_checks_nothing():
    is_small(-1)

def test_an_end():
    assert count_down(3) == "done"

def test_that_always_fails():
    assert sign(0) == 7
"""
CYTHON = """\
cdef bint is_word(const char* text) noexcept nogil:
    "Not if it is a digit or a space."
    cdef int first = <int>text[0], size = 1 if first else 0  # if and or
    if first == c"#" or (
        &text[0] == NULL
    ):
        return False
    elif size & 0xFFULL:
        return is_letter(first) and size
"""


def described(path, source):
    return [f"{each.line} {each.text} {each.effect}" for each in find_conditions(path, source)]


def test_each_branch_and_each_operand_is_a_condition():
    source = b"if a and not b:\n    c = [d for d in e if d or f]\nwhile g:\n    h = i or 'j'"
    assert described("a.py", source) == [
        "1 a and not b never holds",
        "1 a always holds",
        "1 not b always holds",
        "2 d never holds",
        "2 f never holds",
        "4 i is never chosen",
    ]


def test_what_only_guards_the_program_is_no_condition():
    assert described("a.py", b"assert a or b\nif TYPE_CHECKING:\n    import c") == []


def test_cython_has_conditions_too():
    assert described("a.pyx", CYTHON.encode()) == [
        "3 first never holds",
        '4 first == c"#" never holds',
        "5 &text[0] == NULL never holds",
        "8 size & 0xFFULL never holds",
        "9 is_letter(first) always holds",
        "9 size always holds",
    ]


def test_cython_that_cannot_be_read_is_reported():
    with pytest.raises(SystemExit, match=r"a\.pyx:2: "):
        find_conditions("a.pyx", b"def f():\n    if sizeof(unsigned int):\n        pass")


def test_all_the_cython_of_the_project_can_be_read():
    paths = [path for name in PACKAGES for path in (ROOT / name).rglob("*.p[xy][dx]")]
    assert sum(len(find_conditions(str(path), path.read_bytes())) for path in paths) > len(paths)


@pytest.mark.parametrize(
    ("expression", "values"),
    [
        ("'é' if 1 < 2 and 3 < 2 else 'b'", ["b", "b", "b", "é"]),
        ("'a' if 1 or 0 else 'b'", ["a", "b", "a"]),
        ("'' or 'a' or 'b'", ["a", "a", "b"]),
        ("[] and 'a'", [[], "a"]),
        ("(1 if 2 else 3) or 4", [1, 4, 3]),
    ],
)
def test_a_switch_changes_its_own_condition_alone(expression, values):
    conditions = find_conditions("a.py", expression.encode())
    code = with_switches(expression.encode(), conditions)
    numbers = [switches.NONE, *range(len(conditions))]
    assert [eval(code, {"is_switched_off": off.__eq__}) for off in numbers] == values


def test_compiled_code_obeys_the_switches_and_records(load_probe, tmp_path, monkeypatch):
    source = b"""# compiled
from fastlex.entry import entry_point
def _is_small(number: int) -> bool:
    return number >= 0 and number < 10
def _count(one: bool, other: bool) -> int:
    one |= other or not one
    return 1 + (one and other)
@entry_point
def is_small(number: int) -> bool:
    return _is_small(number)
"""
    program = with_import(with_switches(source, find_conditions("a.py", source)), ".py").decode()
    (tmp_path / "switches").write_bytes(switches.initial_content(6))
    monkeypatch.setenv(switches.VARIABLE, str(tmp_path / "switches"))
    files = {"switches.pxd": switches.HEADER, "switches.pyi": switches.STUB}
    probe = load_probe(files | {"program.py": program.replace("fastlex.sw", "fmt.probe.sw")})
    table = switches.Switches(str(tmp_path / "switches"))
    assert (probe.is_small(5), table.take_decided()) == (True, 0b00)
    assert (probe.is_small(10), table.take_decided()) == (False, 0b10)
    table.switch_off(1)
    assert (probe.is_small(10), probe.is_small(-1)) == (True, False)


def test_a_sample_depends_on_its_seed_alone():
    numbers = list(range(1000))
    assert draw_sample(numbers, 5, 1) == draw_sample(numbers, 5, 1) != draw_sample(numbers, 5, 2)
    assert draw_sample([1, 2], 5, 1) == [1, 2]


def test_the_survivors_are_what_no_passing_test_checks(tmp_path):
    workspace = Workspace(tmp_path)
    (workspace.copy / "fastlex").mkdir(parents=True)
    (workspace.copy / "tools").symlink_to(ROOT / "tools")
    files = {"fastlex/__init__.py": "", "fastlex/numbers.py": PRODUCT, "test_it.py": TESTS}
    for name, text in {**files, "pytest.ini": "[pytest]\ntestpaths = test_it.py"}.items():
        (workspace.copy / name).write_text(text)
    workspace.add_switches()
    assert workspace.run_pytest("recorder", []) == pytest.ExitCode.TESTS_FAILED
    recording = workspace.recording()
    assert [recording.conditions[number].line for number in recording.undecided()] == [9]
    numbers = conditions_under(recording.conditions, ["fastlex/"])
    assert [str(survivor) for survivor in find_survivors(workspace, numbers, 60)] == [
        "fastlex/numbers.py:7: `number == 12345` never holds (passed 1 of 1 tests)",
        "fastlex/numbers.py:9: `number == 0` never holds (it decides nothing in any test)",
        "fastlex/numbers.py:14: `number >= 0` always holds (passed 1 of 1 tests)",
    ]
