"""Blocks of inductive types, then probes of their sorts, their eliminations and their recursive fields."""
from dataclasses import dataclass, field

from program import Writer, apply, spaced

# The kinds of variables, other than sorts.
NUMBER, OPERATOR, FAMILY = "nat", "(Type -> Type)", "(nat -> Type)"


@dataclass(frozen=True)
class Binder:
    name: str
    kind: str
    # The body of a `let`.
    value: str = ""

    def __str__(self) -> str:
        return f"({self.name} : {self.kind} := {self.value})" if self.value else f"({self.name} : {self.kind})"

    @property
    def is_type(self) -> bool:
        return self.kind.startswith(("Type", "Set", "Prop"))


@dataclass
class Inductive:
    name: str
    parameters: list[Binder]
    indices: list[Binder]
    sort: str
    constructors: dict[str, list[Binder]] = field(default_factory=dict)


def abstracted(binders: list[Binder]) -> list[Binder]:
    """The binders that take an argument."""
    return [binder for binder in binders if not binder.value]


def telescope(binders: list[Binder], end: str) -> str:
    for binder in reversed(binders):
        if binder.value:
            end = f"(let {binder.name} := {binder.value} in {end})"
        else:
            end = f"(forall {binder}, {end})"
    return end


class Inductives:
    """Declares types that may nest in one another. `outer` holds the section variables that they may mention."""

    def __init__(self, w: Writer, levels: list[str]) -> None:
        self.w = w
        self.levels = levels
        self.outer: list[Binder] = []
        self.declared: list[Inductive] = []
        self.block: list[Inductive] = []

    def sort(self) -> str:
        named = {f"Type@{{{level}}}": 1.5 for level in self.levels}
        aliases = {"SetAlias": 0.2, "PropAlias": 0.2, "TypeAlias": 0.2}
        return self.w.weighted({"Type": 6, "Set": 1.5, "Prop": 1.5} | named | aliases)

    def binder(self, scope: list[Binder]) -> Binder:
        """A parameter or an index."""
        kinds = {"sort": 6, NUMBER: 2, OPERATOR: 0.4, FAMILY: 0.4, "let type": 0.7, "let number": 0.5}
        match self.w.weighted(kinds):
            case "sort":
                return Binder(self.w.fresh("A"), self.sort())
            case "let type":
                return Binder(self.w.fresh("A"), "Type", self.plain_type(scope))
            case "let number":
                return Binder(self.w.fresh("n"), NUMBER, self.number(scope))
            case kind:
                return Binder(self.w.fresh("n" if kind == NUMBER else "F"), kind)

    def binders(self, scope: list[Binder], count: int) -> list[Binder]:
        binders: list[Binder] = []
        for _ in range(count):
            binders.append(self.binder(scope + binders))
        return binders

    def number(self, scope: list[Binder]) -> str:
        number = self.w.pick(["0", *(binder.name for binder in scope * 2 if binder.kind == NUMBER)])
        return f"(S {number})" if self.w.chance(0.3) else number

    def plain_type(self, scope: list[Binder]) -> str:
        """A type without the ones that are being declared."""
        variables = [binder.name for binder in scope if binder.is_type]
        if variables and self.w.chance(0.7):
            return self.w.pick(variables)
        large = {"Set": 1, "Prop": 0.5, "Type": 0.4} | {f"Type@{{{level}}}": 0.3 for level in self.levels}
        return self.w.weighted({"nat": 4, "True": 4, "False": 0.5, "(forall P : Prop, P -> P)": 0.3} | large)

    def argument(self, binder: Binder, scope: list[Binder], depth: int) -> str:
        """A value for a binder. With `depth`, it may mention the types that are being declared."""
        if binder.kind == NUMBER:
            return self.number(scope)
        if binder.is_type and not binder.kind.startswith("Type") and self.w.chance(0.6):
            return "True"
        if binder.is_type:
            return self.field_type(scope, depth - 1) if depth else self.plain_type(scope)
        bound = Binder(self.w.fresh("X"), "Type" if binder.kind == OPERATOR else NUMBER)
        return f"(fun {bound} => {self.argument(Binder('_', 'Type'), [*scope, bound], depth)})"

    def occurrence(self, inductive: Inductive, scope: list[Binder], changes: float) -> str:
        """A type of the block, each of whose parameters is changed with the probability `changes`."""
        arguments = []
        for binder in abstracted(inductive.parameters):
            if not self.w.chance(changes):
                arguments.append(binder.name)
            elif self.w.chance(0.4):
                redexes = [apply("Id", binder.kind, binder.name), f"(let y := {binder.name} in y)"]
                arguments.append(self.w.pick(redexes))
            else:
                arguments.append(self.argument(binder, scope, self.w.chance(0.2)))
        arguments += [self.argument(binder, scope, self.w.chance(0.1)) for binder in abstracted(inductive.indices)]
        return apply(inductive.name, *arguments)

    def instance(self, inductive: Inductive, scope: list[Binder], depth: int) -> str:
        binders = abstracted(inductive.parameters + inductive.indices)
        return apply(inductive.name, *(self.argument(binder, scope, depth) for binder in binders))

    def field_type(self, scope: list[Binder], depth: int) -> str:
        def inner() -> str:
            return self.field_type(scope, depth - 1)

        operators = [binder for binder in scope if binder.kind in (OPERATOR, FAMILY)]
        compound = 1 if depth > 0 else 0
        match self.w.weighted({
            "plain": 4, "self": 4 * bool(self.block), "positive": 1.5 * compound, "negative": 0.6 * compound,
            "forall": 0.6 * compound, "standard": 1.5 * compound, "nested": 3 * compound * bool(self.declared),
            "redex": 1.5 * compound, "operator": 2 * bool(operators), "equality": 0.4 * compound,
        }):
            case "self":
                return self.occurrence(self.w.pick(self.block), scope, changes=0.2)
            case "positive":
                return f"({self.plain_type(scope)} -> {inner()})"
            case "negative":
                return self.w.pick([f"({inner()} -> {inner()})", f"(({inner()} -> False) -> False)"])
            case "forall":
                bound = self.binder(scope)
                return telescope([bound], self.field_type([*scope, bound], depth - 1))
            case "standard":
                head = self.w.pick(["list", "option", "inhabited", "prod", "sum"])
                return apply(head, inner(), *([inner()] if head in ("prod", "sum") else []))
            case "nested":
                return self.instance(self.w.pick(self.declared), scope, depth)
            case "redex":
                return self.redex(scope, inner(), inner())
            case "operator":
                operator = self.w.pick(operators)
                return apply(operator.name, self.number(scope) if operator.kind == FAMILY else self.field_type(scope, 0))
            case "equality":
                return apply("@eq Type", inner(), inner())
        return self.plain_type(scope)

    def redex(self, scope: list[Binder], kept: str, other: str) -> str:
        """A type that reduces to `kept`, or that is stuck and holds it."""
        x = self.w.fresh("X")
        return self.w.pick([
            f"(Same {kept})",
            f"(First {kept} {other})",
            f"(Arrow {other} {kept})",
            f"(Wrap {kept})",
            f"((fun ({x} : Type) => {x}) {kept})",
            f"((fun ({x} : Type) => {kept}) {other})",
            f"(let {x} := {kept} in {x})",
            f"(let {x} := {other} in {kept})",
            f"(let {x} := {other} in ({x} -> {kept}))",
            f"(match {self.number(scope)} return Type with | O => {kept} | S _ => {other} end)",
            f"((fix go (i : nat) : Type := match i with | O => {kept} | S j => go j end) {self.number(scope)})",
        ])

    def fields(self, scope: list[Binder]) -> list[Binder]:
        fields: list[Binder] = []
        for _ in range(self.w.pick([0, 1, 1, 1, 2, 2, 3])):
            if self.w.chance(0.2):
                fields.append(self.binder(scope + fields))
            else:
                fields.append(Binder(self.w.fresh("x"), self.field_type(scope + fields, self.w.pick([0, 1, 1, 2]))))
        return fields

    def declare(self) -> list[Inductive]:
        """One sentence: an `Inductive`, mutual or not, a `Variant` or a `Record`."""
        keyword = self.w.weighted({"Inductive": 8, "Variant": 1, "Record": 1.2})
        parameters = self.binders(self.outer, self.w.pick([0, 1, 1, 1, 2, 3]))
        scope = self.outer + parameters
        sort = self.w.pick([self.sort(), "Type", "Prop", ""])
        block = []
        for _ in range(2 if keyword == "Inductive" and self.w.chance(0.2) else 1):
            indices = self.binders(scope, 0 if keyword == "Record" or not sort else self.w.pick([0, 0, 0, 1, 2]))
            block.append(Inductive(self.w.fresh("T"), parameters, indices, sort))
            sort = self.sort() if self.w.chance(0.3) else sort
        self.block = block if keyword == "Inductive" or self.w.chance(0.1) else []
        clauses = [self.clause(inductive, scope, keyword == "Record") for inductive in block]
        self.w.say("Polymorphic" if self.w.chance(0.05) and not self.outer else "", keyword, " with ".join(clauses))
        self.block = []
        self.declared += block
        return block

    def clause(self, inductive: Inductive, scope: list[Binder], is_record: bool) -> str:
        arity = f": {telescope(inductive.indices, inductive.sort)}" if inductive.sort else ""
        header = spaced(inductive.name, *map(str, inductive.parameters), arity, ":=")
        for _ in range(1 if is_record else self.w.pick([0, 1, 1, 1, 2, 2, 3])):
            inductive.constructors[self.w.fresh("c")] = self.fields(scope)
        cases = []
        for name, fields in inductive.constructors.items():
            if is_record:
                return spaced(header, name, "{", "; ".join(str(binder)[1:-1] for binder in fields), "}")
            end = self.occurrence(inductive, scope + fields, changes=0.02)
            if self.w.chance(0.04):
                end = self.redex(scope, end, "nat")
            cases.append(f"| {name} : {telescope(fields, end)}")
        return spaced(header, *cases)

    def probe_sort(self, inductive: Inductive) -> None:
        """Template polymorphism makes the answer depend on the arguments."""
        instance = self.instance(inductive, self.outer, self.w.chance(0.3))
        sort = self.w.pick(["Set", "Set", "Prop", self.sort()])
        if inductive.parameters and self.w.chance(0.15):
            arguments = instance[1:-1].removeprefix(inductive.name)
            instance = f"(let Y := {inductive.name} in (Y{arguments}))" if "(" in instance else instance
        self.w.probe(sort, instance)

    def probe_match(self, inductive: Inductive) -> None:
        """A match into some sort. It may be the body of a fixpoint that recurses on a field."""
        binders = inductive.parameters + inductive.indices
        subject = apply(inductive.name, *(binder.name for binder in abstracted(binders)))
        result, default = self.w.pick([("nat", "0"), ("nat", "0"), ("Set", "nat"), ("Prop", "True"), ("True", "I")])
        name, recurses = self.w.fresh("probe"), self.w.chance(0.4)
        blanks = ["_"] * len(abstracted(inductive.parameters))
        branches = []
        for constructor, fields in inductive.constructors.items():
            bound = fields if self.w.chance(0.5) and all(not p.value for p in inductive.parameters) else abstracted(fields)
            direct = [binder.name for binder in bound if binder.kind.lstrip("(").startswith(inductive.name)]
            numbers = [binder.name for binder in bound if binder.kind == result]
            body = self.w.pick(numbers or [default])
            if recurses and direct:
                body = apply(name, *["_"] * len(abstracted(binders)), self.w.pick(direct))
            branches.append(spaced("|", constructor, *blanks, *(binder.name for binder in bound), "=>", body))
        self.w.say(
            "Fixpoint" if recurses else "Definition", name, *map(str, binders), f"(subject : {subject})",
            "{struct subject}" if recurses else "", f": {result} := match subject return {result} with", *branches, "end",
        )

    def probe(self, inductive: Inductive) -> None:
        self.w.weighted({Inductives.probe_sort: 3, Inductives.probe_match: 2})(self, inductive)


def write(w: Writer) -> None:
    """A few blocks, each followed by its probes."""
    has_schemes = w.chance(0.15)
    if not has_schemes:
        w.say("Unset Elimination Schemes")
    levels = [w.fresh("u") for _ in range(w.pick([0, 0, 1, 2]))]
    for level in levels:
        w.say("Universe", level)
    inductives = Inductives(w, levels)
    for _ in range(w.between(3, 5)):
        for inductive in inductives.declare():
            for _ in range(w.between(1, 3)):
                inductives.probe(inductive)
            if has_schemes:
                w.say("Definition", w.fresh("probe"), ":=", f"@{inductive.name}_{w.pick(['rect', 'rec', 'ind'])}")
