"""Analysis and tables that the rules of the group `domex` draw on. No module here is a rule."""
