"""`tagsmith init`, judged by what `tagsmith lint` and `tagsmith fmt` then do."""

import json
import tomllib

import pytest

# One finding each of no-debugger, no-var, eqeqeq and no-empty
MISTAKES = "debugger;\nexport var a = 1;\nif (a == 1) {}\n"
SOURCES = ("a.js", "a.ts", "src/b.js", "src/b.test.ts", "dist/c.js", "src/dist/d.js")


def switch(project, files, *flags, stdin=b""):
    files = {
        name: each if isinstance(each, str) else json.dumps(each) for name, each in files.items()
    }
    project.write(dict.fromkeys(SOURCES, MISTAKES) | files)
    outcome = project.run("init", *flags, stdin=stdin)
    assert (outcome.status, outcome.err) == (0, "")
    return outcome.out


def findings(project, *paths):
    """By file, the rules that report, with `?` after a warning."""
    outcome = project.run("lint", "--output-format", "json", *(paths or ["."]))
    assert outcome.status in (0, 1), outcome.err
    found = {}
    for each in json.loads(outcome.out):
        if "eslint" not in each["file"]:
            mark = "?" * (each["severity"] == "warning")
            found.setdefault(each["file"], set()).add(each["rule"] + mark)
    return {path: " ".join(sorted(rules)) for path, rules in found.items()}


def written(project, folder=""):
    return tomllib.loads(project.read(f"{folder}tagsmith.toml"))


def test_with_nothing_to_read_the_default_rules_stay(project):
    assert switch(project, {".prettierignore": "src\n"}) == "Wrote tagsmith.toml\n"
    assert "no-debugger" in findings(project)["src/b.js"]
    assert "src/b.js" not in project.found(".")


@pytest.mark.parametrize(
    ("name", "text"), [("tagsmith.toml", ""), ("pyproject.toml", "[tool.tagsmith]")]
)
def test_replaces_settings_only_by_force(project, name, text):
    project.write({name: text})
    outcome = project.run("init")
    assert (outcome.status, project.read(name)) == (2, text)
    assert outcome.err.startswith(f"{name}: error:") and "--force" in outcome.err
    assert project.run("init", "--force").status == 0
    assert written(project)["presets"] == ["tagsmith"]


def test_flat_config(project):
    config = """
        import js from "@eslint/js";
        import globals from "globals";
        import { defineConfig, globalIgnores } from "eslint/config";
        export default defineConfig([
          globalIgnores(["dist"]),
          { plugins: { js }, extends: ["js/recommended"], rules: { eqeqeq: 1 } },
          { files: ["src/**/*.ts"], ignores: ["src/e.ts"], rules: { "no-var": 2, "no-empty": 0 } },
          { files: ["*.js"], rules: { "no-debugger": "off" } },
          { languageOptions: { globals: { ...globals.node, app: true }, sourceType: "commonjs" } },
          { linterOptions: { reportUnusedDisableDirectives: "error" } },
        ]);
    """
    switch(project, {"eslint.config.js": config})
    assert findings(project) == {
        "a.js": "eqeqeq? no-empty",
        "src/b.js": "eqeqeq? no-debugger no-empty",
        "src/b.test.ts": "eqeqeq? no-debugger no-var",
        "src/dist/d.js": "eqeqeq? no-debugger no-empty",
    }
    settings = written(project)
    assert (settings["presets"], settings["environments"]) == (["eslint"], ["node", "commonjs"])
    assert settings["globals"] == {"app": "writable"}
    assert settings["reportUnusedDisableDirectives"] == "error"


