"""Analysis and tables that the rules of the group `core` draw on. No module here is a rule."""
