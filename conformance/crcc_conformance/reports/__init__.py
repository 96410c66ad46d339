"""A run's report, for a terminal, a CI system and a reader."""

from crcc_conformance.reports.terminal import print_report

__all__ = ["print_report"]
