format: 1
title: Balancing a three-rotor shaft
text: |
  Part (a) is about rotating shafts in general. The unbalance of a rotor is its mass times the distance of its mass
  centre from the axis.

  In (b) a rigid shaft carries thin rotors A, B and C, with unbalances of {{ U_A }}, {{ U_B }} and {{ U_C }}.
  Measured along the shaft from A, rotor B is at {{ z_B - z_A | m }} and rotor C is at {{ z_C - z_A | m }}. The shaft
  runs in bearings X at {{ -z_A | m }} and Y at {{ z_Y - z_A | m }}.

  Angles turn with the shaft and are measured from the unbalance of A, all in the same sense. Vector components are
  along 0° and 90°.

  In (b)(i) the rotors are set for static balance. In (b)(ii) the shaft runs with those settings at {{ Omega }};
  ignore its weight. In (b)(iii) it is brought into dynamic balance by removing mass, at a radius of {{ r }}, from A
  and C only.
figure: q4.svg
figure_text: >-
  Side view of the shaft. From the left come disc A, bearing X, disc B, bearing Y and disc C, spaced 0.1, 0.1, 0.3 and
  0.1 m apart. An end view shows the unbalance of A at 0°, with angles measured anticlockwise from it.
provenance: >-
  The axial layout is inferred from the moment arms in the published solutions, and reproduces every published value.
  The limit on the angle of B is ours; it rules out a mirror-image solution.
parameters:
  U_1: {unit: kg m, domain: U_1 > U_2, about: "the largest unbalance, in (a)"}
  U_2: {unit: kg m, domain: U_2 > U_3, about: "the middle unbalance, in (a)"}
  U_3: {unit: kg m, domain: positive, about: "the smallest unbalance, in (a)"}
  U_A: {unit: kg mm, value: 12, vary: {from: 8, to: 20, step: 1}, about: unbalance of A}
  U_B: {unit: kg mm, value: 9, vary: {from: 6, to: 18, step: 1}, about: unbalance of B}
  U_C: {unit: kg mm, value: 15, vary: {from: 10, to: 26, step: 1}, about: unbalance of C}
  z_A: {unit: m, value: -0.1, about: axial position of A from X}
  z_B: {unit: m, value: 0.1, about: axial position of B from X}
  z_C: {unit: m, value: 0.5, about: axial position of C from X}
  z_Y: {unit: m, value: 0.4, about: axial position of Y from X}
  Omega: {unit: rpm, value: 5000, vary: {from: 3000, to: 6000, step: 250}, about: speed of the shaft}
  r: {unit: m, value: 0.1, vary: {among: [0.08, 0.1, 0.12, 0.15]}, about: radius at which mass is removed}
draw_if:
  # The triangle of unbalances is far from flat.
  - -0.5 < cos_B < 0.5
  # A wrong sign on the arm of A gives a couple well clear of both the right one and that from swapped spans.
  - 0.71 < norm(moment_sum - 2*moment_A)/norm(moment_sum) < 0.93
solver:
  most_cancelled: {formula: U_2 + U_3, about: The two smaller unbalances do most when they point the same way.}
  condition:
    formula: U_1 <= most_cancelled
    about: The three vectors must close a triangle, which may be flat.
  cos_B:
    formula: (U_C^2 - U_A^2 - U_B^2)/(2*U_A*U_B)
    about: For static balance the resultant of A and B must be as large as C. The cosine rule gives the angle between them.
    unit: "1"
  theta_B: {formula: acos(cos_B), unit: deg}
  resultant:
    formula: "[U_A + U_B*cos_B, U_B*sqrt(1 - cos_B^2)]"
    about: The unbalances of A and B added as vectors.
    unit: kg mm
  theta_C:
    formula: atan2(component(resultant, 2), component(resultant, 1)) + 180 deg
    about: C must oppose that resultant.
    unit: deg
  moment_A: {formula: "U_A*z_A*[1, 0]", about: "A is on the far side of X from Y, so its arm is negative.", unit: kg m^2}
  moment_B: {formula: "U_B*z_B*[cos(theta_B), sin(theta_B)]", unit: kg m^2}
  moment_C: {formula: "U_C*z_C*[cos(theta_C), sin(theta_C)]", unit: kg m^2}
  moment_sum: {formula: moment_A + moment_B + moment_C, unit: kg m^2}
  couple: {formula: norm(moment_sum)*Omega^2, about: The speed must be in rad/s., unit: N m}
  bearing_span: {formula: z_Y, about: The distance from X to Y., unit: m}
  bearing_force: {formula: couple/bearing_span, about: Take moments about X., unit: N}
  opposing_angle:
    formula: atan2(-component(moment_sum, 2), -component(moment_sum, 1))
    about: The direction opposite to the sum.
    unit: deg
  force_line: {formula: "mod(opposing_angle, 180 deg)", about: The bearing forces lie in the plane of the couple., unit: deg}
  force_on_X:
    formula: '"iii"'
    about: The shaft is statically balanced, so the two bearing forces add to zero.
  rotor_span: {formula: z_C - z_A, about: The distance from A to C., unit: m}
  correction:
    formula: couple/(rotor_span*Omega^2)
    about: Equal and opposite changes of unbalance at A and C keep the static balance, and must cancel the couple.
    unit: kg mm
  mass_removed: {formula: correction/r, unit: kg}
  angle_A:
    formula: mod(opposing_angle, 360 deg)
    about: Mass comes off C in the direction of the sum, and so off A in the opposite direction.
    unit: deg
  angle_C: {formula: "mod(angle_A + 180 deg, 360 deg)", unit: deg}
