"""Solves with HiGHS each MPS file that a line of standard input names, and answers with a line.

The arguments are HiGHS's name for the method, the time limit in seconds and the number of threads.
"""

import sys
import time

try:
    from highspy import _core as highs
except ImportError:
    from scipy.optimize._highspy import _core as highs

STATUSES = {
    highs.HighsModelStatus.kOptimal: "OPTIMAL",
    highs.HighsModelStatus.kInfeasible: "INFEASIBLE",
    highs.HighsModelStatus.kUnbounded: "UNBOUNDED",
    highs.HighsModelStatus.kTimeLimit: "TIME_LIMIT",
}


def solve(path: str, method: str, time_limit: float, threads: int) -> str:
    solver = highs._Highs()
    solver.setOptionValue("output_flag", False)
    if solver.readModel(path) == highs.HighsStatus.kError:
        return "INVALID_INPUT NaN NaN"
    if solver.setOptionValue("solver", method) == highs.HighsStatus.kError:
        if method != "ipx":
            raise ValueError(f"this HiGHS has no solver {method}")
        # An older HiGHS has only this name for IPX. In a newer one it means HiPO, if that is installed.
        solver.setOptionValue("solver", "ipm")
    solver.setOptionValue("run_crossover", "off")
    solver.setOptionValue("time_limit", time_limit)
    solver.setOptionValue("threads", threads)
    start = time.perf_counter()
    solver.run()
    seconds = time.perf_counter() - start
    status = STATUSES.get(solver.getModelStatus(), "INACCURATE")
    objective = solver.getInfo().objective_function_value if status == "OPTIMAL" else "NaN"
    return f"{status} {objective} {seconds}"


for line in sys.stdin:
    print("answer", solve(line.rstrip("\n"), sys.argv[1], float(sys.argv[2]), int(sys.argv[3])), flush=True)
