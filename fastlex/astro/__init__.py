"""Reads Astro components: TypeScript between fences, then markup that extends JSX."""
