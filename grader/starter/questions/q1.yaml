# yaml-language-server: $schema=../schemas/question.json
format: 1
title: A tie rod
text: |
  A solid round tie rod of diameter $d$ and length $L$ carries a tension $F$. Its Young's modulus is $E$.

  In (b) and (c), take $F$ = {{ F }}, $d$ = {{ d }}, $L$ = {{ L }} and $E$ = {{ E }}.

# A `domain` makes a symbol for formulas. A `value` is the exam's own number, and `vary` gives others.
parameters:
  F: {unit: kN, domain: positive, value: 30, vary: {from: 20, to: 40, step: 2}, about: tension}
  d: {unit: mm, domain: positive, value: 16, vary: {among: [16, 20, 24]}, about: diameter}
  L: {unit: m, value: 2.5, about: length}
  E: {unit: GPa, value: 210, about: Young's modulus}

# The worked solution, as named steps. Mistakes and follow-through replace a step and recompute.
solver:
  area: {formula: pi*d^2/4, about: The area of the cross-section.}
  stress: F/area
  stress_value: {formula: given(stress), unit: MPa, about: Put the numbers in.}
  strain: stress_value/E
  extension: {formula: strain*L, unit: mm}

# `answer` names a step. `expect` is the answer as you know it, which `grader check` holds the solver to.
items:
  1a:
    ask: Find the stress in terms of $F$ and $d$.
    label: sigma
    answer: stress
    expect: 4F/(pi d^2)
  1b:
    ask: Evaluate the stress.
    kind: quantity
    unit: MPa
    answer: stress_value
    expect: 149.2 MPa
  1c:
    ask: Find the extension of the rod.
    kind: quantity
    unit: mm
    answer: extension
    expect: 1.776 mm
  1d:
    ask: Would a stronger steel stretch less under this load? Explain.
    kind: prose
