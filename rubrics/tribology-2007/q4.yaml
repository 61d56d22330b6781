format: 1
source: Examiner's report, Part IIA 2007, paper 3C3
paraphrased: true
published_mean: 11.1
total: 20
marks:
  4a: 3
  4b-i.area: 1
  4b-i.delta1: 1
  4b-i.delta2: 1
  4b-i.load: 2
  4b-i.pressure: 1
  4b-i.tau1: 1
  4b-i.tau2: 1
  4b-i.elastic: 1
  4b-ii.load: 1
  4b-ii.tau2: 1
  4b-ii.approach: 1
  4b-ii.stiffness: 1
  4b-ii.sketch: 1
  4b-iii.yield: 1
  4b-iii.load: 2
examiner: Slips in the numbers were typical of the scripts.
items:
  4a:
    hint: Think of the material, the size of the contact, the shape of the surfaces and the interface.
    points:
      - "Strains are small: the contact size and the approach are far below $R$."
      - The bodies are linear elastic.
      - The interface carries no friction.
      - The profiles are approximated by parabolas.
  4b-i.area: {hint: Which quantities are the same at the two contacts?}
  4b-i.delta1: {hint: The two approaches add up to $\delta$. How is each linked to its contact area?}
  4b-i.delta2: {hint: How much of $\delta$ is left?}
  4b-i.load:
    hint: Apply the Hertz results to one contact, with its own approach and modulus.
    method: {contact_radius: 1}
  4b-i.pressure: {hint: Use your load with the modulus of contact 1.}
  4b-i.tau1: {hint: The greatest shear stress is a fixed share of the peak pressure.}
  4b-i.tau2: {hint: How does the peak pressure depend on $E^*$ at a given load?}
  4b-i.elastic: {hint: Compare each shear stress with what you know of that plate's strength.}
  4b-ii.load: {hint: How does the shear stress scale with the load?}
  4b-ii.tau2:
    hint: Scale your stress from (b)(i) to the new load.
    note: This is below {{ least_strength_2 }}, so plate 2 is still elastic.
  4b-ii.approach: {hint: How does the approach scale with the load? Count both contacts.}
  4b-ii.stiffness: {hint: You already know one point on the curve. Work in SI units.}
  4b-ii.sketch:
    hint: Does the contact stiffen or soften as it grows? Mark the points that you have found.
    points:
      - >-
        The curve leaves the origin with zero slope and stiffens as the 3/2 power. It passes through
        ({{ delta }}, {{ load }}), and the elastic range ends at ({{ approach_at_yield }}, {{ yield_load }}).
  4b-iii.yield: {hint: Both indentations carry the same load.}
  4b-iii.load:
    hint: Find the mean pressure on the steel, and the area that it acts on.
    method: {hardness: 1}
    examiner:
      says: For scale, a Brinell test uses a load of roughly 30 kN.
      source: Published solution, Part IIA 2007, paper 3C3
mistakes:
  full-approach-each:
    title: Each contact is given the whole approach
    replace: {approach_1: delta, approach_2: delta}
    not_on: 4b-i.elastic
    excludes: equal-split
    keep: 1/4
    hint: How many contacts lie between the two plates?
    feedback: The contacts are in series. They carry the same load, and their two approaches add up to $\delta$.
  equal-split:
    title: The approach is shared equally
    replace: {approach_1: delta/2}
    not_on: 4b-i.elastic
    keep: 1/2
    hint: Are the two contacts equally stiff?
    feedback: >-
      The moduli differ, so the softer contact takes more of the approach: $\delta_1/\delta_2 = (E_2^*/E_1^*)^{2/3}$.
  ball-diameter-for-radius:
    title: The ball's diameter is used as its radius
    replace: {R: 2*R}
    not_on: 4b-i.elastic
    keep: 1/2
    hint: What is $R$ for a ball on a flat?
    feedback: For a ball on a flat, $R$ is the ball's own radius, {{ R }}. Your figure comes from twice that.
  radius-ratio-for-area:
    title: Radii are compared instead of areas
    instead: {4b-i.area: sqrt(area_ratio)}
    replace: {plastic_area_ratio: a_1/a_2}
    keep: 1/2
    hint: How does the area of a contact depend on its radius?
    feedback: The area is $\pi a^2$, so the ratio of the radii must be squared.
  hardness-three-tau:
    title: The shear yield stress is used as the tensile one
    replace: {hardness: 3*tau_y1}
    keep: 1/2
    hint: The mean pressure is 3 times which yield stress?
    feedback: The tensile yield stress is twice the shear yield stress, so the mean pressure is $6\tau_y$, not $3\tau_y$.
  coefficient-only-inverted:
    title: The coefficient is inverted but not raised to the power
    replace: {stiffness: load^(2/3)/delta}
    keep: 1/2
    hint: Put your $k$ and the approach from (b)(i) into the law. Do you get your load back?
    feedback: Turning $\delta = CP^{2/3}$ round gives $P = (\delta/C)^{3/2}$, so $k$ is $C^{-3/2}$, not $1/C$.
samples:
  - {answers: {4b-ii.tau2: 505 N/mm^2}, verdict: correct}
  - {answers: {4b-i.load: 16.8 N}, verdict: mistake, mistakes: full-approach-each, marks: 0.5}
  - {answers: {4b-i.tau1: 430 MPa, 4b-i.tau2: 545 MPa, 4b-i.elastic: "no"}, verdict: follow_through}
  - {answers: {4b-iii.load: 4.24 kN}, verdict: wrong}
