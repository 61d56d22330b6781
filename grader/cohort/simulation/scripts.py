"""A seeded cohort of simulated scripts."""

from collections.abc import Iterator, Mapping, Sequence

from grader.bank.build_mistakes import read_replacement
from grader.bank.formulas import Faults
from grader.bank.model import Replacement
from grader.bank.paper import Paper
from grader.cohort.simulation.dice import Dice
from grader.cohort.simulation.habits import Habits, Planted
from grader.cohort.simulation.student import Student
from grader.cohort.simulation.traps import Traps
from grader.errors import GraderError
from grader.marking.results import Script
from grader.maths.evaluate import quietly

# The chance of answering one question more than counts.
_ONE_EXTRA = 0.08


def simulate(
    paper: Paper,
    students: int,
    seed: int,
    *,
    habits: Habits | None = None,
    variants: bool = False,
    planted: Sequence[Planted] = (),
) -> Iterator[Script]:
    """Scripts for s001, s002 and so on. A larger cohort with the same seed begins with the smaller one."""
    if variants and not paper.varies:
        raise GraderError(f"{paper.id} has the same numbers for everyone, so it has no variants.")
    habits = habits or Habits()
    traps = {name: Traps(question, seed, habits.spread) for name, question in paper.questions.items()}
    plants = [(each, _replacement(paper, each)) for each in planted]
    for number in range(1, students + 1):
        name = f"s{number:03}"
        own = {each.question: replacement for each, replacement in plants if name in each.students}
        draw = name if variants else None
        yield Script(name, _answers(paper, Student(Dice(seed, name), habits), traps, own, draw), draw)


@quietly
def _replacement(paper: Paper, planted: Planted) -> Replacement:
    question, faults = paper.questions[planted.question], Faults()
    found = read_replacement(
        planted.replace, question.solver, question.parameters, faults, question.document, ("solver",)
    )
    faults.stop_if_any()
    return found


@quietly
def _answers(
    paper: Paper,
    student: Student,
    traps: Mapping[str, Traps],
    planted: Mapping[str, Replacement],
    draw: str | None,
) -> dict[str, str]:
    dice = student.dice
    answers: dict[str, str] = {}
    liked = sorted(traps, key=lambda name: (name not in planted, -traps[name].appeal - dice.roll()))
    wanted = (paper.spec.best_of or len(liked)) + dice.chance(_ONE_EXTRA)
    for name, own in traps.items():
        place = liked.index(name)
        skipped = place and name not in planted and dice.chance(student.habits.skip * student.weakness)
        if place < wanted and not skipped:
            answers |= student.answers(paper.question(name, draw), own, planted.get(name))
    return answers