@pytest.mark.parametrize(
    ("configs", "expected"),
    [
        ("{ rules: { 'no-debugger': 0 } }, js.configs.recommended", "no-debugger no-empty"),
        (
            "{ files: ['**/*.ts'], rules: { eqeqeq: 2, 'no-var': 2 } }, { rules: { eqeqeq: 0 } }",
            "no-var",
        ),
        (
            "{ rules: { 'no-empty': 0 } }, { files: ['**/*.ts'], ...js.configs.recommended }",
            "no-debugger no-empty",
        ),
        ("{ ...js.configs.recommended, rules: { eqeqeq: 2 } }", "eqeqeq"),
        (
            "{ files: ['src/**'], ...js.configs.recommended }, { rules: { 'no-empty': 0 } }",
            "no-debugger",
        ),
        ("{ ...js.configs.recommended, ...ts.configs.eslintRecommended }", "no-var"),
        (
            "{ rules: { eqeqeq: 2, ...js.configs.recommended.rules, 'no-empty': 0 } }",
            "eqeqeq no-debugger",
        ),
        ("{ rules: { eqeqeq: [2, 'smart'] } }, { rules: { eqeqeq: 1 } }", "eqeqeq?"),
        ("{ rules: { 'no-var': 0 } }, ...ts.configs.recommended", "no-var"),
        ("...ts.configs.strictTypeChecked, { rules: { 'no-var': 1 } }", "no-var?"),
        ("...ts.configs.stylistic.map((each) => ({ ...each, files: ['lib/**'] }))", None),
        (
            "...ts.config({ files: ['src/**'], extends: [{ files: ['**/*.ts'], rules: { eqeqeq: "
            "2 } }] })",
            "eqeqeq",
        ),
        ("{ files: [['**/*.test.*', '**/*.{ts,tsx}']], rules: { eqeqeq: 2 } }", "eqeqeq"),
        ("{ files: [['**/b*', '*/*.ts']], rules: { eqeqeq: 2 } }", "eqeqeq"),
        ("{ basePath: 'src', files: ['*.ts'], rules: { eqeqeq: 2 } }", "eqeqeq"),
        ("js.configs.recommended, { ignores: ['**/*.{test,spec}.?(m)ts'] }", None),
        ("...new FlatCompat().extends('eslint:recommended', 'prettier')", "no-debugger no-empty"),
    ],
)
def test_later_configs_win(project, configs, expected):
    head = """
        const js = require("@eslint/js"), ts = require("typescript-eslint");
        const { FlatCompat } = require("@eslint/eslintrc");
    """
    out = switch(
        project,
        {"eslint.config.cjs": f"{head} module.exports = [{{ files: ['**/*.ts'] }}, {configs}]"},
    )
    assert "evaluate" not in out
    assert findings(project).get("src/b.test.ts") == expected


@pytest.mark.parametrize("files", ["**", "**/*.ts"])
def test_a_rule_with_two_names_stays_on_under_either(project, files):
    config = f"""
        import ts from "typescript-eslint";
        export default [
          {{ files: ["{files}"], extends: [ts.configs.recommended] }},
          {{ rules: {{ "no-unused-vars": "off" }} }},
        ];
    """
    switch(project, {"eslint.config.mjs": config, "e.ts": "import e from 'e';"})
    assert findings(project, "e.ts") == {"e.ts": "no-unused-vars"}


@pytest.mark.parametrize(
    "script",
    [
        "const level = 'err' + 'or'; export default [{ rules: { [`no-${'var'}`]: level } }];",
        "const all = []; all.push({ rules: {} }); all[0].rules['no-var'] = 2; "
        "export { all as default };",
        "export default make(); function make({ on = true, ...rest } = {}) { if (!on) "
        "return []; return { ...rest, rules: { 'no-var': 2 } }; }",
        "const rules = { eqeqeq: 2 }; delete rules.eqeqeq; for (const name of ['no-var']) "
        "rules[name] = 2; export default { rules };",
        "export default { rules: Object.fromEntries('no-var x'.split(' ').filter((a) "
        "=> a !== 'x').map((a) => [a, 2])) };",
        "export default { rules: Object.entries({ 'no-var': 2 }).reduce((a, [b, ...c]) "
        "=> Object.assign(a, { [b]: c }), {}) };",
        "let a; a = a?.b ?? (1 === 2 ? 0 : 2); console.log(a); export default [false && {}, "
        "{ rules: { 'no-var': a } }];",
        "import * as all from './lint/index.js'; export default [all.strict] satisfies unknown[];",
        "import { strict } from '@acme/eslint-config'; export default [].concat(strict);",
        "export { strict as default } from './lint/strict';",
    ],
)
def test_scripts_are_followed(project, script):
    files = {
        "eslint.config.ts": script,
        "lint/package.json": {"name": "@acme/eslint-config", "exports": "./index.ts"},
        "lint/index.ts": "export * from './strict.ts';",
        "lint/strict.ts": "import rules from './rules.json'; export const strict = { rules };",
        "lint/rules.json": {"no-var": 2},
    }
    assert "evaluate" not in switch(project, files)
    assert findings(project)["a.js"] == "no-var"


