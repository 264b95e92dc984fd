"""Prints a whole TSRX module."""

from fastlex.tree import Tree
from fmt.js.document import print_tree as print_script
from fmt.style import Style


def print_tree(tree: Tree, style: Style) -> bytes:
    if b"</style" not in tree.source and b"</script" not in tree.source:
        return print_script(tree, style)
    from fmt.tsrx.embedded import print_embedded

    embedded_trees = print_embedded(tree, style)
    output = print_script(tree, style)
    del embedded_trees  # whose sources the layout was reading until now
    return output
