format: 1
title: Spur gear against rack; bearing selection
text: |
  **(a)** An involute pinion has {{ N }} teeth, module $m$ and a pressure angle of {{ phi }}. It first drives an identical
  gear, their common addendum being chosen to make the contact ratio exactly 2. (This is not the standard addendum.)
  The same pinion then drives a rack of addendum $m$, with the same material and face width.

  Surface pressure limits the torque in both cases, and pairs of teeth that are in contact together share the load equally.
  For a line contact with a load $P'$ per unit width,

  $$p_0 = \sqrt{\frac{P' E^*}{\pi R_e}}, \qquad \frac{1}{R_e} = \frac{1}{R_1} + \frac{1}{R_2}.$$

  **Give lengths in (a) as multiples of the module, as pure numbers.**

  **(b)** Two equal spur gears, with centre distance $a$ and pressure angle $\phi$, transmit a power $Q$ at speed $\omega$.
  Each shaft runs in one ball bearing, which takes the whole tooth force $P$. The bearings, of outside diameter $D$, sit
  side by side, so $a \ge 1.1D$. The drive is to be compact: **take $a = 1.1D$**. A bearing with dynamic load rating $C$
  has a life of $L_{10} = (C/P)^3$ million revolutions, with no adjustment factors.

  In (b)(ii) the drive transmits {{ Q }} at {{ omega }}, with $\phi$ = {{ phi }}, and must last {{ running_time }}.
  These bearings are available:

  | bearing | $D$ / mm | $C$ / N |
  |---|---|---|
  | 61807 | 47 | 4750 |
  | 61808 | 52 | 4940 |
  | 61907 | 55 | 9560 |
  | 61809 | 58 | 6050 |
  | 6007 | 62 | 15900 |
  | 61810 | 65 | 6240 |
  | 6008 | 68 | 16800 |
figure: q4.svg
figure_text: >-
  For (a), two panels, each with the line of action passing through the pitch point and tangent to the pinion's base
  circle. One shows two equal gears with their pitch, base and tip circles; the other shows the pinion over a rack with
  its pitch line and tip line. For (b), an end view of two equal pitch circles in contact, with centres a apart, each
  with a concentric bearing of diameter D. The tooth force P acts at the pitch point, at phi to the common tangent.
provenance: >-
  The number of teeth and the addenda in (a), and the layout and duty in (b), are inferred from the published formulas and
  results. We fix $a = 1.1D$, so that the choice of bearing has only one answer.
parameters:
  m: {unit: mm, domain: positive, about: module}
  N: {unit: 1, value: 38, about: teeth on the pinion}
  contact_ratio: {unit: 1, value: 2, hidden: true, about: contact ratio of the gear pair}
  phi: {unit: deg, value: 20, domain: 10 < phi < 35, about: pressure angle}
  Q: {unit: kW, value: 50, domain: positive, about: power}
  omega: {unit: rpm, value: 2000, domain: positive, aliases: w, about: "shaft speed, in rad/s in formulas"}
  a: {unit: m, domain: positive, about: centre distance}
  D: {unit: m, domain: positive, about: outside diameter of a bearing}
  C: {unit: N, domain: positive, about: dynamic load rating}
  P: {unit: N, domain: positive, about: tooth force}
  L_10: {unit: 1, domain: positive, aliases: L, about: "required life, in millions of revolutions"}
  running_time: {unit: hours, value: 100, hidden: true, about: required life}
  bearings: {unit: 1, value: '["61807", "61808", "61907", "61809", "6007", "61810", "6008"]', hidden: true}
  diameters: {unit: mm, value: "[47, 52, 55, 58, 62, 65, 68]", hidden: true}
  ratings: {unit: N, value: "[4750, 4940, 9560, 6050, 15900, 6240, 16800]", hidden: true}
solver:
  pitch_radius: {formula: N/2, about: Lengths in (a) are in modules.}
  flank_radius: {formula: given(pitch_radius*sin(phi)), about: The radius of the pinion's flank at the pitch point.}
  base_pitch: {formula: given(pi*cos(phi)), about: The spacing of the teeth along the line of action.}
  half_path: {formula: contact_ratio*base_pitch/2, about: Equal gears have a path that is symmetric about the pitch point.}
  worst_offset: {formula: half_path, about: "Two pairs are always in mesh, so the worst point is at an end of the path."}
  inner_flank: flank_radius - worst_offset
  outer_flank: flank_radius + worst_offset
  spur_radius: inner_flank*outer_flank/(inner_flank + outer_flank)
  rack_single:
    formula: flank_radius + half_path - base_pitch
    about: The rack's flank is flat, so $R_e$ is the pinion's radius. One pair is left alone when the pair ahead leaves the pinion's tip.
  rack_approach: {formula: given(1/sin(phi)), about: The rack's tip line cuts the line of action this far before the pitch point.}
  rack_tip: flank_radius - rack_approach
  critical_point:
    formula: if(flank_radius < 2*(flank_radius - rack_approach), "single-pair", "rack-tip")
    about: Pressure goes with load over radius. One pair takes all the load at the pitch point, but two share it at the rack's tip.
  rack_capacity: {formula: "min(rack_single, 2*rack_tip)", about: "At a given pressure, torque goes with $R_e$ times the number of pairs in mesh."}
  spur_capacity: contact_ratio*spur_radius
  torque_ratio: rack_capacity/spur_capacity
  gear_radius: {formula: a/2, about: Equal gears meet half way between their centres.}
  tangential_force: Q/(omega*gear_radius)
  tooth_force: {formula: tangential_force/cos(phi), about: The force acts along the line of action.}
  least_rating: L_10^(1/3)*at(tooth_force, a, 1.1*D)
  condition: C >= least_rating
  revolutions: given(omega)*running_time/(2*pi)
  life: revolutions/10^6
  least_product:
    formula: given(at(D*solve(condition, C), L_10, life, D, component(diameters, 1)))
    unit: N m
    about: The least $C$ varies as $1/D$, so any diameter gives the same least $CD$.
  products: {formula: ratings*diameters, unit: N m, about: "$CD$ for each bearing, in order of size."}
  bearing: first(products >= least_product, bearings)
  spacing: {formula: "1.1*first(bearings = bearing, diameters)", unit: mm}
alternatives:
  angle-substituted:
    about: The value of the pressure angle may be put in.
    replace: {tooth_force: "at(tooth_force, phi, given(phi))"}
items:
  4a.sketch:
    ask: Sketch the path of contact for the gear pair and for the rack, and mark the critical point on each.
    kind: sketch
  4a.half-path:
    ask: Find the distance, in modules, from the pitch point to the end of contact that is set by the pinion's tip.
    kind: number
    answer: half_path
    words: &modules {m: 1, module: 1, modules: 1}
    expect: 2.952
  4a.spur-radius:
    ask: Find $R_e$, in modules, at the critical point of the gear pair.
    kind: number
    label: R_e
    answer: spur_radius
    words: *modules
    expect: 2.579
  4a.rack-single:
    ask: With the rack, find the least $R_e$, in modules, while a single pair of teeth carries the load.
    kind: number
    label: R_e
    answer: rack_single
    words: *modules
    expect: 6.498
  4a.rack-tip:
    ask: Find $R_e$, in modules, where the tip of the rack meets the pinion.
    kind: number
    label: R_e
    answer: rack_tip
    words: *modules
    expect: 3.575
  4a.critical:
    ask: With the rack, where is the pressure highest?
    kind: choice
    options:
      single-pair:
        text: Where one pair of teeth first carries the whole load.
        aliases: [pitch point, at the pitch point, single pair contact, single pair zone, single-pair (pitch point), one pair]
      rack-tip: {text: At the tip of the rack., aliases: [tip of the rack, at the rack tip, start of contact]}
      pinion-tip: {text: At the tip of the pinion., aliases: [tip of the pinion, at the pinion tip, end of contact]}
    answer: critical_point
    expect: '"single-pair"'
  4a.ratio:
    ask: Find the allowable pinion torque with the rack, divided by that with the gear.
    kind: number
    answer: torque_ratio
    tolerance: 1.5%
    expect: 1.260
  4b-i.load:
    ask: Find the bearing load $P$ in terms of $Q$, $\omega$, $a$ and $\phi$.
    label: P
    answer: tooth_force
    expect: 2*Q/(a*omega*cos(phi))
  4b-i.constraint:
    ask: Turn the required life $L_{10}$ into an inequality for $C$ and $D$, in terms of $Q$, $\omega$ and $\phi$.
    kind: inequality
    answer: condition
    strictness: false
    accept: ["at(condition, phi, given(phi))"]
    expect: C*D >= 2*Q*L_10^(1/3)/(1.1*omega*cos(phi))
  4b-i.method:
    ask: Explain how to use that condition to pick a bearing from a catalogue.
    kind: prose
  4b-ii.life:
    ask: Find the required $L_{10}$, in millions of revolutions.
    kind: number
    label: L_10
    answer: life
    words: {million: 1, million revolutions: 1, million revs: 1, million rev: 1, Mrev: 1}
    expect: 12
  4b-ii.cd:
    ask: Find the least value of the product $CD$.
    kind: quantity
    label: CD
    answer: least_product
    unit: N m
    expect: 1057.5 N m
  4b-ii.bearing:
    ask: Choose the smallest adequate bearing from the list.
    kind: choice
    options: {"61807": "", "61808": "", "61907": "", "61809": "", "6007": "", "61810": "", "6008": ""}
    words: {bearing: 1}
    answer: bearing
    expect: '"6008"'
  4b-ii.spacing:
    ask: Give the centre distance $a$ for that bearing.
    kind: quantity
    label: a
    answer: spacing
    unit: mm
    tolerance: 0.5%
    expect: 74.80 mm
