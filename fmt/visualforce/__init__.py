"""Formats the scripts of a Visualforce page, and their merge fields."""
