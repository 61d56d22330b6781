"""Finds the account of an answer that is fairest to the student: right, followed through, or mistaken."""

from collections.abc import Callable, Iterable, Mapping
from itertools import chain
from typing import NamedTuple

from grader.bank.memo import remembered
from grader.bank.model import Item, Mistake, Question
from grader.bank.operations import built
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.offers import DoubtError, Value
from grader.marking.scenarios import Scenario, mistaken_scenarios, right_scenarios, roots
from grader.marking.trail import Carried, Trail
from grader.maths.tree import Node

_Source = Callable[[Question, Item, Mapping[str, Node]], Iterable[Scenario]]


class Account(NamedTuple):
    """`followed` are the earlier answers that it rests on; with none and no mistakes, it is right."""

    mistakes: tuple[Mistake, ...] = ()
    followed: tuple[Carried, ...] = ()
    faults: tuple[str, ...] = ()
    # Whether it matched the key itself, where there is no other right answer.
    is_key: bool = False


def carried_into(question: Question, item: Item, trail: Trail) -> dict[str, Carried]:
    """The student's earlier answers that this item's steps use directly."""
    if not trail.carried:
        return {}

    def direct() -> list[str]:
        earlier = trail.carried.keys() - {item.step}
        return [step for step in question.solver.reached(roots(item), earlier) if step in earlier]

    steps = remembered(question, ("carried", item, *trail.carried), direct)
    return {step: trail.carried[step] for step in steps}


class Accounts:
    """The ways in which one student could have come by an answer to one item."""

    __slots__ = ("_carried", "_followed", "_kind", "item", "question", "trail")

    def __init__(self, question: Question, item: Item, trail: Trail) -> None:
        self.question, self.item, self.trail = question, item, trail
        self._kind = kind_of(item)
        self._carried: dict[str, Carried] | None = None
        self._followed: list[Scenario] | None = None

    def of(self, offered: Value) -> Account | None:
        """None if nothing explains the answer. Raises DoubtError if we cannot tell whether it is right."""
        account = self._without_mistakes(offered, size_only=False)
        if account is None and self.item.kind == "vector" and not offered.shape:
            account = self._without_mistakes(offered, size_only=True)
        return account or self._with_mistakes(offered)

    @property
    def carried(self) -> dict[str, Carried]:
        if self._carried is None:
            self._carried = carried_into(self.question, self.item, self.trail)
        return self._carried

    @property
    def formulas(self) -> dict[str, Node]:
        """What is carried, as steps to replace."""
        return {step: answer.formula for step, answer in self.carried.items()}

    @property
    def followed(self) -> list[Scenario]:
        """The right answers, given what is carried; none if all of that is the key's."""
        if self._followed is None:
            formulas = self.formulas
            scenarios = right_scenarios(self.question, self.item, formulas, follow=True)
            self._followed = list(scenarios) if _departs(formulas) else []
        return self._followed

    def _departures(self) -> tuple[Carried, ...]:
        return tuple([answer for answer in self.carried.values() if answer.formula.op != "key"])

    def _without_mistakes(self, offered: Value, *, size_only: bool) -> Account | None:
        question, item, faults = self.question, self.item, ("direction-missing",) if size_only else ()
        if chosen := self.trail.chosen:
            upstream = question.solver.upstream(item.step or "") - {item.step}
            chosen = {step: tree for step, tree in chosen.items() if step in upstream}
        if self._fits_any(offered, self._scenarios(right_scenarios, chosen), size_only, decisive=True):
            return Account((), (), faults, not (question.alternatives or chosen or size_only))
        # A zero that follows from an earlier answer shows no work.
        if (offered.is_zero and not key_of(question, item).is_zero) or not (followed := self.followed):
            return None
        if self._kind.is_costly(followed):
            raise DoubtError("The earlier answers make this too hard for us to follow through.")
        return (
            Account((), self._departures(), faults) if self._fits_any(offered, followed, size_only) else None
        )

    def _with_mistakes(self, offered: Value) -> Account | None:
        question, item, charged, carried = self.question, self.item, self.trail.charged, self.formulas
        found = []
        # What agrees with the student's earlier answers comes first.
        for rank, base in enumerate((carried, {}) if carried else ({},)):
            scenarios = self._scenarios(mistaken_scenarios, base)
            if len(charged) > 1:
                scenarios = chain(scenarios, mistaken_scenarios(question, item, base, list(charged)))
            for scenario in scenarios:
                if (value := self._fitting(offered, scenario)) is not None:
                    mistakes = scenario.mistakes
                    fresh = sum(not (mistake in charged and mistake.charged_once) for mistake in mistakes)
                    order = (fresh, len(mistakes), rank, _error(item, value, offered), scenario.distance)
                    found.append((order, Account(mistakes, self._departures() if base else ())))
        return min(found, key=lambda pair: pair[0])[1] if found else None

    def _fitting(self, offered: Value, scenario: Scenario) -> Value | None:
        for value in scenario.values:
            if self._kind.fits(self.item, value, offered, scenario.tolerance):
                return value
        return None

    def _scenarios(self, compute: _Source, base: Mapping[str, Node]) -> Iterable[Scenario]:
        """Those that rest on right answers alone are the same for every student."""
        question, item = self.question, self.item
        if base and _departs(base):
            return compute(question, item, base)
        return remembered(question, (compute, item, *base), lambda: list(compute(question, item, base)))

    def _fits_any(
        self, offered: Value, scenarios: Iterable[Scenario], size_only: bool, *, decisive: bool = False
    ) -> bool:
        """If `decisive`, doubt about the first scenario raises DoubtError, unless another fits."""
        undecided, compare = False, self._kind.matches if decisive else self._kind.fits
        for scenario in scenarios:
            if scenario.bounds and offered.tree.op == "num":
                if scenario.holds(offered.tree.value):
                    return True
            else:
                for value in scenario.values:
                    target = Value(built("norm", value.tree), value.space) if size_only else value
                    if same := compare(self.item, target, offered, scenario.tolerance):
                        return True
                    undecided = undecided or same is None
            compare = self._kind.fits
        if undecided:
            raise DoubtError("We could not compute enough values to tell whether this is right.")
        return False


def _departs(formulas: Mapping[str, Node]) -> bool:
    return any(formula.op != "key" for formula in formulas.values())


def _error(item: Item, target: Value, offered: Value) -> float:
    """Of two mistakes within tolerance, the nearer is named."""
    if target.tree.op != "num" or not item.numeric or item.modulo or not target.probe[0]:
        return 0
    return round(abs(offered.probe[0] / target.probe[0] - 1), 6)
