format: 1
source: Assessor's report, Part IIA 2015, module 3C8
paraphrased: true
total: 20
marks:
  1a: 3
  1b-i: 2
  1b-ii.pressure: 2
  1b-ii.integral: 3
  1b-ii: 2
  1b-iii.law: 1
  1b-iii.exponent: 2
  1b-iii.slope: 1
  1b-iii.comment: 1
  1b-iv: 3
examiner:
  - Fewer candidates chose this question than any other.
  - Work on parts (a) and (b)(i) was adequate.
items:
  1a:
    hint: Think of the material, the size of the contact and the interface.
    points:
      - There is no friction at the interface.
      - The materials are elastic.
      - The strains are small.
      - "The surfaces do not conform: the contact is small beside their radii."
  1b-i:
    hint: The pressure must add up to the load.
    method: {shape_area: 1}
  1b-ii.pressure: {hint: How much of the load would the front half carry at the old pressure?}
  1b-ii.integral:
    hint: Resolve the pressure on a small strip horizontally, then add up the strips.
    method: {inclination: 1}
  1b-ii:
    hint: Use your result from (b)(i).
    examiner: Part (b)(ii) was seldom right.
  1b-iii.law: {hint: Which symbol in your last answer still depends on the load?}
  1b-iii.exponent: {hint: Collect every factor that changes with $P$.}
  1b-iii.slope: {hint: The coordinates are already logarithms.}
  1b-iii.comment:
    hint: What does the slope of a log-log plot tell you?
    points:
      - The measured 1.52 is very near the predicted 1.5, so the data support the model.
  1b-iv:
    hint: Why might the track behave differently as it is unloaded?
    points:
      - {says: Make the material viscoelastic., marks: 2}
      - >-
        It then recovers too slowly after compression to follow the rear of the cylinder, so contact there is lost. The
        energy dissipated appears as rolling resistance.
mistakes:
  pressure-not-doubled:
    title: The pressure is not rescaled
    replace: {rescaling: 1}
    instead: {1b-ii.pressure: peak*shape}
    keep: 1/2
    hint: Does your pressure balance the vertical load?
    feedback: The stationary pressure on the front half carries only $P/2$. To carry all of $P$ it must be doubled.
    examiner: Most scripts never balanced the pressure against the two external forces.
  resultant-at-edge:
    title: All the pressure is given the slope at the edge
    replace: {inclination: b/R}
    keep: 1/4
    hint: Does the pressure point the same way all along the contact?
    feedback: >-
      The radius at $x$ leans by $x/R$, which reaches $b/R$ only at the edge, where the pressure is zero. Integrate
      $p(x)\,x/R$ over the contact.
    examiner: Most scripts never balanced the pressure against the two external forces.
  width-held-constant:
    title: The contact width is held constant
    replace: {half_width: "at(half_width, P, 1 N/m)"}
    only_on: 1b-iii.exponent
    excludes: point-contact-scaling
    keep: 0
    hint: Does $b$ stay the same when the load rises?
    feedback: $F$ is proportional to $Pb$, and $b$ itself grows as $\sqrt{P}$, so $F$ is not linear in $P$.
    examiner: The majority expected a linear law, having missed that the contact widens with load.
  mean-for-peak:
    title: The mean pressure is given as the peak
    replace: {peak: P/(2*b)}
    keep: 1/4
    hint: Is the pressure uniform across the contact?
    feedback: $P/(2b)$ is the average pressure. The peak of an elliptical distribution is $4/\pi$ times its average.
  point-contact-scaling:
    title: The law for a sphere is used
    replace: {half_width: "at(half_width, P, 1 N/m)*(P/(1 N/m))^(1/3)"}
    only_on: 1b-iii.exponent
    keep: 1/2
    hint: Is this a point contact or a line contact?
    feedback: A sphere's contact grows as $P^{1/3}$. This is a line contact, whose width grows as $P^{1/2}$.
  slope-inverted:
    title: The slope is upside down
    replace: {slope: 1/slope}
    keep: 0
    hint: Which quantity is on the vertical axis?
    feedback: The slope is the rise in $\log F$ divided by the run in $\log P$. You divided the run by the rise.
samples:
  - {answers: {1b-ii.pressure: 4P/(pi b) sqrt(1 - x^2/b^2)}, verdict: correct}
  - {answers: {1b-ii: P b/R}, verdict: mistake, mistakes: resultant-at-edge, marks: 0.5}
  - {answers: {1b-ii.pressure: 3 p_0 (1 - x/b), 1b-ii.integral: p_0 b^2/(2R)}, verdict: follow_through}
  - {answers: {1b-ii: 4 P R/(3 pi b)}, verdict: wrong}
