format: 1
source: Examiners' report, Part IB 2016, Paper 1
paraphrased: true
total: 20
marks:
  6a.I_O: 1
  6a.alpha: 3
  6b: 4
  6c.V: 2
  6c.H: 2
  6d.shear: 2
  6d.x: 3
  6d.M: 3
examiner:
  - Nearly everyone chose this question, and (a) to (c) were almost always faultless.
items:
  6a.I_O: {hint: "The bar turns about its end, not its centre."}
  6a.alpha:
    hint: Take moments about O.
    method: {weight_moment: 1, alpha_at_theta: 1}
    examiner:
      - >-
        Nearly all copied the general position from the figure, and most then derived results for any angle before
        substituting. That costs time, not marks.
  6b:
    hint: The angular acceleration is not constant. What is conserved during the fall?
    method: {energy_released: 2, omega_at_theta: 1}
  6c.V:
    hint: What is the vertical acceleration of the mass centre?
    method: {a_down: 1}
  6c.H:
    hint: The mass centre moves on a circle.
    note: This force points along the bar, from its tip towards O.
    method: {a_inward: 1}
  6d.shear:
    hint: Cut the bar at $x$. What loads act on the outer piece, counting its inertia?
    method: {net_load: 1}
  6d.x:
    hint: What is the shear force where the bending moment is largest?
    method: {net_load: 1}
    examiner: Several evidently remembered the result L/3, and steered their working towards it.
  6d.M:
    hint: Take moments for the piece of bar beyond that point.
    note: The moment is sagging.
    method: {outer_length: 1, outer_mass: 1}
mistakes:
  inertia-about-centre:
    title: The moment of inertia about the centre is used
    replace: {I_O: m*L^2/12}
    keep: 1/4
    hint: About which point does the bar turn?
    feedback: $mL^2/12$ is the moment of inertia about the midpoint. For rotation about O, add $m(L/2)^2$.
  full-length-drop:
    title: The mass centre is taken to fall the bar's whole length
    replace: {drop: 2*drop}
    keep: 1/2
    hint: How high above O is the mass centre at the start?
    feedback: The tip falls by $L$, but the potential energy depends on the mass centre, which falls by $L/2$.
  left-general:
    title: The result is left for a general angle
    instead: {6a.alpha: alpha_at_theta, 6b: omega_at_theta}
    keep: 3/4
    hint: Which instant does the question ask about?
    feedback: Your result is right for any angle. The question is about the horizontal bar, so put in $\theta = 90^\circ$.
  inertia-force-sign:
    title: The inertia force is added to the weight
    replace: {vertical_force: m*g + m*a_down}
    keep: 1/2
    hint: The mass centre accelerates downwards. Must the pivot carry more than the weight, or less?
    feedback: The bar accelerates downwards, so the pivot carries less than its weight. Subtract $m\alpha L/2$ from $mg$.
  static-cantilever:
    title: The bar is treated as a cantilever at rest
    replace: {inertia_load: 0, peak_position: 0, peak_moment: m*g*L/2}
    keep: 0
    hint: Can a frictionless pivot carry a bending moment?
    feedback: >-
      You loaded the bar with its weight alone. Each element is also accelerating, which adds an upward inertia force in
      proportion to its distance from O. The bending moment is then zero at both ends.
  whole-mass-in-segment:
    title: The piece beyond the cut is given the whole mass
    replace: {outer_mass: m}
    keep: 1/2
    hint: How much of the bar's mass lies beyond the cut?
    feedback: The piece beyond the cut has length $L - x$, so its mass is $m(L - x)/L$, not $m$.
samples:
  - {answers: {6d.M: -mgl/27}, verdict: correct}
  - {answers: {6b: sqrt(6g/L)}, verdict: mistake, mistakes: full-length-drop, marks: 2}
  - {answers: {6b: sqrt(6g/L), 6c.H: 3mg}, verdict: follow_through}
  - {answers: {6d.x: L/2, 6d.M: mgL/32}, verdict: follow_through}
