format: 1
source: Examiner's report, Part IIA 2007, paper 3C3
paraphrased: true
published_mean: 8.81
total: 20
marks:
  2a: 5
  2a.sensitivity: 1
  2b-i.stress: 2
  2b-i.exponent: 1
  2b-i.scale: 2
  2b-i.module: 1
  2b-i.preferred: 1
  2b-ii.capacity: 2
  2b-ii.trial50: 1
  2b-ii.trial80: 1
  2b-ii.pinion: 2
  2b-ii.wheel: 1
examiner: Few candidates chose this question, and it had the lowest average.
items:
  2a:
    hint: What does each model assume about the shape of the surfaces and about the oil?
    points:
      - Kapitza takes the surfaces as rigid and the viscosity as constant.
      - Ertel-Grubin takes the Hertzian shape with a parallel film, whose thickness is set in the inlet.
      - In EHL the surfaces flatten elastically.
      - In EHL the pressure raises the viscosity.
      - More load lengthens the parallel zone but barely thins the film.
    note: The summaries of the two models are ours. The published solution refers to textbooks for them.
  2a.sensitivity: {hint: "Where is the thickness of the film decided, and what changes there?"}
  2b-i.stress:
    hint: Find the tooth force from the torque, then the force per unit width.
    method: {line_load: 1}
  2b-i.exponent: {hint: Which lengths in your formula for the stress grow with $\alpha$?}
  2b-i.scale: {hint: By what factor must $\alpha^N$ raise the torque?}
  2b-i.module: {hint: "The module is a length, and the tooth numbers do not change."}
  2b-i.preferred:
    hint: The stress must not rise.
    note: The actual scale factor is then {{ chosen_module/m }}.
  2b-ii.capacity:
    hint: Torque is tangential force times pitch radius. How does each change?
    method: {force_ratio: 0.5, radius_ratio: 0.5}
  2b-ii.trial50: {hint: Use the value of $J$ that goes with each number of teeth.}
  2b-ii.trial80: {hint: "Compare with the original pinion, not with the first trial."}
  2b-ii.pinion:
    hint: Where between your two trials does the torque ratio reach its target? Teeth come in whole numbers.
    method: {teeth_needed: 1}
    note: >-
      Interpolating $J$ instead of the torque ratio gives 56 teeth. The gap is finer than a chart of $J$ can be read,
      so both are accepted.
  2b-ii.wheel: {hint: The speed ratio must stay the same.}
mistakes:
  face-width-dropped:
    title: The face width is left out
    replace: {line_load: normal_force, force_growth: line_load_growth}
    keep: 1/2
    hint: Is $W_l$ a force, or a force per unit width?
    feedback: >-
      $W_l$ is the tooth force divided by the face width $l$. The face width grows with $\alpha$ too, so leaving it out
      loses one power of $\alpha$ and makes the gears larger than they need be.
  base-diameter-for-radius:
    title: The torque is divided by the base diameter
    replace: {normal_force: T/(2*r_b)}
    keep: 1/2
    hint: What is the moment arm of the tooth force about the pinion's axis?
    feedback: One force at the radius $r_b$ carries the torque, so it is $T/r_b$, not $T/(2r_b)$.
  module-rounded-down:
    title: The module is rounded down
    replace: {chosen_module: "last(modules <= exact_module, modules)"}
    keep: 0
    hint: What happens to the stress if the gears are smaller than you calculated?
    feedback: A module below the exact one overstresses the teeth. Take the next larger one.
  constant-j:
    title: The geometry factor is held constant
    replace: {force_ratio: 1}
    keep: 1/2
    hint: Does the shape of a tooth change with the number of teeth?
    feedback: >-
      A pinion with more teeth has stronger roots as well as a larger radius, so the torque ratio has the factor
      $J_2/J_1$ as well as $n_2/n_1$.
  wheel-not-resized:
    title: The old wheel is kept
    replace: {wheel_teeth: gear_ratio*given(n_1)}
    keep: 0
    hint: What speed ratio would your two gears give?
    feedback: The ratio must not change, so the wheel needs {{ gear_ratio }} times as many teeth as the new pinion.
samples:
  - {answers: {2b-i.scale: 2.24}, verdict: mistake, mistakes: face-width-dropped, marks: 1}
  - {answers: {2b-ii.pinion: 56, 2b-ii.wheel: 168 teeth}, verdict: correct}
  - {answers: {2b-ii.pinion: 62, 2b-ii.wheel: 186}, verdict: follow_through}
  - {answers: {2b-i.preferred: 8.55 mm}, verdict: wrong}
