"""The names of the sets of bars in a cage."""

from soutwb.engine.walls.embedded.cage_layout import CageBars
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        CageBars.BACK: mark("Back face"),
        CageBars.FRONT: mark("Front face"),
        CageBars.HORIZONTAL: mark("Horizontal bars"),
        CageBars.LINKS: mark("Links"),
        CageBars.PILE: mark("Piles"),
        CageBars.HOOPS: mark("Hoops"),
    }
)
