"""Where a rule words its finding by the case, or picks its place, each choice is the right one.

`«` and `»` mark the place.
"""

import pytest

from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules

FINDINGS = [
    ("no-unused-vars", 'import «a» from "b";', "is imported"),
    ("no-unused-vars", "export {}; let «a»;", "is declared"),
    ("no-unused-vars", "export {}; let a = 1; «a» = 2; () => { a = 3 };", "is given a value"),
    ("no-shadow", "let a; { let «a» }", "in an outer scope"),
    ("no-useless-catch", "«try» {} catch (a) { throw a }", ""),
    ("no-useless-catch", "try {} «catch» (a) { throw a } finally {}", ""),
    ("getter-return", "x = { «get a()» { if (b) return 1 } }", "on every path"),
    ("require-yield", "x = { «*a()» { b } }", "never yields"),
    ("jsx/valid-nesting", "<table><«tr» /></table>", "Put it in a `<tbody>`"),
    ("a11y/aria-props", "<a «aria-lable» />", "Did you mean `aria-label`?"),
    ("a11y/aria-role", '<a «role="widget"» />', "is abstract"),
    ("ts/array-type", "let a: «Array<B>»", "`T[]`"),
    ("ts/array-type", "let a: «ReadonlyArray<B>»", "`readonly T[]`"),
    ("ts/ban-ts-comment", "«// @ts-ignore»", "Use `@ts-expect-error`"),
    ("ts/consistent-type-imports", '«import { A } from "a";» let b: A', ""),
    ("ts/consistent-type-imports", 'import { «A», c } from "a"; let b: A = c', ""),
    ("react/exhaustive-deps", "function A() { useEffect(() => {}, [«1»]) }", "A literal"),
]


@pytest.mark.parametrize(("rule", "marked", "words"), FINDINGS)
def test_finding(rule, marked, words):
    source = marked.replace("«", "").replace("»", "")
    (finding,) = Linter(choose(built_in_rules(), select=[rule])).lint(source.encode(), "tsx")
    start, end = finding.start, finding.end
    assert f"{source[:start]}«{source[start:end]}»{source[end:]}" == marked
    assert words in finding.message
