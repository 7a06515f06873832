"""Outside clients against the running program: a browser, a schema fuzzer, a generated client and the example."""

import os
import re
import shutil
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("COUNTERSEED_BINARY", ROOT / "target/release/counterseed")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

expect.set_options(timeout=30_000)


@pytest.fixture
def example():
    return ROOT / "examples/graph.csv"


@pytest.fixture
def program():
    return PROGRAM


class Services:
    """Called with some flags, it starts a service on a free loopback port and returns its URL."""

    def __init__(self, stack):
        self.stack = stack

    def __call__(self, *flags):
        self.flags = ["--data-dir", self.stack.enter_context(tempfile.TemporaryDirectory()), *flags]
        self.url = "http://127.0.0.1:0"
        self.start_again()
        return self.url

    def kill(self):
        """The one that was started last."""
        self.process.kill()
        self.process.wait()

    def start_again(self):
        command = [PROGRAM, "serve", "--listen", self.url.removeprefix("http://"), "--log-level", "warn", *self.flags]
        self.process = self.stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        self.stack.callback(self.process.kill)
        self.url = next(word for word in self.process.stdout.readline().split() if word.startswith("http://"))


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield Services(stack)


@pytest.fixture
def visit():
    """Opens a page. The test fails on any script error, policy violation, dialog or request to another origin."""
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)

        def open_page(url, path="/", refusals=(), **context):
            def on_message(message):
                # The browser logs every refusal and lost connection, so a test names those that it provokes.
                provoked = [f"status of {cause}" if isinstance(cause, int) else cause for cause in refusals]
                # Asking for a feed is how the console finds that a name is free.
                is_free_name = "status of 404" in message.text and re.search(
                    "/v1/feeds/[^/]+$", message.location["url"]
                )
                if message.type == "error" and not is_free_name and not any(it in message.text for it in provoked):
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
