"""The command line."""

import os

# Before numpy loads. The solver's matrices are small: on a busy machine, threads make them much slower.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
