format: 1
title: Elastohydrodynamic films; uprating a spur gear pair
text: |
  Part (a) is about lubricated line contacts.

  In part (b) a spur pinion with {{ n_1 }} teeth of module {{ m }} drives a wheel with {{ gear_ratio*n_1 }} teeth.
  The pair must be redesigned for {{ uprating }} times the torque, with the same materials and the same
  {{ gear_ratio }}:1 ratio. One pair of teeth carries the whole load.

  In **(b)(i)** surface fatigue governs, so the peak contact stress must not rise. Every dimension, the face width $l$
  included, is multiplied by $\alpha$, and the tooth numbers stay the same. For a line contact

  $$\sigma_0 = \sqrt{\frac{W_l E^*}{\pi R}},$$

  where $W_l$ is the normal tooth force per unit face width. The normal force acts at the base radius $r_b$.
  The available modules are 4 to 7 mm in steps of 0.5 mm, then up to 16 mm in steps of 1 mm.

  In **(b)(ii)** root bending governs instead:

  $$\sigma_b = \frac{F_t}{J m},$$

  where $F_t$ is the tangential force per unit face width. The module and face width keep their original values, and
  the tooth numbers are increased. The pinion's geometry factor $J$ is {{ J_1 }} for {{ n_1 }} teeth, {{ J_50 }} for
  50 teeth and {{ J_80 }} for 80 teeth. Subscript 1 marks the original design and 2 the new one.
figure: q2.svg
figure_text: >-
  The pitch circles of a small pinion and a wheel three times its size touch. Inside each is a dashed base circle, and
  the line of action through the pitch point is tangent to both. The pinion's base radius is r_b, and a torque T acts
  on the pinion.
provenance: >-
  The wording and the figure are ours. The size of the wheel is inferred from the published solution, and the list of
  modules is our own. The chart of $J$ is lost, so the three published readings are given; they could not be checked.
  The surviving text numbers the last part (iii) and has no (ii).
parameters:
  T: {unit: N m, domain: positive, about: pinion torque}
  r_b: {unit: m, domain: positive, about: base radius of the pinion}
  l: {unit: m, domain: positive, about: face width}
  R: {unit: m, domain: positive, about: relative radius of curvature at the critical contact point}
  E_star: {unit: Pa, domain: positive, about: contact modulus}
  sigma_0: {unit: Pa, domain: positive, about: peak contact stress}
  sigma_b: {unit: Pa, domain: positive, about: root bending stress}
  alpha: {unit: 1, domain: positive, about: scale factor}
  m: {unit: mm, value: 5, about: original module}
  n_1: {unit: 1, domain: positive integer, value: 17, about: teeth on the original pinion}
  n_2: {unit: 1, domain: positive integer, about: teeth on the new pinion}
  J_1: {unit: 1, domain: positive, value: 0.29, about: geometry factor of the original pinion}
  J_2: {unit: 1, domain: positive, about: geometry factor of the new pinion}
  J_50: {unit: 1, value: 0.44, hidden: true, about: geometry factor for 50 teeth}
  J_80: {unit: 1, value: 0.48, hidden: true, about: geometry factor for 80 teeth}
  uprating: {unit: 1, value: 5, hidden: true, about: new torque over original torque}
  gear_ratio: {unit: 1, value: 3, hidden: true, about: wheel teeth over pinion teeth}
  modules:
    unit: mm
    value: "[4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]"
    hidden: true
    about: available modules
