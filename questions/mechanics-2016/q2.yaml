format: 1
title: Beam rocking on two supports
text: |
  A thin rigid beam of mass $m$ lies level on two knife edges A and B, $2a$ apart. Its mass centre G is midway between
  them, and its radius of gyration about G is $k$, with $k > a$.

  The beam is tilted about A until G has risen by a small height $h_1$, and is released from rest. It falls onto B,
  lifts off A, rocks up about B, falls back, and so on. It never slips or bounces on the support that it strikes, and
  all angles are small.

  Just before impact number $i$ its angular speed is $\omega_i$. The peak height of G before that impact is $h_i$.
  In (c), take $k = 2a$.
figure: q2.svg
figure_text: >-
  A long beam overhangs two triangular supports, A on the left and B on the right. It touches A and is tilted slightly
  clear of B. Its mass centre G is a distance a from each support, and a height h₁ above the dashed level position.
provenance: >-
  The layout is inferred from the published equations of motion, and reproduces every published result.
parameters:
  m: {unit: kg, domain: positive, about: mass of the beam}
  a: {unit: m, domain: positive, about: half the distance between the supports}
  k: {unit: m, domain: k > a, about: radius of gyration about G}
  h_1: {unit: m, domain: positive, about: starting height of G}
  g: {unit: m/s^2, domain: positive, about: gravitational acceleration}
  omega_i: {unit: rad/s, domain: positive, aliases: [w_i, omega, w], about: angular speed just before an impact}
  theta: {unit: rad, domain: 0 < theta < 0.01, about: "tilt of the beam, so small that $\\cos\\theta$ may be taken as 1"}
  t: {unit: s, domain: positive, hidden: true}
solver:
  I_support: {formula: m*(k^2 + a^2), about: "The moment of inertia about either support, by the parallel-axis theorem."}
  weight_moment: {formula: m*g*a, about: The moment of the weight about A.}
  alpha: {formula: weight_moment/I_support, about: It is constant while the angle is small.}
  start_tilt: {formula: h_1/a, about: The angle through which the beam falls.}
  fall_time: {formula: "solve(abs(alpha)*t^2/2 = start_tilt, t)", about: Constant angular acceleration from rest.}
  conserved:
    formula: '"iii"'
    about: The only impulse acts at B, so it has no moment about B.
  spin_momentum: {formula: m*k^2*omega_i, about: The angular momentum about G just before the impact.}
  moment_of_momentum:
    formula: -m*(a*omega_i)*a
    about: G is moving down at $a\omega_i$ on the side of B nearer A, so about B its momentum opposes the spin.
  H_before: spin_momentum + moment_of_momentum
  omega_after: {formula: H_before/I_support, about: Afterwards the beam turns about B with the same angular momentum.}
  speed_ratio: omega_after/omega_i
  height_ratio:
    formula: speed_ratio^2
    about: Energy is conserved between impacts, so each peak height is proportional to the square of the angular speed.
  first_fall: {formula: "at(fall_time, k, 2*a)", about: The time of the first fall when $k = 2a$.}
  height_factor:
    formula: at(height_ratio, k, 2 metre, a, 1 metre, m, 1 kg, omega_i, 1 rad/s)
    about: The ratio of heights depends only on $k/a$, so any values with $k = 2a$ give it.
    unit: "1"
  time_ratio:
    formula: sqrt(height_factor)
    about: The time of a fall is proportional to the square root of its height.
    unit: "1"
  later_falls:
    formula: first_fall*time_ratio/(1 - time_ratio)
    about: The times of all the later falls form an infinite geometric series.
  total_time:
    formula: first_fall + 2*later_falls
    about: Every fall but the first comes after a rise that takes just as long.
items:
  2a.alpha:
    ask: Find the size of the angular acceleration during the first fall.
    label: alpha
    answer: alpha
    expect: g*a/(k^2 + a^2)
    tolerance: 1%
    either_sign: true
  2a.T_1:
    ask: Find the time from release to the first impact.
    label: T_1
    answer: fall_time
    expect: sqrt(2*h_1*(k^2 + a^2)/(g*a^2))
    tolerance: 1%
  2b.principle:
    ask: What is unchanged by the impact at B?
    kind: choice
    options:
      i: {text: kinetic energy, aliases: [energy, KE]}
      ii: {text: angular momentum about A, aliases: [moment of momentum about A, about A, H_A]}
      iii: {text: angular momentum about B, aliases: [moment of momentum about B, about B, H_B]}
      iv: {text: angular momentum about G, aliases: [moment of momentum about G, about G, H_G]}
    answer: conserved
    expect: '"iii"'
  2b.H_before:
    ask: >-
      Find the beam's angular momentum about B just before it strikes B at angular speed $\omega_i$.
      Take the sense of its rotation as positive.
    label: H_B
    answer: H_before
    expect: m*(k^2 - a^2)*omega_i
    tolerance: 1%
  2b.omega_ratio:
    ask: Find the angular speed just after an impact, divided by that just before it.
    label: omega_after/omega_i
    answer: speed_ratio
    expect: (k^2 - a^2)/(k^2 + a^2)
    tolerance: 1%
  2b.h_ratio:
    ask: Find the ratio of successive peak heights, $h_{i+1}/h_i$, which is the same as $h_2/h_1$.
    label: h_2/h_1
    answer: height_ratio
    expect: ((k^2 - a^2)/(k^2 + a^2))^2
    tolerance: 1%
  2c.T_1:
    ask: For $k = 2a$, find the time of the first fall.
    label: T_1
    answer: first_fall
    expect: sqrt(10*h_1/g)
    tolerance: 1%
  2c.ratio:
    ask: For $k = 2a$, find the time of one fall divided by the time of the fall before it.
    kind: number
    answer: time_ratio
    expect: 0.6000
    tolerance: 1%
  2c.T_total:
    ask: For $k = 2a$, find the time from release until the rocking stops.
    label: T
    answer: total_time
    expect: 4*sqrt(10*h_1/g)
    tolerance: 1%
