"""The reference's deliberate no."""


class Refusal(ValueError):
    """The input is nonsense, or outside what the articles and the known figures cover.

    `field` is a path into the input, such as `trades[2].price`, when one value is to blame.
    """

    def __init__(self, reason: str, *, field: str | None = None, code: str = "invalid_input"):
        super().__init__(f"{field}: {reason}" if field else reason)
        self.reason = reason
        self.field = field
        self.code = code
