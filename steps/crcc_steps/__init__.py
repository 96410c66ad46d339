"""From a Spanish sentence to a call on a candidate and a comparison."""

from importlib.resources import files
from pathlib import Path

FEATURES = Path(str(files("crcc_features")))
