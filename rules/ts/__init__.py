"""Rules about TypeScript, which typescript-eslint also has."""
