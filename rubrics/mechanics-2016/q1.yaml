format: 1
source: Examiners' report, Part IB 2016, Paper 1
paraphrased: true
total: 20
marks:
  1a.diagram: 3
  1a.v_C: 1
  1a.omega_AC: 1
  1a.omega_CDE: 1
  1a.v_E: 1
  1a.v_slide: 2
  1a.omega_BE: 1
  1b.diagram: 3
  1b.a_D: 1
  1b.a_C: 2
  1b.a_E: 1
  1b.a_slide: 3
examiner:
  - Both parts went well on the whole.
items:
  1a.diagram:
    hint: Start from the point whose velocity you know. In which direction must each other pin move?
    points:
      - >-
        The fixed points a and b are at the pole. Both bd (at $30^\circ$) and ac (at $-30^\circ$) have length
        $2\omega a$ and cd is vertical, so a, c and d form an equilateral triangle.
      - The points c, d and e lie on a line in that order, with de = cd.
      - The line be is split into $3\omega a$ along BE and $\sqrt{3}\,\omega a$ across it.
    examiner: Some ignored the suggested scale and drew the diagram too small.
  1a.v_C: {hint: "C moves at right angles to AC, and CD cannot stretch."}
  1a.omega_AC: {hint: "How fast does C move round A, and which way?"}
  1a.omega_CDE: {hint: Use the velocity of D relative to C.}
  1a.v_E: {hint: The velocity image of a rigid link has the same shape as the link.}
  1a.v_slide: {hint: Which part of the velocity of E changes the length BE?}
  1a.omega_BE: {hint: Which part of the velocity of E turns BE?}
  1b.diagram:
    hint: For each link, list the terms along it and across it, and mark those that you already know.
    points:
      - In units of $\omega^2 a$, bd has length 2 and is directed from D to B.
      - >-
        The point c is reached from the pole by 2 directed from C to A plus $4\sqrt{3}$ across AC, and from d by 4
        directed from C to D plus $2\sqrt{3}$ across CD.
      - >-
        The point e is on cd produced, with de = cd. The line be is split along BE (the sliding and centripetal terms)
        and across it (the angular and Coriolis terms).
    examiner:
      - >-
        A few differentiated a position vector twice. Almost all of them failed, through a poor choice of basis, a wrong
        position vector or faulty calculus. Listing the four acceleration terms of each link in a table worked far better.
  1b.a_D: {hint: BD turns at a constant rate.}
  1b.a_C:
    hint: "Reach C in two ways, from A and from D. You know both centripetal terms from (a)."
    method: {centripetal_CD: 1}
  1b.a_E: {hint: The image of a rigid link works for accelerations too.}
  1b.a_slide:
    hint: Which of the four acceleration terms of E relative to B lie along BE?
    method: {centripetal_BE: 1}
mistakes:
  sense-reversed:
    title: The size is right but the direction is reversed
    instead:
      1a.v_C: -v_C
      1a.omega_AC: -omega_AC
      1a.omega_CDE: -omega_CDE
      1a.v_E: -v_E
      1a.v_slide: -v_slide
      1a.omega_BE: -omega_BE
      1b.a_D: -a_D
      1b.a_slide: -a_slide
    keep: 1/2
    hint: BD turns clockwise. Which senses does the question count as positive?
    feedback: >-
      Your answer points the opposite way. Anticlockwise rotation and lengthening are positive, so a clockwise rate needs
      a minus sign or the word "clockwise". In a diagram, the motion of a point is read from the pole to its image.
    examiner: In (a), directions were often wrong.
  magnitude-only:
    title: A vector is given by its size alone
    fault: direction-missing
    keep: 1/2
    hint: Which way does it point?
    feedback: A velocity or an acceleration has a direction as well as a size. Give both components, as $(x, y)$.
    examiner: In (a), directions were often left out.
  image-wrong-order:
    title: The image of CDE is out of order
    replace: {v_E: 2*v_C - v_D, a_E: 2*a_C - a_D}
    keep: 1/4
    shares_value_with: sense-reversed
    hint: In what order do C, D and E lie along the link?
    feedback: >-
      Your answer fits an image laid out as d, c, e. An image keeps the order of the link itself, so d lies midway
      between c and e.
    examiner: The image of CDE was sometimes drawn with its points out of sequence.
  unresolved-velocity:
    title: The velocity of E is not resolved
    replace: {v_slide: norm(v_E), omega_BE: -norm(v_E)/BE}
    keep: 1/4
    hint: Does E move straight along BE, or straight across it, or neither?
    feedback: >-
      You used the whole speed of E. Only its part along BE changes the length of that link, and only its part across BE
      turns it.
    examiner: Some did not resolve the velocity of E along and across BE.
  centripetal-be-omitted:
    title: The centripetal term of BE is left out
    replace: {centripetal_BE: 0}
    keep: 1/2
    hint: BE turns as it slides. Is sliding the only acceleration along it?
    feedback: >-
      You took the whole acceleration of E along BE as sliding. It also holds a centripetal term towards B, of size
      $\omega_{BE}^2$ times the length BE, which must be added back.
    examiner: Leaving out the centripetal acceleration of BE was a repeated fault in (b).
  centripetal-cd-reversed:
    title: The centripetal term of CD points the wrong way
    replace: {centripetal_CD: -centripetal_CD}
    keep: 1/2
    hint: Seen from D, the point C moves on a circle. Which way does it accelerate?
    feedback: The centripetal acceleration of C relative to D points from C towards D. You took it as pointing away from D.
    examiner: Giving the centripetal acceleration of CD the wrong direction was a repeated fault in (b).
samples:
  - {answers: {1a.omega_BE: w clockwise}, verdict: correct}
  - {answers: {1a.v_E: 2 sqrt(3) omega a}, verdict: mistake, mistakes: magnitude-only, marks: 0.5}
  - {answers: {1b.a_slide: sqrt(3) omega^2 a}, verdict: mistake, mistakes: centripetal-be-omitted, marks: 1.5}
  - {answers: {1a.v_E: "(sqrt(3) omega a, -3 omega a)", 1a.v_slide: -3 omega a}, verdict: follow_through}
