import pytest
from script_files import OUTLINE

from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.records.incoming.item_names import ItemNames


@pytest.mark.parametrize(
    ("heading", "item"),
    [
        *(
            (heading, "1b-iv")
            for heading in (
                *("Q1(b)(iv)", "1 B iv", "1biv", "Question 1b.iv", "Response 1b-iv", "q1b_iv", "1b–iv"),
                *("1b-iv (4 marks)", "1b-iv answer", "1b-iv: Find it", "Find the load per unit width"),
            )
        ),
        ("1b(iii) p_2", "1b-iii.p2"),
        ("1b-iii: p2", "1b-iii.p2"),
        ("1b iii", "1b-iii"),
        ("1(b)(i) V", "1b-i.V"),
        ("2b iii V", "2b-iii.V"),
        ("2B III v", "2b-iii.v"),
        ("2b-i V₀", "2b-i.V0"),
        ("1a vc", "1a.v_C"),
        ("4b(i) θ_B", "4b-i.theta_B"),
        *(
            (heading, None)
            for heading in (
                *("1b-i-i", "1b-iii.p3", "1b-iii p3", "1b", "6cv", "2b-iiiv", "2b-i.V", "1a.v_C'", "5"),
                *("1b-iv working", "1b-iv: marks", "1b-iii: Find the peak", "5a: Find $p_2$.", "5a (mm)"),
                *("Response 3", ""),
            )
        ),
    ],
)
def test_a_heading_matches_its_item_and_no_neighbour(heading, item):
    assert ItemNames(OUTLINE).match_all([heading]) == [item]


def test_a_worded_heading_matches_a_parent_once_its_children_have_columns():
    headings = ["1b-iii: Find the condition", "1b-iii.p2: Find the peak"]
    assert ItemNames(OUTLINE).match_all(headings) == ["1b-iii", "1b-iii.p2"]


def test_numbered_items_are_not_confused():
    items = tuple(ItemOutline(item, 1) for item in ("1.1", "11", "3", "4.ab", "4.a_b"))
    names = ItemNames(Outline("p", "P", (QuestionOutline("1", "Q", items),)))
    headings = ["Q11", "Q1(1)", "Q3", "Response 3", "4 AB"]
    assert names.match_all(headings) == ["11", "1.1", "3", None, None]
    assert names.why_not("4 AB") == "could be `4.ab` or `4.a_b`"


@pytest.mark.parametrize("heading", ["Response 1", "Réponse 1", "Question 1", "Q1", "1: Find the load"])
def test_a_numbered_heading_gets_no_guess(heading):
    outline = Outline("p", "P", (QuestionOutline("q1", "", (ItemOutline("1a", 1), ItemOutline("1g", 1))),))
    assert ItemNames(outline).why_not(heading) == "matches no item of p"
    assert ItemNames(outline).why_not("1gg").endswith("did you mean `1g`?")
