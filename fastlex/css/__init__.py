"""CSS, with nesting and the syntax of common PostCSS plugins."""
