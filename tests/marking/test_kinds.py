"""One table of answers for each kind of item and each option that it has."""

import pytest
from small_papers import last, paper_of, said

PAPER = paper_of(
    """
    parameters:
      a: {unit: m, domain: positive}
      x: {unit: m, domain: real}
      m: {unit: kg, domain: positive}
      omega: {unit: rad/s, domain: positive, aliases: w}
      E_star: {unit: Pa, domain: positive}
      h_x: {unit: 1, domain: real, aliases: [dh/dx, "h'"]}
      P: {unit: N/m, domain: positive, aliases: "P'"}
      g: {unit: m/s^2, value: 9.81}
      n: {unit: 1, domain: positive, value: 3}
      R: {unit: ohm, domain: positive, value: 30}
    shorthands:
      v: omega*a
    words: {clockwise: -1, anticlockwise: 1}
    items:
      speed: {ask: A, label: u, answer: omega*a/3, without_symbols: v}
      power: {ask: A, label: W/L, answer: sqrt(P*E_star)*h_x*omega*sqrt(a)}
      energy: {ask: A, answer: m*(omega*a)^2/2 + m*g*a}
      rate: {ask: A, answer: -omega}
      size: {ask: A, answer: 3*m*g/2, either_sign: true}
      drawn: {ask: A, answer: sqrt(3)*a, tolerance: 3%, accept: 2*a}
      strict: {ask: A, answer: a/3, tolerance: exact}
      valued: {ask: A, answer: a*n, given: true}
      symbolic: {ask: A, answer: a*n}
      decay: {ask: A, answer: exp(-x/a)}
      integral: {ask: A, answer: x^2/2, up_to_constant: x}
      force: {ask: A, kind: quantity, unit: kN, answer: 5081 N}
      spin: {ask: A, kind: quantity, unit: rad/s, answer: 3000 rpm}
      frequency: {ask: A, kind: quantity, unit: Hz, answer: 50 Hz}
      warm: {ask: A, kind: quantity, unit: °C, answer: 20 °C}
      rise: {ask: A, kind: quantity, unit: K, answer: 20 K}
      gap: {ask: A, kind: quantity, unit: mm, answer: 10 mm, tolerance: 0.5 mm}
      nothing: {ask: A, kind: quantity, unit: N, answer: 0 N}
      band: {ask: A, kind: number, answer: 6, between: [4, 9]}
      teeth: {ask: A, kind: number, answer: 55, tolerance: exact, words: {m: 1}}
      fall: {ask: A, kind: number, unit: "%", answer: 0.232}
      impedance: {ask: A, kind: quantity, unit: ohm, answer: given(R*(1 + 4*i/3))}
      bearing: {ask: A, kind: angle, answer: 216.87 deg, tolerance: 0.5 deg}
      line: {ask: A, kind: angle, answer: 26.57 deg, tolerance: 0.5 deg, modulo: 180 deg}
      velocity: {ask: A, kind: vector, answer: "omega*a*[sqrt(3), -1]"}
      load: {ask: A, kind: vector, unit: N, answer: "[300, 400] N"}
      roots: {ask: A, kind: set, answer: "{a, -2*a}"}
      balance: {ask: A, kind: equation, answer: m*omega^2*x = P*a/3}
      reach: {ask: A, kind: inequality, answer: x <= a/3}
      loose: {ask: A, kind: inequality, answer: 0 < x < a, strictness: false}
      trend:
        ask: A
        kind: choice
        answer: '"single-pair"'
        options: {single-pair: {aliases: pitch point}, ii: the rack tip}
      essay: {ask: A, kind: prose}
      drawing: {ask: A, kind: sketch}
    """
)

