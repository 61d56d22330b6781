format: 1
title: Gearing an electric vehicle
text: |
  A car on a level road in still air is driven by an electric motor through a lossless reduction $G$, the motor's speed
  divided by the wheels' speed. The motor gives a torque $T_0$ = {{ T_0 }} from rest up to {{ omega_c }}. Its torque then
  falls linearly to zero at {{ 2*omega_c | rpm }}.

  | quantity | value |
  |---|---|
  | mass, $m$ | {{ m }} |
  | coefficient of rolling resistance, $C_R$ | {{ C_R }} |
  | frontal area, $A$ | {{ A }} |
  | drag coefficient, $C_D$ | {{ C_D }} |
  | wheel radius, $R$ | {{ R }} |
  | density of air, $\rho$ | {{ rho }} |
  | gravity, $g$ | {{ g }} |

  In (a) the car has one ratio, $G_1$. In (b) a second ratio $G_2$ is added, to shorten the time from rest to 80% of top
  speed. Ignore rotating inertia, wheel slip and the time taken to change gear.
figure: q3.svg
figure_text: >-
  A graph of motor torque against motor speed. The torque is level at T0 from rest to 4500 rpm, and then falls in a
  straight line to zero at 9000 rpm.
provenance: >-
  The original torque curve is lost. Its falling branch is inferred: it is the straight line that gives the published
  speed for changing gear.
parameters:
  m: {unit: kg, value: 1500, vary: {from: 1400, to: 1700, step: 50}, about: mass}
  g: {unit: m/s^2, value: 9.81, about: gravity}
  C_R: {unit: 1, value: 0.02, vary: {from: 0.018, to: 0.022, step: 0.001}, aliases: [C_r, C_rr], about: coefficient of rolling resistance}
  rho: {unit: kg/m^3, value: 1.2, about: density of air}
  A: {unit: m^2, value: 2.0, vary: {from: 1.8, to: 2.3, step: 0.1}, about: frontal area}
  C_D: {unit: 1, value: 0.3, vary: {from: 0.26, to: 0.34, step: 0.02}, aliases: C_d, about: drag coefficient}
  R: {unit: m, value: 0.35, vary: {from: 0.28, to: 0.38, step: 0.01}, about: wheel radius}
  T_0: {unit: N m, value: 125, vary: {from: 110, to: 150, step: 5}, about: motor torque at low speed}
  omega_c: {unit: rpm, value: 4500, about: motor speed at the corner of the torque curve}
  V_1: {unit: m/s, value: 25, hidden: true, about: speed at which the net force is asked for}
  V: {unit: m/s, domain: 0 < V < 60, aliases: v, about: road speed}
# These keep the listed mistakes apart from the right net force and from each other.
draw_if:
  - net_force > 1.12*at(road_load, V, V_1)
  - at(net_force, best_motor_speed, 2*omega_c) > 1.06*tractive_1
