format: 1
source: Assessor's report, Part IIA 2015, module 3C8
paraphrased: true
total: 20
marks:
  4a-i.torque: 1
  4a-i.radius: 1
  4a-i.line_load: 1
  4a-i.force: 1
  4a-i.width: 2
  4a-ii.tangential: 1
  4a-ii.min_module: 1
  4a-ii.module: 1
  4a-ii.teeth: 1
  4b-i.load: 1
  4b-i.revs: 1
  4b-i.hours: 1
  4b-ii: 2
  4c.induced: 1
  4c.diagram: 1
  4c.preload: 2
  4c.displacement: 1
examiner: The question had five brief parts.
items:
  4a-i.torque: {hint: Put the speed in rad/s.}
  4a-i.radius: {hint: Where is the centre of curvature of an involute? There are two flanks.}
  4a-i.line_load: {hint: Rearrange the Hertz formula at the allowable pressure.}
  4a-i.force: {hint: Along which line do the teeth push on each other?}
  4a-i.width: {hint: Compare the force to be carried with what each millimetre of width can carry.}
  4a-ii.tangential: {hint: Resolve the normal force per unit width.}
  4a-ii.min_module: {hint: Rearrange the bending formula at the allowable stress.}
  4a-ii.module: {hint: Strength is not the only condition. The centre distance is exact.}
  4a-ii.teeth: {hint: How are module and pitch diameter linked?}
  4b-i.load: {hint: "Which force does the gear put on its shaft, and how is it shared?"}
  4b-i.revs: {hint: The formula gives millions of revolutions.}
  4b-i.hours: {hint: How many revolutions does the shaft make in an hour?}
  4b-ii:
    hint: Will the shaft and the housing always be exactly the same length?
    points:
      - Tolerance errors or thermal growth of the shaft put unplanned thrust on the bearings.
      - Locate the shaft with one bearing, and let the other slide axially.
  4c.induced: {hint: Use the radial load on one bearing.}
  4c.diagram:
    hint: "As the shaft moves, what happens to the force in each bearing?"
    points:
      - >-
        Two lines of slope $+K$ and $-K$ cross at the preload, and their feet are the total adjustment apart. Where the
        vertical gap is {{ F_ext }}, the lower line is at {{ induced_thrust }} and the upper at
        {{ induced_thrust + F_ext | N }}.
  4c.preload:
    hint: How much force does the relieved bearing lose when the external force is applied?
    method: {relief: 1}
  4c.displacement: {hint: How many springs does the adjustment compress?}
mistakes:
  tangential-for-normal:
    title: The tangential force is used as the normal force
    replace: {normal_force: torque/r_p}
    keep: 1/2
    hint: In which direction does torque over pitch radius act?
    feedback: >-
      Torque over pitch radius is only the tangential component. The force along the line of action is larger, by the
      factor $1/\cos\phi$.
    examiner: &forces >-
      Candidates mixed up the three forces that follow from the torque: the normal tooth force, the tooth bending force
      and the bearing load.
  normal-for-bending:
    title: The normal force is used for bending
    replace: {tangential_load: line_load}
    keep: 1/2
    hint: Which force does the bending formula ask for?
    feedback: The bending formula takes the tangential force per unit width, which is $P_{line}\cos\phi$.
    examiner: *forces
  separating-for-radial:
    title: Only the separating force is put on the bearings
    replace: {radial_load: radial_load*sin(phi)}
    keep: 1/4
    hint: Which components of the tooth force are at right angles to the shaft?
    feedback: >-
      The tangential and separating components are both radial loads for the bearings, which therefore share the whole
      normal force.
    examiner: *forces
  unit-error:
    title: The unit is missing or wrong
    fault: [unit-missing, unit-wrong]
    keep: 1/2
    hint: What kind of quantity is this?
    feedback: The figure is right, but it needs a unit of the right kind. Carry units through every line of working.
    examiner: >-
      Intermediate figures frequently had no unit or the wrong one, which was a likely cause of the many numerical slips.
  radius-not-reduced:
    title: The radius of one flank is used
    replace: {reduced_radius: flank_radius}
    keep: 1/2
    hint: Are both surfaces curved?
    feedback: Both flanks have the radius $r_p\sin\phi$. Their curvatures add, so the reduced radius is half of that.
  thrust-not-shared:
    title: The external force is not shared
    replace: {relief: F_ext}
    keep: 1/2
    hint: When the shaft moves, does the force change in one bearing or in both?
    feedback: >-
      One bearing gains as much force as the other loses, and the difference is $F_{ext}$. The relieved bearing therefore
      loses only $F_{ext}/2$.
samples:
  - {answers: {4b-i.revs: 95.4 million rev}, verdict: correct}
  - {answers: {4a-i.line_load: 233.6 kN}, verdict: mistake, mistakes: unit-error, marks: 0.5}
  - {answers: {4a-i.torque: 250 N m, 4a-i.force: 5321 N}, verdict: follow_through}
  - {answers: {4a-ii.module: 3.5 mm}, verdict: wrong}
