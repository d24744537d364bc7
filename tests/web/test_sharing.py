"""`serve --host`, on loopback only."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from urllib.parse import quote
from urllib.request import ProxyHandler, build_opener

import pytest

from kiyose.web import addresses


def test_every_interface_is_given_as_the_addresses_that_a_phone_can_reach(monkeypatch):
    numbers = ["127.0.0.1", "169.254.3.4", "192.0.2.7", ("fe80::1", 0, 2)]
    adapter = SimpleNamespace(ips=[SimpleNamespace(ip=number) for number in numbers])
    monkeypatch.setattr(addresses.ifaddr, "get_adapters", lambda: [adapter])
    assert addresses.addresses("0.0.0.0", 8642) == ["http://192.0.2.7:8642/"]
    assert addresses.addresses("::1", 80) == ["http://[::1]:80/"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs a second loopback address")
def test_a_class_is_served_at_the_host_that_was_given():
    arguments = ["serve", "--host", "127.0.0.2", "--port", "0", "--no-browser"]
    command = [sys.executable, "-m", "kiyose", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()

            def get(path):
                with build_opener(ProxyHandler({})).open(address + path, timeout=120) as reply:
                    return reply.read().decode()

            assert address.startswith("http://127.0.0.2:") and address in get("join")
            with ThreadPoolExecutor(30) as pupils:
                pages = list(pupils.map(get, ["?q=" + quote("書きた")] * 30))
            assert all("書いた" in page for page in pages)
        finally:
            server.terminate()
