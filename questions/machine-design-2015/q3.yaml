format: 1
title: Two coupled epicyclic gears
text: |
  In **(a)** a simple epicyclic has a sun with $S$ teeth, an annulus with $A$ teeth and a planet carrier, and $R = A/S$.
  Their speeds $\omega_s$, $\omega_a$ and $\omega_c$ are all positive in the same sense.

  In **(b)** two such gears share an axis, with $R_1$ = {{ R_1 }} and $R_2$ = {{ R_2 }}. The input shaft drives annulus
  A1, carrier C1 is fixed to the casing, sun S1 is joined to carrier C2, and sun S2 is the output. Annulus A2 is held by
  a brake. There are no losses, and the speeds are steady.

  Every torque is the one applied **to** the named member from outside its own epicyclic, and is positive in the sense
  in which the input turns. The input torque is $T_{in}$.

  In **(c)** the brake is released and A2 is locked to A1, so that both turn with the input. C1 stays fixed.
figure: q3.svg
figure_text: >-
  A half-section of two epicyclic stages above their centre line. The input shaft drives annulus A1. The planets of
  stage 1 are on carrier C1, which is fixed to the casing. A shaft joins sun S1 to carrier C2 of stage 2, whose sun S2
  is the output. Annulus A2 has a brake to the casing, closed in (b), and a clutch to A1, closed in (c).
provenance: >-
  The wording and the figure are inferred. The connections and the tooth ratios come from the published working of (c),
  and reproduce its result. The published results of (b) are lost, so ours are derived, not compared. Part (a) was a
  result to be shown, and is posed here as one to be found.
parameters:
  omega_s: {unit: rad/s, domain: real, aliases: w_s, about: speed of the sun}
  omega_c: {unit: rad/s, domain: real, aliases: w_c, about: speed of the carrier}
  omega_a: {unit: rad/s, domain: real, aliases: w_a, about: speed of the annulus}
  R: {unit: 1, domain: R > 1, about: annulus teeth over sun teeth}
  R_1: {unit: 1, domain: R_1 > 1, value: 4, about: $R$ of stage 1}
  R_2: {unit: 1, domain: R_2 > 1, value: 3, about: $R$ of stage 2}
  omega_in: {unit: rad/s, domain: positive, aliases: w_in, about: input speed}
  omega_out: {unit: rad/s, domain: real, aliases: w_out, about: output speed}
  T_in: {unit: N m, domain: positive, about: input torque}
  T_out: {unit: N m, domain: real, about: torque of the load on S2}
  T_C1: {unit: N m, domain: real, about: torque of the casing on C1}
  T_C2: {unit: N m, domain: real, about: torque on C2}
  T_A2: {unit: N m, domain: real, about: torque of the brake on A2}
solver:
  sun_per_annulus:
    formula: -R
    about: Seen from the carrier, sun and annulus turn opposite ways, at speeds inversely as their teeth.
  relative_speed: 1/sun_per_annulus
  sun_speed: solve((omega_a - omega_c)/(omega_s - omega_c) = relative_speed, omega_s)
  rule: {formula: omega_c + sun_per_annulus*(omega_a - omega_c), about: The speed of the sun in any one stage.}
  link_speed:
    formula: at(rule, R, R_1, omega_c, 0 rad/s, omega_a, omega_in)
    about: "Stage 1, with its carrier fixed, gives the speed of S1 and C2."
  braked_output:
    formula: at(rule, R, R_2, omega_c, link_speed, omega_a, 0 rad/s)
    about: "Stage 2, with its annulus held."
  braked_ratio: {formula: "at(braked_output/omega_in, omega_in, 1 rad/s)", about: Any input speed gives the same ratio.}
  braked_value: given(braked_ratio)
  output_torque: {formula: -T_in/braked_value, about: "With no losses, the powers put in at the two shafts add up to zero."}
  carrier_per_annulus:
    formula: at(solve(rule = 0 rad/s, omega_c)/omega_a, omega_a, 1 rad/s)
    about: "For virtual power, hold the sun of one stage and compare the other two speeds."
  torque_split:
    formula: -given(at(carrier_per_annulus, R, R_2))
    about: In that motion the powers at A2 and C2 cancel.
  casing_torque:
    formula: -T_in/given(at(carrier_per_annulus, R, R_1))
    about: So do those at A1 and C1 in stage 1.
  known_torques: {formula: T_in + output_torque + casing_torque, about: Three of the four outside torques on the gearbox.}
  brake_torque: {formula: -known_torques, about: The brake balances them.}
  locked_output:
    formula: at(rule, R, R_2, omega_c, link_speed, omega_a, omega_in)
    about: Stage 1 is unchanged, but A2 now turns with the input.
  locked_ratio: at(locked_output/omega_in, omega_in, 1 rad/s)
  locked_value: given(locked_ratio)
  locked_inverse: 1/locked_value
items:
  3a.relative:
    ask: View the gear from the carrier to find $(\omega_a - \omega_c)/(\omega_s - \omega_c)$ in terms of $R$.
    label: (omega_a - omega_c)/(omega_s - omega_c)
    answer: relative_speed
    expect: -1/R
  3a.rule:
    ask: Hence find the rule for $\omega_s$ in terms of $\omega_c$, $\omega_a$ and $R$.
    label: omega_s
    answer: sun_speed
    expect: (1 + R)*omega_c - R*omega_a
  3a.proof:
    ask: Give the argument that leads to this rule.
    kind: prose
  3b-i.formula:
    ask: With the brake on, find $\omega_{out}/\omega_{in}$ in terms of $R_1$ and $R_2$.
    label: omega_out/omega_in
    answer: braked_ratio
    expect: -R_1*(1 + R_2)
  3b-i:
    ask: Find the value of this ratio.
    kind: number
    answer: braked_value
    tolerance: 0.5%
    expect: -16.00
  3b-ii.out:
    ask: Find the torque $T_{out}$ that the load applies to S2, in terms of $T_{in}$.
    label: T_out
    answer: output_torque
    given: true
    expect: T_in/16
  3b-ii.split:
    ask: Find the value of $T_{A2}/T_{C2}$.
    kind: number
    answer: torque_split
    tolerance: 0.5%
    expect: -0.7500
  3b-ii.carrier:
    ask: Find the torque $T_{C1}$ that the casing applies to C1, in terms of $T_{in}$.
    label: T_C1
    answer: casing_torque
    given: true
    expect: -5*T_in/4
  3b-ii:
    ask: Find the torque $T_{A2}$ that the brake applies to A2, in terms of $T_{in}$.
    label: T_A2
    answer: brake_torque
    given: true
    follow: [R_2*output_torque, -torque_split*T_in/R_1]
    expect: 3*T_in/16
  3c.formula:
    ask: With A2 locked to A1, find $\omega_{out}/\omega_{in}$ in terms of $R_1$ and $R_2$.
    label: omega_out/omega_in
    answer: locked_ratio
    expect: -R_1*(1 + R_2) - R_2
  3c:
    ask: Find the value of this ratio.
    kind: number
    answer: locked_value
    tolerance: 0.5%
    expect: -19.00
  3c.inverse:
    ask: Find its reciprocal, $\omega_{in}/\omega_{out}$.
    kind: number
    answer: locked_inverse
    tolerance: 1%
    expect: -0.05263