solver:
  sensitivity:
    formula: '"speed"'
    about: More speed draws in a much thicker film, while more load mainly flattens the surfaces.
  normal_force: {formula: T/r_b, about: The tooth force acts along a tangent to the base circle.}
  line_load: {formula: normal_force/l, about: It is spread over the face width.}
  contact_stress: sqrt(line_load*E_star/(pi*R))
  line_load_growth: {formula: alpha, about: "At a fixed stress, $W_l$ may grow in step with $R$."}
  force_growth: {formula: alpha*line_load_growth, about: The face width grows too.}
  torque_growth: {formula: alpha*force_growth, about: So does the base radius.}
  exponent:
    formula: at(ln(torque_growth)/ln(alpha), alpha, 2)
    about: Any value of $\alpha$ shows the power.
  scale: uprating^(1/exponent)
  exact_module: {formula: scale*m, unit: mm}
  chosen_module:
    formula: first(modules >= exact_module, modules)
    unit: mm
    about: The smallest available module that is large enough.
  force_ratio: {formula: J_2/J_1, about: "At a fixed stress, module and face width, the tangential force follows $J$."}
  radius_ratio: {formula: n_2/n_1, about: "At a fixed module, the pitch radius follows the number of teeth."}
  capacity: force_ratio*radius_ratio
  capacity_50: given(at(capacity, n_2, 50, J_2, J_50))
  capacity_80: given(at(capacity, n_2, 80, J_2, J_80))
  teeth_needed:
    formula: 50 + (80 - 50)*(uprating - capacity_50)/(capacity_80 - capacity_50)
    about: Interpolate between the two trials.
  pinion_teeth: {formula: ceil(teeth_needed), about: Round up to a whole number.}
  wheel_teeth: gear_ratio*pinion_teeth
  teeth_by_j:
    formula: root(n_2*interpolate(n_2, [50, 80], [J_50, J_80]) = uprating*given(n_1*J_1), n_2, 50, 80)
    about: The teeth needed if $J$ is interpolated instead.
alternatives:
  interpolate-j:
    about: Interpolating $J$, rather than the torque ratio, asks for one more tooth.
    replace: {teeth_needed: teeth_by_j}
items:
  2a:
    ask: >-
      Compare the Kapitza and Ertel-Grubin models of a lubricated line contact. Name the two effects that matter in
      elastohydrodynamic lubrication (EHL), and describe how the film responds to more load.
    kind: prose
  2a.sensitivity:
    ask: Is the thickness of an EHL film more sensitive to speed or to load?
    kind: choice
    answer: sensitivity
    options:
      speed: {aliases: [velocity, the speed, to speed, sliding speed, rolling speed, entrainment speed, entraining velocity, more sensitive to speed]}
      load: {aliases: [force, the load, to load, loading, more sensitive to load]}
    expect: '"speed"'
  2b-i.stress:
    ask: Express $\sigma_0$ in terms of the pinion torque $T$, and $r_b$, $l$, $R$ and $E^*$.
    label: sigma_0
    answer: contact_stress
    expect: sqrt(T*E_star/(pi*r_b*l*R))
  2b-i.exponent:
    ask: The allowable torque is proportional to $\alpha^N$. Find $N$.
    kind: number
    label: N
    answer: exponent
    tolerance: exact
    expect: 3
  2b-i.scale:
    ask: Find the scale factor $\alpha$ that the new torque needs.
    kind: number
    label: alpha
    answer: scale
    tolerance: 1%
    expect: 1.710
  2b-i.module:
    ask: Find the exact module that this scale factor gives.
    kind: quantity
    answer: exact_module
    unit: mm
    tolerance: 1%
    expect: 8.550 mm
  2b-i.preferred:
    ask: Which of the available modules would you specify?
    kind: quantity
    answer: chosen_module
    unit: mm
    tolerance: exact
    expect: 9 mm
  2b-ii.capacity:
    ask: >-
      Express the ratio of allowable torques $T_2/T_1$, at equal bending stress, in terms of $J_1$, $J_2$ and the
      pinion tooth numbers $n_1$ and $n_2$.
    label: T_2/T_1
    answer: capacity
    expect: J_2*n_2/(J_1*n_1)
  2b-ii.trial50:
    ask: Evaluate $T_2/T_1$ for a pinion of 50 teeth.
    kind: number
    answer: capacity_50
    tolerance: 2%
    expect: 4.462
  2b-ii.trial80:
    ask: Evaluate $T_2/T_1$ for a pinion of 80 teeth.
    kind: number
    answer: capacity_80
    tolerance: 2%
    expect: 7.789
  2b-ii.pinion:
    ask: Interpolate linearly to choose the number of teeth on the new pinion.
    kind: number
    label: n_2
    answer: pinion_teeth
    tolerance: exact
    words: {teeth: 1}
    expect: 55
  2b-ii.wheel:
    ask: How many teeth has the new wheel?
    kind: number
    answer: wheel_teeth
    tolerance: exact
    words: {teeth: 1}
    expect: 165
