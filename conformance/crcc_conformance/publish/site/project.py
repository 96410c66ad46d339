"""Where the site's sources are: in the checkout, or in the installed package."""

from crcc_steps import FEATURES

_INSTALLED = FEATURES.parent / "crcc_site"
_ROOT = _INSTALLED if _INSTALLED.is_dir() else FEATURES.parent

CONFIG = _ROOT / "mkdocs.yml"
DOCS = _ROOT / "docs"
CANDIDATE = _ROOT / "examples" / "javascript"
