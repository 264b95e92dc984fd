"""MDX 3: Markdown with JSX, expressions, imports and exports."""
