format: 1
source: Examiners' report, Part IB 2016, Paper 1
paraphrased: true
total: 20
marks:
  5a: 3
  5b: 3
  5c.pitch: 2
  5c.basis: 1
  5c.ratio: 1
  5d.shaft1: 1
  5d.shaft3: 1
  5d.omega_1: 3
  5d.omega_3: 1
  5e.KE_before: 1
  5e.fraction: 3
examiner:
  - Few chose this question, and most of them struggled.
items:
  5a:
    hint: Take one mesh at a time. Gears in mesh have the same speed at their pitch circles.
    method: {first_stage: 1, second_stage: 1}
  5b:
    hint: What holds the layshaft in place while the teeth strike?
    points:
      - The impulses between the teeth are reacted at the bearings.
      - The impulses at the layshaft's bearings come from outside the system.
      - They act off the common axis of shafts 1 and 3, so they have a moment about it.
      - says: Or, for all the marks, each mesh impulse exerts a moment on its rotor's shaft, and the two moments do not cancel.
        marks: 3
  5c.pitch:
    hint: What do the two pairs of gears have in common?
    points:
      - Both pairs span the same centre distance, and have the same total of teeth ($12 + 36 = 18 + 30$).
      - So all four gears have the same pitch, and radius is proportional to the number of teeth.
  5c.basis: {hint: Which body feels both impulses?}
  5c.ratio: {hint: At what radius does each impulse act on the body that feels both?}
  5d.shaft1: {hint: The moment of the impulse equals the change in angular momentum.}
  5d.shaft3: {hint: "What is the pitch radius of D, and does this shaft gain speed or lose it?"}
  5d.omega_1:
    hint: Count the unknowns in your two equations. What do (a) and (c) add?
    method: {momentum_link: 2}
    examiner: Very few had a workable plan for (d), and a single candidate reached the right speeds.
  5d.omega_3: {hint: The gears stay in mesh.}
  5e.KE_before: {hint: Both rotors are spinning.}
  5e.fraction:
    hint: Find the kinetic energy at the final speeds, and compare.
    method: {energy_after: 1, fraction_kept: 1}
mistakes:
  impulses-from-inertias:
    title: The impulses are taken to be in the ratio of the inertias
    instead: {5c.basis: '"i"'}
    keep: 0
    hint: Would the ratio of the impulses change if one rotor were heavier?
    feedback: >-
      The light layshaft can take no net angular impulse, so the radii of B and C fix the ratio. That the rotors'
      inertias are in the same ratio here is a coincidence.
    examiner: In (c), many argued from the inertias of the rotors.
  pitch-not-justified:
    title: A common pitch is assumed without proof
    only_on: 5c.pitch
    keep: 0
    hint: B and C do not mesh with each other. Why should their teeth be the same size?
    feedback: >-
      Numbers of teeth can stand for radii only among gears of the same pitch. Show that it is common to both pairs: they
      span the same centre distance with the same total of teeth.
    examiner:
      - >-
        Of those who rightly used the radii of the layshaft's gears, just two raised the need for a common pitch, which can
        be proved from the data.
  momentum-conserved:
    title: The rotors' angular momentum is taken as conserved
    replace: {momentum_link: loss_3 = gain_1}
    keep: 0
    hint: Look again at (b). Does shaft 1 gain all the angular momentum that shaft 3 loses?
    feedback: >-
      The layshaft's bearings apply an outside moment, so the total $3J\omega$ is not conserved. Write an impulse equation
      for each shaft. Conserving it makes the kinetic energy rise, which is a warning.
  gear-ratio-inverted:
    title: The gear ratio is upside down
    replace: {speed_ratio: 1/speed_ratio}
    keep: 1/4
    hint: Of two gears in mesh, which turns faster?
    feedback: Speed is inversely proportional to the number of teeth, so the smaller gear of each pair turns faster.
  equal-impulses:
    title: The two impulses are taken as equal
    replace: {basis: '"iii"', impulse_ratio: 1}
    keep: 1/4
    hint: Do the two impulses act between the same pair of bodies?
    feedback: >-
      Action and reaction are equal within one mesh, not between two. It is the moments of the two impulses about the
      layshaft that are equal, and they act at different radii.
  fraction-remaining:
    title: The fraction kept is given
    replace: {fraction_lost: 1 - fraction_lost}
    keep: 3/4
    hint: Is that the energy that is lost, or the energy that is left?
    feedback: You gave the fraction of the energy that remains. Subtract it from 1 for the fraction lost.
samples:
  - {answers: {5a: "5:1"}, verdict: correct}
  - {answers: {5d.shaft3: 2J(omega - omega_1/5) = 60 p I_AB}, verdict: correct}
  - {answers: {5e.fraction: 60.5%}, verdict: mistake, mistakes: fraction-remaining, marks: 2.25}
  - {answers: {5c.ratio: "1", 5d.omega_1: 45 omega/29}, verdict: follow_through}
