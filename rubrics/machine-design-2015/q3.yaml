format: 1
source: Assessor's report, Part IIA 2015, module 3C8
paraphrased: true
total: 20
marks:
  3a.relative: 2
  3a.rule: 2
  3a.proof: 2
  3b-i.formula: 2
  3b-i: 1
  3b-ii.out: 1
  3b-ii.split: 1
  3b-ii.carrier: 1
  3b-ii: 3
  3c.formula: 3
  3c: 1
  3c.inverse: 1
items:
  3a.relative: {hint: "With the carrier at rest, which way does each gear turn, and how fast?"}
  3a.rule: {hint: Rearrange your ratio. Check it with all three members turning together.}
  3a.proof:
    hint: What kind of gear train does an observer on the carrier see?
    points:
      - Subtract $\omega_c$ from every speed, so that the carrier is at rest.
      - >-
        The train is then an ordinary one with the planet as an idler. Sun and annulus turn opposite ways, at speeds
        inversely as their teeth, and rearranging gives the rule.
    note: Any valid kinematic proof earns the marks.
    examiner: >-
      Candidates struggled to prove the rule. Many brought in torque, power or a tabular scheme, none of which is needed.
  3b-i.formula:
    hint: Apply the rule to each stage in turn. Which member of each is at rest?
    method: {link_speed: 1}
  3b-i: {hint: "Put in the tooth ratios, and keep the sign."}
  3b-ii.out: {hint: No power is lost. Mind the sign convention.}
  3b-ii.split: {hint: "Imagine S2 held, and use virtual power on stage 2."}
  3b-ii.carrier: {hint: Use virtual power on stage 1 alone.}
  3b-ii:
    hint: List every torque that acts on the gearbox from outside.
    method: {known_torques: 1}
    examiner: Candidates found the brake torque hard.
  3c.formula:
    hint: Which speeds in stage 2 have changed?
    method: {link_speed: 1, locked_output: 1}
  3c: {hint: "Put in the tooth ratios, and keep the sign."}
  3c.inverse: {hint: Turn your last ratio upside down.}
mistakes:
  epicyclic-sign:
    title: The annulus term of the speed rule has the wrong sign
    replace: {sun_speed: "at(sun_speed, omega_a, -omega_a)", rule: "at(rule, omega_a, -omega_a)"}
    excludes: no-reversal-in-carrier-frame
    keep: 1/2
    hint: If the whole gear turns as one block, does your rule give the sun that same speed?
    feedback: >-
      The rule is $\omega_s = (1 + R)\omega_c - R\omega_a$. Your answer comes from $+R\omega_a$, which would turn the
      sun the same way as the annulus when the carrier is fixed.
  no-reversal-in-carrier-frame:
    title: Sun and annulus are taken to turn the same way
    replace: {sun_per_annulus: R}
    keep: 1/2
    hint: Hold the carrier and turn the sun. Which way does the annulus go?
    feedback: >-
      The planet reverses the sun's rotation, and its internal mesh with the annulus does not reverse it again. Seen
      from the carrier the ratio is therefore $-1/R$. Your answer has $-R$ wherever $R$ should be.
  carrier-torque-omitted:
    title: The torque on the fixed carrier is left out
    replace: {known_torques: T_in + output_torque}
    keep: 1/3
    hint: The brake is not the only thing that ties the gears to the casing.
    feedback: >-
      C1 does no work, but the casing needs a torque to hold it. The balance is $T_{in} + T_{out} + T_{C1} + T_{A2} = 0$.
    examiner: Often the reaction at the fixed carrier was missing from the balance.
  annulus-still-fixed:
    title: The second annulus is still held
    replace: {locked_output: braked_output}
    keep: 1/4
    hint: How fast does A2 turn in part (c)?
    feedback: A2 now turns with the input, so stage 2 gains the term $-R_2\omega_{in}$.
  ratio-inverted:
    title: The ratio is upside down
    replace: {braked_ratio: 1/braked_ratio, locked_ratio: 1/locked_ratio}
    not_on: [3b-ii.out, 3b-ii]
    keep: 1/2
    hint: Which speed goes on top?
    feedback: You have exchanged $\omega_{out}/\omega_{in}$ and $\omega_{in}/\omega_{out}$.
samples:
  - {answers: {3b-ii: R_2 T_in/(R_1 (1 + R_2))}, verdict: correct}
  - {answers: {3b-ii: -17 T_in/16}, verdict: mistake, mistakes: carrier-torque-omitted, marks: 1}
  - {answers: {3b-i: -12, 3b-ii.out: T_in/12}, verdict: follow_through}
  - {answers: {3c: -13}, verdict: wrong}
