"""Runs every benchmark, or those named: `python -m benchmarks [NAME ...]`."""

import sys

from benchmarks import fuzz, slips, speed, web_load

BENCHMARKS = {
    "start": speed.starting,
    "compare": speed.comparing,
    "grade-1000": speed.grading_beside_sympy,
    "grade-10000": speed.grading_ten_times_as_many,
    "grade-100000": speed.grading_without_reports,
    "slips": slips.run,
    "web": web_load.run,
    "fuzz": fuzz.run,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - BENCHMARKS.keys():
        sys.exit(f"no benchmark {', '.join(unknown)}; there are {', '.join(BENCHMARKS)}")
    for name in sys.argv[1:] or BENCHMARKS:
        print(name, flush=True)
        for figure, value in BENCHMARKS[name]().items():
            print(f"  {figure}: {value:,.2f}".removesuffix(".00"), flush=True)
