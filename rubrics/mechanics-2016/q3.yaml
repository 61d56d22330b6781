format: 1
source: Examiners' report, Part IB 2016, Paper 1
paraphrased: true
total: 20
marks:
  3a.v_D: 2
  3a.omega_BD: 2
  3a.v_C: 2
  3b.diagram: 2
  3b.a_D: 2
  3b.alpha_BD: 2
  3b.a_C: 2
  3c.dKE: 3
  3c.Q: 3
examiner:
  - Untidy scripts, with the results hidden in the working, were hard to mark.
items:
  3a.v_D:
    hint: Find the velocity of B first. The rod cannot stretch.
    examiner: Nearly everyone drew a velocity diagram in (a) without being told to.
  3a.omega_BD: {hint: Compare the velocities of the two ends of the rod.}
  3a.v_C: {hint: Where does c lie on the velocity image of the rod?}
  3b.diagram:
    hint: Start with the acceleration of B. What does (a) tell you about the terms for D relative to B?
    points:
      - {says: "The line ab has length $\\omega^2 a$ and is directed from B to A.", marks: 0.5}
      - {says: "The line bd is at right angles to BD, with length $2\\omega^2 a/\\sqrt{3}$ and no part along BD.", marks: 0.5}
      - {says: The line ad is parallel to AD., marks: 0.5}
      - {says: The point c is halfway along bd., marks: 0.5}
  3b.a_D:
    hint: The piston can accelerate only along its guides. Reach D from B.
    method: {a_B: 1}
  3b.alpha_BD: {hint: Use the acceleration of D relative to B that lies across the rod.}
  3b.a_C: {hint: Where does c lie on the acceleration image of the rod?}
  3c.dKE:
    hint: Differentiate the kinetic energy of each body with respect to time.
    implied_by: 3c.Q
    method: {piston_power: 1, rod_power: 1}
    examiner: Most used virtual power in (c), but few got it wholly right.
  3c.Q:
    hint: Where does the power that is put into the crank go?
    method: {load_power: 1}
    examiner: A few reached Q quickly by resolving forces along AD for the rod and piston together. That route is valid.
mistakes:
  c-between-a-and-d:
    title: The image of C is put halfway along ad
    replace: {v_C: v_D/2}
    keep: 1/4
    hint: C is the midpoint of which link?
    feedback: C is the midpoint of BD, so c lies halfway between b and d. You put it halfway between the pole and d.
    examiner: The point c was often misplaced in the velocity diagram.
  sideways-part-only:
    title: Only the sideways part of the velocity is given
    instead: {3a.v_C: "[component(v_C, 1), 0]"}
    keep: 0
    hint: Both ends of the rod are moving. Can its centre be at rest?
    feedback: C has no velocity along $x$, but it does move along $y$. Its velocity is the whole vector.
    examiner: The request for translational, as opposed to angular, velocity was sometimes read as sideways velocity.
  rod-must-rotate:
    title: The rod is assumed to be turning
    replace: [{omega_BD: omega/2}, {omega_BD: -omega/2}]
    only_on: 3a.omega_BD
    keep: 0
    hint: What is the velocity of D relative to B?
    feedback: >-
      Your answer is the speed of B divided by the length of the rod. An angular velocity comes from the relative
      velocity of the two ends. Here B and D have the same velocity, so for this instant the rod is not turning.
    examiner: Some seemed unwilling to accept that the rod is momentarily not turning.
  spurious-centripetal:
    title: A centripetal term is drawn for the rod
    replace: {centripetal_BD: -omega^2*BD}
    keep: 1/4
    hint: Whose angular velocity sets the centripetal acceleration of D relative to B?
    feedback: >-
      Your answer fits a term $2\omega^2 a$ along the rod, built from the crank's speed. That term depends on the rod's own
      angular velocity, which is zero at this instant.
    examiner: Some found that the rod's angular velocity is zero, and still drew a centripetal term for it in (b).
  magnitudes-multiplied:
    title: Sizes are multiplied in place of a scalar product
    replace: {piston_power: m_P*norm(a_D)*norm(v_D), rod_power: m_R*norm(a_C)*norm(v_C)}
    keep: 1/2
    hint: Is the acceleration of C parallel to its velocity?
    feedback: >-
      Power is the scalar product of force and velocity. Only the part of the acceleration of C that lies along its
      velocity changes the kinetic energy.
    examiner: One fault in using virtual power was to multiply magnitudes where a scalar product was needed.
  gravity-included:
    title: The weights are included
    replace: {load_power: "load_power + m_P*g*component(v_D, 2) + m_R*g*component(v_C, 2)"}
    keep: 1/2
    hint: In which plane does the mechanism move?
    feedback: The mechanism moves in a horizontal plane, so the weights do no work and $g$ does not appear.
    examiner: One fault in using virtual power was to include gravity, although the plane is horizontal.
  masses-merged:
    title: Both masses are written as m
    instead:
      3c.dKE: at(energy_rate, m_P, m, m_R, m)
      3c.Q: at(torque, m_P, m, m_R, m)
    keep: 1/2
    hint: Do the piston and the rod have the same mass?
    feedback: The piston has mass $m_P$ and the rod has mass $m_R$. They enter with different factors, so keep them apart.
    examiner: One fault in using virtual power was not to tell the two masses apart.
  direction-omitted:
    title: Only a size is given
    fault: direction-missing
    instead: {3b.alpha_BD: abs(alpha_BD)}
    keep: 1/2
    hint: Which way does it point or turn?
    feedback: >-
      The size is right, but the direction is needed too. Give a vector as $(x, y)$, and give a clockwise rate a minus
      sign or the word "clockwise".
    examiner: Answers often lacked a direction.
  units-on-symbols:
    title: A unit is attached to a formula in symbols
    fault: unit-on-formula
    keep: 3/4
    hint: Does the question say what units $a$ and $\omega$ are measured in?
    feedback: The data are symbols, which carry their own units, so the formula holds in any system. Leave the unit off.
    examiner: Answers often carried units that the data did not have.
samples:
  - {answers: {3b.alpha_BD: omega^2/sqrt(3) clockwise}, verdict: correct}
  - {answers: {3a.omega_BD: -omega/2}, verdict: mistake, mistakes: rod-must-rotate, marks: 0}
  - {answers: {3b.alpha_BD: -omega^2/sqrt(3) rad/s^2}, verdict: mistake, mistakes: units-on-symbols, marks: 1.5}
  - {answers: {3c.Q: (m_P + m_R/2) omega^2 a^2/sqrt(3) + F a}, item: 3c.dKE, verdict: correct, marks: 3}
