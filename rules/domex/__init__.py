"""Rules for Domex."""
