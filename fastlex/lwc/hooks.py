# compiled
"""How a template is read otherwise than HTML."""

from fastlex.entry import entry_point
from fastlex.html.hooks import Syntax as HtmlSyntax


class Syntax(HtmlSyntax):
    def __init__(self) -> None:
        self.has_front_matter = True
        self.keeps_case = True
        self.slash_ends_value = True


@entry_point
def recognizes(source: bytes) -> bool:
    """Whether an `.html` file is a template with bindings, which would stop working in quotes."""
    return b"={" in source and source.rstrip().endswith(b"</template>")
