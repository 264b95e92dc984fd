"""Prints the Widget Markup Language."""
