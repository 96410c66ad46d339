import pytest

from crcc_conformance.tables.grid import Settings
from crcc_conformance.tables.table import read_table
from crcc_reference.fields import Field

FLOWS = (Field("account"), Field("amount", "amount"))


@pytest.fixture
def read(tmp_path):
    def read(content, fields=FLOWS, **settings):
        path = tmp_path / "flows"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, ["flows", "Flujos"], fields, Settings(**settings))

    return read
