format: 1
source: Examiners' report, Part IB 2016, Paper 1
paraphrased: true
total: 20
marks:
  4a.static: 1
  4a.dynamic: 1
  4a.condition: 2
  4b-i.theta_B: 1
  4b-i.theta_C: 2
  4b-ii.sum: 2
  4b-ii.moment: 2
  4b-ii.force: 2
  4b-ii.line: 1
  4b-ii.other: 1
  4b-iii.mass: 3
  4b-iii.angle_A: 1
  4b-iii.angle_C: 1
examiner:
  - The work was competent overall.
  - Very few answered (a) completely.
items:
  4a.static:
    hint: Think about the mass centre, or about the bearing forces taken together.
    points:
      - >-
        The mass centre lies on the axis. Or, equally, the rotating bearing forces add to zero as vectors, though each
        may be non-zero.
  4a.dynamic:
    hint: What can a statically balanced shaft still do to its bearings?
    points:
      - >-
        Neither bearing feels a rotating force. Or, equally, the unbalance forces have no moment about any point of the
        axis, which includes static balance.
  4a.condition: {hint: Draw the three unbalances head to tail.}
  4b-i.theta_B:
    hint: The three unbalances must add to zero as vectors.
    examiner:
      - >-
        The angles for static balance gave almost no trouble, though several used a drawing or the cosine rule before
        noticing that the exam's unbalances form a right-angled triangle.
  4b-i.theta_C:
    hint: What must C do to the resultant of A and B?
    method: {resultant: 1}
  4b-ii.sum:
    hint: Resolve each unbalance along 0° and 90°, and multiply it by its signed distance from X.
    method: {moment_A: 0.5, moment_C: 0.5}
    examiner: Most who finished took moments in two planes.
  4b-ii.moment: {hint: "How does the force from an unbalance depend on speed, and in what units?"}
  4b-ii.force: {hint: Take moments about X.}
  4b-ii.line: {hint: In which plane does the couple act?}
  4b-ii.other: {hint: What does static balance say about the total force on the bearings?}
  4b-iii.mass:
    hint: The two changes must cancel the couple without spoiling the static balance.
    note: >-
      Sharing the unbalance of B between A and C, in inverse proportion to its distances from them, leaves
      {{ correction }} at each end, in opposite directions.
    method: {correction: 2}
    examiner: A few shared B between A and C, which is quicker and leaves equal and opposite unbalances at the two ends.
  4b-iii.angle_A: {hint: Removing mass at one angle is like adding it at which other?}
  4b-iii.angle_C: {hint: The shaft must stay statically balanced.}
mistakes:
  strict-inequality:
    title: The limiting case is left out
    instead: {4a.condition: U_1 < most_cancelled}
    keep: 1/2
    hint: Could three unbalances that all lie on one line cancel?
    feedback: If $U_1 = U_2 + U_3$, the two smaller unbalances together just cancel the largest, so equality is allowed.
  resultant-not-reversed:
    title: C is set along the resultant of A and B
    instead: {4b-i.theta_C: theta_C - 180 deg}
    keep: 1/2
    hint: With your angles, do the three unbalances add to zero?
    feedback: You gave the direction of the resultant of A and B. To cancel it, C must point the opposite way, 180° further on.
  overhang-sign:
    title: The arm of A has the wrong sign
    replace: {moment_A: -moment_A}
    keep: 1/2
    hint: On which side of bearing X is rotor A?
    feedback: A overhangs X on the side away from Y, so its distance from X is {{ z_A }}. You took it as positive.
  rpm-as-rad-per-s:
    title: The speed in rpm is used as rad/s
    replace: {Omega: Omega*60/(2*pi)}
    keep: 1/2
    hint: In what unit must the speed be for $mr\Omega^2$ to give newtons?
    feedback: "Convert the speed before squaring it: {{ Omega }} is {{ 1*Omega | rad/s }}."
  spans-swapped:
    title: The two spans are swapped
    replace: {bearing_span: z_C - z_A, rotor_span: z_Y}
    keep: 1/2
    hint: Where do the two forces that make up this couple act?
    feedback: >-
      The bearing forces act at X and Y, {{ bearing_span }} apart. The corrections act at A and C, {{ rotor_span }} apart.
      You used one distance in place of the other.
  added-not-removed:
    title: The angles are those for adding mass
    replace: {angle_A: angle_A + 180 deg}
    keep: 1/2
    hint: Is mass being added or taken away?
    feedback: Adding mass at your angle would balance the shaft. Mass that is removed must come from the opposite side.
samples:
  - {answers: {4b-ii.line: 206.6°}, verdict: correct}
  - {answers: {4a.condition: U_1 < U_2 + U_3}, verdict: mistake, mistakes: strict-inequality, marks: 1}
  - {answers: {4b-ii.moment: 1645 N m}, verdict: mistake, mistakes: overhang-sign, marks: 1}
  - {answers: {4b-ii.moment: 1645 N m, 4b-iii.mass: 100 g}, verdict: follow_through}
