"""What HTML's parser does with tags, from the HTML Standard's "Tree construction"."""

from lint.markup.html_tags import HEADINGS, tags

# Each of these ends an open `<p>`.
BLOCKS = HEADINGS | tags(
    "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption "
    "figure footer form header hgroup hr li main menu nav ol p pre search section summary table ul"
)

# What is open outside one of these is out of reach inside it.
BOUNDARIES = tags("caption foreignObject html marquee object table td template th")

ALLOWED_ANYWHERE = tags("script style template")
ONLY_CHILDREN = {
    "colgroup": tags("col"),
    "html": tags("body frameset head"),
    "table": tags("caption colgroup tbody tfoot thead"),
    "tbody": tags("tr"),
    "tfoot": tags("tr"),
    "thead": tags("tr"),
    "tr": tags("td th"),
}
ONLY_PARENTS = {
    child: frozenset(parent for parent, children in ONLY_CHILDREN.items() if child in children)
    for child in frozenset().union(*ONLY_CHILDREN.values())
}

# Each of these ends an open element of the tags that it maps to, if that is its parent.
ENDS_PARENT = {
    **dict.fromkeys(HEADINGS, HEADINGS),
    **dict.fromkeys(("dd", "dt"), tags("dd dt")),
    "li": tags("li"),
    "option": tags("option"),
}
NEVER_IN_ITSELF = tags("a button form")
# Where elements are nested wrongly, the outer or the inner one is among these.
PARTICULAR = tags("p").union(NEVER_IN_ITSELF, ONLY_CHILDREN, ONLY_PARENTS, ENDS_PARENT)
