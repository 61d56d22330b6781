"""A student's journey, in a real browser against the real command."""

import re

import pytest
from beam_cohort import BEAM, results
from serving import served

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture(scope="module")
def server(chromium):
    with served(BEAM) as running:
        yield running


@pytest.fixture
def page(new_page, server):
    page = new_page()
    page.goto(server.address)
    page.get_by_role("link", name="Simply supported beam").click()
    page.wait_for_load_state()
    return page


def box(page, item):
    return page.locator(f'form[data-item="{item}"]')


def typed(page, item):
    return page.get_by_label(f"Answer to {item}", exact=True)


def check(page, item, answer):
    typed(page, item).fill(answer)
    typed(page, item).press("Enter")
    return box(page, item).locator(".score")


def download(page, name, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    started.value.save_as(folder / started.value.suggested_filename)
    return folder / started.value.suggested_filename


def test_the_preview_shows_how_an_answer_is_read_or_where_it_cannot_be(page):
    preview = box(page, "1b").locator(".preview")
    typed(page, "1b").press_sequentially("wL^2/(8")
    expect(preview).to_contain_text("never closed")
    expect(preview.locator("mark")).to_have_text("(")
    typed(page, "1b").press_sequentially(")")
    expect(preview.locator("mfrac msup")).to_be_visible()
    expect(box(page, "1b").locator(".score")).to_have_count(0)


def test_why_an_answer_cannot_be_read_is_said_once_with_or_without_a_preview(page):
    first = box(page, "1b")
    expect(check(page, "1b", "wL^2/(8")).to_contain_text("Could not be read")
    expect(first.locator(".preview")).to_contain_text("never closed")
    assert first.inner_text().count("never closed") == 1

    page.route("**/preview", lambda route: route.abort())
    expect(check(page, "1b", "wL^2/(4")).to_contain_text("Could not be read")
    expect(first.locator(".preview")).to_contain_text("cannot be reached")
    assert first.inner_text().count("never closed") == 1


def test_help_comes_in_stages_from_the_keyboard_and_survives_a_reload(page, audit):
    first = box(page, "1a")
    expect(check(page, "1a", "w L")).to_contain_text("1 of 2")
    stages = ["How many supports are there?", "Many forgot the second support.", "Worked solution"]
    page.keyboard.press("Tab")
    for text in stages:
        expect(first).not_to_contain_text(text)
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        expect(first.locator(":focus")).to_contain_text(text)
    audit(page)
    page.reload()
    expect(typed(page, "1a")).to_have_value("w L")
    expect(first).to_contain_text("Worked solution")


def test_marks_follow_through_and_are_not_left_standing_when_an_earlier_answer_changes(page):
    expect(check(page, "1a", "w L/3")).to_contain_text("0 of 2")
    expect(check(page, "1b", "w L^2/24")).to_have_text("Follows through 4 of 4")
    expect(page.locator("#tally")).to_have_text("4 of 12 so far")
    typed(page, "1a").fill("w L/2")
    expect(box(page, "1a").locator(".score")).to_have_count(0)
    expect(box(page, "1b").get_by_text("An earlier answer has changed")).to_be_visible()
    typed(page, "1a").press("Enter")
    expect(box(page, "1b").locator(".score")).to_contain_text("0 of 4")
    expect(box(page, "1b").get_by_text("An earlier answer has changed")).to_be_hidden()


def test_prose_is_compared_with_the_key_points_on_a_phone(new_page, server, audit):
    page = new_page(width=360)
    page.goto(server.address)
    audit(page)
    page.get_by_role("link", name="Question 1", exact=True).click()
    page.wait_for_load_state()
    typed(page, "1d").fill("In the middle")
    page.get_by_role("button", name="Compare with the key points").click()
    page.get_by_label("At mid-span").check()
    expect(box(page, "1d").locator("output")).to_contain_text("1 of 2")
    page.reload()
    expect(page.get_by_label("At mid-span")).to_be_checked()
    audit(page)


def test_new_numbers_keep_their_own_answers_and_grade_marks_the_download_the_same(page, grader, tmp_path):
    typed(page, "1c.moment").fill("10 kN m")
    with page.expect_navigation():
        page.get_by_role("button", name="New numbers").click()
    expect(typed(page, "1c.moment")).to_have_value("")
    span, load = map(float, re.findall(r"= ([\d.]+)\s", page.locator(".statement").inner_text())[:2])
    assert (span, load) != (4, 5)
    typed(page, "1b").fill("M = w L^2/4 - w L^2/8")
    typed(page, "1b").press("Shift+Enter")
    typed(page, "1b").press_sequentially("w L^2/8")
    typed(page, "1a").fill("wL")
    typed(page, "1c.moment").fill(f"{load * span**2 / 8} kN m")
    typed(page, "1d").fill("no: [a, b] # µ")
    page.get_by_role("button", name="Check all").click()
    expect(page.locator("#tally")).to_have_text("7 of 12, and 2 for a marker to judge")

    page.get_by_label("Your student id").fill("0041726")
    done = grader("grade", BEAM, download(page, "Download script", tmp_path), "--no-reports", "--jobs", 1)
    assert done.returncode == 0, done.stderr
    marked = results(tmp_path / "marked")["0041726"]
    assert [item["marks"] for item in marked["items"].values()] == [1, 4, 2, 0, None]
    assert marked["items"]["1d"]["answer"] == "no: [a, b] # µ"
    feedback = download(page, "Download feedback", tmp_path).read_text(encoding="utf-8")
    assert "0041726" in feedback and "One support takes the whole load" in feedback

    # An address without a seed comes back to the numbers last used.
    page.goto(page.url.partition("?")[0], wait_until="commit")
    expect(typed(page, "1a")).to_have_value("wL")
    page.get_by_label("Numbers in use").select_option("")
    expect(typed(page, "1c.moment")).to_have_value("10 kN m")


def test_a_lost_connection_is_told_and_loses_nothing(page):
    page.context.set_offline(True)
    check(page, "1a", "w L/2")
    expect(box(page, "1a").get_by_role("alert")).to_contain_text("cannot be reached")
    page.context.set_offline(False)
    typed(page, "1a").press("Enter")
    expect(box(page, "1a").locator(".score")).to_contain_text("2 of 2")


def test_a_bundled_question_has_its_figure_and_its_options(new_page, audit):
    page = new_page()
    with served() as server:
        page.goto(server.address)
        audit(page)
        page.get_by_role("link", name="Tribology").click()
        page.get_by_role("link", name="Question 2", exact=True).click()
        page.wait_for_load_state()
        choice = page.locator("form", has=page.get_by_role("radiogroup")).first
        choice.get_by_role("radio").first.check()
        page.reload()
        expect(choice.get_by_role("radio").first).to_be_checked()
        choice.get_by_role("button", name="Check").click()
        expect(choice.locator(".score")).to_contain_text(re.compile(r"\d of \d"))
        page.get_by_role("link", name="Question 1", exact=True).click()
        page.wait_for_load_state()
        assert page.locator(".statement img").evaluate("image => image.naturalWidth") > 0
        audit(page)
