"""Prints YAML."""
