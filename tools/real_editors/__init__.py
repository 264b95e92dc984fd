"""Saves untidy files in real editors, and compares them with what the command line makes."""
