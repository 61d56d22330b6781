format: 1
title: Spur gear pair and its bearings
text: |
  Two identical steel spur gears with a {{ phi }} pressure angle transmit {{ H }} at {{ N_rpm }} between shafts exactly
  {{ 2*r_p | mm }} apart. One tooth pair carries the whole load, and friction is negligible. Give a unit with every
  dimensional answer.

  **(a)(i)** The Hertz pressure at the pitch point may not exceed {{ p_0 }}. For a line contact

  $$p_0 = \sqrt{\frac{P_{line} E^*}{\pi R}},$$

  where $P_{line}$ is the normal force per unit face width, $R$ is the reduced radius of the two flanks, and $E^*$ =
  {{ E_star }}.

  **(a)(ii)** At the least face width, the root bending stress $\sigma_b = P_t/(Jm)$ may not exceed {{ sigma_b }}. Here
  $P_t$ is the tangential force per unit width and $m$ is the module. The gears are not accurately made, so take the
  pessimistic $J$ = {{ J }}. The available modules are {{ modules }}.

  **(b)** Each gear sits midway between two 6008 deep-groove ball bearings of dynamic rating $C$ = {{ C }}. Under a radial
  load $F_r$ the life in millions of revolutions is $a_1 a_{23} (C/F_r)^3$. For a 2% chance of failure $a_1$ = {{ a_1 }},
  and with a suitable oil $a_{23}$ = {{ a_23 }}.

  **(c)** The ball bearings are replaced by an opposed pair of taper roller bearings with the same radial loads. Each
  must always carry an axial force of at least its induced thrust $F_r/(2Y)$, with $Y$ = {{ Y }}. Each acts axially as a
  linear spring of stiffness $K$ = {{ K }}; the shaft and housing are rigid. The shaft also carries an external axial
  force $F_{ext}$ = {{ F_ext }}.
figure: q4.svg
figure_text: >-
  (a) Two equal pitch circles touch, and the line of action passes through the pitch point at 20 degrees to their
  common tangent. (b) A shaft has a central gear and a ball bearing at each end, with all the rings held between
  shoulders. (c) The same shaft runs on opposed taper roller bearings, with an adjusting nut at one end and an axial
  force F_ext.
provenance: >-
  The wording, the figures, the contact modulus and pressure limit, the mountings and the role of the axial force are
  inferred from the published solution. The list of modules is ours, and factors that were probably looked up are given.
  The stiffness $K$ is lost: **its value is worked back from the published adjustment**, which therefore has no
  independent check.
parameters:
  H: {unit: kW, value: 50, vary: {from: 40, to: 70, step: 5}, about: power}
  N_rpm: {unit: rpm, value: 2000, vary: {from: 1500, to: 2500, step: 100}, about: shaft speed}
  r_p: {unit: mm, value: 50, vary: {among: [45, 50, 60]}, hidden: true, about: pitch radius}
  phi: {unit: deg, value: 20, about: pressure angle}
  p_0: {unit: GPa, value: 1, vary: {from: 0.9, to: 1.1, step: 0.05}, about: allowable contact pressure}
  E_star: {unit: GPa, value: 115, about: contact modulus}
  sigma_b: {unit: MPa, value: 300, vary: {from: 260, to: 340, step: 20}, about: allowable bending stress}
  J: {unit: 1, value: 0.21, about: bending geometry factor}
  modules: {unit: mm, value: "[2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 8, 10]", hidden: true, about: available modules}
  C: {unit: kN, value: 16.8, about: dynamic load rating}
  a_1: {unit: 1, value: 0.33, about: reliability factor}
  a_23: {unit: 1, value: 1, about: lubrication factor}
  Y: {unit: 1, value: 1.6, about: axial load factor}
  F_ext: {unit: N, value: 1000, vary: {from: 600, to: 1400, step: 100}, about: external axial force}
  K: {unit: kN/mm, value: 3.42, about: axial stiffness of one bearing}
draw_if:
  - teeth >= 20
  - least_module < 4.5 mm
  # Rounding within tolerance must not change the choice of module.
  - module > 1.02*least_module
  - first(modules >= 0.98*least_module and abs(2*r_p/modules - round(2*r_p/modules)) < 0.001, modules) = module
  - induced_thrust > 0.7*F_ext
