from os.path import commonprefix

from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.searching import has_run, shared_length

TEXTS = st.lists(st.sampled_from([b"<", b"<<<", b"a", b"b" * 70]), max_size=12).map(b"".join)


@settings(derandomize=True, database=None)
@given(TEXTS, TEXTS, TEXTS, st.integers(1, 8))
def test_the_searches_agree_with_python(start, one, other, length):
    assert has_run(one, ord("<"), length) == (b"<" * length in one)
    shared = commonprefix([one, other])  # noqa: RUF071, these are no paths
    assert shared_length(start + one, start + other) == len(start + shared)
