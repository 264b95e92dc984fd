"""Rules about imports and exports, which eslint-plugin-import and the sorting plugins also have."""
