- id: tagsmith-fmt
  name: tagsmith fmt
  description: Format markup inside code, and the files around it
  entry: tagsmith fmt
  language: python
  files: &sources ((?i:\.(js|jsx|mjs|cjs|ts|mts|cts|tsx|es6|jsm|gs|jake|jslib|jspre|njs|pac|sjs|ssjs|wxs|xsjs|xsjslib|tsrx|astro|page|component|html|htm|xhtml|xht|hta|vue|svelte|wml|dx|domex|css|pcss|postcss|wxss|scss|less|json|4dform|4dproject|avsc|geojson|gltf|har|ice|json\-tmlanguage|mcmeta|sarif|slnlaunch|tact|tfstate|topojson|webapp|webmanifest|yy|yyp|importmap|jsonc|code\-snippets|code\-workspace|hujson|sublime\-build|sublime\-color\-scheme|sublime\-commands|sublime\-completions|sublime\-keymap|sublime\-macro|sublime\-menu|sublime\-mousemap|sublime\-project|sublime\-settings|sublime\-theme|sublime\-workspace|sublime_metrics|sublime_session|json5|graphql|gql|graphqls|md|markdown|mdown|mdwn|mkd|mkdn|mkdown|livemd|ronn|scd|workbook|mdx|yaml|yml|mir|reek|rviz|sublime\-syntax|syntax|yaml\-tmlanguage))|(^|/)(Jakefile|[^/]*\.component\.html|[^/]*\.json\.example|[^/]*\.tfstate\.backup|\.all\-contributorsrc|\.arcconfig|\.auto\-changelog|\.babelrc|\.c8rc|\.htmlhintrc|\.imgbotconfig|\.jscsrc|\.jshintrc|\.jslintrc|\.nycrc|\.secrets\.baseline|\.swcrc|\.tern\-config|\.tern\-project|\.watchmanconfig|package\.json|package\-lock\.json|composer\.json|README|contents\.lr|[^/]*\.yaml\.sed|[^/]*\.yml\.mysql|\.clang\-format|\.clang\-tidy|\.clangd|\.gemrc|\.releaserc|CITATION\.cff|glide\.lock|pixi\.lock|\.lintstagedrc|\.prettierrc|\.stylelintrc))$
  require_serial: true # tagsmith starts its own workers

- id: tagsmith-lint
  name: tagsmith lint
  description: Lint the same files
  entry: tagsmith lint
  language: python
  files: *sources
  require_serial: true
