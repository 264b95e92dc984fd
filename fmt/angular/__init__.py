"""Prints and compares what the templates of Angular add to HTML."""
