"""Lowers the statements of a function, and checks that each local has a value where it is read."""

import ast

from tools.lowering import model, nodes, operators
from tools.lowering.expressions import Expressions
from tools.lowering.frames import Effect, Value, number
from tools.lowering.lines import Line, block
from tools.lowering.model import DOC, DOC_LIST, DOC_MODULE, INT, NODE, NODE_MODULE, Form, Type

TRACE = model.Variable(model.Symbol("fastlex.entry", "trace", in_c=False), model.OBJECT)
TRACERS = {
    model.BOOL: ("fastlex.tracing", "trace_bool"),
    INT: ("fastlex.tracing", "trace_int"),
    model.STR: ("fastlex.tracing", "trace_text"),
    NODE: ("fastlex.tracing", "trace_node"),
    DOC: ("fmt.layout.inspection", "trace_doc"),
}


class Statements(Expressions):
    result: Type = model.NONE
    is_reachable = True
    _breaks: list[set[str]]  # what was assigned at each `break` of the innermost loop

    def body(self, statements: list[ast.stmt]) -> list[Line]:
        return [line for statement in statements for line in self._statement(statement)]

    def _statement(self, node: ast.stmt) -> list[Line]:
        match node:
            case ast.If():
                return self._if(node, "if")
            case ast.While(test, _, []):
                return self._loop(node, f"while {self.condition(test).code}", [])
            case ast.For(ast.Name(variable), items, _, []):
                return self._for(node, variable, items)
        return [self.line(node, code) for code in self._simple(node)]

    def _simple(self, node: ast.stmt) -> list[str]:
        match node:
            case ast.Pass():
                return ["pass"]
            case ast.Expr(ast.Call(ast.Name(name), values)) if self.resolve(name) == TRACE:
                return [self._trace(value) for value in values]
            case ast.Expr(ast.Call() as call):
                return [self.lower(call).code]
            case ast.Assign(targets, value):
                return self._assignment(targets, value)
            case ast.AnnAssign(ast.Name(name) as target, annotation, value):
                self._declare(node, name, self.module.type_of(annotation))
                return self._assignment([target], value) if value else []
            case ast.AugAssign():
                return self._update(node)
            case ast.Return(value):
                returned = self._returned(node, value)
                self.is_reachable = False
                return returned
            case ast.Break() | ast.Continue():
                if isinstance(node, ast.Break):
                    self._breaks.append(set(self.assigned))
                self.is_reachable = False
                return [ast.unparse(node)]
            case ast.Assert() | ast.Raise() | ast.Try():
                raise self.refuse(node, "Compiled code has no exceptions, and so no `assert`")
        first_line = ast.unparse(node).partition("\n")[0]
        raise self.refuse(node, f"`{first_line}` is outside the compiled subset")

    def _returned(self, node: ast.stmt, value: ast.expr | None) -> list[str]:
        returned = self.typed(value or ast.copy_location(ast.Constant(None), node), self.result)
        if self.result is not model.NONE:
            return [f"return {returned.code}"]
        return [returned.code, "return"] if isinstance(value, ast.Call) else ["return"]

    def _trace(self, node: ast.expr) -> str:
        value = self.lower(node)
        type = next((each for each in value.type.lineage() if each in TRACERS), None)
        if not type:
            raise self.refuse(node, f"`trace` cannot show `{value.type.name}`")
        label = self.literal(node, f"{self.module.path}:{node.lineno}: {ast.unparse(node)}")
        return self.helper(*TRACERS[type], [label, value], model.NONE).code

    # Assignments

    def _declare(self, place: ast.AST, name: str, type: Type) -> None:
        if type.form in (Form.OBJECT, Form.EXTENSION, Form.NOTHING) or not type.c_name:
            raise self.refuse(place, f"A local cannot hold `{type.name}`")
        if self.types.setdefault(name, type) is not type:
            raise self.refuse(place, f"`{name}` is `{self.types[name].name}` already")

    def _stored(self, value: Value) -> tuple[str, Value]:
        name = self.temporary(value.type)
        return f"{name} = {value.code}", Value(name, value.type)

    def _assignment(self, targets: list[ast.expr], source: ast.expr) -> list[str]:
        """Lower an assignment.

        Python evaluates all of the right side first, and then each target from the left.
        """
        match targets, source:
            case [ast.Tuple(names)], ast.Tuple(sources) if len(names) == len(sources):
                pairs = zip(sources, map(self._target_type, names), strict=True)
                steps, values = zip(*(self._stored(self.lower(*p)) for p in pairs), strict=True)
                return [*steps, *map(self._store, names, values)]
        value = self.lower(source, self._target_type(targets[0]))
        owner = getattr(targets[0], "value", None)
        if len(targets) == 1 and (not owner or isinstance(owner, ast.Name)):
            return [self._store(targets[0], value)]
        step, value = self._stored(value)
        return [step, *(self._store(target, value) for target in targets)]

    def _target_type(self, target: ast.expr) -> Type | None:
        if isinstance(target, ast.Attribute):
            return self.lower(target).type
        return self.types.get(target.id) if isinstance(target, ast.Name) else None

    def _store(self, target: ast.expr, value: Value) -> str:
        match target:
            case ast.Name(name):
                self._declare(target, name, self.types.get(name, value.type))
                self.assigned.add(name)
                converted = self.converted(target, value, self.types[name])
                return f"{self.local_name(name)} = {converted.code}"
            case ast.Attribute(owner):
                return self._store_attribute(self.lower(owner), target, value)
        raise self.refuse(target, "Only a name or an attribute can be assigned")

    def _store_attribute(self, owner: Value, target: ast.Attribute, value: Value) -> str:
        place = self.attribute_of(owner, target)
        if owner.type.form is Form.STRUCT or place.type is model.NODES is not value.type:
            raise self.refuse(target, f"`{ast.unparse(target)}` cannot be assigned")
        value = self.converted(target, value, place.type)
        if owner.type is NODE:
            return nodes.write_attribute(self, owner, target, value).code
        return f"{place.code} = {value.code}"

    def _update(self, node: ast.AugAssign) -> list[str]:
        target, steps = node.target, []
        if isinstance(target, ast.Attribute):
            owner = self.lower(target.value)
            if owner.effect and owner.type.form is not Form.EXTENSION:
                step, owner = self._stored(owner)
                steps.append(step)
            current = self.attribute_of(owner, target)
        else:
            current = self.lower(target)
        if current.type.item and isinstance(node.op, ast.Add):
            return steps + self._extension(current, node)
        operation = ast.copy_location(ast.BinOp(target, node.op, node.value), node)
        value = operators.arithmetic(self, operation, current, self.lower(node.value))
        if isinstance(target, ast.Attribute):
            return [*steps, self._store_attribute(owner, target, value)]
        return [self._store(target, value)]

    def _extension(self, parts: Value, node: ast.AugAssign) -> list[str]:
        """Lower `parts += [a, b]` to an append of each item, unless one looks at the list."""
        function, added = "extend_docs", [(node.value, parts.type)]
        name = ast.unparse(node.target)
        if isinstance(node.value, ast.List) and name not in ast.unparse(node.value):
            function, added = "append_doc", [
                (item, parts.type.item or DOC) for item in node.value.elts
            ]
        return [
            self.helper(DOC_MODULE, function, [parts, self.typed(*item)], model.NONE).code
            for item in added
        ]

    # Control flow

    def _if(self, node: ast.If, keyword: str) -> list[Line]:
        header = self.line(node, f"{keyword} {self.condition(node.test).code}")
        before, was_reachable = set(self.assigned), self.is_reachable
        lines = block(header, self.body(node.body))
        after_body, body_completes = self.assigned, self.is_reachable
        self.assigned, self.is_reachable = before, was_reachable
        match node.orelse:
            case [ast.If() as branch]:
                lines += self._if(branch, "elif")
            case [first, *_]:
                lines += block(self.line(first, "else"), self.body(node.orelse))
        if body_completes:
            self.assigned = self.assigned & after_body if self.is_reachable else after_body
            self.is_reachable = True
        return lines

    def _loop(self, node: ast.For | ast.While, header: str, steps: list[str]) -> list[Line]:
        """Lower a loop under this header. `steps` are the statements that start each round."""
        before, was_reachable = set(self.assigned), self.is_reachable
        outer_breaks, self._breaks = getattr(self, "_breaks", []), []
        if isinstance(node, ast.For):
            self.assigned.add(ast.unparse(node.target))
        body = [*(self.line(node, step) for step in steps), *self.body(node.body)]
        self.assigned, self.is_reachable = before, was_reachable
        if isinstance(node, ast.While) and self.constant(node.test):
            self.is_reachable = bool(self._breaks)
            self.assigned = set.intersection(*self._breaks) if self._breaks else before
        self._breaks = outer_breaks
        return block(self.line(node, header), body)

    def _for(self, node: ast.For, variable: str, source: ast.expr) -> list[Line]:
        match source:
            case ast.Call(ast.Name("range"), bounds, []) if 1 <= len(bounds) <= 3:
                if bounds[2:] and not self.constant(bounds[2]):
                    raise self.refuse(node, "The step of a `range` must be a constant")
                self._declare(node, variable, INT)
                numbers = self.in_order([self.typed(bound, INT) for bound in bounds])
                header = f"for {self.local_name(variable)} in range({', '.join(numbers)})"
                return self._loop(node, header, [])
            case ast.Attribute(parent, "child_nodes"):
                first = ast.copy_location(ast.Attribute(parent, "first_child"), source)
                return self._for_nodes(node, variable, self.lower(first), "node_next_sibling")
        items = self.lower(source, DOC_LIST)
        if items.type is model.NODES:
            return self._for_nodes(node, variable, items, "node_next")
        if items.type.item:
            return self._for_docs(node, variable, items, items.type.item)
        raise self.refuse(node, f"`for` cannot loop over `{items.type.name}`")

    def _for_nodes(self, node: ast.For, variable: str, first: Value, link: str) -> list[Line]:
        """Lower a loop over nodes.

        The next link is read ahead, so the body may detach the node that it is given.
        """
        self._declare(node, variable, NODE)
        start, upcoming = self._stored(first)
        following = self.helper(NODE_MODULE, link, [upcoming], NODE)
        steps = [f"{self.local_name(variable)} = {upcoming.code}"]
        steps.append(f"{upcoming.code} = {following.code}")
        return [self.line(node, start), *self._loop(node, f"while {upcoming.code}", steps)]

    def _for_docs(self, node: ast.For, variable: str, items: Value, type: Type) -> list[Line]:
        self._declare(node, variable, type)
        (keep, items), (start, index) = self._stored(items), self._stored(number(0))
        count = self.helper(DOC_MODULE, "count_docs", [items], INT, Effect.NONE)
        item = self.helper(DOC_MODULE, "nth_doc", [items, index], DOC, Effect.NONE)
        steps = [f"{self.local_name(variable)} = {item.code}", f"{index.code} += 1"]
        loop = self._loop(node, f"while {index.code} < {count.code}", steps)
        return [self.line(node, keep), self.line(node, start), *loop]
