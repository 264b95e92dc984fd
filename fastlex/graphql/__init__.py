"""GraphQL: operations and schemas."""
