# yaml-language-server: $schema=../schemas/rubric.json
format: 1
total: 10
marks: {1a: 2, 1b: 2, 1c: 4, 1d: 2}

items:
  1a: {hint: Stress is force over area.}
  1c:
    hint: Find the strain first.
    method: {strain: 2}
  1d:
    points:
      - No, since an elastic extension depends on stiffness, not strength.
      - All steels have much the same Young's modulus.

# A mistake replaces a step. Its effect on every later item is worked out for you.
mistakes:
  diameter-as-radius:
    title: The diameter is used as the radius
    replace: {area: pi*d^2}
    keep: 1/2
    hint: Is $d$ the radius?
    feedback: The area is $\pi r^2$ with $r = d/2$, which is $\pi d^2/4$.
  strain-as-extension:
    title: The strain is given as the extension
    replace: {extension: strain*(1 m)}
    keep: 1/2
    hint: Would a longer rod stretch by the same amount?
    feedback: Strain is extension per unit length, so multiply it by $L$.

# Answers with the verdicts that they should get. `grader check` marks them.
samples:
  - {answers: {1b: 0.149 GPa}, verdict: correct}
  - {answers: {1a: F/(pi d^2)}, verdict: mistake, mistakes: diameter-as-radius, marks: 1}
  - {answers: {1b: 126 MPa, 1c: 1.5 mm}, verdict: follow_through}
