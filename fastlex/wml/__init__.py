"""The Widget Markup Language."""