def test_says_what_it_could_not_evaluate_and_what_it_lacks(project):
    config = """import acme from "eslint-config-acme"; import vue from "eslint-plugin-vue";
const extra = [];
if (process.env.CI) extra.push({ rules: { "no-empty": 2 } });
export default [
  ...acme(), ...vue.configs["flat/essential"], ...extra,
  { files: ["**/*.graphql"], settings: { "jsx-a11y": {} } },
  { rules: { "no-debugger": process.env.CI ? 2 : 0,
    "import/no-unused-modules": 2, "import/first": 0 } },
  { rules: { semi: 2, "no-var": [2, { someday: null, soon: true }], eqeqeq: [2, "never"] } },
];
throw new Error("never run");
"""
    out = switch(project, {"eslint.config.js": config, "a.graphql": ""})
    assert "eslint.config.js:5:6: acme() (from eslint-config-acme)" in out
    assert "eslint.config.js:7:29: process.env.CI ? 2 : 0" in out
    assert "eslint.config.js:3:1: if (process.env.CI)" in out
    assert "Rules that tagsmith lacks (1):\n  import/no-unused-modules\n" in out
    for lack in (
        ":\n  vue\n",
        ".graphql (lint)",
        "settings.jsx-a11y",
        "option soon of no-var",
        "eqeqeq is off",
    ):
        assert lack in out
    assert findings(project)["a.ts"] == "no-var"


def test_printed_config_fills_in(project):
    config = """import acme from "eslint-config-acme";
        export default [acme, { files: ["src/**"], rules: { "no-empty": 2, eqeqeq: 0 } }];"""
    names = dict.fromkeys(("exports", "global", "module", "require", "app"), False)
    for_js = {"rules": {"no-empty": [2], "no-debugger": [1]}, "languageOptions": {"globals": names}}
    for_ts = {"rules": {"no-debugger": [0], "no-var": [2]}}
    flags = ("--printed-config", "src/b.js=-", "--printed-config", "a.ts=ts.json")
    switch(
        project,
        {"eslint.config.js": config, "ts.json": for_ts},
        *flags,
        stdin=json.dumps(for_js).encode(),
    )
    assert findings(project, "a.js", "a.ts", "src/b.js") == {
        "a.js": "no-debugger?",
        "a.ts": "no-var",
        "src/b.js": "no-debugger? no-empty",
    }
    assert (written(project)["environments"], written(project)["globals"]) == (
        ["commonjs"],
        {"app": "readonly"},
    )


def test_eslintrc_cascades(project):
    files = {
        ".eslintrc": '// why\n{"extends": ["acme", "./base.yml"], "env": {"es6": true, '
        '"jest/globals": true}}',
        "node_modules/eslint-config-acme/index.js": "module.exports = "
        "{ extends: ['./a'].map(require.resolve) };",
        "node_modules/eslint-config-acme/a.js": "exports.rules = { 'no-debugger': 'error' };",
        "base.yml": "rules:\n  eqeqeq: warn\n  no-empty: off\noverrides:\n- files: '*.test.ts'\n"
        "  rules: {eqeqeq: 0}",
        ".eslintignore": "# built\n/dist\n",
        "src/package.json": {"eslintConfig": {"rules": {"no-var": 2}, "ignorePatterns": ["dist"]}},
        "own/.eslintrc.json": {"root": True, "rules": {"no-empty": 2}},
        "own/e.js": MISTAKES,
        "dist/.eslintrc.json": {"root": True},
        ".hidden.js": MISTAKES,
    }
    out = switch(project, files)
    assert out.startswith(
        "Wrote tagsmith.toml from .eslintrc, src/package.json\nWrote own/tagsmith.toml"
    )
    assert "dist" not in out
    assert findings(project) == {
        "a.js": "eqeqeq? no-debugger",
        "own/e.js": "no-empty",
        "src/b.js": "eqeqeq? no-debugger no-var",
        "src/b.test.ts": "no-debugger no-var",
    }
    assert written(project)["environments"] == ["jest"]


