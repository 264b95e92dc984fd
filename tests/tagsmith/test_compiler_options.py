"""What `tsconfig.json` changes about findings and fixes."""

import json

import pytest


@pytest.mark.parametrize(
    ("options", "name", "source", "fixed"),
    [
        ("", "a.ts", 'import a from "a";\nexport {};', "export {};"),
        ('"verbatimModuleSyntax": true', "a.ts", 'import a from "a";', 'import "a";'),
        ('"verbatimModuleSyntax": true', "a.ts", 'import type A from "a";', "export {};"),
        ('"importsNotUsedAsValues": "preserve"', "a.ts", 'import a from "a";', 'import "a";'),
        ('"jsxFactory": "ui.make"', "a.tsx", 'import ui from "a"; <a />;', None),
        ('"checkJs": true', "a.js", "if (Boolean(a)) b;", None),
        ("", "a.js", "if (Boolean(a)) b;", "if (a) b;"),
    ],
)
def test_safe_fixes(project, options, name, source, fixed):
    project.write({"tsconfig.json": f'{{"compilerOptions": {{{options}}}}}', name: source})
    project.run("lint", "--fix", name)
    assert project.read(name) == (fixed or source)


@pytest.mark.parametrize(
    ("options", "source", "fixable"),
    [
        ("", 'import { A } from "a"; let b: A;', [True]),
        ('"verbatimModuleSyntax": true', 'import { A } from "a"; let b: A;', [False]),
        ('"verbatimModuleSyntax": true', 'import { A, b } from "a"; b as A;', [True]),
        ('"emitDecoratorMetadata": true', 'import A from "a"; @b class C { d: A }', []),
    ],
)
def test_type_imports(project, options, source, fixable):
    project.write({"tsconfig.json": f'{{"compilerOptions": {{{options}}}}}', "a.ts": source})
    outcome = project.run("lint", "--select=ts/consistent-type-imports", "--output-format=json")
    assert [each["fixable"] for each in json.loads(outcome.out)] == fixable


def test_a_declaration_file_may_have_namespaces_and_unused_names(project):
    source = "declare namespace A {}"
    rules = '[rules]\n"ts/no-namespace" = [2]\n"ts/no-unused-vars" = [2]'
    project.write({"tagsmith.toml": rules, "a.d.ts": source, "b.ts": source})
    lines = project.run("lint", "--output-format=concise").out.splitlines()
    assert [line.partition(":")[0] for line in lines] == ["b.ts", "b.ts"]


@pytest.mark.parametrize(
    ("referenced", "fixed"), [("b.json", 'import "a";'), ("c/b.json", "export {};")]
)
def test_only_a_reference_to_the_same_folder_gives_options(project, referenced, fixed):
    project.write(
        {
            "tsconfig.json": json.dumps({"references": [{"path": referenced}]}),
            referenced: json.dumps({"compilerOptions": {"verbatimModuleSyntax": True}}),
            "a.ts": 'import a from "a";',
        }
    )
    project.run("lint", "--fix", "a.ts")
    assert project.read("a.ts") == fixed
