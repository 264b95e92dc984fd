"""`fmt` sorts imports as each tool's settings ask.

In a case, `|` ends a line, `<a>` is a default import of the module `a`, and `!a` a bare one.
"""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.js.imports.orders import Place
from fmt.formatting import FormatError, format_source
from fmt.sorting.by_patterns import IanvsOrder, TrivagoOrder
from tagsmith.settings.sorting.patterns import IANVS, TRIVAGO, TRIVAGO_SWITCHES

WITHOUT_PLUGINS = {"files": "a.ts", "options": {"plugins": []}}
BIOME = {"tagsmith.toml": 'sortImports = "biome"'}
THIRD_PARTY = "<THIRD_PARTY_MODULES>"


def spelled(case):
    def named(found):
        name = re.sub(r"\W", "_", found[1])
        return f'import _{name} from "{found[1]}";'

    case = re.sub(r"(?<![^| ])!([\w./]+)", r'import "\1";', case)
    return re.sub(r"<([^<> ]+)>", named, case).replace("|", "\n") + "\n"


def own(text=""):
    return {"tagsmith.toml": f"[sortImports]\n{text}"}


def oxfmt(**options):
    return {".oxfmtrc.json": json.dumps({"sortImports": options})}


def plugin(name, *order, **options):
    options = {f"importOrder{key}": value for key, value in options.items()}
    options |= {"importOrder": order} if order else {}
    return {".prettierrc": json.dumps({"plugins": [name], **options})}


