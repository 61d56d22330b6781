format: 1
title: Gears, transmissions and bearings
reconstructed: true
about: |
  Four questions on machine design, rebuilt from a published worked solution with examiner's notes. That source names no
  institution, course or year, and its figures are lost, so every set-up and figure is a reconstruction. The wording,
  marks and tolerances are ours, and the examiner's comments are paraphrased. Question 2 is more general than the
  published one.
