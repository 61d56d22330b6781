import pytest

from grader.bank.outline import ItemOutline, Outline, QuestionOutline

QUESTIONS = tuple(
    QuestionOutline(f"q{n}", "T", (ItemOutline(f"{n}a", 6), ItemOutline(f"{n}b", 4))) for n in (1, 2, 3)
)
MARKS = {"1a": 2, "1b": None, "2a": 6, "2b": 0.25, "3a": 1, "3b": 3}


def test_only_the_best_questions_count():
    outline = Outline("p", "T", QUESTIONS, best_of=2)
    assert (outline.total(MARKS), outline.out_of, list(outline.counted(MARKS))) == (10.25, 20, ["q2", "q3"])


@pytest.mark.parametrize(
    ("step", "direction", "total"),
    [(None, "nearest", 12.25), (1, "nearest", 12), (0.5, "nearest", 12.5), (1, "up", 13), (0.5, "down", 12)],
)
def test_rounding(step, direction, total):
    assert Outline("p", "T", QUESTIONS, None, step, direction).total(MARKS) == total
