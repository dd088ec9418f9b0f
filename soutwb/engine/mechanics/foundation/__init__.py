"""The ground under a strip footing: what it can bear, and how much it settles."""
