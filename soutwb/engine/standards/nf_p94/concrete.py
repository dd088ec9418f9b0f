"""Concrete that is placed in the ground: NF P94-282, as chapter 2 §8.1 of Cerema's guide gives it. In kPa."""

_GREATEST_STRENGTH, _PLACING, _ENHANCED_CONTROL = 35e3, 1.3, 1.2


def reduced_strength(f_ck: float) -> float:
    """fck* = min(fck, 35 MPa)/1.3: the strength, reduced for placing in the ground."""
    return min(f_ck, _GREATEST_STRENGTH) / _PLACING


def strength_in_compression(f_ck: float, has_enhanced_control: bool) -> float:
    """The strength that stands for fck in fcd: fck*, raised where the works are under enhanced control."""
    return min((_ENHANCED_CONTROL if has_enhanced_control else 1.0) * reduced_strength(f_ck), f_ck, _GREATEST_STRENGTH)
