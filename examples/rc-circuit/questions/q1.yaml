format: 1
title: An RC circuit
text: |
  A source of steady voltage $V_s$ charges a capacitor $C$ through a resistor $R$. The capacitor is uncharged when the switch
  closes at $t = 0$. The output is the voltage $v$ across it, and draws no current.

  For numbers, take $V_s$ = {{ V_s }}, $R$ = {{ R }} and $C$ = {{ C }}.
figure: q1.svg
figure_text: A source, a switch, a resistor R and a capacitor C form one loop. The output v is taken across the capacitor.
parameters:
  V_s: {unit: V, domain: positive, value: 12, vary: {among: [10, 12, 15]}, about: source voltage}
  R: {unit: kΩ, domain: positive, value: 4.7, vary: {among: [3.3, 4.7, 6.8, 8.2]}, about: resistance}
  C: {unit: µF, domain: positive, value: 2.2, vary: {among: [1.5, 2.2, 3.3]}, about: capacitance}
  V_T: {unit: V, value: 9, vary: {among: [7, 8, 9]}, about: threshold voltage}
  t: {unit: s, domain: positive, about: time since the switch closed}
  omega: {unit: rad/s, domain: positive, aliases: w, about: angular frequency}
# Near 63% of the source, the time to the threshold is the time constant itself.
draw_if: V_T/V_s > 0.68
shorthands:
  tau: {means: R*C, about: time constant}
  s: {means: j*omega, about: complex frequency}
solver:
  decay: {formula: exp(-t/(R*C)), about: 'The loop gives $RC\,dv/dt + v = V_s$, so the gap $V_s - v$ decays by this factor.'}
  curve: {formula: V_s*(1 - decay), about: The voltage starts at zero and tends to $V_s$.}
  time_constant: {formula: given(R*C), unit: ms}
  gap_left: {formula: given(1 - V_T/V_s), about: The share of the gap that is left at the threshold.}
  time_constants_needed: -ln(gap_left)
  threshold_time: {formula: time_constant*time_constants_needed, unit: ms}
  Z_C: {formula: 1/(j*omega*C), about: The impedance of the capacitor.}
  transfer: {formula: Z_C/(R + Z_C), about: The two impedances form a potential divider.}
  omega_c: {formula: 1/time_constant, unit: rad/s, about: 'The gain is $1/\sqrt{2}$ where $\omega RC = 1$.'}
  cut_off: {formula: omega_c/(2*pi), unit: Hz}
  gain_below: {formula: "given(abs(at(transfer, omega, 0.1/(R*C))))", about: The gain a decade below the cut-off.}
  gain_above: {formula: "given(abs(at(transfer, omega, 10/(R*C))))", about: The gain a decade above it.}
items:
  1a:
    ask: Find $v$ for $t > 0$, in terms of $V_s$, $R$, $C$ and $t$.
    label: v
    given: true
    answer: curve
    expect: V_s (1 - e^(-t/(RC)))
  1b:
    ask: Evaluate the time constant.
    kind: quantity
    label: tau
    unit: ms
    answer: time_constant
    expect: 10.34 ms
  1c:
    ask: How long does $v$ take to reach $V_T$ = {{ V_T }}?
    kind: quantity
    label: t
    unit: ms
    answer: threshold_time
    expect: 14.33 ms
  1d:
    ask: >
      The switch stays closed, and the source is now a sinusoid of angular frequency $\omega$. Find the complex transfer
      function $H$ from the source to the output, in terms of $\omega$, $R$ and $C$.
    label: H
    answer: transfer
    accept: given(transfer)
    expect: 1/(1 + j omega R C)
  1e:
    ask: Evaluate the cut-off (half-power) frequency $f_c$, in hertz.
    kind: quantity
    label: f_c
    unit: Hz
    answer: cut_off
    expect: 15.39 Hz
  1f:
    ask: What kind of filter is this?
    kind: choice
    options:
      low-pass: {aliases: [low-pass filter, LPF]}
      high-pass: {aliases: [high-pass filter, HPF]}
      band-pass: {aliases: [band-pass filter, BPF]}
    answer: if(gain_below > gain_above, "low-pass", "high-pass")
    expect: low-pass
  1g:
    ask: Explain, without algebra, why the capacitor charges more and more slowly after the switch closes on the steady source.
    kind: prose
