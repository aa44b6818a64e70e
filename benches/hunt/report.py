"""Counts verdicts, keeps the smallest findings of each group, and writes them out."""
from collections import Counter, defaultdict
from pathlib import Path

from compare import ACCEPTS, BREAKS, REFUSES, Finding
from oracle import Verdict, coqc_confirms
from program import is_counted

DIRECTIONS = [ACCEPTS, REFUSES, BREAKS]
KEPT_PER_GROUP = 200


class Report:
    """What a run has seen so far."""

    def __init__(self) -> None:
        self.reasons: dict[str, Counter[str]] = defaultdict(Counter)
        self.directions: dict[str, Counter[str]] = defaultdict(Counter)
        self.groups: Counter[tuple[str, str, str]] = Counter()
        # By direction, family and class of message: findings with the seeds of their programs.
        self.kept: dict[tuple[str, str, str], list[tuple[str, Finding]]] = defaultdict(list)

    def add(self, family: str, seed: str, verdicts: list[Verdict], finding: Finding | None) -> None:
        """Records a program. What follows a disagreement was not compared, so it is not counted."""
        compared = finding.verdicts if finding else verdicts
        self.reasons[family].update(
            verdict.reason for verdict in compared if verdict.error or is_counted(verdict.sentence)
        )
        if not verdicts:
            self.reasons[family]["no verdict"] += 1
        if finding:
            direction, label = finding.group
            group = direction, family, label
            self.directions[family][direction] += 1
            self.groups[group] += 1
            self.kept[group].append((seed, finding))
            self.kept[group].sort(key=lambda kept: kept[1].size)
            del self.kept[group][KEPT_PER_GROUP:]

    def declarations(self, family: str) -> int:
        return self.reasons[family].total() - self.reasons[family]["no verdict"]

    def is_sound(self) -> bool:
        return not any(directions[ACCEPTS] for directions in self.directions.values())

    def print(self) -> None:
        families = list(self.reasons)
        print("\nCoq's verdicts")
        print_row("", [*families, "all"])
        for reason, total in sum(self.reasons.values(), Counter()).most_common():
            print_row(reason, [*(self.reasons[family][reason] for family in families), total])
        print("\nDisagreements")
        for group, count in sorted(self.groups.items()):
            print(f"{count:7} {'/'.join(group)}")
        print()
        print_row("", ["declarations", "Coq accepts", *DIRECTIONS], width=16)
        for name, members in [*((family, [family]) for family in families), ("all", families)]:
            total = sum(map(self.declarations, members))
            accepted = sum(self.reasons[family]["accepted"] for family in members)
            found = [sum(self.directions[family][direction] for family in members) for direction in DIRECTIONS]
            print_row(name, [total, f"{accepted / max(total, 1):.0%}", *found], width=16)


def print_row(title: str, cells: list, width: int = 12) -> None:
    print(f"{title:18}" + "".join(f"{cell:>{width}}" for cell in cells))


def write_finding(folder: Path, seed: str, finding: Finding) -> None:
    """Writes a file whose lines coqc accepts and bantam does not, with the message at its head."""
    lines = [verdict.line for verdict in finding.verdicts]
    speaker = "Coq" if finding.direction == ACCEPTS else "bantam"
    # Quotes and comment brackets mean something inside a comment.
    message = " ".join(finding.message.split())[:600].replace('"', "'").replace("(*", "( *").replace("*)", "* )")
    header = [f"(* {speaker}: {message} *)"]
    if not coqc_confirms(lines):
        header.append("(* Unconfirmed: coqc does not repeat the verdicts of coqtop. *)")
        print(f"coqc does not confirm {seed}")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{seed}.v").write_text("\n".join(header + lines) + "\n")
