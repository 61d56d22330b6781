format: 1
title: Bevel epicyclic
text: |
  Bevel gears A, B and D, with $a$, $b$ and $d$ teeth, are on separate coaxial shafts. A carrier C turns freely about the
  same axis and has no external torque on it. It holds a compound planet: two bevels fixed together, with $e_2$ and $e_1$
  teeth. The $e_2$ bevel meshes with A on one side of the planet's axle and with B on the other. The $e_1$ bevel meshes
  with D, on the same side as A.

  In general the planet's axle is tilted, so **$a$ and $b$ differ**. When it is square to the main axis, $a = b$.
  All speeds and applied torques are positive in one common sense about the main axis. Ignore losses and inertia.

  In (a) the carrier is held. In (b) and (c) it is free, and you may write $\lambda$ for the value of $\omega_D/\omega_A$
  with the carrier held. The coefficients $\alpha$ and $\beta$ are defined by

  $$\omega_D = \alpha\,\omega_A + \beta\,\omega_B.$$

  In (c) the shafts are driven so that $\omega_B = \omega_A/2$. There you may also use $\alpha$ and $\beta$, except in
  the last answer.
figure: q2.svg
figure_text: >-
  A section through the horizontal main axis, on which all the pitch cones share one apex. The planet's axle rises from
  the apex, leaning a little to the right, and is held by the carrier C. It carries the bevel with e2 teeth and, further
  out, the bevel with e1 teeth. Gear A is on the left and meshes with e2; gear D, on a hollow shaft round the shaft of A,
  meshes with e1. Gear B is on the right and meshes with e2. An arrow round the main axis shows the positive sense.
provenance: >-
  The layout is inferred from the three published mesh equations. The published solution treats only $a = b$; we keep $a$
  and $b$ distinct, and ask for the published case separately.
parameters:
  a: {unit: 1, domain: positive integer, about: teeth on A}
  b: {unit: 1, domain: positive integer, about: teeth on B}
  d: {unit: 1, domain: positive integer, about: teeth on D}
  e_1: {unit: 1, domain: positive integer, about: teeth on the planet bevel that meshes with D}
  e_2: {unit: 1, domain: positive integer, about: teeth on the planet bevel that meshes with A and B}
  omega_A: {unit: rad/s, domain: real, aliases: [w_A, wA, omega_a, w_a], about: speed of A}
  omega_B: {unit: rad/s, domain: real, aliases: [w_B, wB, omega_b, w_b], about: speed of B}
  omega_C: {unit: rad/s, domain: real, aliases: [w_C, wC, omega_c, w_c], about: speed of the carrier}
  omega_D: {unit: rad/s, domain: real, aliases: [w_D, wD, omega_d, w_d], about: speed of D}
assume: [a != b, a*e_1 != d*e_2]
shorthands:
  lambda: {means: ratio_DA, aliases: lam, about: '$\omega_D/\omega_A$ with the carrier held'}
  alpha: {means: alpha, about: 'coefficient of $\omega_A$ in $\omega_D$'}
  beta: {means: beta, about: 'coefficient of $\omega_B$ in $\omega_D$'}
solver:
  turns_A: {formula: e_2/a, about: "Hold the carrier and turn the planet once, in the sense that drives A forwards."}
  turns_B: {formula: -e_2/b, about: "B meshes on the other side of the axle, where the teeth move the opposite way."}
  turns_D: {formula: e_1/d, about: D meshes on the same side as A.}
  ratio_AB: turns_A/turns_B
  ratio_DA: {formula: turns_D/turns_A, about: This is $\lambda$.}
  ratio_equal: {formula: "at(ratio_AB, a, 20, b, 20, d, 30, e_1, 14, e_2, 10)", about: Any tooth numbers with $a = b$ give the same ratio.}
  common_speed:
    formula: solve(omega_A - omega_C = ratio_AB*(omega_B - omega_C), omega_C)
    about: Add one common speed to every member. Relative to the carrier, the ratios of (a) still hold.
  carrier_speed: {formula: common_speed, about: "The carrier was at rest, so it now has the common speed."}
  relative_A: {formula: omega_A - common_speed, about: The speed of A relative to the carrier.}
  speed_D: ratio_DA*relative_A + common_speed
  alpha: {formula: "at(speed_D/omega_A, omega_A, 1 rad/s, omega_B, 0)", about: Hold B and turn A to pick out its coefficient.}
  beta: {formula: "at(speed_D/omega_B, omega_A, 0, omega_B, 1 rad/s)", about: Hold A and turn B to pick out its coefficient.}
  alpha_equal: at(alpha, b, a)
  beta_equal: at(beta, b, a)
  speed_ratio: {formula: alpha + beta/2, about: Put $\omega_B = \omega_A/2$.}
  torque_ratio:
    formula: -alpha
    about: The net power is zero in any possible motion. With B at rest, $T_A\omega_A + T_D\,\alpha\,\omega_A = 0$.
  power_ratio: {formula: -torque_ratio/speed_ratio, about: 'Power $T_A\omega_A$ enters at A, and $-T_D\omega_D$ leaves at D.'}
  power_equal: limit(power_ratio, b, a)
