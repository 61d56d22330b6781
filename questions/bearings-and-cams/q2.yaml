format: 1
title: Hybrid drives and a split-power transmission
text: |
  **(a)** A hybrid vehicle has a combustion engine and an energy store.

  **(b)** The input shaft of a transmission drives the carrier of a lossless epicyclic gear, whose sun, carrier and annulus
  speeds obey

  $$\omega_s = (1 + R)\,\omega_c - R\,\omega_a.$$

  The annulus is on the output shaft. The sun drives a variable-ratio unit, or variator, whose output is also on the output
  shaft. The variator's speed ratio $V = \omega_a/\omega_s$ may have either sign. Its efficiency is $\eta$, for power
  passing from the sun to the output.

  All speeds are positive in the same sense. $T_c$ is the torque driving the carrier. $T_s$, $T_a$ and $T_v$ are the torques
  **delivered by** the sun, the annulus and the variator. So $P_c = T_c\omega_c$ enters the gear, $P_s = T_s\omega_s$ and
  $P_a = T_a\omega_a$ leave it, $P_v = T_v\omega_a$ leaves the variator, and the output power is $P_o = P_a + P_v$.
figure: q2.svg
figure_text: >-
  A block diagram. Power Pc enters the epicyclic at port c. From port a, power Pa runs to a junction on the output shaft.
  From port s, power Ps runs to the variator, of ratio V and efficiency eta, and from it power Pv runs to the same
  junction. Power Po leaves the junction.
provenance: The figure and wording are inferred. This layout reproduces every final published result.
parameters:
  R: {unit: 1, domain: R > 1, about: teeth on the annulus divided by teeth on the sun}
  V: {unit: 1, domain: real, about: 'variator ratio $\omega_a/\omega_s$'}
  eta: {unit: 1, domain: 0 < eta <= 1, about: efficiency of the variator}
  ratio:
    unit: 1
    domain: real
    aliases: [omega_a/omega_c, w_a/w_c, wa/wc, omegaa/omegac]
    about: overall ratio, which may also be typed as $\omega_a/\omega_c$
  omega_c: {unit: rad/s, domain: positive, aliases: [w_c, wc], about: speed of the carrier (input)}
  omega_s: {unit: rad/s, domain: real, aliases: [w_s, ws], about: speed of the sun}
  omega_a: {unit: rad/s, domain: real, aliases: [w_a, wa], about: speed of the annulus (output)}
  T_c: {unit: N m, domain: real, about: torque driving the carrier}
  T_s: {unit: N m, domain: real, about: torque delivered by the sun}
  T_a: {unit: N m, domain: real, about: torque delivered by the annulus}
  T_v: {unit: N m, domain: real, about: torque delivered by the variator}
  P_c: {unit: W, domain: real, about: power entering at the carrier}
  P_s: {unit: W, domain: real, about: power leaving at the sun}
  P_a: {unit: W, domain: real, about: power leaving at the annulus}
  P_v: {unit: W, domain: real, about: power leaving the variator}
  P_o: {unit: W, domain: real, about: output power}
solver:
  annulus_factor: {formula: -R, about: The coefficient of $\omega_a$ in the speed rule.}
  sun_over_carrier: {formula: 1 + R + annulus_factor*ratio, about: Divide the speed rule by $\omega_c$.}
  overall_ratio: {formula: "solve(ratio = V*sun_over_carrier, ratio)", about: The variator makes $\omega_a = V\omega_s$.}
  power_passed: {formula: eta, about: This is $P_v/P_s$.}
  variator_torque: {formula: power_passed/V, about: 'From $T_v\omega_a = \eta\,T_s\omega_s$, this is $T_v/T_s$.'}
  virtual_ratio: {formula: annulus_factor, about: 'With the carrier held, this is $\omega_s/\omega_a$.'}
  torque_split: {formula: -1/virtual_ratio, about: 'In that virtual motion $T_s\omega_s + T_a\omega_a = 0$, which gives $T_s/T_a$.'}
  path_ratio: {formula: variator_torque*torque_split, about: "This is $T_v/T_a$. Both act at one speed, so it is also $P_v/P_a$."}
  output_power: {formula: 1 + path_ratio, about: This is $P_o/P_a$.}
  variator_share: path_ratio/output_power
  forward_range:
    formula: 0 < variator_share < 1
    about: No power recirculates if both paths carry it forwards, so that each has a positive share of the output.
  needed_V: {formula: "solve(ratio = overall_ratio, V)", about: The variator setting that gives each overall ratio.}
  ratio_range: at(forward_range, V, needed_V)
items:
  2a.aims:
    ask: What should the vehicle's power-management strategy aim for?
    kind: prose
  2a.limits:
    ask: What makes those aims hard to meet?
    kind: prose
  2b-i:
    ask: Find the overall ratio $\omega_a/\omega_c$ in terms of $R$ and $V$.
    label: omega_a/omega_c
    answer: overall_ratio
    expect: V*(1 + R)/(1 + R*V)
  2b-ii.variator:
    ask: Find $T_v/T_s$.
    label: T_v/T_s
    answer: variator_torque
    expect: eta/V
  2b-ii.split:
    ask: Find $T_s/T_a$.
    label: T_s/T_a
    answer: torque_split
    expect: 1/R
  2b-ii.torque:
    ask: Find $T_v/T_a$.
    label: T_v/T_a
    answer: path_ratio
    expect: eta/(R*V)
  2b-ii:
    ask: Hence find the fraction $P_v/P_o$ of the output power that comes through the variator.
    label: P_v/P_o
    answer: variator_share
    expect: eta/(eta + R*V)
  2b-iii.V:
    ask: For what range of $V$ does no power recirculate? Give an inequality.
    kind: inequality
    answer: forward_range
    strictness: false
    expect: V > 0
  2b-iii:
    ask: For what range of $\omega_a/\omega_c$ does no power recirculate? Give an inequality; you may type `ratio` for the quotient.
    kind: inequality
    answer: ratio_range
    strictness: false
    expect: 0 < ratio < 1 + 1/R
