format: 1
title: Tribology and machine elements (2007)
reconstructed: true
about: |
  Fluid-film bearings, spur gears and Hertz contact, after Part IIA, 2007, paper 3C3. Only the published solution
  survives, so every statement and figure is a reconstruction, and the marks and tolerances are ours. The list of
  modules in Question 2 is our own. Values that candidates probably looked up are given.
