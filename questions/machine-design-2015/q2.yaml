format: 1
title: Power matching on a motor-assisted bicycle
text: |
  A cyclist's crank torque falls linearly from $T_0$ = {{ T_0 }} at rest to zero at a crank speed $\omega_0$ =
  {{ omega_0 }}. The chain drive is lossless, and its ratio $G$ is the speed of the rear wheel divided by that of the
  crank. Both wheels have radius $r$ = {{ r }}. On a level road the only resistance is a drag force $cV^2$ at road speed
  $V$, with $c$ = {{ c }}.

  In **(a)** the rider has no motor, and $G$ may be chosen freely.

  In **(b)** $G$ = {{ G }}, and a motor drives the front wheel directly with any torque up to $T_m$ = {{ T_m }} at all
  speeds. The rider's force at the road is $F_0(1 - V/V_0)$. Above $V_0$ a freewheel makes it zero.
figure: q2.svg
figure_text: >-
  A graph of crank torque against crank speed falls in a straight line from T_0 at rest to zero at omega_0. Below it a
  bicycle moves at speed V. Its crank drives the rear wheel, of radius r, through a chain of ratio G, and there is a
  motor in the front hub.
provenance: >-
  The wording and the figure are ours. The rider's straight line, the drag law and part (a)(ii) are inferred from the
  published solution. The motor's data and the graphs are lost, so **the constant-torque motor is our substitute**: the
  items that use it follow the published method but have no published values. The top speed with the motor off is our
  addition.
parameters:
  T_0: {unit: N m, value: 30, vary: {from: 26, to: 40, step: 2}, about: rider's torque at zero crank speed}
  omega_0: {unit: rad/s, value: 20, vary: {from: 17, to: 23, step: 1}, aliases: w_0, about: crank speed at zero torque}
  r: {unit: m, value: 0.33, vary: {from: 0.3, to: 0.35, step: 0.01}, about: wheel radius}
  c: {unit: N s^2/m^2, value: 0.4, vary: {from: 0.3, to: 0.5, step: 0.05}, about: drag constant}
  G: {unit: 1, value: 3, vary: {from: 2.8, to: 3.6, step: 0.2}, about: wheel speed over crank speed in (b)}
  T_m: {unit: N m, value: 12, vary: {from: 10, to: 16, step: 1}, about: greatest motor torque}
  V: {unit: m/s, domain: positive, about: road speed}
  omega: {unit: rad/s, domain: positive, aliases: w, about: crank speed}
draw_if:
  - motor_force > 1.15*stall_force
  - motor_force < 1.6*stall_force
  - assisted_speed < 0.62*free_speed
solver:
  crank_torque: T_0*(1 - omega/omega_0)
  best_crank_speed:
    formula: solve(diff(crank_torque*omega, omega) = 0, omega)
    unit: rad/s
    about: Power is torque times speed. Find where it is greatest.
  best_torque: {formula: T_0/2, unit: N m, about: That is halfway along the rider's line.}
  peak_power: {formula: best_torque*best_crank_speed, unit: W}
  drag: c*V^2
  drag_power: {formula: drag*V, about: Power is force times speed.}
  best_speed: {formula: "solve(drag_power = peak_power, V)", unit: m/s}
  best_wheel_speed: {formula: best_speed/r, unit: rad/s}
  best_ratio: best_wheel_speed/best_crank_speed
  free_speed: {formula: r*G*omega_0, unit: m/s, about: This is $V_0$.}
  stall_force: {formula: T_0/(r*G), unit: N, about: This is $F_0$. The chain divides the torque by $G$.}
  rider_force: max(stall_force*(1 - V/free_speed), 0 N)
  solo_speed: {formula: "solve(rider_force = drag, V)", unit: m/s, about: At top speed the drive just balances the drag.}
  motor_force: {formula: T_m/r, unit: N, about: The motor turns the wheel directly.}
  combined_force: {formula: rider_force + motor_force, about: "Both move at the same road speed, so their forces add."}
  assisted_speed: {formula: "solve(combined_force = drag, V)", unit: m/s}
items:
  2a-i.omega:
    ask: Find the crank speed at which the rider's power is greatest.
    kind: quantity
    answer: best_crank_speed
    unit: rad/s
    tolerance: 1%
    expect: 10.00 rad/s
  2a-i.torque:
    ask: Find the crank torque at which the rider's power is greatest.
    kind: quantity
    answer: best_torque
    unit: N m
    tolerance: 1%
    expect: 15.00 N m
  2a-i.power:
    ask: Find the rider's greatest power.
    kind: quantity
    answer: peak_power
    unit: W
    tolerance: 1%
    expect: 150.0 W
  2a-i.speed:
    ask: Find the highest steady road speed that is possible if $G$ may be chosen freely.
    kind: quantity
    answer: best_speed
    unit: m/s
    tolerance: 1%
    expect: 7.211 m/s
  2a-ii:
    ask: Which ratio $G$ gives that speed?
    kind: number
    label: G
    answer: best_ratio
    tolerance: 2%
    expect: 2.185
  2b-i.V0:
    ask: With $G$ = {{ G }}, find $V_0$.
    kind: quantity
    label: V_0
    answer: free_speed
    unit: m/s
    tolerance: 2%
    expect: 19.80 m/s
  2b-i.F0:
    ask: Find $F_0$.
    kind: quantity
    label: F_0
    answer: stall_force
    unit: N
    tolerance: 2%
    expect: 30.30 N
  2b-i.solo:
    ask: Find the top speed in this gear with the motor off.
    kind: quantity
    answer: solo_speed
    unit: m/s
    tolerance: 1.5%
    expect: 6.999 m/s
  2b-i.motor:
    ask: Find the greatest force that the motor gives at the road.
    kind: quantity
    answer: motor_force
    unit: N
    tolerance: 2%
    expect: 36.36 N
  2b-i.graph:
    ask: Draw the rider, motor, combined and drag curves on axes of force against road speed.
    kind: sketch
  2b-i.speed:
    ask: Find the top speed with both rider and motor working.
    kind: quantity
    answer: assisted_speed
    unit: m/s
    tolerance: 3%
    expect: 11.14 m/s
  2b-ii:
    ask: Discuss the consequences of moving the motor from the front wheel to the crank.
    kind: prose
