import json

import pytest

from tagsmith.settings.prettier import FILE_NAMES

NO_SEMI = {
    ".json": '{"semi": false}',
    ".json5": "{semi: false, /* why not */}",
    ".yaml": "semi: false",
    ".yml": "semi: false",
    ".toml": "semi = false",
    "package.json": '{"prettier": {"semi": false}}',
    "package.yaml": "prettier:\n  semi: false",
    ".prettierrc": "# YAML\nsemi: false",
}


def without_semicolons(name):
    script = "export default { semi: false };"
    return NO_SEMI.get(name) or NO_SEMI.get(name[name.rindex(".") :], script)


def test_prettiers_files_in_prettiers_order(project):
    project.write({name: without_semicolons(name) for name in FILE_NAMES})
    for name in FILE_NAMES:
        assert project.settings("src/a.js") == {"semi = false": name}
        (project.root / name).unlink()
    assert FILE_NAMES[:4] == ("package.json", "package.yaml", ".prettierrc", ".prettierrc.json")
    assert FILE_NAMES[-1] == ".prettierrc.toml"


def test_the_nearest_file_wins_alone(project):
    project.write({".prettierrc": "semi: false", "a/.prettierrc": "{\n\tuseTabs: true,\n}"})
    project.write({"b/package.json": '{"devDependencies": {"prettier": "3"}}', "c/.prettierrc": ""})
    assert project.settings("a/x.js") == {"useTabs = true": "a/.prettierrc"}
    assert project.settings("b/x.js") == {"semi = false": ".prettierrc"}
    assert project.settings("c/x.js") == {}


@pytest.mark.parametrize(
    "files, excluded, matching",
    [
        ("*.js", [], ["a.js", "s/a.js", "s/t/a.js"]),
        ("./s/*.js", [], ["s/a.js"]),
        ("s/**", "**/*.ts", ["s/a.js", "s/t/a.js"]),
        ("s/**", "*.ts", ["s/a.js", "s/t/a.js", "s/b.ts"]),  # a path is held against paths,
        ("*.js", "s/**", ["a.js", "s/a.js", "s/t/a.js"]),  # and a name against names
        ("/s/*", [], []),
        ("s", [], []),
        (["**/t/*.{js,ts}", "b.ts"], [], ["s/t/a.js", "s/b.ts"]),
        ("*.(ts|tsx)", [], ["s/b.ts"]),
        ("!*.js", [], ["s/b.ts"]),
    ],
)
def test_overrides(project, files, excluded, matching):
    override = {"files": files, "excludeFiles": excluded, "options": {"semi": False}}
    project.write({".prettierrc": json.dumps({"overrides": [override]})})
    paths = ["a.js", "s/a.js", "s/t/a.js", "s/b.ts"]
    assert [path for path in paths if project.settings(path)] == matching


@pytest.mark.parametrize(
    "script",
    [
        "'use strict'; module.exports = { 'semi': false, plugins: [require.resolve('x')] }",
        "import type { Config } from 'prettier'; const c: Config = { semi: false }; export = c",
        "const semi = false; export default { semi, tabWidth: undefined } satisfies Config",
        "import base from './base.json'; const all = { ...base }; export { all as default }",
        "import * as plugin from 'x'; export default { ...require('shared'), plugins: [plugin] }",
        "export { default } from '@team/style/strict'",
        "export default /** @type {Config} */ ({ semi: /** @type {const} */ (false) })",
        "const b = require('shared'); module.exports = { ...b, plugins: [...b.plugins] }",
        "import b from 'shared'; export default { semi: b.semi ?? true, overrides: b.no || [] }",
        "const { tabWidth, ...rest } = { tabWidth: 3, semi: !1 }; export default rest",
        "import { semi } from 'shared'; export default defineConfig(semi ? {} : { semi })",
        "export default Object.freeze(Object.assign({ semi: true }, require('shared')))",
        "const c = {}; c.semi = false; export default c",
        "exports.semi = false",
    ],
)
def test_scripts_are_read_not_run(project, script):
    project.write(
        {
            "prettier.config.ts": script,
            "base.json": '{"semi": false}',
            "node_modules/shared/index.js": "module.exports = { semi: false }",
            "node_modules/@team/style/package.json": '{"exports": {"./strict": "./s.mjs"}}',
            "node_modules/@team/style/s.mjs": "export default { semi: false }",
        }
    )
    assert project.settings("a.js") == {"semi = false": "prettier.config.ts"}


def test_shared_settings(project):
    project.write({"app/package.json": '{"prettier": "style"}'})
    project.write({"node_modules/style/package.json": '{"main": "rc.json"}'})
    project.write({"node_modules/style/rc.json": '{"semi": false}'})
    assert project.settings("app/a.js") == {"semi = false": "node_modules/style/rc.json"}


