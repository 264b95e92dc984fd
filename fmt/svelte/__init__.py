"""The layout of a Svelte component, which is that of prettier-plugin-svelte."""
