format: 1
title: Falling pivoted bar
text: |
  A thin uniform bar of mass $m$ and length $L$ turns in a vertical plane about a frictionless pivot O at one end. It
  starts upright, balanced above O, and topples from rest. Its angle from the upward vertical is $\theta$, and rotation
  is positive in the sense of the fall.

  Every part is about the instant when the bar is **horizontal** ($\theta = 90^\circ$).
figure: q6.svg
figure_text: >-
  The bar is pivoted to the ground at O and leans to the right, at an angle θ from the vertical. Dashed outlines show
  its upright and horizontal positions. The distance x is measured along the bar from O. Gravity acts downwards.
provenance: >-
  The starting and final positions are inferred from the published working, and reproduce every published result.
parameters:
  m: {unit: kg, domain: positive, about: mass of the bar}
  L: {unit: m, domain: positive, aliases: l, about: length of the bar}
  g: {unit: m/s^2, domain: positive, about: gravitational acceleration}
  x: {unit: m, domain: 0 < x < L, about: distance along the bar from O}
  theta: {unit: rad, domain: 0 < theta < pi/2, about: angle of the bar from the upward vertical}
  u: {unit: m, domain: positive, hidden: true}
solver:
  I_O: {formula: "integrate(m/L*x^2, x, 0, L)", about: The mass per unit length is $m/L$.}
  weight_moment: {formula: m*g*L/2*sin(theta), about: The moment of the weight about O.}
  alpha_at_theta: weight_moment/I_O
  alpha: {formula: "at(alpha_at_theta, theta, 90 deg)", about: The bar is horizontal.}
  drop: {formula: L/2*(1 - cos(theta)), about: How far the mass centre has fallen.}
  energy_released: m*g*drop
  omega_at_theta:
    formula: sqrt(2*energy_released/I_O)
    about: All of it becomes the kinetic energy $I_O\omega^2/2$.
  omega: {formula: "at(omega_at_theta, theta, 90 deg)", about: The bar is horizontal.}
  a_down: {formula: alpha*L/2, about: The downward acceleration of the mass centre.}
  vertical_force: {formula: m*g - m*a_down, about: The weight less the pivot's push gives that acceleration.}
  a_inward: {formula: omega^2*L/2, about: The acceleration of the mass centre towards O.}
  horizontal_force: {formula: m*a_inward, about: Only the pivot can supply it.}
  inertia_load: {formula: m/L*alpha*u, about: "The upward inertia force per unit length, at a distance $u$ from O."}
  net_load: {formula: m/L*g - inertia_load, about: The net downward load per unit length.}
  shear: {formula: "integrate(net_load, u, x, L)", about: The total load beyond a cut at $x$.}
  peak_position:
    formula: solve(at(net_load, u, (x + L)/2) = 0, x)
    about: >-
      The bending moment is largest where the shear force is zero. The load is linear, so it then vanishes midway
      between the cut and the tip.
  outer_length: {formula: L - peak_position, about: The length of bar beyond that point.}
  outer_mass: m*outer_length/L
  peak_moment:
    formula: outer_mass*outer_length^2/12*alpha
    about: With no shear force at the cut, the bending moment alone turns this piece about its own mass centre.
items:
  6a.I_O:
    ask: Find the moment of inertia of the bar about O.
    label: I_O
    answer: I_O
    expect: m*L^2/3
    tolerance: 1%
  6a.alpha:
    ask: Find the angular acceleration of the bar when it is horizontal.
    label: alpha
    answer: alpha
    expect: 3*g/(2*L)
    tolerance: 1%
    words: {clockwise: 1, anticlockwise: -1}
  6b:
    ask: Find the angular velocity of the bar when it is horizontal.
    label: omega
    answer: omega
    expect: sqrt(3*g/L)
    tolerance: 1%
    words: {clockwise: 1, anticlockwise: -1}
  6c.V:
    ask: Find the vertical force of the pivot on the bar at that instant, upwards positive.
    label: V
    answer: vertical_force
    expect: m*g/4
    tolerance: 1%
    words: {up: 1, down: -1}
  6c.H:
    ask: Find the size of the horizontal force of the pivot on the bar at that instant.
    label: H
    answer: horizontal_force
    expect: 3*m*g/2
    tolerance: 1%
    either_sign: true
  6d.shear:
    ask: Find the shear force in the horizontal bar at a distance $x$ from O. Use either sign convention.
    label: S
    answer: shear
    expect: m*g*(L - x)*(L - 3*x)/(4*L^2)
    tolerance: 1%
    either_sign: true
  6d.x:
    ask: Find the distance from O to the point where the bending moment is largest.
    label: x
    answer: peak_position
    expect: L/3
    tolerance: 1%
  6d.M:
    ask: Find the size of that largest bending moment.
    label: M
    answer: peak_moment
    expect: m*g*L/27
    tolerance: 1%
    either_sign: true
    # The moment of the load beyond the cut, which does not assume that the shear force there is zero.
    follow: outer_mass*outer_length*(alpha*(2*L + peak_position)/6 - g/2)
