"""Cases that travel as files: JSON Lines for a test framework, a workbook for an analyst."""
