"""Require each run of imports to be sorted, as eslint-plugin-simple-import-sort does.

`groups` holds lists of regular expressions. An import goes to the one that matches most of its
module's name, and a blank line parts the lists. The name of a module that is imported for its
side effects has `\\u0000` before it, and that of an `import type` has it behind. Imports for side
effects keep their order. The names between braces are sorted too.

Bad:

```js
import { total } from "./cart";
import { useState, useEffect } from "react";
```

Fixed:

```js
import { useEffect, useState } from "react";

import { total } from "./cart";
```
"""

from fastlex.js.imports.runs import runs_in
from lint import Context, Node, Rule
from lint.options import ListOf, Pattern
from rules.imports.shared.simple_order import check_run, order_for
from rules.imports.shared.statements import MODULES

GROUPS = [[r"^\u0000"], ["^node:"], [r"^@?\w"], ["^"], [r"^\."]]

rule = Rule(
    "simple-import-sort/imports",
    since=3,
    group="imports",
    severity="off",
    options={"groups": ListOf(ListOf(Pattern()), GROUPS)},
)


@rule.on(*MODULES)
def check(context: Context, node: Node) -> None:
    order = order_for(tuple(map(tuple, context.options["groups"])))
    for run in runs_in(node.statements):
        check_run(context, run, order, "imports")
