import html
import json
import re
from urllib.parse import quote

import pytest
from beam_cohort import results
from serving import CLASS, marked_folder, marker_app, signed_in

from grader.records.markbook import decisions
from grader.records.markbook.book import open_markbook


@pytest.fixture
def client(folder):
    return signed_in(marker_app(folder))


def shown(client, path):
    """What the page at an address would send with a decision."""
    page = client.get(path, follow_redirects=True).text
    facts = json.loads(html.unescape(re.search(r"data-facts='(.*?)'", page)[1]))
    return {name: facts[name] for name in ("item", "scripts", "seen")}


def decide(client, path, marks, **more):
    return client.post("/decisions", json=shown(client, path) | {"marks": marks} | more)


def test_one_decision_settles_answers_that_differ_only_in_spacing(client, folder):
    assert decide(client, "/items/1d", 1, points=[1], comment="Half").status_code == 200
    assert [line["items"]["1d"]["marks"] for line in results(folder).values()] == [1, None, 1, 1, None, 0]
    with open_markbook(folder) as book:
        entry = book.decisions("cat43")["1d"]
    assert (entry.who, entry.why, entry.points) == ("first", "Half", ("In the flanges",))


def test_one_of_a_group_can_be_marked_or_undone_alone(client, folder):
    decide(client, "/items/1d/3?alone", 0)
    assert shown(client, "/items/1d/1")["scripts"] == [1, 4]
    revision = decide(client, "/items/1d/1", 2).json["revision"]
    client.post("/undo", json={"revision": revision, "script": 4})
    assert [line["items"]["1d"]["marks"] for line in results(folder).values()] == [2, None, 0, None, None, 0]


def test_answers_that_may_follow_from_different_earlier_ones_are_not_grouped(tmp_path):
    firsts = {"s1": "w*L/2", "s2": "w*L/3", "s3": "L*w/2"}
    scripts = {student: {"1a": first, "1b": "w*L^2/(24"} for student, first in firsts.items()}
    client = signed_in(marker_app(marked_folder(tmp_path, scripts)))
    assert [shown(client, f"/items/1b/{number}")["scripts"] for number in (1, 2)] == [[1, 3], [2]]
    assert "w*L/3" in client.get("/items/1b/2").text


def test_answers_to_different_numbers_are_not_grouped(tmp_path):
    scripts = {student: {"1c.moment": "10 kN m)"} for student in ("s1", "s2")}
    client = signed_in(marker_app(marked_folder(tmp_path, scripts, variants=True)))
    assert shown(client, "/items/1c.moment")["scripts"] == [1]


def test_a_late_script_does_not_join_a_settled_group_unseen(client, folder, tmp_path):
    decide(client, "/items/1d/1", 2)
    marked_folder(tmp_path, {"gus47": CLASS["ann41"]})
    assert shown(client, "/items/1d/7")["scripts"] == [7]


def test_a_decision_made_before_a_remark_cannot_be_insisted_on(client, folder, tmp_path):
    seen = shown(client, "/items/1d/2")
    marked_folder(tmp_path, {"bob42": {"1d": "At mid-span"}})
    response = client.post("/decisions", json=seen | {"marks": 0})
    assert (response.status_code, response.json["seen"]) == (409, None)
    assert results(folder)["bob42"]["items"]["1d"]["marks"] is None


def test_decisions_on_other_answers_are_no_conflict(client):
    seen = shown(client, "/items/1d/2")
    decide(client, "/items/1d/1", 2)
    assert client.post("/decisions", json=seen | {"marks": 0}).status_code == 200


@pytest.mark.parametrize(
    "change",
    [{"marks": 3}, {"marks": -1}, {"marks": "2"}, {"points": [5]}, {"scripts": [0]}, {"item": "9z"}],
)
def test_a_faulty_decision_saves_nothing(client, folder, change):
    response = client.post("/decisions", json=shown(client, "/items/1d") | {"marks": 1} | change)
    assert response.status_code in (400, 404) and response.json["error"]
    with open_markbook(folder) as book:
        assert book.revision == 1


def test_hidden_ids_are_in_no_page_or_message(folder):
    client = signed_in(marker_app(folder), hide_ids=True)
    stale = shown(client, "/items/1d/1") | {"marks": 1}
    responses = [client.post("/decisions", json=stale), client.post("/decisions", json=stale)]
    assert [response.status_code for response in responses] == [200, 409]
    paths = ["/", "/scripts", "/scripts/1", "/items/1d/1", "/items/1d/2", "/items/1d/3?alone", "/items/1b"]
    pages = [client.get(path) for path in paths]
    assert [page.status_code for page in pages] == [200] * len(paths)
    for response in (*responses, *pages):
        assert not any(student in response.text for student in CLASS)


def test_another_markers_name_cannot_reorder_the_page(client):
    rival = signed_in(client.application)
    rival.set_cookie("grader-name", quote("a\u202eb"))
    rival.get("/items/1d/1")
    assert "a\ufffdb also opened this" in client.get("/items/1d/1").text


@pytest.mark.parametrize(
    ("path", "rest"), [("/items/1d/1", "3 more answers"), ("/items/1b", "1 more answer")]
)
def test_a_long_list_of_answers_says_how_many_it_leaves_out(client, monkeypatch, path, rest):
    monkeypatch.setattr("grader.web.markers.pages._LISTED_EITHER_SIDE", 1)
    assert f"{rest} will appear" in client.get(path).text


def test_withdrawn_students_and_dropped_items_leave_the_queue(client, folder):
    decisions.withdraw(folder, "ann41", who="examiner", why="Absent")
    decisions.rule(folder, "1a", "drop", who="examiner", why="Misprinted")
    assert shown(client, "/items/1d")["scripts"] == [3, 4]
    assert client.get("/scripts/1").status_code == 404
    assert "4 answers to settle" in client.get("/").text
    page = client.get("/items/1a/5").text
    assert "Misprinted" in page and 'id="decision"' not in page


def test_the_feedback_marks_and_cohort_report_follow_a_decision(tmp_path):
    client = signed_in(marker_app(marked_folder(tmp_path, reports=True)))
    paths = ["/outputs/feedback/bob42.html", "/outputs/marks.csv", "/outputs/cohort.html"]

    def outputs():
        return [client.get(path, buffered=True).text for path in paths]

    before = outputs()
    decide(client, "/items/1d/2", 1, comment="Think about <b>where</b> it bends most.")
    after = outputs()
    assert all(map(str.__ne__, before, after))
    assert "Think about &lt;b&gt;where" in after[0]
    assert client.get("/outputs/feedback/..").status_code == 404


def test_a_marker_is_told_when_an_output_cannot_be_written(client, folder):
    (folder / "marks.csv").unlink()
    (folder / "marks.csv").mkdir()
    assert decide(client, "/items/1d", 2).status_code == 200
    assert "some outputs are out of date" in client.get("/").text
    assert client.get("/outputs/marks.csv").status_code == 503
