"""Earlier answers that make later steps complex, or solvable only numerically."""

from grader import Script, load_paper, mark_script


def marked(paper, answers):
    return mark_script(load_paper(paper), Script("s", answers)).items[list(answers)[-1]]


def test_a_complex_answer_can_be_carried_into_an_integral():
    result = marked("transmissions", {"3a-i.load": "294∠3 + 0.36*V^2", "3b-ii.time": "300 s"})
    assert result.verdict == "wrong"


def test_an_inequality_too_costly_to_search_goes_to_the_marker_unless_it_is_right():
    earlier = {"2b-i": "V*(1 + R)/(1 + R*atan(V))"}
    assert marked("bearings-and-cams", earlier | {"2b-iii": "0 < ratio < 1 + 1/R"}).verdict == "correct"
    assert marked("bearings-and-cams", earlier | {"2b-iii": "0 < ratio < 1 + 1/R^3"}).verdict == "review"
