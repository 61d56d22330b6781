"""Answers in symbols: expressions, and vectors, angles and sets of them."""

from grader.bank.model import Item, Question
from grader.marking.closing import close, in_terms_of_earlier, without_shorthands
from grader.marking.keys import key_of
from grader.marking.kinds.valued import Valued, directed, shaped, unmet_requirements
from grader.marking.offers import DoubtError, Offer, Value
from grader.maths.algebra import solve_exactly
from grader.maths.equality import chain_holds
from grader.maths.reading import Reading
from grader.maths.tree import Node, call, computed, is_number, sub, substitute, symbols
from grader.maths.units import unit_named
from grader.maths.vectors import spread

# For a constant of integration, or a symbol that only the label has: any value that nobody would type.
_ARBITRARY = computed(0.7390851332)


class Formula(Valued):
    def offers(self, question: Question, item: Item, reading: Reading) -> list[Offer]:
        tree, unit, faults = _without_unit(reading.tree)
        faults = () if item.unit or is_number(tree, 0) else faults
        typed = symbols(tree)
        solved, reading = solved_for_label(question, item, tree, reading)
        tree, was_solved = solved, solved is not tree
        if reading.earlier:
            earlier = tuple(close(question, item, _without_unit(side)[0]) for side in reading.earlier)
            if not chain_holds(Reading(close(question, item, tree), earlier=earlier), question.solver.space):
                raise DoubtError("The two sides of an `=` differ, or one of them holds an unknown.")
        tree = shaped(item, key_of(question, item).tree, tree)
        faults += unmet_requirements(item, tree)
        if not item.forbidden.isdisjoint(typed.keys() & symbols(tree).keys()):
            faults += ("symbol-not-allowed",)
        if item.spec.up_to_constant or was_solved:
            known = question.parameters.keys() | question.shorthands.keys()
            tree = substitute(tree, dict.fromkeys(symbols(tree).keys() - known, _ARBITRARY))
        if (factor := unit or (item.unit.factor if item.unit else 1)) != 1:
            tree = spread(call("mul", tree, computed(factor)))
        offers = []
        for meant, doubt in directed(item, reading.word, tree):
            value = Value(close(question, item, meant), question.solver.space)
            offers.append(Offer(value, without_shorthands(question, meant), faults, doubt))
        return offers + in_terms_of_earlier(question, item, offers[0])


def _without_unit(tree: Node) -> tuple[Node, float | None, tuple[str, ...]]:
    """A formula, the size of the unit that trailed it, and the fault that this is."""
    marked = tree.args[0] if tree.op == "vector" else tree
    if marked.op != "unit":
        return tree, None, ()
    bare = Node("vector", tuple(part.args[0] if part.op == "unit" else part for part in tree.args))
    return bare if tree.op == "vector" else tree.args[0], unit_named(marked.text).factor, ("unit-on-formula",)


def solved_for_label(question: Question, item: Item, tree: Node, reading: Reading) -> tuple[Node, Reading]:
    """`2W/(p L) = …`, given where W/L was asked for, is solved for W/L."""
    label, left = item.label, reading.left
    if label is None or left is None or "(" in reading.label or tree.op == "vector" or not symbols(label):
        return tree, reading
    unknown = next(iter(symbols(label)))
    if unknown not in symbols(tree):
        if left == label:
            return tree, reading._replace(earlier=tuple(side for side in reading.earlier if side != label))
        if unknown not in symbols(left):
            return tree, reading
    # `h^2 = …` gives the positive root, unless the question lets h be negative.
    space = question.solver.space
    positive = space.positive | (item.vocabulary.symbols - space.domains.keys())
    solved = solve_exactly(sub(left, tree), unknown, positive)
    if solved is None:
        raise DoubtError(f"We cannot solve this equation for `{item.spec.label}`.")
    return substitute(label, {unknown: solved}), reading._replace(earlier=())
