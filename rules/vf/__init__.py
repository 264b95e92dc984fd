"""Rules for Visualforce pages: their scripts, and the merge fields in their markup."""
