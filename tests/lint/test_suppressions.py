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
        ("/* TOOL-disable eslint/no-debugger, jsx_a11y/alt-text */debugger; <img />", []),
        ("/*\n TOOL-disable core\n*/debugger;", []),
        ("'// TOOL-disable';\ndebugger;", [2]),
        ("// never write TOOL-disable\ndebugger;", [2]),
        ("// TOOL-disabled\ndebugger;", [2]),
        ("/* TOOL-disable */\nlet a, a;", [2]),
        ("// /* TOOL-disable */\ndebugger;", [2]),
        ("// // TOOL-disable-next-line\ndebugger;", [2]),
        ("/* `TOOL-disable` turns all off */\ndebugger;", [2]),
        ("<a>\n{/* TOOL-disable-next-line jsx-a11y/alt-text */}\n<img />\n<img /></a>", [4]),
    ],
)
def test_lines_that_are_still_reported(linter_for, tool, source, lines):
    text = source.replace("TOOL", tool).encode()
    findings = linter_for("no-debugger", "no-empty", "jsx/alt-text").lint(text, "js")
    assert [text.count(b"\n", 0, finding.start) + 1 for finding in findings] == lines


@pytest.mark.parametrize(
    ("source", "silent_for"),
    [
        ("// TOOL-disable\ndebugger;", {"tagsmith", "oxlint"}),
        ("/* TOOL-disable */\n// TOOL-enable\ndebugger;", {"eslint"}),
        ("debugger; /* TOOL-disable-line\n*/", {"tagsmith", "oxlint"}),
        ("/** TOOL-disable */\ndebugger;", {"tagsmith"}),
        ("/*! TOOL-disable */\ndebugger;", {"tagsmith"}),
        ("/// TOOL-disable-next-line\ndebugger;", {"tagsmith"}),
        ("// TOOL-disable-next-line: no-debugger\ndebugger;", {"tagsmith"}),
        ("/*TOOL-disable*/debugger;", {"tagsmith", "eslint", "oxlint"}),
    ],
)
def test_each_spelling_is_read_as_its_own_tool_reads_it(linter_for, source, silent_for):
    linter = linter_for("no-debugger")
    tools = ("tagsmith", "eslint", "oxlint")
    silent = {
        tool for tool in tools if not linter.lint(source.replace("TOOL", tool).encode(), "js")
    }
    assert silent == silent_for
