"""The names of a wall's concrete and of its bars, and what a drawing says of them."""

from collections.abc import Iterator

from soutwb.detailing.takeoff.schedule import millimetres
from soutwb.language import titled, tr
from soutwb.model import Wall

_CUBE_STRENGTHS: dict[float, int] = {12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60}
"""The cube strength of each class of concrete, by its cylinder strength, in MPa."""


def strength_class(wall: Wall) -> str | None:
    """The class of the concrete, such as C30/37, if its strength is that of one."""
    fck = wall.concrete_strength / 1000
    return f"C{fck:g}/{_CUBE_STRENGTHS[fck]}" if fck in _CUBE_STRENGTHS else None


def concrete_name(wall: Wall) -> str:
    fck = wall.concrete_strength / 1000
    cube = _CUBE_STRENGTHS.get(fck)
    return tr("Concrete C{fck:g}/{cube}", fck=fck, cube=cube) if cube else tr("Concrete fck {fck:g} MPa", fck=fck)


def bar_steel_name(wall: Wall) -> str:
    return tr("Reinforcing steel B{steel_strength:g}", steel_strength=wall.steel_strength / 1000)


def concrete_notes(wall: Wall, has_bars: bool) -> Iterator[str]:
    """The grades of the wall's concrete and bars, its exposure and its cover."""
    grades = concrete_name(wall)
    if has_bars:
        aggregate = tr("largest aggregate {size} mm", size=millimetres(wall.aggregate_size))
        grades += f", {aggregate}. {bar_steel_name(wall)}"
    yield f"{grades}."
    yield durability_note(tr("Wall"), wall.exposure, wall.nominal_cover if has_bars else 0.0)


def durability_note(member: str, exposure: str, cover: float) -> str:
    """A member's exposure class, and its cover if it has bars."""
    said = tr("exposure {exposure}", exposure=exposure)
    if cover:
        said += ", " + tr("nominal cover {cover} mm", cover=millimetres(cover))
    return titled(member, said) + "."
