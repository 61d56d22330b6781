format: 1
title: Narrow hydrodynamic bearing
text: |
  A film of incompressible oil of constant viscosity $\eta$ separates a stationary surface from one that slides at speed
  $U$ in the $+x$ direction. The gap $h$ depends on $x$ only. The film spans $-L < y < L$, and its gauge pressure $p$ is
  zero along both side edges. For steady flow with a mean surface speed $\bar{U}$, Reynolds' equation is

  $$\frac{\partial}{\partial x}\left(\frac{h^3}{12\eta}\frac{\partial p}{\partial x}\right)
  + \frac{\partial}{\partial y}\left(\frac{h^3}{12\eta}\frac{\partial p}{\partial y}\right) = \bar{U}\frac{dh}{dx}.$$

  From (b) onwards, the bearing is very narrow compared with its length along $x$. You may type $dh/dx$ as `dh/dx` or `h_x`.

  In (c) and (d) the gap is $h = h_0 + x^2/(2R)$. Pressure is generated only in the converging part, $x \le 0$, and is zero
  for $x > 0$. Take the inlet to be at $x \to -\infty$.
figure: q1.svg
figure_text: >-
  A side view shows a fixed convex surface of radius R above a plane that moves to the right at speed U. The gap is least,
  h0, at x = 0, and oil fills it where x is negative. An end view shows the film from y = -L to L, with a pressure that
  arches from zero at one edge to zero at the other.
provenance: >-
  The figure and wording are inferred, including which surface moves, and reproduce every published result. Results that
  were to be shown are posed as things to find. The value of the highest pressure is our addition.
parameters:
  U: {unit: m/s, domain: positive, aliases: u, about: sliding speed}
  U_bar: {unit: m/s, domain: positive, aliases: [Ubar, u_bar], about: mean of the two surface speeds}
  eta: {unit: Pa s, domain: positive, about: dynamic viscosity}
  L: {unit: m, domain: positive, aliases: l, about: half-width of the bearing}
  h: {unit: m, domain: positive, about: local gap}
  h_x: {unit: 1, domain: real, aliases: [hx, dh/dx, ∂h/∂x, "h'"], about: "slope of the gap, $dh/dx$"}
  h_0: {unit: m, domain: positive, about: least gap}
  R: {unit: m, domain: positive, about: radius of the fixed surface}
  x: {unit: m, domain: negative, about: coordinate along the motion}
  y: {unit: m, domain: -L < y < L, about: coordinate across the width}
  p_yy: {unit: Pa/m^2, domain: real, hidden: true, about: '$\partial^2 p/\partial y^2$'}
solver:
  mean_speed: {formula: (U + 0)/2, about: One surface slides and the other is at rest.}
  wedge_term: {formula: mean_speed*h_x, about: The right-hand side of Reynolds' equation.}
  second_derivative:
    formula: solve(h^3/(12*eta)*p_yy = wedge_term, p_yy)
    about: In a narrow bearing the term in $x$ is negligible, and $h$ does not depend on $y$.
  gradient: {formula: second_derivative*y, about: "Integrate once. By symmetry the gradient is zero at $y = 0$."}
  edge: {formula: L, about: "The pressure is zero at this value of $y$, which fixes the second constant."}
  pressure: integrate(gradient, y, edge, y)
  gap: h_0 + x^2/(2*R)
  slope: diff(gap, x)
  centre_pressure: at(pressure, y, 0, h, gap, h_x, slope)
  peak_y: {formula: "solve(second_derivative*y = 0, y)", about: The pressure is highest where both of its gradients vanish.}
  centre_gradient: diff(centre_pressure, x)
  peak_x: {formula: "solve(centre_gradient = 0, x)", about: Take the root in the converging part.}
  peak_pressure: at(centre_pressure, x, peak_x)
  strip_load: integrate(pressure, y, -edge, edge)
  load_per_gap: {formula: strip_load/h_x, about: "Change the variable from $x$ to $h$, using $dx = dh/h_x$."}
  load: {formula: "integrate(load_per_gap, h, inf, h_0)", about: The gap closes from the inlet to $x = 0$.}
items:
  1a.speed:
    ask: Give $\bar{U}$ for this bearing.
    label: U_bar
    answer: mean_speed
    expect: U/2
  1a:
    ask: Hence write Reynolds' equation in terms of $U$, with your reasoning.
    kind: prose
  1b-i.reason:
    ask: Explain how the equation simplifies for a very narrow bearing.
    kind: prose
  1b-i:
    ask: Find $\partial^2 p/\partial y^2$ in terms of $U$, $\eta$, $h$ and $dh/dx$.
    label: d²p/dy²
    answer: second_derivative
    expect: 6*U*eta*h_x/h^3
  1b-ii.gradient:
    ask: Find $\partial p/\partial y$ in terms of $y$, $h$ and $dh/dx$.
    label: dp/dy
    answer: gradient
    expect: 6*U*eta*h_x*y/h^3
  1b-ii:
    ask: Find $p$ in terms of $y$, $h$ and $dh/dx$.
    label: p
    answer: pressure
    expect: 3*U*eta*(y^2 - L^2)*h_x/h^3
  1c.centre:
    ask: Find the pressure along $y = 0$, for $x \le 0$, in terms of $x$, $h_0$ and $R$.
    label: p
    answer: centre_pressure
    expect: -3*U*eta*L^2*x/(R*(h_0 + x^2/(2*R))^3)
  1c.y:
    ask: At what $y$ is the pressure highest?
    label: y
    answer: peak_y
    expect: 0
  1c.x:
    ask: At what $x$ is the pressure highest?
    label: x
    answer: peak_x
    expect: -sqrt(2*h_0*R/5)
  1c.peak:
    ask: Find the highest pressure.
    label: p_max
    answer: peak_pressure
    expect: 125/72*sqrt(2/5)*U*eta*L^2/(sqrt(R)*h_0^(5/2))
  1d.strip:
    ask: Find the load per unit length along $x$, in terms of $h$ and $dh/dx$.
    label: W'
    answer: strip_load
    expect: -4*U*eta*L^3*h_x/h^3
  1d:
    ask: Find the total load $W$.
    label: W
    answer: load
    expect: 2*U*eta*L^3/h_0^2
