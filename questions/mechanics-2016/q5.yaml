format: 1
title: Sudden engagement of a gearbox
text: |
  Shafts 1 and 3 share one axis. Shaft 1 carries a rotor of moment of inertia $J$ and gear A ({{ N_A }} teeth). Shaft 3
  carries a rotor of moment of inertia $2J$ and gear D ({{ N_D }} teeth). A parallel layshaft, shaft 2, carries gears B
  ({{ N_B }} teeth) and C ({{ N_C }} teeth). The gears and the layshaft have negligible inertia, and all the bearings are
  frictionless and held in a fixed casing.

  At first the gears are out of mesh, and both rotors spin freely at $\omega$ in the same sense, which is positive. Then,
  at one instant, B engages A and C engages D, and they stay in mesh. Shafts 1 and 3 end with speeds $\omega_1$ and
  $\omega_3$.

  The tangential impulses at the two meshes have sizes $I_{AB}$, which speeds up shaft 1, and $I_{CD}$, which slows
  shaft 3. Write the pitch radius of A as $12p$.
figure: q5.svg
figure_text: >-
  Rotor J and the small gear A (12 teeth) are on the left, and gear D (30 teeth) and rotor 2J are on the right, on one
  centre line with a gap between A and D. Below them the layshaft carries the large gear B (36 teeth) under A and gear
  C (18 teeth) under D. Each shaft runs in two bearings.
provenance: >-
  The arrangement and the starting state are inferred from the published impulse equations, and reproduce every
  published result. How the gears are brought into mesh cannot be recovered, and does not affect the answers.
parameters:
  J: {unit: kg m^2, domain: positive, about: moment of inertia of the rotor on shaft 1}
  omega: {unit: rad/s, domain: positive, aliases: w, about: starting speed of both rotors}
  N_A: {unit: 1, value: 12, about: teeth on gear A}
  N_B: {unit: 1, value: 36, about: teeth on gear B}
  N_C: {unit: 1, value: 18, about: teeth on gear C}
  N_D: {unit: 1, value: 30, about: teeth on gear D}
  p: {unit: m, domain: positive, about: pitch radius of A divided by its number of teeth}
  I_AB: {unit: N s, domain: positive, aliases: [I_ab, I_BA], about: impulse between A and B}
  I_CD: {unit: N s, domain: positive, aliases: [I_cd, I_DC], about: impulse between C and D}
  omega_1: {unit: rad/s, domain: positive, aliases: w_1, about: final speed of shaft 1}
  omega_3: {unit: rad/s, domain: positive, aliases: w_3, about: final speed of shaft 3}
solver:
  first_stage: {formula: N_B/N_A, about: The speed of shaft 1 over that of the layshaft., unit: "1"}
  second_stage: {formula: N_D/N_C, about: The speed of the layshaft over that of shaft 3., unit: "1"}
  speed_ratio:
    formula: first_stage*second_stage
    about: Each mesh reverses the rotation, so shafts 1 and 3 turn the same way.
    unit: "1"
  basis:
    formula: '"ii"'
    about: The layshaft has no inertia, so the moments of the two impulses about its axis must cancel.
  impulse_ratio:
    formula: N_B/N_C
    about: The impulses are inversely as the radii of B and C, which are proportional to their numbers of teeth.
    unit: "1"
  gain_1: {formula: J*(omega_1 - omega), about: The angular momentum that shaft 1 gains.}
  loss_3: {formula: 2*J*(omega - omega_3), about: The angular momentum that shaft 3 loses.}
  shaft_1: {formula: gain_1 = N_A*p*I_AB, about: The impulse acts at the pitch radius of A.}
  shaft_3: {formula: loss_3 = N_D*p*I_CD, about: The impulse acts at the pitch radius of D.}
  momentum_link:
    formula: loss_3/N_D = impulse_ratio*gain_1/N_A
    about: The ratio of the impulses removes them both from the two equations.
  speed_1:
    formula: solve(at(momentum_link, omega_3, omega_1/speed_ratio), omega_1)
    about: Once in mesh, the shafts turn in the gear ratio.
  speed_3: speed_1/speed_ratio
  energy_before: J*omega^2/2 + 2*J*omega^2/2
  energy_after: J*speed_1^2/2 + 2*J*speed_3^2/2
  fraction_kept:
    formula: at(energy_after/energy_before, J, 1 kg m^2, omega, 1 rad/s)
    about: $J$ and $\omega$ cancel, so any values of them give the fraction.
    unit: "1"
  fraction_lost: {formula: 1 - fraction_kept, unit: "1"}
items:
  5a:
    ask: Find the speed of shaft 1 divided by the speed of shaft 3, once the gears are in mesh.
    kind: number
    answer: speed_ratio
    expect: 5.000
    tolerance: 1%
  5b:
    ask: Explain why the total angular momentum of the two rotors is not conserved during the engagement.
    kind: prose
  5c.pitch:
    ask: Justify using numbers of teeth in place of radii when one of these gears is compared with any other.
    kind: prose
  5c.basis:
    ask: What fixes the ratio $I_{CD}/I_{AB}$?
    kind: choice
    options:
      i: {text: the ratio of the rotor inertias, aliases: [ratio of the rotor inertias, rotor inertias, inertia ratio, inertias]}
      ii:
        text: zero net angular impulse on the light layshaft
        aliases: [zero net angular impulse on the layshaft, zero net angular impulse, light layshaft, layshaft]
      iii: {text: action and reaction make the two equal, aliases: [action and reaction, Newton's third law]}
      iv: {text: conservation of energy, aliases: [energy, energy conservation]}
    answer: basis
    expect: '"ii"'
  5c.ratio:
    ask: Find $I_{CD}/I_{AB}$.
    kind: number
    answer: impulse_ratio
    expect: 2.000
    tolerance: 1%
  5d.shaft1:
    ask: Write the angular impulse equation for shaft 1, in terms of $J$, $\omega$, $\omega_1$, $p$ and $I_{AB}$.
    kind: equation
    answer: shaft_1
    expect: J*(omega_1 - omega) = 12*p*I_AB
    accept:
      - at(shaft_1, omega_1, speed_ratio*omega_3)
      - at(shaft_1, I_AB, I_CD/impulse_ratio)
      - at(shaft_1, omega_1, speed_ratio*omega_3, I_AB, I_CD/impulse_ratio)
  5d.shaft3:
    ask: Write the angular impulse equation for shaft 3, in terms of $J$, $\omega$, $\omega_3$, $p$ and $I_{CD}$.
    kind: equation
    answer: shaft_3
    expect: 2*J*(omega - omega_3) = 30*p*I_CD
    accept:
      - at(shaft_3, omega_3, omega_1/speed_ratio)
      - at(shaft_3, I_CD, impulse_ratio*I_AB)
      - at(shaft_3, omega_3, omega_1/speed_ratio, I_CD, impulse_ratio*I_AB)
  5d.omega_1:
    ask: Find the final speed of shaft 1, in terms of $\omega$.
    label: omega_1
    answer: speed_1
    expect: 35*omega/27
    tolerance: 1%
  5d.omega_3:
    ask: Find the final speed of shaft 3, in terms of $\omega$.
    label: omega_3
    answer: speed_3
    expect: 7*omega/27
    tolerance: 1%
  5e.KE_before:
    ask: Find the total kinetic energy before the engagement.
    label: KE
    answer: energy_before
    expect: 3*J*omega^2/2
    tolerance: 1%
  5e.fraction:
    ask: Find the fraction of that kinetic energy which is lost.
    kind: number
    answer: fraction_lost
    expect: 0.3951
    tolerance: 1%
