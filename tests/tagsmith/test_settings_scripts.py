"""A style in JavaScript is worked out exactly, or refused. It is never guessed."""

import pytest

MODULES = {
    "make.js": "export const make = (printWidth) => ({ printWidth });",
    "base.cjs": "module.exports = { semi: false, plugins: ['base-plugin'] };",
    "broken.js": "export default {",
    "compiled.cjs": 'Object.defineProperty(exports, "__esModule", { value: true });\n'
    "exports.default = { semi: false };",
    "node_modules/prettier-plugin-a/index.js": "this is never read",
}
TW = "const tw = process.env.TW;\n"


def write(project, script):
    project.write({**MODULES, "prettier.config.js": TW + script, "a.js": "a;\n", "a.ts": "a;\n"})


@pytest.mark.parametrize(
    "script",
    [
        "const make = (printWidth) => ({ printWidth }); export default make(100)",
        "export default make(100); function make(width = 80) { return { printWidth: width } }",
        "import { make } from './make.js'; export default make(100)",
        "import * as all from './make.js'; export default all.make(2 * 50)",
        "const c = {}; for (const key of ['printWidth']) c[key] = 100; export default c",
        "let c = { a: 1 }; if (c.a === 1) c = { printWidth: 100 }; export default c",
        "export default { printWidth: tw ? 100 : 100 }",
        "export default { ...(tw && { printWidth: 1 }), printWidth: 100 }",
        "export default { printWidth: 2, ...(tw && { printWidth: 1 }), ...{ printWidth: 100 } }",
        "module.exports = exports = { printWidth: 100 }",
    ],
)
def test_a_width_is_worked_out(project, script):
    write(project, script)
    assert list(project.settings("a.js")) == ["printWidth = 100"]


@pytest.mark.parametrize(
    "script",
    [
        "export default { semi: false, ...(tw && { plugins: [] }) }",
        "export default { semi: false, ...(tw ? { plugins: [a()], tailwindConfig: b } : {}) }",
        "export default { semi: false, ...(tw && { semi: false }), tailwindFunctions: list() }",
        "const c = { semi: false }; export default tw ? { ...c, plugins: ['a'] } : c",
        "export default { semi: false, plugins: [tw && 'a', ...more()].filter(Boolean) }",
        "const plugins = []; if (tw) plugins.push('a'); export default { semi: false, plugins }",
        "const c = { semi: false, plugins: [] }; tw && c.plugins.push('a'); export default c",
        "const c = { semi: false }; try { c.plugins = [find()] } catch {} export default c",
        "const c = { semi: false }; console.log(c, JSON.stringify(c)); export default c",
        "require('dotenv').config(); if (!tw) throw new Error(); module.exports = { semi: false }",
        "import a from 'prettier-plugin-a'; export default { semi: false, plugins: [a] }",
        "import a from './broken.js'; export default { semi: false, plugins: [...a.plugins] }",
        "import c from './base.cjs'; if (tw) c.plugins.push('a'); export default c",
        "export { default } from './compiled.cjs'",
        "import { createRequire } from 'node:module';\n"
        "const require = createRequire(import.meta.url); export default require('./base.cjs')",
        "export default { semi: false, "
        "overrides: tw ? [{ files: '*.ts', options: { semi: true } }] : [] }",
    ],
)
def test_what_is_unknown_does_not_touch_the_style(project, script):
    write(project, script)
    assert list(project.settings("a.js")) == ["semi = false"]


