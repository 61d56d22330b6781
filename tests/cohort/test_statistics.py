"""The figures are checked against Python's own `statistics` module, which shares no code with ours."""

import itertools
import json
import random
import statistics as textbook

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.cohort.analysis import analyse_marks
from grader.cohort.table import TableBuilder
from grader.feedback.cohort_text import cohort_json, cohort_text
from grader.marking.results import ItemResult, Script, totalled

BLANK, PENDING = "blank", None


def analysis_of(rows, shape, best_of=None):
    """`shape` has the maxima of each question's items, which are called i0, i1 and so on."""
    names = (f"i{n}" for n in itertools.count())
    questions = tuple(
        QuestionOutline(f"q{n}", "", tuple(ItemOutline(next(names), most) for most in maxima))
        for n, maxima in enumerate(shape, 1)
    )
    outline = Outline("p", "P", questions, best_of)
    builder = TableBuilder(outline)
    for number, row in enumerate(rows):
        items = {
            item.id: ItemResult("", "blank", 0, item.out_of)
            if mark == BLANK
            else ItemResult("x", "review" if mark is PENDING else "wrong", mark, item.out_of)
            for item, mark in zip(outline.items.values(), row, strict=True)
        }
        builder.add(totalled(outline, Script(f"s{number}", {}), items))
    return analyse_marks(builder.table())


def figures(rows, shape, best_of=None):
    return analysis_of(rows, shape, best_of).statistics


def alpha_of(rows):
    items = list(zip(*rows, strict=True))
    share = sum(map(textbook.variance, items)) / textbook.variance(map(sum, rows))
    return len(items) / (len(items) - 1) * (1 - share)


def cohort(size, items, seed=1):
    dice = random.Random(seed)
    abilities = [dice.uniform(0, 3) for _ in range(size)]
    return [[round(2 * (ability + dice.uniform(0, 2))) / 2 for _ in range(items)] for ability in abilities]


@pytest.mark.parametrize("size", [3, 25, 400])
def test_a_complete_table_gives_the_textbook_figures(size):
    rows = cohort(size, 5)
    found, totals = figures(rows, [[5, 6], [5, 8, 5]]), [sum(row) for row in rows]
    sd, alpha = textbook.stdev(totals), alpha_of(rows)
    expected = [textbook.mean(totals), textbook.median(totals), sd, alpha, sd * (1 - alpha) ** 0.5]
    assert [found.mean, found.median, found.sd, found.alpha, found.sem] == pytest.approx(expected)
    parts = [(found.items[f"i{n}"], slice(n, n + 1), most) for n, most in enumerate([5, 6, 5, 8, 5])]
    parts += [(found.questions["q1"], slice(0, 2), 11), (found.questions["q2"], slice(2, 5), 18)]
    for part, columns, most in parts:
        own = [sum(row[columns]) for row in rows]
        rest = [total - mark for total, mark in zip(totals, own, strict=True)]
        assert part.facility == pytest.approx(textbook.mean(own) / most)
        assert part.discrimination == pytest.approx(textbook.correlation(own, rest))


def test_unmarked_prose_is_left_out_and_not_counted_as_zero():
    marked = cohort(20, 3)
    rows = [[*row, BLANK if n < 3 else PENDING] for n, row in enumerate(marked)]
    found, mean = figures(rows, [[5, 5, 5, 10]]), textbook.mean(map(sum, marked))
    assert (found.pending, found.covers.out_of, found.covers.items_left_out) == (17, 15, ["i3"])
    assert (found.mean, found.alpha) == pytest.approx((mean, alpha_of(marked)))
    assert found.mean_range == pytest.approx((mean, mean + 8.5))
    assert found.items["i3"].facility is None


def test_prose_that_most_left_blank_has_no_facility_before_it_is_marked():
    rows = [[*row, BLANK if n < 12 else PENDING] for n, row in enumerate(cohort(20, 3))]
    assert figures(rows, [[5, 5, 5, 2]]).items["i3"].facility is None


def test_a_stray_pending_mark_leaves_out_one_script():
    rows = cohort(20, 3)
    found = figures([*rows, [PENDING, 5, 5]], [[5, 5, 5]])
    assert (found.students, found.covers.students, found.covers.items_left_out) == (21, 20, [])
    assert found.mean == pytest.approx(textbook.mean(map(sum, rows)))
    assert found.items["i0"].mean == pytest.approx(textbook.mean(row[0] for row in rows))
    assert found.items["i1"].mean == pytest.approx(textbook.mean([5, *(row[1] for row in rows)]))


def test_a_question_not_attempted_is_kept_apart_from_a_zero():
    rows = [[4, 2, 2], [3, 0, 0], [2, BLANK, BLANK], [1, 2, BLANK]]
    found = figures(rows, [[4], [2, 2]])
    question = found.questions["q2"]
    assert (question.attempted, question.popularity, question.zeros, question.mean) == (3, 0.75, 1, 2)
    assert found.items["i2"].facility == pytest.approx(1 / 3)
    assert found.mean == 4
    assert found.alpha == pytest.approx(alpha_of([[4, 2, 2], [3, 0, 0], [2, 0, 0], [1, 2, 0]]))


def test_a_choice_of_questions_does_not_spoil_alpha():
    full = cohort(600, 8)
    rows = [[BLANK if k // 2 == n % 4 else mark for k, mark in enumerate(row)] for n, row in enumerate(full)]
    found = figures(rows, [[5, 5]] * 4, best_of=3)
    assert found.alpha == pytest.approx(alpha_of([row[:6] for row in full]), abs=0.01)
    assert found.out_of == found.covers.out_of == 30


def test_small_and_uniform_cohorts_give_nulls():
    nobody, one, alike = (figures([[0.1, 0.7]] * size, [[1, 1]]) for size in (0, 1, 7))
    assert (nobody.mean, nobody.median, nobody.items["i0"].facility) == (None, None, None)
    assert (one.mean, one.sd, one.alpha, one.sem) == (0.8, None, None, None)
    assert (alike.sd, alike.alpha, alike.sem, alike.items["i0"].discrimination) == (0, None, None, None)
    assert figures([[1], [2], [4]], [[4]]).alpha is None


def test_an_item_that_favours_the_weak_is_warned_of():
    rows = [[*row, 5 - row[0]] for row in cohort(30, 4)]
    assert [(each.item, each.serious) for each in analysis_of(rows, [[5] * 5]).warnings] == [("i4", True)]


@pytest.mark.filterwarnings("error")
@settings(max_examples=150)
@given(
    st.lists(st.lists(st.sampled_from([0, 0.1, 1, BLANK, PENDING]), min_size=4, max_size=4), max_size=6),
    st.sampled_from([None, 1, 2]),
)
def test_any_table_gives_figures_in_range_and_never_nan(rows, best_of):
    analysis = analysis_of(rows, [[1, 1], [1], [1]], best_of)
    found = json.loads(cohort_json(analysis, simulated=False), parse_constant=pytest.fail)
    assert "nan" not in cohort_text(analysis, simulated=False).split()
    assert (found["alpha"] or 0) <= 1
    for part in (*found["items"].values(), *found["questions"].values()):
        assert 0 <= (part["facility"] or 0) <= 1
        assert abs(part["discrimination"] or 0) <= 1