@pytest.mark.parametrize(
    "specifier, manifest",
    [
        ("style/plain", {"exports": {"./*": "./none", "./p*": "./rc/p*.json"}}),
        ("style", {"exports": [{"types": "./none"}, {"import": {"default": "./rc/plain.json"}}]}),
        ("own/plain", {"name": "own", "exports": {"./plain": "./rc/plain.json"}}),
        ("#plain", {"imports": {"#*": "./rc/*.json"}}),
    ],
)
def test_package_exports(project, specifier, manifest):
    folder = "node_modules/style/" * specifier.startswith("style")
    project.write(
        {".prettierrc": json.dumps(specifier), f"{folder}rc/plain.json": NO_SEMI[".json"]}
    )
    project.write({f"{folder}package.json": json.dumps(manifest)})
    assert project.settings("a.js") == {"semi = false": f"{folder}rc/plain.json"}


@pytest.mark.parametrize(
    "workspace",
    [
        {"package.json": '{"workspaces": ["tools/*"]}'},
        {"pnpm-workspace.yaml": "packages:\n  - tools/**"},
    ],
)
def test_a_package_of_the_workspace_need_not_be_installed(project, workspace):
    project.write({**workspace, "app/.prettierrc": '"@team/style"', "tools/a/package.json": "<%"})
    project.write({"tools/b/package.json": '{"name": "@team/style"}'})
    project.write({"tools/b/index.json": NO_SEMI[".json"]})
    assert project.settings("app/a.js") == {"semi = false": "tools/b/index.json"}


def test_the_manifest_of_a_template_is_passed_over(project):
    project.write({".prettierrc": "semi: false", "new/package.json": '{<%= x %> "prettier": "3"}'})
    assert project.settings("new/a.js") == {"semi = false": ".prettierrc"}


@pytest.mark.parametrize("option", ["requirePragma", "experimentalTernaries"])
def test_an_override_turns_an_option_off_again(project, option):
    override = {"files": "*.js", "options": {option: False}}
    project.write({".prettierrc": json.dumps({option: True, "overrides": [override]}), "a.js": "a"})
    assert project.run("fmt", "a.js").err == "1 file reformatted\n"


@pytest.mark.parametrize("name", ["pages/[id].js", "pages/[[...path]].js", "app/(shop)/page.js"])
def test_the_file_names_of_routers_match_themselves(project, name):
    override = {"files": name, "options": {"semi": False}}
    project.write({".prettierrc": json.dumps({"overrides": [override]})})
    assert list(project.settings(name)) == ["semi = false"]


def test_values_that_yaml_spells_in_its_own_way(project):
    project.write({".prettierrc": "printWidth: .inf\noverrides:\n  - files: a\n    options:"})
    assert list(project.settings("a.js")) == ["printWidth = 268435456"]


OXFMT = """{
  // Comments are allowed.
  "semi": false,
  "jsdoc": {},
  "ignorePatterns": ["gen/"],
  "associations": [{ "files": ["*.script"], "language": "javascript" }],
  "overrides": [{ "files": ["*.ts"], "options": { "insertFinalNewline": false } }],
}"""


def test_oxfmt(project):
    project.write(
        {".oxfmtrc.json": OXFMT, "src/gen/a.js": "", "src/b.ts": "b;", "src/c.script": "c"}
    )
    assert project.settings("a.js") == {
        "printWidth = 100": "oxfmt's default",
        "semi = false": ".oxfmtrc.json",
    }
    assert project.run("fmt", "src").err.splitlines() == [
        "tagsmith does not run these formatter plugins: jsdoc",
        "2 files reformatted",
    ]
    assert (project.read("src/b.ts"), project.read("src/c.script")) == ("b", "c\n")
    project.write({".editorconfig": "[*]\nmax_line_length = 90\nindent_size = 3"})
    assert list(project.settings("a.js")) == ["printWidth = 90", "semi = false"]
    project.write({".editorconfig": "[*]\nindent_style = space\nindent_size = 3"})
    assert "tabWidth = 3" in project.settings("a.js")


@pytest.mark.parametrize(
    "lines, expected",
    [
        ("indent_style = space\nindent_size = 4\ntab_width = 8", "tabWidth = 4, useTabs = false"),
        ("indent_style = Tab\nindent_size = 4\ntab_width = 8", "tabWidth = 8, useTabs = true"),
        ("indent_size = tab", "useTabs = true"),
        ("max_line_length = 100\nend_of_line = crlf", 'printWidth = 100, endOfLine = "crlf"'),
        ("indent_size = 4\n[src/**.{js,ts}]\nindent_size = unset", ""),
        ("[lib/**]\nindent_size = 4\n[[a-c].js]\nindent_size = 3", "tabWidth = 3"),
    ],
)
def test_editorconfig(project, lines, expected):
    project.write({".editorconfig": f"[*]\n{lines}\n"})
    assert ", ".join(project.settings("src/deep/a.js")) == expected


def test_editorconfig_is_the_weakest_and_stops_at_a_root(project):
    project.write({".editorconfig": "[*]\nindent_size = 4\nmax_line_length = 90"})
    project.write({".prettierrc": "tabWidth: 3", "a/.editorconfig": "root = true", "b/.git": ""})
    nearer = {"tabWidth = 3": ".prettierrc"}
    assert project.settings("x.js") == {"printWidth = 90": ".editorconfig, [*]"} | nearer
    assert project.settings("a/x.js") == project.settings("b/x.js") == nearer


