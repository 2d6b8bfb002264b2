"""Large federations, long runs, and the gain from more cores."""

import json
import os
from collections import Counter
from statistics import median

from tools import BUILD, Unavailable, bench, plot, run, table


def strain() -> str:
    rows = bench(2, "load", "--scenario", "bandwidth,huge,waiting,flood", "--repeats", 9)["strain"]
    return table(["What", "Figure", "Unit"],
                 [[row["what"], float(row["figure"]), row["unit"]] for row in rows])


def growth() -> str:
    rows = bench(2, "load", "--scenario", "queued,federates,objects,regions")["growth"]
    keys = ["scenario", "count", "seconds", "time_ratio", "megabytes", "memory_ratio"]
    return table(["Of", "Count", "Seconds", "Times a tenth's", "MB", "Times a tenth's"],
                 [[row[key] for key in keys] for row in rows])


def endurance() -> str:
    rows = bench(2, "load", "--scenario", "endurance", "--seconds", 600)["endurance"]
    return "\n\n".join([
        table(["Seconds", "Steps", "Heap (MB)", "Resident (MB)"],
              [[round(row["seconds"]), row["steps"], row["heap"], row["resident"]]
               for row in (rows[0], rows[len(rows) // 2 - 1], rows[-1])]),
        plot("load-endurance", "Memory over the run")])


def model() -> str:
    # One process holds what every rank knows of every other, which is about 900 bytes a pair.
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    if memory < 20e9:
        raise Unavailable(f"4,096 ranks need a machine with 20 GB, and this has {memory / 1e9:.0f}")
    return run(BUILD / "bin" / "simulate", "--scale", 16, 64, 256, 1024, 4096).strip()


def factory() -> str:
    command = [BUILD / "bin" / "tutti-bicycle-factory", "--lookahead", 100, "--granularity", 1e-4,
               "--json"]
    pairs = [(json.loads(run(*command, "--sequential")),
              json.loads(run("mpirun", "-np", 3, *command))) for _ in range(5)]
    if any(alone["digest"] != spread["digest"] for alone, spread in pairs):
        raise SystemExit("the factory's digests differ")
    jobs: Counter[str] = Counter()
    for station in pairs[0][0]["workstations"]:
        jobs[station["line"]] += station["jobs"]
    by_model = jobs.total() / max(jobs.values())
    sequential, distributed = (median(pair[side]["seconds"] for pair in pairs) for side in (0, 1))
    return table(["Sequential (s)", "3 ranks (s)", "Times faster", "Bound of the model",
                  "With these cores"],
                 [[sequential, distributed, sequential / distributed, by_model,
                   min(by_model, float(len(os.sched_getaffinity(0))))]])
