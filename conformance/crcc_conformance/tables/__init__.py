"""Tables as people really save them: text and workbooks in, CSV and XLSX out.

A whole table, found under its header and typed by the reference's fields:

    table = table.read_table(path, ["trades"], field.columns, grid.Settings())
    table.records(field.row)          # or table.columns["price"]
    table.locate(2, "price")          # 'trades.csv, row 4, column E (Precio)'

Single cells of a workbook whose layout is known:

    sheets = workbook.read_workbook(path)                   # Sheet(name, hidden, rows)
    style = values.infer_style(pairs_of_field_and_cell)     # from all the cells of the file
    values.read_value(field, sheets[0].rows[4][2], style)   # typed, None, or CellError

Writing, where text never becomes a formula and a number loses no digit:

    writers.csv_bytes(rows), writers.workbook_bytes({"holders": rows}), writers.put(cell, value)

A format's library is loaded only when it is needed. Wrong input raises `InputError`.
"""
