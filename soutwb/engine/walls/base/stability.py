"""Overturning and eccentricity of the wall as a rigid block."""

from collections.abc import Iterator
from functools import partial

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.standards.sources import STATICS
from soutwb.engine.walls.base.reaction import Reaction
from soutwb.language import titled, tr


def overturning_factor(reaction: Reaction) -> float | None:
    return reaction.resisting / reaction.driving if reaction.driving > 1e-9 else None


def overturning(reaction: Reaction, situation: Situation, backwards: bool) -> Check:
    """`backwards` is for a wall with nothing behind it, which can fall over its heel."""
    body, margin = reaction.body, situation["overturning"]
    edge, driving, resisting = tr("the toe"), reaction.driving, reaction.resisting
    if backwards:
        edge, resisting = tr("the heel"), reaction.vertical * body.width - resisting
        driving = -driving - reaction.horizontal * (body.pivot - body.bottom)
    return Check(
        key=legacy_id("overturning"),
        combination_id=reaction.combination.name,
        effect=max(driving, 0.0),
        resistance=resisting / margin,
        unit="kN·m/m",
        working=tr(
            "Driving moment about {edge} ≤ resisting moment/{margin:g} = {resisting:.2f}/{margin:g}",
            edge=edge,
            margin=margin,
            resisting=resisting,
        )
        + (tr("; resisting over driving {ratio:.2f}", ratio=resisting / driving) if driving > 1e-9 else ""),
        source=tr(STATICS),
        old_steps=partial(_about_the_heel, reaction) if backwards else None,
        old_sheets=reaction.sheets,
    )


def _about_the_heel(reaction: Reaction) -> Iterator[str]:
    body, holding = reaction.body, reaction.vertical * reaction.body.width
    turning = reaction.horizontal * (body.pivot - body.bottom)
    yield tr("From the moments about the toe:")
    numbers = f"{reaction.vertical:.2f} × {body.width:.3f} − {reaction.resisting:.2f}"
    yield titled(tr("Resisting moment"), f"{numbers} = {holding - reaction.resisting:.2f} kN·m/m")
    numbers = f"{-reaction.driving:.2f} − ({turning:.2f})"
    yield titled(tr("Driving moment"), f"{numbers} = {-reaction.driving - turning:.2f} kN·m/m")


def eccentricity(reaction: Reaction, situation: Situation, code: Code) -> Check:
    e, width, share = reaction.eccentricity, reaction.body.seat, situation["eccentricity"]
    limit = f"B/{1 / share:.0f}" if abs(1 / share - round(1 / share)) < 1e-6 else f"{share:.3g} B"
    return Check(
        key=legacy_id("eccentricity"),
        combination_id=reaction.combination.name,
        effect=None if e is None else abs(e),
        resistance=share * width,
        unit="m",
        working=reaction.why_unbalanced
        if e is None
        else tr(
            "|e| ≤ {limit}, with e = B/2 − (resisting − driving moment)/N′ = {width:.3f}/2 − ({resisting:.2f} − "
            "{driving:.2f})/{normal:.2f}",
            limit=limit,
            width=width,
            resisting=reaction.resisting,
            driving=reaction.driving,
            normal=reaction.normal,
        ),
        source=code.reference("eccentricity", situation),
        old_steps=lambda: [f"{limit} = {share:.4g} × {width:.3f} = {share * width:.3f} m"],
        old_sheets=reaction.sheets,
    )
