"""The circular as input: a user's copy, split into articles and held against what we know."""

from crcc_conformance.publish.circular.copies import read_circular
from crcc_conformance.publish.circular.quotations import quotation_spans

__all__ = ["quotation_spans", "read_circular"]
