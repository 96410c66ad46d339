"""The way to a URL inside a bank: a proxy, a private authority, a client certificate."""

import ipaddress
import os
import re
from contextlib import suppress
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

import msgspec

from crcc_conformance.support.errors import InputError

if TYPE_CHECKING:
    import ssl

KEY_PASSWORD = "CRCC_SPEC_KEY_PASSWORD"
FLAGS = {
    "proxy": ("URL", "an HTTP proxy, or `env` for this machine's; loopback stays direct"),
    "ca-file": ("FILE", "also trust this private authority (PEM)"),
    "client-cert": ("FILE", "a client certificate (PEM), with its key unless --client-key"),
    "client-key": ("FILE", f"its key; a password goes in {KEY_PASSWORD}"),
}


class Route(msgspec.Struct, frozen=True):
    proxy: str | None = None
    """A URL, or `env` for the machine's own settings."""
    ca_file: str | None = None
    client_cert: str | None = None
    client_key: str | None = None

    def flags(self) -> dict[str, str]:
        given = msgspec.structs.asdict(self).items()
        return {f"--{name.replace('_', '-')}": value for name, value in given if value is not None}

    def check(self, url: str) -> None:
        check_url(url, "--url")
        if "@" in urlsplit(url).netloc:
            raise InputError("--url must not hold a user or password; send them with --header")
        if self.client_key and not self.client_cert:
            raise InputError("--client-key goes with --client-cert")
        if self.proxy not in (None, "env"):
            check_url(str(self.proxy), "--proxy")
        elif proxy := self.proxy_for(url):
            check_url(proxy, "the proxy of --proxy env")
        self.tls(url)

    def proxy_for(self, url: str) -> str | None:
        if self.proxy is None or _is_loopback(urlsplit(url).hostname or ""):
            return None
        return _machines_proxy(url) if self.proxy == "env" else self.proxy

    def advice(self, url: str) -> str:
        if self.proxy_for(url):
            return ", through the proxy"
        is_unused = Route("env").proxy_for(url)
        return "; this machine names a proxy, which --proxy env would use" if is_unused else ""

    def tls(self, url: str) -> "ssl.SSLContext":
        import ssl

        if urlsplit(url).scheme != "https" and not (self.ca_file or self.client_cert):
            return ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context = ssl.create_default_context()
        named = {"SSL_CERT_FILE": os.environ.get("SSL_CERT_FILE"), "--ca-file": self.ca_file}
        for name, path in named.items():
            try:
                if path:
                    context.load_verify_locations(path)
            except OSError as error:
                why = "holds no PEM certificate" if isinstance(error, ssl.SSLError) else None
                raise InputError(f"{name} {path}: {why or error.strerror}") from None
        if self.client_cert:
            try:
                password = os.environ.get(KEY_PASSWORD, "")
                context.load_cert_chain(self.client_cert, self.client_key, lambda: password)
            except OSError as error:
                paths = " and ".join(filter(None, (self.client_cert, self.client_key)))
                why = f"not a PEM certificate and its key; a key's password goes in {KEY_PASSWORD}"
                why = why if isinstance(error, ssl.SSLError) else error.strerror
                raise InputError(f"--client-cert {paths}: {why}") from None
        return context


def check_url(url: str, name: str) -> None:
    """The message does not repeat the URL, which may hold a secret."""
    try:
        parts = urlsplit(url)
        is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_sound = False
    if not is_sound or re.search(r"[\s\0-\x1f\x7f]", url):
        raise InputError(f"{name} must be like http://localhost:8000/crcc or https://host/path")


def _is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return f".{host.rstrip('.')}".endswith(".localhost")


def _machines_proxy(url: str) -> str | None:
    from urllib.request import getproxies, proxy_bypass

    parts, proxies = urlsplit(url), getproxies()
    proxy = proxies.get(parts.scheme) or proxies.get("all")
    if not proxy or proxy_bypass(parts.netloc):
        return None
    return proxy if "://" in proxy else f"http://{proxy}"
