format: 1
title: Peg gears on perpendicular shafts
text: |
  Two identical gears have radial cylindrical pegs of radius $r$ as teeth. The axes $x$, $y$, $z$ are right-handed, with
  unit vectors $\mathbf{i}$, $\mathbf{j}$, $\mathbf{k}$, and $z$ points upward.

  Gear 1 lies in the plane $y = 0$ with its centre at $(-R, 0, 0)$. A torque $T$ drives it at angular velocity
  $-\Omega\,\mathbf{j}$. Gear 2 lies in the plane $x = 0$ with its centre at $(0, R, 0)$, and turns about $-\mathbf{i}$.

  One pair of pegs is in contact, on the $z$ axis. The peg of gear 1 points along $(\cos\theta, 0, \sin\theta)$ and that
  of gear 2 along $(0, -\cos\theta_2, \sin\theta_2)$. As $r \ll R$, ignore the thickness of the pegs in the kinematics.
  Both gears have Young's modulus $E$ and Poisson's ratio $\nu$. Neglect friction until (d).

  In (a), treat the pegs as crossing at right angles, with the contact force in the plane of gear 1. From (b) onwards,
  use the full three-dimensional geometry. Give vectors by their $x$, $y$ and $z$ components.

  A sphere of radius $R_e$, pressed on a flat by a force $P$, has the peak pressure

  $$p_0 = \frac{1}{\pi}\left(\frac{6 P {E^*}^2}{R_e^2}\right)^{1/3}, \qquad
  \frac{1}{E^*} = \frac{1 - \nu_1^2}{E_1} + \frac{1 - \nu_2^2}{E_2}.$$
figure: q1.svg
figure_text: >-
  Two spoked hubs stand in perpendicular vertical planes. Gear 1 is centred a distance R along the negative x axis, and
  gear 2 a distance R along the positive y axis. One peg of each, of diameter 2r, rises to cross the other on the z axis.
  Below, the views along y and along x each show a right triangle of base R and height h, with the peg as its hypotenuse.
provenance: >-
  The original figure is lost. The geometry is inferred, and reproduces the published normal, velocities and rate of spin.