CASES = [
    (own(), "<./c>|<x.css>|<@/b>|<a10>|<a2>|<fs>", "<fs>||<a2>|<a10>||<@/b>||<./c>||<x.css>"),
    (own(), "<d>|<c>||!s|<b>|<a>", "<c>|<d>||!s|<a>|<b>"),
    (own(), "<d>|<c>|f();|<b>|<a>", "<c>|<d>|f();|<a>|<b>"),
    (own(), "// top||// b|<b> // beside|/* a */ <a>", "// top||/* a */ <a>|// b|<b> // beside"),
    (own(), "// @ts-nocheck|// b|<b>|<a>", "// @ts-nocheck|<a>|// b|<b>"),
    (own(), "/* Copyright us */|<b>|<a>", "/* Copyright us */|<a>|<b>"),
    (own(), '#!/bin/node|"use x"; // why|<b>|<a>', '#!/bin/node|"use x"; // why|<a>|<b>'),
    (own(), "<c>|// prettier-ignore|<b>|<a>", "<c>|// prettier-ignore|<b>|<a>"),
    (own(), "<b> // b|<a> f();", "<a>|<b> // b|f();"),
    (own(), 'import _b from "b"|import _a from "a"||;[1].map(f)', "<a>|<b>||[1].map(f);"),
    (own(), 'declare module "m" {|<b>|<a>|}', 'declare module "m" {|  <a>|  <b>|}'),
    (own("sortSpecifiers = true"), 'import {b, A} from "a"', 'import { A, b } from "a";'),
    (own("order = 'desc'"), "<a>|<ab>|<b>|<fs>", "<fs>||<b>|<ab>|<a>"),
    (BIOME, "<./a>|<../a>|<@/a>|<fs>|<@a/b>|<node:os>", "<node:os>|<@a/b>|<fs>|<@/a>|<../a>|<./a>"),
    (BIOME, "<d>|<c>||// x||<b>|<a>|!s|<a2>|<a10>", "<c>|<d>||// x||<a>|<b>|!s|<a2>|<a10>"),
    (BIOME, 'import { b, B, a } from "a";|<a>', 'import _a, { a, B, b } from "a";'),
    (oxfmt(), "<d>|!s|<./b>|<a>", "<a>|!s|<d>||<./b>"),
    (oxfmt(), "!s||<./b>||!t", "!s|<./b>||!t"),
    (oxfmt(), "<c>||// loose||<b>|<a>", "<a>|// loose|<b>|<c>"),
    (oxfmt(ignoreCase=False, newlinesBetween=False), "<./a>|<a>|<B>", "<B>|<a>|<./a>"),
    (oxfmt(sortSideEffects=True), "!s|<a>", "<a>|!s"),
    (oxfmt(groups=["side_effect", "unknown"]), "<a>|!t|!s", "!t|!s||<a>"),
    (oxfmt(groups=[["side_effect", "external"]]), "<./c>|<b>|!s|<a>", "<a>|!s|<b>||<./c>"),
    (oxfmt(partitionByNewline=True), "<d>|<c>||<b>|<a>", "<c>|<d>||<a>|<b>"),
    (oxfmt(partitionByComment=True), "<d>|<c>|// x|<b>|<a>", "<c>|<d>|// x|<a>|<b>"),
    (
        oxfmt(groups=["type-external", {"newlinesBetween": False}, "external", "index"]),
        '<.>|<a>|import type { T } from "t";',
        'import type { T } from "t";|<a>||<.>',
    ),
    (
        oxfmt(
            customGroups=[{"groupName": "r", "elementNamePattern": ["r*", "./**"]}], groups=["r"]
        ),
        "<a/r>|<react>|<./a/b>",
        "<./a/b>|<react>||<a/r>",
    ),
    (plugin(TRIVAGO), "// top||<b>|!s|f();|<a>|g();", "// top|<a>|<b>|!s||f();||g();"),
    (plugin(TRIVAGO), "// top||<a>|<b>", "// top||<a>|<b>"),
    (plugin(TRIVAGO), "// top|// @ts-ignore|<b>|<a>", "// top|<a>|// @ts-ignore|<b>"),
    (plugin(TRIVAGO), "// sort-imports-ignore|<b>|<a>", "// sort-imports-ignore|<b>|<a>"),
    (plugin(TRIVAGO), "// @ts-check|// f|f();|<a>", "// @ts-check|<a>||// f|f();"),
    (plugin(TRIVAGO, Exclude=["*.ts"]), "<b>|<a>", "<b>|<a>"),
    (plugin(TRIVAGO, CaseInsensitive=True), "<B>|<a-b>|<a1>", "<a1>|<a-b>|<B>"),
    (plugin(TRIVAGO, SortByLength="desc"), "<a>|<ccc>|<bb>", "<ccc>|<bb>|<a>"),
    (plugin(TRIVAGO, SideEffects=False, Separation=True), "<c>|!s|<b>|<a>", "<c>||!s||<a>|<b>"),
    (
        plugin(TRIVAGO, "<BUILTIN_MODULES>", "<SEPARATOR>", THIRD_PARTY, "^[.]", Separation=True),
        "<./b>|<a>|<fs>",
        "<fs>||<a>|<./b>",
    ),
    (
        plugin(TRIVAGO, "<THIRD_PARTY_TS_TYPES>", SortSpecifiers=True),
        'import type { T } from "a";|import { a as c, b } from "b";',
        'import { b, a as c } from "b";|import type { T } from "a";',
    ),
    (plugin(IANVS), '"use x";|<./a>|<B>|<a>|<fs>|f();', '"use x";||<fs>|<a>|<B>|<./a>||f();'),
    (plugin(IANVS, "", "^[.]"), "// top|<b>|!s|<a>", "// top||<b>||!s||<a>"),
    (plugin(IANVS, SafeSideEffects=["^s$"], CaseSensitive=True), "!s|<a>|<B>", "<B>|<a>|!s"),
    (plugin(IANVS), "<a> // a||<b>", "<a> // a||<b>"),
    (
        plugin(IANVS, TypeScriptVersion="5.0.0"),
        'import type { T } from "a";|<a> // why|import { z, b } from "a";',
        'import _a, { b, z, type T } from "a"; // why',
    ),
    (
        plugin(IANVS, "<TYPES>"),
        'import { type T, b } from "a";|import type { S } from "a";',
        'import { b } from "a";|import type { S, T } from "a";',
    ),
    (
        plugin(IANVS),
        'import {|// b|b, // beside|a,|// end|} from "a";',
        'import {|  a,|  // b|  b, // beside|  // end|} from "a";',
    ),
    *(
        (plugin(IANVS), case, case)
        for case in (
            '<a>|import { b } from "a" with { type: "json" };',
            '<a>|// @ts-expect-error|import { b } from "a";',
            '<a>|import * as b from "a";',
            'import type A from "a";|import type { B } from "a";',
            '<b>|import {} from "e";|<a>',
        )
    ),
]


@pytest.mark.parametrize("files, source, expected", CASES)
def test_orders(project, files, source, expected):
    project.write({**files, "a.ts": spelled(source)})
    assert project.run("fmt", "--check", "a.ts").status == (source != expected)
    outcome = project.run("fmt", "a.ts")
    assert (outcome.status, project.read("a.ts")) == (0, spelled(expected))
    assert "does not run" not in outcome.err
    assert project.run("fmt", "--check", "a.ts").status == 0


