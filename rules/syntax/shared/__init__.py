"""Analysis and tables that the rules of the group `syntax` draw on. No module here is a rule."""
