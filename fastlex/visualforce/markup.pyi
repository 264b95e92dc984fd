from fastlex.tree import Tree

def join_markup(page: Tree) -> Tree:
    """Parse the markup of a page, make it the page's `body`, and return its tree."""
