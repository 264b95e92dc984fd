"""Analysis and tables that the rules of the group `lwc` draw on. No module here is a rule."""
