"""Finds the account of an answer that is fairest to the student: right, followed through, or mistaken."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from grader.bank.model import Item, Mistake, Question
from grader.bank.operations import built
from grader.marking.closing import key_of, remembered
from grader.marking.kinds import kind_of
from grader.marking.offers import DoubtError, Offer, Value
from grader.marking.scenarios import Scenario, mistaken_scenarios, right_scenarios, roots
from grader.marking.trail import Carried, Trail
from grader.maths.errors import MathsError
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


def account_for(question: Question, item: Item, offer: Offer, trail: Trail) -> Account | None:
    """None if nothing explains the answer. Raises DoubtError if we cannot tell whether it is right."""
    search = _Search(question, item, offer.value, trail)
    account = search.without_mistakes()
    if account is None and item.kind == "vector" and not offer.value.shape:
        account = search.without_mistakes(size_only=True)
    return account or search.with_mistakes()


class _Search:
    def __init__(self, question: Question, item: Item, offered: Value, trail: Trail) -> None:
        self.question, self.item, self.offered, self.trail = question, item, offered, trail
        self.kind = kind_of(item)
        self.chosen = trail.chosen
        if self.chosen:
            upstream = question.solver.upstream(item.step or "") - {item.step}
            self.chosen = {step: tree for step, tree in trail.chosen.items() if step in upstream}
        self.carried: Mapping[str, Node] = {}
        self.departures: tuple[Carried, ...] = ()

    def without_mistakes(self, *, size_only: bool = False) -> Account | None:
        question, item, faults = self.question, self.item, ("direction-missing",) if size_only else ()
        key = self.scenarios(right_scenarios, self.chosen)
        if self.fits_any(key, size_only, decisive=True):
            return Account(faults=faults, is_key=not (question.alternatives or self.chosen or size_only))
        carried = carried_into(question, item, self.trail)
        self.carried = {step: answer.formula for step, answer in carried.items()}
        self.departures = tuple(answer for answer in carried.values() if answer.formula.op != "key")
        # A zero that follows from an earlier answer shows no work.
        trivial = self.offered.is_zero and not key_of(question, item).is_zero
        if not self.departures or trivial:
            return None
        followed = list(right_scenarios(question, item, self.carried, follow=True))
        if any(self.kind.is_costly(value) for scenario in followed for value in scenario.values):
            raise DoubtError("The earlier answers make this too hard for us to follow through.")
        return Account((), self.departures, faults) if self.fits_any(followed, size_only) else None

    def with_mistakes(self) -> Account | None:
        question, item, charged = self.question, self.item, self.trail.charged
        found = []
        # What agrees with the student's earlier answers comes first.
        for rank, base in enumerate((self.carried, {}) if self.carried else ({},)):
            scenarios = list(self.scenarios(mistaken_scenarios, base))
            if len(charged) > 1:
                scenarios += mistaken_scenarios(question, item, base, list(charged))
            for scenario in scenarios:
                if (value := self.fitting(scenario)) is not None:
                    fresh = sum(
                        not (mistake in charged and mistake.charged_once) for mistake in scenario.mistakes
                    )
                    order = (fresh, len(scenario.mistakes), rank, self.error(value), scenario.distance)
                    found.append((order, Account(scenario.mistakes, self.departures if base else ())))
        return min(found, key=lambda pair: pair[0])[1] if found else None

    def scenarios(self, compute: _Source, base: Mapping[str, Node]) -> Iterable[Scenario]:
        """Those that rest on right answers alone are the same for every student."""
        question, item = self.question, self.item
        if base and any(formula.op != "key" for formula in base.values()):
            return compute(question, item, base)
        return remembered(question, (compute, item, tuple(base)), lambda: list(compute(question, item, base)))

    def fits_any(self, scenarios: Iterable[Scenario], size_only: bool, *, decisive: bool = False) -> bool:
        undecided = False
        for place, scenario in enumerate(scenarios):
            if scenario.bounds and self.offered.tree.op == "num":
                low, high = scenario.bounds
                if low - 1e-12 * abs(low) <= self.offered.tree.value <= high + 1e-12 * abs(high):
                    return True
                continue
            for value in scenario.values:
                target = Value(built("norm", value.tree), value.space) if size_only else value
                if decisive and not place:
                    same = self.kind.matches(self.item, target, self.offered, scenario.tolerance)
                    undecided = undecided or same is None
                else:
                    same = self.fits(target, scenario)
                if same:
                    return True
        if undecided:
            raise DoubtError("We could not compute enough values to tell whether this is right.")
        return False

    def fitting(self, scenario: Scenario) -> Value | None:
        for value in scenario.values:
            if self.fits(value, scenario):
                return value
        return None

    def fits(self, target: Value, scenario: Scenario) -> bool:
        arguments = (self.item, target, self.offered, scenario.tolerance)
        try:
            return self.kind.might_match(*arguments) and bool(self.kind.matches(*arguments))
        except MathsError:
            return False

    def error(self, target: Value) -> float:
        """Of two mistakes within tolerance, the nearer is named."""
        if target.tree.op != "num" or not self.item.numeric or self.item.modulo or not target.probe[0]:
            return 0
        return round(abs(self.offered.probe[0] / target.probe[0] - 1), 6)
