import pytest
from markbooks import counted, outline_of, save

from grader.errors import GraderError
from grader.records.markbook.book import open_markbook
from grader.records.markbook.decisions import ConflictError, decide, rule, undo, withdraw
from grader.records.markbook.queue import (
    ItemProgress,
    answer_of,
    history_of,
    past_comments,
    progress,
)

COHORT = {
    "s1": {"1a": "right", "1b": "words", "2a": "right"},
    "s2": {"1a": "7", "1b": "words"},
    "s3": {"1b": "words, other words"},
}


@pytest.fixture
def folder(tmp_path):
    save(tmp_path, COHORT)
    return tmp_path


def marks(folder, item):
    return [result.items[item].marks for result in counted(folder).values()]


def test_a_decision_counts_and_the_automatic_mark_is_kept_apart(folder):
    decide(folder, ["s1"], "1a", 0.5, who="m1", why="Copied", points=["units"])
    with open_markbook(folder) as book:
        answer = answer_of(book, "s1", "1a")
    assert (answer.result.verdict, answer.result.marks, answer.automatic.marks) == ("correct", 0.5, 2)
    assert [(reason.tag, reason.marks) for reason in answer.result.reasons] == [
        ("correct", 2),
        ("marker", -1.5),
    ]
    assert (answer.result.reasons[-1].text, answer.decision.points) == ("Copied", ("units",))
    assert counted(folder)["s1"].total == 5.5


def test_one_decision_settles_a_group_and_the_queue_follows(folder):
    decide(folder, ["s1", "s2"], "1b", 2, who="m1", why="Good")
    with open_markbook(folder) as book:
        assert progress(book) == {"1b": ItemProgress(pending=1, decided=2)}
        assert [answer_of(book, one.id, "1b").result.marks for one in book.students()] == [2, 2, None]
    assert [result.pending for result in counted(folder).values()] == [0, 0, 3]


@pytest.mark.parametrize(
    ("students", "item", "mark", "message"),
    [
        (["s1", "S2"], "1b", 1, "no student `S2`; did you mean `s2`"),
        (["s1"], "1B", 1, "no item `1B`; did you mean `1b`"),
        (["s1"], "1b", 3.5, "from 0 to 3"),
        (["s1"], "1b", -1, "from 0 to 3"),
        (["s1"], "1b", float("nan"), "from 0 to 3"),
        ([], "1b", 1, "at least one"),
    ],
)
def test_a_bad_decision_saves_nothing(folder, students, item, mark, message):
    with pytest.raises(GraderError, match=message):
        decide(folder, students, item, mark, who="m1")
    assert marks(folder, "1b") == [None] * 3


def test_a_second_marker_is_told_who_decided_what(folder):
    with open_markbook(folder) as book:
        seen = book.revision
    decide(folder, ["s2"], "1b", 1, who="m1", why="Thin", seen=seen)
    with pytest.raises(ConflictError, match=r"m1 gave s2 1 of 3 for 1b at .*: Thin") as refusal:
        decide(folder, ["s1", "s2"], "1b", 3, who="m2", seen=seen)
    assert marks(folder, "1b") == [None, 1, None]
    decide(folder, ["s3"], "1b", 2, who="m2", seen=seen)
    decide(folder, ["s2"], "1a", 2, who="m2", seen=seen)
    decide(folder, ["s1", "s2"], "1b", 3, who="m2", seen=refusal.value.entries[-1].revision)
    assert marks(folder, "1b") == [3, 3, 2]


def test_a_decision_on_a_page_from_before_a_re_mark_is_refused(folder):
    save(folder, COHORT | {"s1": {"1b": "words that the marker has not seen"}})
    with pytest.raises(ConflictError, match="marked the scripts"):
        decide(folder, ["s1"], "1b", 3, who="m2", seen=1)


