"""A tree as a ratio of polynomials in one symbol."""

from grader.maths.tree import ONE, ZERO, Node, add, div, is_number, mentions, mul, neg

# The coefficients, lowest power first.
Polynomial = list[Node]
# Each term that holds the symbol is added to all those before it.
_MOST_VISITS = _MOST_PARTS = 60


def as_fraction(node: Node, name: str, degree: int) -> tuple[Polynomial, Polynomial] | None:
    """A numerator and a denominator in the symbol, if neither passes this degree."""
    return _as_fraction(node, name, degree, [_MOST_VISITS]) if mentions(node, name) else ([node], [ONE])


def _as_fraction(
    node: Node, name: str, degree: int, visits: list[int]
) -> tuple[Polynomial, Polynomial] | None:
    """`node` mentions the symbol."""
    if node.op == "sym":
        return [ZERO, ONE], [ONE]
    visits[0] -= 1
    if node.op == "pow" and node.args[1].op == "num" and node.args[1].value in range(1, degree + 1):
        node = Node("mul", node.args[:1] * int(node.args[1].value))
    if node.op not in ("add", "mul", "div", "neg") or visits[0] < 0:
        return None
    parts, fixed = [], []
    for arg in node.args:
        if mentions(arg, name):
            if (part := _as_fraction(arg, name, degree, visits)) is None:
                return None
            parts.append(part)
        elif node.op == "div":
            parts.append(([arg], [ONE]))
        else:
            fixed.append(arg)
    if len(parts) > _MOST_PARTS:
        return None
    top, bottom = [add(*fixed) if node.op == "add" else mul(*fixed)], [ONE]
    for place, part in enumerate(parts):
        above, below = part[::-1] if node.op == "div" and place else part
        if node.op != "add":
            top, bottom = _times(top, above), _times(bottom, below)
        elif len(below) == 1:
            top = _plus(top, _times([over(term, below[0]) for term in above], bottom))
        elif below == bottom:
            top = _plus(top, above)
        else:
            top, bottom = _plus(_times(top, below), _times(above, bottom)), _times(bottom, below)
        if max(len(top), len(bottom)) > degree + 1:
            return None
    if len(bottom) > 1 and all(is_number(term, 0) for term in bottom[:-1]):
        # With the constants of 1/(2x) and 1/(3x) moved up, the two have one denominator.
        top, bottom = [over(term, bottom[-1]) for term in top], [*bottom[:-1], ONE]
    return ([neg(term) for term in top] if node.op == "neg" else top), bottom


def over(top: Node, bottom: Node) -> Node:
    return ZERO if is_number(top, 0) else div(top, bottom)


def _plus(left: Polynomial, right: Polynomial) -> Polynomial:
    return [_sum([*left[n : n + 1], *right[n : n + 1]]) for n in range(max(len(left), len(right)))]


def _sum(terms: list[Node]) -> Node:
    """Terms that stand on both sides of an equation are cancelled, or rounding would swamp what is left."""
    parts = [part for whole in terms for part in _terms(whole)]
    if len({part.op == "neg" for part in parts}) < 2:
        return add(*parts)
    kept: dict[int, Node] = {}
    # The places of the terms that are alike but for their sign. Those still kept all have one sign.
    alike: dict[Node, list[int]] = {}
    for place, part in enumerate(parts):
        others = alike.setdefault(part.args[0] if part.op == "neg" else part, [])
        if others and (kept[others[0]].op == "neg") != (part.op == "neg"):
            del kept[others.pop(0)]
        else:
            kept[place] = part
            others.append(place)
    return add(*kept.values())


def _terms(node: Node) -> list[Node]:
    if node.op == "neg":
        return [neg(term) for term in _terms(node.args[0])]
    return [term for arg in node.args for term in _terms(arg)] if node.op == "add" else [node]


def _times(left: Polynomial, right: Polynomial) -> Polynomial:
    if len(left) == 1 and left[0] is ONE:
        return right
    if len(right) == 1 and right[0] is ONE:
        return left
    if len(left) == 1:
        return [mul(left[0], term) for term in right]
    return [
        add(*(mul(a, b) for i, a in enumerate(left) for j, b in enumerate(right) if i + j == n))
        for n in range(len(left) + len(right) - 1)
    ]
