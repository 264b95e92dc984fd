"""Comments that silence rules, such as `// tagsmith-disable-next-line no-empty -- a reason`."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator

from fastlex.tree import Tree
from fastlex.view import Token, root_of, token_at
from lint.findings import Finding, Span
from lint.lines import line_starts
from lint.rule import SYNTAX, Rule
from lint.settings.configuring import without_reason

# Whatever punctuation opens and closes a comment in some language stands around the words.
DIRECTIVE = (
    r"(?s)\W*(?:tagsmith|eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?!-*\w)"
)
RULE_NAME = r"[\w@][\w@/-]*?(?=-*(?![\w@/-]))"
EVERY_RULE = ""
# What oxlint calls the plugins that ESLint names otherwise.
OXLINT_PLUGINS = {
    "eslint": "",
    "jsx_a11y": "jsx-a11y/",
    "react_hooks": "react-hooks/",
    "typescript": "@typescript-eslint/",
    "typescript-eslint": "@typescript-eslint/",
}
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
        listed = re.findall(RULE_NAME, without_reason(match.string[match.end() :]))
        self.names = set(map(_as_in_eslint, listed))
        self.used: set[str] = set()  # the names under which it has had an effect

    def concerns(self, rule: Rule) -> bool:
        return not self.names or not self.names.isdisjoint(_names_of(rule))


def _as_in_eslint(name: str) -> str:
    plugin, _, short_name = name.partition("/")
    return OXLINT_PLUGINS[plugin] + short_name if short_name and plugin in OXLINT_PLUGINS else name


def _directives_in(tree: Tree) -> Iterator[Directive]:
    for start, end in _likely_comments(tree):
        comment = tree.source[start:end].decode("utf-8", "replace")
        if "biome-ignore" in comment:
            from lint.settings.biome import as_our_comment

            comment = as_our_comment(comment) or comment
        if match := re.match(DIRECTIVE, comment):
            yield Directive(start, end, match)


def _likely_comments(tree: Tree) -> Iterator[tuple[int, int]]:
    previous_end = 0
    for mention in re.finditer(rb"-(?:disable|enable|ignore)", tree.source):
        if mention.start() < previous_end:
            continue
        leaf = token_at(tree, mention.start())
        previous_end = leaf.end
        if leaf.is_comment:
            yield leaf.start, leaf.end
        elif tree.language == "js" and (kind := _kind_of_text(leaf)) in COMMENTS_IN_LEAF:
            pattern = re.compile(COMMENTS_IN_LEAF[kind])
            yield from (each.span() for each in pattern.finditer(tree.source, leaf.start, leaf.end))


def _kind_of_text(leaf: Token) -> str:
    """The text of an `html` template is markup too."""
    if not leaf.kind.startswith("Template"):
        return leaf.kind

    from lint.markup.templates import html_templates

    starts = (text.start for each in html_templates(root_of(leaf.tree)) for text in each.parts[::2])
    return "Markup" if leaf.start in starts else leaf.kind


class Silence:
    """The directives of one file."""

    def __init__(self, tree: Tree) -> None:
        self._directives = list(_directives_in(tree))
        self._by_line: dict[int, list[Directive]] = {}
        self._switches: list[Directive] = []
        if self._directives:
            self._line_starts = line_starts(tree.source)
        for directive in self._directives:
            if directive.action == "disable-line":
                self._by_line.setdefault(self._line(directive.start), []).append(directive)
            elif directive.action == "disable-next-line":
                self._by_line.setdefault(self._line(directive.end - 1) + 1, []).append(directive)
            else:
                self._switches.append(directive)

    def covers(self, finding: Finding, rule: Rule) -> bool:
        """The directives that do are marked as used."""
        if rule.group == SYNTAX or not self._directives:
            return False
        passed = bisect_right(self._switches, finding.start, key=lambda switch: switch.start)
        earlier = (self._switches[index] for index in reversed(range(passed)))
        switch = next((each for each in earlier if each.concerns(rule)), None)
        covering = [switch] if switch and switch.action == "disable" else []
        on_line = self._by_line.get(self._line(finding.start), ())
        covering += [each for each in on_line if each.concerns(rule)]
        for directive in covering:
            directive.used |= {EVERY_RULE, *_names_of(rule)}
        return bool(covering)

    def unused(self, can_judge: Callable[[str], bool]) -> Iterator[tuple[Span, str]]:
        """A message for each name that did nothing. Ask after `covers` has seen every finding."""
        self._mark_used_enables()
        for directive in self._directives:
            for name in sorted((directive.names or {EVERY_RULE}) - directive.used):
                if can_judge(name):
                    yield Span(directive.start, directive.end), _complaint(directive, name)

    def _mark_used_enables(self) -> None:
        disabled: set[str] = set()
        for switch in self._switches:
            if switch.action == "disable":
                disabled |= switch.names or {EVERY_RULE}
            elif switch.names:
                switch.used = switch.names if EVERY_RULE in disabled else switch.names & disabled
                disabled -= switch.names
            else:
                switch.used, disabled = {EVERY_RULE} if disabled else set(), set()

    def _line(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)


def _names_of(rule: Rule) -> tuple[str, ...]:
    return rule.name, rule.group, *rule.aliases


def _complaint(directive: Directive, name: str) -> str:
    is_named = name != EVERY_RULE
    if directive.action == "enable":
        return f"`{name}` is not disabled here" if is_named else "No rule is disabled here"
    return "This comment silences nothing" + f" that `{name}` reports" * is_named
