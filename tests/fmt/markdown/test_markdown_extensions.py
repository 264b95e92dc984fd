"""What MkDocs, GitHub, Docusaurus, Slidev and their kin read in Markdown survives formatting."""

import pytest

from fmt.formatting import format_source
from tools.agreement.cases import all_cases

KEPT = {
    "an admonition": "!!! note\n    Save *often*.\n\n    A break  \n    too.\n",
    "a foldable one": '???+ tip "A title that is too long for its line"\n\n    Text\n',
    "tabs": '=== "One"\n\n\t* a\n\n=== "Two"\n    b\n',
    "an admonition in an item": "* a\n\n    !!! tip\n\n        b\n",
    "an admonition in a quote": "> !!! tip\n>     b\n",
    "an alert": "> [!WARNING]\n> Back up.\n",
    "a callout": "> [!tip]- A title that is too long for its line\n> Back up.\n",
    "a container": ":::tip A title that is too long for its line\nText\n:::\n",
    "nested containers": "::::tabs\n:::tab\nText\n:::\n::::\n",
    "a directive's options": ":::{note}\n:class: a\n:name: b\nText\n:::\n",
    "a closer after a list": "::: tip\n\n- a\n:::\n",
    "a closer after a table": "::: tip\n\n| a |\n| - |\n:::\n",
    "indented options": "::: module.name\n    options:\n      depth: 1\n",
    "a block": "/// note\nText\n///\n",
    "attributes after a quote": "> a\n{: .note }\n",
    "attributes": "Text\n{ #id }\n",
    "a definition": "Term\n: Meaning\n",
    "abbreviations": "*[A]: One\n*[B]: Two\n",
    "snippets": '--8<-- "a.md"\n<<< @/b.js\n',
    "a slide's settings": "# A\n\n---\nlayout: cover\n---\n\n# B\n",
    "nested settings": "# A\n\n---\n# why\nfonts:\n  - a\n\nclass: *b*\n---\n",
    "a component's settings": "::card\n---\nicon: a\n---\n\nText\n::\n",
    "a fenced quote": ">>>\n\nText\n\n>>>\n",
    "a grid table": "+---+---+\n| a |   |\n+---+---+\n",
    "metadata": "Title: Home\nDate: today\n",
}


def formatted(source, **style):
    return format_source(source.encode(), "markdown", {"printWidth": 24, **style}).decode()


@pytest.mark.parametrize("wrap", ["preserve", "always", "never"])
@pytest.mark.parametrize("source", KEPT.values(), ids=KEPT)
def test_kept_while_the_rest_is_formatted(source, wrap):
    assert formatted(source + "\n*a*\n", proseWrap=wrap, skipsRepairs=True) == source + "\n_a_\n"


@pytest.mark.parametrize(
    ("wrap", "source", "output"),
    [
        ("never", "> [!NOTE]\n> *a*\n> b\n", "> [!NOTE]\n> _a_ b\n"),
        ("never", ":::tip\n*a*\nb\n:::\n", ":::tip\n_a_ b\n:::\n"),
        ("never", "a\n:tada: b\n[!c]\n", "a :tada: b [!c]\n"),
        ("always", "aaaaaaaaaa bbbbbbbbbbbb ::: c\n", "aaaaaaaaaa\nbbbbbbbbbbbb ::: c\n"),
        ("preserve", "a\n\n---\nNo settings\n---\n", "a\n\n---\n\nNo settings\n---\n"),
    ],
)
def test_the_text_around_a_marker_is_formatted(wrap, source, output):
    assert formatted(source, proseWrap=wrap) == output


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.name)
def test_no_case_owes_its_layout_to_a_repair(case):
    options = {**case.options, "skipsRepairs": True}
    assert format_source(case.source, case.dialect, options) == case.expected
