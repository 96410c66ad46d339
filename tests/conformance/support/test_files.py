from pathlib import Path

import pytest

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import KEY_PARTS, MIB, read_bytes, read_toml


def test_a_file_is_read_up_to_its_limit(tmp_path):
    (path := tmp_path / "file").write_bytes(bytes(MIB))
    assert len(read_bytes(path, MIB)) == MIB
    path.write_bytes(bytes(MIB + 1))
    with pytest.raises(InputError, match="file: is larger than 1 MiB"):
        read_bytes(path, MIB)


@pytest.mark.skipif(not Path("/dev/zero").exists(), reason="needs an endless device")
def test_an_endless_file_meets_the_limit():
    with pytest.raises(InputError, match="larger than 1 MiB"):
        read_bytes(Path("/dev/zero"), MIB)


@pytest.mark.parametrize("part", ["a", '"a b"', " 'a.' "])
@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "x = {{ {} = 1 }}"])
def test_a_dotted_key_has_a_limit(tmp_path, part, line):
    (path := tmp_path / "f.toml").write_text("\n" + line.format(".".join([part] * KEY_PARTS)))
    assert read_toml(path)[0]
    path.write_text("\n" + line.format(".".join([part] * (KEY_PARTS + 1))))
    with pytest.raises(InputError, match="line 2: a key has more than 12 parts"):
        read_toml(path)


@pytest.mark.parametrize("value", ["[" * 9000, "9" * 9000, "1e" + "9" * 30, '"'], ids=len)
def test_toml_that_cannot_be_read_is_refused(tmp_path, value):
    (path := tmp_path / "f.toml").write_text(f"a = {value}")
    with pytest.raises(InputError, match=r"f\.toml: "):
        read_toml(path)
