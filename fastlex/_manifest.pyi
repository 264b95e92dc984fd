"""The build writes this module. Each list of names is one string, with spaces between them."""

FINGERPRINT: str
MODULES: dict[str, tuple[str, ...]]  # the library, then `name=name_in_library` for each name
ENUMS: dict[str, str]
FIELDS: str
LIST_FIELDS: str
FLAGS: str
