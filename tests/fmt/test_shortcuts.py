"""A check stops printing early, and a second print copies statements. Neither changes an answer."""

import pytest

from fmt.formatting import MAX_PASSES, FormatError, format_source, format_until_change
from tagsmith.reports.diffs import first_changed_line
from tools.agreement.cases import all_cases

# A dialect, then the start of a file, a tidy item, an untidy one, and the end.
LONG_FILES = [
    ("ts", "", "f(a);\n", "f( a );\n", "g();\n"),
    ("json", "{\n", '  "a": 1,\n', '  "a" : 1,\n', '  "z": 2\n}\n'),
    ("json", '{\n  "a": {\n', '    "b": 1,\n', '    "b" : 1,\n', '    "z": 2\n  }\n}\n'),
    ("graphql", "", "scalar A\n", "scalar  A\n", "scalar Z\n"),
    ("css", "", "a {\n}\n", "a  {\n}\n", "z {\n}\n"),
    ("yaml", "", "- a\n", "-  a\n", "- z\n"),
]


@pytest.mark.parametrize(("dialect", "start", "tidy", "untidy", "end"), LONG_FILES)
@pytest.mark.parametrize("before", [0, 1, 40, 1000])
@pytest.mark.parametrize("ending", ["lf", "crlf"])
def test_a_check_stops_soon_after_the_first_change(
    dialect, start, tidy, untidy, end, before, ending
):
    def file_with(item):
        text = start + tidy * before + item + tidy * 2000 + end
        return text.replace("\n", "\r\n" if ending == "crlf" else "\n").encode()

    source, whole, style = file_with(untidy), file_with(tidy), {"endOfLine": ending}
    printed = format_until_change(source, dialect, style)
    assert whole.startswith(printed)
    assert len(printed) < len(start + tidy * (before + 200)) * 1.5
    assert first_changed_line(source, printed) == (start + tidy * before).count("\n") + 1
    assert format_until_change(whole, dialect, style) == whole


@pytest.mark.parametrize("end", [b"", b"\n\n", b"\n;", b"\n "])
def test_a_check_sees_a_change_in_the_last_bytes(end):
    lines = b"f(a);\n" * 500 + b"g();"
    assert format_until_change(lines + end, "js", {}) == lines + b"\n"


def test_a_check_reports_a_syntax_error_after_the_first_change():
    source = b"f( a );\n" * 500 + b"g(;"
    with pytest.raises(FormatError) as refusal:
        format_until_change(source, "js", {})
    assert refusal.value.problems[0].start == len(source) - 1


def printed_until_it_settles(source, dialect, style):
    for _ in range(MAX_PASSES):
        source = format_source(source, dialect, style, verify=False)
    return source


@pytest.mark.parametrize("width", [30, 60, 120])
def test_a_writing_run_gives_what_whole_prints_settle_on(width):
    """At another width, some statements of each case move and others do not."""
    for case in all_cases():
        if case.dialect in ("js", "jsx", "ts", "tsx", "tsrx"):
            style = case.options | {"printWidth": width, "tabWidth": 4}
            settled = printed_until_it_settles(case.expected, case.dialect, style)
            assert format_source(case.expected, case.dialect, style) == settled, case.name
