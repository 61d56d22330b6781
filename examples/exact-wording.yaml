# A rubric to lay over the bundled tribology-2007:
#
#     grader grade tribology-2007 scripts.csv --rubric examples/exact-wording.yaml
#
# The comment below is made up to show the layout. Put the examiner's own words in its place,
# and their report in `source`.
format: 1
source: Sample wording, not from a real report
paraphrased: false
questions:
  q1:
    # Only the items named here change their marks.
    marks:
      1a: 2
      1b-iv: 6
    mistakes:
      missing-ambient-term:
        keep: 2/3
        examiner: >-
          Many candidates found the area under the pressure curve and stopped there,
          forgetting that p_a*(a + b + c) presses on the back of the pad.
