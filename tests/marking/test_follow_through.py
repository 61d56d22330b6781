import pickle

import pytest
from small_papers import beam, last, paper_of, said

from grader import GraderError, Script, load_paper, mark_script

BEAM = beam()


@pytest.mark.parametrize(
    ("answers", "verdict", "marks", "mistakes"),
    [
        # A mistake's later effects are computed, and two combine.
        ({"1b": "3wL^2/8"}, "mistake", 2, ("whole-load",)),
        ({"1c.stress": "150 MPa"}, "mistake", 1, ("whole-load",)),
        ({"1b": "wL^2/2"}, "mistake", 0.5, ("whole-load", "load-moment-omitted")),
        # It is charged once, even past a blank or an unreadable answer.
        ({"1a": "wL", "1b": "3wL^2/8"}, "follow_through", 4, ()),
        ({"1a": "wL", "1b": "???", "1c.stress": "150 MPa"}, "follow_through", 2, ()),
        ({"1a": "wL", "1b": "wL^2/2"}, "mistake", 1, ("load-moment-omitted",)),
        # Any wrong answer is carried, with mistakes on top of it.
        ({"1a": "wL/3", "1b": "wL^2/24"}, "follow_through", 4, ()),
        ({"1a": "wL/3", "1b": "wL^2/6"}, "mistake", 1, ("load-moment-omitted",)),
        ({"1b": "wL^2/5", "1c.stress": "80 MPa"}, "follow_through", 2, ()),
        ({"1c.moment": "14", "1c.stress": "70 MPa"}, "follow_through", 2, ()),
        ({"1a": "wL/3", "1b": "wL^2/8"}, "correct", 4, ()),
        # A right answer stops an earlier wrong one.
        ({"1a": "wL/3", "1b": "wL^2/8", "1c.moment": "3.33 kNm"}, "wrong", 0, ()),
        # Rounding within tolerance, carried forward, is still correct.
        ({"1c.moment": "10.09 kNm", "1c.stress": "50.8 MPa"}, "correct", 2, ()),
        # A zero or the wrong dimension is not carried.
        ({"1c.moment": "0 Nm", "1c.stress": "0 MPa"}, "wrong", 0, ()),
        ({"1a": "0", "1b": "-wL^2/8"}, "wrong", 0, ()),
        ({"1a": "wL/4", "1b": "0"}, "wrong", 0, ()),
        ({"1b": "wL/8", "1c.moment": "2.5 kNm"}, "wrong", 0, ()),
        ({"1c.moment": "14 kN", "1c.stress": "70 MPa"}, "wrong", 0, ()),
        # Later answers are never carried back.
        ({"1c.stress": "70 MPa", "1c.moment": "14 kNm"}, "wrong", 0, ()),
    ],
)
def test_marks(answers, verdict, marks, mistakes):
    result = last(BEAM, answers)
    assert (result.verdict, result.marks, result.mistakes) == (verdict, marks, mistakes), said(result)


CALCULUS = paper_of(
    """
    parameters:
      t: {domain: positive}
      k: {domain: positive}
      x: {domain: positive}
      sizes: {value: "[2, 3, 5, 8]"}
    solver:
      speed: k*t^2*exp(-t)
      distance: integrate(speed, t, 0, inf)
      fastest: solve(diff(speed, t) = 0, t)
      start: limit(speed/t^2, t, 0)
      crossing: root(at(speed, k, 10, t, x) = x, x, 0, 1)
      size: first(sizes >= 20*crossing, sizes)
    items:
      speed: {ask: A, answer: speed}
      distance: {ask: A, answer: distance}
      fastest: {ask: A, kind: number, answer: "at(fastest, k, 1)"}
      start: {ask: A, answer: start}
      crossing: {ask: A, kind: number, answer: crossing}
      size: {ask: A, kind: number, answer: size}
    """
)


@pytest.mark.parametrize(
    ("item", "right", "followed"),
    [
        ("distance", "2k", "3k/4"),
        ("fastest", "2", "1"),
        ("start", "k", "3k"),
        ("crossing", "0.1118", "0.0358"),
        ("size", "3", "2"),
    ],
)
def test_a_students_formula_is_carried_through_calculus_and_tables(item, right, followed):
    assert last(CALCULUS, {item: right}).verdict == "correct"
    assert last(CALCULUS, {item: followed}).verdict == "wrong"
    assert last(CALCULUS, {"speed": "3 k t^2 e^(-2t)", item: followed}).verdict == "follow_through"


def test_a_root_is_not_found_in_an_overflow():
    paper = paper_of(
        """
        parameters: {x: {domain: negative}, h: {domain: positive}, R: {domain: positive}}
        items:
          peak: {ask: A, answer: "solve(diff(x/((h + x^2/(2*R))^3/12), x) = 0, x)"}
        """
    )
    assert last(paper, {"peak": "-sqrt(2 h R/5)"}).verdict == "correct"


def test_a_complex_answer_can_be_carried_into_an_integral():
    answers = {"3a-i.load": "294∠3 + 0.36*V^2", "3b-ii.time": "300 s"}
    assert last(load_paper("transmissions"), answers).verdict == "wrong"


def test_an_inequality_too_costly_to_search_goes_to_the_marker_unless_it_is_right():
    paper, earlier = load_paper("bearings-and-cams"), {"2b-i": "V*(1 + R)/(1 + R*atan(V))"}
    assert last(paper, earlier | {"2b-iii": "0 < ratio < 1 + 1/R"}).verdict == "correct"
    assert last(paper, earlier | {"2b-iii": "0 < ratio < 1 + 1/R^3"}).verdict == "review"


def test_a_fault_of_ours_goes_to_the_marker_and_spares_the_other_items(monkeypatch):
    def broken(*_):
        raise RuntimeError

    monkeypatch.setattr("grader.marking.item.explain", broken)
    result = mark_script(BEAM, Script("s", {"1a": "wL/7", "1b": "wL^2/8"}))
    assert (result.items["1a"].verdict, result.items["1a"].marks) == ("review", None)
    assert (result.total, result.pending) == (4, 2)


def test_an_answer_to_an_unknown_item_is_refused_not_dropped():
    with pytest.raises(GraderError, match=r"no item `1c.stres`; did you mean `1c.stress`"):
        mark_script(BEAM, Script("s", {"1c.stres": "50 MPa"}))


def test_marks_do_not_depend_on_what_was_marked_before():
    scripts = [
        Script("s", {"1a": a, "1b": b})
        for a in ("wL/2", "wL", "wL/3", "")
        for b in ("wL^2/4", "-wL^2/24", "wL^2")
    ]
    warm = pickle.loads(pickle.dumps(BEAM))
    assert [mark_script(warm, script) for script in scripts] == [
        mark_script(beam(), script) for script in scripts
    ]


def test_a_right_answer_that_an_earlier_student_gave_has_the_same_effect():
    script = Script("s", {"1a": "wL/3", "1b": "wL^2/8", "1c.moment": "10.09 kNm", "1c.stress": "50.8 MPa"})
    paper = beam()
    first = mark_script(paper, script)
    assert first.items["1c.stress"].verdict == "correct"
    assert mark_script(paper, script) == first
