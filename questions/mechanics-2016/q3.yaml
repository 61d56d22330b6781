format: 1
title: Crank, rod and piston
text: |
  A slider-crank works in a **horizontal** plane. The light crank AB, of length $a$, turns anticlockwise about the
  fixed point A at a constant rate $\omega$. The rod BD has length $2a$, mass $m_R$ and moment of inertia $I_C$ about
  its mass centre C, which is its midpoint. The piston D, of mass $m_P$, slides without friction along the $y$ axis,
  which passes through A. A force $F$ acts on the piston in the $-y$ direction.

  At present A is at $(0, 0)$, B is at $(a, 0)$ and D is at $(0, \sqrt{3}a)$. Anticlockwise is positive.
  Give each vector as its components $(x, y)$, and every answer in symbols, without units.
figure: q3.svg
figure_text: >-
  Plan view. The crank points right from the pivot A to B, with anticlockwise arrows for ω and the torque Q. The rod
  runs up and to the left from B, at 30° to the y axis, to the piston D in guides directly above A. C is the middle of
  the rod. The force F pushes the piston towards A.
provenance: >-
  The geometry and the sense of rotation are inferred from the published results. Of the in-line slider-cranks
  searched, only this one and its mirror image give them all.
parameters:
  a: {unit: m, domain: positive, about: length of the crank}
  omega: {unit: rad/s, domain: positive, aliases: w, about: constant speed of the crank}
  m_P: {unit: kg, domain: positive, aliases: m_p, about: mass of the piston}
  m_R: {unit: kg, domain: positive, aliases: m_r, about: mass of the rod}
  I_C: {unit: kg m^2, domain: positive, aliases: I_c, about: moment of inertia of the rod about C}
  F: {unit: N, domain: positive, about: force on the piston}
  # Not givens, but answers that use them must be readable.
  m: {unit: kg, domain: positive, hidden: true}
  g: {unit: m/s^2, domain: positive, hidden: true}
  v_y: {unit: m/s, domain: real, hidden: true}
  a_y: {unit: m/s^2, domain: real, hidden: true}
solver:
  BD: {formula: "[-a, sqrt(3)*a]", about: The position of D relative to B.}
  v_B: {formula: "[0, omega*a]", about: B moves at right angles to the crank.}
  piston_speed:
    formula: solve(dot([0, v_y] - v_B, BD) = 0, v_y)
    about: D moves along $y$, and the rod cannot stretch.
  v_D: "[0, piston_speed]"
  omega_BD:
    formula: component(v_B, 1)/component(BD, 2)
    about: D has no velocity along $x$, so the turning of the rod must cancel whatever B has in that direction.
  v_C: {formula: (v_B + v_D)/2, about: "C is the midpoint of BD, so c is the midpoint of its image bd."}
  a_B: {formula: "[-omega^2*a, 0]", about: "The crank turns at a constant rate, so B accelerates straight towards A."}
  centripetal_BD: {formula: -omega_BD^2*BD, about: The centripetal term of D relative to B.}
  piston_acceleration:
    formula: solve(dot([0, a_y] - a_B - centripetal_BD, BD) = 0, a_y)
    about: D accelerates along $y$, and what remains of its acceleration relative to B lies across the rod.
  a_D: "[0, piston_acceleration]"
  alpha_BD:
    formula: component(a_B + centripetal_BD, 1)/component(BD, 2)
    about: D has no acceleration along $x$, so the angular term must cancel the other two in that direction.
  a_C: {formula: (a_B + a_D)/2, about: In the acceleration image too c is the midpoint of bd.}
  piston_power: {formula: "m_P*dot(a_D, v_D)", about: The rate at which the piston gains kinetic energy.}
  rod_power: {formula: "m_R*dot(a_C, v_C)", about: Only the part of the acceleration along the velocity counts.}
  spin_power: {formula: I_C*alpha_BD*omega_BD, about: The rate at which the rod gains energy of rotation.}
  energy_rate: piston_power + rod_power + spin_power
  load_power:
    formula: F*component(v_D, 2)
    about: The rate of working against $F$. The plane is horizontal, so the weights do no work.
  torque: {formula: (energy_rate + load_power)/omega, about: The power $Q\omega$ put into the crank supplies both.}
items:
  3a.v_D:
    ask: Find the velocity of the piston D.
    kind: vector
    label: v_D
    answer: v_D
    expect: (0, omega*a)
    tolerance: 1%
    words: {up: "[0, 1]", down: "[0, -1]"}
  3a.omega_BD:
    ask: Find the angular velocity of the rod, anticlockwise positive.
    label: omega_BD
    answer: omega_BD
    expect: 0
    tolerance: 1%
    words: {clockwise: -1, anticlockwise: 1}
  3a.v_C:
    ask: Find the velocity of C, the centre of the rod.
    kind: vector
    label: v_C
    answer: v_C
    expect: (0, omega*a)
    tolerance: 1%
    words: {up: "[0, 1]", down: "[0, -1]"}
  3b.diagram:
    ask: Draw the acceleration diagram.
    kind: sketch
  3b.a_D:
    ask: Find the acceleration of the piston D.
    kind: vector
    label: a_D
    answer: a_D
    expect: (0, omega^2*a/sqrt(3))
    tolerance: 1%
    words: {up: "[0, 1]", down: "[0, -1]"}
  3b.alpha_BD:
    ask: Find the angular acceleration of the rod, anticlockwise positive.
    label: alpha_BD
    answer: alpha_BD
    expect: -omega^2/sqrt(3)
    tolerance: 1%
    words: {clockwise: -1, anticlockwise: 1}
  3b.a_C:
    ask: Find the acceleration of C.
    kind: vector
    label: a_C
    answer: a_C
    expect: (-omega^2*a/2, omega^2*a/(2*sqrt(3)))
    tolerance: 1%
  3c.dKE:
    ask: Find the rate of increase of $T$, the kinetic energy of the piston and the rod together.
    label: dT/dt
    answer: energy_rate
    expect: (m_P + m_R/2)*omega^3*a^2/sqrt(3)
    tolerance: 1%
  3c.Q:
    ask: Find the torque $Q$ that must be applied to the crank, positive in the sense of $\omega$.
    label: Q
    answer: torque
    expect: (m_P + m_R/2)*omega^2*a^2/sqrt(3) + F*a
    tolerance: 1%
    words: {clockwise: -1, anticlockwise: 1}
