"""Getting replies: from a live candidate, a workbook or a file of cases."""
