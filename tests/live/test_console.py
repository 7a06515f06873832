import json
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

MARKUP = "<img src=x onerror=alert(1)>"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

expect.set_options(timeout=30_000)


@pytest.fixture
def visit():
    """Opens a page. The test fails on any script error, policy violation, dialog or request to another origin."""
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)

        def open_page(url, path="/", refusals=(), **context):
            def on_message(message):
                # The browser logs every refusal by the service, so a test names those that it provokes.
                if message.type == "error" and not any(f"status of {status}" in message.text for status in refusals):
                    faults.append(message.text)

            own = (url + "/", "blob:" + url, "data:")
            page = browser.new_context(**context).new_page()
            page.on("console", on_message)
            page.on("pageerror", lambda error: faults.append(error))
            page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
            page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
            page.goto(url + path)
            return page

        yield open_page
        browser.close()
    assert not faults


def upload(page, name, text, picker="#file"):
    page.set_input_files(picker, {"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def download(page, button):
    with page.expect_download() as started:
        page.click(button)
    return started.value.path().read_text()


def test_from_a_bad_file_to_a_result_with_markup_for_a_label(serve, visit):
    page = visit(serve(), refusals=(400, 422))
    upload(page, "bad.csv", "source,target,probability\na,b,0.5\nb,c,1.5\n")
    expect(page.locator("#file-error")).to_contain_text("line 3")

    rows = [f"liar,{MARKUP}", "liar,=1+1", "=1+1,aside", *(f"{MARKUP},fan{fan}" for fan in range(6)), "liar,liar"]
    upload(page, "good.csv", "\n".join(["source,target", *rows]))
    expect(page.locator("#graph-facts")).to_contain_text("10 accounts and 9 arcs")
    expect(page.locator("#graph-facts .warning")).to_contain_text("self-loop")

    page.fill("[name=negative_seeds]", "Liar")
    page.click("text=Find the plan")
    expect(page.locator("[name=negative_seeds] + .error")).to_contain_text("liar")
    page.fill("[name=negative_seeds]", "")
    page.fill("#search", "lia")
    expect(page.locator("#matches button")).to_have_count(1)
    page.press("#search", "Enter")
    page.press("[name=k]", "Enter")

    result = page.locator("#result")
    expect(result.locator(".headline")).to_contain_text("9")
    expect(result.locator("table").first).to_contain_text(MARKUP)
    assert any(MARKUP in title for title in result.locator("svg title").all_text_contents())
    assert page.locator("img").count() == 0
    assert "'=1+1" in download(page, "#download-csv")
    assert "&lt;img" in download(page, "#download-report")

    page.fill("[name=alternatives]", "fan1\nfan2")
    page.click("#compare-form button:not([type])")
    expect(page.locator("#comparison")).to_contain_text("The pasted plan")


def test_lists_are_read_as_tables(serve, visit):
    page = visit(serve(), refusals=(422,))
    rows = ["liar;cheap;0,25", "liar;dear;1", "cheap;a;1", "dear;b;1", "dear;c;1"]
    upload(page, "graph.csv", "\n".join(["from;to;probability", *rows]))
    expect(page.locator("#first-arcs li").first).to_have_text("liar influences cheap with probability 0.25")

    upload(page, "seeds.csv", "Flagged today\n\nrank;account\n1;liar\n", "#negative_seeds-file")
    expect(page.locator("[name=negative_seeds]")).to_have_value("liar\n")
    expect(page.locator("#negative_seeds-notes")).to_contain_text("`Flagged today`")
    page.click("text=More options")
    page.fill("[name=budget]", "2")
    page.fill("[name=costs]", "Konto;Preis\ncheap;1,5\ndear;a lot")
    page.click("text=Find the plan")
    expect(page.locator("[name=costs] + .error")).to_contain_text("line 3")
    page.fill("[name=costs]", "Konto;Preis\ncheap;1,5\ndear;2,5")
    page.click("text=Find the plan")
    expect(page.locator("#result .headline")).to_be_visible()
    request = page.request.get(page.url.replace("#/jobs", "v1/jobs")).json()["request"]
    assert (request["negative_seeds"], request["costs"]) == (["liar"], {"cheap": 1.5, "dear": 2.5})


def test_one_click_runs_the_example_on_a_phone_behind_a_key(serve, visit):
    key = "a-key-for-this-test"
    page = visit(serve("--api-key", key), refusals=(401,), viewport={"width": 360, "height": 740}, color_scheme="dark")
    page.fill("#key", key)
    page.press("#key", "Enter")
    page.click("#example")
    headline = page.locator("#result .headline")
    expect(headline).to_contain_text("best")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.click("#biggest")
    expect(page.locator("#comparison")).to_contain_text("The 10 biggest accounts")
    page.click("#copy-curl")
    command = f"export COUNTERSEED_API_KEY={key}; {page.inner_text('#curl')}"
    repeated = json.loads(subprocess.run(["bash", "-c", command], capture_output=True, check=True).stdout)
    seeds = [row.split(",")[0] for row in download(page, "#download-csv").splitlines()[1:]]
    assert [seed["id"] for seed in repeated["result"]["seeds"]] == seeds

    sentence = headline.inner_text()
    page.click("text=Past jobs")
    expect(page.locator("#job-rows tr")).to_have_count(4)
    page.locator("#job-rows a").last.click()
    page.reload()
    expect(headline).to_have_text(sentence)


def test_a_long_job_shows_progress_and_can_be_canceled(serve, visit, example):
    url = serve()
    page = visit(url)
    page.request.post(f"{url}/v1/graphs?name=example", data=example.read_bytes())
    question = {
        "graph": "example",
        "negative_seeds": ["n1"],
        "k": 5,
        "algorithm": "bis_paper",
        "reverse_samples": 10**7,
    }
    page.goto(f"{url}/#/jobs/{page.request.post(f'{url}/v1/jobs', data=question).json()['id']}")
    expect(page.locator("#status")).to_contain_text("Simulating")
    page.click("#cancel")
    expect(page.locator("#status")).to_have_text("The job was canceled.")


def test_the_examples_in_the_api_docs_work(serve, visit):
    page = visit(serve(), "/docs")
    for name, status in [("graphs-create_graph", "201"), ("jobs-create_job", "20"), ("jobs-create_evaluation", "20")]:
        operation = page.locator(f"#operations-{name}")
        operation.locator(".opblock-summary-control").click()
        operation.locator(".execute").click()
        expect(operation.locator(".live-responses-table tbody .response-col_status")).to_contain_text(status)
