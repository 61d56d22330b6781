format: 1
source: Examiner's report, Part IIA 2007, paper 3C3
paraphrased: true
published_mean: 13.8
total: 20
marks:
  3a: 2
  3b.load: 2
  3b: 2
  3c: 2
  3d.leading: 2
  3d: 3
  3d.petrov: 1
  3d.heavy: 1
  3d.ratio: 1
  3d.sommerfeld: 1
  3d.hmin: 1
  3d.ecc: 1
  3d.comment: 1
items:
  3a:
    hint: Compare the pressure gradients along the axis and round the journal.
    points:
      - >-
        In a long bearing hardly any oil flows axially, as the axial pressure gradient is far below the circumferential
        one. This suits $L$ above about $4D$.
      - In a short bearing the axial gradient is much the larger. This suits $L/D$ up to about 0.5.
    note: The limit of 0.5 for a short bearing is our figure.
  3b.load:
    hint: Which factor becomes small as $\epsilon$ nears 1? Factorise it.
    method: {small_factor: 1}
  3b:
    hint: Write $h_{min}$ in terms of $\delta$, and find $\delta$ from the load.
    method: {delta_at_load: 1}
  3c: {hint: Where does the journal sit when there is almost no load?}
  3d.leading:
    hint: Keep $\delta$ only in the factor that becomes small.
    method: {small_factor: 1}
  3d:
    hint: Part (b) links $\delta$ to the load. Collect the powers of each symbol, then check the dimensions.
    method: {film_ratio: 1}
    examiner: A large share of scripts stalled in part (d), although a number finished it.
  3d.petrov: {hint: "Use your result from (c), in SI units."}
  3d.heavy:
    hint: Use your formula that is free of $\delta$, in SI units.
    note: The full formulas give a somewhat larger power. The item asks for the approximation.
  3d.ratio: {hint: Divide your two powers in the order asked.}
  3d.sommerfeld: {hint: The formula holds both the diameter and the radius.}
  3d.hmin: {hint: "Use your result from (b), in SI units."}
  3d.ecc: {hint: "Compare $h_{min}$ with the clearance."}
  3d.comment:
    hint: What does Petrov assume about the gap, and what does your $\epsilon$ say?
    points:
      - >-
        The journal runs far off centre, whereas Petrov assumes a uniform gap. Where the film is thin the shear rate,
        and so the shear stress, is much higher, and Petrov falls short.
mistakes:
  two-delta-as-delta:
    title: A factor of 2 is lost in the expansion
    replace: {small_factor: delta}
    keep: 1/2
    hint: Multiply out $1 - (1 - \delta)^2$.
    feedback: To leading order $1 - \epsilon^2 = (1 + \epsilon)(1 - \epsilon)$ is $2\delta$, not $\delta$.
  delta-not-eliminated:
    title: The power is left in terms of delta
    instead: {3d: leading_power}
    keep: 1/4
    hint: Which earlier result links $\delta$ to the load?
    feedback: Your formula still holds $\delta$. Put in $\delta = h_{min}/c$, with $h_{min}$ from part (b).
  clearance-exponent-sign:
    title: The power of the clearance has the wrong sign
    replace: {heavy_power: heavy_power*c}
    keep: 1/2
    hint: Check the dimensions. Should a wider clearance raise the friction or lower it?
    feedback: >-
      Eliminating $\delta$ brings in $c^{1/2}$, but the formula already has $1/c$ in front. Together they give
      $c^{-1/2}$, which the dimensions also need.
  journal-diameter-for-radius:
    title: The diameter is used as the radius
    replace: {R: 2*R}
    keep: 1/2
    hint: Does the question give the radius or the diameter?
    feedback: The diameter is {{ diameter }}, so $R$ is {{ R }}.
  omega-as-rev-per-s:
    title: The speed is read as revolutions per second
    replace: {omega: 2*pi*omega}
    keep: 1/2
    hint: In what unit is the speed given?
    feedback: The speed is already in rad/s, so it needs no factor of $2\pi$.
  ratio-inverted:
    title: The ratio is upside down
    replace: {power_ratio: 1/power_ratio}
    keep: 1/2
    hint: Which power goes on top?
    feedback: You divided the heavy-load power by the Petrov power. The question asks for the reverse.
samples:
  - {answers: {3d: 4.71 (eta^3 omega^7 L R^11 W/c^2)^(1/4)}, verdict: correct}
  - {answers: {3b: sqrt(eta omega R L^3/W)}, verdict: mistake, mistakes: two-delta-as-delta, marks: 1}
  - {answers: {3d.hmin: 5.4 µm, 3d.ecc: 0.73}, verdict: follow_through}
  - {answers: {3d.heavy: 6.7 W}, verdict: wrong}
