import subprocess
import sys

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "kiyose", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield server.stdout.readline().strip()
        server.terminate()


def test_a_mistake_its_correction_and_the_advice_switches(page, address):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    page.fill("#q", "書きた")
    page.keyboard.press("Enter")
    expect(page.locator("#result")).to_contain_text("書いた")
    expect(page.locator("#off-onbin")).to_be_hidden()
    page.click("#engine summary")
    page.focus("#off-onbin")
    page.keyboard.press("Space")
    expect(page.locator("#let-through")).to_be_visible()
    expect(page.locator("#off-onbin")).to_be_focused()
    page.go_back()
    page.click("a.correction")
    expect(page.locator("#result .cut")).to_have_text("ka-ita")
    with page.expect_download() as download:
        page.click("text=Download PNG")
    assert download.value.path().read_bytes().startswith(b"\x89PNG")
    assert all(url.startswith(address) for url in requests)


def test_building_a_form_and_restoring_it_from_the_link(page, address):
    page.goto(address + "?q=行った")
    page.evaluate("document.getElementById('others').open = true")
    page.click("#reading-2")
    expect(page.locator("#reading-2")).to_have_attribute("aria-current", "true")
    page.click("#builder summary")
    page.fill("#stem", "書く")
    page.keyboard.press("Enter")
    page.click("#built a:has-text('-(i)mas- POL')")
    expect(page.locator("#chain")).to_have_text("kak- + -(i)mas-")
    expect(page.locator("#built a:has-text('CAUS')")).to_have_count(0)
    page.click("#language")
    expect(page.locator("#go")).to_have_text("解析")
    shown = page.text_content("main")
    page.goto(page.url)
    assert page.text_content("main") == shown


def test_an_ime_s_enter_only_confirms_the_word(page, address):
    page.goto(address)
    page.focus("#q")
    keyboard = page.context.new_cdp_session(page)
    keyboard.send(
        "Input.imeSetComposition", {"text": "かいた", "selectionStart": 3, "selectionEnd": 3}
    )
    keyboard.send(
        "Input.dispatchKeyEvent",
        {"type": "rawKeyDown", "key": "Enter", "windowsVirtualKeyCode": 229},
    )
    keyboard.send("Input.insertText", {"text": "書いた"})
    assert (page.input_value("#q"), page.url) == ("書いた", address)
    page.keyboard.press("Enter")
    expect(page.locator("#result .cut")).to_have_text("ka-ita")


def test_too_long_a_text_is_refused_and_kept(page, address):
    page.goto(address)
    page.fill("#q", "あ" * 2001)
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("limit")
    assert page.input_value("#q") == "あ" * 2001


def test_a_long_clause_fits_a_phone_and_its_chart_runs(page, address):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(address + "?q=読ませていただけなかったかもしれないんですけどね&stem=書く")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.click("#engine summary")
    page.click("text=Step through the chart")
    page.click("#last")
    expect(page.locator("#status")).to_contain_text("parses: yom-ase-te")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.click("text=Back to the answer")
    expect(page.locator("#result .cut")).to_contain_text("yom-ase-te")


def test_a_port_that_is_taken(cli, address):
    done = cli("serve", "--port", address.rstrip("/").rpartition(":")[2])
    assert done.returncode == 2 and "--port" in done.stderr


def test_a_drill_by_keyboard_alone(page, address):
    page.goto(address + "drill?words=泳ぐ 待つ&forms=te-form&seed=1")
    page.focus("#begin")
    page.keyboard.press("Enter")
    for answers in ({"泳ぐ": "oyoide", "待つ": "matte"}, {"泳ぐ": "およぎて", "待つ": "まちて"}):
        expect(page.locator("#answer")).to_be_focused()
        page.keyboard.insert_text(answers[page.inner_text(".asked b")])
        page.keyboard.press("Enter")
        expect(page.locator("#next")).to_be_focused()
        assert page.inner_text("#verdict .title") in page.text_content("#announcer")
        page.keyboard.press("Enter")
    expect(page.locator("#exercise")).to_contain_text("1 of 2 right")


def test_the_answer_is_on_a_phone_s_first_screen_and_the_tree_is_not_white(page, address):
    page.set_viewport_size({"width": 375, "height": 560})
    page.emulate_media(color_scheme="dark")
    page.goto(address + "?q=食べさせられたがらない")
    expect(page.locator("#result dl")).to_be_in_viewport(ratio=1)
    fills = page.locator(".picture polygon").evaluate_all(
        "all => all.map(p => getComputedStyle(p).fill)"
    )
    assert fills and "rgb(255, 255, 255)" not in fills


@pytest.mark.parametrize(
    "query",
    [
        "?q=昨日は寒いかったです。友だちと図書館に行きて、とても長い本をゆっくり最後まで読みました。",
        "?q=食べさせられたがらない&lang=ja",
        "drill",
        "drill?n=1&direction=name&forms=causative-passive polite past negative",
    ],
    ids=["composition", "predicate", "choices", "exercise"],
)
def test_a_view_fits_a_phone_and_each_control_has_a_name(page, address, query):
    page.set_viewport_size({"width": 375, "height": 667})
    page.goto(address + query)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    nodes = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
    roles = ("link", "button", "textbox", "checkbox", "combobox", "spinbutton", "image")
    controls = [node for node in nodes if node.get("role", {}).get("value") in roles]
    assert len(controls) > 5 and all(node["name"]["value"].strip() for node in controls)
