"""Every scenario, as a test. Name a candidate with --crcc-command, or the reference answers."""

from crcc_steps.binding import scenario_tests

globals().update(scenario_tests())
