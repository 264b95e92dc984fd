"""What `tsconfig.json` changes about findings and fixes."""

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
