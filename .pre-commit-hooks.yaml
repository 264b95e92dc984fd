- id: tagsmith-fmt
  name: tagsmith fmt
  description: Format markup inside code, and the files around it
  entry: tagsmith fmt
  language: python
  files: &sources ((?i:\.(js|jsx|mjs|cjs|ts|mts|cts|tsx|tsrx|page|component|wml|dx|domex|css)))$
  require_serial: true # tagsmith starts its own workers

- id: tagsmith-lint
  name: tagsmith lint
  description: Lint the same files
  entry: tagsmith lint
  language: python
  files: *sources
  require_serial: true
