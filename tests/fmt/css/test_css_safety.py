"""The safety check turns down damaged output, and lets layout through."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

DAMAGED_SHEETS = [
    ("a{b:c;d:e}", "a{b:c}"),
    ("a{b:c;d:e}", "a{d:e;b:c}"),
    ("a{b{}}", "a{}b{}"),
    ("a{b:c}", "a{b:c"),
    ("a{/* b */}", "a{}"),
    ("a/* b */{}", "a/* B */{}"),
    ("---\na: 1\n---\n", "---\na: 2\n---\n"),
    ("a .b{}", "a.b{}"),
    ("a :hover{}", "a:hover{}"),
    ("a>b{}", "a+b{}"),
    ("a,b{}", "a b{}"),
    ("a{}", "a,{}"),
    (".A{}", ".a{}"),
    ("#A{}", "#a{}"),
    ("A{}", "a{}"),
    (":--A{}", ":--a{}"),
    ("a::b{}", "a:b{}"),
    (":global(.a){}", ":global(.b){}"),
    (r".\31 0{}", ".\\31\n  0{}"),
    ("[a=b]{}", "[a^=b]{}"),
    ("[a=b]{}", '[a="B"]{}'),
    ("[a=b i]{}", '[a="b"]{}'),
    ("a{--B:c}", "a{--b:c}"),
    ("a{--b: ;}", "a{--b:;}"),
    ("a{--b:c,}", "a{--b:c}"),
    (":export{aB:c}", ":export{ab:c}"),
    ("@a;", "@a{}"),
    ("@keyframes A{}", "@keyframes a{}"),
    ("@media (--A){}", "@media (--a){}"),
    ("@media a and (b){}", "@media a and(b){}"),
    ("@supports not (a:b){}", "@supports not(a:b){}"),
]
DAMAGED_VALUES = [
    ("1px 2px", "1px2px"),
    ("10px", "1px"),
    ("1.05px", "1.5px"),
    ("1e-2", "1e2"),
    ("1e10", "1e1"),
    ("-1px", "1px"),
    ("1px", "1em"),
    ("0 -1px", "0 - 1px"),
    ("var(--a)-1px", "var(--a) - 1px"),
    ("calc(1px + 2px)", "calc(1px+ 2px)"),
    ("calc(1px - (2px))", "calc(1px -(2px))"),
    ("calc(1px * 2)", "calc(1px / 2)"),
    ("calc((1 + 2) * 3)", "calc(1 + 2 * 3)"),
    ("f(+ 1)", "f(1)"),
    ("f(a)", "f (a)"),
    ("f(a, b)", "f(a b)"),
    ("var(--a,)", "var(--a)"),
    ("Spin", "spin"),
    ("#abc", "#abd"),
    ("'a b'", "'a  b'"),
    (r"'\a'", "'a'"),
    ("'a'", "a"),
    ("url(A.png)", "url(a.png)"),
    ("a !important", "a"),
]


@pytest.mark.parametrize(
    ("source", "output"),
    DAMAGED_SHEETS + [(f"a{{b:{old}}}", f"a{{b:{new}}}") for old, new in DAMAGED_VALUES],
)
def test_damage_is_refused(source, output):
    tree = parse(source.encode(), "css")
    assert tree.problems == []
    with pytest.raises(FormatError) as refusal:
        check_output(tree, output.encode())
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


def test_the_refusal_points_at_the_damage():
    source = b"A:HOVER>[b=c] { TOP: +.50PX; color: #FFF; content: 'a'; left: 1px }"
    output = b'A:hover > [b="c"] { top: +0.5px; color: #fff; content: "a"; left: 2px; }'
    with pytest.raises(FormatError) as refusal:
        check_output(parse(source, "css"), output)
    assert refusal.value.problems[0].start == source.index(b"1px")


def test_an_at_keyword_is_a_word_of_its_own_but_an_address_stays_whole():
    output = format_source(b"a{b:f([c=d@e.f]);b:f(c@2x.png);--a:me@x.com}", "css", {})
    assert output == b"a {\n  b: f([c=d @e.f]);\n  b: f(c@2x.png);\n  --a: me@x.com;\n}\n"


def test_a_signed_number_in_a_list_of_less_does_not_become_a_sum():
    output = format_source(b".a { b: @c +1; d: (@c +1); e: @c+1 }", "less", {})
    assert output == b".a {\n  b: @c +1;\n  d: (@c + 1);\n  e: @c+1;\n}\n"
