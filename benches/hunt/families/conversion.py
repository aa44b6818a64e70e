"""Pairs of terms that are convertible or nearly so."""
from program import Writer, apply

from .datatypes import BOOL, NAT, list_of
from .terms import Goal, Terms, Variable

Pair = tuple[str, str]
BINDERS = "(n m : nat) (h : nat -> nat) (p : prod nat nat)"
OPERATIONS = {
    "add": lambda a, b: a + b,
    "sub": lambda a, b: max(a - b, 0),
    "mul": lambda a, b: a * b,
    "div": lambda a, b: a // b if b else 0,
    "modulo": lambda a, b: a % b if b else a,
    "min": min,
    "max": max,
}
# All are theorems, but only some hold by computation, and which ones depends on what is put for the letters.
LAWS = [
    ("(Nat.add {k} {a})", "(Nat.add {a} {k})"),
    ("(Nat.add 0 {a})", "{a}"),
    ("(Nat.add {a} 0)", "{a}"),
    ("(Nat.add (S {a}) {b})", "(S (Nat.add {a} {b}))"),
    ("(Nat.add {a} (S {b}))", "(S (Nat.add {a} {b}))"),
    ("(Nat.add (Nat.add {k} {a}) {b})", "(Nat.add {k} (Nat.add {a} {b}))"),
    ("(Nat.sub {a} 0)", "{a}"),
    ("(Nat.sub 0 {a})", "0"),
    ("(Nat.sub (Nat.add {k} {a}) (Nat.add {k} {b}))", "(Nat.sub {a} {b})"),
    ("(Nat.mul 0 {a})", "0"),
    ("(Nat.mul {a} 0)", "0"),
    ("(Nat.mul 2 {a})", "(Nat.add {a} (Nat.add {a} 0))"),
    ("(Nat.mul (S {a}) {b})", "(Nat.add {b} (Nat.mul {a} {b}))"),
    ("(Nat.div {a} 0)", "0"),
    ("(Nat.div 0 {a})", "0"),
    ("(Nat.div {a} 1)", "{a}"),
    ("(Nat.modulo {a} 0)", "{a}"),
    ("(Nat.pred (S {a}))", "{a}"),
    ("(if (Nat.leb {k} (Nat.add {k} {a})) then {b} else 0)", "{b}"),
    ("(if (Nat.eqb {a} {a}) then {b} else 0)", "{b}"),
    ("(if (Nat.eqb (S {a}) 0) then 0 else {b})", "{b}"),
    ("(match {a} with | O => O | S q => S q end)", "{a}"),
    ("(@fst nat nat p)", "(match p with | pair q _ => q end)"),
]


