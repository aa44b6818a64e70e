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
        named = {f"Type@{{{level}}}": 4 for level in self.levels}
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
        large = {"Set": 2.5, "Prop": 0.7, "Type": 0.4} | {f"Type@{{{level}}}": 0.3 for level in self.levels}
        return self.w.weighted({"nat": 4, "True": 4, "False": 0.5, "(forall P : Prop, P -> P)": 0.3} | large)

    def argument(self, binder: Binder, scope: list[Binder], depth: int) -> str:
        """A value for a binder. With `depth`, it may mention the types that are being declared."""
        if binder.kind == NUMBER:
            return self.number(scope)
        if binder.is_type and not binder.kind.startswith("Type") and self.w.chance(0.9):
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
                # Without the variables, the argument is often a sort, which bounds the parameter's level from below.
                arguments.append(self.argument(binder, self.w.pick([scope, []]), self.w.chance(0.2)))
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
            "plain": 4, "self": 4 * bool(self.block), "positive": 1.5 * compound, "negative": 1.2 * compound,
            "forall": 0.6 * compound, "standard": 1.5 * compound, "nested": 4 * compound * bool(self.declared),
            "redex": 2 * compound, "operator": 2 * bool(operators), "equality": 0.4 * compound,
        }):
            case "self":
                return self.occurrence(self.w.pick(self.block), scope, changes=0.3)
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
                containers = [other for other in self.declared if any(p.is_type for p in other.parameters)]
                return self.instance(self.w.pick(containers or self.declared), scope, depth)
            case "redex":
                return self.redex(scope, inner(), inner())
            case "operator":
                operator = self.w.pick(operators)
                operand = self.number(scope) if operator.kind == FAMILY else self.field_type(scope, 0)
                return apply(operator.name, operand)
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
                fields.append(Binder(self.w.fresh("x"), self.field_type(scope + fields, self.w.pick([0, 1, 1, 2, 2]))))
        return fields

    def declare(self) -> list[Inductive]:
        """One sentence: an `Inductive`, mutual or not, a `Variant` or a `Record`."""
        keyword = self.w.weighted({"Inductive": 8, "Variant": 1, "Record": 1.2})
        # A level of the declaration's own, which its parameters and its sort may share.
        own = [self.w.fresh("i")] if self.w.chance(0.15) else []
        outer_levels, self.levels = self.levels, own or self.levels
        parameters = self.binders(self.outer, self.w.pick([0, 1, 1, 1, 2, 3]))
        scope = self.outer + parameters
        sort = self.w.pick([self.sort(), "Type", "Prop", "", *(binder.kind for binder in parameters if binder.is_type)])
        block = []
        for _ in range(2 if keyword == "Inductive" and self.w.chance(0.2) else 1):
            indices = self.binders(scope, 0 if keyword == "Record" or not sort else self.w.pick([0, 0, 0, 1, 2]))
            block.append(Inductive(self.w.fresh("T"), parameters, indices, sort))
            sort = self.sort() if self.w.chance(0.3) else sort
        self.block = block if keyword == "Inductive" or self.w.chance(0.1) else []
        clauses = [self.clause(inductive, scope, own, keyword == "Record") for inductive in block]
        self.w.say("Polymorphic" if self.w.chance(0.05) and not self.outer else "", keyword, " with ".join(clauses))
        self.block, self.levels = [], outer_levels
        self.declared += block
        return block

    def clause(self, inductive: Inductive, scope: list[Binder], own: list[str], is_record: bool) -> str:
        arity = f": {telescope(inductive.indices, inductive.sort)}" if inductive.sort else ""
        levels = f"@{{{spaced(*own)} +}}" if own else ""
        header = spaced(inductive.name + levels, *map(str, inductive.parameters), arity, ":=")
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
        if self.w.chance(0.4):
            small = self.w.pick(["nat", "True"])
            binders = abstracted(inductive.parameters + inductive.indices)
            arguments = (small if b.kind.startswith("Type") else self.argument(b, [], 0) for b in binders)
            instance = apply(inductive.name, *arguments)
        sort = self.w.pick(["Set", "Set", "Prop", "Prop", self.sort()])
        if self.w.chance(0.1):
            # Under another name, a type is no longer template polymorphic.
            instance = f"(let Y := {inductive.name} in {instance.replace(inductive.name, 'Y', 1)})"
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
            # A pattern names all the `let`s of its constructor, those among the parameters too, or none.
            names_lets = self.w.chance(0.5) and len(blanks) == len(inductive.parameters)
            bound = fields if names_lets else abstracted(fields)
            direct = [binder.name for binder in bound if binder.kind.lstrip("(").startswith(inductive.name)]
            numbers = [binder.name for binder in bound if binder.kind == result]
            body = self.w.pick(numbers or [default])
            if recurses and direct:
                body = apply(name, *["_"] * len(abstracted(binders)), self.w.pick(direct))
            branches.append(spaced("|", constructor, *blanks, *(binder.name for binder in bound), "=>", body))
        indices = [self.w.fresh("z") for _ in abstracted(inductive.indices)]
        family = f"as z in {apply(inductive.name, *blanks, *indices)}" if self.w.chance(0.3) else ""
        self.w.say(
            "Fixpoint" if recurses else "Definition", name, *map(str, binders), f"(subject : {subject})",
            "{struct subject}" if recurses else "", ":", result, ":=",
            "match subject", family, "return", result, "with", *branches, "end",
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
