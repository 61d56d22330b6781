"""The worked solution as a graph of named steps, and the worlds in which some of them are replaced.

A world turns a step into a closed tree: one that mentions only the symbols that are sampled, with
every number worked out. A mistake, a student's own answer, a slip and a variant are each a world.
"""

from collections.abc import Collection, Iterable, Mapping
from functools import cached_property

import numpy as np

from grader.bank.operations import CALCULUS, build
from grader.maths.algebra import residual, solve_exactly
from grader.maths.calculus import derivative, polynomial_integral
from grader.maths.errors import MathsError
from grader.maths.noise import bounded
from grader.maths.space import Space
from grader.maths.tree import BINDERS, INFINITY, Node, mentions, neg, rewrite, substitute, symbol, symbols
from grader.maths.vectors import components

_MOST_WORK = 20_000
_DEEPEST_NUMERICAL = 2


def pinned(step: str) -> Node:
    """A formula for a step's right value, whatever is replaced before it."""
    return Node("key", (), step)


def finished(tree: Node) -> Node:
    """A formula that is a closed tree already, and needs working out only where a symbol gets a value."""
    return Node("finished", (tree,))


class Solver:
    """`steps` are formulas; `values` are the given values, in SI. Use it inside `quietly`."""

    def __init__(self, steps: Mapping[str, Node], values: Mapping[str, Node], space: Space) -> None:
        self.steps = steps
        self.values = values
        self.space = space
        self.formulas = {**values, **steps}
        self._upstream: dict[str, frozenset[str]] = {}

    @cached_property
    def key(self) -> "World":
        """The world in which every step is right."""
        return World(self, {}, {}, given=False)

    @cached_property
    def given(self) -> "World":
        """The key, with every symbol that has a value standing for it."""
        return World(self, {}, {}, given=True)

    def upstream(self, name: str) -> frozenset[str]:
        """A name and all the steps and parameters that it rests on."""
        if name not in self._upstream:
            used = symbols(self.formulas[name]) if name in self.formulas else ()
            self._upstream[name] = frozenset({name}).union(*map(self.upstream, used))
        return self._upstream[name]

    def reached(self, names: Iterable[str], stopping_at: Collection[str] = ()) -> dict[str, int]:
        """The names that these rest on and how many steps back each is, not looking behind `stopping_at`."""
        found = dict.fromkeys(names, 0)
        waiting = list(found)
        for name in waiting:
            for used in () if name in stopping_at else self._uses.get(name, ()):
                if used not in found:
                    found[used] = found[name] + 1
                    waiting.append(used)
        return found

    @cached_property
    def _uses(self) -> dict[str, list[str]]:
        return {name: list(symbols(formula)) for name, formula in self.formulas.items()}


