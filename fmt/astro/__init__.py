"""Prints Astro components, where they differ from TypeScript with JSX."""
