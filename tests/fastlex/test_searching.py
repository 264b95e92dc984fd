from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.searching import count_byte, has_run, is_utf8, shared_length

TEXTS = st.lists(st.sampled_from([b"<", b"<<<", b"a", b"b" * 70]), max_size=12).map(b"".join)


@settings(derandomize=True, database=None)
@given(TEXTS, TEXTS, TEXTS, st.integers(1, 8))
def test_the_searches_agree_with_python(start, one, other, length):
    assert has_run(one, ord("<"), length) == (b"<" * length in one)
    assert count_byte(one, ord("<"), 10 * length) == one.count(b"<", 0, 10 * length)
    shared = max(size for size in range(len(one) + 1) if other.startswith(one[:size]))
    assert shared_length(start + one, start + other) == len(start) + shared


def test_utf8_is_what_python_decodes():
    edges = b"\0\x7f\x80\x8f\x90\x9f\xa0\xbf\xc1\xc2\xdf\xe0\xe1\xed\xef\xf0\xf1\xf4\xf5"
    for index, character in enumerate(product(edges, repeat=4)):
        text = b"a" * (index % 11) + bytes(character) + b"a" * (index % 2 * 9)
        assert is_utf8(text) == (text.decode(errors="replace").encode() == text), text
