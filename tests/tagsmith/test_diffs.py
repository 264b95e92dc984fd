import re

from hypothesis import given
from hypothesis import strategies as st

from tagsmith.reports.diffs import first_changed_line, unified_diff

LINES = st.lists(st.integers(0, 20).map(lambda number: b"%d\n" % number), max_size=30)


def patched(lines, diff):
    result, position = [], 0
    for line in diff.splitlines(keepends=True)[2:]:
        if header := re.match(rb"@@ -(\d+)(,0 )?", line):
            start = int(header[1]) - (not header[2])
            result += lines[position:start]
            position = start
            continue
        if not line.startswith(b"+"):
            assert lines[position] == line[1:]
            position += 1
        if not line.startswith(b"-"):
            result.append(line[1:])
    return result + lines[position:]


@given(LINES, LINES)
def test_a_diff_leads_from_one_text_to_the_other(old, new):
    assert patched(old, unified_diff("a", b"".join(old), b"".join(new))) == new


def test_distant_changes_get_a_hunk_each():
    old = b"".join(b"%d\n" % number for number in range(100))
    diff = unified_diff("a", old, old.replace(b"10\n", b"ten\n").replace(b"50\n", b""))
    assert re.findall(rb"@@ (.*) @@", diff) == [b"-8,7 +8,7", b"-48,7 +48,6"]


def test_first_changed_line():
    assert first_changed_line(b"a\n" * 900 + b"b", b"a\n" * 900 + b"c") == 901
    assert first_changed_line(b"a\n", b"a\n\n") == 2
