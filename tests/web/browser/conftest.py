"""Real Chromium, against the test's own server. Tests wait on conditions, never on time."""

import os
import shutil

import pytest

PATIENCE_MS = 90_000
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def _unavailable(reason):
    if os.environ.get("NBCLOADS_REQUIRE_BROWSER") == "1":
        pytest.fail(f"NBCLOADS_REQUIRE_BROWSER is set, but {reason}", pytrace=False)
    pytest.skip(reason)


@pytest.fixture(scope="package")
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found:
        _unavailable("there is no chromium on PATH")
    try:
        from playwright.sync_api import Error, sync_playwright
    except ImportError:
        _unavailable("playwright is not installed")
    with sync_playwright() as playwright:
        try:
            own = playwright.chromium.launch(executable_path=found, args=FLAGS)
        except Error as fault:
            _unavailable(f"{found} does not start: {fault.message.splitlines()[0]}")
        yield own
        own.close()


class User:
    """What a person does on the page."""

    def __init__(self, page, folder):
        self.page = page
        self.folder = folder

    def settle(self):
        self.page.wait_for_selector("#results-pane[aria-busy=false]", state="attached")

    def field(self, name):
        return self.page.locator(f'#inputs [name="{name}"]')

    def note(self, name):
        return (
            self.field(name).locator("xpath=ancestor::div[contains(@class, 'field')][1]").locator(".note").inner_text()
        )

    def enter(self, values):
        for name, text in values.items():
            self.field(name).fill(str(text))
        self.settle()

    def value(self, step):
        return self.page.locator(f'#results [data-step="{step}"]').first

    def figure(self, step):
        self.settle()
        return float(self.value(step).inner_text())

    def press(self, name, within="body", exact=True):
        self.page.locator(within).get_by_role("button", name=name, exact=exact).first.click()

    def dialog(self):
        own = self.page.locator("dialog").last
        own.and_(self.page.locator("[aria-busy=false]")).wait_for()
        return own

    def open(self, content, name="given.yaml"):
        data = content if isinstance(content, bytes) else content.encode()
        self.page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": data})
        self.page.locator("#message").get_by_text(f"Opened {name}").wait_for()
        self.settle()

    def download(self, name, exact=True):
        with self.page.expect_download() as waited:
            self.press(name, exact=exact)
        path = self.folder / waited.value.suggested_filename
        waited.value.save_as(path)
        return path

    def choose_edition(self, name):
        self.page.select_option("#edition", name)
        self.settle()


@pytest.fixture(scope="package")
def window(browser, address):
    """One page for all the tests, since a new window costs more than most of them."""
    page, faults = browser.new_page(), []
    page.set_default_timeout(PATIENCE_MS)
    page.on("pageerror", lambda fault: faults.append(str(fault)))
    page.on("dialog", lambda alert: (faults.append(alert.message), alert.dismiss()))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    page.on("request", lambda own: own.url.removeprefix("blob:").startswith(address) or faults.append(own.url))
    return page, faults


@pytest.fixture
def user(window, address, tmp_path):
    """No test may see a script error, a breach of the policy, an alert, or a request to anywhere else."""
    page, faults = window
    faults.clear()
    page.set_viewport_size({"width": 1280, "height": 800})
    page.goto(address)
    own = User(page, tmp_path)
    own.settle()
    yield own
    page.unroute_all(behavior="ignoreErrors")
    page.evaluate("localStorage.clear(), sessionStorage.clear()")
    assert faults == []
