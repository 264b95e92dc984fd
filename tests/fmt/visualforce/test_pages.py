import pytest

from fmt.formatting import FormatError, format_source

FORMATTED = "<script>\n  a();\n</script>"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_a_script_takes_the_line_endings_of_its_page(ending):
    page = "<p>é  \n  <script>a( );b( )</script>\n".replace("\n", ending)
    expected = "<p>é  \n  <script>\n    a();\n    b();\n  </script>\n".replace("\n", ending)
    assert format_source(page.encode(), "visualforce", {"endOfLine": "lf"}).decode() == expected


def test_mixed_line_endings_outside_the_scripts_stay():
    page = b"<a>\r\n<b>\n<script>a( )</script>\n<c>\r"
    assert format_source(page, "visualforce", {}) == page.replace(b"a( )", b"\n  a();\n")


def test_the_indentation_of_the_page_counts_towards_the_width():
    page = b"      <script>call(first, second)</script>"
    assert format_source(page, "visualforce", {"printWidth": 28}).count(b"\n") == 2
    assert format_source(page, "visualforce", {"printWidth": 27}).count(b"\n") == 5


@pytest.mark.parametrize(
    "script", ["a = [{!b}]", "a = { {!b} }", "a(1, {!b})", "new A({!b})", "function a({!b}) {}"]
)
def test_no_comma_follows_a_field_that_may_be_empty(script):
    assert b"{!b}\n" in format_source(script.encode(), "vfel", {"printWidth": 1})


@pytest.mark.parametrize("script", ["a = { c: {!b} }", "a(c{!b})"])
def test_a_comma_follows_an_item_that_is_more_than_a_field(script):
    assert b"{!b},\n" in format_source(script.encode(), "vfel", {"printWidth": 1})


@pytest.mark.parametrize(
    "element",
    [
        "<script>a = [1 {!IF(b, ', 2', '')}]</script>",
        "<script>a = {b: {!IF(c, '1,', '2,')} d: 3}</script>",
        "<script>{!IF(debug, '', '//')} log( )</script>",
        "<script>switch (a) { {!cases} }</script>",
        "<script>a( ){!chain}; b = 0.{!cents}</script>",
        "<script>\n  <shop2:prices/>\n</script>",
        "<script src='widget.js'>{lang: 'de'}</script>",
        "<script language='VBScript'>Dim a</script>",
    ],
)
def test_a_script_that_is_not_plain_javascript_stays_while_the_next_is_formatted(element):
    page = f"{element}\n<script>a( )</script>".encode()
    assert format_source(page, "visualforce", {}) == f"{element}\n{FORMATTED}".encode()


@pytest.mark.parametrize(
    "attributes",
    ["language='JavaScript1.2'", "type=' text/JScript'", "data-src='a'", "title='a src=b'"],
)
def test_attributes_that_leave_a_script_javascript(attributes):
    page = f"<script {attributes}>a( '<x:Name>' )</script>".encode()
    assert b'  a("<x:Name>");\n' in format_source(page, "visualforce", {})


@pytest.mark.parametrize("script", ["f({!a};", "f({!a}", "a = {b: {!c} d: 1}", "{!a}; b c"])
def test_a_merge_field_does_not_excuse_a_mistake_near_it(script):
    with pytest.raises(FormatError):
        format_source(f"<script>{script}</script>".encode(), "visualforce", {})


@pytest.mark.parametrize("pattern", [r"/\{!(\w+)\}/g", r"/\{!/", "/{!/"])
def test_a_pattern_may_look_for_merge_fields(pattern):
    script = f"a = {pattern};\n".encode()
    assert format_source(script, "vfel", {}) == script


@pytest.mark.parametrize(
    "markup",
    [
        "{!IF(a, '<script>', '')} b c {!IF(a, '</script>', '')}",
        "{!IF(a<b, c=\"'\", d='\"')} {! e",
        "<style>/* <!-- */</style>",
        "<textarea><script>b c</script></textarea>",
        "<scripted>b c</scripted>",
    ],
)
def test_text_that_looks_like_a_tag_is_not_one(markup):
    page = f"{markup};\n<script>a( )</script>".encode()
    assert format_source(page, "visualforce", {}) == f"{markup};\n{FORMATTED}".encode()


def test_a_field_after_new_may_bring_its_own_arguments():
    assert format_source(b"new {!a}", "vfel", {}) == b"new {!a};\n"


def test_without_semicolons_a_field_does_not_continue_the_statement_before_it():
    printed = format_source(b"a();{!b}\nif (c) d(); else {}\n{!e}", "vfel", {"semi": False})
    assert printed == b"a()\n;{!b}\nif (c) d()\nelse {\n}\n{!e}\n"


@pytest.mark.parametrize("before", [b"", b"if (a) "])
def test_added_parentheses_do_not_call_the_field_before_them(before):
    assert format_source(before + b"{!b}\nc, d", "vfel", {}) == before + b"{!b};\n(c, d);\n"


def test_a_field_does_not_reach_past_its_script_for_a_brace():
    with pytest.raises(FormatError) as raised:
        format_source(b"<script>{!</script>}", "visualforce", {})
    assert [each.rule for each in raised.value.problems] == ["vf-unclosed-merge-field"]


def test_a_script_is_indented_from_where_the_one_before_leaves_its_tag():
    page = b"  <script>a()\n</script><script>b()</script>"
    expected = b"  <script>\n    a();\n  </script><script>\n    b();\n  </script>"
    assert format_source(page, "visualforce", {}) == expected