class Pairs:
    """Productions that build two numbers at once, over the variables in `scope`."""

    def __init__(self, w: Writer) -> None:
        self.w = w
        # Constants with their bodies; some are opaque.
        self.constants: list[Pair] = []

    def pair(self, scope: list[str], depth: int) -> Pair:
        if depth <= 0:
            return self.leaf(scope, 0)
        production = self.w.weighted({
            Pairs.leaf: 1, Pairs.congruence: 3, Pairs.expansion: 4, Pairs.law: 2, Pairs.numerals: 1.5,
            Pairs.stuck: 2, Pairs.function: 2,
        })
        left, right = production(self, scope, depth - 1)
        return (left, right) if self.w.chance(0.5) else (right, left)

    def leaf(self, scope: list[str], _depth: int) -> Pair:
        if self.constants and self.w.chance(0.2):
            return self.w.pick(self.constants)
        options = [*scope, *scope, "0", "1", "3"]
        left = self.w.pick(options)
        return left, self.w.pick(options) if self.w.chance(0.12) else left

    def congruence(self, scope: list[str], depth: int) -> Pair:
        head = self.w.pick(["S", "Hidden nat", "Nat.pred", "K nat nat", "Nat.add", "Nat.sub", "Nat.mul", "Nat.div"])
        arity = 1 if head in ("S", "Hidden nat", "Nat.pred") else 2
        # Products of large numerals would only measure unary arithmetic.
        make = self.leaf if head == "Nat.mul" else self.pair
        lefts, rights = zip(*(make(scope, depth) for _ in range(arity)))
        return apply(head, *lefts), apply(head, *rights)

    def expansion(self, scope: list[str], depth: int) -> Pair:
        """Puts one side behind a beta, zeta, delta or iota redex."""
        left, right = self.pair(scope, depth)
        x, other = self.w.fresh("x"), self.leaf(scope, 0)[0]
        guard = self.w.pick(["0", "2", other])
        return left, self.w.pick([
            f"((fun ({x} : nat) => {x}) {right})",
            f"((fun ({x} : nat) => {right}) {other})",
            f"(let {x} := {right} in {x})",
            f"(let {x} := {other} in {right})",
            apply("K nat nat", right, other),
            f"(match (S {right}) with | O => {other} | S {x} => {x} end)",
            f"(match {guard} with | O => {right} | S _ => {right} end)",
            f"((match true with | true => (fun ({x} : nat) => {x}) | false => S end) {right})",
            f"((fix go (i {x} : nat) {{struct i}} : nat := match i with | O => {x} | S j => go j {x} end) "
            f"{guard} {right})",
            f"((fix go (i : nat) {{struct i}} : nat := {right}) {guard})",
        ])

    def law(self, scope: list[str], depth: int) -> Pair:
        left, right = self.w.pick([law for law in LAWS if "n" in scope or " p" not in law[0]])
        a, b, k = self.pair(scope, min(depth, 1)), self.leaf(scope, 0), self.w.between(0, 5)
        return left.format(a=a[0], b=b[0], k=k), right.format(a=a[1], b=b[1], k=k)

    def numerals(self, _scope: list[str], _depth: int) -> Pair:
        name = self.w.pick(list(OPERATIONS))
        a, b = (self.w.pick([0, 1, 2, self.w.between(0, 16)]) for _ in range(2))
        return f"(Nat.{name} {a} {b})", str(OPERATIONS[name](a, b) + self.w.chance(0.15))

    def stuck(self, scope: list[str], depth: int) -> Pair:
        """Matches and fixpoints that may not reduce, and are then compared piece by piece."""
        x, y = self.w.fresh("x"), self.w.fresh("x")
        subject, zero, successor = self.leaf(scope, 0), self.leaf(scope, 0), self.pair([*scope, x], depth)
        is_fix = self.w.chance(0.5)

        def side(index: int) -> str:
            motive = self.w.pick(["nat", "nat", "(Same nat)"])
            if not is_fix:
                return f"(match {subject[index]} return {motive} with | O => {zero[index]} | S {x} => " \
                    f"{successor[index]} end)"
            body = f"match {y} with | O => {zero[index]} | S {x} => Nat.max {successor[index]} (go {x}) end"
            if self.w.chance(0.1):
                return f"((fix go ({y} : nat) : nat := {body} with og ({y} : nat) : nat := 0 for go) {subject[index]})"
            return f"((fix go ({y} : nat) {{struct {y}}} : {motive} := {body}) {subject[index]})"

        return side(0), side(1)

    def function(self, scope: list[str], depth: int) -> Pair:
        """Functions as the arguments of an axiom, with eta on either side."""
        x = self.w.fresh("x")
        if self.w.chance(0.5):
            sides = [f"(fun ({x} : nat) => {body})" for body in self.pair([*scope, x], depth)]
        else:
            options = ["S", "Nat.pred", "(Nat.add 1)", "(Nat.add 0)", "(Id nat)", "(Nat.sub 2)", "(Hidden nat)"]
            first = self.w.pick(options + ["h"] * ("n" in scope))
            sides = [first, self.w.pick(options) if self.w.chance(0.3) else first]
        sides = [f"(fun ({x} : nat) => ({side} {x}))" if self.w.chance(0.4) else side for side in sides]
        return apply("Hidden (nat -> nat)", sides[0], "0"), apply("Hidden (nat -> nat)", sides[1], "0")

    def huge(self, depth: int) -> tuple[str, int]:
        """A number too large to compute, and how many successors lazy reduction finds in it at no cost."""
        if depth == 0:
            return self.w.pick([("(Ack 5 5)", 0), ("(Nat.pow 2 64)", 3), ("(Nat.pow 10 30)", 3)])
        text, visible = self.huge(depth - 1)
        k = self.w.between(1, 3)
        return self.w.pick([
            (f"(S {text})", visible + 1),
            (f"(Nat.add {k} {text})", visible + k),
            (f"(Nat.add {text} {k})", visible),
            (f"(Nat.mul {k} {text})", visible),
            (f"(Nat.sub (Nat.add {k + 1} {text}) 1)", visible + k),
            (f"(K nat nat {k} {text})", k),
        ])


def write(w: Writer) -> None:
    """A few constants, transparent or opaque, then probes."""
    pairs = Pairs(w)
    for _ in range(w.between(0, 2)):
        name, (body, twin) = w.fresh("k"), pairs.pair([], 1)
        if w.chance(0.4):
            w.lemma(name, "nat", body)
        else:
            w.say("Definition", name, ": nat :=", body)
        pairs.constants.append((name, twin))
    for _ in range(w.between(8, 14)):
        w.weighted({probe_pair: 10, probe_evaluation: 3, probe_laziness: 0.04})(w, pairs)


def probe_pair(w: Writer, pairs: Pairs) -> None:
    left, right = pairs.pair(["n", "m"], w.between(1, 3))
    if w.chance(0.7):
        w.probe_equal("nat", left, right, BINDERS)
    else:
        w.probe(f"(P {left})", "given", f"{BINDERS} (P : nat -> Prop) (given : P {right})")


def probe_evaluation(w: Writer, _pairs: Pairs) -> None:
    """Runs a term of the grammar of fixpoints, and guesses its value."""
    scope = (Variable("n", NAT), Variable("l", list_of(NAT)))
    terms = Terms(w, [NAT], recklessness=0)
    type_ = w.pick([NAT, BOOL])
    text = terms.term(Goal(type_, scope, 3))
    binders = f"{terms.take_hypotheses(text)} (n := {w.between(0, 3)}) (l := @cons nat 1 (@cons nat n (@nil nat)))"
    w.probe_equal(str(type_), text, w.pick(["0", "0", "1", "n"] if type_ == NAT else ["true"]), binders.strip())


def probe_laziness(w: Writer, pairs: Pairs) -> None:
    """Looks at no more of a huge number than is cheap to compute."""
    text, visible = pairs.huge(w.between(1, 2))
    k = w.between(0, visible)
    if k < visible and w.chance(0.4):
        w.probe_equal("bool", w.pick([f"(Nat.eqb {text} {k})", f"(Nat.leb {text} {k})"]), "false")
    else:
        w.probe_equal("bool", f"(Nat.leb {k} {text})", "true")
