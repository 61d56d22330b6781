format: 1
title: Circuits, class test
about: An example paper of one question, on a resistor and a capacitor in series.
