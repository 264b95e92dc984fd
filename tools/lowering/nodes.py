"""Reads and writes the attributes of a node through the null-safe accessors of `node.pxd`."""

import ast

from tools.lowering import model
from tools.lowering.frames import Effect, Frame, Value, number
from tools.lowering.model import NODE_MODULE, Type

BUILT_IN_TYPES = {"int": model.INT, "Node": model.NODE, "Nodes": model.NODES, "Any": model.PRINTED}
WRITABLE = ("depth", "end", "field", "kind", "operator", "parent", "place", "printed", "start")


def attribute_type(frame: Frame, attribute: ast.Attribute) -> Type:
    name, vocabulary = attribute.attr, frame.vocabulary
    if name in vocabulary.fields:
        return model.NODES if name in vocabulary.lists else model.NODE
    if name in vocabulary.flags:
        language = vocabulary.flag_languages.get(name)
        if language and language != frame.module.project.language_of(frame.module.name):
            message = f"`{name}` is a flag of `{language}` alone. See fastlex/fields.py"
            raise frame.refuse(attribute, message)
        return model.BOOL
    if name == "child_nodes":
        raise frame.refuse(attribute, "`child_nodes` can only be looped over with `for`")
    if name not in vocabulary.built_in:
        raise frame.refuse(attribute, f"A node has no `{name}`. See fastlex/fields.py")
    return BUILT_IN_TYPES[vocabulary.built_in[name]]


def read_attribute(frame: Frame, node: Value, attribute: ast.Attribute) -> Value:
    name, type = attribute.attr, attribute_type(frame, attribute)
    fields, flags = frame.vocabulary.fields, frame.vocabulary.flags
    if name in fields:
        return frame.helper(NODE_MODULE, "node_child", [node, number(fields[name])], type)
    if name in flags:
        return frame.helper(NODE_MODULE, "node_flag", [node, number(flags[name])], type)
    return frame.helper(NODE_MODULE, f"node_{name}", [node], type)


def write_attribute(frame: Frame, node: Value, attribute: ast.Attribute, value: Value) -> Value:
    name = attribute.attr
    fields, flags = frame.vocabulary.fields, frame.vocabulary.flags
    if name in fields:
        function, arguments = "attach", [node, number(fields[name]), value]
    elif name in flags:
        function, arguments = "set_node_flag", [node, number(flags[name]), value]
    elif name in WRITABLE:
        function, arguments = f"set_node_{name}", [node, value]
    else:
        raise frame.refuse(attribute, f"A node's `{name}` cannot be assigned")
    return frame.helper(NODE_MODULE, function, arguments, model.NONE, Effect.WRITES)
