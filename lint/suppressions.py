"""Comments that silence rules, such as `// tagsmith-disable-next-line no-empty -- a reason`."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping

from fastlex.tree import Tree
from fastlex.view import token_at
from lint.findings import Finding
from lint.rule import SYNTAX, Rule
from lint.selection import Choice

# Whatever punctuation opens and closes a comment in some language stands around the words.
DIRECTIVE = r"(?s)\W*(?:tagsmith|eslint)-(disable-next-line|disable-line|disable|enable)(?!-*\w)"
RULE_NAME = r"[\w@][\w@/-]*?(?=-*(?![\w@/-]))"
REASON = r"\s--+(?:\s|$)"
# The comments in text that a parser keeps as one leaf: a page's markup, and raw styles and scripts.
COMMENTS_IN_LEAF = {
    "Markup": rb"(?s)<!--.*?(?:-->|\Z)",
    "RawText": rb"(?s)/\*.*?(?:\*/|\Z)|(?<!:)//[^\r\n]*",
}


class Directive:
    """With no `names`, it is about every rule."""

    def __init__(self, start: int, end: int, match: re.Match[str]) -> None:
        self.start, self.end = start, end
        self.action = match[1]
        listed = re.split(REASON, match.string[match.end() :], maxsplit=1)[0]
        self.names = set(re.findall(RULE_NAME, listed))

    def concerns(self, rule: Rule) -> bool:
        return not self.names or not self.names.isdisjoint((rule.name, rule.group, *rule.aliases))


def without_suppressed(
    findings: list[Finding], tree: Tree, choices: Mapping[str, Choice]
) -> list[Finding]:
    directives = list(_directives_in(tree)) if findings else []
    if not directives:
        return findings
    silence = _Silence(tree.source, directives)
    return [
        finding
        for finding in findings
        if finding.rule not in choices or not silence.covers(finding, choices[finding.rule].rule)
    ]


def _directives_in(tree: Tree) -> Iterator[Directive]:
    for start, end in _likely_comments(tree):
        if match := re.match(DIRECTIVE, tree.source[start:end].decode("utf-8", "replace")):
            yield Directive(start, end, match)


def _likely_comments(tree: Tree) -> Iterator[tuple[int, int]]:
    previous_end = 0
    for mention in re.finditer(rb"-(?:disable|enable)", tree.source):
        if mention.start() < previous_end:
            continue
        leaf = token_at(tree, mention.start())
        previous_end = leaf.end
        if leaf.is_comment:
            yield leaf.start, leaf.end
        elif tree.language == "js" and leaf.kind in COMMENTS_IN_LEAF:
            pattern = re.compile(COMMENTS_IN_LEAF[leaf.kind])
            yield from (each.span() for each in pattern.finditer(tree.source, leaf.start, leaf.end))


class _Silence:
    def __init__(self, source: bytes, directives: list[Directive]) -> None:
        self._line_starts = [match.end() for match in re.finditer(rb"\r\n?|\n", source)]
        self._by_line: dict[int, list[Directive]] = {}
        self._switches: list[Directive] = []
        for directive in directives:
            if directive.action == "disable-line":
                self._by_line.setdefault(self._line(directive.start), []).append(directive)
            elif directive.action == "disable-next-line":
                self._by_line.setdefault(self._line(directive.end - 1) + 1, []).append(directive)
            else:
                self._switches.append(directive)

    def covers(self, finding: Finding, rule: Rule) -> bool:
        if rule.group == SYNTAX:
            return False
        if any(each.concerns(rule) for each in self._by_line.get(self._line(finding.start), ())):
            return True
        passed = bisect_right(self._switches, finding.start, key=lambda switch: switch.start)
        for index in reversed(range(passed)):
            if self._switches[index].concerns(rule):
                return self._switches[index].action == "disable"
        return False

    def _line(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)
