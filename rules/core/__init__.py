"""Rules for JavaScript and TypeScript, with ESLint's names and default behaviour."""
