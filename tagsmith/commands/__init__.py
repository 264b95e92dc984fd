"""One module per command. `tagsmith.cli` imports only the one that runs."""
