format: 1
title: Rolling resistance from a one-sided Hertz contact
text: |
  A long, stiff cylinder of radius $R$ is pressed onto a flat, compliant track by a load $P$ per unit length. The
  coordinate $x$ starts below the axle and points in the direction of travel. At rest the contact is Hertzian: the
  pressure is $p_0\sqrt{1 - x^2/b^2}$ for $-b < x < b$, with

  $$b = 2\sqrt{\frac{PR}{\pi E^*}}, \qquad p_0 = \sqrt{\frac{PE^*}{\pi R}}.$$

  From **(b)(ii)** on, a horizontal force $F$ per unit length, applied at the axle, keeps the cylinder rolling steadily.
  Suppose that the track stops touching the cylinder behind the axle, so that pressure acts only on $0 < x < b$. The
  half-width $b$ and the elliptical shape are as before, but the pressure is rescaled to carry the whole of $P$. It acts
  along radii of the cylinder, there is no friction, and $b \ll R$. Give $F$ as a positive magnitude. The symbol $p_0$
  always means the peak pressure at rest.

  For **(b)(iii)**, measurements plotted as $\log_{10} F$ (vertical) against $\log_{10} P$ (horizontal) lie near the
  straight line through ({{ log_P_1 }}, {{ log_F_1 }}) and ({{ log_P_2 }}, {{ log_F_2 }}).
figure: q1.svg
figure_text: >-
  (a) A cylinder of radius R, sunk slightly into a track, travels to the right. At its centre P acts downwards and F
  to the right. The pressure is a quarter-ellipse, highest at x = 0 and zero at x = b. The radius to a contact point
  makes an angle beta with the vertical, where sin beta = x/R. (b) Points on axes of log F against log P lie about the
  straight line through (0.95, -1.0) and (2.2, 0.9).
provenance: >-
  The wording and both figures are inferred; the geometry reproduces what survives of the published working. The two
  points on the line come from the published solution. The units of that plot are lost and do not matter, and the
  scatter drawn about the line is only an illustration.
parameters:
  P: {unit: N/m, domain: positive, aliases: "P'", about: vertical load per unit length}
  F: {unit: N/m, domain: positive, aliases: "F'", about: horizontal force per unit length}
  R: {unit: m, domain: positive, about: radius of the cylinder}
  b: {unit: m, domain: 0 < b < R, about: Hertz half-width}
  x: {unit: m, domain: 0 < x < b, about: distance ahead of the axle}
  p_0: {unit: Pa, domain: positive, about: peak pressure of the stationary contact}
  E_star: {unit: Pa, domain: positive, about: contact modulus}
  log_P_1: {unit: 1, value: 0.95, hidden: true, about: "first point on the line, horizontally"}
  log_F_1: {unit: 1, value: -1.0, hidden: true, about: "first point on the line, vertically"}
  log_P_2: {unit: 1, value: 2.2, hidden: true, about: "second point on the line, horizontally"}
  log_F_2: {unit: 1, value: 0.9, hidden: true, about: "second point on the line, vertically"}
solver:
  shape: {formula: sqrt(1 - x^2/b^2), about: The elliptical shape of the pressure.}
  shape_area: {formula: pi*b/2, about: "The area under it, from $-b$ to $b$, is half an ellipse."}
  peak: {formula: "solve(P = p_0*shape_area, p_0)", about: At rest the pressure carries the load.}
  rescaling: {formula: 2, about: Half the contact must now carry the whole load.}
  pressure: rescaling*p_0*shape
  inclination: {formula: x/R, about: "The pressure acts along a radius, so this share of it is horizontal."}
  horizontal_push:
    formula: integrate(inclination*pressure, x, 0, b)
    about: $F$ balances the horizontal part of the pressure.
  resistance: at(horizontal_push, p_0, peak)
  half_width: {formula: 2*sqrt(P*R/(pi*E_star)), about: The contact widens with the load.}
  law: at(resistance, b, half_width)
  doubling:
    formula: at(law, P, 2*P, b, sqrt(2)*b)/law
    about: Doubling the load, with the wider contact that it brings, multiplies $F$ by $2^n$.
  exponent:
    formula: at(ln(doubling)/ln(2), P, 1 N/m, R, 1 m, b, 1 mm, E_star, 1 Pa)
    about: Any values of the symbols give the same power.
  slope: (log_F_2 - log_F_1)/(log_P_2 - log_P_1)
items:
  1a:
    ask: List the assumptions on which the Hertz contact results rest.
    kind: prose
  1b-i:
    ask: Write $p_0$ using $P$ and $b$ only.
    label: p_0
    answer: peak
    only_symbols: [P, b]
    expect: 2*P/(pi*b)
  1b-ii.pressure:
    ask: Find the pressure $p(x)$ under the rolling cylinder, in terms of $p_0$, $x$ and $b$.
    label: p(x)
    answer: pressure
    accept: at(pressure, p_0, peak)
    expect: 2*p_0*sqrt(1 - x^2/b^2)
  1b-ii.integral:
    ask: Find $F$ in terms of $p_0$, $b$ and $R$.
    label: F
    answer: horizontal_push
    expect: 2*p_0*b^2/(3*R)
  1b-ii:
    ask: Hence find $F$ in terms of $P$, $b$ and $R$ only.
    label: F
    answer: resistance
    only_symbols: [P, b, R]
    expect: 4*P*b/(3*pi*R)
  1b-iii.law:
    ask: Express $F$ in terms of $P$, $R$ and $E^*$.
    label: F
    answer: law
    without_symbols: b
    expect: 8*P^(3/2)/(3*pi^(3/2)*sqrt(R*E_star))
  1b-iii.exponent:
    ask: For fixed $R$ and $E^*$, find the power $n$ in $F \propto P^n$.
    kind: number
    label: n
    answer: exponent
    tolerance: 0.5%
    expect: 1.500
  1b-iii.slope:
    ask: Find the slope of the line through the measurements.
    kind: number
    answer: slope
    tolerance: 3%
    expect: 1.520
  1b-iii.comment:
    ask: Compare the measurements with the model.
    kind: prose
  1b-iv:
    ask: >-
      How should the description of the material be changed so that the loss of contact at the rear is predicted, not
      assumed?
    kind: prose
