import pytest

import soutwb
from soutwb import InputError
from soutwb.model import Sounding
from tests.walls import EMBANKMENT

READINGS = ((1.0, 800.0, 9500.0), (2.5, 1250.0, 14000.0))


def read(text, test="pressuremeter"):
    return getattr(Sounding(top=0, **{test: text}), test)


@pytest.mark.parametrize(
    "text",
    [
        "depth (m),pl* (MPa),EM (MPa)\n1,0.8,9.5\n2.5,1.25,14",
        "Sondage SP1 du 12/03/2024\r\n\r\nProfondeur;Em;Pf;Pl;Pl*\r\n(m);(MPa);(MPa);(MPa);(MPa)\r\n"
        "1;9,5;0,5;0,82;0,8\r\n;;;;\r\n2,5;14;0,7;1,3;1,25\r\n",
        "Z [m]\tPL* [bar]\tEM [MPa]\tEM/PL*\n1\t8\t9,5\t11,9\n2,5\t12,5\t14\t11,2\n",
        "depth (m)  pl* (MPa)  EM (MPa)\n 1  0,8  9,5\n 2,5  1,25  14",
        "1 m 0.8 MPa 9.5 MPa\n2.5 m 1.25 MPa 14 MPa",
        "SP1\n1, 800, 9500\n2.5, 1250, 14000",
        '"depth_m","pl_MPa","Em_MPa"\n"1","0,8","9,5"\n"2,5","1,25","14"',
        [[1, "0.8 MPa", 9500], ["250 cm", 1250, "14 MPa"]],
    ],
)
def test_a_table_as_it_comes(text):
    assert read(text) == READINGS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1;0.8;9.5\n2;1.2;14", r"line 1, pl\*: 0.8 kPa is out of range.*a bare number is in kPa"),
        ("1;9500;800\n2;14000;1250", "swapped"),
        ("z;pl*;EM\n1;800;9500\n2;;14000", r"line 3 has no pl\*"),
        ("z;pl*;EM\n1;;\n2;900;9000\n3;900;9000", r"line 2 has no pl\*"),
        ("z;pl*\n2;800\n1;900", "depths must increase"),
        ("z;pl*\n1;800\n2;refusal", "line 3, pl"),
        ("z;pl* (psi)\n1;80\n2;90", "cannot be in psi"),
        ("level;a;b\n1;800;9500\n2;900;9500", "headings"),
        ("z;EM\n1;9500\n2;9500", r"no column is headed pl\*"),
        ("1;800;9500;3\n2;900;9500;3", "4 values and no headings"),
        ("z;pl* (kPa)\n1;1,250\n2;900", "ambiguous"),
        ("z;pl*\n1;800", "number of rows"),
        ("z,pl* (MPa)\n1,1,3\n2,1,6", "line 2 has more cells"),
        ("nothing here", "no numbers"),
        ("", "missing"),
    ],
)
def test_a_bad_table_says_where_and_why(text, message):
    with pytest.raises(InputError, match=f"^pressuremeter: .*{message}"):
        read(text)


def test_a_cone_in_megapascals_needs_its_heading():
    assert read("z;qc (MPa);fs (MPa)\n0;0;0\n1;4,5;0,1", "cone") == ((0, 0), (1, 4500))
    with pytest.raises(InputError, match=r"head it qc \(MPa\)"):
        read("0;0\n1;4,5", "cone")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_csv_beside_the_project_is_read_once_and_kept(tmp_path, encoding):
    text = EMBANKMENT.read_text("utf-8")
    start, end = text.index("pressuremeter: |"), text.index("surcharges:")
    (tmp_path / "wall.yaml").write_text(f"{text[:start]}pressuremeter: sp1.csv\n{text[end:]}", "utf-8")
    with pytest.raises(InputError, match=r"^soundings\[0\]\.pressuremeter: sp1\.csv: cannot be read"):
        soutwb.load(tmp_path / "wall.yaml")
    (tmp_path / "sp1.csv").write_text("Essai à Guelma\nz;pl* (MPa);EM (MPa)\n1;0,8;9,5\n2,5;1,25;14\n", encoding)
    project = soutwb.load(tmp_path / "wall.yaml")
    assert project.soundings[0].pressuremeter == READINGS
    (tmp_path / "sp1.csv").unlink()
    soutwb.save(project, tmp_path / "kept.yaml")
    assert soutwb.load(tmp_path / "kept.yaml") == project


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\rZ;PL* (MPA);EM (MPA);\r1;0,8;9,5;\r2,5;1,250;14;\r",
        "\ufeff1;800;9\u202f500\n2,5;1\xa0250;14 000",
        "Chantier;2024;12;102,5\nProfondeur atteinte;15\n\nz;pl*;EM\n1;800;9500\n2,5;1250;14000",
        "12/03/2024; essai 2\nz,pl*,EM\n1,800,9500\n2.5,1250,14000",
        "Sondage 12 du 3 mars 2024 à 10 h\n1 800 9500\n2,5 1250 14000",
        ";Sondage SP1, cote 102,5;;\n;1;800;9500\n;2,5;1250;14000",
        '"Profondeur\n(m)";"Pression limite\n(bar)";"EM\n(MPa)";Sol\n1;8;9,5;"Argile;\nmolle"\n2,5;12,5;14;Marne',
        "Z;Profondeur;pl*;EM\nm NGF;m;MN/m²;MPa\n101,5;1;0,8;9,5\n100;2,5;1,25;14",
        "Profondeur (m);Pression limite (bar);Module\nDepth;pl*;EM (MPa)\n1;8;9,5\n2,5;12,5;14",
        "Pression limite, module, profondeur\nz,pl*,EM\n1,800,9500\n2.5,1250,14000",
        'z,pl*,EM\n1,800,"9,500.0"\n2.5,"1,250.0",14000',
    ],
)
def test_titles_marks_and_quotes(text):
    assert read(text) == READINGS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("z;pl*;EM;sol\nn/a;800;9500;a\n2;900;9500;a\n3;900;9500;a", "line 2, depth: 'n/a'"),
        ("l;800;9500\n2;900;9500\n3;900;9500", "line 1, depth: 'l'"),
        ("1;800;9500\nz;pl*;EM\n2;900;9500\n3;900;9500", "line 1 has readings above"),
        ("z;pl*\nm;psi\n1;80\n2;90", "cannot be in psi"),
        ("z;pl* (kPa)\n0,5;1.250\n2;900", "line 2, pl.*'1.250' is ambiguous"),
        ("z;pl* (kPa)\n0.5;1,250\n2;900", "line 2, pl.*ambiguous"),
        ("z fluage net pl* EM\n1 400 800 9500\n2 450 900 9500", "line 2 has fewer cells"),
        ('z;pl*;sol\n1;800;a\n2;900;"b\n3;100;c', "line 3 has a quote"),
    ],
)
def test_no_reading_is_dropped_or_shifted(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(("content", "message"), [(b"z;qc\n", "holds no numbers"), (b"PK\x03\x04", "workbook")])
def test_a_file_with_no_readings_is_not_passed_over(tmp_path, content, message):
    (tmp_path / "cpt.csv").write_bytes(content)
    with pytest.raises(InputError, match=f"cone: cpt.csv: .*{message}"):
        Sounding(top=0, pressuremeter=READINGS, cone=tmp_path / "cpt.csv")
