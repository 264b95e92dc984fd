# compiled
"""What every part of the safety check of HTML shares."""

from fastlex.tree import Tree
from fmt.html.whitespace import Rendering


class Comparison(Rendering):
    after: Tree
    rendering_after: Rendering
    place: int  # in the first tree, of what is being compared

    def __init__(self, before: Tree, after: Tree) -> None:
        Rendering.__init__(self, before)
        self.after = after
        self.rendering_after = Rendering(after)
