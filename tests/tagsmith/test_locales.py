"""The output does not depend on the locale of whoever runs tagsmith."""

import os
import shutil
import subprocess
import sys

import pytest

PROGRAM = """
import locale, sys, tagsmith
locale.setlocale(locale.LC_ALL, "")
from fmt.formatting import format_source
for dialect, source in zip(sys.argv[1::2], sys.argv[2::2]):
    print(format_source(source.encode(), dialect, {}).decode(), end="")
"""
SOURCES = [
    ("html", "<DIV ID=a><SCRIPT>a( )</script></DIV>", '<div id="a">\n  <script>\n    a();\n'),
    ("css", "a { WIDTH: 1.50IN }", "  width: 1.5in;\n"),
    ("markdown", "<DIV>\n*  a\n</DIV>", "<DIV>\n*  a\n</DIV>\n"),
]


@pytest.mark.skipif(not shutil.which("localedef"), reason="needs the tools of glibc")
def test_a_turkish_locale_changes_nothing(tmp_path):
    name = "tr_TR.UTF-8"
    command = ["localedef", "-i", "tr_TR", "-f", "UTF-8", tmp_path / name]
    if subprocess.run(command, capture_output=True, check=False).returncode:
        pytest.skip("the definition of the locale is not installed")
    arguments = [text for dialect, source, _ in SOURCES for text in (dialect, source)]
    output = subprocess.check_output(
        [sys.executable, "-c", PROGRAM, *arguments],
        env={**os.environ, "LOCPATH": str(tmp_path), "LC_ALL": name},
        text=True,
    )
    assert [expected for *_, expected in SOURCES if expected not in output] == []
