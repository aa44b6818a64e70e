"""Named levels, constraints, cumulativity and universe polymorphism."""
from dataclasses import dataclass

from program import Writer, apply, spaced


@dataclass(frozen=True)
class Former:
    """A declared constant or inductive type that gives a type when it is applied to `arity` types."""

    name: str
    arity: int
    # How many levels an explicit instance takes; `None` if it is monomorphic or leaves that to inference.
    levels: int | None


class Universes:
    """Productions over the global levels and those that the current declaration binds."""

    def __init__(self, w: Writer) -> None:
        self.w = w
        self.globals = [w.fresh("u") for _ in range(w.between(2, 4))]
        self.bound: list[str] = []
        self.formers: list[Former] = []

    def level(self) -> str:
        return self.w.pick(self.globals + self.bound * 4)

    def algebraic(self) -> str:
        match self.w.weighted({"level": 8, "successor": 2, "above set": 0.7, "set": 0.3, "offset": 0.1}):
            case "successor":
                return f"{self.level()}+1"
            case "above set":
                return "Set+1"
            case "set":
                return "Set"
            case "offset":
                offset = self.w.pick([0, 2, 2 ** self.w.pick([8, 16, 31, 32]) - self.w.between(0, 1)])
                return f"{self.w.pick([self.level(), 'Set'])}+{offset}"
        return self.level()

    def sort(self, may_be_algebraic: bool = False) -> str:
        algebraic = 1 if may_be_algebraic else 0.05
        match self.w.weighted({
            "named": 10, "algebraic": 2 * algebraic, "max": algebraic, "Type": 1.5, "Set": 1.5, "Prop": 1,
            "SProp": 0.3, "SPropAlias": 0.1, "TypeAlias": 0.4,
        }):
            case "named":
                return f"Type@{{{self.level()}}}"
            case "algebraic":
                return f"Type@{{{self.algebraic()}}}"
            case "max":
                return f"Type@{{max({self.algebraic()},{self.algebraic()})}}"
            case sort:
                return sort

    def constraint(self) -> str:
        left = "Set" if self.w.chance(0.1) else self.level()
        right = self.level()
        if right == left:
            right = self.level()
        return f"{left} {self.w.pick(['<', '<', '<=', '<=', '='])} {right}"

    def instance(self, former: Former) -> str:
        if not former.levels or self.w.chance(0.3):
            return former.name
        count = former.levels + (self.w.pick([-1, 1]) if self.w.chance(0.03) else 0)
        return f"{former.name}@{{{' '.join(self.level() for _ in range(count))}}}"

    def type(self, scope: list[str], depth: int) -> str:
        def inner(*bound: str) -> str:
            return self.type([*scope, *bound], depth - 1)

        compound = 1 if depth > 0 else 0
        x = self.w.fresh("X")
        match self.w.weighted({
            "sort": 3, "small": 1, "variable": 5 * bool(scope), "former": (1 + 4 * compound) * bool(self.formers),
            "arrow": compound, "forall": 1.5 * compound, "template": compound, "redex": compound,
            "equality": 0.3 * compound,
        }):
            case "sort":
                return self.sort(may_be_algebraic=self.w.chance(0.3))
            case "variable":
                return self.w.pick(scope)
            case "former" if depth >= 0:
                former = self.w.pick(self.formers)
                return apply(self.instance(former), *(inner() for _ in range(former.arity)))
            case "arrow":
                return f"({inner()} -> {inner()})"
            case "forall":
                return f"(forall ({x} : {self.sort()}), {inner(x)})"
            case "template":
                return self.w.pick([apply("list", inner()), apply("prod", inner(), inner())])
            case "redex":
                return self.w.pick([
                    f"((fun ({x} : {self.sort()}) => {inner(x)}) {inner()})",
                    f"(let {x} : {self.sort()} := {inner()} in {inner(x)})",
                    f"({inner()} : {self.sort()})",
                    f"(match true return {self.sort()} with | true => {inner()} | false => {inner()} end)",
                ])
            case "equality":
                return apply("@eq", self.sort(), inner(), inner())
        return self.w.pick(["nat", "True"])

    def header(self, keyword: str, name: str) -> tuple[str, int | None]:
        """The start of a declaration, and the length of its instances. The levels that it binds come into scope."""
        is_polymorphic = self.w.chance(0.45)
        prefix = spaced("Polymorphic" if is_polymorphic else "", keyword, name)
        if not self.w.chance(0.8 if is_polymorphic else 0.1):
            return prefix, None
        self.bound = [self.w.fresh("i") for _ in range(self.w.between(1, 2))]
        is_open = self.w.chance(0.5)
        constraints = ", ".join(self.constraint() for _ in range(self.w.between(1, 2)))
        ending = self.w.pick(["", "", "|", f"| {constraints}", f"| {constraints} +"])
        declaration = spaced(*self.bound, "+" if is_open else "", ending)
        # Coq reads `|}` as the end of a record.
        return f"{prefix}@{{{declaration} }}", len(self.bound) if is_polymorphic and not is_open else None

    def parameters(self) -> tuple[list[str], str]:
        names = [self.w.fresh("A") for _ in range(self.w.pick([0, 0, 1, 1, 2]))]
        return names, spaced(*(f"({name} : {self.sort()})" for name in names))

    def declare_former(self) -> None:
        keyword = self.w.weighted({"Definition": 6, "Inductive": 2, "Record": 0.7, "Axiom": 0.7, "Lemma": 0.7})
        name = self.w.fresh("T")
        header, levels = (name, None) if keyword == "Lemma" else self.header(keyword, name)
        scope, binders = self.parameters()
        sort, body = self.sort(may_be_algebraic=keyword == "Definition"), self.type(scope, self.w.between(0, 2))
        if keyword in ("Inductive", "Record") and "SProp" in sort:
            sort = "Prop"
        if keyword == "Definition":
            self.w.say(header, binders, f": {sort}" if self.w.chance(0.7) else "", ":=", body)
        elif keyword == "Inductive":
            self.w.say(header, binders, f": {sort} := | {self.w.fresh('c')} : {body} -> {apply(name, *scope)}")
        elif keyword == "Record":
            self.w.say(header, binders, f": {sort} := {{ {self.w.fresh('x')} : {body} }}")
        elif keyword == "Axiom":
            self.w.say(header, ":", f"forall {binders}, {sort}" if binders else sort)
        else:
            self.w.lemma(spaced(name, binders), sort, body)
        self.formers.append(Former(name, len(scope), levels))
        self.bound = []

    def declare_constraint(self) -> None:
        self.w.say("Constraint", ", ".join(self.constraint() for _ in range(self.w.pick([1, 1, 2]))))

    def similar(self, depth: int) -> tuple[str, str]:
        """Two types that differ only in their levels."""
        match self.w.weighted({"sort": 3, "former": 3 * bool(self.formers), "arrow": depth, "list": 0.5 * depth}):
            case "former":
                former = self.w.pick(self.formers)
                arguments = [self.type([], 0) for _ in range(former.arity)]
                return apply(self.instance(former), *arguments), apply(self.instance(former), *arguments)
            case "arrow":
                domains, ranges = self.similar(depth - 1), self.similar(depth - 1)
                return f"({domains[0]} -> {ranges[0]})", f"({domains[self.w.between(0, 1)]} -> {ranges[1]})"
            case "list":
                left, right = self.similar(depth - 1)
                return f"(list {left})", f"(list {right})"
        return self.sort(), self.sort(may_be_algebraic=True)

    def probe_subtyping(self) -> None:
        header, _ = self.header("Definition", self.w.fresh("probe"))
        given, wanted = self.similar(2)
        self.w.say(header, f"(x : {given}) : {wanted} := x")
        self.bound = []

    def probe_conversion(self) -> None:
        self.w.probe_equal("Type", *self.similar(1))

    def probe_sort(self) -> None:
        """With a constant for the sort, this finds a type that is its own member."""
        constants = [former for former in self.formers if not former.arity]
        is_constant = constants and self.w.chance(0.3)
        sort = self.instance(self.w.pick(constants)) if is_constant else self.sort(may_be_algebraic=True)
        self.w.probe(sort, sort if is_constant and self.w.chance(0.4) else self.type([], 1))


def write(w: Writer) -> None:
    """Declarations that each add to one graph of constraints, until cycles appear."""
    universes = Universes(w)
    w.say("Unset Elimination Schemes")
    w.say("Universes", *universes.globals)
    for _ in range(w.between(10, 18)):
        w.weighted({
            Universes.declare_former: 6, Universes.declare_constraint: 2, Universes.probe_subtyping: 2,
            Universes.probe_conversion: 1, Universes.probe_sort: 3,
        })(universes)
