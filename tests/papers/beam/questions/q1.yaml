format: 1
title: Simply supported beam
text: |
  A simply supported beam of span $L$ = {{ L }} carries a uniform load $w$ = {{ w }}.
  Its section modulus is $Z$ = {{ Z }}.
parameters:
  L: {unit: m, domain: positive, value: 4, vary: {from: 3, to: 8, step: 0.5}, about: span}
  w: {unit: kN/m, domain: positive, value: 5, vary: {among: [3, 5, 7, 9]}, about: load per unit length}
  Z: {unit: cm^3, value: 200, about: section modulus}
solver:
  reaction: w*L/2
  load_moment: w*L^2/8
  moment: reaction*L/2 - load_moment
  moment_value: given(moment)
  stress: moment_value/Z
items:
  1a: {ask: Find each reaction., label: R, answer: reaction, expect: w*L/2}
  1b: {ask: Find the greatest bending moment., label: M, answer: moment, expect: w*L^2/8}
  1c.moment: {ask: Evaluate it., kind: quantity, unit: kN m, answer: moment_value, expect: 10 kN m}
  1c.stress: {ask: Find the greatest stress., kind: quantity, unit: MPa, answer: stress, expect: 50 MPa}
  1d: {ask: Where would you add material?, kind: prose}
