from dataclasses import replace

import pytest
from beam_cohort import BEAM
from typer.testing import CliRunner

from grader.bank.load import load_paper
from grader.cli.main import app
from grader.cohort.simulation.scripts import simulate
from grader.records.answer_sheet import write_scripts
from grader.workflow.other_numbers import BothWays, is_far_better, is_sampled


@pytest.mark.parametrize(
    ("own_numbers", "seeds_kept", "flag", "advice"),
    [
        (True, False, "--no-variants", "mark again with --variants."),
        (False, False, "--variants", "mark again with --no-variants."),
        (True, False, "--variants", None),
        (False, False, "--no-variants", None),
        (True, True, "--no-variants", None),
        (True, True, "--variants", None),
    ],
)
def test_the_wrong_choice_of_variants_is_warned_of_last(tmp_path, own_numbers, seeds_kept, flag, advice):
    paper = load_paper(BEAM)
    scripts = simulate(paper, 30, 1, variants=own_numbers)
    write_scripts(
        paper.outline, (s if seeds_kept else replace(s, seed=None) for s in scripts), tmp_path / "s.csv"
    )
    arguments = ["grade", BEAM, tmp_path / "s.csv", "--out", tmp_path / "marked", "--no-reports", flag]
    done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert done.exit_code == 0
    assert ("WARNING" in done.stderr) == bool(advice)
    assert advice is None or done.stderr.rstrip().endswith(advice)


@pytest.mark.parametrize("cohort", [1, 12, 13, 25, 1000])
def test_a_dozen_are_sampled(cohort):
    assert sum(is_sampled(place, cohort) for place in range(cohort)) == min(cohort, 12)


def test_one_student_on_the_wrong_sheet_is_no_sign():
    assert not is_far_better([BothWays(0, 10), *[BothWays(4, 4)] * 11])
