format: 1
title: Four-bar linkage with a telescopic link
text: |
  A planar linkage has fixed pivots A and B, $3a$ apart. Links AC and BD each have length $2a$. A straight rigid link
  CDE is pinned to them at C and D, with CD = DE = $a$. A telescopic link, pinned at both ends, joins E to B and
  changes length freely.

  With $x$ to the right and $y$ up, the present positions are A $(0, 0)$, B $(3a, 0)$, C $(a, \sqrt{3}a)$,
  D $(2a, \sqrt{3}a)$ and E $(3a, \sqrt{3}a)$. Link BD is driven **clockwise** at a constant rate $\omega$.

  Anticlockwise rotation and lengthening of BE are positive. Give each vector as its components $(x, y)$, in terms of
  $\omega$ and $a$. Values measured from a careful scale drawing are accepted.
figure: q1.svg
figure_text: >-
  Ground pivots A and B lie on a horizontal line, 3a apart. Links AC and BD lean towards each other, each at 60° to
  AB. CDE is horizontal, with E directly above B. BE is a vertical rod in a sleeve. An arrow shows BD turning
  clockwise at ω.
provenance: >-
  The whole geometry, and which link is driven, are inferred from the published results. Of the simple layouts
  searched, only this one and its rotations and reflections give them all. The handedness, and so the sign of each
  rotation, is our choice.
parameters:
  a: {unit: m, domain: positive, about: length of CD and of DE}
  omega: {unit: rad/s, domain: positive, aliases: w, about: constant clockwise speed of BD}
  v_y: {unit: m/s, domain: real, hidden: true}
  a_y: {unit: m/s^2, domain: real, hidden: true}
solver:
  AC: {formula: "[a, sqrt(3)*a]", about: The position of C relative to A.}
  BD: {formula: "[-a, sqrt(3)*a]", about: The position of D relative to B.}
  BE: {formula: sqrt(3)*a, about: The present length of the telescopic link.}
  v_D:
    formula: omega*[component(BD, 2), -component(BD, 1)]
    about: D moves at right angles to BD, clockwise about B.
  v_Cx: {formula: "component(v_D, 1)", about: "CD cannot stretch, so C and D have the same velocity along it."}
  v_Cy: {formula: "solve(dot([v_Cx, v_y], AC) = 0, v_y)", about: C moves at right angles to AC.}
  v_C: "[v_Cx, v_Cy]"
  omega_AC: {formula: "cross(AC, v_C)/dot(AC, AC)", about: "The velocity of C across AC, divided by the length AC."}
  omega_CDE: {formula: "component(v_D - v_C, 2)/a", about: "The velocity of D relative to C, divided by the length CD."}
  v_E: {formula: 2*v_D - v_C, about: "D is the midpoint of CE, so d is the midpoint of its image ce."}
  v_slide: {formula: "component(v_E, 2)", about: The part of the velocity of E that lies along BE.}
  omega_BE: {formula: "-component(v_E, 1)/BE", about: The part across BE turns that link.}
  a_D: {formula: -omega^2*BD, about: "BD turns at a constant rate, so D accelerates straight towards B."}
  centripetal_CD: {formula: omega_CDE^2*a, about: "Relative to D, C has this acceleration towards D."}
  a_Cx: {formula: "component(a_D, 1) + centripetal_CD", about: "The other relative term is across CD, and has no $x$ part."}
  a_Cy:
    formula: solve(dot([a_Cx, a_y], AC) = -omega_AC^2*dot(AC, AC), a_y)
    about: Along AC, the acceleration of C is its centripetal term towards A.
  a_C: "[a_Cx, a_Cy]"
  a_E: {formula: 2*a_D - a_C, about: In the acceleration image too d is the midpoint of ce.}
  a_along_BE: {formula: "component(a_E, 2)", about: The angular and Coriolis terms lie across BE and add nothing here.}
  centripetal_BE: {formula: omega_BE^2*BE, about: "BE is turning, which accelerates E towards B."}
  a_slide:
    formula: a_along_BE + centripetal_BE
    about: The acceleration along BE is the sliding term less the centripetal term.
items:
  1a.diagram:
    ask: Draw the velocity diagram to scale.
    kind: sketch
  1a.v_C:
    ask: Find the velocity of C.
    kind: vector
    label: v_C
    answer: v_C
    expect: (sqrt(3)*omega*a, -omega*a)
    tolerance: 3%
  1a.omega_AC:
    ask: Find the angular velocity of AC, anticlockwise positive.
    label: omega_AC
    answer: omega_AC
    expect: -omega
    tolerance: 3%
    words: {clockwise: -1, anticlockwise: 1}
  1a.omega_CDE:
    ask: Find the angular velocity of CDE, anticlockwise positive.
    label: omega_CDE
    answer: omega_CDE
    expect: 2*omega
    tolerance: 3%
    words: {clockwise: -1, anticlockwise: 1}
  1a.v_E:
    ask: Find the velocity of E.
    kind: vector
    label: v_E
    answer: v_E
    expect: (sqrt(3)*omega*a, 3*omega*a)
    tolerance: 3%
  1a.v_slide:
    ask: Find the sliding velocity in BE, which is the rate of change of its length.
    label: v_slide
    answer: v_slide
    expect: 3*omega*a
    tolerance: 3%
    words: {extending: 1, lengthening: 1, contracting: -1, retracting: -1, shortening: -1}
  1a.omega_BE:
    ask: Find the angular velocity of BE, anticlockwise positive.
    label: omega_BE
    answer: omega_BE
    expect: -omega
    tolerance: 3%
    words: {clockwise: -1, anticlockwise: 1}
  1b.diagram:
    ask: Draw the acceleration diagram to scale.
    kind: sketch
  1b.a_D:
    ask: Find the acceleration of D.
    kind: vector
    label: a_D
    answer: a_D
    expect: (omega^2*a, -sqrt(3)*omega^2*a)
    tolerance: 3%
  1b.a_C:
    ask: Find the acceleration of C.
    kind: vector
    label: a_C
    answer: a_C
    expect: (5*omega^2*a, -3*sqrt(3)*omega^2*a)
    tolerance: 3%
  1b.a_E:
    ask: Find the acceleration of E.
    kind: vector
    label: a_E
    answer: a_E
    expect: (-3*omega^2*a, sqrt(3)*omega^2*a)
    tolerance: 3%
  1b.a_slide:
    ask: Find the sliding acceleration in BE, which is the second time derivative of its length.
    label: a_slide
    answer: a_slide
    expect: 2*sqrt(3)*omega^2*a
    tolerance: 3%
    words: {extending: 1, lengthening: 1, contracting: -1, retracting: -1, shortening: -1}
