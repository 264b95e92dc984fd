"""Analysis and tables that the rules of the group `react` draw on. No module here is a rule."""
