"""The command works when it is installed outside the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from tests.support.serving import clean_environment, get, serving

ROOT = Path(__file__).resolve().parents[2]


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the files as they are now."""
    if not shutil.which("git") or not (ROOT / ".git").exists():
        pytest.skip("Install git, and run the tests in a clone, to test installing.")
    copy = tmp_path_factory.mktemp("repository")
    for name in run(
        "git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT
    ).splitlines():
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    run("git", "init", "--quiet", cwd=copy)
    run("git", "add", ".", cwd=copy)
    author = "-c", "user.name=Test", "-c", "user.email=test@example.org"
    run("git", *author, "commit", "--quiet", "--no-gpg-sign", "-m", "Test", cwd=copy)
    return copy


def check_demo(command, folder):
    with serving(command, cwd=folder, env=clean_environment()) as address:
        assert "Silent spring" in get(f"{address}/search?q=carson")[1]
        assert get(f"{address}/static/panizzi.css")[0] == 200


def test_from_a_wheel_with_only_its_declared_dependencies(repository, tmp_path):
    run(sys.executable, "-m", "build", "--outdir", tmp_path, repository)
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    run(tmp_path / "venv/bin/pip", "install", "--quiet", *tmp_path.glob("*.whl"))
    (tmp_path / "app.py").write_text("raise SystemExit('This is not Panizzi.')")
    check_demo([tmp_path / "venv/bin/panizzi", "demo", "--port", "0"], tmp_path)


def test_from_a_git_url(repository, tmp_path):
    run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    python = tmp_path / "venv/bin/python"
    install = "install", "--quiet", "--no-deps", f"git+{repository.as_uri()}"
    run(sys.executable, "-m", "pip", "--python", python, *install)
    # Dependencies are borrowed from this environment; the checkout is not on that path.
    [packages] = tmp_path.glob("venv/lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    assert run(python, "-c", "import app; print(app.__file__)", cwd=tmp_path).startswith(
        str(packages)
    )
    check_demo([tmp_path / "venv/bin/panizzi", "demo", "--port", "0"], tmp_path)


def test_make_demo_in_a_new_clone_with_the_sample_and_with_a_file(repository, tmp_path):
    if not shutil.which("make"):
        pytest.skip("Install make to test the Makefile.")
    clone = tmp_path / "a clone"
    run("git", "clone", "--quiet", repository, clone)
    make = ["make", "demo", "PORT=0", f"PYTHON={os.path.realpath(sys.executable)}"]
    check_demo(make, clone)
    mine = tmp_path / "my $records; 'x'.xml"
    mine.write_text(
        '<record><leader>00000nam a2200000 i 4500</leader><datafield tag="245" ind1="0" ind2="0">'
        '<subfield code="a">Mine</subfield></datafield></record>'
    )
    with serving([*make, f"FILE={mine}"], cwd=clone, env=clean_environment()) as address:
        assert '"total":1,' in get(f"{address}/api/v1/search")[1]
    assert run("git", "status", "--short", cwd=clone) == ""
