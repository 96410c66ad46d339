"""What a command says on standard error."""

import sys

from crcc_conformance.support.secrets import hide
from crcc_conformance.support.spanish import told


def note(message: str) -> None:
    print(f"crcc-spec: {told(hide(message))}", file=sys.stderr)
