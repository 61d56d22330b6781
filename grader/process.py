"""Settings for processes that are ours alone. The library never applies them to a caller's."""

import atexit
import gc
import os


def tune_process() -> None:
    # Trees are many, small and never circular, so looking for cycles often, or on the way out, wastes time.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # Our arrays are small, and NumPy would start a thread for each core in each worker.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
