import pytest


@pytest.mark.parametrize("tool", ["tagsmith", "eslint", "oxlint"])
@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("// TOOL-disable-next-line no-debugger\ndebugger;\ndebugger;", [3]),
        ("debugger; // TOOL-disable-line\ndebugger;", [2]),
        ("/* TOOL-disable-next-line no-empty,\n no-debugger*/\ndebugger;", []),
        ("// TOOL-disable-next-line no-empty -- unlike no-debugger\ndebugger;", [2]),
        ("// TOOL-disable-next-line -- a reason\r\ndebugger;", []),
        ("debugger;\n/* TOOL-disable */\ndebugger;\n/* TOOL-enable */\ndebugger;", [1, 5]),
        ("/* TOOL-disable */\n/* TOOL-enable no-debugger */\ndebugger;\n{}", [3]),
        ("// TOOL-disable eslint/no-debugger, jsx_a11y/alt-text\ndebugger; <img />", []),
        ("// TOOL-disable core\ndebugger;", []),
        ("'// TOOL-disable';\ndebugger;", [2]),
        ("// never write TOOL-disable\ndebugger;", [2]),
        ("// TOOL-disabled\ndebugger;", [2]),
        ("// TOOL-disable\nlet a, a;", [2]),
        ("<a>\n{/* TOOL-disable-next-line jsx-a11y/alt-text */}\n<img />\n<img /></a>", [4]),
    ],
)
def test_lines_that_are_still_reported(linter_for, tool, source, lines):
    text = source.replace("TOOL", tool).encode()
    findings = linter_for("no-debugger", "no-empty", "jsx/alt-text").lint(text, "js")
    assert [text.count(b"\n", 0, finding.start) + 1 for finding in findings] == lines
