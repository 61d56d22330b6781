format: 1
title: Hard ball squeezed between two plates
text: |
  A very hard ball of radius {{ R }}, which never yields, is squeezed between two thick, flat, parallel plates.
  Contact 1 is with a steel plate of shear yield stress {{ tau_y1 }}, and has contact modulus {{ E_star_1 }}.
  Contact 2 has contact modulus {{ E_star_2 }}, and the shear yield stress of its plate is known only to be at least
  {{ least_strength_ratio }} times that of the steel. Ignore weight and friction. The approach $\delta$ of the plates
  is measured from first touch, and compression is positive.

  For a sphere of radius $R$ on a flat under a load $P$, the contact radius, the approach and the peak pressure are

  $$a = \left(\frac{3PR}{4E^*}\right)^{1/3},$$

  $$\frac{a^2}{R} = \left(\frac{9P^2}{16{E^*}^2 R}\right)^{1/3},$$

  $$p_0 = \frac{1}{\pi}\left(\frac{6P{E^*}^2}{R^2}\right)^{1/3},$$

  and the greatest shear stress is $0.31p_0$.

  In **(b)(i)** the approach of the plates is {{ delta }}. In **(b)(ii)** the steel plate is just starting to yield.

  In **(b)(iii)** the plates are pushed on until both indentations are fully plastic, with radii {{ a_1 }} in the steel
  and {{ a_2 }} in plate 2. The mean contact pressure is then about 3 times the tensile yield stress, which is twice
  the shear yield stress. Ignore pile-up.
figure: q4.svg
figure_text: >-
  A ball of radius R lies between two horizontal plates, the lower labelled 1 (steel) and the upper 2, which opposed
  forces P press together. A second view, for (b)(iii), shows the ball sunk into both plates, with indentation radii
  a_1 below and a smaller a_2 above.
provenance: >-
  The arrangement, the wording, the figure, the bound on the strength of plate 2 and the sketch in (b)(ii) are inferred
  from the published solution. The materials of the ball and of plate 2 cannot be recovered, so the contact moduli are
  given. So are the radii in (b)(iii), which come from the published working.
parameters:
  R: {unit: mm, value: 5, vary: {from: 4, to: 8, step: 0.5}, about: radius of the ball}
  E_star_1: {unit: GPa, value: 178, vary: {from: 170, to: 186, step: 2}, about: contact modulus at contact 1}
  E_star_2: {unit: GPa, value: 254, vary: {from: 246, to: 280, step: 2}, about: contact modulus at contact 2}
  tau_y1: {unit: MPa, value: 400, vary: {from: 340, to: 480, step: 20}, about: shear yield stress of the steel}
  least_strength_ratio: {unit: 1, value: 1.4, hidden: true, about: least ratio of the two shear yield stresses}
  delta: {unit: µm, value: 1, vary: {from: 0.6, to: 1.6, step: 0.1}, about: approach of the plates in (b)(i)}
  a_1: {unit: mm, value: 1.00, vary: {from: 0.9, to: 1.2, step: 0.05}, about: radius of the indentation in the steel}
  a_2: {unit: mm, value: 0.75, vary: {from: 0.65, to: 0.9, step: 0.05}, about: radius of the indentation in plate 2}
  P: {unit: N, domain: positive, about: load}
draw_if:
  - area_ratio > 1.25
  - area_ratio < 1.36
  - shear_1 > 0.75*tau_y1
  - shear_1 < 0.95*tau_y1
  - plastic_area_ratio > 1.5
  - plastic_area_ratio < 2.2
