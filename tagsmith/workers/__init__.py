"""Runs a command over its files, on every core."""
