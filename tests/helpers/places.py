from pathlib import Path

TESTS = Path(__file__).parent.parent
ROOT = TESTS.parent
STORED = TESTS / "stored"
"""Files as each release wrote them. They are never edited."""
