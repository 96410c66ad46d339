"""The package as users get it: built into a wheel, and run far from the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile

import pytest

from places import ROOT

pytestmark = pytest.mark.slow

UNTRACKED = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "venv")


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The command, in an environment that has our wheel and borrows this one's dependencies."""
    folder = tmp_path_factory.mktemp("installed")
    source = shutil.copytree(ROOT, folder / "source", ignore=UNTRACKED)
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, source]
    subprocess.run(build, check=True, capture_output=True)
    shutil.rmtree(source)
    venv.create(folder / "venv", symlinks=True)
    [packages] = folder.glob("venv/lib/*/site-packages")
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(packages)
    # A folder named in a .pth file has its own .pth files ignored, and so our editable install.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return [folder / "venv/bin/python", "-P", "-m", "crcc_conformance"]


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [([], "CONFORMS"), (["--jobs", "2", "--article", "4.5.3.14"], "PASSES")],
)
def test_the_users_own_pytest_set_up_is_ignored(installed, tmp_path, arguments, verdict):
    for trap in ("conftest.py", "trap.py", "pytest.py", "execnet.py"):
        (tmp_path / trap).write_text("raise SystemExit('the folder was imported')")
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --collect-only -p trap\n")
    before = set(tmp_path.rglob("*"))
    result = subprocess.run(
        [*installed, "run", *arguments],
        cwd=tmp_path,
        env=os.environ | {"PYTEST_ADDOPTS": "-k nothing", "PYTEST_PLUGINS": "trap"},
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stdout + result.stderr
    assert verdict in result.stdout
    assert set(tmp_path.rglob("*")) == before


@pytest.mark.parametrize(
    ("arguments", "made"),
    [
        (["docs", "build", "--out", "out"], "out/index.html"),
        (["adapter", "init", "java", "out"], "out/Adapter.java"),
        (["run", "--operation", "ttv_haircut", "--report-dir", "out"], "out/report.html"),
    ],
)
def test_the_wheel_holds_the_templates_and_pages(installed, tmp_path, arguments, made):
    subprocess.run([*installed, *arguments], cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / made).stat().st_size
