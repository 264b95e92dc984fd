# compiled
"""The nodes of a YAML stream, each with its fields. An empty key or value is no node."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    Stream = auto()  # children: the documents
    Document = auto()  # declarations: the directives; start_marker; body; end_marker
    Directive = auto()
    Marker = auto()

    Mapping = auto()  # members
    Sequence = auto()  # elements
    FlowMapping = auto()  # members
    FlowSequence = auto()  # elements, which may be pairs
    Pair = auto()  # key, value. Its text is `?` if the key is explicit.
    Item = auto()  # value

    Annotated = auto()  # attributes: an anchor, a tag or both; body
    Anchor = auto()
    Tag = auto()

    Alias = auto()
    Plain = auto()
    SingleQuoted = auto()
    DoubleQuoted = auto()
    BlockScalar = auto()  # parts: its lines that are not empty. Its text is the header.
    Line = auto()
