"""Prints Domex."""
