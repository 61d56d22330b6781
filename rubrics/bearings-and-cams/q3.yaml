format: 1
source: Assessor's comments on the published solution
paraphrased: true
total: 20
marks:
  3a.velocity: 1
  3a.lift: 2
  3a.duration: 1
  3a.omega: 2
  3a.a0: 2
  3b.force: 1
  3b.radius: 1
  3b: 3
  3c.equation: 2
  3c.alpha: 1
  3c.t0: 1
  3c.accel: 1
  3c.pressure: 1
  3c.reduction: 1
examiner:
  - Nobody solved part (c) completely, and credit went to a sound method.
items:
  3a.velocity: {hint: "Integrate the acceleration. What is the velocity at the start?"}
  3a.lift: {hint: "Integrate your velocity, starting from zero lift."}
  3a.duration: {hint: What share of one turn of the cam does the rise take?}
  3a.omega:
    hint: Sketch the acceleration and the velocity. When is the follower next at rest?
    method: {rise_phase: 1}
    examiner: Hardly anyone sketched the lift, velocity and acceleration, although no sketch was asked for.
  3a.a0: {hint: What must the lift be at the end of the rise?}
  3b.force: {hint: Only the cam accelerates the follower.}
  3b.radius: {hint: Do the two surfaces curve away from each other or the same way?}
  3b:
    hint: The formula needs the force per unit length of the contact line.
    method: {line_load: 1}
    examiner: The Hertz calculation was mostly sound.
  3c.equation:
    hint: Write the lift of the longer rise, a time $t_0$ after it begins, as a share of the full lift.
    method: {start_phase: 0.5, start_share: 0.5}
    note: The small-angle form $\pi^2\alpha^3/6 = 2y_0/Y$ earns the marks too, and so do the results that follow from it.
  3c.alpha: {hint: "Use the series for the sine, or iterate."}
  3c.t0: {hint: Rearrange the definition of $\alpha$.}
  3c.accel: {hint: "For a fixed lift, how does the peak acceleration depend on the duration?"}
  3c.pressure: {hint: How does the peak pressure depend on the force?}
  3c.reduction: {hint: Compare the change in pressure with the old pressure.}
mistakes:
  camshaft-speed-as-omega:
    title: The speed of the camshaft is taken as ω
    replace:
      - {frequency: N_rpm}
      # The rise is taken to last one whole cycle at that speed.
      - {frequency: N_rpm, amplitude: Y*frequency^2/(2*pi)}
    # The sine term is kept in the lift at the end of the rise. This is too near the right value to name on later items.
    instead: {3a.a0: Y*N_rpm^2/(rise_angle - sin(rise_angle))}
    keep: 1/4
    excludes: half-cycle-rise
    hint: Does one cycle of the acceleration take a whole turn of the cam?
    feedback: >-
      Here $\omega$ belongs to the acceleration law, not to the shaft. One whole cycle fits into {{ rise_angle }} of cam
      rotation, so $\omega$ is {{ 2*pi/rise_angle }} times the speed of the shaft.
    examiner: Many took ω for the speed of the shaft, perhaps because hardly anyone sketched the lift, velocity and acceleration.
  half-cycle-rise:
    title: Only half a cycle is fitted into the rise
    replace: {rise_phase: pi}
    keep: 1/2
    hint: How fast is the follower moving when $\omega t = \pi$?
    feedback: After half a cycle the follower is at its fastest. It needs the negative half of the sine to stop, so $\omega t_\mathrm{end} = 2\pi$.
  velocity-constant-lost:
    title: The constant in the velocity is left out
    replace: {velocity: -a_0*cos(omega*t)/omega}
    keep: 1/4
    hint: What does your velocity come to at $t = 0$?
    feedback: The follower starts from rest, so the velocity needs the constant $a_0/\omega$. Without it there is no net rise.
  curvatures-subtracted:
    title: The curvatures are subtracted
    replace: {curvature: 1/R_1 - 1/R_2}
    keep: 1/2
    hint: Is either surface concave?
    feedback: Curvatures subtract when one surface sits inside the other. Here both are convex, so $1/R = 1/R_1 + 1/R_2$.
  one-end-extended:
    title: The rise is extended at one end only
    replace: {new_duration: duration + extension}
    keep: 1/2
    hint: When does the longer rise begin, and when does it end?
    feedback: The rise begins $t_0$ earlier and also ends $t_0$ later, so it lasts $t_\mathrm{end} + 2t_0$.
  pressure-linear-in-force:
    title: The pressure is scaled in proportion to the force
    replace: {pressure_ratio: acceleration_ratio}
    keep: 1/4
    hint: Look at where the force stands in the formula for $p_0$.
    feedback: The contact widens under load, so the peak pressure varies as the square root of the force.
samples:
  - {answers: {3c.equation: pi^2 alpha^3/6 = 0.02, 3c.alpha: 0.23}, verdict: correct}
  - {answers: {3a.omega: 628 rad/s}, verdict: mistake, mistakes: camshaft-speed-as-omega, marks: 0.5}
  - {answers: {3b.force: 30 kN, 3b: 5.24 GPa}, verdict: follow_through}
  - {answers: {3c.alpha: 0.27}, verdict: wrong}
