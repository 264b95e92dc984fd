"""A source of four times the size takes about four times the work, with every rule on.

Work is counted, not timed: each call is one step, and a search of a node is one for each byte.
"""

import sys

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules

SMALL, GROWTH = 60, 4
MOST_GROWTH = 5

# What stands between `«` and `»` is repeated, with a number in place of `§`.
SHAPES = [
    'import { «a§, b§, c§,» } from "a"; export let x: [«c§,»]; f(«b§,»);',
    '«import a§ from "a§";\n» export {};',
    "export function f(a) { «if (a) return 1; else { const b§ = g(); h(b§); }» }",
    "export function f(a) { «for (var i = 0; i < a; i++) g(i);» }",
    "export function f() { «var a; a.b;» }",
    "export function f(o) { «let a§;» [«a§,»] = o; }",
    "export {}; «var a§ = 1; function f§() { f(); return a§; }» function f() { «f§();» }",
    "export function f() { «let a§ = 1; var b§ = g();» return «a§ || b§ ||» 0; }",
    "export class A { «a§: number = 1;» }",
    "export {}; «interface A { a§: 1 }»",
    'export namespace N { «"a§";» }',
    'export {}; «/** @type {T§} */ const a§ = /*#__PURE__*/ f(typeof b == "string");»',
    "export const a = /«[a  ]»/;",
    "«J = JSON; J();»",
    "export function A() { return <p>«<><b /></>»</p>; }",
    "const o = { «a§,» dangerouslySetInnerHTML }; «<p {...o} />;»",
    "export function A(p) { if (p) return; «useState();» }",
    "export function A(p) { if (p) { «useState();» } }",
    "export function A(p) { switch (p) { «case §: useState(); break;» } }",
    "export function A() { const r = useRef(); «useEffect(() => () => r.current, []);» }",
    "export function A(p) { useEffect(() => { «f(p.a§);» }, [«p.b§,»]); }",
]


@pytest.fixture(scope="module")
def linter():
    return Linter(choose(built_in_rules(), select=["all"]))


def source_of(shape, count):
    parts = shape.replace("»", "«").split("«")
    parts[1::2] = ["".join(each.replace("§", str(n)) for n in range(count)) for each in parts[1::2]]
    return "".join(parts).encode()


def steps_of(work):
    steps = 0

    def count(frame, event, callee):
        nonlocal steps
        is_search = event == "c_call" and callee.__name__ == "descendants"
        steps += callee.__self__.end - callee.__self__.start if is_search else 1

    sys.setprofile(count)
    try:
        work()
    finally:
        sys.setprofile(None)
    return steps


@pytest.mark.parametrize("shape", SHAPES)
def test_linting(linter, shape):
    small, large = source_of(shape, SMALL), source_of(shape, SMALL * GROWTH)
    assert not any(map(linter.is_syntax, linter.lint(small, "tsx")))
    steps = steps_of(lambda: linter.lint(small, "tsx"))
    assert steps_of(lambda: linter.lint(large, "tsx")) < steps * MOST_GROWTH


@pytest.mark.parametrize("shape", SHAPES[:3])
def test_fixing(linter, shape):
    small, large = source_of(shape, SMALL), source_of(shape, SMALL * GROWTH)
    assert fix_source(linter, small, "tsx").fixed
    steps = steps_of(lambda: fix_source(linter, small, "tsx"))
    assert steps_of(lambda: fix_source(linter, large, "tsx")) < steps * MOST_GROWTH