@pytest.mark.parametrize(
    "script",
    [
        "export default make(100)",
        "import { absent } from './make.js'; export default { semi: absent }",
        "export default tw && { semi: false }",
        "export default tw ? { semi: false } : {}",
        "export default { semi: false, ...(tw && { semi: true }) }",
        "export default { semi: false, ...(tw || { plugins: [] }) }",
        "export default { semi: false, ...(tw && more()) }",
        "export default { semi: tw && false }",
        "export default { semi: false, [tw ? 'semi' : 'a']: true }",
        "export default { parser: tw }",
        "export default { jsxBracketSameLine: tw }",
        "export default { semi: Boolean(tw) }",
        "export default { semi: 1 == '1' }",
        "export default { overrides: [tw && { files: '*.js', options: { semi: false } }] }",
        "export default { overrides: [{ files: tw, options: { semi: false } }] }",
        "const c = { semi: false, ...more() }; export default { semi: c.semi }",
        "const c = { semi: false, ...(tw && { semi: true }) }; export default { semi: c.semi }",
        "const c = {}; if (tw) c.semi = false; export default { ...c }",
        "const c = {}; tw && (c.semi = false); export default c",
        "const c = {}; tw && Object.assign(c, { semi: false }); export default c",
        "const c = {}; c[tw] = false; export default c",
        "const c = { semi: false }; if (tw) delete c.semi; export default c",
        "const c = { semi: false }; delete c[tw]; export default c",
        "const c = { tabWidth: 2 }; c.tabWidth++; export default c",
        "const c = {}; c.tabWidth ??= 3; export default c",
        "const c = {}, d = tw ? c : {}; d.semi = false; export default c",
        "const c = {}; if (tw) { const d = c; d.semi = false } export default c",
        "const c = {}; function f() { c.semi = false } if (tw) f(); export default c",
        "const c = {}; later(() => { c.semi = false }); export default c",
        "const c = {}; adjust({ c }); export default c",
        "const c = {}; for (const each of [...tw]) c.semi = false; export default c",
        "const c = { overrides: [] }; if (tw) c.overrides.push(a); export default c",
        "let semi = true; while (tw) semi = false; export default { semi }",
        "var semi = true; if (tw) { var semi = false } export default { semi }",
        "function f() { if (tw) return { semi: false }; return {} } export default f()",
        "const c = {}; function f() { if (tw) return; c.semi = false } f(); export default c",
        "import c from './base.cjs'; adjust(c); export default c",
        "const [, c] = [...tw, { semi: false }]; export default c",
        "module.exports = {}; if (tw) module.exports = { semi: false }",
        "module.exports = {}; adjust(module)",
    ],
)
def test_a_style_that_depends_on_the_unknown_is_refused(project, script):
    write(project, script)
    outcome = project.run("fmt", "a.js")
    assert outcome.status == 2
    assert outcome.err.startswith("prettier.config.js:")
    assert "without running" in outcome.err


@pytest.mark.parametrize(
    ("script", "start"),
    [
        ("import c from 'absent'; export default c", "prettier.config.js:2:"),
        ("import c from './broken.js'; export default c", "broken.js:1:17: error: Cannot read"),
        ("export { default } from './prettier.config.js'", "prettier.config.js: error: "),
        ("const c = { semi: false }", "prettier.config.js:1:1: error: The file has no `export"),
        ("const f = () => f(); export default f()", "prettier.config.js: error: The settings are"),
        ("const c = {}; c.c = c; export default c", "prettier.config.js: error: The settings are"),
        ("export default () => ({})", "prettier.config.js:"),
    ],
)
def test_a_script_that_gives_no_settings(project, script, start):
    write(project, script)
    outcome = project.run("fmt", "a.js")
    assert (outcome.status, outcome.err[: len(start)]) == (2, start)


def test_an_unknown_option_stops_only_the_files_that_would_have_it(project):
    write(project, "export default { overrides: [{ files: '*.ts', options: { semi: !tw } }] }")
    assert project.run("fmt", "a.js").status == 0
    assert project.run("fmt", "a.ts").status == 2
    assert project.run("fmt", "a.ts", "--no-semi").status == 0


def test_a_plugin_that_may_be_there_is_named(project):
    write(project, "export default { ...(tw && { plugins: ['a', require.resolve('b')] }) }")
    assert "plugins: a, b" in project.run("fmt", "a.js").err
