"""A large text is printed from an outline, and comes out as it would from its whole tree."""

import json
import subprocess
import sys

import pytest

from fastlex import parsing
from fastlex.json.outline import is_outline, parse_outline
from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source, print_tree
from lint import Rule
from rules.indexing import indexed_rules
from tagsmith.linting import make_linter

COUNT = 9000  # of values: two runs and a part of a third
NUMBERS = ",".join(str(n * n % 1009) for n in range(COUNT))
ROWS = ",".join(f'{{"id":{n},"tags":[true,"{"a" * (n % 90)}"]}}' for n in range(COUNT // 3))
ENTRIES = ",".join(f'"k{n}":[{n},1.50]' for n in range(COUNT // 2))
SHAPES = {
    "numbers": f"[{NUMBERS}]",
    "numbers in paragraphs": f"[{NUMBERS.replace(',', ' ,@@')},]".replace("@", "\n"),
    "numbers and one other": f"[{NUMBERS},null]",
    "rows": f"[{ROWS}]",
    "entries": f"{{{ENTRIES}}}",
    "entries and a key that needs quotes": f'{{{ENTRIES},"a-b":1}}',
    "large in large": f'{{"a":1,b:[[{NUMBERS}],\n\n2,{{{ENTRIES}}}],"c":[[[{ROWS}]]],"d":{{}}}}',
    "comments outside": f"// before\n[{ROWS}] // after\n",
}
STYLES = [
    ("json", {}),
    ("json", {"printWidth": 20, "useTabs": True}),
    ("jsonc", {"trailingComma": "all"}),
    ("json5", {"quoteProps": "consistent"}),
]


@pytest.fixture(autouse=True)
def every_source_is_large(monkeypatch):
    monkeypatch.setattr(parsing, "LARGE_SOURCE", 0)


@pytest.mark.parametrize(("dialect", "style"), STYLES)
@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_the_layout_is_that_of_the_whole_tree(shape, dialect, style):
    source = shape.encode()
    assert is_outline(parse_outline(source, dialect))
    assert format_source(source, dialect, style) == print_tree(parse(source, dialect), style)


def test_a_file_that_a_machine_writes():
    source = f'{{"a":[{NUMBERS}],"b":[{ROWS}]}}'
    output = format_source(source.encode(), "json-stringify", {})
    assert output.decode() == json.dumps(json.loads(source), indent=2) + "\n"


@pytest.mark.parametrize(
    "source", [f"[{NUMBERS} /* why */]", f"[/* why */{NUMBERS}]", f"[{NUMBERS},,1]", "[1]", "1"]
)
def test_what_has_no_outline(source):
    assert not is_outline(parse_outline(source.encode(), "json"))


@pytest.mark.parametrize("ending", ["", ",word]", " 1]", ',{"a"}]', ",{,}]", "]]", ',"a]'])
def test_the_errors_are_those_of_the_whole_tree(ending):
    source = f"[{NUMBERS}{ending}".encode()
    with pytest.raises(FormatError) as error:
        format_source(source, "json", {})
    found, expected = error.value.problems[0], parse(source, "json").problems[0]
    assert (found.start, found.message) == (expected.start, expected.message)


@pytest.mark.parametrize(("old", "new"), [(b'"id":2999', b'"id":2998'), (b"true,", b"")])
def test_the_check_looks_into_the_runs(old, new):
    source = SHAPES["rows"].encode()
    with pytest.raises(FormatError, match="Left unformatted"):
        check_output(parse_outline(source, "json"), source.replace(old, new, 1))


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak from /proc")
def test_dense_numbers_take_little_memory():
    script = (
        "from fmt.formatting import format_source\n"
        "peak = lambda: int(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])\n"
        "source, before = b'[' + b'1,' * 550_000 + b'1]', peak()\n"
        "format_source(source, 'json', {})\n"
        "print((peak() - before) * 1024 // len(source))"
    )
    factor = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert int(factor) < 25


@pytest.mark.parametrize(("languages", "is_outlined"), [((), True), (("json",), False)])
def test_the_linter_reads_an_outline_unless_a_rule_asks_for_json(
    languages, is_outlined, monkeypatch
):
    monkeypatch.setattr(parsing, "LARGE_SOURCE", 0)
    own_rules = [Rule("acme/data", language=each) for each in languages]
    linter = make_linter([*indexed_rules(), *own_rules])
    assert is_outline(linter.read(f"[{NUMBERS}]".encode(), "json").tree) == is_outlined
    assert [each.rule for each in linter.lint(f"[{NUMBERS} 1]".encode(), "json")] == [
        "syntax-error"
    ]
