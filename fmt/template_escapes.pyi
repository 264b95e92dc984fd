"""For compiled modules alone."""

from fmt.layout.doc import Doc

def escaped_for_template(doc: Doc, escapes_script_end: bool) -> Doc:
    """Put a backslash before each backslash, backtick and `${`, and perhaps in `</script`."""

def with_backticks_escaped(doc: Doc) -> Doc:
    """Escape raw text for a template: only backticks, and the backslashes right before them."""