class World:
    __slots__ = ("_bound", "_closed", "_given", "replaced", "solver")

    def __init__(
        self, solver: Solver, replaced: Mapping[str, Node], bound: Mapping[str, Node], *, given: bool
    ) -> None:
        self.solver = solver
        self.replaced = replaced
        self._bound = bound
        self._given = given
        self._closed = dict(bound)

    def replacing(self, formulas: Mapping[str, Node]) -> "World":
        """This world with other formulas for some steps or values. A step's own name is its value here."""
        replaced = dict(self.replaced)
        for name, formula in formulas.items():
            usual = replaced.get(name) or self.solver.formulas[name]
            is_new = formula.op == "finished" or name not in symbols(formula)
            replaced[name] = formula if is_new else substitute(formula, {name: usual})
        return World(self.solver, replaced, self._bound, given=self._given)

    def with_givens(self) -> "World":
        return World(self.solver, self.replaced, self._bound, given=True)

    def step(self, name: str) -> Node:
        """The closed tree of a step or parameter. Raises MathsError if it means nothing."""
        closed = self._closed.get(name)
        if closed is None:
            closed = self._closed[name] = self._work_out(name)
        return closed

    def _work_out(self, name: str) -> Node:
        solver = self.solver
        if name not in solver.formulas or (name in solver.space.domains and not self._given):
            return symbol(name)
        original, rests_on = solver.given if self._given else solver.key, solver.upstream(name)
        if self is not original and rests_on.isdisjoint(self.replaced) and rests_on.isdisjoint(self._bound):
            return original.step(name)
        closed = self.resolve(self.replaced.get(name) or solver.formulas[name])
        if closed.args:
            _check_size(closed)
        return closed

    def resolve(self, formula: Node) -> Node:
        """The closed tree of a formula of steps and parameters."""
        op, args, text = formula.op, formula.args, formula.text
        if op == "sym":
            return self._closed.get(text) or self.step(text)
        if op == "key":
            return World(self.solver, {}, self._bound, given=self._given).step(text)
        if not args:
            return formula
        if op == "finished":
            return self.resolve(args[0]) if self._bound or self._given else args[0]
        if op == "given":
            return self.with_givens().resolve(args[0])
        if op == "at":
            pairs = zip(args[1::2], args[2::2], strict=True)
            return self._binding({name.text: self.resolve(value) for name, value in pairs}).resolve(args[0])
        if op in CALCULUS:
            # A closed tree, such as a carried answer, names its variable in `text`.
            return self._calculus(op, args[0], text or args[1].text, args[1 if text else 2 :])
        return build(Node(op, tuple([self.resolve(arg) for arg in args]), text))

    def _binding(self, values: Mapping[str, Node]) -> "World":
        return World(self.solver, self.replaced, {**self._bound, **values}, given=self._given)

    def _calculus(self, op: str, formula: Node, name: str, rest: tuple[Node, ...]) -> Node:
        variable = name
        while any(variable in symbols(value) for other, value in self._bound.items() if other != name):
            variable += "'"
        free = self if self.step(name) == symbol(variable) else self._binding({name: symbol(variable)})
        body, ends = free.resolve(formula), tuple(map(self.resolve, rest))
        if op == "solve":
            return self._solved(residual(body), variable, name)
        if op == "root":
            return build(Node(op, (residual(body) if body.op == "=" else body, *ends), variable))
        if body.op == "vector":
            parts = (self._of_scalar(op, part, variable, name, ends) for part in components(body))
            return Node("vector", tuple(parts))
        return self._of_scalar(op, body, variable, name, ends)

    def _of_scalar(self, op: str, body: Node, variable: str, name: str, ends: tuple[Node, ...]) -> Node:
        if op == "diff":
            return _rebuilt(substitute(derivative(body, variable), {variable: self.step(name)}))
        finite = all(abs(end.value) < np.inf for end in ends)
        if op == "integrate" and finite and (exact := polynomial_integral(body, variable, ends[0], ends[1])):
            return _rebuilt(exact)
        if op == "limit":
            there = substitute(body, {variable: ends[0]})
            if symbols(there).keys() <= self.solver.space.points.keys():
                value, error = bounded(there, self.solver.space.points)
                if np.mean(error <= 1e-9 * abs(value) + 1e-290) > 0.5 and np.isfinite(value).any():
                    return _rebuilt(there)
        return build(Node(op, (body, *ends), variable))

    def _solved(self, gap: Node, variable: str, name: str) -> Node:
        if not mentions(gap, variable):
            raise MathsError(f"this equation does not hold `{name}`")
        domain = self.solver.space.domains.get(name)
        low, high = (domain.low, domain.high) if domain else (None, None)
        positive = self.solver.space.positive
        positive |= {variable} if name in positive else set()
        if (exact := solve_exactly(gap, variable, positive)) is not None:
            return _rebuilt(exact)
        ends = (self.resolve(low or neg(INFINITY)), self.resolve(high or INFINITY))
        return build(Node("root", (gap, *ends), variable))


def _rebuilt(tree: Node) -> Node:
    _check_size(tree)
    return rewrite(tree, lambda node: build(node) if node.args else node)


def _check_size(tree: Node) -> None:
    """Steps share their parts, so a few lines can stand for a formula that would never finish."""
    nodes = [tree]
    for node in nodes:
        if node.op in BINDERS or len(nodes) > _MOST_WORK:
            return _check_work(tree)
        nodes += node.args
    return None


def _check_work(tree: Node) -> None:
    """What lies inside an integral, a root or a limit is worked out many times over."""
    work, waiting = 0, [(tree, 0)]
    while waiting:
        node, depth = waiting.pop()
        work += 1 + 9 * depth**4
        if work > _MOST_WORK:
            raise MathsError(
                f"written out in full, this has more than {_MOST_WORK:,} parts and would not finish"
            )
        if node.args:
            depth += node.op in BINDERS
            if depth > _DEEPEST_NUMERICAL:
                raise MathsError("integrals, roots and limits nested three deep would not finish")
            waiting += [(arg, depth) for arg in node.args]
