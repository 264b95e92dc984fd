"""Which statements control can reach. `tracing` walks the tree, and `states` holds the result."""

from lint.js.flow.states import Flow

__all__ = ["Flow"]
