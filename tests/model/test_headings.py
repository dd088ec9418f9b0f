import pytest

from soutwb.model.text.headings import name_and_unit


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("pl* (MPa)", ("pl*", "MPa")),
        ("Niveau [ m NGF ]", ("niveau", "m NGF")),
        ("pl (en bars) nette :", ("pl nette", "bar")),
        ("PL EN BARS", ("pl", "bar")),
        ("depth_m", ("depth", "m")),
        ("Cote m NGF", ("cote", "m")),
        ("z (m NGF) (IGN69)", ("z (ign69)", "m NGF")),
        ("OCR (–)", ("ocr", "")),
        ("(cm)", ("", "cm")),
        ("Dam", ("dam", "")),
    ],
)
def test_the_forms_of_a_heading(cell, expected):
    assert name_and_unit(cell) == expected


def test_a_known_name_is_taken_whole():
    assert name_and_unit("E_m", lambda name: name == "E_m") == ("e_m", "")
    assert name_and_unit("E (m)", lambda _: True) == ("e", "m")
    assert name_and_unit("Name (short) (site)", lambda name: name.strip() == "Name")[0] == "name"
