format: 1
source: Examiner's report, Part IIA 2007, paper 3C3
paraphrased: true
published_mean: 14.1
total: 20
marks:
  1a: 4
  1b-i: 2
  1b-ii: 3
  1b-iii.inlet: 1
  1b-iii.pocket: 1
  1b-iii.outlet: 1
  1b-iii.p2: 2
  1b-iii: 2
  1b-iv: 4
examiner:
  - The standard was good overall.
  - The mechanism is offered as one reason why laser-textured faces support load.
items:
  1a:
    points:
      - The first term is Couette flow, dragged along by the runner.
      - Its velocity is linear across the gap.
      - The second term is Poiseuille flow, driven from high to low pressure.
      - Its velocity is parabolic.
    examiner: Some scripts derived the flow equation, which was more than the part required.
  1b-i:
    points:
      - Continuity makes $q$ the same at every $x$; with $U$, $\eta$ and the gap fixed, the flow equation then fixes $dp/dx$.
      - Both lands have the gap $h$, so their gradients match.
  1b-ii:
    points:
      - "Three straight lines: down from $p_a$ to $p_1 < p_a$, up through the pocket to $p_2 > p_a$, and down to $p_a$."
      - The lines over the two lands are parallel.
      - A load is supported if the area under $p(x)$ is larger than $p_a(a+b+c)$.
  1b-iii.inlet: {hint: What is the pressure at each end of the inlet land?}
  1b-iii.pocket: {hint: Does the pressure rise or fall along the pocket?}
  1b-iii.outlet: {hint: What is the pressure at each end of the outlet land?}
  1b-iii.p2: {hint: The same flow crosses both lands.}
  1b-iii: {hint: "Equate the flows on the inlet land and in the pocket, then put in your $p_2$."}
  1b-iv:
    hint: Balance the vertical forces on the pad.
    note: The load is positive only if $c > a$. A symmetric pad, with $c = a$, supports nothing.
    method: {area: 2, ambient: 1}
mistakes:
  missing-ambient-term:
    title: The ambient force is left out
    replace: {ambient: 0}
    keep: 1/2
    hint: What pushes on the back of the pad?
    feedback: >-
      You gave the area under the absolute pressure curve. Ambient pressure also pushes on the back of the pad,
      so the term $-p_a(a+b+c)$ is missing. In factorised form that leaves $(c + a)$ where $(c - a)$ should be.
    examiner: Leaving out the ambient force was widespread.
  outlet-rectangle-dropped:
    title: Only the triangle is counted over the outlet land
    replace: {outlet_area: (peak - p_a)*c/2}
    keep: 1/2
    hint: What shape is the area under the pressure curve over the outlet land?
    feedback: The pressure there falls to $p_a$, not to zero, so a rectangle $p_a c$ lies under the triangle.
  pressure-flow-sign:
    title: The pressure term has the wrong sign
    replace: {inlet_push: -inlet_push, pocket_push: -pocket_push, outlet_push: -outlet_push}
    keep: 1/2
    hint: Which way does a pressure difference push the oil?
    feedback: Oil is driven from high pressure to low, so a falling pressure adds to $q$ and a rising one takes from it.
  outlet-drop-to-zero:
    title: The outlet pressure is taken as zero
    replace: {outlet_drop: p_2}
    keep: 1/2
    hint: Is $p_2$ an absolute or a gauge pressure?
    feedback: The pressures are absolute, so the drop along the outlet land is $p_2 - p_a$, not $p_2$.
  lands-swapped:
    title: The two lands are swapped
    replace: {peak: "at(peak, a, c, c, a)"}
    keep: 1/2
    hint: The gradients are equal. Should a longer outlet land raise $p_2$ or lower it?
    feedback: Equal gradients give $p_a/a = (p_2 - p_a)/c$. In your result $a$ and $c$ have changed places.
  land-gap-in-pocket:
    title: The land's gap is used in the pocket
    replace: {pocket_push: "at(pocket_push, h_p, h)"}
    keep: 1/2
    hint: How thick is the film in the pocket?
    feedback: Both terms of the flow use the local gap, so the pressure term in the pocket has $h_p^3$, not $h^3$.
samples:
  - {answers: {1b-iv: p_a(a+c)(a+b+c)/(2a)}, verdict: mistake, mistakes: missing-ambient-term, marks: 2}
  - {answers: {1b-iii.p2: p_a(1 + b/a), 1b-iv: p_a/2 * ((b+c)(1 + b/a) - a - 2b - c)}, verdict: follow_through}
