student: "0041726"
answers:
  1b-iii.p2: (1 + c/a) p_a
  1b-iv: |
    W = area - ambient
    p_a c/2
  2b-i.module: 2.50
  3d.hmin: 3.2 µm
  3d.ecc: no
  1b-iii: [a, b]
