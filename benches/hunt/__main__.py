"""Hunt for programs on which bantam's kernel and Coq's disagree: python3 benches/hunt [OPTIONS]

Each module of `families` writes small random programs, explicit enough that the kernel decides and not the elaborator.
coqtop gives a verdict on each sentence (`oracle`). `bantam check --strict` then gets the program with `Fail` before
each sentence that Coq refused, so that any error is a disagreement (`compare`). The smallest findings of each group are
reduced (`shrink`), confirmed by coqc and written to OUT/DIRECTION/FAMILY/MESSAGE/ (`report`). The directions are

  bantam-accepts   Coq refuses the last sentence; one of these makes the exit status 1
  bantam-refuses   Coq accepts the last sentence
  bantam-breaks    bantam crashes or runs out of time where Coq answers

BANTAM names the program (default: target/release/bantam). coqtop and coqc 8.16 must be on the PATH.
"""
import argparse
import os
import shutil
import sys
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from itertools import count, repeat
from pathlib import Path

from compare import BANTAM, Finding, compare
from families import FAMILIES, generate
from oracle import Verdict, judge
from report import Report, write_finding
from shrink import shrink_group

# Programs in a batch, at most. A crash of bantam makes its batch run again in halves.
BATCH = 150


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="benches/hunt", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--seed", type=int, default=1, help="the same seed gives the same programs (default: 1)")
    parser.add_argument("--count", type=int, default=5000, help="declarations to compare, at least (default: 5000)")
    parser.add_argument("--family", action="append", choices=FAMILIES, help="may be repeated (default: all)")
    parser.add_argument("--out", type=Path, default=Path("target/hunt"), help="for findings (default: target/hunt)")
    parser.add_argument("--jobs", type=int, default=1, help="checkers that run at a time (default: 1)")
    parser.add_argument("--cap", type=int, default=2, help="findings to write for each group (default: 2)")
    parser.add_argument("--no-shrink", action="store_true", help="write the findings as they were generated")
    return parser.parse_args()


def run_batch(family: str, seeds: list[str]) -> list[tuple[str, list[Verdict], Finding | None]]:
    judged = judge([generate(family, seed) for seed in seeds])
    return list(zip(seeds, judged, compare(judged)))


def hunt(family: str, seeds: Iterator[str], share: int, report: Report, pool: Executor, jobs: int) -> None:
    """Compares programs until the family has had its share. Where it stops does not depend on `jobs`."""
    size = min(BATCH, share // 10 + 1)
    while True:
        before = report.declarations(family)
        batches = [[next(seeds) for _ in range(size)] for _ in range(jobs)]
        for results in pool.map(run_batch, [family] * jobs, batches):
            for seed, verdicts, finding in results:
                report.add(family, seed, verdicts, finding)
                if report.declarations(family) >= share:
                    return
        if report.declarations(family) == before:
            sys.exit(f"Coq gave no verdict on a whole batch of {family}.")


def main() -> int:
    arguments = options()
    for program in ["coqtop", "coqc", BANTAM]:
        if not shutil.which(program):
            print(f"{program} is missing.", file=sys.stderr)
            return os.EX_UNAVAILABLE
    families = arguments.family or list(FAMILIES)
    report = Report()
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for family in families:
            seeds = (f"{family}_{arguments.seed}_{index}" for index in count())
            hunt(family, seeds, -(-arguments.count // len(families)), report, pool, arguments.jobs)
            print(f"{family}: {report.directions[family].total()} disagreements", file=sys.stderr)
        select = (lambda findings, cap: findings[:cap]) if arguments.no_shrink else shrink_group
        for group, findings in zip(report.kept, pool.map(select, report.kept.values(), repeat(arguments.cap))):
            for seed, finding in findings:
                write_finding(arguments.out.joinpath(*group), seed, finding)
    report.print()
    return 0 if report.is_sound() else 1


if __name__ == "__main__":
    sys.exit(main())
