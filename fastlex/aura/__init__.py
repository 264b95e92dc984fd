"""An Aura component: the markup of a Visualforce page, with a second sort of merge field."""
