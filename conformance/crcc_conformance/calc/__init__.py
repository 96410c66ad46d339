"""`crcc-spec calc`: an operation on the user's own values and files.

`inputs` gathers them, `outcomes` evaluates under each open reading, and `display`, `explain`,
`compare` and `saving` present the result. `session` puts these in order.
"""
