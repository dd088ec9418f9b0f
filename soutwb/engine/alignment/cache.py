"""The panels of a long wall that are already checked, so that an edit checks again only those that it changes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

Progress = Callable[[int, int], object]
"""Called with the panels that are done and their number. It may raise to stop."""


@dataclass
class PanelCache:
    """The outcomes of the panels of the last two analyses, by the cross-sections that they were found from."""

    recent: dict[object, Any] = field(default_factory=dict)
    older: dict[object, Any] = field(default_factory=dict)
    computed: int = 0
    """How many panels the last analysis had to check."""

    def recall(self, key: object, check: Callable[[], Any]) -> Any:
        """The outcome that is kept for a panel, or else that of checking it."""
        if key not in self.recent:
            self.computed += key not in self.older
            self.recent[key] = self.older.get(key) or check()
        return self.recent[key]

    def keep(self, keys: set[object]) -> None:
        """Ends an analysis that used these panels. Those that it replaced are kept once more, for an undo."""
        self.older = {key: outcome for key, outcome in self.recent.items() if key not in keys} or self.older
        self.recent = {key: self.recent[key] for key in keys}
