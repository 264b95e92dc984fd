"""A Visualforce page as a whole: XML with merge fields, on the hooks of HTML."""
