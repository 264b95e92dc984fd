"""What to do without a flag of Prettier, oxfmt, ESLint or oxlint that tagsmith does not have."""

DROP = "Leave it out"
SHOW_SETTINGS = "Use `tagsmith fmt --show-settings FILE`"
INIT = "Run `tagsmith init`, which writes a tagsmith.toml from your linter's settings"
RANGES = "Editors can format a range, and keep the cursor, through `tagsmith lsp`"
VERSION = "Use `tagsmith --version`"
NO_SUCH_LAYOUT = "tagsmith has only Prettier's default layout for this. Leave it out"

ADVICE = {
    "fmt": {
        "--cursor-offset --range-start --range-end": RANGES,
        "--debug-check": f"tagsmith always checks its output. {DROP}",
        "--debug-print-ast": "Use `tagsmith parse FILE`",
        "--debug-print-doc --debug-print-comments --debug-benchmark --debug-repeat": DROP,
        "--disable-nested-config": "Name the one settings file with `--config`",
        "--experimental-cli --plugin-search-dir --no-plugin-search": DROP,
        "--experimental-ternaries --experimental-operator-position": NO_SUCH_LAYOUT,
        "--find-config-path --file-info": SHOW_SETTINGS,
        "--init --migrate": "tagsmith reads Prettier's and oxfmt's settings as they are",
        "--insert-pragma": f"tagsmith adds no comments. {DROP}, and write `@format` yourself",
        "--lsp": "Use `tagsmith lsp`",
        "--support-info": "`tagsmith fmt --help` lists the dialects and the options",
        "-v -V --version": VERSION,
    },
    "lint": {
        "--debug --stats --flag --mcp --exit-on-fatal-error --pass-on-no-patterns": DROP,
        "-A --allow -D --deny -W --warn": "Give rules their severities in tagsmith.toml",
        "--deny-warnings": "Use `--max-warnings 0`",
        "--env --global": "Put `environments` and `globals` in tagsmith.toml",
        "--fix-dangerously --fix-suggestions": "Use `--fix --unsafe-fixes`",
        "--fix-dry-run": "Use `--diff`",
        "--fix-type": "Use `--fix`, and choose the rules with `--select`",
        "--init": INIT,
        "--inspect-config --print-config": SHOW_SETTINGS,
        "--no-inline-config": f"Comments that disable rules always apply. {DROP}",
        "--parser --parser-options": f"One parser reads JSX and TypeScript alike. {DROP}",
        "--report-unused-inline-configs": "Use `--report-unused-disable-directives`",
        "--resolve-plugins-relative-to": f"tagsmith runs no ESLint plugins. {DROP}",
        "--rule": "Choose rules with `--select`, and give them options in tagsmith.toml",
        "--rulesdir": "tagsmith's own rules are Python modules: name one with `--plugin`",
        "--tsconfig": f"tagsmith reads the tsconfig.json nearest to each file. {DROP}",
        "--type-aware --type-check": f"tagsmith has no type checker. {DROP}, and run `tsc`",
        "-v --version --env-info": VERSION,
    },
}


def advice_on(command: str, words: list[str]) -> str | None:
    """A message about the first of some unknown arguments that another tool would know."""
    for word in words:
        flag = word.partition("=")[0]
        for flags, advice in ADVICE.get(command, {}).items():
            if flag in flags.split():
                return f"There is no {flag}. {advice}"
    return None
