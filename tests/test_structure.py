"""Rules about the source itself, which no compiler holds."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
SUFFIXES = (".py", ".pyx", ".pxd", ".pyi")


def sources_matching(pattern, *folders):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*")]
    return {
        path.relative_to(ROOT).as_posix()
        for path in paths
        if path.suffix in SUFFIXES and re.search(pattern, path.read_text(), re.MULTILINE)
    }


def test_javascript_reaches_its_dialects_only_through_hooks():
    imports = r"^\s*(from|c?import) .*\b(tsrx|visualforce|angular_expressions)\b"
    importers = sources_matching(imports, "fastlex/js", "fmt/js")
    assert importers == {"fastlex/js/hooks.py", "fmt/js/hooks.py"}


def test_html_names_none_of_its_dialects():
    """They extend the classes in its `hooks`, and the table of languages says where they are."""
    dialects = "visualforce|apex|aura|lwc|lit|htm|html.template|vue|angular|svelte|astro"
    named = rf"(?i)(?<![a-z])({dialects})(?![a-z])|is_page|has_merge_fields"
    assert sources_matching(named, "fastlex/html", "fmt/html") == set()


def test_no_c_function_that_follows_the_locale_is_used():
    """Under `tr_TR`, C lowers `DIV` to `dIv`, and under `de_DE` it reads `1.5` as 1."""
    headers = r"\b(w?ctype|locale|strings|wchar)\.h\b|\blibc\.locale\b"
    letters = "to(lower|upper)|is(al(pha|num)|x?digit|space|blank|lower|upper|punct|print|graph)"
    others = "strn?casecmp|strcoll|strxfrm|strftime|strto(d|f|ld|u?ll?)|ato[fil]|[sf]?scanf"
    fractions = r"printf\(.*%[-+ #\d.*]*(l?[aefgAEFG]|')"
    pattern = rf"{headers}|(?<![\w.])({letters}|{others})\(|{fractions}"
    assert sources_matching(pattern, "fastlex", "fmt", "lint", "rules") == set()


def test_ranges_of_kinds_have_names():
    """`kind <= Kind.Decorator` would silently leave out a kind that is added to its family."""
    comparison = r"\bKind\.\w+ [<>]=? | [<>]=? Kind\."
    assert sources_matching(comparison, "fastlex", "fmt", "lint", "rules") == set()


def test_no_rule_sees_how_it_was_set():
    assert (
        sources_matching(r"\beslint_name\b|\.is_set\b", "rules", "lint/js", "lint/markup") == set()
    )


def test_no_docstring_starts_in_mid_sentence():
    """A docstring such as "And `yield`." makes sense only to someone who has read the body."""
    opener = r'(\A(#.*\n)*|^ *(c?p?def|class|\)).*:\n +)r?"""'
    joining = "And|Or|But|Also|Then|Of|From|As|Unless|With|Without|Apart|Just"
    lower_case = "(?!tagsmith|oxfmt|oxlint|htm|npm)[a-z]+"  # but for names that are spelled so
    folders = "benchmarks", "fastlex", "fmt", "lint", "rules", "tagsmith", "tools"
    assert sources_matching(rf"{opener}({joining}|{lower_case})\b", *folders) == set()
