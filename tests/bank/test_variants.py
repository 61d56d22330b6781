from small_papers import beam, paper_of

from grader import Script, mark_script
from grader.bank.placeholders import fill, shown_value


def numbers(paper, seed):
    question = paper.question("q1", seed)
    return shown_value(question, "L").replace("\u00a0", " "), shown_value(question, "w").replace(
        "\u00a0", " "
    )


def test_a_seed_gives_the_same_numbers_in_every_release():
    assert [numbers(beam(), seed) for seed in (None, "1", "0041726", "é")] == [
        ("4 m", "5 kN/m"),
        ("5.5 m", "9 kN/m"),
        ("7 m", "5 kN/m"),
        ("4.5 m", "7 kN/m"),
    ]


def test_the_statement_answers_and_mistakes_follow_the_draw():
    paper = beam()
    for seed in map(str, range(20)):
        span, load = (float(text.split()[0]) for text in numbers(paper, seed))
        question = paper.question("q1", seed)
        assert f"{span:g}\u00a0m" in fill(question.spec.text, question)
        for share, verdict in ((1 / 8, "correct"), (3 / 8, "mistake")):
            script = Script("s", {"1c.moment": f"{share * load * span**2} kNm"}, seed)
            assert mark_script(paper, script).items["1c.moment"].verdict == verdict


CONDITIONAL = """
parameters:
  L: {value: 1, vary: {from: 1, to: 9, step: 1}}
  w: {value: 2, vary: {among: [2, 4, 6]}}
draw_if: [CONDITION]
items:
  a: {ask: A, kind: number, answer: 1/(L - 1.5*w + 1)}
"""


def test_draws_meet_the_conditions_and_have_finite_answers():
    paper = paper_of(CONDITIONAL.replace("CONDITION", "L > w"))
    draws = {tuple(map(int, numbers(paper, str(seed)))) for seed in range(200)}
    assert draws == {(L, w) for L in range(1, 10) for w in (2, 4, 6) if w < L != 1.5 * w - 1}


def test_a_draw_that_cannot_be_made_sends_the_question_to_the_marker():
    result = mark_script(paper_of(CONDITIONAL.replace("CONDITION", "L > 99")), Script("s", {"a": "1"}, "7"))
    assert (result.items["a"].verdict, result.pending) == ("review", 4)
