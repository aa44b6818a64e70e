"""A program is a list of sentences, one a line. This module has what every family needs to write one."""
import random
import re
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")
Program = list[str]

# A program starts with those of these that it mentions, so that each finding stands alone. None uses a later one.
HELPERS = {
    "Id": "Definition Id (A : Type) (a : A) : A := a.",
    "K": "Definition K (A B : Type) (a : A) (b : B) : A := a.",
    "Apply": "Definition Apply (A B : Type) (h : A -> B) (a : A) : B := h a.",
    "Twice": "Definition Twice (A : Type) (h : A -> A) (a : A) : A := h (h a).",
    "Same": "Definition Same (A : Type) := A.",
    "First": "Definition First (A B : Type) := A.",
    "Arrow": "Definition Arrow (A B : Type) := A -> B.",
    "SetAlias": "Definition SetAlias := Set.",
    "PropAlias": "Definition PropAlias := Prop.",
    "TypeAlias": "Definition TypeAlias := Type.",
    "SPropAlias": "Definition SPropAlias := SProp.",
    "Hidden": "Axiom Hidden : forall A : Type, A -> A.",
    "Wrap": "Axiom Wrap : Type -> Set.",
    "Map": "Definition Map (A B : Type) (h : A -> B) := fix go (l : list A) {struct l} : list B := "
    "match l with nil => @nil B | cons a r => @cons B (h a) (go r) end.",
    "MapRec": "Fixpoint MapRec (A B : Type) (h : A -> B) (l : list A) {struct l} : list B := "
    "match l with nil => @nil B | cons a r => @cons B (h a) (MapRec A B h r) end.",
    "MapOption": "Definition MapOption (A B : Type) (h : A -> B) (o : option A) : option B := "
    "match o with None => @None B | Some a => @Some B (h a) end.",
    "Ack": "Fixpoint Ack (n : nat) : nat -> nat := match n with O => S | S p => "
    "fix go (m : nat) : nat := match m with O => Ack p 1 | S q => Ack p (go q) end end.",
}

# Sentences that only set the stage. The declarations with names of one letter are the fields of modules.
SCAFFOLDING = re.compile(
    r"(End|Section|Proof|exact|Abort|Lemma|Unset|Universes?|Import|Variable|Hypothesis|Context|Let|Parameter)\b|"
    r"(Definition|Inductive|Variant|Declare Module) \w "
)


def words(text: str) -> list[str]:
    """The identifiers of a text; a path gives one for each of its parts."""
    return re.findall(r"[A-Za-z_][\w']*", text)


def opens_module(sentence: str) -> bool:
    """Whether a sentence starts a module or a module type that an `End` has to close."""
    return sentence.startswith("Module ") and sentence.count(":=") == sentence.count(" with ")


def is_counted(sentence: str) -> bool:
    """Whether a verdict on the sentence says something. A lemma counts once, at its `Qed`."""
    return not (SCAFFOLDING.match(sentence) or opens_module(sentence) or sentence in HELPERS.values())


def spaced(*parts: str) -> str:
    """The parts that are not empty, with spaces between them."""
    return " ".join(part for part in parts if part)


def apply(head: str, *arguments: str) -> str:
    """An application. Every compound term has its parentheses: they are the tree that the shrinker works on."""
    return f"({spaced(head, *arguments)})" if arguments else head


class Writer:
    """The random choices, the fresh names and the sentences of one program."""

    def __init__(self, seed: str) -> None:
        self.random = random.Random(seed)
        self.sentences: Program = []
        self.names = 0
        self.tastes: dict[object, float] = {}

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def between(self, low: int, high: int) -> int:
        return self.random.randint(low, high)

    def pick(self, options: Sequence[T]) -> T:
        return self.random.choice(options)

    def weighted(self, options: dict[T, float]) -> T:
        """One of the keys. Each program skews the weights its own way, so that rare features get to meet."""
        for option in options:
            if option not in self.tastes:
                self.tastes[option] = self.pick([0.15, 1, 1, 3])
        weights = [weight * self.tastes[option] for option, weight in options.items()]
        return self.random.choices(list(options), weights)[0]

    def fresh(self, stem: str) -> str:
        self.names += 1
        return f"{stem}{self.names}"

    def say(self, *parts: str) -> None:
        """Adds the sentence that the parts make."""
        self.sentences.append(spaced(*parts) + ".")

    def lemma(self, header: str, statement: str, proof: str, using: str = "") -> None:
        """Adds an opaque constant. The `Abort` lets the program go on if Coq refuses the proof."""
        self.say("Lemma", header, ":", statement)
        self.say("Proof", using)
        self.say("exact", proof)
        self.say("Qed")
        self.say("Abort")

    def probe(self, type_: str, term: str, binders: str = "") -> None:
        """Asks whether a term has a type."""
        self.say("Definition", self.fresh("probe"), binders, ":", type_, ":=", term)

    def probe_equal(self, type_: str, left: str, right: str, binders: str = "") -> None:
        """Asks whether two terms are convertible."""
        self.probe(apply("@eq", type_, left, right), apply("@eq_refl", type_, self.pick([left, right])), binders)

    def program(self) -> Program:
        mentioned = set(words(" ".join(self.sentences)))
        return [sentence for name, sentence in HELPERS.items() if name in mentioned] + self.sentences
