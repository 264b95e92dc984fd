- id: tagsmith-fmt
  name: tagsmith fmt
  description: Format TSRX, JSX, TypeScript, JavaScript, CSS, Visualforce, WML and Domex
  entry: tagsmith fmt
  language: python
  files: &sources (?i)\.([cm]?[jt]s|[jt]sx|tsrx|css|page|component|wml|dx|domex)$
  require_serial: true # tagsmith starts its own workers

- id: tagsmith-lint
  name: tagsmith lint
  description: Lint the same files
  entry: tagsmith lint
  language: python
  files: *sources
  require_serial: true
