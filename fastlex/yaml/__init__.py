"""Parses YAML 1.2."""
