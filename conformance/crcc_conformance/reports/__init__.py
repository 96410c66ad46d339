"""A run's report, for a terminal, a CI system and a reader."""

from crcc_conformance.reports.folder import clear_reports, write_reports
from crcc_conformance.reports.record import report_schema
from crcc_conformance.reports.terminal import print_report

__all__ = ["clear_reports", "print_report", "report_schema", "write_reports"]
