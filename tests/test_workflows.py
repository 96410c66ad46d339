"""Our workflow, and the one that the manual offers, use no action that runs on Node 20."""

import re

import pytest

from places import ROOT

LAST_ON_NODE_20 = {
    "checkout": 4,
    "setup-python": 5,
    "upload-artifact": 5,
    "upload-pages-artifact": 4,
    "deploy-pages": 4,
}


@pytest.mark.parametrize("name", [".github/workflows/site.yml", "docs/manual/ci.md"])
def test_no_action_runs_on_node_20(name):
    used = re.findall(r"uses: actions/([\w-]+)@v(\d+)", (ROOT / name).read_text("utf-8"))
    assert used
    assert [action for action, major in used if int(major) <= LAST_ON_NODE_20[action]] == []
