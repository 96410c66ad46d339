"""Finding a secret in a text, however it was escaped or encoded on its way there."""

import base64
import html
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from urllib.parse import unquote_to_bytes

LAYERS = 4
"""Of encoding, one inside another."""
_START = 8
"""So many characters identify a secret that one of our messages has cut short, with an ellipsis."""

_ESCAPE = re.compile(
    r"(?:(?:%|\\x)[89a-fA-F][0-9a-fA-F]){2,4}|(?:%|\\x)[0-9a-fA-F]{2}|\\u[0-9a-fA-F]{4}|\\[^\w\s]"
    r"|&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[a-zA-Z]{2,20});|\x00"
)
_PACKED = re.compile(r"[A-Za-z0-9+/_-]{6,}(?:(?:\r?\n|\\r\\n|\\n)[A-Za-z0-9+/_-]+)*={0,2}")
_URL_SAFE = str.maketrans("-_", "+/", "=\r\n")


def pattern_of(secrets: Iterable[str]) -> re.Pattern[str] | None:
    """A secret may itself look escaped, and is then changed as the text around it is decoded."""
    forms = set(secrets)
    forms |= {bare for form in forms if len(bare := form.rstrip("=")) > 3}
    forms |= {form.encode(errors="replace").decode("latin-1") for form in forms}
    for _ in range(LAYERS):
        forms |= {plain for form in forms if len(plain := _unescaped(form)[0]) > 3}
    longest_first = sorted(forms, key=lambda form: (-len(form), form))
    whole = [re.escape(form).replace(r"\ ", "[ +]") for form in longest_first]
    cut = [
        rf"{re.escape(form[:_START])}[^\s…]{{0,{len(form) - _START - 1}}}(?=…)"
        for form in longest_first
        if len(form) > _START
    ]
    either = "|".join(whole + cut)
    return re.compile(either, re.IGNORECASE) if either else None


def spans(text: str, pattern: re.Pattern[str], layers: int = LAYERS) -> Iterator[tuple[int, int]]:
    yield from (found.span() for found in pattern.finditer(text))
    if not layers:
        return
    for run in _PACKED.finditer(text):
        if any(any(spans(each, pattern, layers - 1)) for each in _unpacked(run[0])):
            yield run.span()
    if _ESCAPE.search(text):
        plain, places = _unescaped(text)
        yield from ((places[a], places[b]) for a, b in spans(plain, pattern, layers - 1))


def _unescaped(text: str) -> tuple[str, list[int]]:
    """With one layer of escapes undone, and where in `text` each of its characters began."""
    parts: list[str] = []
    places: list[int] = []
    done = 0
    for escape in _ESCAPE.finditer(text):
        meaning = _meaning(escape[0])
        parts += [text[done : escape.start()], meaning]
        places += [*range(done, escape.start()), *[escape.start()] * len(meaning)]
        done = escape.end()
    return "".join(parts) + text[done:], [*places, *range(done, len(text) + 1)]


def _meaning(escape: str) -> str:
    if escape.startswith(("%", "\\x")):
        return _text(unquote_to_bytes(escape.replace("\\x", "%")))
    if escape.startswith("\\u"):
        return chr(int(escape[2:], 16))
    return html.unescape(escape) if escape.startswith("&") else escape[1:]


def _unpacked(run: str) -> Iterator[str]:
    """As base64 and as hexadecimal, from each place at which the encoding may have begun."""
    run = run.replace("\\r", "").replace("\\n", "").translate(_URL_SAFE)
    for part in (run[shift:] for shift in range(4)):
        yield _text(base64.b64decode(f"{part}{'A' * (len(part) % 4 == 1)}=="))
    for digits in re.findall(r"[0-9a-fA-F]{8,}", run):
        for part in (digits, digits[1:]):
            yield _text(bytes.fromhex(part[: len(part) // 2 * 2]))


def _text(content: bytes) -> str:
    content = content.replace(b"\0", b"")  # Of UTF-16.
    with suppress(UnicodeDecodeError):
        return content.decode()
    return content.decode("latin-1")
