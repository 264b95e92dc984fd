import tagsmith


def test_a_missing_node_is_false_and_safe_to_read(context_of):
    missing = context_of("a").root.init.callee
    assert not missing
    assert (missing.kind, missing.text, missing.arguments, missing.tokens) == ("Absent", "", [], [])
    assert not missing.parent.first_token


def test_navigation(context_of):
    root = context_of("f(a /* why */ + 1, () => g(b))").root
    outer, inner = root.descendants("CallExpression")
    total = outer.arguments[0]
    assert root.descendants("CallExpression", outside=["ArrowFunctionExpression"]) == [outer]
    assert (inner.ancestor("CallExpression"), total.next.previous) == (outer, total)
    assert (total.operator, total.field, total.word) == ("+", "arguments", "")
    assert [token.text for token in total.tokens] == ["a", "+", "1"]
    assert (total.first_token.next.text, total.last_token.next.text) == ("+", ",")
    assert outer.contains(inner)
    assert not inner.contains(outer)


def test_a_flag_of_another_language_reads_as_false():
    """These three have the same bit."""
    inner = tagsmith.parse("(a)", "js").root.statements[0].expression
    assert (inner.parenthesized, inner.overrun, inner.has_entries) == (True, False, False)
    assert inner.flags == ["parenthesized"]


def test_a_borrowed_field_answers_to_both_of_its_names():
    (document,) = tagsmith.parse("---\na: 1\n...\n", "yaml").root.children
    assert (document.start_marker.text, document.end_marker.text) == ("---", "...")
    assert (document.prelude, document.finalizer) == (document.start_marker, document.end_marker)
    assert document.end_marker.field == "finalizer"
