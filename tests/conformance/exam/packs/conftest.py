import shutil

import pytest

from back_offices import run_ledger, run_sqlite, simulate


@pytest.fixture(scope="session")
def _answered(tmp_path_factory):
    made = {}

    def folder(profile):
        if profile not in made:
            made[profile] = root = tmp_path_factory.mktemp("pack")
            pack = simulate(root / "pack", profile, "--trades", 20)
            (run_sqlite if "derivatives" in profile else run_ledger)(pack, root / "answers")
        return made[profile]

    return folder


@pytest.fixture
def answered(_answered, tmp_path):
    """A pack and right answers to it, as copies that a test may spoil."""

    def copies(profile):
        source = _answered(profile)
        return [shutil.copytree(source / name, tmp_path / name) for name in ("pack", "answers")]

    return copies
