"""The arithmetic of the resistances of Eurocode 3."""

from soutwb.engine.standards.ec3.members import Buckling


def buckling_steps(found: Buckling) -> list[str]:
    ratio, phi = f"{found.slenderness:.4f}", f"{found.phi:.4f}"
    return [
        f"λ = √(A fy/Ncr) = √({found.n_pl:.0f}/{found.n_cr:.0f}) = {ratio}",
        f"Φ = (1 + α (λ − 0.2) + λ²)/2 = (1 + {found.alpha} × ({ratio} − 0.2) + {ratio}²)/2 = {phi}",
        f"χ = min(1/(Φ + √(Φ² − λ²)), 1) = min(1/({phi} + √({phi}² − {ratio}²)), 1) = {found.chi:.3f}",
    ]
