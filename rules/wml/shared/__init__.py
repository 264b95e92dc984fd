"""Analysis and tables that the rules of the group `wml` draw on. No module here is a rule."""
