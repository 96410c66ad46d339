"""One reader for each way of saving a workbook. Each fills `Sheet`s, within one `Room`."""
