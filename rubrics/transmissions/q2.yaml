format: 1
source: Examiner's notes to the published solution
paraphrased: true
total: 20
marks:
  2a.ratio-ab: 3
  2a.ratio-da: 2
  2a.ratio-equal: 1
  2b.carrier: 2
  2b.alpha: 2
  2b.beta: 2
  2b.alpha-equal: 1
  2b.beta-equal: 1
  2c.speed: 1
  2c.torque: 2
  2c.power: 2
  2c.power-equal: 1
examiner:
  - This was one of the easy questions, and the shorthands λ, α and β keep the algebra short.
items:
  2a.ratio-ab:
    hint: Turn the planet, and follow the teeth at each of its two meshes with A and B.
    method: {turns_A: 1, turns_B: 1}
  2a.ratio-da:
    hint: The two planet bevels turn together. On which side of the axle does each mesh lie?
    method: {turns_D: 1}
  2a.ratio-equal: {hint: Put $b = a$ in your first ratio.}
  2b.carrier:
    hint: Seen from the carrier, the gears turn as they did in (a).
    examiner: The planet's speed is not needed in part (b).
  2b.alpha:
    hint: Write the speed of D relative to the carrier, then eliminate the carrier's speed.
    method: {speed_D: 1}
  2b.beta:
    hint: Collect the terms in $\omega_B$. What must happen if A and B turn together?
    method: {speed_D: 1}
    note: With the unit locked solid all the shafts turn as one, so $\alpha + \beta = 1$.
  2b.alpha-equal: {hint: Put $b = a$ in your $\alpha$.}
  2b.beta-equal: {hint: Put $b = a$ in your $\beta$.}
  2c.speed: {hint: Put the given speed of B into the relation of (b).}
  2c.torque:
    hint: The torque ratios do not depend on the speeds, so choose a motion in which one torque does no work.
    examiner: Virtual power is by far the shortest route to the torque ratio.
  2c.power: {hint: "Power is torque times speed. What sign has that product at a shaft where power leaves?"}
  2c.power-equal: {hint: "Cancel down your ratio of powers, then put $b = a$."}
mistakes:
  epicyclic-sign:
    title: A and B turn the same way with the carrier held
    replace: {ratio_AB: -ratio_AB}
    keep: 1/2
    keep_on: {2a.ratio-ab: 1/3, 2a.ratio-equal: 0}
    not_on: [2b.alpha-equal, 2b.beta-equal]
    hint: When the planet's teeth move into the page at A, which way do they move at B?
    feedback: >-
      A and B mesh on opposite sides of the planet's axle. With the carrier held they therefore turn in opposite senses,
      and $\omega_A/\omega_B$ is negative.
    examiner: >-
      Wrong signs were common in part (a). They can be prevented by fixing a positive sense for the planet, and then marking
      each mesh point as moving into or out of the page.
  table-reuses-omega-a:
    title: The speed of A is used both with the carrier held and with it free
    replace: {common_speed: omega_B - omega_A/ratio_AB, relative_A: omega_A}
    keep: 1/4
    keep_on: {2c.speed: 1/2, 2c.torque: 1/2, 2c.power: 1/2, 2c.power-equal: 1/2}
    hint: After you add a common speed to every member, how fast does A turn?
    feedback: >-
      If A turns at $x$ with the carrier held and you add $y$ to every member, its true speed is $\omega_A = x + y$, not $x$.
      Fill the table with $x$ and $y$, and eliminate them at the end.
    examiner: Putting the speed of A itself into the table of speeds muddled candidates. Neutral unknowns are better.
  beta-sign:
    title: The coefficient of the speed of B has the wrong sign
    replace: {beta: -beta}
    keep: 1/2
    hint: If A and B turn together, the whole unit turns as one. Do your coefficients agree?
    feedback: A sign was reversed in collecting the terms in $\omega_B$. As a check, $\alpha + \beta$ must be 1.
  ratio-inverted:
    title: The tooth ratio is upside down
    replace: {ratio_AB: 1/ratio_AB}
    keep: 1/2
    keep_on: {2a.ratio-ab: 1/3}
    not_on: [2a.ratio-equal, 2b.alpha-equal, 2b.beta-equal, 2c.power-equal]
    hint: Does the gear with more teeth turn faster or slower?
    feedback: Teeth pass both meshes at one rate, so $a\,\omega_A = -b\,\omega_B$. Speed varies inversely with the number of teeth.
  output-sign:
    title: D turns against A with the carrier held
    replace: {ratio_DA: -ratio_DA}
    keep: 1/2
    hint: Are the meshes with A and with D on the same side of the planet's axle?
    feedback: A and D mesh on the same side of the axle, so with the carrier held they turn the same way and $\lambda$ is positive.
  shaft-b-power-ignored:
    title: The power at B is left out
    replace: {torque_ratio: -speed_ratio}
    hint: Shaft B is turning and carries a torque. Does it do work?
    feedback: >-
      You balanced the power at A against that at D alone, but B does work too. Choose a virtual motion with B at rest, in
      which $\omega_D = \alpha\,\omega_A$.
samples:
  - {answers: {2a.ratio-ab: b/a}, verdict: mistake, mistakes: epicyclic-sign, marks: 1}
  - {answers: {2a.ratio-ab: b/a, 2b.alpha: (a - lambda b)/(a - b)}, verdict: follow_through, marks: 2}
  - {answers: {2c.power: alpha/(alpha + beta/2)}, verdict: correct}
  - {answers: {2a.ratio-da: lambda}, verdict: wrong}
