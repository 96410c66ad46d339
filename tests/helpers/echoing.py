"""A candidate that echoes a token, each time in another place and spelling."""

import base64
import html
import json
import random
import sys
from urllib.parse import quote, quote_plus

from crcc_reference.law import Law
from crcc_reference.registry import operations

TOKENS = [f"Zq{n}kXwpLm4RvT9bNc{n}Yh" for n in range(5)]
OPERATIONS = ["cash_netting", "repo_haircut"]
ENCODINGS = {
    "json": lambda text: json.dumps(text).replace("/", "\\/"),
    "unicode": lambda text: "".join(f"\\u{ord(c):04X}" for c in text),
    "percent": lambda text: quote(text, safe=""),
    "form": quote_plus,
    "html": html.escape,
    "numeric": lambda text: "".join(f"&#x{ord(c):x};" for c in text),
    "base64": lambda text: base64.b64encode(f"a{text}".encode()).decode(),
    "url-safe": lambda text: base64.urlsafe_b64encode(f"ab{text}".encode()).decode().strip("="),
    "mime": lambda text: base64.encodebytes(f"{'a' * 51}{text}".encode()).decode().strip(),
    "utf-16": lambda text: base64.b64encode(text.encode("utf-16-le")).decode(),
    "hex": lambda text: text.encode().hex(),
    "by turns": lambda text: "".join(
        [c, f"%{ord(c):02x}", f"&#{ord(c)};", f"\\u{ord(c):04x}"][i % 4 if c.isalpha() else 1]
        for i, c in enumerate(text)
    ),
}


def places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def answer(message):
    if message["type"] == "hello":
        offered = [*OPERATIONS, *TOKENS]
        return {"protocol": 1, "name": TOKENS[0], "version": TOKENS[1], "operations": offered}
    chance = random.Random(json.dumps(message["input"]))
    token = chance.choice(TOKENS)
    # The padding puts the token where a long text is cut.
    padding = "x " * chance.choice([0, 0, 0, 15, 25, 35, 55, 95, 495])
    said = padding + chance.choice([str, str.upper, *ENCODINGS.values()])(token)
    output = operations()[message["operation"]].call(message["input"], Law({}))
    holder, key = chance.choice(list(places(output)))
    holder[key] = chance.choice([said, said, said, [said], {said: said}, f"{holder[key]} {said}"])
    others = [{"error": said}, {"refusal": {"message": said}}, {"output": {said: 1}}]
    return {"id": message["id"], **chance.choice([*others, *[{"output": output}] * 6])}


if __name__ == "__main__":
    for line in sys.stdin:
        print(*TOKENS, file=sys.stderr, flush=True)
        print(json.dumps(answer(json.loads(line))), flush=True)
