format: 1
source: Assessor's comments on the published solution
paraphrased: true
total: 20
marks:
  1a.speed: 1
  1a: 2
  1b-i.reason: 1
  1b-i: 2
  1b-ii.gradient: 1
  1b-ii: 3
  1c.centre: 1
  1c.y: 1
  1c.x: 3
  1c.peak: 1
  1d.strip: 1
  1d: 3
examiner:
  - Most candidates coped with parts (a) and (b)(i).
  - Parts (c) and (d) were rarely right.
items:
  1a.speed: {hint: How fast does each of the two surfaces move?}
  1a:
    hint: Which side of the equation holds the speed?
    points:
      - One surface is at rest, so the mean speed is $U/2$.
      - Substituting makes the right-hand side $(U/2)\,dh/dx$, and leaves the left unchanged.
  1b-i.reason:
    hint: Over what distance does the pressure fall to zero in each direction?
    points:
      - >-
        The pressure changes far more steeply across the narrow width than along $x$, so the term in $x$ is dropped. Neither
        $h$ nor $\eta$ depends on $y$, so they come outside the derivative.
  1b-i:
    hint: Keep the larger term on the left, and rearrange.
    method: {wedge_term: 1}
  1b-ii.gradient: {hint: "Integrate once, and use symmetry to find the constant."}
  1b-ii:
    hint: Integrate again. Where do you know the pressure?
    method: {edge: 1}
  1c.centre: {hint: Differentiate the given gap to find its slope.}
  1c.y: {hint: Think of the shape of the pressure across the width.}
  1c.x:
    hint: What is true of the pressure gradient at a peak?
    method: {centre_gradient: 2}
  1c.peak: {hint: Put your position into the pressure along the centre line.}
  1d.strip: {hint: Add up the pressure across the whole width.}
  1d:
    hint: The integral along $x$ is easier with $h$ as the variable. What are its limits?
    method: {load_per_gap: 1}
mistakes:
  definite-integration:
    title: The constant of integration is lost
    replace: {pressure: "integrate(gradient, y, 0, y)"}
    keep: 0.33
    not_on: [1c.x, 1c.peak]
    # Together these two give minus the right load, which reversed limits explain far more often.
    excludes: mean-speed-not-halved
    hint: What does your pressure come to at the edges of the film?
    feedback: >-
      Integrating from 0 to $y$ makes the pressure zero on the centre line. Keep a constant of integration, and choose it
      so that $p = 0$ at $y = \pm L$.
    examiner: Many integrated between limits where constants of integration were needed.
  peak-at-least-gap:
    title: The peak is put at the least gap
    replace: {peak_x: 0}
    hint: What is $dh/dx$ at the least gap, and what pressure does that give?
    feedback: At $x = 0$ the gap has no slope, so the pressure is zero. The peak lies upstream, where $dp/dx = 0$.
    examiner: Many did not connect the pressure peak with a vanishing gradient.
  mean-speed-not-halved:
    title: The sliding speed is taken as the mean speed
    replace: {mean_speed: U}
    keep: 1/2
    not_on: [1c.y, 1c.x]
    hint: Do both surfaces move?
    feedback: One surface is at rest, so $\bar{U} = U/2$. Using $U$ doubles every pressure and load.
  edges-at-half-width:
    title: The half-width is read as the whole width
    replace: {edge: L/2}
    keep: 0.67
    not_on: 1c.x
    hint: At what values of $y$ are the edges of the film?
    feedback: The film is $2L$ wide, so the pressure is zero at $y = \pm L$, not at $\pm L/2$.
  downstream-root:
    title: The root in the diverging part is chosen
    replace: {peak_x: -peak_x}
    keep: 0.67
    hint: On which side of the least gap is pressure generated?
    feedback: The gradient vanishes at two values of $x$. Only the negative one lies in the converging part, where there is pressure.
  power-rule-factor-lost:
    title: The factor 3 is lost in differentiating
    replace: {centre_gradient: "-3*U*eta*L^2/R*(1/gap^3 - x*slope/gap^4)"}
    keep: 0.33
    hint: What is the derivative of $h^{-3}$?
    feedback: The derivative of $h^{-3}$ is $-3h^{-4}\,dh/dx$. With the 3, the gradient vanishes where $h = 3x^2/R$.
samples:
  - {answers: {1b-ii: 3 U eta (y^2 - L^2) (dh/dx)/h^3}, verdict: correct}
  - {answers: {1b-ii: 3 U eta y^2 h_x/h^3}, verdict: mistake, mistakes: definite-integration, marks: 0.99}
  - {answers: {1d.strip: -3 U eta L^3 h_x/h^3, 1d: 3 U eta L^3/(2 h_0^2)}, verdict: follow_through}
  - {answers: {1d: 2 U eta L^2/h_0^2}, verdict: wrong}
