"""Prints GraphQL."""
