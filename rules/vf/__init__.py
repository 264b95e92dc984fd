"""Rules for the scripts of Visualforce pages."""
