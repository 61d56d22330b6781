"""Builds a tree from tokens by precedence climbing."""

from grader.maths.ambiguity import Choices
from grader.maths.cursor import Cursor
from grader.maths.errors import ReadError
from grader.maths.functions import INVERSES, TRIGONOMETRIC
from grader.maths.lexer import CLOSERS, Token, tokenise
from grader.maths.normalise import FRACTION, NTH_ROOT, OPEN_SET
from grader.maths.shortcut import ordinary_formula
from grader.maths.tree import (
    COMPARISONS,
    IMAGINARY,
    INFINITY,
    ONE,
    PI,
    E,
    Node,
    call,
    is_number,
    number,
    symbol,
)
from grader.maths.units import unit_named
from grader.maths.vocabulary import Vocabulary

_SIMPLE = frozenset({"num", "sym", "const", "i", FRACTION})
_OPERANDS = _SIMPLE | {"fn", "axis", "text", "√", NTH_ROOT, *CLOSERS}
_SIGNS = {"-": "neg", "±": "plus-minus", "∓": "minus-plus", "+": ""}
_POSTFIX = {"°": "degrees", "%": "percent", "!": "factorial"}
_CONSTANTS = {"pi": PI, "e": E, "inf": INFINITY}
_UNDER = "What is joined to a divisor without a space goes under the line; brackets make sure."
_BESIDE = "We kept what follows the divisor above the line; brackets make sure."


def parse(text: str, start: int, end: int, vocabulary: Vocabulary, choices: Choices) -> Node:
    """The tree of one stretch of plain notation."""
    ordinary = None if vocabulary.units else ordinary_formula(text[start:end], vocabulary)
    return ordinary or parse_in_full(text, start, end, vocabulary, choices)


def parse_in_full(text: str, start: int, end: int, vocabulary: Vocabulary, choices: Choices) -> Node:
    return _Parser(tokenise(text, start, end, vocabulary, choices), vocabulary, choices).whole()


def _product(factors: list[Node]) -> Node:
    return factors[0] if len(factors) == 1 else call("mul", *factors)


def _is_whole(node: Node) -> bool:
    return node.op == "num" and node.text.isdigit()


