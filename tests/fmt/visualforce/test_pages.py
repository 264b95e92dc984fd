import pytest

from fmt.formatting import format_source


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
