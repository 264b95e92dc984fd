"""A Svelte component, on the hooks of HTML."""
