"""Which values may be secrets: in a header, a URL, a command and the environment."""

import base64
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

Span = tuple[int, int]

_TELLING = re.compile(
    r"token(?!iz)|secret|passw|passphrase|credencial|credential|cookie|contrase|bearer|signature"
    r"|(api|access|private|licen[cs]e)key"
    r"|\b(keys?|pass|pw|auth|oauth|authorization|pin|pat|sig|jwt|creds?|clave|llave)\b|. pwd\b"
)
_HARMLESS = re.compile(r"\b(file|path|dir|sock|url|uri|endpoint)$|^no\b")
_SWITCHES = {"true", "false", "none", "null"}
_NAMED = r"(?<![\w.-])(?P<name>[\w.-]+)"
_VALUE = r"""(?P<value>"[^"]*"|'[^']*'|[^\s"']+(?:"[^"\s]+"|'[^'\s]+')?)"""
# Each looks ahead, since one value may hold another name.
_GIVEN = [
    re.compile(rf"(?={_NAMED}={_VALUE})"),
    re.compile(rf"(?=(?<![^\s\"'])(?P<name>(?:--?|/)[\w.-]+)(?::|\s+(?!--)){_VALUE})"),
    re.compile(rf"""(?={_NAMED}"?:\s*(?P<value>"[^"]*"|[^"'\n]+))"""),
]
_CARRIES_A_HEADER = re.compile(r"-H|--?[\w-]*head[\w-]*")
_CARRIES_A_LOGIN = re.compile(r"-[uU]|--(proxy-)?user")
_URL = re.compile(r"""(?<![\w+.-])[a-zA-Z][\w+.-]*://[^\s"']+""")
_URL_PARTS = re.compile(r"[^/]*//(?:([^/?#]*)@)?[^/?#]*([^?#]*)(?:[?#](.+))?", re.DOTALL)


def suggests_a_secret(name: str) -> bool:
    words = " ".join(re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+", name.removeprefix("-D"))).lower()
    return bool(_TELLING.search(words) or name.lstrip("-") in ("pwd", "Pwd")) and not (
        _HARMLESS.search(words)
    )


def in_header(value: str) -> Iterator[str]:
    """The value, and each part that a server may echo alone: a token, a password, one cookie."""
    yield value
    parts = re.split(r"[;,&]\s*", value)
    for part in {value, *parts}:
        yield from (each.strip("\"'") for each in re.split(r"^[\w.-]+[=:]\s*(?=[^=])", part)[1:])
    if len(words := value.split()) > 1:
        yield words[-1]
        with suppress(ValueError):
            if words[-2].lower() == "basic":
                login = base64.b64decode(f"{words[-1]}==").decode(errors="replace")
                yield from (login, login.partition(":")[2])


def in_url(url: str) -> Iterator[Span]:
    """Its login, its query, and each part of its path that is too odd to be a word."""
    if parts := _URL_PARTS.fullmatch(url):
        yield from (parts.span(group) for group in (1, 3) if parts[group])
        before = ""
        for part in re.compile(r"[^/]+").finditer(url, *parts.span(2)):
            is_odd = len(part[0]) >= (8 if re.search(r"[\dA-Z]", part[0]) else 13)
            if is_odd or (len(part[0]) >= 8 and suggests_a_secret(f"{before} {part[0]}")):
                yield part.span()
            before = part[0]


def in_command(command: str) -> Iterator[Span]:
    for url in _URL.finditer(command):
        yield from ((url.start() + start, url.start() + end) for start, end in in_url(url[0]))
    for given in (each for pattern in _GIVEN for each in pattern.finditer(command)):
        name, value = given["name"], given["value"]
        is_quoted = value[0] in "\"'"
        start, end = given.start("value") + is_quoted, given.end("value") - is_quoted
        is_carrier = _CARRIES_A_HEADER.fullmatch(name) or _CARRIES_A_LOGIN.fullmatch(name)
        if is_carrier and (colon := re.search(r":\s*", command[start:end])):
            yield start + colon.end(), end
        elif suggests_a_secret(name) and not re.fullmatch(r'"?(\$\{?\w+\}?|%\w+%)"?', value):
            yield start, end


def in_words(words: Sequence[str]) -> Iterator[str]:
    for before, word in zip(["", *words], words, strict=False):
        flag, _, value = word.partition("=") if word.startswith("-") else (before, "", word)
        header = re.fullmatch(r"[\w-]+:(\s*)(.+)", value, re.DOTALL)
        if header and (header[1] or _CARRIES_A_HEADER.fullmatch(flag)):
            yield from in_header(header[2])
        elif flag.startswith("-") and flag != "--client-key" and suggests_a_secret(flag):
            yield from in_header(value)
        for start, end in in_command(word):
            yield from in_header(word[start:end])


def in_environment(environment: Mapping[str, str]) -> Iterator[str]:
    for name, value in environment.items():
        if suggests_a_secret(name) and value.lower() not in _SWITCHES:
            yield from in_header(value)
        yield from re.findall(r"://[^/@:\s]*:([^/\s]+)@", value)
        yield from re.findall(r"(?i)\b(?:password|pwd)=([^;&\s]+)", value)
