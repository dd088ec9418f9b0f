"""The rules of MUR 73 for the earth thrust. Angles are in degrees, and lengths in m."""

SEED_HEIGHT = 0.6
"""Where Seed's increment acts, as a share of the wall's height."""


def friction_behind_heel(beta: float, delta_0: float, b: float, rankine_zone: float) -> float:
    """δ on a vertical plane at b behind a wall of friction δ0. Piece 2.1 §1.2.

    It falls to the ground's slope β where Rankine's zone begins, at `rankine_zone` from the wall.
    """
    return beta + (max(beta, delta_0) - beta) * (1 - b / rankine_zone) ** 2 if b < rankine_zone else beta


def seed_increment(kh: float, stress_area: float) -> float:
    """Seed's seismic thrust 3/8 kh γ H², in kN/m. `stress_area` is γ H²/2, or ∫σv dz. Piece 1.2 §2.3.2."""
    return 0.75 * kh * stress_area
