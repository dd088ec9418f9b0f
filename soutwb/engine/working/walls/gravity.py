"""The words of a wall of plain concrete."""

from soutwb.engine.walls.gravity.analysis import PlainText
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        PlainText.TENSION: mark(
            "{place}: 6 M/t² − N/t = 6 × {moment:.2f}/{thickness:.3f}² − {normal:.2f}/{thickness:.3f} = "
            "{bending:.1f} ≤ fctd,pl"
        ),
        PlainText.SHEAR: mark(
            "{place}: 1.5 V/Acc = 1.5 × {shear:.2f}/{compressed:.3f} ≤ fcvd, with σcp = {compression:.0f} kPa"
        ),
        PlainText.RELIES_ON_TENSION: mark(
            "The stem relies on the concrete's tensile strength, which masonry or an unprepared joint does not have."
        ),
        PlainText.HEADS_UNCHECKED: mark("The plain concrete around and between the anchor heads is not checked."),
    }
)
