"""Sections, and what their declarations become after `End`."""
from dataclasses import dataclass

from program import Writer, apply, spaced, words

from .inductives import Binder, Inductive, Inductives, abstracted


@dataclass
class Entry:
    """A variable, a `Let` or a constant."""

    name: str
    type: str
    # The variables that it depends on; for a constant, as far as the generator can tell.
    uses: list["Entry"]
    # A constant's body, or the value to give for a variable once its section is closed.
    value: str
    is_variable: bool = False


class Sections:
    """Productions over what the open sections have declared."""

    def __init__(self, w: Writer) -> None:
        self.w = w
        self.scope: list[Entry] = []
        self.inductives = Inductives(w, [])
        self.constants: list[Entry] = []
        self.types: list[tuple[Inductive, list[Entry]]] = []

    def uses(self, text: str) -> list[Entry]:
        """The variables that a text depends on, in the order of their declaration."""
        mentioned = set(words(text))
        indirect = [entry.uses for entry in self.scope if entry.name in mentioned]
        indirect += [uses for inductive, uses in self.types if inductive.name in mentioned]
        mentioned.update(entry.name for uses in indirect for entry in uses)
        return [entry for entry in self.scope if entry.is_variable and entry.name in mentioned]

    def term(self, type_: str, depth: int) -> str:
        """A term of a type that `some_type` gave."""
        if depth and self.scope and self.w.chance(0.4):
            # A mention that reduction would drop is a dependency all the same.
            other, kept = self.w.pick(self.scope), self.term(type_, depth - 1)
            function = f"(fun (_ : {other.type}) => {kept})"
            return self.w.pick([f"(let _ := {other.name} in {kept})", apply(function, other.name)])
        if depth and type_ == "nat" and self.w.chance(0.5):
            return apply("Nat.add", self.term(type_, depth - 1), self.term(type_, depth - 1))
        options = [entry.name for entry in self.scope if entry.type == type_]
        return self.w.pick(options * 3 + {"nat": ["0", "1"], "True": ["I"], "Set": ["nat"]}.get(type_, []))

    def some_type(self) -> str:
        return self.w.pick(["nat", "nat", "True", "Set", *(entry.type for entry in self.scope)])

    def variable(self) -> None:
        types = [entry for entry in self.scope if entry.is_variable and entry.value in ("nat", "True")]
        match self.w.weighted({"sort": 3, "number": 2, "member": 2 * bool(types), "fact": 1.5}):
            case "sort":
                type_ = self.w.pick(["Type", "Type", "Set", "Prop"])
                value = "True" if type_ == "Prop" else self.w.pick(["nat", "nat", "True"])
            case "number":
                type_, value = "nat", self.w.pick(["0", "2"])
            case "member":
                carrier = self.w.pick(types)
                type_, value = carrier.name, "0" if carrier.value == "nat" else "I"
            case _:
                number = self.term("nat", 0)
                type_, value = self.w.pick([("True", "I"), (f"(@eq nat {number} {number})", "(@eq_refl nat _)")])
        name = self.w.fresh("v")
        self.w.say(self.w.pick(["Variable", "Variable", "Hypothesis", "Context"]), f"({name} : {type_})")
        self.scope.append(Entry(name, type_, self.uses(type_), value, is_variable=True))

    def definition(self) -> None:
        name, type_ = self.w.fresh("d"), self.some_type()
        body = self.term(type_, 2)
        uses = self.uses(f"{type_} {body}")
        keyword = self.w.weighted({"Definition": 3, "Let": 2, "Lemma": 6, "Axiom": 0.5, "Fixpoint": 1})
        if keyword == "Lemma":
            uses = self.lemma(name, type_, body) or uses
        elif keyword == "Axiom":
            self.w.say("Axiom", name, ":", type_)
            uses = self.uses(type_)
        elif keyword == "Fixpoint":
            function = self.w.fresh("f")
            cases = f"match i with | O => {body} | S j => {function} j end"
            self.w.say("Fixpoint", function, "(i : nat) :", type_, ":=", cases)
            self.w.say("Definition", name, ":=", function, "2")
        else:
            self.w.say(keyword, name, ":", type_, ":=", body)
        entry = Entry(name, type_, uses, body)
        self.scope.append(entry)
        if keyword != "Let" or self.w.chance(0.05):
            self.constants.append(entry)

    def lemma(self, name: str, type_: str, body: str) -> list[Entry]:
        """Declares a lemma; returns the variables that its `Proof using` makes it take, if it has one."""
        variables = [entry.name for entry in self.scope if entry.is_variable]
        listed = [variable for variable in variables if self.w.chance(0.35)]
        using, kept = self.w.pick([
            ("", [body]),
            (spaced("using", *listed), listed),
            (spaced("using", *listed), listed),
            ("using Type", []),
            ("using All", variables),
        ])
        self.w.lemma(name, type_, body, using)
        return self.uses(spaced(type_, *kept))

    def inductive(self) -> None:
        self.inductives.outer = [Binder(entry.name, entry.type) for entry in self.scope]
        block = self.inductives.declare()
        uses = self.uses(self.w.sentences[-1])
        self.types += [(inductive, uses) for inductive in block]
        if self.w.chance(0.3):
            self.inductives.probe(block[0])

    def section(self, depth: int) -> None:
        name, outer = self.w.fresh("Sec"), len(self.scope)
        first_constant, first_type = len(self.constants), len(self.types)
        self.w.say("Section", name)
        self.variable()
        for _ in range(self.w.between(2, 5)):
            if depth and self.w.chance(0.1):
                self.section(depth - 1)
            else:
                self.w.weighted({Sections.variable: 2, Sections.definition: 4, Sections.inductive: 3})(self)
        self.w.say("End", name)
        closed, self.scope = self.scope[outer:], self.scope[:outer]
        self.inductives.outer, self.inductives.declared = [], []
        for constant in self.constants[first_constant:]:
            self.probe_constant(constant, closed)
        for inductive, uses in self.types[first_type:]:
            self.probe_inductive(inductive, [entry for entry in uses if entry in closed])
        del self.constants[first_constant:], self.types[first_type:]

    def probe_constant(self, constant: Entry, closed: list[Entry]) -> None:
        """Applies a constant to values for the variables that it should take, or for one more or fewer."""
        taken = [entry for entry in constant.uses if entry in closed]
        if self.w.chance(0.2):
            toggled = self.w.pick([entry for entry in closed if entry.is_variable])
            taken = [entry for entry in closed if (entry in taken) != (entry is toggled)]
        applied = apply(constant.name, *(entry.value for entry in taken))
        if constant.type == "nat" and self.w.chance(0.6):
            self.w.probe_equal("nat", applied, self.w.pick(["0", "0", "1", "2"]))
        else:
            carrier = next((entry.value for entry in closed if entry.name == constant.type), constant.type)
            self.w.probe("(@eq nat _ _)" if carrier.startswith("(@eq") else carrier, applied)

    def probe_inductive(self, inductive: Inductive, taken: list[Entry]) -> None:
        """The variables have become parameters, which are not template polymorphic as declared ones are."""
        for _ in range(3):
            own = abstracted(inductive.parameters + inductive.indices)
            arguments = [entry.value for entry in taken] + [self.inductives.argument(binder, [], 0) for binder in own]
            self.w.probe(self.w.pick(["Set", "Set", "Prop", "Prop", "Type"]), apply(inductive.name, *arguments))


def write(w: Writer) -> None:
    """One or two sections, which may have sections inside."""
    w.say("Unset Elimination Schemes")
    sections = Sections(w)
    for _ in range(w.between(1, 2)):
        sections.section(depth=1)
