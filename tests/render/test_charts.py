def test_the_page_steps_by_button_and_key_and_needs_no_other_file(cli, page, tmp_path):
    cli("chart", "書きた", "-o", "chart.html")
    requests = []
    page.on("request", requests.append)
    page.goto((tmp_path / "chart.html").as_uri())
    assert page.locator(".edge").count() == 0
    page.click("#next")
    page.keyboard.press("ArrowRight")
    assert "Step 2 /" in page.inner_text("#status") and page.locator(".edge").count() == 2
    page.keyboard.press("ArrowLeft")
    assert page.locator(".edge").count() == 1
    said = []
    while page.get_attribute("#next", "aria-disabled") == "false":
        page.keyboard.press("ArrowRight")
        said.append(page.inner_text("#status"))
    assert any("onbin: kak- loses its k" in status for status in said) and said[-1].endswith(
        "no parse"
    )
    assert len(requests) == 1


def test_typed_text_is_not_markup(cli, page, tmp_path):
    text = "書</script><img src=x onerror=alert(1)>く"
    cli("chart", text, "-o", "chart.html")
    page.goto((tmp_path / "chart.html").as_uri())
    assert page.inner_text("h1") == text and page.locator("img").count() == 0


def test_the_rule_at_work_is_marked_in_the_grammar(cli, page, tmp_path):
    cli("chart", "書きた", "-o", "chart.html")
    page.goto((tmp_path / "chart.html").as_uri())
    while "onbin:" not in page.inner_text("#status"):
        assert page.get_attribute("#next", "aria-disabled") == "false"
        page.keyboard.press("ArrowRight")
    assert "onbin" in page.inner_text("#grammar li.refusing[aria-current]")