@pytest.mark.parametrize(
    ("versions", "expected"),
    [
        ({"eslint": "^8.57.0", "@typescript-eslint/eslint-plugin": "~5.6"}, "ts/no-explicit-any?"),
        ({"eslint": "9", "typescript-eslint": "^8"}, "no-unused-vars ts/no-explicit-any"),
    ],
)
def test_presets_follow_the_projects_releases(project, versions, expected):
    files = {
        ".eslintrc.json": {
            "extends": ["eslint:recommended", "plugin:@typescript-eslint/recommended"]
        },
        "package.json": {"devDependencies": versions},
        "e.ts": "try { f() as any; } catch (error) { f(); }",
    }
    switch(project, files)
    assert findings(project, "e.ts") == {"e.ts": expected}


def test_react_presets(project):
    names = [
        "react/recommended",
        "react/jsx-runtime",
        "react-hooks/recommended",
        "jsx-a11y/strict",
        "react/all",
    ]
    files = {
        "lint.json": {"extends": [f"plugin:{name}" for name in names]},
        "e.js": '[<ul role="menu" />];',
    }
    out = switch(project, files, "--config", "lint.json")
    assert "react/prop-types" in out and "react-in-jsx-scope" not in out
    assert "lint.json: plugin:react/all" in out
    assert findings(project, "e.js") == {
        "e.js": "a11y/no-noninteractive-element-to-interactive-role jsx/key"
    }


def test_oxlint(project):
    config = {
        "extends": ["./base.json"],
        "ignorePatterns": ["dist"],
        "rules": {"eslint/no-var": "deny", "react/jsx-key": "deny", "unicorn/no-null": "warn"},
        "overrides": [
            {"files": ["*.test.ts"], "plugins": ["jsx_a11y"], "rules": {"no-debugger": "allow"}}
        ],
    }
    files = {
        ".oxlintrc.json": config,
        "base.json": {"rules": {"eqeqeq": 2}},
        "e.jsx": "f([<img />]);",
    }
    assert "unicorn/no-null" in switch(project, files)
    assert findings(project) == {
        **dict.fromkeys(("a.js", "a.ts", "src/b.js"), "eqeqeq no-debugger? no-var"),
        "src/b.test.ts": "eqeqeq no-var",
    }
    assert project.read("tagsmith.toml").count("\n") < 80


def test_eslint_beside_oxlint_keeps_the_rules_of_both(project):
    files = {
        ".oxlintrc.json": {"categories": {"correctness": "error"}},
        "eslint.config.js": "export default [{ rules: { 'no-debugger': 'off', "
        "eqeqeq: 'error' } }];",
    }
    switch(project, files)
    assert findings(project)["a.ts"] == "eqeqeq no-debugger"


def test_tools_without_settings_show_among_the_dependencies(project):
    switch(project, {"package.json": {"devDependencies": {"oxfmt": "1", "oxlint": "1"}}})
    settings = written(project)
    assert (settings["presets"], settings["style"]) == (["oxlint"], {"printWidth": 100})
    assert "package.json" in project.found(".")


def test_biome(project):
    config = {
        "extends": ["./base.json"],
        "files": {"includes": ["src", "a.js", "!**/dist"]},
        "formatter": {"lineWidth": 120, "expand": "always"},
        "javascript": {"formatter": {"quoteStyle": "single"}, "globals": ["app"]},
        "json": {"formatter": {"enabled": False}},
        "linter": {"rules": {"suspicious": {"noDoubleEquals": {"level": "warn"}, "noAlert": "on"}}},
        "overrides": [
            {"includes": ["**/*.test.ts"], "linter": {"rules": {"suspicious": "off"}}},
            {"include": ["a.js"], "linter": {"enabled": False}},
        ],
    }
    base = {"linter": {"rules": {"suspicious": {"noVar": "error"}}}}
    out = switch(project, {"biome.json": config, "base.json": base, "src/e.json": "{}"})
    assert "suspicious/noAlert" in out and "expand: always" in out
    assert findings(project) == {"src/b.js": "eqeqeq? no-debugger no-var"}
    assert project.found(".") == ["a.js", "src/b.js", "src/b.test.ts"]
    assert [*project.settings("src/b.js")][:3] == [
        "printWidth = 120",
        "useTabs = true",
        "singleQuote = true",
    ]


