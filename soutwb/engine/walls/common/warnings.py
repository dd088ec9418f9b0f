"""What the engineer should know about the results, whatever the wall."""

from collections.abc import Iterator, Sequence

from soutwb.engine.mechanics.pressure.passive import passive_friction
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.common.site import SLACK
from soutwb.language import tr
from soutwb.model import Anchor, Design, Layer, Project


def common_warnings(project: Project, code: Code) -> Iterator[str]:
    if code.remark:
        yield tr(code.remark)
    if project.design.factors:
        given = tr("; ").join(
            (
                tr("in {situation} on slip surfaces, ", situation=each.title)
                if each in code.slips
                else tr("in {situation}, ", situation=each.title)
            )
            + ", ".join(f"{name} = {each[name]:g}" for name in sorted(each.overridden))
            for each in (*code.situations, *code.slips)
            if each.overridden
        )
        yield tr("Factors of {code} are overridden: {given}.", code=tr(code.title), given=given)
    accidental = [each.name for each in project.surcharges if each.action == "accidental"]
    accidental += [each.name for each in project.loads if each.action == "accidental" and each.type != "wind"]
    if len(accidental) > 1:
        yield tr("The accidental loads are taken to act together: {names}.", names=", ".join(accidental))
    if typical := [layer.name for layer in project.layers if layer.is_indicative]:
        yield tr(
            "Indicative values of a typical soil are used, and need a site investigation: {names}.",
            names=", ".join(typical),
        )
    for anchor in project.anchors:
        yield from _anchor(project, anchor)


def plane_passive_warning(layers: Sequence[Layer], design: Design) -> Iterator[str]:
    if design.theory in ("coulomb", "culmann") and any(passive_friction(layer, design) > 0.5 for layer in layers):
        yield tr("Coulomb's plane wedge overstates passive resistance when δ/φ is above 0.5: caquot-kerisel applies.")


def _anchor(project: Project, anchor: Anchor) -> Iterator[str]:
    if anchor.lock_off and not anchor.losses and not project.design.temporary:
        yield tr(
            "{anchor} is taken to keep its whole lock-off load: give the losses of a permanent anchor.",
            anchor=anchor.name,
        )
    if anchor.steel == "structural" and not (anchor.thread_area and anchor.ultimate_strength):
        yield tr(
            "The thread of {anchor} is not checked: give its thread area and its ultimate strength.", anchor=anchor.name
        )
    if anchor.skin_friction is not None:
        yield tr(
            "The bond of {anchor} comes from skin friction, which is for a first sizing: confirm it by tests.",
            anchor=anchor.name,
        )
    if len(anchor.pull_out_tests) == 1:
        yield tr("{anchor} has one pull-out test, where at least two are advised.", anchor=anchor.name)
    count, length = anchor.count(project.wall.length), project.wall.length
    if count * anchor.spacing < length - SLACK:
        yield (
            tr(
                "{anchor}: {count} fit on {length:g} m of wall, fewer than the one every {spacing:g} m that the "
                "checks count on. Reduce the spacing.",
                anchor=anchor.name,
                count=count,
                length=length,
                spacing=anchor.spacing,
            )
        )
