"""The answer workbook: inputs and empty answer cells go out, a filled-in copy comes back.

`writing.write_workbook` makes one and `grading.grade` judges it. `layout` and `control` are the
format that both share.
"""