@pytest.mark.parametrize(
    ("files", "flags", "message"),
    [
        (
            {"eslint.config.js": "export default [;"},
            (),
            "eslint.config.js:1:17: error: Cannot read",
        ),
        ({".eslintrc.yml": "rules: ["}, (), ".eslintrc.yml:1:8: error: Cannot read"),
        ({"eslint.config.js": "const a = () => a(); export default a();"}, (), "nested too deeply"),
        ({"eslint.config.js": f"let a = [0]; {'a = [...a, ...a];' * 40}"}, (), "too long"),
        ({"out.txt": "undefined"}, ("--printed-config", "out.txt"), "out.txt: error: This is not"),
        ({}, ("--config", "none.js"), "none.js: error:"),
    ],
)
def test_bad_input_writes_nothing(project, files, flags, message):
    project.write(files)
    outcome = project.run("init", *flags)
    assert (outcome.status, project.names()) == (2, sorted(files))
    assert message in outcome.err


def test_the_presets_of_plugins_under_configs_flat(project):
    config = """
        import react from "eslint-plugin-react";
        import jest from "eslint-plugin-jest";
        import ts from "typescript-eslint";
        export default [
          react.configs.flat.recommended, jest.configs["flat/recommended"],
          ts.configs.eslintRecommended, ts.configs.recommended,
        ];
    """
    assert "evaluate" not in switch(project, {"eslint.config.js": config})
    settings = written(project)
    assert settings["presets"] == ["react", "typescript-eslint"]
    assert (settings["environments"], settings["globals"]) == (["jest"], {"require": "readonly"})
    assert "overrides" not in settings


@pytest.mark.parametrize(
    "files",
    [
        {".eslintrc.json": {"extends": ["next/core-web-vitals", "next/typescript"]}},
        {"eslint.config.mjs": """
                import vitals from "eslint-config-next/core-web-vitals";
                import typed from "eslint-config-next/typescript";
                export default [...vitals, ...typed];"""},
    ],
)
def test_next(project, files):
    page = "import Image from 'a'; const a = [<Image />] as any;"
    assert "@next/next" in switch(project, files | {"e.tsx": page, "out/e.js": page})
    expected = "jsx/alt-text? jsx/key no-unused-vars? ts/no-explicit-any"
    assert findings(project, "e.tsx", "out") == {"e.tsx": expected}


ODD_VALUES = [3, [[None], {"files": 1, "rules": [1]}], {"level": {}}]
SHAPES = {
    ".eslintrc.json": "extends env globals rules rules.eqeqeq overrides ignorePatterns "
    "reportUnusedDisableDirectives globals.a",
    "eslint.config.js": "files ignores extends rules rules.eqeqeq languageOptions.globals basePath "
    "linterOptions.reportUnusedDisableDirectives",
    ".oxlintrc.json": "extends plugins categories categories.correctness rules.eqeqeq overrides",
    "biome.json": "files.includes linter.rules linter.rules.style linter.rules.style.useConst "
    "formatter.lineWidth formatter.indentStyle overrides javascript.globals",
}


@pytest.mark.parametrize(
    ("name", "key"), [(name, key) for name, keys in SHAPES.items() for key in keys.split()]
)
def test_whatever_the_settings_hold_ours_can_be_read(project, name, key):
    for value in ODD_VALUES:
        for part in reversed(key.split(".")):
            value = {part: value}
        project.write({name: "export default " * name.endswith(".js") + json.dumps(value)})
        assert project.run("init", "--force").status == 0
        assert project.run("lint", "--stdin-filepath", "a.js").err in (
            "",
            "No problems in 1 file\n",
        )


@pytest.mark.parametrize("is_root", [True, False])
def test_control_characters_reach_neither_the_terminal_nor_the_settings(project, is_root):
    odd = "a\x1b[2J\n::error b"
    settings = {"root": is_root, "extends": [odd], "rules": {odd: 2, "::error c": 2}}
    project.write({".eslintrc.json": "{}", f"{odd}/.eslintrc.json": json.dumps(settings)})
    out = project.run("init").out
    assert "a\\x1b[2J\\n::error b" in out
    assert all(
        line.isprintable() and not line.lstrip().startswith("::") for line in out.split("\n")
    )
    assert project.run("lint", "--stdin-filepath", "a.js").status == 0
