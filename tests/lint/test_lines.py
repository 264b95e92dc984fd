import random

import pytest

from lint.lines import STRIDE, Widths, character_count

LONG = 20 * STRIDE


@pytest.mark.parametrize("letters", [["a"], ["a", "é", "€", "😀"], ["a", "\udca9", "é"]])
def test_a_width_is_that_of_the_text(letters):
    chance = random.Random(1)
    pieces = [each.encode("utf-8", "surrogateescape") for each in chance.choices(letters, k=LONG)]
    widths = Widths(b"".join(pieces))
    for _ in range(100):
        first, last = sorted(chance.sample(range(LONG + 1), 2))
        start, end = (len(b"".join(pieces[:count])) for count in (first, last))
        assert widths.between(start, end) == last - first


def test_a_long_line_is_read_once_whatever_the_order_of_the_questions():
    text, read = "é".encode() * LONG * 10, []
    widths = Widths(text, lambda piece: read.append(len(piece)) or character_count(piece))
    offsets = range(len(text), 0, -LONG)
    assert [widths.between(0, each) for each in offsets] == [each // 2 for each in offsets]
    assert sum(read) <= len(text) + len(offsets) * STRIDE
