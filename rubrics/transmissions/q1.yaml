format: 1
source: Examiner's notes to the published solution
paraphrased: true
total: 20
marks:
  1a.force: 2
  1a.radius: 1
  1a.estar: 1
  1a.p0: 2
  1a.shape: 1
  1b.gear2: 1
  1b.normal: 3
  1b.phi: 1
  1c-i.v1: 1
  1c-i.v2: 1
  1c-i.slip: 1
  1c-i.speed: 1
  1c-ii: 2
  1d.trend: 1
  1d.reason: 1
examiner:
  - Results on part (a) were disappointing, and many left out its opening step.
  - Many could not begin (b) or (c), and (c) was largely out of reach without (b).
  - Small-angle and similar simplifications were given credit.
items:
  1a.force:
    hint: How far from the centre of gear 1 is the contact?
    method: {arm: 1}
    note: Along the true normal the force is $(T/R)\sqrt{1 - \sin^4\theta}$. That earns the marks too, as does the small-angle $T/R$.
  1a.radius: {hint: "Move away from the contact along one peg. Which of the two surfaces curves away?"}
  1a.estar: {hint: Both bodies deform.}
  1a.p0: {hint: "Put your force, radius and modulus into the formula given."}
  1a.shape:
    hint: What shape is the gap between two equal cylinders that cross at right angles?
    points:
      - >-
        Equal crossed cylinders behave as a sphere on a flat, so the patch is a circle. The pressure profile is half an
        ellipse, with $p_0$ at the centre and zero at the rim.
  1b.gear2: {hint: Write the height of the contact once from each gear.}
  1b.normal:
    hint: Which two directions must lie in the tangent plane?
    method: {peg_2: 1, across: 1}
    examiner: In hindsight, part (b) needed a stated target or a geometric hint.
  1b.phi: {hint: Take the scalar product of your normal with a unit vector along $z$.}
  1c-i.v1: {hint: 'Use $\mathbf{v} = \boldsymbol{\omega} \times \mathbf{r}$, measuring from the centre of gear 1.'}
  1c-i.v2: {hint: "Which way does gear 2 turn, and where is the contact as seen from its centre?"}
  1c-i.slip:
    hint: Sliding is the motion of one surface relative to the other.
    note: As a check, the two pegs have the same velocity along the normal.
  1c-i.speed: {hint: Find the length of your sliding velocity.}
  1c-ii:
    hint: Start from the angular velocity of one gear relative to the other.
    method: {relative_rotation: 1}
  1d.trend: {hint: "How do the contact force and the sliding speed each change with the angle?"}
  1d.reason:
    hint: Which quantities multiply to give the power lost to friction?
    points:
      - >-
        The loss is the friction force times the sliding speed, plus a spin term. The contact force eases only slowly, as
        $\cos\theta$, while sliding and spin grow from zero roughly as $\tan\theta$ and so dominate.
mistakes:
  radius-halved:
    title: The curvatures are added as for two spheres
    replace: {curvature: 1/r + 1/r}
    keep: 1/2
    keep_on: {1a.radius: 0}
    hint: Is a cylinder curved along its own axis?
    feedback: >-
      Two spheres give $r/2$, but a cylinder is straight along its axis. In each of the two directions only one peg is
      curved, so $R_e = r$.
    examiner: The equivalent radius should not be taken as half the radius of a peg.
  equal-angles-missed:
    title: The shared height of the contact is overlooked
    instead: {1b.gear2: '"fluctuating"'}
    hint: Compare the two right triangles in the figure.
    feedback: >-
      Both pegs reach the $z$ axis at one height, from the same distance $R$. So $\theta_2 = \theta$ at every instant, and
      gear 2 turns steadily at $\Omega$.
    examiner: Many did not see that both gears share one angle.
  normal-in-gear-plane:
    title: The normal is square to one peg only
    replace: {across: "(sin(theta), 0, -cos(theta))"}
    keep: 1/2
    keep_on: {1b.normal: 1/3}
    excludes: gear2-motion-ignored
    hint: Is your normal also square to the peg of gear 2?
    feedback: >-
      You kept the normal in the plane of gear 1. Both pegs lie along the tangent plane, so the normal follows the vector
      product of their directions and has a $y$ component.
    examiner: Many did not see that the normal is square to both pegs.
  lever-arm-cos:
    title: The moment arm is too short
    replace: {arm: R*cos(theta)}
    keep: 1/2
    hint: Is the contact nearer to the centre of gear 1 than $R$, or further from it?
    feedback: The peg is the hypotenuse of a triangle of base $R$, so the arm is $R/\cos\theta$, not $R\cos\theta$.
  estar-half-not-squared:
    title: The half in the contact modulus is not squared
    replace: {modulus_squared: 2*modulus_squared}
    keep: 1/2
    hint: Check the numerical factor when you square $E^*$.
    feedback: Squaring $E^*$ brings a factor $1/4$, so the 6 under the root becomes $3/2$, not 3. Your pressure is 26% too high.
  gear2-motion-ignored:
    title: The second peg is treated as stationary
    replace: {sliding: velocity_1, relative_rotation: rotation_1}
    keep_on: {1c-ii: 1/2}
    hint: Is the peg of gear 2 at rest?
    feedback: Sliding and spin are relative motions. Subtract the velocity, or the angular velocity, of gear 2 from that of gear 1.
samples:
  - {answers: {1a.force: T/R}, verdict: correct}
  - {answers: {1a.radius: r/2}, verdict: mistake, mistakes: radius-halved, marks: 0}
  - {answers: {1b.normal: "(sin(theta), 0, -cos(theta))", 1c-ii: Omega sin(theta)}, verdict: follow_through}
  - {answers: {1a.force: T cos(theta)/r}, verdict: wrong}
