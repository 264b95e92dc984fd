import pytest

from tools.generate import COMMAND, ROOT, generated_files

FILES = generated_files()


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_generated_file_is_up_to_date(path):
    is_current = path.read_text(encoding="utf-8") == FILES[path]
    assert is_current, f"Run `{COMMAND}`"


def test_the_list_of_groups_links_to_each_page():
    listing = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    pages = [f"(rules/{path.name})" for path in FILES if path.match("docs/rules/*")]
    assert [page for page in pages if page not in listing] == []
