from hypothesis import given
from hypothesis import strategies as st

from tagsmith.lsp.edits import Edit, apply_edits, edits_between

TEXTS = st.text("ab é😀;(\r\n", max_size=40).map(str.encode)


@given(TEXTS, TEXTS)
def test_edits_lead_from_one_text_to_the_other_in_whole_characters(before, after):
    edits = edits_between(before, after)
    assert apply_edits(before, edits) == after
    for edit in edits:
        for offset in (edit.start, edit.end):
            assert before[:offset].decode() + before[offset:].decode() == before.decode()
            assert before[max(offset - 1, 0) : offset + 1] != b"\r\n" or offset == 0


def test_edits_are_small():
    edits = edits_between(b"let  a = 1.50\nf( b )\n", b"let a = 1.5;\nf(b);\n")
    assert edits[:2] == [Edit(3, 4, b""), Edit(12, 13, b";")]
    assert max(edit.end - edit.start for edit in edits) <= 2
