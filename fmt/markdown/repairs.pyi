"""For compiled modules alone."""

from fmt.markdown.printer import Printer

def print_faithfully(p: Printer) -> bytes:
    """Print a document, after marking as `ignored` whatever would otherwise change its meaning."""
