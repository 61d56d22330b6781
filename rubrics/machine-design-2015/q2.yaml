format: 1
source: Assessor's report, Part IIA 2015, module 3C8
paraphrased: true
total: 20
marks:
  2a-i.omega: 1
  2a-i.torque: 1
  2a-i.power: 2
  2a-i.speed: 2
  2a-ii: 2
  2b-i.V0: 1
  2b-i.F0: 1
  2b-i.solo: 2
  2b-i.motor: 1
  2b-i.graph: 2
  2b-i.speed: 2
  2b-ii: 3
examiner: Part (a) caused little trouble.
items:
  2a-i.omega: {hint: Write the power as a function of the crank speed.}
  2a-i.torque: {hint: Read the torque off the rider's line where the power peaks.}
  2a-i.power: {hint: Use a torque and a speed that occur together.}
  2a-i.speed:
    hint: How much power does the drag absorb at a speed $V$?
    method: {drag_power: 1}
  2a-ii:
    hint: How fast must the wheel turn, and how fast the crank?
    method: {best_wheel_speed: 1}
  2b-i.V0: {hint: How fast does the bicycle go when the crank turns at $\omega_0$?}
  2b-i.F0: {hint: A lossless chain passes on power unchanged.}
  2b-i.solo: {hint: "At a steady speed, which two forces balance?"}
  2b-i.motor: {hint: What lies between this motor and the road?}
  2b-i.graph:
    hint: Put every curve in terms of force at the road and road speed.
    points:
      - >-
        The rider's line falls from {{ stall_force }} at rest to zero at {{ free_speed }}, and the motor's is level at
        {{ motor_force }}. Their sum, added at equal speed, starts at {{ stall_force + motor_force | N }}.
      - >-
        The drag is a parabola from the origin. It crosses the sum at the operating point,
        ({{ assisted_speed }}, {{ c*assisted_speed^2 | N }}).
    examiner: Part (b)(i) was harder, and those who drew the curves did better than those who relied on algebra.
  2b-i.speed:
    hint: Which curves cross at the top speed?
    examiner: Part (b)(i) was harder, and those who drew the curves did better than those who relied on algebra.
  2b-ii:
    hint: What would now lie between the motor and the road?
    points:
      - The crank turns more slowly than the wheel, so more torque is needed, which tends to raise the motor's cost.
      - The motor can now work through the selectable gears and be matched to the load, on hills for instance.
      - The drive train must be stronger, as it carries the torques of rider and motor together.
    note: General practical remarks alone earn at most 1 mark.
    examiner: >-
      Many practical points were raised, but few scripts saw the main one: how the gears let the motor suit the demand.
mistakes:
  stall-torque-times-free-speed:
    title: The greatest torque is multiplied by the greatest speed
    replace: {peak_power: T_0*omega_0}
    keep: 1/4
    hint: Can the rider give $T_0$ and $\omega_0$ at the same time?
    feedback: >-
      At $\omega_0$ the torque is zero, and at $T_0$ the speed is zero. The power peaks halfway, at $T_0\omega_0/4$.
  drag-force-as-power:
    title: The drag force is equated to the power
    replace: {drag_power: drag}
    keep: 1/4
    hint: Is $cV^2$ a force or a power?
    feedback: $cV^2$ is the drag force. The power that it absorbs is $cV^3$.
  gear-ratio-inverted:
    title: The gear ratio is upside down
    replace: {best_ratio: 1/best_ratio, G: 1/G}
    keep: 1/2
    hint: How does the question define $G$?
    feedback: $G$ is wheel speed over crank speed, so the wheel turns $G$ times as fast, with $1/G$ of the torque.
  motor-through-chain:
    title: The motor's torque is passed through the chain
    replace: {motor_force: T_m/(r*G)}
    keep: 1/2
    hint: Where is the motor?
    feedback: The motor drives the front wheel directly, so its force is $T_m/r$ and $G$ plays no part.
  speeds-added:
    title: The two top speeds are added
    replace: {assisted_speed: "solo_speed + solve(motor_force = drag, V)"}
    keep: 0
    hint: Which is the same for rider and motor, the force or the speed?
    feedback: Rider and motor share one road speed. Add their forces at that speed, and balance the sum against the drag.
samples:
  - {answers: {2b-i.solo: 25.2 km/h}, verdict: correct}
  - {answers: {2a-i.power: 600 W}, verdict: mistake, mistakes: stall-torque-times-free-speed, marks: 0.5}
  - {answers: {2a-i.power: 200 W, 2a-i.speed: 7.94 m/s}, verdict: follow_through}
  - {answers: {2b-i.solo: 7.21 m/s}, verdict: wrong}
