format: 1
title: Machine design (2015)
reconstructed: true
about: |
  Contact mechanics, power matching, epicyclic gears, spur gears and rolling bearings, after Engineering Tripos
  Part IIA, 2015, Module 3C8. It is rebuilt from a badly damaged published solution and the assessor's report, so all
  the wording, figures, marks and tolerances are ours. The motor in Question 2 is our substitute. In Question 4 the
  list of modules is ours, and the bearing stiffness is worked back from a published result.
