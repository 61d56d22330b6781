format: 1
title: Cam with a sinusoidal acceleration law
text: |
  A cam turning at {{ N_rpm }} raises a follower of mass {{ m }} through $Y$ = {{ Y }} in {{ rise_angle }} of cam rotation.
  The follower starts from rest with lift $y = 0$ at $t = 0$. During the rise its acceleration is $a_0\sin\omega t$, and it
  is at rest again for the first time at full lift, when $t = t_\mathrm{end}$. Lift, velocity and acceleration are positive
  away from the cam.

  **(b)** At the instant of greatest acceleration the two steel surfaces in contact are both convex, with radii {{ R_1 }} and
  {{ R_2 }}, and touch along a line {{ B }} long. The contact force is along the follower's travel; neglect spring force,
  weight and friction. With a force $P'$ per unit length, a reduced radius $R$ and $E^*$ = {{ E_star }}, the peak pressure is

  $$p_0 = \sqrt{\frac{P' E^*}{\pi R}}.$$

  **(c)** Suppose now that the first and last {{ y_0 }} of the rise may fall outside the original {{ rise_angle }}. The rise
  keeps the same form of law and the same full lift, but begins a time $t_0$ earlier and ends $t_0$ later, so that the lift
  is $y_0$ = {{ y_0 }} at the original starting instant. The radii are unchanged. Let

  $$\alpha = \frac{t_0}{t_\mathrm{end}/2 + t_0}.$$

  You may use $\sin z \approx z - z^3/6$.
figure: q3.svg
figure_text: >-
  A cam lies under a roller follower that slides vertically, with the radii R1 and R2 marked at the contact. A graph of
  lift against time shows the original S-shaped rise from 0 to t end, and a dashed, gentler one that starts t0 earlier and
  ends t0 later. The dashed curve passes through y0 at time zero, and crosses the first at half of the full lift Y.
provenance: >-
  The figure, the wording, the follower's mass and the rule for the longer rise are inferred; together they reproduce every
  final published result. The source does not say which radius belongs to the cam, and it does not matter.
parameters:
  a_0: {unit: m/s^2, domain: positive, about: amplitude of the acceleration}
  omega: {unit: rad/s, domain: positive, aliases: w, about: angular frequency of the acceleration law}
  t_end: {unit: s, domain: 0 < t_end < 10/omega, about: duration of the original rise}
  t: {unit: s, domain: 0 < t < t_end, about: time from the start of the rise}
  t_0: {unit: s, domain: positive, about: extension of the rise at each end}
  alpha: {unit: 1, domain: 0 < alpha < 1, about: "$t_0$ as a share of half the longer rise"}
  N_rpm: {unit: rpm, value: 6000, vary: {from: 3000, to: 6500, step: 250}, about: speed of the cam}
  rise_angle: {unit: deg, value: 60, hidden: true, about: cam rotation during the original rise}
  Y: {unit: mm, value: 10, vary: {from: 8, to: 12, step: 0.5}, about: full lift}
  y_0: {unit: mm, value: 0.1, vary: {among: [0.05, 0.06, 0.08, 0.1]}, about: lift at the original starting instant}
  m: {unit: kg, value: 2, vary: {from: 0.8, to: 2.2, step: 0.2}, about: mass of the follower}
  R_1: {unit: mm, value: 5, vary: {from: 4, to: 8, step: 1}, about: radius of one surface}
  R_2: {unit: mm, value: 20, vary: {from: 16, to: 26, step: 2}, about: radius of the other surface}
  B: {unit: mm, value: 10, vary: {from: 8, to: 14, step: 1}, about: length of the line of contact}
  E_star: {unit: GPa, value: 115, about: contact modulus}
# Near R_2 = 3 R_1, subtracting the curvatures gives the same pressure as halving the force.
draw_if: R_2 > 3.4*R_1
solver:
  acceleration: a_0*sin(omega*t)
  velocity: {formula: "integrate(acceleration, t, 0, t)", about: The follower starts from rest.}
  lift: integrate(velocity, t, 0, t)
  duration: {formula: rise_angle/N_rpm, unit: ms, about: The time that the cam takes to turn through the rise.}
  rise_phase: {formula: 2*pi, about: The velocity first returns to zero after one whole cycle of the sine.}
  frequency: {formula: rise_phase/duration, unit: rad/s}
  amplitude:
    formula: solve(a_0*duration/frequency = Y, a_0)
    unit: m/s^2
    about: At the end of the rise the sine term of the lift is zero.
  force: {formula: m*amplitude, unit: kN}
  curvature: {formula: 1/R_1 + 1/R_2, unit: 1/m, about: "Both surfaces are convex, so their curvatures add."}
  radius: {formula: 1/curvature, unit: mm}
  line_load: {formula: force/B, unit: MN/m}
  peak_pressure: {formula: sqrt(line_load*E_star/(pi*radius)), unit: GPa}
  start_phase: {formula: pi*alpha, about: 'The longer rise is one cycle in $t_\mathrm{end} + 2t_0$. This is its phase after $t_0$.'}
  start_share: {formula: (start_phase - sin(start_phase))/(2*pi), about: The share of the full lift that is reached at that phase.}
  condition: start_share = y_0/Y
  alpha_root: solve(condition, alpha)
  extension: {formula: "solve(alpha_root = t_0/(duration/2 + t_0), t_0)", unit: ms}
  new_duration: {formula: duration + 2*extension, unit: ms, about: The rise is extended at both ends.}
  acceleration_ratio: {formula: (duration/new_duration)^2, about: "For a given lift, $a_0$ varies inversely with the square of the duration."}
  pressure_ratio: {formula: sqrt(acceleration_ratio), about: The pressure varies as the square root of the force.}
  reduction: {formula: 1 - pressure_ratio, unit: "%"}
items:
  3a.velocity:
    ask: Find the follower's velocity during the rise, in terms of $a_0$, $\omega$ and $t$.
    label: v
    answer: velocity
    expect: a_0*(1 - cos(omega*t))/omega
  3a.lift:
    ask: Find the lift in terms of $a_0$, $\omega$ and $t$.
    label: y
    answer: lift
    expect: a_0*t/omega - a_0*sin(omega*t)/omega^2
  3a.duration:
    ask: Find the duration $t_\mathrm{end}$ of the rise.
    kind: quantity
    label: t_end
    answer: duration
    unit: ms
    expect: 1.667 ms
  3a.omega:
    ask: Find $\omega$.
    kind: quantity
    label: omega
    answer: frequency
    unit: rad/s
    expect: 3770 rad/s
  3a.a0:
    ask: Find $a_0$.
    kind: quantity
    label: a_0
    answer: amplitude
    unit: m/s^2
    expect: 2.262e4 m/s^2
  3b.force:
    ask: Find the greatest contact force.
    kind: quantity
    label: P
    answer: force
    unit: kN
    expect: 45.24 kN
  3b.radius:
    ask: Find the reduced radius $R$.
    kind: quantity
    label: R
    answer: radius
    unit: mm
    expect: 4.000 mm
  3b:
    ask: Find the peak contact pressure.
    kind: quantity
    label: p_0
    answer: peak_pressure
    unit: GPa
    expect: 6.434 GPa
  3c.equation:
    ask: Find an equation whose only unknown is $\alpha$.
    kind: equation
    answer: condition
    accept: [pi^2*alpha^3/6 = 2*y_0/Y]
    expect: alpha - sin(pi*alpha)/pi = 0.02
  3c.alpha:
    ask: Solve your equation for $\alpha$.
    kind: number
    label: alpha
    answer: alpha_root
    tolerance: 2%
    expect: 0.2320
  3c.t0:
    ask: Find $t_0$.
    kind: quantity
    label: t_0
    answer: extension
    unit: ms
    tolerance: 2.5%
    expect: 0.2517 ms
  3c.accel:
    ask: Find the new peak acceleration divided by the old.
    kind: number
    answer: acceleration_ratio
    tolerance: 1.5%
    expect: 0.5898
  3c.pressure:
    ask: Find the new peak pressure divided by the old.
    kind: number
    answer: pressure_ratio
    expect: 0.7680
  3c.reduction:
    ask: Find the fall in peak pressure, in per cent.
    kind: number
    answer: reduction
    unit: "%"
    tolerance: 2.5%
    expect: 23.20%
