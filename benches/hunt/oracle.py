"""Coq's verdict on each sentence of a batch of programs."""
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from program import Program, opens_module, words

SENTENCE_SECONDS = 1
# `BackTo` forgets a program entirely, with the constraints that it put on the universes of the standard library.
START = f"BackTo 1.\nSet Default Timeout {SENTENCE_SECONDS}.\nSet Printing Depth 4.\nCheck program_starts.\n"
STARTED = "program_starts was not found"

# The first pattern that fits an error message names its reason.
REASONS = {
    # Coq's elaborator gives up on a new bound by, or an equation with, a successor or a maximum of levels.
    "no verdict": r"Anomaly|Timeout!|Stack overflow|Out of memory|Algebraic universe on the right|"
    # Here its kernel refuses what its own elaborator has inferred.
    r"Missing universe constraint declared for inductive type: Set <= Prop|Ill-formed template inductive|"
    r"Cannot enforce (\S+ = \S*(max\(|\+1)|(max\([^)]*\)|\S+\+1) = )",
    "syntax": r"Syntax [Ee]rror",
    "guard": r"Recursive definition of|Cannot guess decreasing|should be on an inductive",
    "positivity": r"Non strictly positive",
    # With a `return` clause, Coq reports a forbidden elimination as a fault in the sort of that clause.
    "elimination": r"Incorrect elimination|subject0 :.*Cannot enforce|[Cc]ase analysis on sort",
    "signature": r"Signature components|The field \S+ is missing|[Ss]ignature mismatch|"
    r"Incompatible module|Incorrect.*constraint|No such (label|field)|is not a constant|not equal|"
    r"is not generative|not a module field",
    "universes": r"[Uu]niverse|Cannot enforce|Large non-propositional|Missing.*constraint|"
    r"has type \"(Type|Set|S?Prop)[^\"]*\" while",
    "constructor form": r"conclusion of|Last occurrence of|must have.*argument|[Nn]ot an arity|parameters|Variant|"
    r"Record|Unable to unify \"[^\"]*\" with \"T\d",
    "section variables": r"section variables? (is|are) used",
    "module kinds": r"functor|not a module|[Uu]nknown module|non path|restricted to paths",
    "name clash": r"already (exists|declared|used)",
    "unknown name": r"was not found|No such section variable|Unbound",
    "conversion": r"cannot unify|The term \"given\"|has type \"[^\"]*\" while it is expected to have type \"[^\"]*=",
    "typing": r"has type|Illegal application|should be|Found a constructor|Unknown constructor|Non exhaustive",
}


@dataclass(frozen=True)
class Verdict:
    """A sentence and Coq's error message, which is empty if Coq accepts it."""

    sentence: str
    error: str

    @property
    def reason(self) -> str:
        if not self.error:
            return "accepted"
        return next((reason for reason, pattern in REASONS.items() if re.search(pattern, self.error)), "other")

    @property
    def line(self) -> str:
        """The sentence in a form that Coq accepts."""
        if self.sentence.startswith("exact ") and "universe inconsistency" in self.error.lower():
            # It is the kernel's business that the proof is refused, not whether the tactic notices first.
            return f"try {self.sentence} Fail Qed."
        return f"Fail {self.sentence}" if self.error else self.sentence


def judge(programs: list[Program]) -> list[list[Verdict]]:
    """The meaningful verdicts on each program; none for a program that hangs or kills coqtop."""
    judged: list[list[Verdict]] = []
    while len(judged) < len(programs):
        rest = programs[len(judged):]
        replies = converse(rest)
        judged += [meaningful(program, reply) for program, reply in zip(rest, replies)]
        if len(replies) < len(rest):
            judged.append([])
    return judged


def converse(programs: list[Program]) -> list[list[str]]:
    """What coqtop replies to each sentence, for the programs that it gets through."""
    script = "".join(START + "\n".join(program) + "\n" for program in programs) + START
    try:
        output = subprocess.run(
            ["coqtop", "-q", "-emacs", "-w", "-all"], input=script.encode(), stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE, timeout=30 + len(programs) / 2,
        ).stderr
    except subprocess.TimeoutExpired as expired:
        output = expired.stderr or b""
    transcripts = output.decode(errors="replace").split(STARTED)[1:-1]
    return [transcript.split("</prompt>")[1:-START.count("\n")] for transcript in transcripts]


def meaningful(program: Program, replies: list[str]) -> list[Verdict]:
    """The verdicts without the refusals that only follow from earlier ones, up to where the program makes sense."""
    if len(replies) != len(program):
        return []
    verdicts: list[Verdict] = []
    known: set[str] = set()
    statement, skips_proof = "", False
    for sentence, reply in zip(program, replies):
        found = re.search(r"^(?:Error|Anomaly)(.*)<prompt>", reply, re.DOTALL | re.MULTILINE)
        verdict = Verdict(sentence, " ".join(found[0].removesuffix("<prompt>").split()) if found else "")
        if sentence == "Abort.":
            skips_proof = False
            verdicts += [] if verdict.error else [verdict]
            continue
        if skips_proof:
            continue
        if not verdict.error:
            # A lemma's name exists from its `Qed` on.
            if sentence.startswith("Lemma "):
                statement = sentence
            else:
                known.update(words(statement if sentence == "Qed." else sentence))
        if not follows_from_refusal(verdict.error, known):
            verdicts.append(verdict)
        if verdict.error:
            if sentence.startswith("End ") or opens_module(sentence):
                break
            skips_proof = sentence.startswith(("Lemma ", "Proof", "exact "))
    return verdicts


def follows_from_refusal(error: str, known: set[str]) -> bool:
    """Whether an error is about a name that no accepted sentence has. A field that a signature hides is known."""
    unknown = re.search(
        r"(\S+) (?:was not found|is not a module|cannot have a universe instance)|"
        r"(?:Unknown (?:module type|module|constructor)|Undeclared universe):? (\S+)", error
    )
    return unknown is not None and not known.issuperset(words(unknown[unknown.lastindex]))


def coqc_confirms(lines: list[str]) -> bool:
    """Whether coqc accepts each line. A finding ends at the disagreement, so a block may be left open."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Finding.v").write_text("\n".join(lines) + "\n")
        try:
            run = subprocess.run(
                ["coqc", "-q", "-w", "-all", "Finding.v"], cwd=folder, capture_output=True, text=True, timeout=30
            )
        except subprocess.TimeoutExpired:
            return False
    return run.returncode == 0 or re.search(r"to\s+be\s+closed|pending\s+proofs", run.stderr) is not None
