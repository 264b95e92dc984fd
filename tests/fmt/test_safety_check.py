"""Runs `safety_check/*.txt`: pairs of texts that the safety check must tell apart, or must not.

`[dialect]` starts a section. Each line after it is a source, then `≠` and an output that means
something else, or `≡` and one that differs only in layout. `⏎` stands for a line break.
"""

import re
from pathlib import Path

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output


def read_pairs(wanted_sign):
    for path in sorted(Path(__file__).with_name("safety_check").glob("*.txt")):
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            if section := re.fullmatch(r"\[([-\w]+)\]", line):
                dialect = section[1]
            elif line:
                source, sign, output = re.split(" ([≠≡]) ", line.replace("⏎", "\n"))
                if sign == wanted_sign:
                    texts = source.encode(), output.encode()
                    yield pytest.param(dialect, *texts, id=f"{path.stem}:{number}")


@pytest.mark.parametrize(("dialect", "source", "output"), list(read_pairs("≠")))
def test_a_change_of_meaning_is_refused(dialect, source, output):
    assert not parse(output, dialect).has_syntax_errors  # which would be too easy to notice
    with pytest.raises(FormatError) as refusal:
        check_output(parse(source, dialect), output)
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(("dialect", "source", "output"), list(read_pairs("≡")))
def test_a_change_of_layout_is_accepted(dialect, source, output):
    assert check_output(parse(source, dialect), output).source == output