parameters:
  T: {unit: N m, domain: positive, about: torque on gear 1}
  R: {unit: m, domain: positive, about: distance from either gear's centre to the $z$ axis}
  r: {unit: m, domain: 0 < r < R/10, about: radius of a peg}
  E: {unit: Pa, domain: positive, about: Young's modulus}
  nu: {unit: 1, domain: 0 < nu < 0.5, about: Poisson's ratio}
  theta: {unit: rad, domain: 0 < theta < pi/4, about: angle of the peg of gear 1 above the horizontal}
  Omega: {unit: rad/s, domain: positive, aliases: [omega, w], about: angular speed of gear 1}
  P: {unit: N, domain: positive, about: contact force}
  R_e: {unit: m, domain: positive, about: radius of the equivalent sphere}
  E_star: {unit: Pa, domain: positive, about: contact modulus}
solver:
  arm: {formula: R/cos(theta), about: "The force is square to peg 1, so its arm is the length of peg up to the contact."}
  force: {formula: "solve(P*arm = T, P)", about: Take moments about the axis of gear 1.}
  curvature: {formula: 1/r, about: "Along either peg, only the other one is curved. The gap is that of a sphere on a flat."}
  radius: 1/curvature
  compliance: {formula: (1 - nu^2)/E, about: Each gear adds this much to $1/E^*$.}
  modulus: 1/(2*compliance)
  modulus_squared: modulus^2
  peak_pressure: (6*force*modulus_squared/radius^2)^(1/3)/pi
  height: {formula: R*tan(theta), about: Both pegs meet the $z$ axis at this height.}
  theta_2: {formula: atan(height/R), about: Gear 2 is also a distance $R$ from the $z$ axis.}
  angle_gap:
    formula: at(theta_2 - theta, theta, 30 deg, R, 1 m)
    unit: deg
    about: The two triangles are congruent, as a trial position confirms.
  motion_2:
    formula: if(angle_gap = 0, "same", "fluctuating")
    about: Angles that are always equal change at equal rates.
  peg_1: (cos(theta), 0, sin(theta))
  peg_2: {formula: "(0, -cos(theta), sin(theta))", about: 'This uses $\theta_2 = \theta$.'}
  across: {formula: "cross(peg_1, peg_2)", about: The normal is square to both pegs.}
  normal: across/norm(across)
  tilt: acos(abs(component(normal, 3))/norm(normal))
  rotation_1: (0, -Omega, 0)
  rotation_2: (-Omega, 0, 0)
  reach_1: {formula: "(R, 0, height)", about: From the centre of gear 1 to the contact.}
  reach_2: {formula: "(0, -R, height)", about: From the centre of gear 2 to the contact.}
  velocity_1: cross(rotation_1, reach_1)
  velocity_2: cross(rotation_2, reach_2)
  sliding: {formula: velocity_1 - velocity_2, about: "The pegs have one velocity along the normal, so this lies in the tangent plane."}
  sliding_speed: norm(sliding)
  relative_rotation: rotation_1 - rotation_2
  spin: {formula: "dot(relative_rotation, normal)", about: Spin is the part of the relative rotation that lies along the normal.}
  loss:
    formula: T/arm*norm(cross(rotation_1, reach_1) - cross(rotation_2, reach_2))
    about: The power lost in sliding is the coefficient of friction times this product of force and sliding speed.
  loss_growth:
    formula: at(diff(loss, theta)/(T*Omega), theta, 20 deg, T, 1 N m, Omega, 1 rad/s, R, 1 m)
    about: The slope at a typical angle, as a share of the input power.
  trend: if(loss_growth > 0, "increases", "decreases")
alternatives:
  three-dimensional-force:
    about: The force acts along the true normal, which leans out of the plane of gear 1.
    replace: {force: force*sqrt(1 + sin(theta)^2)}
  small-angle-force:
    about: For a small angle, the arm is $R$.
    replace: {force: T/R}
  angle-for-tangent:
    about: For a small angle, $\tan\theta \approx \theta$.
    replace: {reach_1: "(R, 0, R*theta)", reach_2: "(0, -R, R*theta)"}
  sine-for-tangent:
    about: For a small angle, $\tan\theta \approx \sin\theta$.
    replace: {reach_1: "(R, 0, R*sin(theta))", reach_2: "(0, -R, R*sin(theta))"}
items:
  1a.force:
    ask: Find the contact force $P$.
    label: P
    answer: force
    expect: T*cos(theta)/R
  1a.radius:
    ask: Find the radius $R_e$ of the sphere on a flat that is equivalent to the crossed pegs.
    label: R_e
    answer: radius
    expect: r
  1a.estar:
    ask: Find the contact modulus $E^*$ in terms of $E$ and $\nu$.
    label: E_star
    answer: modulus
    expect: E/(2*(1 - nu^2))
  1a.p0:
    ask: Find the peak pressure $p_0$ in terms of $T$, $R$, $r$, $\theta$, $E$ and $\nu$.
    label: p_0
    answer: peak_pressure
    expect: (3*T*cos(theta)*E^2/(2*R*r^2*(1 - nu^2)^2))^(1/3)/pi
  1a.shape:
    ask: Describe the contact patch and the distribution of pressure over it.
    kind: prose
  1b.gear2:
    ask: How do the angle $\theta_2$ and the speed of gear 2 compare with $\theta$ and $\Omega$?
    kind: choice
    options:
      same: {text: They are the same at every instant., aliases: [equal, both equal, both the same, identical, the same]}
      fluctuating: {text: Gear 2 is sometimes faster and sometimes slower., aliases: [varies, varying, variable, fluctuates]}
      always-faster: {text: Gear 2 is always faster., aliases: faster}
      always-slower: {text: Gear 2 is always slower., aliases: slower}
    answer: motion_2
    expect: '"same"'
  1b.normal:
    ask: Find the unit normal $\mathbf{n}$ at the contact, in terms of $\theta$. Either sense will do.
    kind: vector
    label: n
    answer: normal
    either_sign: true
    accept: ["(theta, -theta, -1)"]
    expect: (tan(theta), -tan(theta), -1)/sqrt(1 + 2*tan(theta)^2)
  1b.phi:
    ask: Find the angle $\phi$ between the normal and the $z$ axis, in terms of $\theta$.
    kind: angle
    label: phi
    answer: tilt
    either_sign: true
    accept: [pi - tilt, sqrt(2)*theta]
    expect: atan(sqrt(2)*tan(theta))
  1c-i.v1:
    ask: Find the velocity $\mathbf{v}_1$ of the peg of gear 1 at the contact.
    kind: vector
    label: v_1
    answer: velocity_1
    expect: Omega*R*(-tan(theta), 0, 1)
  1c-i.v2:
    ask: Find the velocity $\mathbf{v}_2$ of the peg of gear 2 at the contact, in terms of $\Omega$, $R$ and $\theta$.
    kind: vector
    label: v_2
    answer: velocity_2
    expect: Omega*R*(0, tan(theta), 1)
  1c-i.slip:
    ask: Find the sliding velocity of one peg over the other, as a vector. Either sense will do.
    kind: vector
    label: v_s
    answer: sliding
    either_sign: true
    expect: Omega*R*(-tan(theta), -tan(theta), 0)
  1c-i.speed:
    ask: Find the sliding speed.
    label: v_s
    answer: sliding_speed
    expect: sqrt(2)*Omega*R*tan(theta)
  1c-ii:
    ask: Find the rate at which one peg spins relative to the other about the normal. Either sign will do.
    label: Omega_s
    answer: spin
    either_sign: true
    accept: [2*Omega*theta, 2*Omega*sin(theta), 2*Omega*tan(theta)]
    expect: 2*Omega*tan(theta)/sqrt(1 + 2*tan(theta)^2)
  1d.trend:
    ask: With light friction, and $T$ and $\Omega$ fixed, how does the power lost change as $\theta$ grows from zero?
    kind: choice
    options:
      increases: {aliases: [rises, increase, increasing, rise, rising, grows, goes up]}
      decreases: {aliases: [falls, decrease, decreasing, fall, falling, drops, reduces, goes down]}
      unchanged: {aliases: [constant, same, no change, stays the same]}
    answer: trend
    expect: '"increases"'
  1d.reason:
    ask: Explain why the power lost behaves in that way.
    kind: prose
