"""Prints CSS as Prettier does."""