TOML = """
exclude = ["vendor/"]
[style]
printWidth = 100
[[overrides]]
files = "*.es6"
dialect = "js"
style = { semi = false }
"""


def test_tagsmith_toml(project):
    project.write({"tagsmith.toml": TOML, ".prettierrc": "useTabs: true"})
    project.write({"vendor/a.js": "", "src/b.es6": ""})
    assert project.found() == ["src/b.es6"]
    assert project.settings("src/b.es6", "--tab-width", "3") == {
        'dialect = "js"': "tagsmith.toml, override 1",
        "printWidth = 100": "tagsmith.toml",
        "tabWidth = 3": "command line",
        "semi = false": "tagsmith.toml, override 1",
    }


def test_pyproject_toml(project):
    project.write({"pyproject.toml": "[tool.tagsmith.style]\nsemi = false"})
    project.write({"lib/pyproject.toml": '[project]\ndependencies = ["tagsmith"]'})
    assert project.settings("lib/a.js") == {"semi = false": "pyproject.toml"}


def test_without_a_style_table_the_style_is_still_prettiers(project):
    project.write({"tagsmith.toml": 'exclude = ["dist"]', ".prettierrc": "semi: false"})
    assert project.settings("a.js") == {"semi = false": ".prettierrc"}


@pytest.mark.parametrize(
    "name, text, place, complaint",
    [
        ("tagsmith.toml", "[style]\nprint-width = 1", "2:1", "Did you mean `printWidth`?"),
        ("tagsmith.toml", "semi = false", "1:1", "It belongs under `style`"),
        ("tagsmith.toml", "excludes = []", "1:1", "Did you mean `exclude`?"),
        ("tagsmith.toml", "[style]\n tabWidth = '4'", "2:2", 'a whole number, not "4"'),
        ("tagsmith.toml", "[rules]\nno-var = 'warnig'", "2:1", "Did you mean `warning`?"),
        ("tagsmith.toml", "[[overrides]]\ndialect = 'js'", "1:3", "needs `files`"),
        ("tagsmith.toml", "languages = ['csss']", "1:1", "Did you mean `css`?"),
        ("tagsmith.toml", "[lint]\nignoreFiles = ['a/b']", "2:1", "without a folder"),
        ("tagsmith.toml", "encoding = 'klingon'", "1:1", "an encoding"),
        ("tagsmith.toml", "\n[style\n", "2:7", "Cannot read"),
        (".prettierrc", '{"trailingComma": "es6"}', "1:3", "Did you mean `es5`?"),
        (".prettierrc", "a: b: c", "1:5", "Cannot read"),
        (".prettierrc", "experimentalTernaries: true", "1:1", "does not support"),
        (".prettierrc", '"absent"', "1:2", "Cannot find"),
        (".prettierrc.json", '{\n"semi": false,\n,}', "3:1", "Cannot read"),
        (".prettierrc.json5", "{\n semi: nope}", "2:9", "Cannot read"),
        (".prettierrc.js", "module.exports = { semi: !!process.env.CI }", "1:26", "running"),
        (
            ".prettierrc.js",
            "const c = {};\nif (a) c.semi = !1;\nexport default c",
            "2:1",
            "running",
        ),
        (".prettierrc.js", "const c = {}, d = change(c); export default c", "1:19", "running"),
        (".prettierrc.js", "export default { ...more() }", "1:21", "running"),
        (".prettierrc.js", "export default {", "1:17", "Cannot read"),
    ],
)
def test_bad_settings_are_reported_once_and_nothing_is_written(
    project, name, text, place, complaint
):
    project.write({name: text, "src/a.js": "a", "src/b.js": "b"})
    outcome = project.run("fmt", "src")
    report, summary = outcome.err.splitlines()
    assert (outcome.status, summary) == (2, "1 error")
    assert report.startswith(f"{name}:{place}: error: ")
    assert complaint in report
    assert project.read("src/a.js") == "a"


def test_settings_that_name_themselves(project):
    project.write({".prettierrc": '"./.prettierrc"', "a.js": ""})
    assert "in a circle" in project.run("fmt").err


def test_rule_settings_reach_the_linter(project):
    overrides = "[[overrides]]\nfiles = 'b.js'\nrules.no-debugger = 'off'"
    project.write({"tagsmith.toml": f"rules.no-debugger = 'warning'\n{overrides}"})
    project.write({"a.js": "debugger", "b.js": "debugger", ".prettierrc.js": "unreadable()"})
    outcome = project.run("lint", "a.js", "b.js", "--output-format", "concise")
    assert outcome.status == 0
    assert [line[:18] for line in outcome.out.splitlines()] == ["a.js:1:1: warning:"]


def test_an_unknown_rule_in_the_settings(project):
    project.write({"tagsmith.toml": "[rules]\nno-debuger = 'off'", "a.js": ""})
    report = "tagsmith.toml:2:1: error: Unknown rule `no-debuger`. Did you mean `no-debugger`?"
    assert project.run("lint").err.startswith(report)
