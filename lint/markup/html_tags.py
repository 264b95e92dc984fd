"""The names of HTML's elements, from the HTML Standard and its list of obsolete features."""

from fastlex.html import standard


def tags(names: str) -> frozenset[str]:
    return frozenset(names.split())


VOID = tags(standard.VOID)
HEADINGS = tags(standard.HEADINGS)

# Without `search`, `slot` and `template`, which have no box of their own or which ESLint lacks.
HTML_TAGS = (VOID | HEADINGS) | tags(
    "a abbr acronym address applet article aside audio b bdi bdo big blink blockquote body button "
    "canvas caption center cite code colgroup content data datalist dd del details dfn dialog dir "
    "div dl dt em fieldset figcaption figure font footer form frame frameset head header hgroup "
    "html i iframe ins kbd keygen label legend li main map mark marquee menu menuitem meter nav "
    "noembed noscript object ol optgroup option output p picture pre progress q rp rt rtc ruby s "
    "samp script section select small spacer span strike strong style sub summary sup table tbody "
    "td textarea tfoot th thead time title tr tt u ul var video xmp"
)

# The attributes by which frameworks give an element its children
CONTENT_ATTRIBUTES = tags("children dangerouslysetinnerhtml innerhtml innertext textcontent")
