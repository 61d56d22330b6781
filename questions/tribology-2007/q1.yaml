format: 1
title: Parallel pad with a pocket
text: |
  A flat runner slides in the $+x$ direction at speed $U$ under a fixed pad. For an incompressible oil of constant
  viscosity $\eta$, the flow per unit width through a film of local thickness $H$ is

  $$q = \frac{UH}{2} - \frac{H^3}{12\eta}\frac{dp}{dx}.$$

  In the direction of sliding the pad has an inlet land (length $a$, gap $h$), a pocket (length $b$, gap $h_p > h$)
  and an outlet land (length $c$, gap $h$). It is so wide (width $L$) that side leakage can be ignored.

  All pressures are **absolute**. Ambient pressure $p_a$ acts at both ends of the film and on the back of the pad.
  The pressure is $p_1$ where the pocket starts and $p_2$ where it ends.

  In (b)(iii) and (b)(iv) the speed is just high enough for $p_1$ to reach zero, with the pocket still full of oil.
figure: q1.svg
figure_text: >-
  A hatched pad stands above a flat runner that moves to the right at speed U. From left to right its underside has a
  land of length a at height h, a rectangular pocket of length b at height h_p, and a land of length c at height h.
  The pressure is p_a at both ends and on the back, p_1 at the pocket's left wall and p_2 at its right wall. A load W
  presses down on the pad.
provenance: >-
  The wording and the figure are inferred from the published solution. This arrangement reproduces all its results.
parameters:
  a: {unit: m, domain: positive, about: length of the inlet land}
  b: {unit: m, domain: positive, about: length of the pocket}
  c: {unit: m, domain: positive, about: length of the outlet land}
  h: {unit: m, domain: positive, about: gap on the lands}
  h_p: {unit: m, domain: h_p > h, about: gap in the pocket}
  U: {unit: m/s, domain: positive, aliases: u, about: runner speed}
  eta: {unit: Pa s, domain: positive, about: dynamic viscosity}
  p_a: {unit: Pa, domain: positive, about: ambient pressure}
  p_1: {unit: Pa, value: 0, about: pressure where the pocket starts}
  p_2: {unit: Pa, domain: positive, about: pressure where the pocket ends}
  q: {unit: m^2/s, domain: positive, about: "flow per unit width, positive along $+x$"}
  L: {unit: m, domain: positive, about: width of the pad}
  W: {unit: N, domain: real, about: external load}
solver:
  inlet_push: {formula: h^3*(p_a - p_1)/(12*eta*a), about: The pressure falls along the inlet land and drives oil forwards.}
  inlet_flow: U*h/2 + inlet_push
  pocket_push: {formula: -h_p^3*(p_2 - p_1)/(12*eta*b), about: It rises along the pocket and holds oil back.}
  pocket_flow: U*h_p/2 + pocket_push
  outlet_drop: {formula: p_2 - p_a, about: It falls to ambient along the outlet land.}
  outlet_push: h^3*outlet_drop/(12*eta*c)
  outlet_flow: U*h/2 + outlet_push
  peak: {formula: "solve(inlet_flow = outlet_flow, p_2)", about: The same flow crosses both lands.}
  condition: {formula: "inlet_flow = at(pocket_flow, p_2, peak)", about: It crosses the pocket too.}
  outlet_area: (peak + p_a)*c/2
  area: {formula: p_a*a/2 + peak*b/2 + outlet_area, about: The area under the pressure curve.}
  ambient: {formula: p_a*(a + b + c), about: The push on the back of the pad.}
  load: area - ambient
items:
  1a:
    ask: Explain what each of the two terms in $q$ represents, and describe its velocity profile.
    kind: prose
  1b-i:
    ask: Show that $dp/dx$ is constant along each section, and is the same on the two lands.
    kind: prose
  1b-ii:
    ask: Sketch $p(x)$, and explain how the pad can support a load.
    kind: sketch
  1b-iii.inlet:
    ask: Write $q$ on the inlet land.
    label: q
    answer: inlet_flow
    expect: U*h/2 + h^3*p_a/(12*eta*a)
  1b-iii.pocket:
    ask: Write $q$ in the pocket, in terms of $p_2$.
    label: q
    answer: pocket_flow
    expect: U*h_p/2 - h_p^3*p_2/(12*eta*b)
  1b-iii.outlet:
    ask: Write $q$ on the outlet land, in terms of $p_2$.
    label: q
    answer: outlet_flow
    expect: U*h/2 + h^3*(p_2 - p_a)/(12*eta*c)
  1b-iii.p2:
    ask: Find $p_2$ in terms of $p_a$ and the lengths.
    label: p_2
    answer: peak
    expect: p_a*(1 + c/a)
  1b-iii:
    ask: Obtain the equation that links $U$, $\eta$, $p_a$ and the geometry, free of $p_2$ and $q$.
    kind: equation
    answer: condition
    without_symbols: [p_2, q]
    expect: 6*eta*U*(h_p - h)/p_a = h^3/a + (1 + c/a)*h_p^3/b
  1b-iv:
    ask: >-
      Find the external load per unit width, $W/L$, in terms of $p_a$, $a$, $b$ and $c$.
      $W$ is positive when it presses the pad towards the runner.
    label: W/L
    answer: load
    expect: p_a*(c - a)*(a + b + c)/(2*a)
