"""A component is printed and compared as a Visualforce page is."""

from fmt.visualforce_markup.hooks import Layout

__all__ = ["Layout"]