solver:
  area_ratio:
    formula: (E_star_2/E_star_1)^(2/3)
    about: Both contacts have the same $P$ and $R$, so $a^2$ depends only on $E^*$.
  approach_1:
    formula: delta*area_ratio/(1 + area_ratio)
    unit: µm
    about: Each approach is $a^2/R$, so the contacts share $\delta$ in the ratio of their areas.
  approach_2: {formula: delta - approach_1, unit: µm}
  contact_radius: {formula: sqrt(R*approach_1), unit: µm, about: The radius of contact 1.}
  load: {formula: "solve(contact_radius = (3*P*R/(4*E_star_1))^(1/3), P)", unit: N}
  peak_pressure: {formula: (6*load*E_star_1^2/R^2)^(1/3)/pi, unit: GPa}
  shear_1: {formula: 0.31*peak_pressure, unit: MPa}
  shear_2:
    formula: shear_1*(E_star_2/E_star_1)^(2/3)
    unit: MPa
    about: The stiffer contact carries the same load on a smaller area.
  least_strength_2: {formula: least_strength_ratio*tau_y1, unit: MPa, about: Plate 2 is at least this strong in shear.}
  elastic: if(shear_1 < tau_y1 and shear_2 < least_strength_2, "yes", "no")
  yield_load: {formula: load*(tau_y1/shear_1)^3, unit: N, about: "Stresses grow as $P^{1/3}$."}
  shear_2_at_yield: {formula: shear_2*(yield_load/load)^(1/3), unit: MPa}
  approach_at_yield: {formula: delta*(yield_load/load)^(2/3), unit: µm, about: "Both approaches grow as $P^{2/3}$."}
  stiffness: {formula: load/delta^(3/2), unit: N/m^1.5, about: One point on the elastic curve fixes $k$.}
  plastic_area_ratio: (a_1/a_2)^2
  strength_2:
    formula: tau_y1*plastic_area_ratio
    unit: MPa
    about: The load is the same at both contacts, so the strengths are inversely as the areas.
  hardness: {formula: 3*2*tau_y1, unit: GPa, about: The mean pressure on the steel.}
  plastic_load: {formula: hardness*pi*a_1^2, unit: kN}
items:
  4a:
    ask: List the assumptions of Hertz contact theory.
    kind: prose
  4b-i.area:
    ask: For an approach of {{ delta }}, find the ratio of the contact areas, $A_1/A_2$.
    kind: number
    answer: area_ratio
    tolerance: 1%
    expect: 1.267
  4b-i.delta1:
    ask: Find the approach $\delta_1$ at contact 1.
    kind: quantity
    answer: approach_1
    unit: µm
    tolerance: 2%
    expect: 0.5590 µm
  4b-i.delta2:
    ask: Find the approach $\delta_2$ at contact 2.
    kind: quantity
    answer: approach_2
    unit: µm
    tolerance: 2%
    expect: 0.4410 µm
  4b-i.load:
    ask: Find the load $P$.
    kind: quantity
    answer: load
    unit: N
    tolerance: 2%
    expect: 7.014 N
  4b-i.pressure:
    ask: Find the peak pressure at contact 1.
    kind: quantity
    answer: peak_pressure
    unit: GPa
    tolerance: 2%
    expect: 1.198 GPa
  4b-i.tau1:
    ask: Find the greatest shear stress at contact 1.
    kind: quantity
    answer: shear_1
    unit: MPa
    tolerance: 2%
    expect: 371.4 MPa
  4b-i.tau2:
    ask: Find the greatest shear stress at contact 2.
    kind: quantity
    answer: shear_2
    unit: MPa
    tolerance: 2%
    expect: 470.8 MPa
  4b-i.elastic:
    ask: Do these stresses show that both plates are elastic?
    kind: choice
    answer: elastic
    options:
      "yes": {aliases: ["y", "true", elastic, both elastic, both are elastic, both plates are elastic, they do, no yield]}
      "no": {aliases: ["n", "false", not elastic, plastic, they do not, yields, the steel yields]}
    expect: '"yes"'
  4b-ii.load:
    ask: Find the load at first yield of the steel plate.
    kind: quantity
    answer: yield_load
    unit: N
    tolerance: 2%
    expect: 8.760 N
  4b-ii.tau2:
    ask: Find the greatest shear stress at contact 2 under that load.
    kind: quantity
    answer: shear_2_at_yield
    unit: MPa
    tolerance: 2%
    expect: 507.0 MPa
  4b-ii.approach:
    ask: Find the approach $\delta$ of the plates under that load.
    kind: quantity
    answer: approach_at_yield
    unit: µm
    tolerance: 2%
    expect: 1.160 µm
  4b-ii.stiffness:
    ask: Find $k$ in the elastic law $P = k\delta^{3/2}$.
    kind: quantity
    label: k
    answer: stiffness
    unit: N/m^1.5
    tolerance: 2%
    expect: 7.014e9 N/m^1.5
  4b-ii.sketch:
    ask: Sketch $P$ against $\delta$ up to first yield.
    kind: sketch
  4b-iii.yield:
    ask: From the fully plastic indentations, estimate the shear yield stress of plate 2.
    kind: quantity
    answer: strength_2
    unit: MPa
    tolerance: 2%
    expect: 711.1 MPa
  4b-iii.load:
    ask: Estimate the load that makes these indentations.
    kind: quantity
    answer: plastic_load
    unit: kN
    tolerance: 2%
    expect: 7.540 kN
