"""Checks a regular expression against ECMAScript's grammar, with Annex B where it applies."""