CASES = r"""
speed     | correct    | ωa/3 | wa/3 | u = a w/3 | 0.333 omega a | 3u = wa | u^2 = w^2 a^2/9 | wa/3 m/s
speed     | wrong      | 0.33 wa + 0.004 wa sin(x/a) | wa/2 | v/3 | 0.3 w a
speed     | wrong      | wa/3 + 0.0000012 a w x/a | inf | 1/0
speed     | unreadable | wb/3 | u | wa/3 kg | wa > 3 | wa/
speed     | review     | wa/3 or wa | ±wa/3 | u = wa = wa/3 | u + sin u = wa | wa/3 upwards
speed     | blank      |  | \t
power     | correct    | √(P' E* a) h' ω | W = L w \frac{dh}{dx}\sqrt{a P E^*} | (dh/dx) w sqrt(E_star P a)
power     | wrong      | W = w h_x sqrt(a P E_star)
energy    | correct    | m v^2/2 + mga | 1/2 m v^2 + 9.81 m a
rate      | correct    | -w | w clockwise | w (CW) | -w anti-clockwise
rate      | wrong      | w | w anticlockwise
rate      | review     | -w clockwise
size      | correct    | 1.5mg | -3mg/2 | ±1.5mg | 1.5 m g downwards
drawn     | correct    | 1.78a | 1.69 a | 2a
drawn     | wrong      | 1.79a | 1.67 a
strict    | wrong      | 0.333a
valued    | correct    | 3a | n a
symbolic  | review     | 3a | a n m
symbolic  | wrong      | 4a | a n m^2
decay     | correct    | exp(-x/a)
decay     | review     | e^-x/a
integral  | correct    | x^2/2 | x^2/2 + C | (x^2 + a^2)/2 + 7
integral  | wrong      | x^2 + C | x^2/2 + Cx
force     | correct    | 5.08 kN | 5081 N | F = 5,081 N | 5.1 KN | 1142 lbf | 2 * 2540 N
force     | correct    | 5.04 kN | 10.16/2 = 5.08 kN | 5867 cos 30° N
force     | mistake    | 5081 | 5.08
force     | wrong      | 5.02 kN | 5081 kN | 5.08 kNm | 5081 mN | 508 | -5.08 kN | 1e999 N
force     | unreadable | 5.08 kX | about five kN | m*g
force     | review     | 5.08 kN or 6 kN | 5.08 ± 0.5 kN
force     | review     | 5,081 kN | 4 kN = 5.08 kN | 5.08 m | 5.08 kN tension
spin      | correct    | 314 rad/s | 3000 rpm | 50 Hz | 50 rev/s | 314 s^-1
spin      | wrong      | 50 rad/s | 314 Hz
frequency | correct    | 50 Hz | 3000 rpm | 314 rad/s | 50 /s
warm      | correct    | 20 °C | 293.15 K | 68 F | 20.1 C
warm      | wrong      | 22 °C | 295 K
rise      | review     | 20 °C
gap       | correct    | 10.5 mm | 0.95 cm
gap       | wrong      | 10.6 mm
nothing   | correct    | 0 | 0 kN | zero | sin(pi) N
nothing   | wrong      | 1e-20 N
band      | correct    | 4 | 9 | 13/2
band      | wrong      | 3.99 | 9.01
teeth     | correct    | 55 | 55 teeth | 55.0 | 55m
teeth     | wrong      | 54.85 | 55 kg
fall      | correct    | 23.2% | 23.2 | 23.3 percent
fall      | review     | 0.232
impedance | correct    | 30 + 40j Ω | (30 + j40) ohm | 50∠53.13° Ω
impedance | wrong      | 30 - 40j Ω | 50 Ω
bearing   | correct    | 216.9° | 217 | -143.1 deg | 3.785 rad | 576.9°
bearing   | correct    | pi + atan(3/4) | 180° + 36.87°
bearing   | wrong      | 36.9° | 217.5°
bearing   | review     | 3.785
line      | correct    | 206.6° | 26.6° or 206.6°
velocity  | correct    | (√3 wa, -wa) | wa(1.73, -1) | √3 v i - v j | 2wa at -30°
velocity  | correct    | (√3 wa, -wa, 0) | √3 wa, -wa
velocity  | wrong      | (-wa, √3 wa) | 2wa | 0 | (√3 wa, -wa, wa)
load      | correct    | (300, 400) N | (0.3 kN, 0.4 kN) | 300i + 404j N | 500∠53.1° N
load      | wrong      | (300, 410) N
roots     | correct    | a, -2a | x = -2a or x = a | {a, -2a} | -a/2 ± 3a/2
roots     | wrong      | a | a, 2a | a, -2a, 3a
balance   | correct    | 3 m w^2 x = P a | x = 0.333 P a/(m w^2) | P/m = 3 x w²/a
balance   | wrong      | m w^2 x = P a | x = x | m w^2 x > P a/3
balance   | unreadable | P a/3
reach     | correct    | a ≥ 3x | x <= 0.333 a
reach     | wrong      | x < a/3 | x >= a/3 | x <= 0.34a
loose     | correct    | 0 <= x <= a | x > 0 and x < a
loose     | wrong      | x < a
trend     | correct    | Singlepair | Single pair | SINGLE-PAIR. | the pitch point | \text{single-pair}
trend     | wrong      | (ii) | the rack tip | ii) the rack tip
trend     | unreadable | not single-pair | single-pair or ii | singel-pair
essay     | review     | Anything at all | 5
drawing   | review     | See the attached
"""


def cases():
    for line in CASES.strip().splitlines():
        item, verdict, *answers = (cell.strip() for cell in line.split("|"))
        yield from (
            (item, answer.replace("\\t", "\t") if verdict == "blank" else answer, verdict)
            for answer in answers
        )


@pytest.mark.parametrize(("item", "answer", "verdict"), list(cases()))
def test_verdict(item, answer, verdict):
    result = last(PAPER, {item: answer})
    assert result.verdict == verdict, said(result)
    assert result.marks == {"correct": 4, "mistake": 2, "wrong": 0, "blank": 0}.get(verdict)


@pytest.mark.parametrize(
    ("item", "answer", "words"),
    [
        ("force", "5.08 KN", "We read the unit `KN` as `kN`"),
        ("force", "5,081 N", "We read `5,081` as 5081"),
        ("force", "5,081 kN", "could also be read as `5.081 kN`"),
        ("force", "F = m a/t = 5081 N", "We took `m a/t` as working"),
        ("force", "5.08 kNm", "The unit is of the wrong kind"),
        ("force", "5 kN", "rounded too far"),
        ("speed", "v/3", "may not be given in terms of `v`"),
        ("speed", "wa/3 m/s", "needs no unit"),
        ("velocity", "2wa", "its direction is missing"),
        ("trend", "singel-pair", "did you mean `single-pair`?"),
    ],
)
def test_the_student_is_told_why(item, answer, words):
    assert words in said(last(PAPER, {item: answer}))


@pytest.mark.parametrize(
    ("item", "fits", "passes"),
    [("essay", "a" * 20_000, "a" * 20_001), ("band", "1\n" * 99 + "5", "1\n" * 100 + "5")],
    ids=["prose", "lines"],
)
def test_limits(item, fits, passes):
    assert last(PAPER, {item: fits}).verdict != "unreadable"
    refused = last(PAPER, {item: passes})
    assert refused.verdict == "unreadable"
    assert "may not pass" in said(refused)
