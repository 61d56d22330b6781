format: 1
source: Examiner's notes to the published solution
paraphrased: true
total: 20
marks:
  4a.sketch: 1
  4a.half-path: 1
  4a.spur-radius: 2
  4a.rack-single: 1
  4a.rack-tip: 1
  4a.critical: 1
  4a.ratio: 3
  4b-i.load: 2
  4b-i.constraint: 2
  4b-i.method: 1
  4b-ii.life: 1
  4b-ii.cd: 2
  4b-ii.bearing: 1
  4b-ii.spacing: 1
items:
  4a.sketch:
    hint: Contact starts and ends where a tip circle, or the rack's tip line, cuts the line of action.
    points:
      - says: >-
          Gear pair: the path runs one base pitch each way from the pitch point, so two pairs are always in mesh. The worst
          case has one pair at an end and the other at the pitch point.
        marks: 0.5
      - says: >-
          Rack: the path runs from the rack's tip, 2.924 modules before the pitch point, to the pinion's tip, 2.952 after it.
          A very short single-pair zone starts at the pitch point, where the pinion's radius goes from 6.498 to 6.527.
        marks: 0.5
    examiner: Success in part (a) went with sketching both meshes.
  4a.half-path:
    hint: How is the contact ratio related to the length of the path?
    note: A contact ratio of 2 needs an addendum of 1.20 modules.
  4a.spur-radius:
    hint: Each flank's radius is the distance along the line of action to its own base circle.
    method: {inner_flank: 0.5, outer_flank: 0.5}
  4a.rack-single: {hint: "When one pair leaves at the pinion's tip, where is the next pair?"}
  4a.rack-tip: {hint: Where does the rack's tip line cut the line of action?}
  4a.critical: {hint: "Compare load over radius at each candidate point, counting the pairs in mesh."}
  4a.ratio:
    hint: At a fixed peak pressure, how does the load on one pair depend on $R_e$? How many pairs carry it?
    method: {spur_capacity: 1, flank_radius: 1}
  4b-i.load:
    hint: Draw one gear with its torque and the tooth force.
    method: {tangential_force: 1}
    examiner: Many omitted the diagram that links power, gear size and tooth force.
  4b-i.constraint:
    hint: Put your load into the formula for life, and eliminate $a$.
    method: {least_rating: 1}
  4b-i.method:
    hint: Which property of the bearing sets the size of the drive, and which combination sets its life?
    points:
      - >-
        The life fixes a floor on $CD$. As $a$ is proportional to $D$, go up the list in order of $D$, look at the strongest
        bearing of each size, and stop at the first to clear the floor.
    examiner: The reasoning behind the choice of bearing was at times poorly explained.
  4b-ii.life: {hint: How many turns does the shaft make in its life?}
  4b-ii.cd: {hint: "Put the numbers into your condition, with the speed in rad/s."}
  4b-ii.bearing:
    hint: Work out the same product for each bearing in the list.
    note: If $a$ were allowed to exceed $1.1D$, a 6007 at $a$ = 73.2 mm would also last, and would be a little more compact.
    examiner: Any reasonable use of the bearing table earned part marks.
  4b-ii.spacing: {hint: The bearing's outside diameter sets the centre distance.}
mistakes:
  contact-ratio-missed:
    title: The contact ratio of 2 is not used
    replace:
      half_path: given(sqrt((pitch_radius + 1)^2 - (pitch_radius*cos(phi))^2)) - flank_radius
      worst_offset: base_pitch - half_path
      spur_capacity: spur_radius
    keep: 1/3
    keep_on: {4a.half-path: 0}
    hint: Is the addendum the standard one? What does the contact ratio tell you about the path?
    feedback: >-
      You took the standard addendum, and so judged the mesh under the full load at the inner limit of single-pair contact.
      A contact ratio of 2 makes the path two base pitches long, so two pairs of teeth always share the load in the gear pair.
    examiner: Success in part (a) went with realising what a contact ratio of 2 does to the length of the path.
  pressure-angle-omitted:
    title: Only the tangential force loads the bearing
    replace: {tooth_force: tangential_force}
    keep: 1/2
    not_on: [4b-ii.bearing, 4b-ii.spacing]
    hint: Along which line does the tooth force act?
    feedback: The bearing takes the whole tooth force, which is the tangential force divided by $\cos\phi$.
    examiner: Many omitted the diagram that links power, gear size and tooth force.
  spacing-as-radius:
    title: The centre distance is taken as the pitch radius
    replace: {gear_radius: a}
    keep: 1/2
    keep_on: {4b-ii.bearing: 0, 4b-ii.spacing: 0}
    hint: How far is the pitch point from the centre of either gear?
    feedback: The centre distance spans two pitch radii, so the arm of the tangential force is $a/2$. Your load is half the true one.
    examiner: Many omitted the diagram that links power, gear size and tooth force.
  load-sharing-omitted:
    title: One pair of teeth takes the whole load in the gear pair
    replace: {spur_capacity: spur_radius}
    keep: 1/3
    hint: How many pairs of teeth are in mesh at the gear pair's critical point?
    feedback: With a contact ratio of 2, two pairs always share the load. That doubles the torque that the gear pair can carry.
  rack-tip-critical:
    title: The rack's tip is taken as the critical point
    replace: {critical_point: '"rack-tip"', rack_capacity: 2*rack_tip}
    keep: 2/3
    keep_on: {4a.critical: 0}
    hint: The radius is least at the rack's tip, but is the load on one pair greatest there?
    feedback: >-
      Two pairs share the load at the rack's tip. At the pitch point one pair takes it all, on a radius that is less than
      twice as large, so the pressure is higher there.
  life-minutes-omitted:
    title: Revolutions per minute are multiplied by hours
    replace: {revolutions: revolutions/60}
    keep_on: {4b-ii.cd: 1/2}
    hint: Are your speed and your time in matching units?
    feedback: The speed is in revolutions per minute, so turn the hours into minutes first. Your life is 60 times too short.
samples:
  - {answers: {4a.ratio: 1.87}, verdict: mistake, mistakes: contact-ratio-missed, marks: 1}
  - {answers: {4b-i.load: 2.128 Q/(a omega)}, verdict: correct}
  - {answers: {4b-ii.cd: 529 N m, 4b-ii.bearing: "6007", 4b-ii.spacing: 68.2 mm}, verdict: follow_through}
  - {answers: {4b-ii.bearing: "61810"}, verdict: wrong}
