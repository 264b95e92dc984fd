"""Lint rules: one subpackage per group, one file per rule."""