def test_undo_steps_back_and_only_adds_to_the_history(folder):
    first = decide(folder, ["s1", "s2"], "1b", 1, who="m1")
    second = decide(folder, ["s1"], "1b", 2, who="m2")
    with pytest.raises(ConflictError, match="m2 gave s1 2"):
        undo(folder, first, who="m1")
    undo(folder, second, who="m2")
    assert marks(folder, "1b") == [1, 1, None]
    undo(folder, first, who="m1", student="s2")
    assert marks(folder, "1b") == [1, None, None]
    undo(folder, first, who="m1")
    assert marks(folder, "1b") == [None] * 3
    with pytest.raises(GraderError, match="no decision left"):
        undo(folder, first, who="m1")
    with open_markbook(folder) as book:
        assert [entry.action for entry in history_of(book, "s1", "1b")] == [
            "decide",
            "decide",
            "undo",
            "undo",
        ]


@pytest.mark.parametrize(
    ("answer", "settings", "cause"),
    [
        ("right", {}, "answer has changed"),
        ("words", {"outline": outline_of(essay=6)}, "maximum has changed"),
        ("words", {"seed": "s1"}, "numbers have changed"),
    ],
)
def test_a_decision_goes_stale_when_what_it_judged_changes(folder, answer, settings, cause):
    decide(folder, ["s1"], "1b", 2, who="m1")
    save(folder, COHORT | {"s1": {"1b": answer}}, **settings)
    item = counted(folder)["s1"].items["1b"]
    assert (item.verdict, item.marks, item.reasons[-1].tag) == ("review", None, "stale-decision")
    assert cause in item.reasons[-1].text
    save(folder, COHORT)
    assert marks(folder, "1b")[0] == 2


@pytest.mark.parametrize(
    ("ruling", "tag", "mark", "out_of"), [("drop", "dropped", 0, 7), ("credit", "credited", 3, 10)]
)
def test_a_ruling_covers_everyone_until_it_is_restored(folder, ruling, tag, mark, out_of):
    decide(folder, ["s1"], "1b", 2, who="m1")
    rule(folder, "1b", ruling, who="m1", why="Misprint")
    save(folder, COHORT | {"late": {}})
    for result in counted(folder).values():
        item = result.items["1b"]
        assert (item.marks, item.out_of, result.out_of, result.pending) == (mark, mark, out_of, 0)
        assert (sum(reason.marks for reason in item.reasons), item.reasons[-1].tag) == (mark, tag)
    with pytest.raises(GraderError, match="would not count"):
        decide(folder, ["s2"], "1b", 0, who="m1")
    rule(folder, "1b", "restore", who="m1", why="It was fine")
    assert marks(folder, "1b") == [2, None, None, 0]
    with pytest.raises(GraderError, match="nothing to restore"):
        rule(folder, "1b", "restore", who="m1", why="Again")


def test_a_decision_can_change_which_question_is_best(tmp_path):
    save(tmp_path, {"s1": {"1a": "right", "1b": "words"}}, outline=outline_of(best_of=1))
    decide(tmp_path, ["s1"], "2a", 4, who="m1")
    assert counted(tmp_path)["s1"].total == 4
    decide(tmp_path, ["s1"], "1b", 3, who="m1")
    assert counted(tmp_path)["s1"].total == 5


def test_a_withdrawn_student_can_come_back(folder):
    revision = withdraw(folder, "s2", who="m1", why="Mistyped id")
    assert list(counted(folder)) == ["s1", "s3"]
    undo(folder, revision, who="m1")
    assert list(counted(folder)) == ["s1", "s2", "s3"]


def test_past_comments_come_most_used_first_with_their_marks(folder):
    decide(folder, ["s3"], "1b", 1, who="m1", why="Thin")
    undo(folder, decide(folder, ["s1"], "1b", 0, who="m1", why="Tpyo"), who="m1")
    decide(folder, ["s1", "s2"], "1b", 3, who="m1", why="Good")
    with open_markbook(folder) as book:
        assert [(entry.why, entry.marks) for entry in past_comments(book, "1b")] == [("Good", 3), ("Thin", 1)]
