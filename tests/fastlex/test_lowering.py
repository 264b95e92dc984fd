from pathlib import Path

import pytest

import fastlex

lowering = pytest.importorskip("fastlex.lowering", reason="it is used to build, and not installed")
PACKAGE = Path(fastlex.__file__).parent


def lower(text):
    sources = {
        f"fastlex/{name}": (PACKAGE / name).read_text() for name in ("fields.py", "node.pyi")
    }
    staged = lowering.lower_project({**sources, "fmt/a.py": f"# compiled\n{text}"})
    return staged["fmt/a.pxd"], staged["fmt/a.pyx"]


def test_only_public_functions_are_declared():
    declarations, code = lower("def a(b: Node, c: bool = True) -> str: ...\ndef _d() -> None: ...")
    assert "cdef Text a(Node b, bint c=*) noexcept nogil" in declarations
    assert "_d" not in declarations
    assert "cdef void _d() noexcept nogil:" in code


def test_attributes_are_lowered_on_nodes_alone():
    _, code = lower("def f(node: Node, other: Other) -> int:\n    return node.start + other.start")
    assert "return node_start(node) + other.start" in code


def test_a_missing_annotation_stops_the_build():
    with pytest.raises(TypeError, match="annotation"):
        lower("def f(node): ...")
