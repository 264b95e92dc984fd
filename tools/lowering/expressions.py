"""Finds the type of each expression, and writes the Cython that has the same value."""

import ast
from functools import reduce

from tools.lowering import model, nodes, operators
from tools.lowering.arguments import match_arguments
from tools.lowering.frames import Effect, Frame, Value, combined, number
from tools.lowering.model import (
    BOOL,
    DOC,
    DOC_MODULE,
    INT,
    NODE,
    NODE_MODULE,
    NODES,
    Form,
    Function,
    Parameter,
    Type,
    Variable,
)

SHORT_LISTS = range(2, 7)  # each of these lengths has a function of its own


class Expressions(Frame):
    def lower(self, node: ast.expr, wanted: Type | None = None) -> Value:
        """Lower an expression.

        `wanted` tells a list that may grow from a concatenation, and a text from a document.
        """
        if (constant := self.constant(node)) is not None:
            return self.literal(node, constant)
        match node:
            case ast.Constant(None):
                return Value("NULL", model.NONE)
            case ast.Name():
                return self._name(node)
            case ast.Attribute(owner):
                return self.attribute_of(self.lower(owner), node)
            case ast.Subscript(items, index):
                return self._item(self.lower(items), index)
            case ast.List(items):
                return self._list(items, wanted)
            case ast.Call():
                return self._call(node)
            case ast.UnaryOp(ast.Not(), operand):
                test = self.condition(operand)
                return Value(f"(not {test.code})", BOOL, test.effect)
            case ast.UnaryOp(sign, operand):
                value = operators.as_number(self, node, self.lower(operand))
                return value._replace(code=f"({operators.SIGNS[type(sign)]}{value.code})")
            case ast.BinOp(left, _, right):
                return operators.arithmetic(self, node, self.lower(left), self.lower(right))
            case ast.Compare():
                return self._comparison(node)
            case ast.BoolOp():
                return self._first_that_decides(node, wanted)
            case ast.IfExp():
                return self._conditional(node, wanted)
        raise self.refuse(node, f"`{ast.unparse(node)}` is outside the compiled subset")

    def typed(self, node: ast.expr, wanted: Type) -> Value:
        return self.converted(node, self.lower(node, wanted), wanted)

    def converted(self, place: ast.AST, value: Value, wanted: Type) -> Value:
        if not model.accepts(wanted, value.type):
            raise self.refuse(place, f"This needs `{wanted.name}`, not `{value.type.name}`")
        if wanted is DOC and value.text is not None:
            return Value(self.namespace.document_for(value.text), DOC)
        return operators.as_number(self, place, value) if wanted is INT else value

    def condition(self, node: ast.expr) -> Value:
        """Lower an expression of which only truth counts, so `and` and `or` may join any types."""
        match node:
            case ast.BoolOp(sign, operands):
                return _joined(sign, [self.condition(operand) for operand in operands], BOOL)
            case ast.IfExp(test, one, other):
                return _chosen(self.condition(test), self._bool(one), self._bool(other), BOOL)
        return operators.truth(self, node, self.lower(node))

    def attribute_of(self, owner: Value, node: ast.Attribute) -> Value:
        if owner.type is NODE:
            return nodes.read_attribute(self, owner, node)
        type = owner.type.attribute(node.attr)
        if not type or type.form is Form.OBJECT:
            raise self.refuse(node, f"`{owner.type.name}` has no C field `{node.attr}`")
        is_fixed = Form.EXTENSION is type.form or Form.STRUCT is owner.type.form
        effect = Effect.NONE if is_fixed else Effect.READS
        return combined(f"{owner.code}.{node.attr}", type, [owner], effect)

    def _bool(self, node: ast.expr) -> Value:
        test = self.condition(node)
        return Value(f"(not not {test.code})", BOOL, test.effect)

    def _name(self, node: ast.Name) -> Value:
        if node.id in self.locals:
            if node.id not in self.assigned:
                raise self.refuse(node, f"`{node.id}` may have no value here")
            return Value(self.local_name(node.id), self.types[node.id])
        match self.resolve(node.id):
            case Variable(_, type) as variable if type.form is not Form.OBJECT:
                return self._variable(variable)
            case Function(is_python=False) as function:
                pointer = Type("a function", Form.FUNCTION, "", signature=function)
                return Value(self.namespace.name_of(function.symbol), pointer)
        raise self.refuse(node, f"`{node.id}` is not a value that C can use")

    def _variable(self, variable: Variable) -> Value:
        code = self.namespace.name_of(variable.symbol)
        return Value(f"(<int>{code})" if variable.type is INT else code, variable.type)

    def _item(self, items: Value, index: ast.expr) -> Value:
        if items.type.item:
            return self.helper(
                DOC_MODULE, "nth_doc", [items, self.typed(index, INT)], items.type.item
            )
        if items.type is NODES:
            return self.helper(NODE_MODULE, "nth_node", [items, self.typed(index, INT)], NODE)
        raise self.refuse(index, f"`{items.type.name}` cannot be indexed")

    def _list(self, items: list[ast.expr], wanted: Type | None) -> Value:
        item_type = (wanted and wanted.item) or DOC
        arguments = [number(len(items)), *(self.typed(item, item_type) for item in items)]
        if wanted and wanted.item:
            return self.helper(DOC_MODULE, "new_list", arguments, wanted, Effect.NONE)
        if len(items) in SHORT_LISTS:
            return self.helper(DOC_MODULE, f"concat_{len(items)}", arguments[1:], DOC, Effect.NONE)
        return self.helper(DOC_MODULE, "concat", arguments, DOC, Effect.NONE)

    def _comparison(self, node: ast.Compare) -> Value:
        left, tests = self.lower(node.left), []
        for index, (sign, operand) in enumerate(zip(node.ops, node.comparators, strict=True), 1):
            if isinstance(sign, ast.In | ast.NotIn):
                return self._membership(node, left, operand)
            right = following = self.lower(operand)
            if index < len(node.ops):
                right, name = self.pinned(right)
                following = Value(name, right.type)
            tests.append(operators.compare(self, node, sign, left, right))
            left = following
        return _joined(ast.And(), tests, BOOL)

    def _membership(self, node: ast.Compare, item: Value, options: ast.expr) -> Value:
        if len(node.ops) > 1 or not isinstance(options, ast.Tuple) or not options.elts:
            raise self.refuse(node, "`in` needs a tuple that is written out: `x in (A, B)`")
        values = [self.lower(option) for option in options.elts]
        if any(value.effect is Effect.WRITES for value in values):
            raise self.refuse(node, "The tuple after `in` may hold no call")
        stored, name = self.pinned(item)
        sides = [stored, *[Value(name, item.type)] * (len(values) - 1)]
        pairs = zip(sides, values, strict=True)
        test = _joined(ast.Or(), [operators.compare(self, node, ast.Eq(), *p) for p in pairs], BOOL)
        return test if isinstance(node.ops[0], ast.In) else test._replace(code=f"(not {test.code})")

    def _shared_type(self, node: ast.expr, values: list[Value]) -> Type:
        shared: Type | None = values[0].type
        for value in values:
            shared = shared and model.common_type(shared, value.type)
        if not shared or shared.form in (Form.EXTENSION, Form.NOTHING):
            names = " and ".join(dict.fromkeys(f"`{value.type.name}`" for value in values))
            raise self.refuse(node, f"This cannot choose between {names}")
        return shared

    def _first_that_decides(self, node: ast.BoolOp, wanted: Type | None) -> Value:
        """Lower `a or b` as a value, which is one of its operands and not always a truth value."""
        values = [self.lower(operand, wanted) for operand in node.values]
        shared = self._shared_type(node, values)
        values = [self.converted(node, value, shared) for value in values]
        if shared.form in (Form.NUMBER, Form.POINTER):
            return _joined(node.op, values, shared)

        def prepend(rest: Value, value: Value) -> Value:
            stored, name = self.pinned(value)
            test, kept = operators.truth(self, node, stored), Value(name, value.type)
            one, other = (kept, rest) if isinstance(node.op, ast.Or) else (rest, kept)
            return _chosen(test, one, other, shared)

        return reduce(prepend, reversed(values))

    def _conditional(self, node: ast.IfExp, wanted: Type | None) -> Value:
        values = [self.lower(node.body, wanted), self.lower(node.orelse, wanted)]
        shared = self._shared_type(node, values)
        shared = DOC if wanted is DOC and shared is model.STR else shared
        one, other = (self.converted(node, value, shared) for value in values)
        return _chosen(self.condition(node.test), one, other, shared)

    def _call(self, node: ast.Call) -> Value:
        match node.func:
            case ast.Name(name) if name in self.locals:
                pointer = self.lower(node.func)
                return self._invoke(node, pointer.code, pointer.type.signature)
            case ast.Name(name):
                return self._call_by_name(node, name)
            case ast.Attribute(owner, "append") if len(node.args) == 1 and not node.keywords:
                if appended := self._append(owner, node.args[0]):
                    return appended
        if not isinstance(node.func, ast.Attribute):
            return self._invoke(node, "", None)
        receiver = self.lower(node.func.value)
        code = f"{receiver.code}.{node.func.attr}"
        return self._invoke(node, code, receiver.type.method(node.func.attr))

    def _call_by_name(self, node: ast.Call, name: str) -> Value:
        match self.resolve(name):
            case Function(symbol) as function:
                return self._invoke(node, self.namespace.name_of(symbol), function)
            case Type(form=Form.STRUCT, c_name=model.Symbol() as symbol) as struct:
                fields = [Parameter(*field) for field in struct.attributes.items()]
                constructor = Function(symbol, fields, struct)
                return self._invoke(node, self.namespace.name_of(symbol), constructor)
            case None if not node.keywords and (value := self._built_in(name, node.args)):
                return value
        return self._invoke(node, name, None)

    def _built_in(self, name: str, arguments: list[ast.expr]) -> Value | None:
        match name, arguments:
            case "bool", [value]:
                return self._bool(value)
            case "int", [value]:
                return self.typed(value, INT)
            case "abs", [value]:
                stored, kept = self.pinned(self.typed(value, INT))
                return stored._replace(code=f"(-{kept} if {stored.code} < 0 else {kept})")
            case "min" | "max", [_, _, *_]:
                return self.call(
                    name, [self.typed(each, INT) for each in arguments], INT, Effect.NONE
                )
            case "len", [value]:
                items = self.lower(value)
                if items.type.item:
                    return self.helper(DOC_MODULE, "count_docs", [items], INT)
                if items.type is NODES:
                    return self.helper(NODE_MODULE, "count_nodes", [items], INT)
        return None

    def _append(self, owner: ast.expr, item: ast.expr) -> Value | None:
        items = self.lower(owner)
        if items.type.item:
            arguments = [items, self.typed(item, items.type.item)]
            return self.helper(DOC_MODULE, "append_doc", arguments, model.NONE, Effect.WRITES)
        if items.type is NODES and isinstance(owner, ast.Attribute):
            parent = self.lower(owner.value)
            return nodes.write_attribute(self, parent, owner, self.typed(item, NODE))
        return None

    def _invoke(self, node: ast.Call, code: str, function: Function | None) -> Value:
        if not function or function.is_python or function.result.form is Form.OBJECT:
            raise self.refuse(node, f"Compiled code cannot make the call `{ast.unparse(node)}`")
        arguments = [
            self._variable(given) if isinstance(given, Variable) else self.typed(given, wanted.type)
            for wanted, given in match_arguments(self, node, function)
        ]
        effect = Effect.READS if function.symbol.module == DOC_MODULE else Effect.WRITES
        return self.call(code, arguments, function.result, effect)


def _joined(sign: ast.boolop, values: list[Value], type: Type) -> Value:
    word = " or " if isinstance(sign, ast.Or) else " and "
    return combined(f"({word.join(value.code for value in values)})", type, values)


def _chosen(test: Value, one: Value, other: Value, type: Type) -> Value:
    return combined(f"({one.code} if {test.code} else {other.code})", type, [test, one, other])
