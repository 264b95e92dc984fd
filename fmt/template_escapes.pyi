"""For compiled modules alone."""

from fmt.layout.doc import Doc

def escaped_for_template(doc: Doc, escapes_script_end: bool) -> Doc:
    """With a backslash before each backslash, backtick and `${`, and perhaps in `</script`."""

def with_backticks_escaped(doc: Doc) -> Doc:
    """For raw text: only backticks are escaped, and the backslashes right before them."""
