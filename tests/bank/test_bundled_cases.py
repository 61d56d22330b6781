"""Every value that the keys list, marked against the bundled papers. The verdicts are model-labelled."""

import json
from pathlib import Path

import pytest

from grader import Script, load_paper, mark_script
from grader.bank.load import bundled_papers

CASES = Path(__file__).parent / "cases"


@pytest.mark.parametrize("name", bundled_papers())
def test_every_case_of_a_paper(name):
    paper, misses = load_paper(name), []
    cases = [json.loads(line) for line in (CASES / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()]
    for case in cases:
        result = mark_script(paper, Script("s", case["answers"])).items[case["item"]]
        assert "internal-error" not in [reason.tag for reason in result.reasons], case
        found = {"verdict": result.verdict, "marks": result.marks, "mistakes": sorted(result.mistakes)}
        wanted = found | {
            key: sorted(case[key]) if key == "mistakes" else case[key] for key in found if key in case
        }
        if found != wanted or (result.marks == result.out_of) != (
            case["verdict"] in ("correct", "follow_through")
        ):
            misses.append((case, found))
    assert not misses
    automatic = {item.id for item in paper.outline.items.values() if item.kind not in ("prose", "sketch")}
    assert {case["item"] for case in cases} >= automatic
