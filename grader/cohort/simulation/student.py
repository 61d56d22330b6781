"""One simulated student, who works through a question with their own errors carried forward."""

import re
from collections.abc import Iterator, Mapping, Sequence

from grader.bank.model import Item, Mistake, Question, Replacement
from grader.bank.operations import UNDEFINED
from grader.bank.placeholders import fill
from grader.bank.solver import World
from grader.cohort.simulation.blunders import blundered, garbled
from grader.cohort.simulation.dice import Dice
from grader.cohort.simulation.figures import typed_figures
from grader.cohort.simulation.forms import student_form
from grader.cohort.simulation.habits import Habits
from grader.cohort.simulation.spelling import STYLES, Speller
from grader.cohort.simulation.traps import Traps
from grader.marking.closing import without_shorthands
from grader.marking.keys import key_of, world_for
from grader.maths.errors import MathsError
from grader.maths.tree import Node, symbol

_MARKUP = re.compile(r"\\(?:left|right|mathrm|text|[,;!])|[$*\\]")
_LABELLED = 0.3


class Student:
    """`weakness` scales every rate of error, and is 1 on average. Use it inside `quietly`."""

    def __init__(self, dice: Dice, habits: Habits) -> None:
        self.dice, self.habits = dice, habits
        self.weakness = 1 + habits.spread * (3 * dice.roll() * dice.between(0.35, 1) - 1)
        self._speller = Speller(dice.pick(STYLES), dice, 1 if habits.seldom_repeat else 0.3)

    def answers(self, question: Question, traps: Traps, planted: Replacement | None) -> dict[str, str]:
        """With a `planted` mistake, nothing else goes wrong."""
        dice, weakness = self.dice, 0 if planted else self.weakness
        slip = planted or traps.slip(dice, self.habits.slips, weakness)
        mistakes = [] if slip else traps.mistakes(dice, self.habits.mistakes * weakness)
        ways = [(mistake, dice.pick(mistake.ways or ({},))) for mistake in mistakes]
        answers: dict[str, str] = {}
        carried: dict[str, Node] = {}
        for item in question.items.values():
            risk = weakness * traps.difficulty[item.id]
            if dice.chance(self.habits.blank * risk):
                continue
            if item.step is None:
                answers[item.id] = self._prose(question, item)
                continue
            world = _world(question, item, ways, slip, carried)
            formula = next((m.instead[item.id] for m in mistakes if item.id in m.instead), symbol(item.step))
            if text := self._maths(question, item, _resolved(world, formula), risk, carried):
                answers[item.id] = "\n".join([*self._working(question, item, world), text])
        return answers

    def _maths(
        self, question: Question, item: Item, value: Node, risk: float, carried: dict[str, Node]
    ) -> str:
        dice, habits, key = self.dice, self.habits, key_of(question, item).tree
        tree = student_form(question, item, value)
        # Where an earlier error leaves this step with no meaning, the student guesses.
        wrong = tree is None or dice.chance(habits.wrong * risk)
        tree = tree or student_form(question, item, key)
        if tree is None:
            return ""
        if wrong:
            tree = blundered(question, item, tree, dice)
        if item.kind == "choice":
            text = tree.text
        elif item.numeric:
            with_unit = not (any(item.dimensions or ()) and dice.chance(habits.unit_missing * risk))
            text, tree = typed_figures(
                item, tree, self._speller, with_unit=with_unit, seldom_repeat=habits.seldom_repeat
            )
        else:
            text = self._speller.spell(tree)
        in_si = item.numeric or not item.unit or item.unit.factor == 1
        if item.step and in_si and (wrong or value != key):
            carried[item.step] = without_shorthands(question, tree)
        text = self._labelled(item, text)
        return garbled(text, dice) if dice.chance(habits.unreadable * risk) else text

    def _labelled(self, item: Item, text: str) -> str:
        label = item.spec.label
        if label and item.kind not in ("equation", "inequality", "choice") and self.dice.chance(_LABELLED):
            text = f"{self._speller.name(label) if label.isidentifier() else label} = {text}"
        return f"${text}$" if "\\" in text and self.dice.chance(0.3) else text

    def _working(self, question: Question, item: Item, world: World) -> Iterator[str]:
        """A line for each step that earns method marks."""
        if item.rubric.method and item.kind == "expression" and self.dice.chance(self.habits.working):
            for step in item.rubric.method:
                if (
                    tree := student_form(question, item, _resolved(world, symbol(step)))
                ) and tree.op != "num":
                    yield f"{step.replace('_', ' ')} = {self._speller.spell(tree)}"

    def _prose(self, question: Question, item: Item) -> str:
        points = [_MARKUP.sub("", fill(point.says, question)) for point in item.rubric.points]
        made = [point for point in points if self.dice.chance(0.95 - 0.25 * self.weakness)]
        text = " ".join(self.dice.shuffled(made or points[:1])) or "See my working on paper."
        return f"My sketch shows this. {text}" if item.kind == "sketch" else text


def _world(
    question: Question,
    item: Item,
    ways: Sequence[tuple[Mistake, Replacement]],
    slip: Replacement,
    carried: Mapping[str, Node],
) -> World:
    world = question.solver.key
    for replacement in filter(None, (*(way for one, way in ways if one.shows_on(item.id)), slip, carried)):
        world = world.replacing(replacement)
    return world_for(item, world)


def _resolved(world: World, formula: Node) -> Node:
    try:
        return world.resolve(formula)
    except MathsError:
        return UNDEFINED
