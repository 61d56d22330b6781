"""Reads the ordinary formula in one pass. Most answers are such, and calls are what the parser spends on.

It gives exactly the parser's tree, or gives up: on any ambiguity, any fault and anything unusual.
"""

import re
from typing import Any

from grader.maths.functions import TRIGONOMETRIC
from grader.maths.lexer import RESERVED_WORDS
from grader.maths.normalise import BREAK, FRACTION
from grader.maths.tree import PI, Node, number, symbol
from grader.maths.vocabulary import Vocabulary

_LEXEME = re.compile(rf"[A-Za-zΑ-ω][A-Za-zΑ-ω0-9_']*|[0-9]+(?:\.[0-9]+)?|[^ {BREAK}]")
# Exponents in numbers, x for times, standard form, mixed numbers, and powers that may go on.
_UNUSUAL = re.compile(
    rf"[0-9)][ {BREAK}]*(?:[eE][-+0-9]|[xX{FRACTION}])| [xX][ 0-9]|10[ {BREAK}]*\^|\^(?![({{]|[2-9][^0-9]?)"
)
_SIGNS = frozenset("*/^+-(){}")
_CLOSERS = {"(": ")", "{": "}"}
_PREFIXES = {"√": "sqrt", FRACTION: FRACTION}
_DEEPEST = 20
_END = ""
# What has just been read.
_NOTHING, _TIMES, _OVER, _CARET, _FACTOR, _POWER = range(6)


def ordinary_formula(text: str, vocabulary: Vocabulary) -> Node | None:
    atoms = None if _UNUSUAL.search(text) else _atoms(_LEXEME.findall(text), vocabulary)
    if atoms is None:
        return None
    frames: list[Any] = []
    terms: list[Node] = []
    done: list[Node] = []
    factors: list[Node] = []
    below: list[Node] = []
    state, negative, closer = _NOTHING, False, _END
    # What the next bracket, and the one that we are inside, belong to: a function, or a fraction's part.
    coming: Any = None
    owner: Any = None
    for atom in atoms:
        if type(atom) is Node:
            if coming or (state >= _FACTOR and atom.op == "num"):
                return None
            node = atom
        elif atom == "*" or atom == "/":
            if state < _FACTOR or coming:
                return None
            if atom == "*" and below:
                done.append(Node("div", (_product(factors), _product(below))))
                factors, below = [], []
            state = _TIMES if atom == "*" else _OVER
            continue
        elif atom in _CLOSERS:
            if len(frames) > _DEEPEST:
                return None
            frames.append((terms, done, factors, below, state, negative, closer, owner))
            terms, done, factors, below, state, negative = [], [], [], [], _NOTHING, False
            closer, owner, coming = _CLOSERS[atom], coming, None
            continue
        elif coming:
            return None
        elif atom == "^":
            if state != _FACTOR:
                return None
            state = _CARET
            continue
        elif atom == closer or atom == "+" or atom == "-":
            if state >= _FACTOR:
                if below:
                    factors = [Node("div", (_product(factors), _product(below)))]
                term = _product(done + factors)
                terms.append(Node("neg", (term,)) if negative else term)
            elif state != _NOTHING or terms or negative or atom != "-":
                return None
            if atom != closer:
                done, factors, below, state, negative = [], [], [], _NOTHING, atom == "-"
                continue
            node = terms[0] if len(terms) == 1 else Node("add", tuple(terms))
            if not frames:
                return node
            inside = owner
            terms, done, factors, below, state, negative, closer, owner = frames.pop()
            if inside is FRACTION:
                coming = node
                continue
            if node.op == "num" and inside in TRIGONOMETRIC:
                return None
            if inside:
                node = Node("div", (inside, node)) if type(inside) is Node else Node(inside, (node,))
        elif atom in _SIGNS or atom == _END:
            return None
        else:
            coming = atom
            continue
        if state == _CARET:
            last = below or factors
            last[-1], state = Node("pow", (last[-1], node)), _POWER
        elif below and state != _OVER:
            return None
        else:
            (below if state == _OVER else factors).append(node)
            state = _FACTOR
    return None


def _product(factors: list[Node]) -> Node:
    return factors[0] if len(factors) == 1 else Node("mul", tuple(factors))


def _atoms(lexemes: list[str], vocabulary: Vocabulary) -> list[Any] | None:
    """Leaves as nodes, and signs and the names of functions as text."""
    atoms: list[Any] = []
    names = vocabulary.symbols
    for place, lexeme in enumerate(lexemes):
        if lexeme in _SIGNS:
            atoms.append(lexeme)
        elif lexeme in names:
            atoms.append(symbol(lexeme))
        elif "0" <= lexeme[0] <= "9":
            atoms.append(number(lexeme))
        elif lexeme in _PREFIXES:
            atoms.append(_PREFIXES[lexeme])
        else:
            following = lexemes[place + 1][0] if place + 1 < len(lexemes) else _END
            ways = (
                vocabulary.split(lexeme, following) if lexeme[0].isalpha() and lexeme[0] not in "xX" else ()
            )
            if len(ways) != 1 or lexeme in RESERVED_WORDS:
                return None
            unread = len(lexeme)
            for kind, name, length in ways[0]:
                unread -= length
                if kind == "fn" and name not in vocabulary.arity and not name.startswith("log_"):
                    atoms.append(name)
                elif kind == "sym" or name == "pi":
                    atoms.append(symbol(name) if kind == "sym" else PI)
                else:
                    return None
            if unread:
                return None
    atoms.append(_END)
    return atoms
