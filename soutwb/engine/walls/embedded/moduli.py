"""The soil's reaction modulus, in kN/m³ (Guide 2 §3)."""

import math

from soutwb.engine.mechanics.foundation.menard import usual_rheological_factor
from soutwb.engine.mechanics.pressure.passive import passive_terms
from soutwb.engine.walls.embedded.sides import at_rest
from soutwb.model import Design, Layer

_CHADEISSON_MOVEMENT, _CHADEISSON_COHESION = 0.015, 30.0
_ON_STIFFNESS = {"nf-p94": 2.0, "schmitt": 2.1}


def reaction_modulus(
    layer: Layer, design: Design, stiffness: float | None, length: float, weight: float
) -> float | None:
    """`length` is Ménard's a, and `weight` the effective unit weight. None where the formula lacks a value."""
    method = design.reaction_modulus
    if layer.kh is not None or stiffness is None:
        return layer.kh
    if method == "chadeisson-monnet":
        kp, cohesion = passive_terms(layer, 0.0, design)
        frictional = math.pow(
            20 * stiffness * (weight * max(kp - at_rest(layer), 0.0) / _CHADEISSON_MOVEMENT) ** 4, 0.2
        )
        cohesive = cohesion * layer.cohesion * math.tanh(layer.cohesion / _CHADEISSON_COHESION) / _CHADEISSON_MOVEMENT
        return frictional + cohesive or None
    modulus, alpha = layer.pressuremeter_modulus, layer.rheological_factor or usual_rheological_factor(layer.category)
    if modulus is None or alpha is None:
        return None
    if method == "menard-balay":
        return modulus / (alpha * length / 2 + 0.133 * math.pow(9 * length, alpha))
    return _ON_STIFFNESS[method] * math.pow(modulus / alpha, 4 / 3) / math.pow(stiffness, 1 / 3)


def modulus_working(layer: Layer, design: Design, stiffness: float) -> str:
    """Empty where the modulus is given, or depends on more than the layer and the wall's stiffness."""
    factor, alpha = _ON_STIFFNESS.get(design.reaction_modulus), layer.rheological_factor
    if layer.kh is not None or factor is None or not (found := reaction_modulus(layer, design, stiffness, 0.0, 0.0)):
        return ""
    ratio = f"{layer.pressuremeter_modulus:g}/{alpha or usual_rheological_factor(layer.category):.4g}"
    numbers = f"{factor:g} × ({ratio})^(4/3)/{stiffness:.0f}^(1/3)"
    return f"kh = {factor:g} (EM/α)^(4/3)/EI^(1/3) = {numbers} = {found:.0f} kN/m³"
