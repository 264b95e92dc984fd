"""An unused import keeps its safe fix unless it may lead TypeScript to global declarations."""

import json

import pytest

AUGMENTS = "export const x = 1; declare global { interface Window { y: 1 } }"
PLAIN = "export declare const x: 1;"
PACKAGE = "node_modules/p"


def tsconfig(**settings):
    return {"tsconfig.json": json.dumps(settings)}


def package(**manifest):
    return {f"{PACKAGE}/package.json": json.dumps(manifest)}


def chain(folder, length):
    """Plain modules, of which each imports the next."""
    return {f"{folder}/b{n}.ts": f'export * from "./b{n + 1}";' for n in range(length)}


@pytest.mark.parametrize(
    ("module", "files", "stays"),
    [
        ("./b.js", {"src/b.ts": AUGMENTS}, True),
        ("./b", {"src/b.ts": PLAIN}, False),
        ("./missing", {}, False),
        ("./b0", chain("src", 30), False),
        ("./b0", chain("src", 50), True),
        ("p/b0", chain(PACKAGE, 50), False),
        ("./b", {"src/b/index.ts": 'export * from "../c";', "src/c.ts": AUGMENTS}, True),
        ("./b", {"src/b.ts": 'export * from "./c";', "src/c.ts": 'export * from "./b";'}, False),
        ("./b", {"src/b.ts": 'import "./c";', "src/c.d.ts": "declare const y: 1;"}, True),
        ("./b", {"src/b.ts": 'export {}; declare module "vue" {}'}, True),
        ("./b", {"src/b.ts": AUGMENTS, **tsconfig(compilerOptions={})}, False),
        ("./b", {"src/b.ts": AUGMENTS, **tsconfig(include=["./src/**/*"])}, False),
        ("./b", {"src/b.ts": AUGMENTS, **tsconfig(files=["src/a.ts"])}, True),
        ("./b", {"src/b.ts": AUGMENTS, **tsconfig(exclude=["**/b.ts"])}, True),
        ("../b", {"b.ts": AUGMENTS, **tsconfig(include=["src"])}, True),
        (
            "~/b",
            {"b.ts": AUGMENTS, **tsconfig(files=[], compilerOptions={"paths": {"~/*": ["./*"]}})},
            True,
        ),
        ("#b", {"b.ts": AUGMENTS, "package.json": '{"imports": {"#b": "./b.js"}}'}, True),
        ("p", {f"{PACKAGE}/index.d.ts": AUGMENTS, **tsconfig(compilerOptions={})}, True),
        ("p", {f"{PACKAGE}/index.d.ts": PLAIN}, False),
        ("p", {f"{PACKAGE}/t.d.ts": AUGMENTS, **package(types="t.d.ts")}, True),
        ("p", {f"{PACKAGE}/t.d.mts": AUGMENTS, **package(exports={"import": "./t.mjs"})}, True),
        (
            "p/q",
            {f"{PACKAGE}/t.d.ts": AUGMENTS, **package(exports={"./q": {"types": "./t.d.ts"}})},
            True,
        ),
        ("p", {"node_modules/@types/p/index.d.ts": AUGMENTS}, False),
        (
            "p",
            {
                "node_modules/@types/p/index.d.ts": AUGMENTS,
                **tsconfig(compilerOptions={"types": []}),
            },
            True,
        ),
    ],
)
def test_an_unused_import(project, module, files, stays):
    line = f'import {{ x }} from "{module}";\n'
    project.write({"src/a.ts": line + "export {};\n", **files})
    project.run("lint", "--fix", "src/a.ts")
    assert project.read("src/a.ts") == line * stays + "export {};\n"


def test_an_import_may_go_if_another_of_its_module_stays(project):
    kept = 'export { x as y } from "./b";\n'
    project.write({"a.ts": 'import { x } from "./b";\n' + kept, "b.ts": AUGMENTS})
    project.run("lint", "--fix", "a.ts")
    assert project.read("a.ts") == kept


def test_a_declaration_file_is_not_given_an_empty_export(project):
    source = 'import { x } from "./b";\nexport declare const y: 1;\n'
    alone = 'import { x } from "./b";\ndeclare const y: 1;\n'
    project.write({"a.d.ts": source, "c.d.ts": alone})
    project.run("lint", "--fix", ".")
    assert (project.read("a.d.ts"), project.read("c.d.ts")) == (
        "export declare const y: 1;\n",
        alone,
    )
