"""Markers' journeys, in a real browser against the real command."""

import time

import pytest
from beam_cohort import results
from serving import served

from grader.records.markbook.book import open_markbook

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture
def server(chromium, folder):
    with served("--marking", folder) as running:
        yield running


def sit_down(new_page, server, name, width=1280):
    page = new_page(width)
    page.goto(server.address)
    page.get_by_label("Marking as").fill(name)
    return page


def leave_by(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def marks_on(folder, item):
    with open_markbook(folder) as book:
        return [result.items[item].marks for result in book.results()]


def test_the_queue_is_cleared_from_the_keyboard_and_the_outputs_follow(new_page, server, folder, audit):
    page = sit_down(new_page, server, "first")
    assert page.url == f"{server.root}/"
    expect(page.get_by_text("6 answers to settle")).to_be_visible()
    audit(page)
    page.keyboard.press("Escape")
    leave_by(page, "n")
    expect(page.locator(".written")).to_contain_text("w*L/(2")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("Give a mark from 0 to 2.")
    page.keyboard.press("Escape")
    page.keyboard.type("1.5cA bracket is missing.")
    expect(page.locator("#comment")).to_have_value("A bracket is missing.")
    leave_by(page, "Enter")
    expect(page.get_by_text("This item is settled")).to_be_visible()
    leave_by(page, "n")

    expect(page.locator("#whose")).to_have_text("3 students gave this answer")
    for key, total in zip("12", "12", strict=True):
        page.keyboard.press(key)
        expect(page.locator("#marks")).to_have_value(total)
    leave_by(page, "Enter")
    expect(page.locator("#progress")).to_have_text("3 of 5 settled")
    assert marks_on(folder, "1d") == [2, None, 2, 2, None, 0]
    leave_by(page, "u")
    expect(page.locator("#progress")).to_have_text("0 of 5 settled")
    assert marks_on(folder, "1d") == [None, None, None, None, None, 0]
    page.keyboard.press("f")
    leave_by(page, "Enter")

    page.keyboard.type("1cSay where in the section.")
    page.reload()
    expect(page.locator("#comment")).to_have_value("Say where in the section.")
    leave_by(page, "Enter")
    expect(page.locator(".written")).to_contain_text("<script>alert(1)</script>")
    page.keyboard.press("q")
    expect(page.locator("#comment")).to_have_value("Say where in the section.")
    expect(page.get_by_label("At mid-span")).to_be_checked()
    audit(page)
    leave_by(page, "Enter")
    expect(page.get_by_text("Everything is settled")).to_be_visible()
    audit(page)

    deadline = time.monotonic() + 30
    while results(folder)["eve45"]["pending"] and time.monotonic() < deadline:
        time.sleep(0.1)
    assert [line["total"] for line in results(folder).values()] == [12, 2, 12, 4, 2.5, 0]


def test_two_markers_never_overwrite_each_other_unawares(new_page, server, folder, audit):
    first, second = (sit_down(new_page, server, name) for name in ("first", "second"))
    for page in (first, second):
        page.goto(f"{server.root}/items/1d")
    expect(second.locator("#whose")).to_have_text("bob42")
    leave_by(second, "k")
    expect(second.locator("#rivals")).to_contain_text("first also opened this")

    first.keyboard.press("f")
    leave_by(first, "Enter")
    second.keyboard.press("1")
    second.keyboard.press("Enter")
    expect(second.get_by_role("dialog")).to_contain_text("first gave")
    assert marks_on(folder, "1d")[0] == 2
    audit(second)
    with second.expect_navigation():
        second.get_by_role("button", name="Replace it with mine").click()
    assert marks_on(folder, "1d")[0] == 1

    first.keyboard.press("u")
    expect(first.locator("#said")).to_contain_text("second gave")
    assert marks_on(folder, "1d")[0] == 1


def test_an_automatic_mark_is_overridden_blind_on_a_phone(new_page, server, folder, audit):
    page = sit_down(new_page, server, "first", width=360)
    with page.expect_navigation():
        page.get_by_label("Hide student ids").click()
    for name in ("Scripts", "Script 2", "1a"):
        with page.expect_navigation():
            page.get_by_role("link", name=name, exact=True).click()
        assert "bob42" not in page.content()
        audit(page)
    expect(page.get_by_text("One support takes the whole load", exact=True)).to_be_visible()
    page.get_by_role("button", name="Full").click()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_contain_text("Say why")
    page.locator("#comment").fill("They meant both supports.")
    with page.expect_navigation():
        page.get_by_role("button", name="Save").click()
    assert marks_on(folder, "1a")[1] == 2

    page.goto(f"{server.root}/items/1a/2")
    expect(page.locator("#history")).to_contain_text("first gave Script 2 2 of 2")
    expect(page.locator("#history")).to_contain_text("The grader gave 1 of 2")
    with page.expect_navigation():
        page.get_by_role("button", name="Undo the latest decision").click()
    assert marks_on(folder, "1a")[1] == 1