items:
  4a.static:
    ask: Explain what is meant by static balance of a rotating shaft.
    kind: prose
  4a.dynamic:
    ask: Explain what is meant by dynamic balance of a rotating shaft.
    kind: prose
  4a.condition:
    ask: >-
      Three rotors on a shaft have unbalances $U_1 \ge U_2 \ge U_3$. State the condition under which they can be turned
      relative to one another so as to give static balance.
    kind: inequality
    answer: condition
    expect: U_1 <= U_2 + U_3
  4b-i.theta_B:
    ask: Find the angle of B for static balance, taking it between 0° and 180°.
    kind: angle
    label: theta_B
    answer: theta_B
    expect: 90.00 deg
    tolerance: 0.5 deg
  4b-i.theta_C:
    ask: Find the angle of C for static balance.
    kind: angle
    label: theta_C
    answer: theta_C
    expect: 216.9 deg
    tolerance: 0.5 deg
  4b-ii.sum:
    ask: >-
      Find the vector sum, over the three rotors, of unbalance times axial distance from X. Count distance as positive
      towards Y, and give the components along 0° and 90°.
    kind: vector
    unit: kg m^2
    answer: moment_sum
    expect: "[-0.007200, -0.003600] kg m^2"
    tolerance: 1%
  4b-ii.moment:
    ask: Find the size of the rotating couple at {{ Omega }}.
    kind: quantity
    unit: N m
    answer: couple
    expect: 2207 N m
    tolerance: 1%
  4b-ii.force:
    ask: Find the size of the rotating force on bearing Y.
    kind: quantity
    unit: N
    answer: bearing_force
    expect: 5517 N
    tolerance: 1%
  4b-ii.line:
    ask: Find the angle of the line of action of the force on Y. Either direction along the line will do.
    kind: angle
    answer: force_line
    expect: 26.57 deg
    tolerance: 0.5 deg
    modulo: 180 deg
  4b-ii.other:
    ask: What is the rotating force on bearing X?
    kind: choice
    options:
      i: {text: zero, aliases: ["0", none, no force]}
      ii: {text: the same as on Y, aliases: [same, same as on Y, same as Y]}
      iii:
        text: equal in size to that on Y and opposed to it
        aliases: [equal and opposite, equal and opposed, equal but opposite, equal and opposite to that on Y, opposite]
      iv: {text: half that on Y, aliases: [half, half of that on Y]}
    answer: force_on_X
    expect: '"iii"'
  4b-iii.mass:
    ask: Find the mass to be removed from each of A and C, at a radius of {{ r }}.
    kind: quantity
    unit: kg
    answer: mass_removed
    expect: 0.1342 kg
    tolerance: 1%
  4b-iii.angle_A:
    ask: Find the angle at which the mass is removed from A.
    kind: angle
    answer: angle_A
    expect: 26.57 deg
    tolerance: 0.5 deg
  4b-iii.angle_C:
    ask: Find the angle at which the mass is removed from C.
    kind: angle
    answer: angle_C
    expect: 206.6 deg
    tolerance: 0.5 deg
