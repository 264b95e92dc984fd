"""Comments that silence rules, such as `// tagsmith-disable-next-line no-empty -- a reason`."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator

from fastlex.tree import Tree
from fastlex.view import root_of, token_at
from lint.context import Context
from lint.findings import Finding
from lint.lines import line_starts
from lint.rule import SYNTAX, Rule
from lint.settings.configuring import without_reason

# The words come first in the comment, so that `// /* eslint-disable */` is commented out.
DIRECTIVE = (
    r"(?P<opener>/\*[*!]*|//+|<!--|\{?#+)\s*(?P<tool>tagsmith|eslint|oxlint)-"
    r"(?P<action>disable-next-line|disable-line|disable|enable)(?!-*\w)"
)
DECORATED_OPENER = r"/\*[*!]|///"
AFTER_ACTION = r"\s|(?:\*/|-->|#\})?\Z"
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
HTML_COMMENT = rb"(?s)<!--.*?(?:-->|\Z)"
# The comments in a style or a script that its host keeps as one leaf, and that may not parse
COMMENT_IN_RAW_TEXT = rb"(?s)/\*.*?(?:\*/|\Z)|(?<!:)//[^\r\n]*"


class Directive:
    """A comment that turns rules off or on: those in `names`, or all if it names none.

    `home` is the context of the tree that holds it. `start` and `end` are in the whole document.
    """

    def __init__(self, home: Context, start: int, end: int, match: re.Match[str]) -> None:
        self.home = home
        self.start = home.offset_in(home.document, start)
        self.end = home.offset_in(home.document, end - 1) + 1
        self.action = match["action"]
        listed = re.findall(RULE_NAME, without_reason(match.string[match.end() :]))
        self.names = set(map(_as_in_eslint, listed))
        self.used: set[str] = set()  # the names under which it has had an effect

    def concerns(self, rule: Rule) -> bool:
        return not self.names or not self.names.isdisjoint(_names_of(rule))


def _is_honoured(match: re.Match[str]) -> bool:
    """Whether the tool that a directive names would obey it. Only our own spelling is lenient."""
    comment, tool, action = match.string, match["tool"], match["action"]
    if tool == "tagsmith":
        return True
    if re.match(DECORATED_OPENER, comment) or not re.match(AFTER_ACTION, comment[match.end() :]):
        return False
    if tool == "oxlint":
        return True
    if action == "disable-line":
        return "\n" not in comment
    return action == "disable-next-line" or match["opener"] != "//"


def _as_in_eslint(name: str) -> str:
    plugin, _, short_name = name.partition("/")
    return OXLINT_PLUGINS[plugin] + short_name if short_name and plugin in OXLINT_PLUGINS else name


def _directives_in(context: Context) -> Iterator[Directive]:
    for start, end in _likely_comments(context.tree) if context.root else ():
        comment = context.source[start:end].decode("utf-8", "replace")
        if "biome-ignore" in comment:
            from lint.settings.biome import as_our_comment

            comment = as_our_comment(comment) or comment
        if (match := re.match(DIRECTIVE, comment)) and _is_honoured(match):
            yield Directive(context, start, end, match)


def _likely_comments(tree: Tree) -> Iterator[tuple[int, int]]:
    if tree.language == "markdown":
        for node in root_of(tree).descendants("Html", "InlineHtml"):
            found = re.compile(HTML_COMMENT).finditer(tree.source, node.start, node.end)
            yield from (each.span() for each in found)
        return
    previous_end = 0
    for mention in re.finditer(rb"-(?:disable|enable|ignore)", tree.source):
        if mention.start() < previous_end:
            continue
        leaf = token_at(tree, mention.start())
        previous_end = leaf.end
        if leaf.is_comment:
            yield leaf.start, leaf.end
        elif tree.language == "js" and leaf.kind == "RawText":
            pattern = re.compile(COMMENT_IN_RAW_TEXT)
            yield from (each.span() for each in pattern.finditer(tree.source, leaf.start, leaf.end))


class Silence:
    """The directives of one document, from all the trees that are its `members`."""

    def __init__(self, document: Context, members: list[Context]) -> None:
        # A comment that both a guest and its host see is the host's.
        found = {each.start: each for home in reversed(members) for each in _directives_in(home)}
        self._directives = [found[start] for start in sorted(found)]
        self._by_line: dict[int, list[Directive]] = {}
        self._switches: list[Directive] = []
        self._switches_by_rule: dict[str, list[Directive]] = {}
        if self._directives:
            self._line_starts = line_starts(document.source)
        for directive in self._directives:
            if directive.action == "disable-line":
                self._by_line.setdefault(self._line(directive.start), []).append(directive)
            elif directive.action == "disable-next-line":
                self._by_line.setdefault(self._line(directive.end - 1) + 1, []).append(directive)
            else:
                self._switches.append(directive)

    def covers(self, finding: Finding, rule: Rule) -> bool:
        """Whether a directive silences the finding. Each one that does is marked as used.

        None silences a syntax error, except in a template, which may be incomplete on purpose.
        """
        if (rule.group == SYNTAX and not finding.is_in_template) or not self._directives:
            return False
        switch = self._last_switch(rule, finding.start)
        covering = [switch] if switch and switch.action == "disable" else []
        on_line = self._by_line.get(self._line(finding.start), ())
        covering += [each for each in on_line if each.concerns(rule)]
        for directive in covering:
            directive.used |= {EVERY_RULE, *_names_of(rule)}
        return bool(covering)

    def unused(self, can_judge: Callable[[str], bool]) -> Iterator[tuple[Directive, str]]:
        """A message for each name that did nothing. Ask after `covers` has seen every finding."""
        self._mark_used_enables()
        for directive in self._directives:
            for name in sorted((directive.names or {EVERY_RULE}) - directive.used):
                if can_judge(name):
                    yield directive, _complaint(directive, name)

    def _last_switch(self, rule: Rule, offset: int) -> Directive | None:
        """The last `disable` or `enable` about the rule that starts at or before the offset."""
        if rule.name not in self._switches_by_rule:
            relevant = [each for each in self._switches if each.concerns(rule)]
            self._switches_by_rule[rule.name] = relevant
        switches = self._switches_by_rule[rule.name]
        passed = bisect_right(switches, offset, key=lambda switch: switch.start)
        return switches[passed - 1] if passed else None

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
