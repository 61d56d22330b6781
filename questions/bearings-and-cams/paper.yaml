format: 1
title: Bearings, split-power drives and cams
reconstructed: true
about: |
  Three questions on machine design, rebuilt from a published solution with the assessor's comments. That source names no
  institution, course or year, and the question paper was not available. The wording, figures, marks and tolerances are
  ours, and the assessor's comments are paraphrased.
