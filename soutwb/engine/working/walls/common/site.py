"""The names of the water levels."""

from soutwb.engine.walls.common.site import WaterLevel
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        WaterLevel.HIGH: mark("high water"),
        WaterLevel.FREQUENT: mark("frequent water"),
        WaterLevel.LOW: mark("low water"),
    }
)
