"""Each way of installing, from a repository of the files as they stand, into a home that knows nothing of them."""

import json
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

import soutwb
from scripts import launch
from soutwb.cli import main
from tests.walls import EXAMPLE, ROOT

NEW_USER = Path(__file__).with_name("new_user.py")


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    for step in ("init", "add .", "-c user.name=test -c user.email= -c commit.gpgsign=false commit -m test"):
        run("git", *step.split(), cwd=folder)
    return folder


def lend_libraries(site):
    """In place of downloading them. That folder's own .pth files, which name the checkout, are not read."""
    site.mkdir(parents=True, exist_ok=True)
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"))


def clone(repository, home):
    run("git", "clone", repository.as_uri(), home / "FreeCAD" / "Mod" / "soutwb")
    lend_libraries(Path(sysconfig.get_path("purelib", "posix_user", {"userbase": str(home / ".local")})))


def pip(source, home):
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", venv := home / "venv")
    lend_libraries(next(venv.glob("lib/*/site-packages")))
    offline = "--no-index", "--no-deps", "--no-build-isolation", "--ignore-installed"
    run(venv / "bin" / "python", "-m", "pip", "install", *offline, source, cwd=home)
    command, user = venv / "bin" / "soutwb", {"cwd": home, "env": launch.at_home(home)}
    assert "Glissement" in run(command, "check", "--language", "fr", EXAMPLE, **user)
    assert str(home / "FreeCAD" / "Mod" / "soutwb") in run(command, "install", **user)


def wheel(repository, home):
    run(sys.executable, "-m", "pip", "wheel", "--no-index", "--no-deps", "--no-build-isolation", repository, cwd=home)
    pip(next(home.glob("soutwb-*-py3-none-any.whl")), home)


def git_url(repository, home):
    pip(f"git+{repository.as_uri()}", home)


@pytest.mark.parametrize("install", [clone, wheel, git_url])
def test_a_french_user_checks_and_exports_an_example(install, repository, tmp_path):
    (home := tmp_path / "dossier de l'été").mkdir()
    install(repository, home)
    (home / "user.cfg").write_text(launch.SETTINGS.replace("<FCText", '<FCText Name="Language">French</FCText><FCText'))
    started = launch.on_virtual_screen(NEW_USER, home)
    assert (home / "seen.json").exists(), started.stdout + started.stderr
    seen = json.loads((home / "seen.json").read_text())
    assert Path(seen["package"]).is_relative_to(home) and seen["heavy"] == []
    assert len(seen["proxies"]) == 2, "FreeCAD 1.1 would not restore a document that is opened first"
    assert seen["workbench"] == "Murs de soutènement" and "Mur de Guelma" in seen["texts"]
    assert len(seen["texts"]) > 50 and seen["no icon"] == []
    assert len(seen["examples"]) == len(list(EXAMPLE.parent.glob("*.yaml"))) and seen["analysis"] == "pass"
    assert "Glissement" in (home / "note.html").read_text("utf-8")
    assert soutwb.load(home / "wall.ifc") == soutwb.load(home / "wall.FCStd") == soutwb.load(EXAMPLE)


def test_installing_twice_is_harmless_and_a_clone_is_left_alone(tmp_path, capfd):
    assert [main(["install", str(tmp_path / "Mod")]) for _ in range(2)] == [0, 0]
    shutil.copy(ROOT / "Init.py", start := tmp_path / "Mod" / "soutwb" / "Init.py")
    assert main(["install", str(tmp_path / "Mod")]) == 2
    assert "another copy" in capfd.readouterr().err and start.read_text() == (ROOT / "Init.py").read_text()


def test_with_no_freecad_to_ask_it_says_where_to_find_the_folder(monkeypatch, tmp_path, capfd):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main(["install"]) == 2
    assert "getUserAppDataDir" in capfd.readouterr().err
