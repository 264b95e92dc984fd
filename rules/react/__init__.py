"""Rules about React, and the frameworks that share its hooks."""
