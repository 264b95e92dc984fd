"""Prints HTML, and whole Visualforce pages and Aura components."""
