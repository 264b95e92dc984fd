"""Formats an Aura component, on the hooks of HTML."""
