"""Writes the JSON of a whole file, piece by piece."""

import json
from collections.abc import Iterator

from fastlex.tree import Tree
from fastlex.view import comments_between, root_of
from tagsmith.trees.objects import Objects
from tagsmith.trees.tsrx import TsrxObjects

DONE = object()


def json_of(tree: Tree) -> Iterator[str]:
    objects = TsrxObjects(tree) if tree.language == "js" else Objects(tree)
    comments = [
        objects.make("Line" if each.kind == "LineComment" else "Block", each, text=each.text)
        for each in comments_between(tree, 0, len(tree.source))
    ]
    errors = [
        {"rule": each.rule, "message": each.message, **objects.place(each.start, each.end)}
        for each in tree.problems
    ]
    root = objects.convert(root_of(tree))
    return _pieces({**root, "dialect": tree.dialect, "comments": comments, "errors": errors})


def _pieces(root: object) -> Iterator[str]:
    """Like `json.dumps`, with no recursion: a chain such as `a + b + c` can be of any depth.

    A callable stands for what it returns.
    """
    # For each open object or array: its closer, and its items, each with the text before it.
    stack: list[tuple[str, Iterator[tuple[str, object]]]] = [("", iter([("", root)]))]
    while stack:
        prefix, value = next(stack[-1][1], ("", DONE))
        if value is DONE:
            yield stack.pop()[0]
            continue
        value = value() if callable(value) else value
        if isinstance(value, dict):
            stack.append(("}", _separated((f'"{key}":', item) for key, item in value.items())))
            yield prefix + "{"
        elif isinstance(value, list):
            stack.append(("]", _separated(("", item) for item in value)))
            yield prefix + "["
        else:
            yield prefix + json.dumps(value)


def _separated(items: Iterator[tuple[str, object]]) -> Iterator[tuple[str, object]]:
    for index, (key, item) in enumerate(items):
        yield ("," + key if index else key), item
