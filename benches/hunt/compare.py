"""Runs bantam on programs that Coq has judged, and finds the first disagreement in each."""
import json
import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from oracle import Verdict
from program import Program, words

BANTAM = os.path.abspath(os.environ.get("BANTAM", "target/release/bantam"))
LIMITS = ["-j", "1", "--timeout", "2", "--memory", "500M"]

ACCEPTS, REFUSES, BREAKS = "bantam-accepts", "bantam-refuses", "bantam-breaks"
WRONGLY_ACCEPTED = "`Fail` expects an error"
BROKEN = re.compile(r"ran out of time|more memory than|[Ii]nternal error|panick")
GUARD_FAULT = re.compile(r"principal argument|not enough arguments|recursive inductive type")
# These come from cutting a program short, at its last line or before it.
LEFT_OPEN = re.compile(r"still open at the end|never ends")


@dataclass(frozen=True)
class Finding:
    """A program whose last sentence the two checkers disagree on."""

    direction: str
    message: str
    verdicts: tuple[Verdict, ...]

    @property
    def program(self) -> Program:
        return [verdict.sentence for verdict in self.verdicts]

    @property
    def size(self) -> int:
        return sum(map(len, self.program))

    @property
    def vocabulary(self) -> set[str]:
        """The keywords and the fixed names that the program uses; generated names end in a digit."""
        return {word for word in words(" ".join(self.program)) if not word[-1].isdigit()}

    @property
    def group(self) -> tuple[str, str]:
        """The direction and the class of the message: its fixed words, which shrinking does not change."""
        text = re.sub(r"^Error:|\(in proof \S+\)|In environment.*?(?=The term|Recursive|Unable|$)", "", self.message)
        text = re.sub(r"\"[^\"]*\"|`[^`]*`|\n.*|\(.*", " ", text, flags=re.DOTALL)
        fixed = [word.lower() for word in re.findall(r"[\w.@']+", text) if re.fullmatch(r"[A-Za-z][a-z]+\.?", word)]
        if self.verdicts[-1].reason == "guard" and self.direction == ACCEPTS:
            fixed = GUARD_FAULT.findall(self.message)[:1] or ["other"]
        label = "-".join(word.rstrip(".") for word in fixed[:7]).replace(" ", "-")
        if self.direction == ACCEPTS:
            label = f"{self.verdicts[-1].reason.replace(' ', '-')}--{label}"
        return self.direction, label


def compare(judged: list[list[Verdict]]) -> list[Finding | None]:
    """The first disagreement of each program, if it has one."""
    scripts = [[verdict for verdict in verdicts if verdict.reason != "no verdict"] for verdicts in judged]
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"P{index}.v") for index in range(len(scripts))]
        for path, script in zip(paths, scripts):
            path.write_text("".join(verdict.line + "\n" for verdict in script))
        reports = check(paths)
    return [first_disagreement(script, report) for script, report in zip(scripts, reports)]


def check(paths: list[Path]) -> list[dict | str]:
    """bantam's report on each file, or how it died. A batch that kills it is halved until the culprit is alone."""
    if not paths:
        return []
    command = [BANTAM, "check", "--strict", "--json", *LIMITS, *map(str, paths)]
    try:
        run = subprocess.run(command, capture_output=True, text=True, timeout=15 + len(paths) / 4)
        death = f"bantam died with status {run.returncode}\n{run.stderr[:300]}"
        if run.returncode in (0, 1) and run.stdout.startswith("{"):
            reports = {Path(report["path"]).name: report for report in json.loads(run.stdout)["files"]}
            if len(reports) == len(paths):
                return [reports[path.name] for path in paths]
    except subprocess.TimeoutExpired:
        death = "bantam hangs in spite of its time limit"
    if len(paths) == 1:
        return [death]
    half = len(paths) // 2
    return check(paths[:half]) + check(paths[half:])


def first_disagreement(script: list[Verdict], report: dict | str) -> Finding | None:
    """Every line of the script is one that Coq accepts, so each error of bantam's is a disagreement."""
    if isinstance(report, str):
        return Finding(BREAKS, report, tuple(script))
    errors = [
        (entry["span"]["start"]["line"] if entry["span"] else len(script), entry["message"])
        for entry in report["diagnostics"]
        if entry["severity"] == "error" and not LEFT_OPEN.search(entry["message"])
    ]
    if not errors:
        # `Fail` is content with any error, even one that is no verdict.
        swallowed = next((text for text in report["output"] if BROKEN.search(text)), None)
        return Finding(BREAKS, swallowed.partition("message:")[2].strip(), tuple(script)) if swallowed else None
    line, message = min(errors)
    verdicts = tuple(script[:line])
    if WRONGLY_ACCEPTED in message:
        return Finding(ACCEPTS, verdicts[-1].error, verdicts)
    return Finding(BREAKS if BROKEN.search(message) else REFUSES, message, verdicts)
