"""`tagsmith parse --json`."""

import json
from pathlib import Path

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of
from tagsmith.trees.writing import json_of

CASES = Path(__file__).parents[1] / "fmt"
PLACES = ("start", "end", "loc")


def tree_of(source, dialect):
    return json.loads("".join(json_of(parse(source.encode(), dialect))))


def bare(value):
    if isinstance(value, list):
        return list(map(bare, value))
    if isinstance(value, dict):
        return {key: bare(item) for key, item in value.items() if key not in PLACES}
    return value


def nodes_in(value):
    if isinstance(value, dict) and "type" in value:
        yield value
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from nodes_in(item)


def first(kind, source, dialect):
    return bare(next(node for node in nodes_in(tree_of(source, dialect)) if node["type"] == kind))


def name(word):
    return {"type": "Identifier", "name": word}


def test_the_command_prints_a_broken_file_with_its_errors(project):
    project.write({"a.js": "// a\nlet = = 1"})
    outcome = project.run("parse", "--json", "a.js")
    tree = json.loads(outcome.out)
    assert (outcome.status, tree["dialect"], tree["body"][0]["type"]) == (2, "js", "Error")
    assert bare(tree["comments"]) == [{"type": "Line", "text": "// a"}]
    assert [(each["rule"], each["start"]) for each in tree["errors"]] == [("syntax-error", 11)]


def test_offsets_count_bytes_and_columns_count_utf_16():
    call = tree_of("\r\n'é😀'; f()", "js")["body"][1]["expression"]
    assert (call["start"], call["loc"]["start"]) == (12, {"line": 2, "column": 7})


@pytest.mark.parametrize(
    ("source", "kind", "expected"),
    [
        ("'a\\n'", "Literal", {"value": "a\n", "raw": "'a\\n'"}),
        ("0x10n", "Literal", {"value": None, "bigint": "16"}),
        ("1e999", "Literal", {"value": None}),
        ("true", "Literal", {"value": True}),
        ("1.5", "Literal", {"value": 1.5}),
        ("0x10", "Literal", {"value": 16}),
        ("x = {get a() {}}", "Property", {"kind": "get", "method": False}),
        ("x = {a() {}}", "Property", {"kind": "init", "method": True}),
        ("class A { static constructor() {} }", "MethodDefinition", {"kind": "method"}),
        ("class A { ['constructor']() {} }", "MethodDefinition", {"kind": "method"}),
        ("import type a from 'a'", "ImportDeclaration", {"importKind": "type"}),
        ("export let a", "ExportNamedDeclaration", {"exportKind": "value"}),
        ("/a/g", "Literal", {"regex": {"pattern": "a", "flags": "g"}}),
        ("f`\\u${a}`", "TemplateElement", {"value": {"raw": "\\u", "cooked": None}}),
        ("[, a]", "ArrayExpression", {"elements": [None, name("a")]}),
        ("x = {a}", "Property", {"key": name("a"), "value": name("a"), "kind": "init"}),
        ("x = {async *a() {}}", "FunctionExpression", {"async": True, "generator": True}),
        ("class A { constructor() {} }", "MethodDefinition", {"kind": "constructor"}),
        ("class A { abstract b() }", "TSAbstractMethodDefinition", {"key": name("b")}),
        ("class A { private b }", "PropertyDefinition", {"accessibility": "private"}),
        ("import {a} from 'a'", "ImportSpecifier", {"imported": name("a"), "local": name("a")}),
        ("export type A = B", "ExportNamedDeclaration", {"exportKind": "type"}),
        ("import.meta", "MetaProperty", {"meta": name("import"), "property": name("meta")}),
        ("await using a = b", "VariableDeclaration", {"kind": "await using"}),
        ("let a: B", "TSTypeReference", {"typeName": name("B")}),
        ("let a: bigint", "TSBigIntKeyword", {}),
        ("let a: {-readonly [K in B]+?: C}", "TSMappedType", {"readonly": "-", "optional": "+"}),
        ("<>a &amp; b &lt</>", "JSXText", {"value": "a & b &lt"}),
    ],
)
def test_a_script_is_estree(source, kind, expected):
    assert expected.items() <= first(kind, source, "tsx").items()


def test_each_optional_chain_is_wrapped_once():
    kinds = [node["type"] for node in nodes_in(tree_of("(a?.b.c()).d?.e", "js"))]
    assert kinds.count("ChainExpression") == 2


DRAFT = """export default component App() {
  <ui.Card ref={a} {ref b} {...c} {d} e f="&amp;" g={style "h"}>"i"{text j}{html k}{l}</ui.Card>
  <style>@media print {} p {}</style>
}
x = [<tsrx></tsrx>, <>m</>, <tsx:react></tsx:react>];
"""


def test_the_draft_edition_has_the_nodes_of_its_appendix():
    component, element = (first(kind, DRAFT, "tsrx-draft") for kind in ("Component", "Element"))
    assert (component["default"], component["body"][0]) == (True, element)
    assert [each["type"] for each in component["css"]["children"]] == ["Atrule", "Rule"]
    assert (element["id"]["object"], element["id"]["property"]) == (name("ui"), name("Card"))
    style = {"type": "Style", "value": {"type": "Literal", "value": "h", "raw": '"h"'}}
    ampersand = {"type": "Literal", "value": "&", "raw": '"&amp;"'}
    assert element["attributes"] == [
        {"type": "RefAttribute", "argument": name("a")},
        {"type": "RefAttribute", "argument": name("b")},
        {"type": "SpreadAttribute", "argument": name("c")},
        {"type": "Attribute", "name": name("d"), "value": name("d"), "shorthand": True},
        {"type": "Attribute", "name": name("e"), "value": None},
        {"type": "Attribute", "name": name("f"), "value": ampersand},
        {"type": "Attribute", "name": name("g"), "value": style},
    ]
    children = [each["type"] for each in element["children"]]
    assert children == ["Text", "Text", "Html", "TSRXExpression"]
    islands = first("ArrayExpression", DRAFT, "tsrx-draft")["elements"]
    assert [each["type"] for each in islands] == ["Tsrx", "Tsx", "TsxCompat"]
    assert (islands[1]["children"][0]["value"], islands[2]["kind"]) == ("m", "react")


def test_a_stylesheet_has_its_places_in_the_file():
    rule = next(node for node in nodes_in(tree_of(DRAFT, "tsrx-draft")) if node["type"] == "Rule")
    assert (DRAFT[rule["start"] : rule["end"]], rule["loc"]["start"]["line"]) == ("p {}", 3)


@pytest.mark.parametrize("dialect", ["css", "domex", "graphql", "html", "json", "wml", "yaml"])
def test_no_node_of_another_language_is_lost(dialect):
    for path in sorted((CASES / dialect / "cases").iterdir()):
        tree = parse(path.read_bytes(), dialect)
        printed = json.loads("".join(json_of(tree))) | {"comments": []}
        assert len(list(nodes_in(printed))) == len(root_of(tree).descendants()) + 1, path.name


def test_every_prefix_of_a_file_gives_json():
    source = DRAFT + "class A { @a async b(@c d) { await `${e?.f}`; let g; import(h) } }"
    for end in range(len(source)):
        assert tree_of(source[:end], "tsrx-draft")["end"] == end


def test_a_chain_may_be_of_any_length():
    printed = "".join(json_of(parse(b"a" + b" + a" * 5000, "js")))
    assert printed.count("BinaryExpression") == 5000
