format: 1
source: Assessor's comments on the published solution
paraphrased: true
total: 20
marks:
  2a.aims: 3
  2a.limits: 2
  2b-i: 3
  2b-ii.variator: 1
  2b-ii.split: 2
  2b-ii.torque: 1
  2b-ii: 3
  2b-iii.V: 2
  2b-iii: 3
examiner:
  - The question was done well on the whole, and most candidates managed parts (a) and (b)(i).
items:
  2a.aims:
    hint: Think about the engine, the size of the store, and the journey.
    points:
      - Run the engine only at its most efficient point, and otherwise stop it.
      - Keep the store as small as possible.
      - Always have enough energy for the duty cycle.
  2a.limits:
    hint: What can a real store not do, and what can the controller not know?
    points:
      - The store has a limited capacity.
      - It can be charged and discharged only so fast.
      - The future duty cycle is generally unknown.
  2b-i:
    hint: Use the variator's ratio to eliminate the sun's speed.
    method: {sun_over_carrier: 1}
  2b-ii.variator: {hint: Relate the power that leaves the variator to the power that enters it.}
  2b-ii.split:
    hint: The torque ratios do not depend on the speeds, so choose a motion in which one torque does no work.
    method: {virtual_ratio: 1}
  2b-ii.torque: {hint: Combine your two torque ratios.}
  2b-ii:
    hint: The annulus and the variator deliver their torques at the same speed.
    method: {output_power: 1}
    examiner: Fewer candidates reached this result. The causes were signs, the handling of virtual power, and algebra.
  2b-iii.V:
    hint: What values can the variator's share take if neither path carries power backwards?
    note: The share $\eta/(\eta + RV)$ lies between 0 and 1 just when $V > 0$.
  2b-iii:
    hint: Follow the overall ratio from one end of your range of $V$ to the other.
    method: {needed_V: 1}
    note: As $V$ goes from 0 to infinity, the overall ratio rises from 0 towards $1 + 1/R$.
    examiner: Some made good progress here, but nobody obtained the right range.
mistakes:
  epicyclic-sign:
    title: The annulus term of the speed rule has the wrong sign
    replace:
      - {annulus_factor: R}
      - {virtual_ratio: -virtual_ratio}
    keep: 1/2
    hint: With the carrier held, do the sun and the annulus turn the same way?
    feedback: >-
      With the carrier held, $\omega_s = -R\,\omega_a$: the sun and the annulus turn in opposite senses. That sign enters
      both the overall ratio and the balance of virtual power.
  power-sum-sign:
    title: The two output powers are subtracted
    replace: {output_power: 1 - path_ratio}
    keep: 1/2
    hint: Which way do the arrows for $P_a$ and $P_v$ point at the junction?
    feedback: Both powers are defined as flowing into the output shaft, so $P_o = P_a + P_v$ whatever their signs turn out to be.
    examiner: Signs were one reason why fewer candidates completed part (b)(ii).
  virtual-power-inverted:
    title: The virtual speed ratio is upside down
    replace: {virtual_ratio: 1/virtual_ratio}
    keep: 1/2
    not_on: [2b-iii.V, 2b-iii]
    hint: With the carrier held, does the faster member carry the larger torque or the smaller?
    feedback: The sun turns $R$ times as fast as the annulus, so for zero net power it carries $1/R$ of the annulus's torque.
    examiner: The handling of virtual power was one reason why fewer candidates completed part (b)(ii).
  fraction-algebra:
    title: The variator's power is divided by that of the annulus alone
    replace: {output_power: 1}
    keep: 0.33
    hint: Is the output power the same as the power from the annulus?
    feedback: The share is $1/(1 + T_a/T_v)$. That does not reduce to $T_v/T_a$, because the 1 stays in the denominator.
    examiner: Algebra was one reason why fewer candidates completed part (b)(ii).
  efficiency-inverted:
    title: The efficiency is on the wrong side
    replace: {power_passed: 1/eta}
    keep: 1/2
    not_on: [2b-iii.V, 2b-iii]
    hint: Should more power leave the variator than enters it?
    feedback: Power passes from the sun to the output, so $P_v = \eta P_s$, not $P_s = \eta P_v$.
  upper-limit-missed:
    title: The upper limit of the overall ratio is missed
    replace: {needed_V: ratio}
    keep: 0.33
    hint: What happens to the overall ratio as $V$ becomes very large?
    feedback: The range of $V$ does not carry straight over. As $V \to \infty$, the overall ratio only approaches $1 + 1/R$.
samples:
  - {answers: {2b-iii: 0 <= omega_a/omega_c <= (1 + R)/R}, verdict: correct}
  - {answers: {2b-ii: eta/(R V - eta)}, verdict: mistake, mistakes: power-sum-sign, marks: 1.5}
  - {answers: {2b-ii: eta/(R V), 2b-iii.V: V > eta/R}, verdict: follow_through}
  - {answers: {2b-ii.variator: eta/(R V)}, verdict: wrong}
