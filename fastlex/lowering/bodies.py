"""Rewrites the body of one function so that Cython can compile it without any Python object."""

import ast

from fastlex.lowering.vocabulary import Vocabulary

DOC_LIST = "list[Doc]"
NODE_TYPES = ("Node", "Nodes")


def _code(text: str) -> ast.expr:
    """Cython that `ast.unparse` will print as it stands."""
    return ast.Name(text)


def _call(function: str, *arguments: ast.expr | int) -> ast.expr:
    values = [ast.Constant(value) if isinstance(value, int) else value for value in arguments]
    return ast.Call(_code(function), values, [])


def _statement(expression: ast.expr) -> ast.stmt:
    return ast.Expr(expression)


def _assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([_code(name)], value, lineno=0)


def _evident_type(value: ast.expr) -> str | None:
    """The types that Cython would mistake for Python objects. It infers the rest."""
    match value:
        case (
            ast.Compare()
            | ast.UnaryOp(ast.Not())
            | ast.Constant(bool())
            | ast.Call(ast.Name("bool"))
        ):
            return "bool"
        case ast.BinOp() | ast.UnaryOp() | ast.Constant(int()) | ast.Call(ast.Name("min" | "max")):
            return "int"
        case ast.Attribute(ast.Name(enumeration)) if enumeration[0].isupper():
            return "int"
        case ast.Constant(str()) | ast.List():
            return "str"
        case ast.BoolOp(_, options):
            return next(filter(None, map(_evident_type, options)), None)
        case ast.IfExp(_, one, other):
            return _evident_type(one) or _evident_type(other)
    return None


class BodyLowering(ast.NodeTransformer):
    """`types` holds the annotation of each parameter, and gains those of annotated locals."""

    def __init__(self, vocabulary: Vocabulary, types: dict[str, str]) -> None:
        self.vocabulary = vocabulary
        self.types = types
        self.loop_count = 0

    def lower(self, expression: ast.expr) -> ast.expr:
        lowered: ast.expr = self.visit(expression)
        return lowered

    def _is_doc_list(self, expression: ast.expr) -> bool:
        return isinstance(expression, ast.Name) and self.types.get(expression.id) == DOC_LIST

    def _is_node_attribute(self, attribute: ast.Attribute) -> bool:
        owner = attribute.value
        if isinstance(owner, ast.Name) and (
            owner.id[0].isupper() or self.types.get(owner.id, "Node") not in NODE_TYPES
        ):
            return False
        return attribute.attr in self.vocabulary

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if isinstance(node.value, str):
            return _code(f"(<Text>{node.value.encode()!r})")
        return node

    def visit_List(self, node: ast.List) -> ast.expr:
        return _call("concat", len(node.elts), *map(self.lower, node.elts))

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        fields, flags = self.vocabulary.fields, self.vocabulary.flags
        if ast.unparse(node.value) == "Field":
            return ast.Constant(fields[node.attr])
        if not self._is_node_attribute(node):
            return ast.Attribute(self.lower(node.value), node.attr)
        owner = self.lower(node.value)
        if node.attr in fields:
            return _call("node_child", owner, fields[node.attr])
        if node.attr in flags:
            return _call("node_flag", owner, flags[node.attr])
        return _call(f"node_{node.attr}", owner)

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        function = "nth_doc" if self._is_doc_list(node.value) else "nth_node"
        return _call(function, self.lower(node.value), self.lower(node.slice))

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(ast.Name("ord"), [ast.Constant(str(character))]):
                return ast.Constant(ord(character))
            case ast.Call(ast.Name("bool"), [value]):
                return ast.UnaryOp(ast.Not(), ast.UnaryOp(ast.Not(), self.lower(value)))
            case ast.Call(ast.Name("len"), [items]):
                function = "count_docs" if self._is_doc_list(items) else "count_nodes"
                return _call(function, self.lower(items))
            case ast.Call(ast.Attribute(parts, "append"), [item]) if self._is_doc_list(parts):
                return _call("append_doc", parts, self.lower(item))
            case ast.Call(ast.Attribute(ast.Attribute(owner, field), "append"), [item]):
                number = self.vocabulary.fields[field]
                return _call("attach", self.lower(owner), number, self.lower(item))
        return self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> ast.stmt:
        target, *others = node.targets
        if others:
            return ast.Assign(node.targets, self.lower(node.value), lineno=0)
        if isinstance(target, ast.Name) and (evident := _evident_type(node.value)):
            self.types.setdefault(target.id, evident)
        if self._is_doc_list(target) and isinstance(node.value, ast.List):
            items = map(self.lower, node.value.elts)
            return _assign(ast.unparse(target), _call("new_list", len(node.value.elts), *items))
        value = self.lower(node.value)
        if not (isinstance(target, ast.Attribute) and self._is_node_attribute(target)):
            return ast.Assign([self.lower(target)], value, lineno=0)
        owner, name = self.lower(target.value), target.attr
        if name in self.vocabulary.fields:
            return _statement(_call("attach", owner, self.vocabulary.fields[name], value))
        if name in self.vocabulary.flags:
            return _statement(_call("set_node_flag", owner, self.vocabulary.flags[name], value))
        return _statement(_call(f"set_node_{name}", owner, value))

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.stmt:
        self.types[ast.unparse(node.target)] = ast.unparse(node.annotation)
        if node.value is None:
            return ast.Pass()
        return self.visit_Assign(ast.Assign([node.target], node.value, lineno=0))

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST | list[ast.stmt]:
        if self._is_doc_list(node.target) and isinstance(node.value, ast.List):
            items = map(self.lower, node.value.elts)
            return [_statement(_call("append_doc", node.target, item)) for item in items]
        return self.generic_visit(node)

    def visit_For(self, node: ast.For) -> ast.AST | list[ast.stmt]:
        """A loop over nodes follows their links; the body may detach the node that it is given."""
        items = node.iter
        if isinstance(items, ast.Call) and ast.unparse(items.func) == "range":
            return self.generic_visit(node)
        step = "node_next"
        if isinstance(items, ast.Attribute) and items.attr == "child_nodes":
            items, step = ast.Attribute(items.value, "first_child"), "node_next_sibling"
        self.loop_count += 1
        upcoming = f"upcoming_{self.loop_count}"
        self.types[upcoming] = "Node"
        self.generic_visit(loop := ast.While(_code(upcoming), node.body, node.orelse))
        loop.body[:0] = [
            _assign(ast.unparse(node.target), _code(upcoming)),
            _assign(upcoming, _call(step, _code(upcoming))),
        ]
        return [_assign(upcoming, self.lower(items)), loop]
