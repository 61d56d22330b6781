format: 1
source: Examiner's notes to the published solution
paraphrased: true
total: 20
marks:
  3a-i.load: 2
  3a-i.power: 2
  3a-i.vmax: 2
  3a-i.ratio: 2
  3a-ii.force: 1
  3a-ii.net: 1
  3a-ii.time: 3
  3b-i.sketch: 2
  3b-i.ratio: 1
  3b-i.reason: 1
  3b-ii.crossover: 1
  3b-ii.time: 2
examiner:
  - Part (a)(i) went fairly well.
items:
  3a-i.load:
    hint: One resistance does not depend on speed, and the other does.
    method: {rolling: 0.5, drag: 0.5}
  3a-i.power:
    hint: Where on the torque curve is the product of torque and speed greatest?
    method: {best_motor_speed: 1}
  3a-i.vmax: {hint: "At the highest top speed, where does all the motor's power go?"}
  3a-i.ratio: {hint: How fast should the motor turn when the car is at its top speed?}
  3a-ii.force: {hint: Find the torque at the wheels first.}
  3a-ii.net: {hint: Which horizontal forces act on the car at that speed?}
  3a-ii.time:
    hint: The acceleration changes with speed. How long does each small gain in speed take?
    method: {surplus_1: 1, end_speed: 1}
    examiner: Any sound numerical scheme earned credit, but many lost marks by not stating the governing equations.
  3b-i.sketch:
    hint: How does a greater reduction rescale each axis of the torque curve?
    points:
      - >-
        The road load rises as a parabola from {{ rolling }}. The force in $G_1$ is level at about {{ tractive_1 }} until it
        meets the load at {{ top_speed }}. The gap above the load is shown as the accelerating force.
      - >-
        The force in $G_2$ is higher, and level to a lower corner speed. For $2G_1$ it is {{ 2*tractive_1 | N }} up to
        {{ top_speed/2 | m/s }}, and then falls straight to zero at {{ top_speed }}. The cross-over is marked.
    examiner: Those with no sketch of force against speed mostly found part (b)(ii) hard.
  3b-i.ratio:
    hint: At what road speed would you like the motor to reach its peak power in the new gear?
    note: Any value from 1.4 to 2.7 times $G_1$ is sensible, because the least time is a shallow minimum.
  3b-i.reason:
    hint: What does a greater reduction gain, and what does it lose?
    points:
      - >-
        A greater reduction adds force at low speed, but loses it at high speed and lowers the top speed in that gear. Peak
        power near half the top speed is a fair first guess; the optimum needs a numerical search.
  3b-ii.crossover: {hint: "On your sketch, where does the other ratio start to give more force?"}
  3b-ii.time:
    hint: Repeat the calculation of (a)(ii) with the greater of the two forces at each speed.
    method: {tractive_2: 1}
    note: Coarse steps understate the slow final stretch, so an estimate from 20% under to 10% over earns the marks.
mistakes:
  gross-force-accelerates:
    title: The whole tractive force accelerates the car
    replace: {surplus_1: tractive_1, surplus_2: best_tractive}
    keep: 1/3
    keep_on: {3a-ii.net: 0}
    tolerance: 3%
    excludes: road-load-accelerates
    hint: Does the road load vanish while the car accelerates?
    feedback: Part of the tractive force overcomes the road load. Subtract that load before you use Newton's second law.
    examiner: Many did not isolate the surplus of drive force over road load, above all those who drew no graph.
  road-load-accelerates:
    title: The road load is taken as the accelerating force
    replace: {surplus_1: road_load, surplus_2: road_load}
    keep: 1/3
    keep_on: {3a-ii.net: 0}
    tolerance: 3%
    hint: Which force pushes the car forwards, and which holds it back?
    feedback: The road load resists the motion. The force in Newton's second law is the tractive force less the road load.
    examiner: Many did not isolate the surplus of drive force over road load, above all those who drew no graph.
  corner-missed:
    title: Full torque is paired with the highest motor speed
    replace: {best_motor_speed: 2*omega_c}
    keep: 1/2
    keep_on: {3a-i.power: 0}
    not_on: [3b-i.ratio, 3b-ii.crossover, 3b-ii.time]
    tolerance: 3%
    hint: What torque does the motor give at {{ 2*omega_c | rpm }}?
    feedback: >-
      At {{ 2*omega_c | rpm }} the torque is zero, and so is the power. The power is greatest at the corner, {{ omega_c }}.
    examiner: Part (a)(i) hinges on seeing that the power peaks at the corner of the torque curve.
  rolling-omitted:
    title: Rolling resistance is left out
    replace: {rolling: 0}
    keep: 1/2
    not_on: [3b-i.ratio, 3b-ii.time]
    tolerance: 3%
    hint: What resists the car when it is barely moving?
    feedback: The road load is the air drag plus a rolling resistance $m g C_R$ = {{ rolling }}, which acts at every speed.
  second-gear-halved:
    title: The second ratio is halved instead of doubled
    replace: {G_2: G_1/2}
    not_on: 3b-ii.crossover
    tolerance: 3%
    hint: Does a smaller $G$ give more force at the wheels, or less?
    feedback: The tractive force is the torque times $G/R$. A smaller ratio gives less force, so it never shortens the time.
  droop-ignored:
    title: Full torque is kept beyond the corner
    replace: {tractive_2: T_0*G_2/R}
    keep: 1/2
    tolerance: 3%
    hint: In the new ratio, at what road speed does the motor reach {{ omega_c }}?
    feedback: In the new ratio the motor passes the corner well before the end of the run. From there on its torque falls.
samples:
  - {answers: {3a-i.vmax: 50 m/s}, verdict: correct}
  - {answers: {3a-ii.time: 50.4 s}, verdict: mistake, mistakes: gross-force-accelerates, marks: 1}
  - {answers: {3a-i.power: 45 kW, 3a-i.vmax: 44.6 m/s}, verdict: follow_through}
  - {answers: {3b-i.ratio: 5, 3b-ii.crossover: 44.1 m/s}, verdict: correct}