solver:
  torque: {formula: H/N_rpm, unit: N m, about: "Power over speed, with the speed in rad/s."}
  flank_radius: {formula: r_p*sin(phi), unit: mm, about: The radius of curvature of each involute at the pitch point.}
  reduced_radius: {formula: 1/(1/flank_radius + 1/flank_radius), unit: mm, about: Both flanks are convex.}
  line_load: {formula: pi*p_0^2*reduced_radius/E_star, unit: kN/m, about: The Hertz formula at the allowable pressure.}
  normal_force: {formula: torque/(r_p*cos(phi)), unit: N, about: "It acts along the line of action, at the base radius."}
  face_width: {formula: normal_force/line_load, unit: mm}
  tangential_load: {formula: line_load*cos(phi), unit: kN/m}
  least_module: {formula: tangential_load/(J*sigma_b), unit: mm}
  module:
    formula: first(modules >= least_module and abs(2*r_p/modules - round(2*r_p/modules)) < 0.001, modules)
    unit: mm
    about: The smallest listed module that is strong enough and gives a whole number of teeth.
  teeth: 2*r_p/module
  radial_load: {formula: normal_force/2, unit: N, about: The two bearings share the whole tooth force.}
  life: {formula: 10^6*a_1*a_23*(C/radial_load)^3, about: In revolutions.}
  life_time: {formula: 2*pi*life/N_rpm, unit: h, about: The angle turned over the speed in rad/s.}
  induced_thrust: {formula: radial_load/(2*Y), unit: N}
  relief:
    formula: F_ext/2
    unit: N
    about: "The springs are alike, so one bearing gains half the external force and the other loses half."
  preload: {formula: induced_thrust + relief, unit: N, about: The relieved bearing must still carry its induced thrust.}
  adjustment: {formula: 2*preload/K, unit: mm, about: The nut compresses both bearings.}
items:
  4a-i.torque:
    ask: Find the torque on each shaft.
    kind: quantity
    answer: torque
    unit: N m
    tolerance: 1%
    expect: 238.7 N m
  4a-i.radius:
    ask: Find the reduced radius $R$ of the flanks at the pitch point.
    kind: quantity
    answer: reduced_radius
    unit: mm
    tolerance: 1%
    expect: 8.551 mm
  4a-i.line_load:
    ask: Find the allowable normal force per unit face width, $P_{line}$.
    kind: quantity
    answer: line_load
    unit: kN/m
    tolerance: 1%
    expect: 233.6 kN/m
  4a-i.force:
    ask: Find the normal force between the teeth.
    kind: quantity
    answer: normal_force
    unit: N
    tolerance: 1%
    expect: 5081 N
  4a-i.width:
    ask: Find the least face width.
    kind: quantity
    answer: face_width
    unit: mm
    tolerance: 1.5%
    expect: 21.75 mm
  4a-ii.tangential:
    ask: At that width, find the tangential force per unit width, $P_t$.
    kind: quantity
    answer: tangential_load
    unit: kN/m
    tolerance: 1%
    expect: 219.5 kN/m
  4a-ii.min_module:
    ask: Find the least module that the bending stress allows.
    kind: quantity
    answer: least_module
    unit: mm
    tolerance: 1.5%
    expect: 3.484 mm
  4a-ii.module:
    ask: Choose the smallest workable module from the list.
    kind: quantity
    answer: module
    unit: mm
    tolerance: exact
    expect: 4 mm
  4a-ii.teeth:
    ask: How many teeth has each gear?
    kind: number
    answer: teeth
    tolerance: exact
    words: {teeth: 1}
    expect: 25
  4b-i.load:
    ask: Find the radial load $F_r$ on one bearing.
    kind: quantity
    answer: radial_load
    unit: N
    tolerance: 1%
    expect: 2541 N
  4b-i.revs:
    ask: Find the life of a bearing in revolutions.
    kind: number
    answer: life
    tolerance: 2%
    words: {rev: 1, revs: 1, revolutions: 1, cycles: 1, million: 10^6}
    expect: 9.543e7
  4b-i.hours:
    ask: Find that life in hours.
    kind: quantity
    answer: life_time
    unit: h
    tolerance: 2%
    expect: 795.2 h
  4b-ii:
    ask: Both ball bearings on a shaft are clamped axially at both rings. What can go wrong, and what is the remedy?
    kind: prose
  4c.induced:
    ask: Find the induced thrust of one taper roller bearing.
    kind: quantity
    answer: induced_thrust
    unit: N
    tolerance: 1%
    expect: 793.9 N
  4c.diagram:
    ask: Plot each bearing's axial force against the displacement of the shaft.
    kind: sketch
  4c.preload:
    ask: Find the least preload force.
    kind: quantity
    answer: preload
    unit: N
    tolerance: 1%
    expect: 1294 N
  4c.displacement:
    ask: Find the total axial adjustment that sets this preload.
    kind: quantity
    answer: adjustment
    unit: mm
    tolerance: 1.5%
    expect: 0.7567 mm
