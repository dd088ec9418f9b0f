import io

import pytest

from soutwb.console import spell_out
from soutwb.language import catalogue


def written(text, encoding):
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    spell_out(stream)
    print(text, end="", file=stream, flush=True)
    return stream.buffer.getvalue().decode(encoding)


@pytest.mark.parametrize(
    ("encoding", "expected"),
    [
        ("ascii", "Beche : phi' <= 30 deg, 19 kN/m3, -2 cm4"),
        ("cp1252", "Bêche : phi' <= 30°, 19 kN/m³, -2 cm4"),
        ("utf-8", "Bêche\u202f: φ′ ≤ 30°, 19 kN/m³, −2 cm⁴"),
    ],
)
def test_only_what_the_encoding_lacks_is_spelt_out(encoding, expected):
    assert written("Bêche\u202f: φ′ ≤ 30°, 19 kN/m³, −2 cm⁴", encoding) == expected


def test_every_letter_of_every_text_has_a_spelling():
    letters = set("".join(source + french for source, french in catalogue("fr").items())) - {"?"}
    assert [each for each in letters if "?" in written(each, "ascii")] == []
