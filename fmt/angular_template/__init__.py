"""The `template` of a `@Component`, which stands between backticks in its class."""
