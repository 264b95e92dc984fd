"""The one table of languages. Everything else that lists dialects or file types reads it.

A dialect's `package` names its entry points:

- `fastlex.PACKAGE.parser.parse_tree` reads it,
- `fastlex.PACKAGE.regions.find_regions` names the other languages in it, if it has `region_marks`,
- `fmt.PACKAGE.document.print_tree` prints it, and `print_nested` lays it out for a host,
- `fmt.PACKAGE.equivalence.find_difference` checks the output.

A dialect of HTML or Markdown names a `subpackage` too, which has its `regions` and its `hooks`.

After a change here, `python -m tools.generate` brings the pre-commit and editor files into line.
"""

from types import ModuleType

from fastlex.loading import import_module


class Dialect:
    """One way to read a file.

    `extensions` and `file_names` select it; a file name may hold `*`, and wins over an extension.
    `editor_ids` are VS Code's names for it, `parsers` are Prettier's, and `aliases` are any others
    that people use, as after the backticks of a Markdown fence.

    If Prettier needs a `plugin` for it, a folder walk and a Markdown fence need that named too.
    The names of the plugin's options start with the dialect's.

    An editor that lacks a mode for the first of the `editor_ids` gets one, with the name `title`.
    `comments` lists their forms, such as `// /*...*/`, where those are not the package's.

    A `variant` cannot be asked for by name: only a file's name selects it, and it stays selected
    when the user asks for the dialect that it is a `variant_of`.

    `since` is the release that first linted the dialect, from the third release on. Findings in it
    only warn under settings that were written for an earlier one.
    """

    def __init__(
        self,
        name: str,
        package: str,
        *,
        since: int = 1,
        subpackage: str = "",
        extensions: str = "",
        file_names: str = "",
        editor_ids: str = "",
        title: str = "",
        comments: str = "",
        parsers: str = "",
        html_extensions: str = "",
        bundle_extensions: str = "",
        aliases: str = "",
        plugin: str = "",
        region_marks: str = "",
        variant: bool = False,
        variant_of: str | None = None,
        may_be: str = "",
        formatted_as: str = "",
        opt_in: bool = False,
        keeps_line_endings: bool = False,
        has_types: bool = False,
        has_jsx: bool = False,
        has_templates: bool = False,
        is_draft: bool = False,
        has_merge_fields: bool = False,
        always_module: bool = False,
        always_script: bool = False,
        is_machine_written: bool = False,
        has_trailing_commas: bool = False,
        has_bare_keys: bool = False,
        may_be_only_comments: bool = False,
        has_components: bool = False,
        has_sass: bool = False,
        has_less: bool = False,
        has_holes: bool = False,
        is_attribute: bool = False,
    ) -> None:
        self.name = name
        self.package = package
        self.since = since
        self.subpackage = subpackage or package
        self.extensions = extensions.split()
        self.file_names = file_names.split()
        self.editor_ids = editor_ids.split()
        self.title = title or name.capitalize()
        self._comments = comments
        self.parsers = parsers.split()
        self.html_extensions = html_extensions.split()  # select it when `html` is asked for
        self.bundle_extensions = bundle_extensions.split()  # select it in `DIALECT/COMPONENT/`
        self.aliases = aliases.split()
        self.plugin = plugin
        self.region_marks = region_marks.encode().split()  # a source with none has no region
        self.variant = variant or variant_of is not None
        self.variant_of = variant_of
        self.may_be = may_be.split()  # dialects whose hooks may recognize such a file by its text
        self.formatted_as = formatted_as or name  # the dialect that the formatter reads it in
        self.opt_in = opt_in  # a folder walk takes such files only where settings ask for them
        self.keeps_line_endings = keeps_line_endings  # whatever `endOfLine` says
        self.has_types = has_types  # TypeScript's
        self.has_jsx = has_jsx
        self.has_templates = has_templates  # TSRX's, in either edition
        self.is_draft = is_draft  # the draft edition of TSRX
        self.has_merge_fields = has_merge_fields  # Visualforce's `{! }`
        self.always_module = always_module
        self.always_script = always_script  # with neither, the source decides
        self._modules: dict[tuple[str, str], ModuleType] = {}
        self.is_machine_written = is_machine_written  # JSON that a package manager rewrites
        self.has_trailing_commas = has_trailing_commas  # this and the next two are about JSON too
        self.has_bare_keys = has_bare_keys
        self.may_be_only_comments = may_be_only_comments
        self.has_components = has_components  # Markdown with JSX, expressions and modules in it
        self.has_sass = has_sass  # SCSS's additions to CSS
        self.has_less = has_less
        self.has_holes = has_holes  # a stylesheet in which a hole may stand for whole statements
        self.is_attribute = is_attribute  # the declarations of `style=""`, which may share a line

    @property
    def comments(self) -> list[tuple[str, str]]:
        """The opener and the closer of each form, the usual one first. A line's has no closer."""
        forms = self._comments or _COMMENTS.get(self.package, _MARKUP_COMMENTS)
        return [form.partition("...")[::2] for form in forms.split()]

    def module(self, layer: str, name: str) -> ModuleType:
        """Import one of the dialect's modules, such as its parser or its printer."""
        key = layer, name
        if key not in self._modules:
            folder = self.subpackage if name in ("hooks", "regions") else self.package
            self._modules[key] = import_module(f"{layer}.{folder}.{name}")
        return self._modules[key]

    def may_hold_regions(self, source: bytes) -> bool:
        for mark in self.region_marks:
            if source.find(mark) >= 0:
                return True
        return False


