"""Analysis and tables that the rules of the group `jsx` draw on. No module here is a rule."""
