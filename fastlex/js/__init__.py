"""ECMAScript, TypeScript and JSX."""
