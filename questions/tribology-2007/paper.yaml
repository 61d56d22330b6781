format: 1
title: Tribology and machine elements (2007)
reconstructed: true
about: |
  Part IIA, 2007, paper 3C3.
