"""Analysis and tables that the rules of the group `vf` draw on. No module here is a rule."""
