"""What the tests of the console share."""

import re
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[2]
MARKUP = "<img src=x onerror=alert(1)>"
PHONE = {"width": 375, "height": 740}
SHARES = "who,when,from\nn2,2026-03-13 09:00,\nn9,2026-03-13 09:20,n2\n"


def upload(page, name, text, picker="#file"):
    page.set_input_files(picker, {"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def download(page, button):
    with page.expect_download() as started:
        page.click(button)
    return started.value.path().read_text()


def control(page, name):
    return page.locator(f".view:not([hidden]) [name={name}]")


def finished(page):
    """The job on show, once its result is."""
    expect(page).to_have_url(re.compile(r"#/jobs/[^/]+$"))
    expect(page.locator("#take-away")).to_be_visible()
    return page.request.get(page.url.replace("#/jobs", "v1/jobs")).json()


def stored(page, url, name):
    return page.request.get(f"{url}/v1/{name}").json()["items"]


def run(page, url, route, question):
    return page.request.post(f"{url}/v1/{route}", data=question, headers={"Prefer": "wait=60"}).json()


def keep_graph(page, url, name, text):
    return page.request.post(f"{url}/v1/graphs?name={name}", data=text).json()


def ask_about(page, url, example):
    page.goto(f"{url}/#/graphs/{keep_graph(page, url, 'example', example.read_bytes())['id']}/ask")
    expect(page.locator("#matches button").first).to_be_visible()


def error_beside(page, name):
    return page.locator(f"[name={name}] + .error")


def reach(page, selector):
    """With the Tab key."""
    expect(page.locator(selector).first).to_be_enabled()
    expect(page.locator(selector).first).to_be_visible()
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"the Tab key does not reach {selector}")


def burst(item, author, reshares, *, ended=timedelta(minutes=1)):
    """A post, and its reshares ten seconds apart."""
    end = datetime.now(UTC) - ended
    times = [(end - timedelta(seconds=10 * back)).isoformat() for back in range(reshares, -1, -1)]
    rows = [f"{item},{item}-fan{fan},{time},{author}" for fan, time in enumerate(times[1:])]
    return "\n".join([f"{item},{author},{times[0]},", *rows, ""])


def send(page, url, rows, feed="shift"):
    """As a pipeline does."""
    page.request.put(f"{url}/v1/feeds/{feed}", data={})
    assert page.request.post(f"{url}/v1/feeds/{feed}/shares", data=f"item,account,time,parent\n{rows}").ok