class _Parser(Cursor):
    __slots__ = ("bars", "choices", "vocabulary")

    def __init__(self, tokens: list[Token], vocabulary: Vocabulary, choices: Choices) -> None:
        super().__init__(tokens)
        self.vocabulary = vocabulary
        self.choices = choices
        # Whether the innermost bracket is the bars of |x|.
        self.bars = False

    def whole(self) -> Node:
        members = self.members()
        if self.kind != "end":
            raise self.surprise()
        return members[0] if len(members) == 1 else Node("list", members)

    def may_mean_otherwise(self, note: str = "") -> bool:
        return self.vocabulary.generous and bool(self.choices.pick(2, note))

    def members(self) -> tuple[Node, ...]:
        """What commas separate. With semicolons as well, the rows of a matrix."""
        rows = [[self.logic()]]
        while self.kind == ",":
            if self.take()[1] == ";":
                rows.append([])
            rows[-1].append(self.logic())
        if len(rows) == 1:
            return tuple(rows[0])
        return tuple(row[0] if len(row) == 1 else Node("vector", tuple(row)) for row in rows)

    def logic(self) -> Node:
        first = self.comparison()
        if self.kind not in ("and", "or"):
            return first
        groups = [[first]]
        while self.kind in ("and", "or"):
            if self.take()[0] == "or":
                groups.append([])
            groups[-1].append(self.comparison())
        options = [group[0] if len(group) == 1 else Node("and", tuple(group)) for group in groups]
        return options[0] if len(options) == 1 else Node("or", tuple(options))

    def comparison(self) -> Node:
        left = self.sum()
        if self.kind == ":":
            self.take()
            left = call("div", left, self.sum())
        links = []
        while self.kind in COMPARISONS:
            links.append(call(self.take()[0], left, left := self.sum()))
        return Node("and", tuple(links)) if len(links) > 1 else links[0] if links else left

    def sum(self) -> Node:
        terms = []
        while True:
            sign = _SIGNS[self.take()[0]] if self.kind in _SIGNS else ""
            term = self.term()
            if sign == "neg" and term.op == "unit":  # -15 °C is not minus 15 °C
                term = term.with_args((call("neg", *term.args),))
            elif sign:
                term = Node(sign, (term,))
            terms.append(term)
            if self.kind not in _SIGNS:
                return terms[0] if len(terms) == 1 else call("add", *terms)

    def starts_operand(self) -> bool:
        after_number = self.kind == "num" and self.tokens[self.at - 1][0] in ("num", "%", "°")
        if after_number and self.tokens[self.at - 2][0] != "^":
            raise ReadError("two numbers stand side by side", self.tokens[self.at][2])
        return self.kind in _OPERANDS or (self.kind == "|" and not self.bars)

    def term(self) -> Node:
        done: list[Node] = []
        factors = [self.mixed_number() if self.kind == "num" else self.signed()]
        while True:
            kind = self.kind
            if kind == "*":
                self.take()
                factors.append(self.signed())
            elif kind == "/":
                factors = self.fraction(factors, done)
            elif kind == "unit":
                # `3/4 m` is a length, but `2 N * 3 m` gives each figure its own unit.
                count = 1 if any(node.op == "unit" for node in done + factors) else len(done + factors)
                factors, done = done + factors, []
                factors[-count:] = [Node("unit", (_product(factors[-count:]),), self.take()[1])]
                if self.ahead("num", "unit") and len(factors) == 1:
                    factors = [self.smaller_units(factors[0])]
                if self.kind in _OPERANDS or self.kind == "unit":
                    raise self.surprise()
            elif kind == "∠":
                self.take()
                factors.append(self.unit_length(self.signed()))
            elif self.starts_operand():
                factors.append(self.signed())
            else:
                return _product(done + factors)

    def unit_length(self, angle: Node) -> Node:
        """What `∠ angle` multiplies by: a vector in the plane, or else a complex number."""
        if self.vocabulary.axes:
            return call("vector", call("cos", angle), call("sin", angle))
        return call("exp", call("mul", IMAGINARY, angle))

    def smaller_units(self, first: Node) -> Node:
        """The rest of `5 ft 3 in` or `1 h 30 min`."""
        parts = [first]
        while (
            self.ahead("num", "unit")
            and unit_named(self.tokens[self.at + 1][1]).factor < unit_named(parts[-1].text).factor
        ):
            parts.append(Node("unit", (number(self.take()[1]),), self.take()[1]))
        return Node("add", tuple(parts))

    def mixed_number(self) -> Node:
        whole = self.signed()
        if self.kind not in ("num", FRACTION) or not _is_whole(whole):
            return whole
        spaced = self.ahead("num", "/", "num")
        if not spaced and not self.ahead(FRACTION, "{", "num", "}", "{", "num", "}"):
            return whole
        top, bottom = (number(self.tokens[self.at + n][1]) for n in ((0, 2) if spaced else (2, 5)))
        if not (_is_whole(top) and _is_whole(bottom) and top.value < bottom.value):
            return whole
        for _ in range(3 if spaced else 7):
            self.take()
        op = (
            "mul" if self.may_mean_otherwise("We read a whole number and a fraction as their sum.") else "add"
        )
        return call(op, whole, call("div", top, bottom))

    def fraction(self, factors: list[Node], done: list[Node]) -> list[Node]:
        """Divide the factors so far. Returns the factors that a later `/` would divide."""
        below: list[Node] = []
        beside: list[Node] = []
        while self.kind == "/" and not beside:
            self.take()
            run, count = self.divisor(factors[-1].op == "num" and not below)
            below, beside = below + run[:count], run[count:]
            if self.kind == "unit" and any(node.op == "unit" for node in factors):
                below[-1] = Node("unit", (below[-1],), self.take()[1])
        done.append(call("div", _product(factors), _product(below)))
        if self.kind == "/":
            return beside
        if self.kind == "*" and not beside:
            self.take()
            return [self.signed()]
        return beside or [done.pop()]

    def divisor(self, under_number: bool) -> tuple[list[Node], int]:
        """The factors that follow a `/`, and how many of them divide."""
        run, joined = [self.signed()], 1
        if run[0].op == "num" and self.ahead("*", "num", "^") and self.tokens[self.at + 1][1] == "10":
            is_one_number = self.take()[1] == "×"
            run.append(self.power())
            return run, (2, 1)[self.choices.pick(2) == is_one_number]
        while self.starts_operand():
            joined += self.tokens[self.at][3] and joined == len(run)
            run.append(self.power())
        usual = 1 if under_number and run[0].op == "num" else joined
        counts = list(dict.fromkeys((usual, joined, 1, len(run))))
        if len(counts) == 1:
            return run, 1
        if self.vocabulary.authored:
            raise ReadError("use brackets or `*` to show what this divides by", self.tokens[self.at - 1][2])
        return run, counts[self.choices.pick(len(counts), _UNDER if usual > 1 else _BESIDE)]

    def signed(self) -> Node:
        if self.kind not in _SIGNS:
            return self.power()
        sign = _SIGNS[self.take()[0]]
        self.enter()
        operand = self.signed()
        self.depth -= 1
        return Node(sign, (operand,)) if sign else operand

    def power(self) -> Node:
        base = self.atom()
        if self.kind in _POSTFIX:
            base = call(_POSTFIX[self.take()[0]], base)
        if self.kind == "^":
            self.take()
            base = call("pow", base, self.exponent(base))
        if self.kind == "scale":
            base = call("mul", base, number(self.take()[1]))
        return base

    def exponent(self, base: Node) -> Node:
        self.enter()
        factors = [self.signed()]
        bare = self.tokens[self.at - 1][0] in _SIMPLE
        joined = self.kind in _SIMPLE and self.tokens[self.at][3]
        # `e^-kt` has both letters upstairs; `x^2y` has not.
        in_doubt = bare and joined and (base == E or self.tokens[self.at - 1][0] != "num")
        if in_doubt and self.choices.pick(2) != (base == E):
            while self.kind in _SIMPLE and self.tokens[self.at][3]:
                factors.append(self.power())
        # `e^-t/RC` is usually meant to have all of that upstairs.
        if bare and base == E and self.kind == "/" and self.may_mean_otherwise():
            self.take()
            factors = [call("div", _product(factors), _product(self.divisor(under_number=False)[0]))]
        elif bare and is_number(factors[0], 1) and self.ahead("/", "num") and self.may_mean_otherwise():
            self.take()
            factors = [call("div", ONE, self.atom())]
        self.depth -= 1
        return _product(factors)

    def atom(self) -> Node:
        if self.kind not in _OPERANDS and self.kind != "|":
            raise self.surprise()
        kind, text, position, _ = self.take()
        if kind == "num":
            return number(text)
        if kind in ("sym", "text", "axis"):
            return symbol(text) if kind == "sym" else Node(kind, (), text)
        if kind in ("const", "i"):
            return _CONSTANTS.get(text) or Node("i", (), "j" * (text == "j"))
        if kind in CLOSERS:
            members = self.bracketed(kind, position)
            if kind in (OPEN_SET, "{") and len(members) > 1:
                return Node("set", members)
            return members[0] if len(members) == 1 else Node("vector", members)
        if kind == "fn":
            return self.function(text, position)
        if kind == "√":
            return self.function("sqrt", position)
        if kind == "|":
            return call("abs", *self.bracketed(kind, position))
        first, second = self.latex_argument(), self.latex_argument()
        return (
            call("div", first, second) if kind == FRACTION else call("pow", second, call("div", ONE, first))
        )

    def latex_argument(self) -> Node:
        if self.kind in CLOSERS:
            return self.atom()
        self.enter()
        argument = self.atom()
        self.depth -= 1
        return argument

    def bracketed(self, opener: str, position: int) -> tuple[Node, ...]:
        self.enter()
        bars, self.bars = self.bars, opener == "|"
        members = (self.sum(),) if opener == "|" else self.members()
        if self.kind == "end":
            raise ReadError("this bracket is never closed", position)
        if self.kind != CLOSERS.get(opener, opener):
            raise self.surprise()
        self.take()
        self.bars = bars
        self.depth -= 1
        return members

    def function(self, name: str, position: int) -> Node:
        raised = None
        if self.kind == "^":
            self.take()
            negative = self.kind == "-" and self.take()
            raised = call("neg", self.latex_argument()) if negative else self.latex_argument()
            if raised == call("neg", ONE) and name in INVERSES:
                name, raised = INVERSES[name], None
        if self.kind in ("(", "[", "{"):
            args = self.bracketed(self.kind, self.take()[2])
        else:
            args = (self.bare_argument(name),)
        least, most = self.vocabulary.arity.get(name, (1, 1))
        if not least <= len(args) <= most:
            count = f"{least}" if least == most else f"{least} to {most}"
            raise ReadError(f"`{name}` takes {count} argument{'s' * (most > 1)}, not {len(args)}", position)
        applied = self.apply(name, args)
        return call("pow", applied, raised) if raised else applied

    def apply(self, name: str, args: tuple[Node, ...]) -> Node:
        if name.startswith("log_"):
            name, args = "log", (*args, number(name[4:]))
        if name == "log":
            if len(args) == 2:
                return call("div", call("ln", args[0]), call("ln", args[1]))
            name = ("ln", "log10")[self.choices.pick(2, "We read `log` as the natural logarithm.")]
        like_degrees = name in TRIGONOMETRIC and args[0].op == "num" and args[0].value >= 5
        if like_degrees and self.may_mean_otherwise("An angle with no ° is in radians."):
            args = (call("degrees", *args),)
        return Node(name, args)

    def bare_argument(self, name: str) -> Node:
        """The argument in `sin 2x`, which takes the whole product, or in `√3 a`, which takes one factor."""
        self.enter()
        factors = [self.signed()]
        is_root = name in ("sqrt", "cbrt")
        while self.kind in _SIMPLE and factors[-1].op != "degrees" and self.starts_operand():
            if is_root and not self.tokens[self.at][3]:
                break
            if not (is_root and len(factors) > 1) and self.choices.pick(2) != is_root:
                break
            factors.append(self.power())
        argument = _product(factors)
        if not is_root and self.ahead("/", "num") and self.may_mean_otherwise():
            self.take()
            argument = call("div", argument, self.atom())
        self.depth -= 1
        return argument
