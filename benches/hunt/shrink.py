"""Makes a finding smaller while it stays in its group.

Edits work on the text, with parentheses as its tree, so a new family needs no shrinker of its own. An edit that breaks
the program changes the verdicts and is thrown away.
"""
import re
from collections.abc import Iterator
from itertools import islice

from compare import BREAKS, Finding, compare
from oracle import judge
from program import Program, opens_module, words

ROUNDS = 40
# Starting the checkers costs as much as checking dozens of candidates.
CANDIDATES_PER_ROUND = 40
ATOMS = ["0", "nat", "True", "true"]
# Constructors, fields of records, and clauses of mutual blocks or of module types.
CLAUSES = re.compile(r" \| [^|]*?(?= \| | with |\.$)|; [^;}]*| with (?:(?! with ).)*(?=\.$)| <[+:] [\w.]+")
# The first member of a mutual block, and what is said about universes.
EXTRAS = re.compile(r"(?<=^Fixpoint ).*? with (?=f\d)|(?<=^Inductive ).*? with (?=\w+ [(:])|@\{[^}]*\}|^Polymorphic ")


def shrink_group(findings: list[tuple[str, Finding]], cap: int) -> list[tuple[str, Finding]]:
    """Shrinks `cap` of a group's findings, which come with their seeds.

    One message can have several causes. A finding that has all the words of a shrunk one likely has its cause too, so
    it waits until no other is left.
    """
    waiting = list(findings)
    shrunk: list[tuple[str, Finding]] = []
    while waiting and len(shrunk) < cap:
        waiting.sort(key=lambda kept: sum(done.vocabulary <= kept[1].vocabulary for _, done in shrunk))
        seed, finding = waiting.pop(0)
        shrunk.append((seed, shrink(finding)))
    return shrunk


def shrink(finding: Finding) -> Finding:
    """Greedy descent. An edit that failed is not tried again, even after the text around it has changed."""
    failed: set[tuple] = set()
    # Each candidate that still hangs costs a whole time limit.
    rounds, width = (4, 4) if finding.direction == BREAKS else (ROUNDS, CANDIDATES_PER_ROUND)
    for _ in range(rounds):
        candidates = list(islice((edit for edit in edits(finding.program) if edit[0] not in failed), width))
        if not candidates:
            break
        smaller = [finding]
        for (key, _), found in zip(candidates, compare(judge([program for _, program in candidates]))):
            if found and found.group == finding.group and found.size < finding.size:
                smaller.append(found)
            else:
                failed.add(key)
        finding = min(smaller, key=lambda found: found.size)
    return finding


def edits(program: Program) -> Iterator[tuple[tuple, Program]]:
    """Smaller programs, the boldest first, each with a key that names the edit."""
    yield ("slice", tuple(program)), needed_by_last(program)
    for start, end in sorted(blocks(program), key=lambda block: block[0] - block[1]):
        block, rest = program[start:end], program[:start] + program[end:]
        # A declaration may become free to go once fewer sentences mention it.
        mentions = sum(words(sentence).count(name) for name in words(block[0])[1:2] for sentence in rest)
        yield ("drop", tuple(block), mentions), rest
    replacements = [
        (index, start, end, text)
        for index, sentence in enumerate(program)
        for start, end, text in simplifications(sentence)
    ]
    for index, start, end, text in sorted(replacements, key=lambda edit: edit[1] - edit[2]):
        sentence = program[index]
        edited = re.sub(" +", " ", sentence[:start] + text + sentence[end:])
        key = (sentence[:16], sentence[max(0, start - 8):end], text)
        yield key, program[:index] + [edited] + program[index + 1:]


def blocks(program: Program) -> Iterator[tuple[int, int]]:
    """The ranges that can go as a whole: sentences, proofs, sections and modules. The last sentence stays."""
    opened: list[int] = []
    for index, sentence in enumerate(program[:-1]):
        if opens_module(sentence) or sentence.startswith(("Section ", "Lemma ")):
            opened.append(index)
        elif sentence.startswith(("End ", "Qed.", "Abort.")) and opened:
            yield opened.pop(), index + 1
        else:
            yield index, index + 1


def needed_by_last(program: Program) -> Program:
    """Drops at once the definitions whose names nothing later mentions, which is most of a program."""
    kept = program[-1:]
    for sentence in reversed(program[:-1]):
        defined = re.match(r"(?:Polymorphic )?(?:Definition|Fixpoint|Axiom) (\w+)", sentence)
        if not defined or defined[1] in words(" ".join(kept)):
            kept.insert(0, sentence)
    return kept


def groups(text: str) -> Iterator[tuple[int, int, int]]:
    """The start, the end and the depth of each pair of parentheses."""
    opened: list[int] = []
    for index, character in enumerate(text):
        if character == "(":
            opened.append(index)
        elif character == ")" and opened:
            yield opened.pop(), index + 1, len(opened)


def simplifications(sentence: str) -> Iterator[tuple[int, int, str]]:
    """Ranges of a sentence, each with a shorter text to put there."""
    for clause in CLAUSES.finditer(sentence):
        if clause[0].count("(") == clause[0].count(")") and "=>" not in clause[0].partition("(")[0]:
            yield clause.start(), clause.end(), ""
    for extra in EXTRAS.finditer(sentence):
        yield extra.start(), extra.end(), ""
    for start, end, _ in groups(sentence):
        inside = sentence[start + 1:end - 1]
        if re.match(r"\w+ :", inside):
            yield start, end, ""
            continue
        parts = [inside[low:high] for low, high, depth in groups(inside) if depth <= 1]
        parts = [part for part in parts if not re.match(r"\(\w+ :", part)]
        variables = list(dict.fromkeys(re.findall(r"\b[A-Za-z]\d+\b", inside)))[-3:]
        for text in dict.fromkeys(ATOMS + variables + inside.split()[-1:] + parts):
            if text.count("(") == text.count(")") and text != "end":
                yield start, end, text
