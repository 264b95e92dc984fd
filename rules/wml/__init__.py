"""Rules for the Widget Markup Language."""