items:
  2a.ratio-ab:
    ask: With the carrier held, find $\omega_A/\omega_B$ in terms of tooth numbers, with its sign.
    label: omega_A/omega_B
    answer: ratio_AB
    without_symbols: [lambda, alpha, beta]
    expect: -b/a
  2a.ratio-da:
    ask: With the carrier held, find $\omega_D/\omega_A$ in terms of tooth numbers, with its sign.
    label: omega_D/omega_A
    answer: ratio_DA
    without_symbols: [lambda, alpha, beta]
    expect: a*e_1/(d*e_2)
  2a.ratio-equal:
    ask: With the carrier held, evaluate $\omega_A/\omega_B$ for $a = b$.
    kind: number
    label: omega_A/omega_B
    answer: ratio_equal
    tolerance: exact
    expect: -1
  2b.carrier:
    ask: With the carrier free, find $\omega_C$ in terms of $\omega_A$, $\omega_B$ and tooth numbers.
    label: omega_C
    answer: carrier_speed
    without_symbols: [alpha, beta]
    expect: (a*omega_A + b*omega_B)/(a + b)
  2b.alpha:
    ask: Find $\alpha$ in terms of $\lambda$ and tooth numbers.
    label: alpha
    answer: alpha
    without_symbols: [alpha, beta]
    expect: (a + a*e_1/(d*e_2)*b)/(a + b)
  2b.beta:
    ask: Find $\beta$ in terms of $\lambda$ and tooth numbers.
    label: beta
    answer: beta
    without_symbols: [alpha, beta]
    expect: b*(1 - a*e_1/(d*e_2))/(a + b)
  2b.alpha-equal:
    ask: Give $\alpha$ for $a = b$, in terms of $\lambda$.
    label: alpha
    answer: alpha_equal
    accept: ["at(alpha_equal, a, b)"]
    without_symbols: [alpha, beta]
    expect: (1 + a*e_1/(d*e_2))/2
  2b.beta-equal:
    ask: Give $\beta$ for $a = b$, in terms of $\lambda$.
    label: beta
    answer: beta_equal
    accept: ["at(beta_equal, a, b)"]
    without_symbols: [alpha, beta]
    expect: (1 - a*e_1/(d*e_2))/2
  2c.speed:
    ask: With $\omega_B = \omega_A/2$, find $\omega_D/\omega_A$.
    label: omega_D/omega_A
    answer: speed_ratio
    expect: (2*a + b + a*e_1/(d*e_2)*b)/(2*(a + b))
  2c.torque:
    ask: Find the ratio $T_A/T_D$ of the torques applied to shafts A and D, with its sign.
    label: T_A/T_D
    answer: torque_ratio
    expect: -(a + a*e_1/(d*e_2)*b)/(a + b)
  2c.power:
    ask: With $\omega_B = \omega_A/2$, find the power entering at A divided by the power leaving at D.
    label: P_A/P_D
    answer: power_ratio
    expect: 2*(a + a*e_1/(d*e_2)*b)/(2*a + b + a*e_1/(d*e_2)*b)
  2c.power-equal:
    ask: Give that ratio of powers for $a = b$, in terms of $\lambda$.
    label: P_A/P_D
    answer: power_equal
    accept: ["at(power_equal, a, b)"]
    without_symbols: [alpha, beta]
    expect: 2*(a*e_1/(d*e_2) + 1)/(a*e_1/(d*e_2) + 3)
