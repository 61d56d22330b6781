format: 1
source: Test report
total: 12
marks: {1a: 2, 1b: 4, 1c.moment: 2, 1c.stress: 2, 1d: 2}
items:
  1d:
    points: [At mid-span, In the flanges]
mistakes:
  whole-load:
    title: One support takes the whole load
    replace: {reaction: w*L}
    keep: 1/2
    hint: How many supports are there?
    feedback: The load $wL$ is shared by two supports.
    examiner: Many forgot the second support.
  load-moment-omitted:
    replace: {load_moment: 0}
    keep: 1/4
    feedback: The load on half the span has a moment too.
