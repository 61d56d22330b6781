import re
from functools import partial

import pytest
from serving import SECRET, marked_folder, marker_app, signed_in, student_client

from grader.errors import GraderError
from grader.web.guards import LARGEST_REQUEST, Limits
from grader.web.listening import Place
from grader.web.rate_limit import RateLimit

PREVIEW = "/papers/beam/q1/preview"
TYPED = {"item": "1a", "answer": "w L/2"}


@pytest.fixture(scope="module")
def student():
    return student_client()


@pytest.fixture(scope="module")
def markers(tmp_path_factory):
    return marker_app(marked_folder(tmp_path_factory.mktemp("guards")))


def addresses(app):
    for rule in app.url_map.iter_rules():
        path = re.sub(r"<int:\w+>", "1", rule.rule).replace("<item_id>", "1d").replace("<name>", "common.js")
        yield "POST" if "POST" in rule.methods else "GET", path


@pytest.mark.parametrize("query", ["", "?secret=", "?secret=wrong", "?secret=é"])
def test_every_marker_route_needs_the_secret(markers, query):
    stranger = markers.test_client()
    for method, path in [*addresses(markers), ("GET", "/no-such-page")]:
        response = stranger.open(path + query, method=method, json={})
        assert response.status_code == 403, path
        assert SECRET not in response.text and "Set-Cookie" not in response.headers


def test_the_secret_is_exchanged_for_a_cookie_that_scripts_cannot_read(markers):
    client = markers.test_client()
    response = client.get(f"/scripts?find=bob&secret={SECRET}")
    assert (response.status_code, response.location) == (303, "/scripts?find=bob")
    cookie = response.headers["Set-Cookie"]
    assert "HttpOnly" in cookie and "SameSite=Lax" in cookie and SECRET not in cookie
    assert "bob42" in client.get(response.location).text


def test_a_cookie_from_an_earlier_start_is_refused(markers, tmp_path):
    cookie = markers.test_client().get(f"/?secret={SECRET}").headers["Set-Cookie"].partition(";")[0]
    statuses = [
        app.test_client(use_cookies=False).get("/", headers={"Cookie": cookie}).status_code
        for app in (markers, marker_app(marked_folder(tmp_path)))
    ]
    assert statuses == [200, 403]


def test_students_have_none_of_the_markers_routes(student, markers):
    for method, path in addresses(markers):
        if path != "/" and not path.startswith("/assets/"):
            assert student.open(path, method=method, json={}).status_code == 404, path


@pytest.mark.parametrize("host", ["other.invalid", "localhost.other.invalid:80", "x@localhost", "[::1", ""])
def test_a_foreign_host_is_refused_even_with_the_secret(student, markers, host):
    for client in (student, markers.test_client(use_cookies=False)):
        response = client.get(f"/?secret={SECRET}", environ_overrides={"HTTP_HOST": host})
        assert response.status_code in (400, 403) and "--allow-host" in response.text


@pytest.mark.parametrize("host", ["localhost:8000", "127.0.0.1", "[::1]:80", "Marks.Example.org"])
def test_our_own_names_are_answered(host):
    client = student_client(hosts=Place(allowed_hosts=("marks.example.org:443",)).names)
    assert client.get("/papers/beam", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.invalid"},
        {"Origin": "http://localhost:9"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_cannot_post(student, markers, headers):
    assert student.post(PREVIEW, json=TYPED, headers=headers).status_code == 403
    decision = {"item": "1d", "scripts": [1], "marks": 2, "seen": 1}
    assert signed_in(markers).post("/decisions", json=decision, headers=headers).status_code == 403


def test_another_site_may_link_to_a_page_but_not_embed_it(student):
    for destination, status in (("document", 200), ("script", 403), ("iframe", 403)):
        headers = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": destination}
        assert student.get("/papers/beam", headers=headers).status_code == status


def test_a_form_cannot_stand_in_for_our_scripts(student):
    assert student.post(PREVIEW, data=TYPED).status_code == 415


@pytest.mark.parametrize("path", ["/papers/beam/q1", "/no-such-page"])
def test_pages_have_a_strict_policy_and_need_no_more(student, path):
    response = student.get(path)
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert not re.search(r"<style|\sstyle=|\son\w+=|<script(?![^>]* src=)", response.text)


def test_a_request_that_is_too_large_is_refused(student):
    response = student.post(PREVIEW, json=TYPED | {"answer": "x" * LARGEST_REQUEST})
    assert response.status_code == 413 and "too long" in response.json["error"]


def test_a_flood_is_told_to_wait_and_other_addresses_are_not(monkeypatch):
    monkeypatch.setattr("grader.web.guards.RateLimit", partial(RateLimit, clock=lambda: 0))
    client = student_client(rate=1)
    responses = [client.get("/") for _ in range(40)]
    assert [each.status_code for each in responses] == [302] * 8 + [429] * 32
    assert responses[-1].headers["Retry-After"] == "1"
    assert client.get("/", environ_base={"REMOTE_ADDR": "127.0.0.2"}).status_code == 302


def test_the_usual_rate_has_room_for_a_class_behind_one_address():
    now = 0
    limit = RateLimit(Limits().rate, lambda: now)
    # 250 students load a page at once, then each previews three times and checks once in every two seconds.
    assert all(limit.admits("class") for _ in range(250 * 10))
    for now in range(1, 120):  # noqa: B007
        assert all(limit.admits("class") for _ in range(250 * 2))
    assert not all(limit.admits("class") for _ in range(5000))


@pytest.mark.parametrize(
    ("place", "said"),
    [
        ({"host": "0.0.0.0"}, "give --allow-host"),
        ({"host": "marks.example.org"}, "takes an IP address"),
        ({"allowed_hosts": ("https://marks.example.org/",)}, "takes one name"),
        ({"allowed_hosts": ("*",)}, "takes one name"),
        ({"trusted_proxy": "*"}, "proxy's IP address"),
    ],
)
def test_a_careless_place_is_refused(place, said):
    with pytest.raises(GraderError, match=said):
        Place(**place)
