def test_tree(project):
    project.write({"a.js": "f(1)"})
    assert project.run("parse", "a.js").out.splitlines()[1:] == [
        "  statements: ExpressionStatement 0..4",
        "    expression: CallExpression 0..4",
        "      callee: Identifier 0..1 'f'",
        "      arguments: NumericLiteral 2..3 '1'",
    ]


def test_tokens(project):
    outcome = project.run("parse", "-", "--dialect", "js", "--tokens", stdin=b"a // b")
    assert outcome.out == "Identifier 0..1 'a'\nWhitespace 1..2 ' '\nLineComment 2..6 '// b'\n"


def test_a_broken_file_gives_both_a_tree_and_an_error(project):
    project.write({"a.js": "let = = 1"})
    outcome = project.run("parse", "a.js")
    assert outcome.status == 2
    assert outcome.out.startswith("Program")
    assert outcome.err.startswith("a.js:1:")
