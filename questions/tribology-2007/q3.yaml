format: 1
title: Short journal bearing under heavy load
text: |
  A journal of radius $R$ and diameter $D$ turns at $\omega$ in a plain bearing of axial length $L$ and radial
  clearance $c$, with oil of viscosity $\eta$. Under a steady load $W$ its eccentricity ratio is $\epsilon$, and the
  least film thickness is $h_{min} = c(1 - \epsilon)$.

  Short-bearing theory gives the load

  $$W = \frac{\pi\eta\omega R L^3 \epsilon}{4c^2(1 - \epsilon^2)^2}\sqrt{\left(\frac{16}{\pi^2} - 1\right)\epsilon^2 + 1}$$

  and the friction power

  $$P = \frac{\pi\eta\omega^2 L R^3 (2 + \epsilon)}{c(1 + \epsilon)\sqrt{1 - \epsilon^2}}.$$

  For heavy loads put $\epsilon = 1 - \delta$, with $\delta$ small.

  The numerical parts of (d) are about a bearing of diameter {{ diameter }}, length {{ L }} and radial clearance {{ c }}.
  The viscosity is {{ eta }}, the speed {{ omega }} and the load {{ W }}.
figure: q3.svg
figure_text: >-
  End view, with the clearance exaggerated: a journal of radius R turns at omega inside a bearing of radius R + c,
  under a downward load W. The centres are epsilon c apart, and the film is thinnest, h_min, on the line through them.
  A side view shows the journal's diameter D and the bearing's length L.
provenance: >-
  The wording and the figure are ours. The numerical work has no label in the published solution, and we have put it
  in (d). The original probably printed the result of (b) and asked for a proof.
parameters:
  eta: {unit: Pa s, domain: positive, value: 0.03, vary: {from: 0.02, to: 0.05, step: 0.005}, about: dynamic viscosity}
  omega: {unit: rad/s, domain: positive, value: 60, vary: {from: 40, to: 90, step: 5}, aliases: w, about: journal speed}
  diameter: {unit: mm, value: 40, vary: {from: 36, to: 50, step: 2}, hidden: true, about: journal diameter}
  R: {unit: mm, domain: positive, value: diameter/2, about: journal radius}
  L: {unit: mm, domain: positive, value: 20, vary: {from: 16, to: 24, step: 1}, aliases: l, about: axial length}
  c: {unit: µm, domain: positive, value: 20, vary: {from: 18, to: 28, step: 2}, about: radial clearance}
  W: {unit: kN, domain: positive, value: 7.2, vary: {from: 5, to: 12, step: 0.2}, about: load}
  delta: {unit: 1, domain: 0 < delta < 1, about: $1 - \epsilon$}
  h_min: {unit: m, domain: positive, about: least film thickness}
  P: {unit: W, domain: positive, about: friction power}
draw_if:
  - L <= diameter/2
  - eccentricity > 0.835
  - eccentricity < 0.92
shorthands:
  D: {means: 2*R, about: journal diameter}
  epsilon: {means: 1 - delta, about: eccentricity ratio}
solver:
  epsilon: {formula: 1 - delta, about: Under a heavy load the journal nearly touches the bearing.}
  small_factor: {formula: 2*delta, about: "To leading order, $1 - \\epsilon^2 = \\delta(2 - \\delta)$ is this."}
  load_factor:
    formula: at(pi*epsilon*sqrt((16/pi^2 - 1)*epsilon^2 + 1), epsilon, 1)
    about: Everywhere else $\epsilon$ may be taken as 1.
  heavy_load: load_factor*eta*omega*R*L^3/(4*c^2*small_factor^2)
  delta_at_load: {formula: "solve(W = heavy_load, delta)", about: The load fixes $\delta$.}
  least_film: c*delta_at_load
  power_scale: {formula: pi*eta*omega^2*L*R^3/c, about: The part of $P$ that is free of $\epsilon$.}
  petrov_power:
    formula: power_scale*at((2 + epsilon)/((1 + epsilon)*sqrt(1 - epsilon^2)), epsilon, 0)
    about: Under a light load the journal is central.
  leading_power:
    formula: power_scale*at((2 + epsilon)/(1 + epsilon), epsilon, 1)/sqrt(small_factor)
    about: Under a heavy load only the square root is sensitive to $\delta$.
  film_ratio: {formula: least_film/c, about: This is $\delta$ in terms of the load.}
  heavy_power: at(leading_power, delta, film_ratio)
  petrov_value: {formula: given(petrov_power), unit: W}
  heavy_value: {formula: given(heavy_power), unit: W}
  power_ratio: petrov_value/heavy_value
  sommerfeld: given(eta*omega*L*diameter/W*(R/c)^2)
  film_value: {formula: given(least_film), unit: µm}
  eccentricity: 1 - film_value/given(c)
items:
  3a:
    ask: Explain how the "long" and "short" bearing approximations differ, and when each applies.
    kind: prose
  3b.load:
    ask: For heavy loads, find $W$ to leading order in $\delta$.
    label: W
    answer: heavy_load
    expect: eta*omega*R*L^3/(4*c^2*delta^2)
  3b:
    ask: Hence find $h_{min}$ in terms of $\eta$, $\omega$, $R$, $L$ and $W$.
    label: h_min
    answer: least_film
    expect: sqrt(eta*omega*R*L^3/W)/2
  3c:
    ask: Find the light-load (Petrov) limit of the friction power $P$.
    label: P
    answer: petrov_power
    expect: 2*pi*eta*omega^2*L*R^3/c
  3d.leading:
    ask: For heavy loads, find $P$ to leading order in $\delta$.
    label: P
    answer: leading_power
    expect: 3*pi*eta*omega^2*L*R^3/(2*c*sqrt(2*delta))
  3d:
    ask: Eliminate $\delta$ to give the heavy-load $P$ in terms of $\eta$, $\omega$, $L$, $R$, $W$ and $c$.
    label: P
    answer: heavy_power
    without_symbols: delta
    expect: 3*pi/2*eta^(3/4)*omega^(7/4)*L^(1/4)*R^(11/4)*W^(1/4)/sqrt(c)
  3d.petrov:
    ask: Find the Petrov power of the given bearing.
    kind: quantity
    answer: petrov_value
    unit: W
    tolerance: 2%
    expect: 5.429 W
  3d.heavy:
    ask: Find its power from your heavy-load formula.
    kind: quantity
    answer: heavy_value
    unit: W
    tolerance: 2%
    expect: 7.240 W
  3d.ratio:
    ask: Find the ratio of the Petrov power to the heavy-load power.
    kind: number
    answer: power_ratio
    tolerance: 2%
    expect: 0.7498
  3d.sommerfeld:
    ask: Find the Sommerfeld number $S = \frac{\eta\omega L D}{W}\left(\frac{R}{c}\right)^2$, with $\omega$ in rad/s.
    kind: number
    label: S
    answer: sommerfeld
    tolerance: 2%
    expect: 0.2000
  3d.hmin:
    ask: Find the value of $h_{min}$ from the approximation in (b).
    kind: quantity
    label: h_min
    answer: film_value
    unit: µm
    tolerance: 2%
    expect: 3.162 µm
  3d.ecc:
    ask: Find $\epsilon$ from the same approximation.
    kind: number
    label: epsilon
    answer: eccentricity
    tolerance: 1%
    expect: 0.8419
  3d.comment:
    ask: Explain why the two powers differ.
    kind: prose