_HTML_MARKS = "< --- +++"
_MDX_MARKS = "< { import export ``` ~~~ --- +++"
_CODE_COMMENTS = "// /*...*/"
_MARKUP_COMMENTS = "<!--...-->"  # also of each package that is not listed below
_COMMENTS = {
    "js": _CODE_COMMENTS,
    "tsrx": _CODE_COMMENTS,
    "astro": f"{_MARKUP_COMMENTS} {_CODE_COMMENTS}",
    "wml": _MARKUP_COMMENTS + " {#...#}",
    "domex": "//",
    "css": "/*...*/",
    "json": "",
    "graphql": "#",
    "yaml": "#",
}

_TABLE = (
    Dialect(
        "js",
        "js",
        extensions="js jsx",
        editor_ids="javascript javascriptreact",
        parsers="babel acorn espree meriyah",
        region_marks="`",
        has_jsx=True,
    ),
    Dialect(
        "mjs",
        "js",
        extensions="mjs",
        region_marks="`",
        variant_of="js",
        has_jsx=True,
        always_module=True,
    ),
    Dialect(
        "cjs",
        "js",
        extensions="cjs",
        region_marks="`",
        variant_of="js",
        has_jsx=True,
        always_script=True,
    ),
    Dialect(
        "ts",
        "js",
        extensions="ts",
        editor_ids="typescript",
        parsers="typescript babel-ts",
        region_marks="`",
        has_types=True,
    ),
    # In these files `<T>() => {}` is reserved.
    Dialect("mts", "js", extensions="mts cts", region_marks="`", variant_of="ts", has_types=True),
    Dialect(
        "tsx",
        "js",
        extensions="tsx",
        editor_ids="typescriptreact",
        region_marks="`",
        has_types=True,
        has_jsx=True,
    ),
    # The rarer names of scripts, which Prettier also knows.
    Dialect(
        "es",
        "js",
        extensions="es6 jsm gs jake jslib jspre njs pac sjs ssjs wxs xsjs xsjslib",
        file_names="Jakefile",
        region_marks="`",
        variant_of="js",
        opt_in=True,
        has_jsx=True,
    ),
    Dialect(
        "tsrx",
        "tsrx",
        region_marks="</style </script `",
        has_types=True,
        has_jsx=True,
        has_templates=True,
        always_module=True,
    ),
    Dialect(
        "tsrx-draft",
        "tsrx",
        region_marks="</style </script `",
        has_types=True,
        has_jsx=True,
        has_templates=True,
        is_draft=True,
        always_module=True,
    ),
    # Whichever edition the source is in. The tree then has one of the two dialects above.
    Dialect(
        "tsrx-auto",
        "tsrx",
        extensions="tsrx",
        editor_ids="tsrx",
        title="TSRX",
        parsers="tsrx",
        variant=True,
        has_types=True,
        has_jsx=True,
        has_templates=True,
        always_module=True,
    ),
    Dialect(
        "astro",
        "astro",
        since=3,
        extensions="astro",
        editor_ids="astro",
        parsers="astro",
        plugin="prettier-plugin-astro",
        region_marks="</style </script `",
        opt_in=True,
        has_types=True,
        has_jsx=True,
        always_module=True,
    ),
    Dialect(
        "visualforce",
        "visualforce",
        extensions="page component",
        editor_ids="visualforce",
        region_marks="<",
        keeps_line_endings=True,
        has_jsx=True,
        has_merge_fields=True,
        always_script=True,
    ),
    Dialect(
        "vfel",
        "visualforce",
        comments=_CODE_COMMENTS,
        has_jsx=True,
        has_merge_fields=True,
        always_script=True,
    ),
    # A single merge field, in markup
    Dialect("merge-field", "visualforce", comments="/*...*/", variant=True, has_merge_fields=True),
    Dialect("event-handler", "js", variant=True, always_script=True),  # as in `onclick`
    Dialect(
        "html",
        "html",
        subpackage="server_tags",
        extensions="html htm",
        editor_ids="html",
        parsers="html",
        may_be="lwc",
        region_marks=_HTML_MARKS,
        opt_in=True,
    ),
    # XML spells `<!DOCTYPE html>` in capitals.
    Dialect(
        "xhtml",
        "html",
        subpackage="server_tags",
        extensions="xhtml xht hta",
        region_marks=_HTML_MARKS,
        variant_of="html",
        opt_in=True,
    ),
    Dialect(
        "lwc",
        "html",
        subpackage="lwc",
        parsers="lwc",
        bundle_extensions="html",
        region_marks=_HTML_MARKS,
    ),
    Dialect(
        "html-template", "html", subpackage="html_template", region_marks=_HTML_MARKS, variant=True
    ),
    Dialect(
        "htm-template", "html", since=3, subpackage="htm", region_marks=_HTML_MARKS, variant=True
    ),
    # A Visualforce page or an Aura component as a whole, where settings give it the parser `html`.
    Dialect(
        "visualforce-markup",
        "html",
        subpackage="visualforce_markup",
        html_extensions="page component",
        region_marks="< {!",
        has_merge_fields=True,
    ),
    Dialect(
        "aura",
        "html",
        subpackage="aura",
        html_extensions="cmp app evt intf",
        bundle_extensions="cmp app evt intf",
        region_marks="< {",
        has_merge_fields=True,
    ),
    Dialect(
        "vue",
        "html",
        since=3,
        subpackage="vue",
        extensions="vue",
        editor_ids="vue",
        parsers="vue",
        may_be="vue-page",
        region_marks="< {{ --- +++",
        opt_in=True,
    ),
    # A source for the parser `vue` that is a whole document, and no component
    Dialect(
        "vue-page",
        "html",
        since=3,
        subpackage="vue_page",
        region_marks="<",
        variant_of="vue",
        opt_in=True,
    ),
    Dialect(
        "svelte",
        "html",
        since=3,
        subpackage="svelte",
        extensions="svelte",
        editor_ids="svelte",
        parsers="svelte",
        plugin="prettier-plugin-svelte",
        region_marks="< {",
        opt_in=True,
    ),
    Dialect(
        "angular",
        "html",
        since=3,
        subpackage="angular",
        file_names="*.component.html",
        parsers="angular",
        aliases="angular-html component.html",
        region_marks="< { @ --- +++",
        opt_in=True,
    ),
    # The `template` of a `@Component`
    Dialect(
        "angular-template",
        "html",
        since=3,
        subpackage="angular_template",
        region_marks="< { @",
        variant=True,
    ),
    Dialect("wml", "wml", extensions="wml", editor_ids="wml", title="WML"),
    Dialect("domex", "domex", extensions="dx domex", editor_ids="domex"),
    Dialect(
        "css",
        "css",
        extensions="css",
        editor_ids="css tailwindcss",
        parsers="css",
        region_marks="--- +++",
    ),
    Dialect(
        "postcss",
        "css",
        extensions="pcss postcss wxss",
        editor_ids="postcss",
        title="PostCSS",
        variant_of="css",
        opt_in=True,
        region_marks="--- +++",
    ),
    Dialect(
        "scss",
        "css",
        extensions="scss",
        editor_ids="scss",
        comments=_CODE_COMMENTS,
        parsers="scss",
        opt_in=True,
        region_marks="--- +++",
        has_sass=True,
    ),
    Dialect(
        "less",
        "css",
        extensions="less",
        editor_ids="less",
        comments=_CODE_COMMENTS,
        parsers="less",
        aliases="less-css",
        opt_in=True,
        region_marks="--- +++",
        has_less=True,
    ),
    Dialect("css-attribute", "css", variant=True, is_attribute=True),
    Dialect("scss-template", "css", variant=True, has_sass=True, has_holes=True),
    Dialect(
        "json",
        "json",
        extensions="json 4dform 4dproject avsc geojson gltf har ice json-tmlanguage mcmeta sarif "
        "slnlaunch tact tfstate topojson webapp webmanifest yy yyp",
        file_names="*.json.example *.tfstate.backup .all-contributorsrc .arcconfig .auto-changelog "
        ".babelrc .c8rc .htmlhintrc .imgbotconfig .jscsrc .jshintrc .jslintrc .nycrc "
        ".secrets.baseline .swcrc .tern-config .tern-project .watchmanconfig",
        editor_ids="json",
        parsers="json",
        opt_in=True,
    ),
    Dialect(
        "json-stringify",
        "json",
        extensions="importmap",
        file_names="package.json package-lock.json composer.json",
        parsers="json-stringify",
        opt_in=True,
        is_machine_written=True,
    ),
    Dialect(
        "jsonc",
        "json",
        extensions="jsonc code-snippets code-workspace hujson sublime-build sublime-color-scheme "
        "sublime-commands sublime-completions sublime-keymap sublime-macro sublime-menu "
        "sublime-mousemap sublime-project sublime-settings sublime-theme sublime-workspace "
        "sublime_metrics sublime_session",
        editor_ids="jsonc",
        comments=_CODE_COMMENTS,
        parsers="jsonc",
        opt_in=True,
        has_trailing_commas=True,
        may_be_only_comments=True,
    ),
    Dialect(
        "json5",
        "json",
        extensions="json5",
        editor_ids="json5",
        title="JSON5",
        comments=_CODE_COMMENTS,
        parsers="json5",
        opt_in=True,
        has_trailing_commas=True,
        has_bare_keys=True,
    ),
    Dialect(
        "graphql",
        "graphql",
        extensions="graphql gql graphqls",
        editor_ids="graphql",
        title="GraphQL",
        parsers="graphql",
        opt_in=True,
    ),
    Dialect(
        "markdown",
        "markdown",
        extensions="md markdown mdown mdwn mkd mkdn mkdown livemd ronn scd workbook",
        file_names="README contents.lr",
        editor_ids="markdown",
        parsers="markdown remark",
        aliases="pandoc",
        region_marks="``` ~~~ --- +++",
        opt_in=True,
    ),
    # In a tagged template, whose fences are tildes
    Dialect("markdown-template", "markdown", variant=True, region_marks="``` ~~~ --- +++"),
    Dialect(
        "mdx",
        "markdown",
        since=3,
        subpackage="mdx",
        extensions="mdx",
        editor_ids="mdx",
        title="MDX",
        comments="{/*...*/}",
        parsers="mdx",
        region_marks=_MDX_MARKS,
        formatted_as="mdx1",
        opt_in=True,
        has_components=True,
    ),
    # Prettier lays out the blocks of the first edition, whichever one a file is for.
    Dialect(
        "mdx1",
        "markdown",
        since=3,
        subpackage="mdx1",
        region_marks=_MDX_MARKS,
        variant=True,
        has_components=True,
    ),
    Dialect(
        "yaml",
        "yaml",
        extensions="yaml yml mir reek rviz sublime-syntax syntax yaml-tmlanguage",
        file_names="*.yaml.sed *.yml.mysql .clang-format .clang-tidy .clangd .gemrc .releaserc "
        "CITATION.cff glide.lock pixi.lock",
        editor_ids="yaml ansible dockercompose github-actions-workflow home-assistant",
        parsers="yaml",
        opt_in=True,
    ),
    # JSON if it parses as that. The tree then has the dialect `json`, and otherwise `yaml`.
    Dialect(
        "json-or-yaml",
        "yaml",
        file_names=".lintstagedrc .prettierrc .stylelintrc",
        variant=True,
        opt_in=True,
    ),
)

