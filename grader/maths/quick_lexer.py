"""Tokens for the ordinary formula, in which nothing depends on its neighbours. Most answers are such.

It gives what the full lexer would, less the positions, or gives up.
"""

import re

from grader.maths.lexer import RESERVED_WORDS, Token
from grader.maths.normalise import BREAK, FRACTION
from grader.maths.vocabulary import Vocabulary

_LEXEME = re.compile(
    rf"([ {BREAK}]*)(?:([-+/^(){{}}√{FRACTION}]|\*(?!\*))(?!/-)"
    r"|([A-Za-zΑ-ω][A-Za-zΑ-ω0-9_']*)(?=[ \x1f]{0,3}(.?))"
    r"|([0-9]+(?:\.[0-9]+)?)(?![0-9.,'eE]| [0-9eE]| ?x ?1)|.)",
    re.DOTALL,
)
_END: Token = ("end", "", 0, False)


def quick_tokens(text: str, vocabulary: Vocabulary) -> list[Token] | None:
    tokens: list[Token] = []
    symbols = vocabulary.symbols
    for gap, operator, word, following, digits in _LEXEME.findall(text):
        tight = " " not in gap
        if operator:
            tokens.append((operator, operator, 0, tight))
        elif digits:
            tokens.append(("num", digits, 0, tight))
        elif not word or (word[0] in "xX" and (word not in symbols or following.isdigit())):
            return None
        elif word in symbols:
            tokens.append(("sym", word, 0, tight))
        else:
            ways = vocabulary.split(word, following.strip(" " + BREAK))
            if len(ways) != 1 or word in RESERVED_WORDS or sum(piece.length for piece in ways[0]) < len(word):
                return None
            for kind, name, _ in ways[0]:
                tokens.append((kind, name, 0, tight))
                tight = True
    tokens.append(_END)
    return tokens
