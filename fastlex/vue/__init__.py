"""A single-file component of Vue, on the hooks of HTML."""