DIALECTS = {dialect.name: dialect for dialect in _TABLE}

_BY_EXTENSION = {extension: each.name for each in _TABLE for extension in each.extensions}
_BY_FILE_NAME = {name: each.name for each in _TABLE for name in each.file_names}
_BY_PATTERN = [(*name.split("*"), each) for name, each in _BY_FILE_NAME.items() if "*" in name]
_PATTERN_ENDS = tuple(end for _, end, _ in _BY_PATTERN)
_BY_LOOSE_NAME = {
    **{name: each.name for each in _TABLE for name in (each.name, *each.editor_ids, *each.aliases)},
    **_BY_EXTENSION,
}


def dialect_of_file(name: str) -> str | None:
    """The dialect that a file's own name selects, with no folders before it."""
    if name in _BY_FILE_NAME:
        return _BY_FILE_NAME[name]
    for start, end, dialect in _BY_PATTERN if name.endswith(_PATTERN_ENDS) else ():
        if name.endswith(end) and name.startswith(start):
            return dialect
    _, dot, extension = name.rpartition(".")
    return _BY_EXTENSION.get(extension.lower()) if dot else None


def dialect_named(name: str) -> str | None:
    """The dialect for a loose name: its own, an extension, an alias or an editor's."""
    return _BY_LOOSE_NAME.get(name.lower())


def dialect_of_markup(name: str, requested: str) -> str:
    """The dialect to use where `html` is asked for: a file's name may show merge fields too."""
    extension = name.rpartition(".")[2].lower()
    fitting = (each.name for each in _TABLE if extension in each.html_extensions)
    return next(fitting, requested) if requested == "html" else requested
