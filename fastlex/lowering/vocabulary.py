"""The attributes of a node, read from their declarations."""

import ast

FLAG_BITS = 64


def _annotated_names(source: str, class_name: str) -> list[str]:
    return [
        ast.unparse(statement.target)
        for definition in ast.parse(source).body
        if isinstance(definition, ast.ClassDef) and definition.name == class_name
        for statement in definition.body
        if isinstance(statement, ast.AnnAssign)
    ]


class Vocabulary:
    """Numbers fields from one and flag bits from zero, as `fastlex.view` does."""

    def __init__(self, fields_source: str, node_source: str) -> None:
        fields = _annotated_names(fields_source, "Fields")
        self.meaningful_flags = _annotated_names(fields_source, "Flags")
        flags = self.meaningful_flags + _annotated_names(fields_source, "Notes")
        if len(flags) > FLAG_BITS:
            raise ValueError(f"A node has room for {FLAG_BITS} flags, not {len(flags)}")
        self.fields = {name: number for number, name in enumerate(fields, start=1)}
        self.flags = {name: bit for bit, name in enumerate(flags)}
        self.built_in = set(_annotated_names(node_source, "Node"))

    def __contains__(self, name: str) -> bool:
        return name in self.fields or name in self.flags or name in self.built_in

    def declarations(self) -> str:
        """What hand-written Cython needs to know of all this."""
        return f"cdef enum:\n    MEANINGFUL_FLAG_COUNT = {len(self.meaningful_flags)}\n"
