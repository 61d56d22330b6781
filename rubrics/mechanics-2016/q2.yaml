format: 1
source: Examiners' report, Part IB 2016, Paper 1
paraphrased: true
total: 20
marks:
  2a.alpha: 3
  2a.T_1: 3
  2b.principle: 1
  2b.H_before: 2
  2b.omega_ratio: 2
  2b.h_ratio: 2
  2c.T_1: 1
  2c.ratio: 2
  2c.T_total: 4
examiner:
  - This question drew the fewest attempts in Section A.
items:
  2a.alpha:
    hint: Take moments about the support that the beam is turning on.
    method: {I_support: 1, weight_moment: 1}
  2a.T_1:
    hint: Through what angle does the beam fall, and does its angular acceleration change on the way?
    method: {start_tilt: 1}
    examiner:
      - >-
        The usual routes were energy, to find the speed at impact, or the equation of motion, each followed by the
        formulas for constant acceleration. Both are valid.
  2b.principle:
    hint: Where does the impulse act, and does the beam bounce?
    examiner: Most chose the right conserved quantity.
  2b.H_before:
    hint: Combine the spin about G with the moment about B of the linear momentum.
    method: {spin_momentum: 0.5, moment_of_momentum: 0.5}
  2b.omega_ratio:
    hint: About which point does the beam turn just after the impact?
    method: {omega_after: 1}
  2b.h_ratio: {hint: What is conserved between one impact and the next?}
  2c.T_1: {hint: Use your time from (a).}
  2c.ratio:
    hint: How does the time of a fall depend on its height?
    method: {height_factor: 1}
  2c.T_total:
    hint: List the times of the first few falls and rises, and look for a pattern.
    note: There are infinitely many impacts, but they are all over in a finite time.
    method: {later_falls: 2}
    examiner:
      - Part (c) was hard, though many saw that an infinite geometric series was needed.
      - >-
        Some added up the energy lost in the impacts and set it equal to the starting potential energy, which gives no
        time at all.
mistakes:
  free-fall:
    title: The mass centre is taken to fall freely
    replace: {alpha: g/a}
    keep: 1/4
    hint: Is the weight the only force on the beam as it falls?
    feedback: >-
      You gave G the acceleration $g$. The support at A still pushes up, and the beam has rotary inertia, so G falls more
      slowly. Take moments about A, where the moment of inertia is $m(k^2 + a^2)$.
    examiner: Many let G fall freely.
  length-as-acceleration:
    title: The length a is used as an acceleration
    replace: {fall_time: sqrt(2*h_1/a)}
    keep: 0
    hint: What does $a$ stand for in this question? Check the dimensions of your answer.
    feedback: >-
      In $s = at^2/2$ the letter $a$ is an acceleration, but here it is half the distance between the supports. Your
      result does not have the dimensions of a time.
    examiner: A few mistook the length a for an acceleration.
  momentum-sign:
    title: The moment of the linear momentum has the wrong sign
    replace: {moment_of_momentum: -moment_of_momentum}
    keep: 1/4
    hint: G is moving down. Seen from B, is that in the same sense as the beam's rotation?
    feedback: >-
      About B, the downward momentum of G acts against the spin, so $ma^2\omega_i$ is subtracted. Adding it gives the
      angular momentum about A, and a beam that never slows down.
    examiner: Signs often went wrong in the angular momentum before the impact.
  ratio-not-squared:
    title: Height is taken as proportional to angular speed
    replace: {height_ratio: speed_ratio}
    keep: 1/2
    hint: How does kinetic energy depend on angular speed?
    feedback: The peak height is set by the kinetic energy, so the ratio of heights is the square of the ratio of speeds.
  series-uses-height-ratio:
    title: Times are scaled like heights
    replace: {time_ratio: height_factor}
    keep: 1/2
    hint: Does a fall from twice the height take twice as long?
    feedback: The time of a fall goes as the square root of its height, so take the square root of the ratio of heights.
  first-fall-doubled:
    title: A rise is counted before the first fall
    replace: {total_time: total_time + first_fall}
    keep: 3/4
    hint: Where is the beam when the clock starts?
    feedback: The beam is released at the top, so the first fall counts once. Only the later falls each come with a rise.
samples:
  - {answers: {2a.alpha: -g a cos(theta)/(k^2 + a^2)}, verdict: correct}
  - {answers: {2a.alpha: g/a}, verdict: mistake, mistakes: free-fall, marks: 0.75}
  - {answers: {2a.alpha: g/a, 2c.T_total: 4 sqrt(2 h_1/g)}, verdict: follow_through}
  - {answers: {2c.T_total: 5 sqrt(10 h_1/g)}, verdict: mistake, mistakes: first-fall-doubled, marks: 3}