solver:
  rolling: {formula: m*g*C_R, unit: N}
  drag: rho*A*C_D*V^2/2
  road_load: rolling + drag
  best_motor_speed:
    formula: omega_c
    unit: rad/s
    about: Power rises with speed up to the corner. Beyond it the torque falls too fast for the power to rise further.
  peak_power: {formula: T_0*best_motor_speed, unit: kW}
  top_speed: {formula: "root(V*road_load = peak_power, V, 0, inf)", unit: m/s, about: The road load absorbs all of the peak power.}
  G_1: {formula: best_motor_speed*R/top_speed, about: The motor must give its peak power at top speed.}
  tractive_1: {formula: T_0*G_1/R, unit: N, about: "In this ratio the torque is $T_0$ all the way to top speed."}
  surplus_1: {formula: tractive_1 - road_load, about: Only the surplus over the road load accelerates the car.}
  net_force: {formula: "at(surplus_1, V, V_1)", unit: N}
  end_speed: {formula: 0.8*top_speed, unit: m/s}
  time_1:
    formula: integrate(m/surplus_1, V, 0, end_speed)
    unit: s
    about: Newton's second law gives $dt = m\,dV/F$. A few steps of speed give a good estimate.
  G_2: {formula: 2*G_1, about: A fair first guess puts peak power at half the top speed.}
  falling_torque: {formula: T_0*(2 - V*G_2/(R*omega_c)), about: The torque beyond the corner in the new ratio.}
  tractive_2: min(T_0, falling_torque)*G_2/R
  equal_force_speed: {formula: "solve(falling_torque*G_2 = T_0*G_1, V)", unit: m/s, about: Here the two ratios give the same force.}
  crossover: {formula: "if(G_2 > G_1, equal_force_speed)", unit: m/s, about: Change gear there.}
  best_tractive: {formula: "max(tractive_1, tractive_2)", about: Use whichever ratio gives more force.}
  surplus_2: best_tractive - road_load
  stage_1_end: {formula: "min(omega_c*R/G_2, end_speed)", unit: m/s, about: The run has three stages. The first ends as the torque starts to fall.}
  stage_2_end: {formula: "max(stage_1_end, min(equal_force_speed, end_speed))", unit: m/s, about: The second ends at the change of gear.}
  stage_1_time: {formula: "integrate(m/surplus_2, V, 0, stage_1_end)", unit: s}
  stage_2_time: {formula: "integrate(m/surplus_2, V, stage_1_end, stage_2_end)", unit: s}
  stage_3_time: {formula: "integrate(m/surplus_2, V, stage_2_end, end_speed)", unit: s}
  time_2: {formula: stage_1_time + stage_2_time + stage_3_time, unit: s}
items:
  3a-i.load:
    ask: Find the road load (rolling plus air resistance) in newtons, as a function of the speed $V$ in m/s.
    label: F
    answer: road_load
    unit: N
    tolerance: 1%
    expect: 294.3 + 0.36*V^2
  3a-i.power:
    ask: Find the motor's peak power.
    kind: quantity
    label: P
    answer: peak_power
    unit: kW
    expect: 58.90 kW
  3a-i.vmax:
    ask: Find the highest top speed that any ratio can give.
    kind: quantity
    label: V_max
    answer: top_speed
    unit: m/s
    tolerance: 1.5%
    expect: 49.73 m/s
  3a-i.ratio:
    ask: Find the ratio $G_1$ that achieves this top speed.
    kind: number
    label: G_1
    answer: G_1
    tolerance: 1.5%
    expect: 3.317
  3a-ii.force:
    ask: Find the tractive force in ratio $G_1$.
    kind: quantity
    label: F_1
    answer: tractive_1
    unit: N
    tolerance: 1.5%
    expect: 1184.5 N
  3a-ii.net:
    ask: Find the net accelerating force at {{ V_1 }} in ratio $G_1$.
    kind: quantity
    label: F_net
    answer: net_force
    unit: N
    tolerance: 2.5%
    expect: 665.2 N
  3a-ii.time:
    ask: Find the time from rest to 80% of top speed in ratio $G_1$. Any sound numerical scheme will do.
    kind: quantity
    label: t
    answer: time_1
    unit: s
    tolerance: 5%
    expect: 92.05 s
  3b-i.sketch:
    ask: Sketch the tractive force against road speed for both ratios, together with the road load.
    kind: sketch
  3b-i.ratio:
    ask: Propose a value of $G_2$ that shortens the time from rest to 80% of top speed.
    kind: number
    label: G_2
    answer: G_2
    own_choice: true
    # From 1.4 to 2.7 times G_1, rounded outwards to two decimal places.
    between: [floor(140*G_1)/100, ceil(270*G_1)/100]
    expect: 6.633
  3b-i.reason:
    ask: Justify your choice of $G_2$.
    kind: prose
  3b-ii.crossover:
    ask: For your $G_2$, find the best road speed at which to change gear.
    kind: quantity
    label: V
    answer: crossover
    unit: m/s
    tolerance: 3%
    expect: 37.30 m/s
  3b-ii.time:
    ask: For your $G_2$, estimate the new time from rest to 80% of top speed.
    kind: quantity
    label: t
    answer: time_2
    unit: s
    # From 20% under to 10% over, rounded outwards to 0.1 s. Coarse steps understate the time.
    between: [floor(0.8*time_2/(0.1 s))*(0.1 s), ceil(1.1*time_2/(0.1 s))*(0.1 s)]
    expect: 48.88 s
