"""The sorter of imports, and its check. Subclasses say which runs there are, and in what order."""

from collections import Counter
from collections.abc import Iterator

from fastlex.js.imports.comments import comments_ending_line, is_about_next_line
from fastlex.js.imports.runs import code_end
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, comments_between, root_of
from fmt.sorting.step import Replacement, Sorter


class ImportSorter(Sorter):
    subject = "imports"

    def edits(self, tree: Tree) -> list[Replacement]:
        root = root_of(tree)
        is_module = tree.language == "js" and root.kind == "Program"
        return self.edits_among(root.statements) if is_module else []

    def edits_among(self, statements: list[SyntaxNode]) -> list[Replacement]:
        """The edits for the statements of a module."""
        raise NotImplementedError

    def inventory(self, tree: Tree) -> object:
        """The comments, and of each module the other statements and what is imported."""
        comments = Counter(each.text for each in comments_between(tree, 0, len(tree.source)))
        return comments, _contents(root_of(tree).statements)


def _contents(statements: list[SyntaxNode]) -> object:
    imported: Counter[object] = Counter()
    others: list[object] = []
    for statement in statements:
        if statement.kind == "ImportDeclaration":
            imported.update(_bindings(statement))
            imported.update((statement.source.text[1:-1], each) for each in _directives(statement))
        elif statement.kind == "TSModuleDeclaration" and (inner := statement.body.statements):
            others.append((statement.id.text, _contents(inner)))
        elif statement.kind != "EmptyStatement":
            others.append(statement.tree.source[statement.start : code_end(statement)])
    return imported, others


def _bindings(declaration: SyntaxNode) -> Iterator[object]:
    attributes = [each.text for each in declaration.options.tokens if each.text != ","]
    module = (declaration.source.text[1:-1], declaration.operator, *attributes)
    if not declaration.specifiers:
        yield module, declaration.type_only, declaration.has_braces
    for each in declaration.specifiers:
        is_type = declaration.type_only or each.type_only
        yield module, is_type, each.kind, each.imported.text, each.local.text


def _directives(declaration: SyntaxNode) -> list[str]:
    """The comments above and beside an import by which it is exempt from some check."""
    tree, previous = declaration.tree, declaration.first_token.previous
    above = comments_between(tree, previous.end if previous else 0, declaration.start)[-1:]
    is_close = above and tree.source.count(b"\n", above[0].end, declaration.start) == 1
    following = declaration.last_token.next
    limit = following.start if following else len(tree.source)
    beside = comments_ending_line(tree, code_end(declaration), limit)
    return [
        *(each.text for each in above if is_close and is_about_next_line(each)),
        *(each.text for each in beside if "-disable-line" in each.text),
    ]
