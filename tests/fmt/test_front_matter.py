"""Every host reads and prints front matter alike."""

import pytest

from fmt.formatting import format_source

BODIES = {"css": "a {\n}\n", "scss": "a {\n}\n", "markdown": "Text\n", "html": "<p>Text</p>\n"}


@pytest.mark.parametrize("dialect", BODIES)
@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("---\na:   1\n---\n", "---\na: 1\n---\n"),
        ("---\na:   1\n...\n", "---\na: 1\n...\n"),
        ("--- yaml \na:   1\n---  \n", "---yaml\na: 1\n---\n"),
        ("---\r\na:   1\r\n---\r\n", "---\na: 1\n---\n"),
        ("---\n\n---\n", "---\n---\n"),
        ("+++\n\n+++\n", "+++\n+++\n"),
        ("+++\na  = 1\n+++\n", None),
        ("---js\n{a:   1}\n---\n", None),
        ("---\na:   [\n---\n", None),
        ("---\na:   1\n...\nb\n---\n", None),
        ("---\na:   1\n--- b\n---\n", None),
    ],
)
def test_front_matter(dialect, written, printed):
    body = BODIES[dialect]
    output = format_source((written + body).encode(), dialect, {}).decode()
    assert output == f"{printed or written}\n{body}"
