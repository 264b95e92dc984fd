"""The templates of Angular: HTML with bindings, control flow and ICU messages."""
