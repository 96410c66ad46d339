"""What carries a message to a candidate and its reply back."""

from collections.abc import Callable
from typing import Protocol

MAX_REPLY_BYTES = 8 * 2**20
CHUNK = 2**16
LOG_BYTES = 2**14
"""More than is shown, so that the cut cannot fall inside a secret before it is hidden."""


Meanwhile = Callable[[], object] | None
"""Our own work, which a transport may do while it waits. It does not count against the timeout."""


class Breakdown(Exception):
    """The candidate broke the protocol. `evidence` is what it sent instead of a reply."""

    def __init__(self, what: str, evidence: bytes = b"") -> None:
        super().__init__(what)
        self.evidence = evidence


class Unavailable(Breakdown):
    """The service stayed down, which says nothing of what it would answer."""


def too_long(evidence: bytes) -> Breakdown:
    return Breakdown(
        f"sent more than {MAX_REPLY_BYTES // 2**20} MiB, the limit on a reply", evidence
    )


def too_late(timeout: float, evidence: bytes = b"") -> Breakdown:
    what = "did not finish its reply" if evidence else "did not answer"
    return Breakdown(f"timed out: it {what} within {timeout:g} s (see --timeout)", evidence)


class Transport(Protocol):
    def exchange(self, message: bytes, timeout: float, meanwhile: Meanwhile = None) -> bytes:
        """One reply. Starts or connects if need be, and raises `Breakdown`."""

    def log(self) -> str:
        """The tail of what the candidate has logged since it was last started."""

    def abort(self) -> None:
        """Make an exchange in another thread end now."""

    def close(self, grace: float) -> None:
        """Leave nothing running. The candidate has `grace` seconds to end by itself."""
