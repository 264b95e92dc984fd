"""For compiled modules alone. Each takes `HTMLName` nodes, and ignores their letter case."""

from fastlex.node import Node

def element_traits(name: Node) -> int:
    """The bits of `Trait` for a standard element, or else zero."""

def unprefixed_traits(name: Node) -> int:
    """The `element_traits` of what follows the colon in a name, if it has one."""

def component_traits(name: Node) -> int:
    """The bits of `Trait` that a dialect has recorded for a component, or else zero."""

def ending_between(open_name: Node, new_name: Node) -> int:
    """The `Ending` of an open element by the opening tag of a new one."""

def is_standard_attribute(element_name: Node, name: Node) -> bool: ...
def is_event_handler(name: Node) -> bool: ...
def is_named(name: Node, lowercase: str) -> bool: ...
def same_name(one: Node, other: Node) -> bool: ...
