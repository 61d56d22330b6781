format: 1
total: 18
marks: {1a: 3, 1b: 2, 1c: 3, 1d: 4, 1e: 3, 1f: 1, 1g: 2}
items:
  1a: {hint: What is $v$ just after the switch closes? And long after?}
  1b: {hint: Which product of the components has the unit of time?}
  1c:
    hint: Put $v = V_T$ in your curve, and take logarithms.
    method: {time_constants_needed: 1}
  1d:
    hint: Treat the circuit as a potential divider of two impedances.
    method: {Z_C: 1}
  1e:
    hint: Where are the real and imaginary parts of the denominator of $H$ equal?
    method: {omega_c: 1}
  1f: {hint: What does $|H|$ tend to at very low and very high frequencies?}
  1g:
    points:
      - As $v$ rises, less voltage is left across the resistor, so the current falls.
      - The current sets the rate at which the capacitor gains charge, and so the rate at which $v$ rises.
mistakes:
  discharge-curve:
    title: The curve is that of a discharge
    replace: {curve: V_s*decay, gap_left: given(V_T/V_s)}
    keep: 1/3
    hint: What does your curve give at $t = 0$?
    feedback: The capacitor starts at zero. It is the gap $V_s - v$ that decays, not $v$.
  common-logarithm:
    title: The logarithm is taken to base 10
    replace: {time_constants_needed: -log10(gap_left)}
    keep: 2/3
    hint: Which logarithm undoes $e^x$?
    feedback: The curve is a power of $e$, so use the natural logarithm, $\ln$.
  output-across-resistor:
    title: The output is taken across the resistor
    # The second form recognises the same mistake with the numbers put in.
    replace: [{transfer: R/(R + Z_C)}, {transfer: given(R/(R + Z_C))}]
    keep: 1/2
    only_on: 1d
    hint: Across which component is $v$ measured?
    feedback: The impedance at the output goes on top of the divider, so $H = Z_C/(R + Z_C)$.
  radians-as-hertz:
    title: The angular frequency is given as hertz
    replace: {cut_off: omega_c}
    keep: 1/3
    hint: Is $1/RC$ in hertz or in radians per second?
    feedback: $1/RC$ is in radians per second. Divide it by $2\pi$ for hertz.
samples:
  - {answers: {1a: Vs(1 - e^(-t/RC))}, verdict: correct}
  - {answers: {1a: 12(1 - exp(-96.7t)) V}, verdict: correct}
  - {answers: {1a: V_s - V_s exp(-t/tau)}, verdict: correct}
  - {answers: {1a: V_s exp(-t/(RC))}, verdict: mistake, mistakes: discharge-curve, marks: 1}
  - {answers: {1a: V_s exp(-t/(RC)), 1c: 2.97 ms}, verdict: follow_through}
  - {answers: {1b: 10.34 s, 1c: 14.33 s}, verdict: follow_through}
  - {answers: {1c: 6.23 ms}, verdict: mistake, mistakes: common-logarithm, marks: 2}
  - {answers: {1d: (1 - jwRC)/(1 + (wRC)^2)}, verdict: correct}
  - {answers: {1d: jwRC/(1 + jwRC)}, verdict: mistake, mistakes: output-across-resistor, marks: 2}
  - {answers: {1e: 96.7 Hz}, verdict: mistake, mistakes: radians-as-hertz, marks: 1}
  - {answers: {1f: high-pass}, verdict: wrong}
  - {answers: {1d: jwRC/(1 + jwRC), 1f: high-pass}, verdict: follow_through}
  - {answers: {1d: 1/(1 + 0.01034jw)}, verdict: correct}
  - {answers: {1d: "Z_C = 1/(jwC)\nH = R + 1/(jwC)"}, verdict: wrong, marks: 1}
  - {answers: {1d: 0.01034jw/(1 + 0.01034jw)}, verdict: mistake, mistakes: output-across-resistor, marks: 2}
