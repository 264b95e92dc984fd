"""The attributes of a node, read from their declarations."""

import ast

from tools.lowering.lines import Refusal

FIELDS_PATH = "fastlex/fields.py"
NODE_PATH = "fastlex/node.pyi"
FLAG_BITS = 64


def _annotations(source: str, class_name: str) -> dict[str, str]:
    return {
        ast.unparse(statement.target): ast.unparse(statement.annotation)
        for definition in ast.parse(source).body
        if isinstance(definition, ast.ClassDef) and definition.name == class_name
        for statement in definition.body
        if isinstance(statement, ast.AnnAssign)
    }


class Vocabulary:
    """Numbers fields from one and flag bits from zero."""

    def __init__(self, sources: dict[str, str]) -> None:
        fields = _annotations(sources[FIELDS_PATH], "Fields")
        self.meaningful_flags = list(_annotations(sources[FIELDS_PATH], "Flags"))
        flags = [*self.meaningful_flags, *_annotations(sources[FIELDS_PATH], "Notes")]
        if len(flags) > FLAG_BITS:
            raise Refusal(FIELDS_PATH, 1, f"A node has room for {FLAG_BITS} flags")
        self.fields = {name: number for number, name in enumerate(fields, start=1)}
        self.lists = [name for name, amount in fields.items() if amount == "Many"]
        self.flags = {name: bit for bit, name in enumerate(flags)}
        self.built_in = _annotations(sources[NODE_PATH], "Node")
