"""Analysis and tables that the rules of the group `a11y` draw on. No module here is a rule."""
