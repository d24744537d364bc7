"""The addresses at which the page can be reached, and the names that it answers to."""

from __future__ import annotations

import ipaddress
import socket
from urllib.parse import urlsplit

import ifaddr

THIS_COMPUTER = "127.0.0.1"
_EVERY_INTERFACE = ("0.0.0.0", "::")


def _is_numeric(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


def answers_to(host: str, header: str) -> bool:
    """Whether a server on `host` should answer a request with this Host header.

    Another site could point a name of its own at this computer, and then read the page with a
    teacher's lexicon in it. So only a number, or one of the computer's own names, will do.
    """
    try:
        name = urlsplit(f"//{header}").hostname or ""
    except ValueError:
        return False
    if name in ("localhost", THIS_COMPUTER, host.lower()):
        return True
    own = socket.gethostname().lower()
    return host != THIS_COMPUTER and (_is_numeric(name) or name in (own, f"{own}.local"))


def _on_the_network() -> list[str]:
    numbers = [ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips]
    found = (ipaddress.ip_address(number) for number in numbers if isinstance(number, str))
    return [str(each) for each in found if not each.is_loopback and not each.is_link_local]


def addresses(host: str, port: int | str) -> list[str]:
    """What to type to reach a server on `host`. For every interface, that is each one's number."""
    hosts = (_on_the_network() or [THIS_COMPUTER]) if host in _EVERY_INTERFACE else [host]
    return [
        f"http://[{each}]:{port}/" if ":" in each else f"http://{each}:{port}/" for each in hosts
    ]
