"""Mistakes, reloads, slow replies, the keyboard, narrow windows and hostile text."""

import json

from kit import EXAMPLES

BOX = "edition: 2020\nsite: {Ss: 2.0, Sr: 0.4}\nbuilding: {length: 60, width: 40, height: 9}\n"
FOCUS = "[document.activeElement.name, document.activeElement.selectionStart]"


def test_faults_appear_at_their_fields_and_a_reload_keeps_them(user):
    user.open(BOX + "snow: {steps: {low: {h: 3, length: 9, width: 9}}}")
    user.enter({"building.width": "40 kPa", "snow.steps.low.h": "-3", "site.Sr": "40"})
    assert "out of date" in user.page.inner_text("#problems")
    for _ in range(2):
        assert "is a pressure" in user.note("building.width")
        assert "out of range" in user.note("snow.steps.low.h")
        assert "implausible" in user.note("site.Sr")
        assert user.page.locator("[aria-invalid=true]").count() == 2
        user.page.reload()
        user.settle()
    assert user.field("building.width").input_value() == "40 kPa"
    user.press("snow.steps.low.h", "#problems", exact=False)
    assert user.page.evaluate(FOCUS)[0] == "snow.steps.low.h"
    user.enter({"building.width": 40, "snow.steps.low.h": 3, "site.Sr": 0.4})
    assert user.figure("snow.S") == 2.0 * 0.8 + 0.4
    assert user.page.locator("[aria-invalid=true]").count() == 0


def test_a_late_reply_is_never_shown_and_the_caret_stays(user):
    page, held = user.page, []
    user.open(BOX)
    page.evaluate("""() => {
        window.seen = [];
        const note = () => seen.push(document.querySelector('[data-step="snow.S"]').textContent);
        new MutationObserver(note).observe(document.getElementById("results"), { childList: true });
    }""")
    page.route("**/api/page/view", lambda route: held.append(route) if not held else route.continue_())
    with page.expect_request("**/api/page/view"):
        user.field("site.Ss").fill(".0")
    page.keyboard.press("Home")
    page.keyboard.type("3")
    while not held:
        page.evaluate("0")  # lets the route's handler run
    held[0].continue_()
    user.settle()
    assert page.evaluate("seen") == ["2.8"]  # 3 × 0.8 + 0.4, and never the 0 that came before
    assert page.evaluate(FOCUS) == ["site.Ss", 1]


def test_a_server_that_does_not_answer_is_reported(user):
    user.open(BOX)
    user.page.route("**/api/page/view", lambda route: route.abort())
    user.enter({"site.Ss": 3})
    assert "does not answer" in user.page.inner_text("#problems")
    assert user.page.evaluate("document.getElementById('results').inert")


def test_the_keyboard_alone_will_do(user):
    page, keys = user.page, user.page.keyboard

    def tab_to(selector, key="Tab"):
        for _ in range(60):
            keys.press(key)
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        raise AssertionError(f"{key} does not reach {selector}")

    tab_to("[name='site.location']")
    keys.type("kitchen")
    page.get_by_role("option", name="Kitchener, ON").wait_for()
    keys.press("ArrowDown")
    keys.press("Enter")
    for name in ("length", "width", "height"):
        tab_to(f"[name='building.{name}']")
        keys.type("20")
    assert user.figure("snow.S") == 2.0 * 0.8 + 0.4

    tab_to("#skip", "Shift+Tab")
    keys.press("Enter")
    tab_to("[data-step='snow.Cb']")
    keys.press("Enter")
    assert "Basic roof snow load factor" in user.dialog().inner_text()
    assert page.evaluate("document.activeElement.closest('dialog') !== null")
    keys.press("Escape")
    page.locator("dialog").wait_for(state="detached")
    assert page.evaluate("document.activeElement.dataset.step") == "snow.Cb"


UNNAMED = """[...document.querySelectorAll("input, select, textarea, button")]
    .filter((own) => !(own.labels[0]?.textContent || own.ariaLabel || (own.type === "button" && own.textContent)))
    .map((own) => own.outerHTML)"""
OVERFLOWING = """[...document.querySelectorAll("html, header, #inputs, #output, .row, dialog .body")]
    .filter((own) => own.scrollWidth > own.clientWidth + 1)
    .map((own) => own.id || own.className || own.localName)"""


def test_the_whole_building_fits_a_narrow_window_and_every_control_has_a_name(user):
    page = user.page
    page.set_viewport_size({"width": 375, "height": 700})
    user.open((EXAMPLES / "whole-building.yaml").read_bytes())
    page.evaluate("document.querySelectorAll('#inputs details').forEach((own) => { own.open = true; })")
    assert page.evaluate(UNNAMED) == []
    assert page.evaluate(OVERFLOWING) == []
    page.click("#panes [data-pane=results]")
    assert not user.field("building.length").is_visible()
    assert page.evaluate(OVERFLOWING) == []
    user.value("snow.steps.annex.xd").click()
    user.dialog()
    assert page.evaluate(OVERFLOWING) == []


def test_hostile_text_stays_text(user):
    page = user.page
    hostile = """</text></svg><img src=x onerror=alert(1)><script>alert(2)</script>"'&amp; #panic() é"""
    project = {
        "title": hostile,
        "edition": 2020,
        "site": {"Ss": 2, "Sr": 0.4, "location": hostile},
        "building": {"length": 60, "width": 40, "height": 9},
        "snow": {"steps": {"low": {"h": 3, "length": 9, "width": 9, "label": hostile}}},
        "overrides": {"snow.Cb": {"value": 1, "reason": hostile}},
    }
    injected = page.locator("main img, dialog img, #message img, body script")
    user.open(json.dumps(project), "<img src=x>.yaml")
    assert page.title() == f"{hostile} · nbcloads"
    assert page.inner_text("#results").count(hostile) >= 2
    user.value("snow.Cb").click()
    assert hostile in user.dialog().inner_text()
    assert injected.count() == 0
    user.press("Close")
    user.enter({"site.Ss": "<img src=x onerror=alert(3)>"})
    assert "<img src=x" in user.note("site.Ss")
    assert injected.count() == 0
