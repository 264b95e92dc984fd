"""Which framework a rule is told of, by each way in."""

import pytest

import tagsmith
from lint import Rule

PLUGIN = """
from lint import Rule
rule = Rule("name-framework")
@rule.on_file
def check(context):
    context.report(context.root, f"<{context.framework and context.framework.name}>")
"""
REACT_MANIFEST = '{"dependencies": {"react": "19", "react-dom": "19", "reactive": "1"}}'
SOLID_OPTIONS = '{"compilerOptions": {"jsxImportSource": "solid-js"}}'


@pytest.mark.parametrize(
    ("source", "files", "expected"),
    [
        ("a;", {}, None),
        ('import "preact/hooks";', {"package.json": REACT_MANIFEST}, "preact"),
        ('import "@octanejs/radix";', {}, "octane"),
        ('import "react-is"; import "vuex";', {}, None),
        ('import type A from "react"; import "octane";', {}, "octane"),
        ('import "react"; import "vue";', {}, None),
        ('import "react"; import "vue";', {"tsconfig.json": SOLID_OPTIONS}, "solid"),
        ('/** @jsxImportSource vue*/ import "react";', {}, "vue"),
        ('import "react";', {"tagsmith.toml": 'framework = "ripple"'}, "ripple"),
        ("a;", {"package.json": REACT_MANIFEST}, "react"),
        ("a;", {"package.json": REACT_MANIFEST, "src/package.json": "{}"}, None),
        ("a;", {"package.json": REACT_MANIFEST, "jsconfig.json": SOLID_OPTIONS}, "solid"),
        ("a;", {"package.json": "{", "tsconfig.json": "[]"}, None),
        ("a;", {"tsconfig.json": '{"extends": "./tsconfig.json"}'}, None),
        (
            "a;",
            {
                "tsconfig.json": '{"$schema": "http://a", /* b */ "extends": ["./c",], // d\n}',
                "c.json": '{"extends": "@acme/base"}',
                "node_modules/@acme/base/tsconfig.json": SOLID_OPTIONS,
            },
            "solid",
        ),
        (
            "a;",
            {"tsconfig.json": '{"references": [{"path": "./b.json"}]}', "b.json": SOLID_OPTIONS},
            "solid",
        ),
    ],
)
def test_evidence(project, source, files, expected):
    project.write({"src/a.tsx": source, "plugin.py": PLUGIN, **files})
    flags = ("--plugin", "plugin.py", "--select", "name-framework")
    assert f"<{expected}>" in project.run("lint", *flags, "src/a.tsx").out


def test_an_unknown_name_is_refused(project):
    project.write({"a.js": "", "tagsmith.toml": 'framework = "raect"'})
    outcome = project.run("lint")
    assert (outcome.status, "tagsmith.toml:1" in outcome.err) == (2, True)
    with pytest.raises(tagsmith.TagsmithError, match="framework"):
        tagsmith.lint("", "js", framework="raect")


def test_the_api_takes_a_name():
    rule = Rule("name-framework")
    rule.on_file(lambda context: context.report(context.root, context.framework.name))
    (finding,) = tagsmith.lint("", "js", custom_rules=[rule], framework="vue")
    assert finding.message == "vue"
