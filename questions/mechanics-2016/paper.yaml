format: 1
title: Rigid-body mechanics (2016)
reconstructed: true
about: |
  Part IB, Paper 1, 2016: linkages, impact, virtual power, balancing, gears and bending in a moving bar.

  The question paper and all its figures are lost. We rebuilt each set-up from a damaged copy of the published
  solutions, so the wording, the figures and the split into marked items are ours. The examiners' comments are
  paraphrased from their report of 20 June 2016, which gives no average marks.
