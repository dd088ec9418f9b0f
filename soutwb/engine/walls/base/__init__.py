"""Any wall that stands on a base: its actions, and its stability as a rigid block."""
