"""The bearing factors kp and kc of a strip footing by Fascicule 62 titre V, from a secondary source."""

from typing import NamedTuple

from soutwb.engine.arrays import Quantity


class SoilClass(NamedTuple):
    """The constants of kp or kc, for readings from `least` kPa up."""

    least: float
    k0: float
    m: float

    def factor(self, ratio: Quantity) -> Quantity:
        """kp or kc at De/B = `ratio`, which is at most 2."""
        return self.k0 * (1 + 0.6 * self.m * ratio)


_CLASSES = {
    ("pressuremeter", "clay"): [SoilClass(0, 0.8, 0.25), SoilClass(1200, 0.8, 0.35), SoilClass(2500, 0.8, 0.5)],
    ("pressuremeter", "sand"): [SoilClass(0, 1.0, 0.35), SoilClass(1000, 1.0, 0.5), SoilClass(2500, 1.0, 0.8)],
    ("pressuremeter", "chalk"): [SoilClass(0, 0.8, 0.25), SoilClass(1000, 1.3, 0.27)],
    ("pressuremeter", "marl"): [SoilClass(0, 1.0, 0.27)],
    ("cone", "clay"): [SoilClass(0, 0.32, 0.35)],
    ("cone", "sand"): [SoilClass(0, 0.14, 0.35), SoilClass(5000, 0.11, 0.5), SoilClass(15000, 0.08, 0.8)],
    ("cone", "chalk"): [SoilClass(5000, 0.17, 0.27)],
    ("cone", "marl"): [],
}


def soil_class(test: str, category: str, reading: float) -> SoilClass | None:
    """The class of a soil by its mean reading in kPa, if it has one. Between two, it is the one that bears less."""
    return next((found for found in reversed(_CLASSES[test, category]) if round(reading, 6) >= found.least), None)
