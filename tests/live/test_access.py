"""Every page of the console, on a phone and on a desk, in the light and in the dark."""

import os

import pytest
from console import PHONE, ROOT, SHARES, burst, control, finished, keep_graph, run, send, upload
from playwright.sync_api import expect

LONG = "an_account_that_has_a_very_long_name_indeed"


@pytest.mark.parametrize("color_scheme", ["light", "dark"])
@pytest.mark.parametrize("viewport", [PHONE, {"width": 1120, "height": 900}], ids=["narrow", "wide"])
def test_every_page_fits_and_axe_finds_nothing_serious(serve, visit, viewport, color_scheme):
    """With SCREENSHOTS set to a folder, it also saves a picture of each."""
    url = serve("--api-key", "key")
    page = visit(url, refusals=(401, 422), viewport=viewport, color_scheme=color_scheme, timezone_id="Asia/Tokyo")
    axe = (ROOT / ".ci/node_modules/axe-core/axe.min.js").read_text()

    def audit(name, ready):
        expect(page.locator(ready).first).to_be_visible()
        if folder := os.environ.get("SCREENSHOTS"):
            is_whole = not page.locator("dialog[open]").count()
            page.screenshot(path=f"{folder}/{name}-{viewport['width']}-{color_scheme}.png", full_page=is_whole)
        page.evaluate("document.querySelectorAll('.view:not([hidden]) details').forEach(fold => fold.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0, name
        ids = page.evaluate("[...document.querySelectorAll('[id]')].map(({id}) => id)")
        assert len(ids) == len(set(ids)), "the report is drawn into the console's page"
        page.evaluate(axe)
        found = page.evaluate("axe.run({preload: false})")["violations"]
        assert [fault for fault in found if fault["impact"] in ("serious", "critical")] == [], name

    audit("key", "#key-dialog")
    page.fill("#key", "key")
    page.press("#key", "Enter")
    page.context.set_extra_http_headers({"Authorization": "Bearer key"})
    audit("new", "#drop")
    upload(page, "log.csv", (ROOT / "examples/log.csv").read_text().replace("Z,", ","))
    audit("preview", "#zone-question")
    control(page, "name").fill("a-name-with-no-break-" + "x" * 39)
    page.click("#keep")
    page.click("#find")
    audit("ask", "#field-error")
    control(page, "negative_seeds").fill(f"{SHARES}{LONG},2026-03-13 09:30,n2")
    page.click("#find")
    job = finished(page)
    control(page, "alternatives").fill("n9")
    page.click("#compare-form button")
    page.click("#copy-curl")
    audit("job", "#comparisons li")
    page.click("#delete-job")
    audit("confirm", "#confirm")
    page.keyboard.press("Escape")

    send(page, url, burst(f"https://news.example/{LONG * 2}", LONG, 30) + burst("fire", "bob", 8), LONG)
    page.goto(f"{url}/#/feeds/{LONG}")
    audit("queue", "#entries li")
    page.get_by_role("radio", name="Accounts").check()
    page.get_by_role("radio", name="Labelling").check()
    page.click("text=Record a label")
    page.fill("#record-dialog textarea", f"Labelled as false.\n{LONG}")
    audit("record", "#record-dialog")
    page.click("#record-dialog .primary")
    audit("recorded", "#done a")
    page.click("#done a")
    audit("actions", "#actions li")
    page.click("#to-queue")
    page.click("#entries .plan")
    audit("follow-up", "#picks li")
    page.click("#again")
    audit("again", "#feed-item")

    keep_graph(page, url, "long", "\n".join(f"{LONG}{node // 3},{LONG}{node}" for node in range(1, 30)))
    costly = run(page, url, "jobs", {"graph": "long", "negative_seeds": [f"{LONG}0"], "budget": 5, "default_cost": 2.5})
    for name, address, ready in [
        ("feeds", "#/feeds", "#feeds li"),
        ("jobs", "#/jobs", "#jobs li"),
        ("graphs", "#/graphs", "#graphs li"),
        ("graph", f"#/graphs/{job['graph_id']}", "#graph-facts .fit"),
        ("costs", f"#/jobs/{costly['id']}", "#total-cost"),
    ]:
        page.goto(f"{url}/{address}")
        audit(name, ready)
    name = page.locator("#plan td.account").first
    assert name.evaluate("cell => cell.offsetHeight / parseFloat(getComputedStyle(cell).lineHeight)") < 3
    page.locator(".picture .node .source").click()
    page.mouse.move(0, 0)
    expect(page.locator(".picture .name:visible")).to_contain_text("indeed0")
    page.goto(f"{url}/v1/jobs/{job['id']}/report")
    audit("report", "#reasons")
