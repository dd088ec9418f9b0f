"""The sections, soil data and supports that a new embedded wall starts from."""

from soutwb.engine.walls.family import Fields
from soutwb.model import Wall

LENGTH, DUG_SHARE = 9.0, 4 / 9
_S355 = {"yield_strength": 355e3}
SECTIONS: dict[str, Fields] = {
    "sheet-pile": {"pile_width": 0.63, "section_depth": 0.38, "flange_width": 0.35, "flange_thickness": 0.0095}
    | {"web_thickness": 0.0095, "area": 130e-4, "inertia": 28e-5, "section_modulus": 1480e-6, **_S355},
    "diaphragm": {"thickness": 0.6},
    "secant-pile": {"pile_width": 0.8, "pile_spacing": 0.65},
    "soldier-pile": {"pile_width": 0.36, "pile_spacing": 1.2, "section_depth": 0.36, "flange_thickness": 0.0225}
    | {"web_thickness": 0.0125, "area": 181e-4, "inertia": 43190e-8, "section_modulus": 2400e-6, **_S355}
    | {"lagging_thickness": 0.1, "lagging_strength": 11e3},
}
_WALING = {"waling_depth": 0.3, "waling_modulus": 1070e-6, "waling_shear_area": 60e-4, "waling_yield_strength": 355e3}


def part(key: str, wall: Wall, dig: float, usual: Fields, given: Fields) -> Fields:
    """Starting values for a part of a wall whose pit is dug to the level `dig`."""
    from soutwb.engine.walls.embedded.section import section_of

    own: dict[str, Fields] = {
        "design": {"code": "nf-p94", "active_friction_ratio": 0.0, "passive_friction_ratio": 2 / 3},
        "ground": {"front": dig},
        "layers": {"pressuremeter_modulus": 12e3, "rheological_factor": 0.33, "creep_pressure": 1500},
        "water": {"back": dig, "front": dig},
        "anchors": {"bar_diameter": 0.032},
    }
    start = usual | own.get(key, {})
    if key == "anchors" and "bond_resistance" in usual and not given.keys() & {"bond_resistance", "creep_tests"}:
        start["creep_resistance"] = 32
    if (
        key in ("anchors", "struts")
        and section_of(wall).needs_waling(usual["spacing"])
        and not given.keys() & _WALING.keys()
    ):
        start |= _WALING
    return start
