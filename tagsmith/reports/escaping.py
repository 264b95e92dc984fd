"""Makes names and source text safe to print. Raw, they could move the cursor or forge a line."""

LONGEST_QUOTE = 70


def visible(text: str) -> str:
    """A text with each control character spelled as its escape."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def visible_path(path: str) -> str:
    """A path that is safe to print at the start of a line.

    GitHub Actions obeys a line that starts with `::`, and a file's name can.
    """
    return visible(f"./{path}" if path.lstrip().startswith("::") else path)


def abridged(text: str) -> str:
    """The start of a text that is too long to quote in a message."""
    return text if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]}…"
