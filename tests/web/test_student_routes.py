from concurrent.futures import ThreadPoolExecutor

import pytest
from beam_cohort import RIGHT
from pages import Page
from serving import student_client

from grader.bank.load import bundled_papers, load_paper
from grader.cohort.simulation.scripts import simulate
from grader.marking.script import mark_script

QUESTION = "/papers/beam/q1"


@pytest.fixture(scope="module")
def client():
    return student_client()


def checked(client, answers, stage="marks", question=QUESTION, seed=""):
    sent = {"seed": seed, "answers": answers, "stages": dict.fromkeys(answers, stage)}
    return client.post(f"{question}/check", json=sent).json["items"]


@pytest.mark.parametrize("solutions", [True, False])
def test_checking_from_many_threads_gives_the_marks_of_grade(solutions):
    paper, app = (
        load_paper("tribology-2007"),
        student_client("tribology-2007", solutions=solutions).application,
    )
    scripts = [*simulate(paper, 8, 1), *simulate(paper, 2, 2, variants=True)]

    def verdicts(script):
        found = {}
        for name, question in paper.questions.items():
            answers = {item: script.answers.get(item, "") for item in question.items}
            path = f"/papers/{paper.id}/{name}"
            found |= checked(app.test_client(), answers, question=path, seed=script.seed or "")
        return {item: (each["verdict"], each["marks"]) for item, each in found.items()}

    expected = [
        {item: (each.verdict, each.marks) for item, each in mark_script(paper, script).items.items()}
        for script in scripts
    ]
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(verdicts, scripts * 2)) == expected * 2


def test_the_same_answer_is_judged_afresh_after_other_earlier_answers(client):
    marks = [
        checked(client, {"1a": first, "1b": "w L^2/24"})["1b"]["marks"] for first in ("wL/3", "wL/2") * 2
    ]
    assert marks == [4, 0, 4, 0]


def test_a_stage_sends_nothing_of_later_ones(client):
    signs = ["How many supports", "Many forgot", 'class="final"']
    for count, stage in enumerate(["marks", "hint", "mistake", "solution"]):
        html = checked(client, {"1a": "w L"}, stage)["1a"]["html"]
        assert [sign for sign in signs if sign in html] == signs[:count]


@pytest.mark.parametrize("solutions", [True, False])
def test_with_solutions_off_no_response_holds_one(solutions):
    client = student_client(solutions=solutions)
    answers = {"1a": "w L", "1b": "w", "1c.moment": "3 kN m", "1c.stress": "", "1d": "Anywhere"}
    pages = [client.get(path).text for path in ("/papers/beam", QUESTION)]
    script = client.post("/papers/beam/downloads/script.yaml", json={"answers": answers}).text
    feedback = client.post("/papers/beam/downloads/feedback.html", json={"answers": answers}).text
    checks = "".join(item["html"] for item in checked(client, answers, "solution").values())
    for secret in ("At mid-span", "In the flanges", "<mn>50</mn>", 'class="final"', "shared by two supports"):
        assert not any(secret in text for text in (*pages, script)), secret
        assert (secret in checks, secret in feedback) == (solutions, solutions), secret
    for text in (checks, feedback):
        assert "One support takes the whole load" in text and "Many forgot" in text


def test_new_numbers_always_differ_from_the_last(client, seeded_secrets):
    seed, statements = "", []
    for _ in range(20):
        page = client.get(QUESTION, query_string={"seed": seed}).text
        statements.append(page.partition('class="statement"')[2].partition("</div>")[0])
        seed = client.post(f"{QUESTION}/numbers", json={"seed": seed}).json["seed"]
    assert all(map(str.__ne__, statements, statements[1:]))


def test_what_a_student_types_stays_text(client):
    markup = "<img src=x>'\""
    work = {"student": markup, "answers": {"1d": markup}}
    preview = client.post(f"{QUESTION}/preview", json={"item": "1a", "answer": markup})
    page = client.get(QUESTION, query_string={"seed": markup})
    feedback = client.post("/papers/beam/downloads/feedback.html", json=work)
    assert [response.status_code for response in (preview, page, feedback)] == [200] * 3
    for html in (preview.json["html"], page.text, feedback.text):
        assert markup in Page(html).text and "<img src=x" not in html
    # A check does not repeat the answer, but it quotes what it took as working.
    html = checked(client, {"1c.moment": f"M = {markup} = 10 kN m"}, "solution")["1c.moment"]["html"]
    assert "&lt;img src" in html and "<img" not in html


def test_a_seed_cannot_reorder_the_page(client):
    assert "number set a\ufffdb." in client.get(QUESTION, query_string={"seed": "a\u202eb"}).text


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff",
        b"[" * 5000,
        b'{"answers": {"1a": 3}, "stages": {}}',
        b'{"answers": {"9z": "3"}, "stages": {}}',
        b'{"answers": {}, "stages": {"1a": "everything"}}',
        b'{"answers": {"1a": "\\ud800"}, "stages": {}}',
    ],
    ids=range(7),
)
def test_a_malformed_check_is_explained(client, body):
    response = client.post(f"{QUESTION}/check", data=body, content_type="application/json")
    assert response.status_code == 400 and response.json["error"]


def test_an_overlong_answer_is_pending_and_not_wrong(client):
    result = checked(client, RIGHT | {"1a": "w+" * 5000})["1a"]
    assert (result["verdict"], result["marks"]) == ("unreadable", None)


@pytest.mark.parametrize("path", ["/papers/tribology-2007", "/papers/beam/q9", "/papers/.."])
def test_only_the_paper_that_was_named_is_served(client, path):
    assert client.get(path).status_code == 404


@pytest.mark.parametrize("name", bundled_papers())
def test_every_bundled_question_has_a_page_with_a_box_for_each_item(name):
    client = student_client(name)
    for question in load_paper(name).outline.questions:
        page = client.get(f"/papers/{name}/{question.id}?seed=abc").text
        assert page.count("data-item=") == len(question.items)
        assert " style=" not in page
