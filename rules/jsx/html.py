"""What HTML's parser does with tags."""


def _tags(names: str) -> frozenset[str]:
    return frozenset(names.split())


VOID = _tags("area base br col embed hr img input link meta param source track wbr")
HEADINGS = _tags("h1 h2 h3 h4 h5 h6")

# Each of these ends an open `<p>`.
BLOCKS = HEADINGS | _tags(
    "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption "
    "figure footer form header hgroup hr li main menu nav ol p pre search section summary table ul"
)

# What is open outside one of these is out of reach inside it.
BOUNDARIES = _tags("caption foreignObject html marquee object table td template th")

ALLOWED_ANYWHERE = _tags("script style template")
ONLY_CHILDREN = {
    "colgroup": _tags("col"),
    "html": _tags("body frameset head"),
    "table": _tags("caption colgroup tbody tfoot thead"),
    "tbody": _tags("tr"),
    "tfoot": _tags("tr"),
    "thead": _tags("tr"),
    "tr": _tags("td th"),
}
ONLY_PARENTS = {
    child: frozenset(parent for parent, children in ONLY_CHILDREN.items() if child in children)
    for child in frozenset().union(*ONLY_CHILDREN.values())
}

# Each of these ends an open element of the tags that it maps to, if that is its parent.
ENDS_PARENT = {
    **dict.fromkeys(HEADINGS, HEADINGS),
    **dict.fromkeys(("dd", "dt"), _tags("dd dt")),
    "li": _tags("li"),
    "option": _tags("option"),
}
NEVER_IN_ITSELF = _tags("a button form")
