from fastlex.node import Node

def learn_names() -> None:
    """Fill the table, unless that has been done. Other scripts never need it."""

def traits_of(name: Node) -> int:
    """For compiled modules alone. The bits of `Trait` for a tag's name, whose case matters."""
