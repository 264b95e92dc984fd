"""Mutation testing: switches off one condition at a time, and sees whether any test notices."""
