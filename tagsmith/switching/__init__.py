"""`tagsmith init`: reads the settings of other tools, and writes ours."""