@pytest.mark.parametrize(
    "name, host",
    [
        ("a.tsrx", "{}\n{}\n"),
        ("a.html", '<script type="module">\n  {}\n  {}\n</script>\n'),
        ("a.md", "> ```js\n> {}\n> {}\n> ```\n"),
    ],
)
def test_scripts_in_other_files(project, name, host):
    first, second = spelled("<a>|<b>").splitlines()
    project.write({**own(), name: host.format(second, first).replace("\n", "\r\n")})
    assert project.run("fmt", name).status == 0
    assert project.read(name) == host.format(first, second)


@pytest.mark.parametrize(
    "files, reason",
    [
        (plugin(IANVS, "("), "a pattern cannot be read"),
        (plugin(TRIVAGO, Separation="yes"), "must be true or false"),
        (oxfmt(newOption=1), "Unknown key `newOption`"),
        (
            plugin(IANVS) | {"package.json": json.dumps({"devDependencies": {IANVS: "^3.7.2"}})},
            "from version 4.0",
        ),
        ({".prettierrc": json.dumps({"plugins": [IANVS, TRIVAGO]})}, "another plugin"),
        (
            {".prettierrc.mjs": f"export default {{ plugins: ['{IANVS}'], importOrder: f() }}"},
            "without running code",
        ),
    ],
)
def test_settings_that_cannot_be_followed_sort_nothing(project, files, reason):
    project.write({**files, "a.ts": spelled("<b>|<a>")})
    outcome = project.run("fmt", "--check", "a.ts")
    assert outcome.status == 0
    assert reason in outcome.err


@pytest.mark.parametrize(
    "files",
    [
        {},
        plugin(IANVS) | {"tagsmith.toml": "sortImports = false"},
        {".prettierrc": json.dumps({"plugins": [IANVS], "importOrder": []})},
        {".prettierrc": json.dumps({"plugins": [IANVS], "overrides": [WITHOUT_PLUGINS]})},
    ],
)
def test_nothing_is_sorted_unasked(project, files):
    project.write({**files, "a.ts": spelled("<b>|<a>")})
    assert project.run("fmt", "--check", "a.ts").status == 0


def test_a_mistake_in_our_own_setting_is_an_error(project):
    project.write({**own('groups = ["extrnal"]'), "a.ts": ""})
    outcome = project.run("fmt", "a.ts")
    assert outcome.status == 2
    assert "tagsmith.toml:2" in outcome.err and "Did you mean `external`?" in outcome.err


@pytest.mark.parametrize("damaged", ['import b from "x";', 'import _b from "b"; // new', "", "("])
def test_the_check_refuses_more_than_a_new_order(damaged):
    order = TrivagoOrder([], TRIVAGO_SWITCHES, 0)
    order.places[b'import _b from "b";'] = Place("b", 0, 0, (True, "b"), damaged.encode())
    with pytest.raises(FormatError, match="would do more than that"):
        format_source(spelled("<b>|<a>").encode(), "ts", {}, sorters=[order])


@pytest.mark.parametrize(
    "biome, expected",
    [
        ({}, ['sortImports = "biome"']),
        ({"assist": {"actions": {"source": {"organizeImports": "off"}}}}, []),
        ({"organizeImports": {"enabled": True}}, []),
        (
            {"overrides": [{"includes": ["a.ts"], "assist": {"enabled": False}}]},
            ['sortImports = "biome"', "sortImports = false"],
        ),
    ],
)
def test_init_carries_over_biomes_sorting(project, biome, expected):
    project.write({"biome.json": json.dumps(biome), "a.ts": "", "b.ts": ""})
    assert project.run("init").status == 0
    assert re.findall("sortImports.*", project.read("tagsmith.toml")) == expected


LINES = ["// c", "/* d */", "", "!s", "f();", "// @ts-ignore|<z>", "<./y> // e", "<fs>", "<a>"]
LINES += ['import { type T, k } from "a"', 'import type { U } from "a"; // u']


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(LINES), unique=True), st.booleans())
def test_any_mixture_passes_the_check_and_settles(lines, parts_types):
    sorters = [IanvsOrder(["", "<TYPES>" * parts_types, "^[.]"], [], False, True)]
    once = format_source(spelled("|".join(lines)).encode(), "ts", {}, sorters=sorters)
    assert format_source(once, "ts", {}, sorters=sorters) == once
