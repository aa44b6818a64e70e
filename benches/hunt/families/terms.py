"""Well-typed terms that make recursive calls through every kind of redex.

The generator keeps only a rough guess of which variables are subterms: it is too generous on purpose, and where it is
wrong a near miss comes out.
"""
from dataclasses import dataclass, replace
from enum import Enum

from program import Writer, apply, spaced

from .datatypes import (
    BOOL, FALSE, NAT, TRUE, Arrow, Data, Identity, Type, arrows, inhabitant, list_of, option_of,
)


class Size(Enum):
    """How a value may compare to the argument that a fixpoint recurses on."""

    UNRELATED = 0
    EQUAL = 1
    SMALLER = 2

    @property
    def of_pieces(self) -> "Size":
        return self if self == Size.UNRELATED else Size.SMALLER


@dataclass(frozen=True)
class Variable:
    name: str
    type: Type
    size: Size = Size.UNRELATED
    # For a function that is being defined, the position of its decreasing argument.
    decreasing: int | None = None

    @property
    def binder(self) -> str:
        return f"({self.name} : {self.type})"


@dataclass(frozen=True)
class Goal:
    """A term to write."""

    type: Type
    scope: tuple[Variable, ...]
    depth: int
    size: Size = Size.UNRELATED
    # The sizes of the arguments that the term will be applied to.
    stack: tuple[Size, ...] = ()

    def under(self, *variables: Variable) -> "Goal":
        return replace(self, scope=self.scope + variables)

    def aside(self, type_: Type, size: Size = Size.UNRELATED) -> "Goal":
        """A goal off the main path, which is kept small."""
        return Goal(type_, self.scope, min(self.depth, 1), size)

    def taking(self, variable: Variable) -> "Goal":
        """The goal of a function that gives this one when it is applied to a value like `variable`."""
        return replace(self, type=Arrow(variable.type, self.type), stack=(variable.size, *self.stack))


def arguments_to_reach(function: Type, result: Type) -> list[Type] | None:
    """The types of the arguments that make a `result` of a `function`, if any do."""
    if function == result:
        return []
    if isinstance(function, Arrow):
        rest = arguments_to_reach(function.range, result)
        return None if rest is None else [function.domain, *rest]
    return None


class Terms:
    """The productions. Each returns a term for its goal, or `None` if it does not apply."""

    def __init__(self, w: Writer, types: list[Data], recklessness: float) -> None:
        self.w = w
        self.types = types
        # How often a recursive call takes any argument at all.
        self.recklessness = recklessness
        # The binders of the equalities that casts have used; the declaration has to add them.
        self.hypotheses: dict[str, str] = {}

    def take_hypotheses(self, text: str) -> str:
        """The binders that `text` needs around it."""
        binders = [f"({name} : {statement})" for statement, name in self.hypotheses.items()]
        self.hypotheses = {}
        return spaced(*binders, "(absurd : False)" if "absurd" in text else "")

    def term(self, goal: Goal) -> str:
        if goal.depth <= 0:
            return self.leaf(goal)
        wants_value = goal.size == Size.UNRELATED
        productions = {
            Terms.leaf: 1 if wants_value else 8, Terms.call: 7 * wants_value, Terms.construct: 1.5 * wants_value + 0.1,
            Terms.abstract: 15, Terms.match: 3, Terms.cut: 1.5, Terms.bind: 2, Terms.erase: 1, Terms.identity: 1,
            Terms.cast: 1.5, Terms.empty_match: 0.3 if wants_value else 2, Terms.inner_fix: 1.5,
            Terms.map: 1.5 * wants_value,
            Terms.arithmetic: 0.7, Terms.known_match: 0.7, Terms.impredicative: 2, Terms.dependent_cut: 0.7,
        }
        while True:
            text = self.w.weighted(productions)(self, replace(goal, depth=goal.depth - 1))
            if text:
                return text

    def annotation(self, type_: Type, goal: Goal, mention: str = "") -> str:
        """A type, at times behind a redex that drops a term: a bound variable, or one with recursive calls."""
        if not self.w.chance(0.08):
            return str(type_)
        if mention:
            return f"((fun _ => {type_}) {mention})"
        return self.w.pick([f"(let X := {type_} in X)", f"(let _ := {self.junk(goal)[1]} in {type_})"])

    def pick_variable(self, goal: Goal, only_data: bool = False) -> Variable | None:
        """A variable that is no recursive function, more often a recent one or one related to the argument."""
        options = [v for v in goal.scope if v.decreasing is None and (isinstance(v.type, Data) or not only_data)]
        weights = [(index + 1) * (1 if v.size == Size.UNRELATED else 4) for index, v in enumerate(options)]
        return self.w.random.choices(options, weights)[0] if options else None

    def operand(self, goal: Goal) -> tuple[Variable, str]:
        """A term to bind, and a new variable for it: a piece of the argument, a recursive function, or a call."""
        functions = [v for v in goal.scope if v.decreasing is not None]
        model = self.pick_variable(goal)
        if functions and self.w.chance(0.35):
            function = self.w.pick(functions)
            if self.w.chance(0.5):
                return replace(function, name=self.w.fresh("g")), function.name
            type_ = function.type
            for _ in range(function.decreasing + 1):
                type_ = type_.range
            return Variable(self.w.fresh("v"), type_), self.call(goal.aside(type_)) or inhabitant(type_)
        if model is None:
            return Variable(self.w.fresh("v"), NAT), "0"
        text = model.name if self.w.chance(0.7) else self.term(goal.aside(model.type, model.size))
        return replace(model, name=self.w.fresh("v")), text

    def junk(self, goal: Goal) -> tuple[Type, str]:
        """A term that reduction will drop, in which calls are often not guarded."""
        careful, self.recklessness = self.recklessness, 0.6
        variable, text = self.operand(replace(goal, depth=0))
        self.recklessness = careful
        return variable.type, text

    def leaf(self, goal: Goal) -> str:
        """A variable of the wanted size, applied if it has to be."""
        if goal.size == Size.UNRELATED and self.w.chance(0.5) and (call := self.call(goal)):
            return call
        options = [
            (v, domains) for v in goal.scope
            if v.decreasing is None and (domains := arguments_to_reach(v.type, goal.type)) is not None
            and (goal.depth >= 0 or not domains)
        ]
        options = [option for option in options if option[0].size == goal.size] or options
        if not options:
            return (goal.depth >= 0 and self.abstract(goal)) or inhabitant(goal.type)
        variable, domains = self.w.pick(options)
        return apply(variable.name, *(self.leaf(Goal(domain, goal.scope, -1)) for domain in domains))

    def call(self, goal: Goal) -> str | None:
        """A recursive call, perhaps with too few arguments."""
        options = [
            (v, domains) for v in goal.scope
            if v.decreasing is not None and (domains := arguments_to_reach(v.type, goal.type)) is not None
        ]
        if not options or goal.depth < 0:
            return None
        function, domains = self.w.pick(options)
        arguments = []
        for position, domain in enumerate(domains):
            if position != function.decreasing:
                arguments.append(self.leaf(Goal(domain, goal.scope, -1)))
                continue
            has_subterm = any(
                v.size == Size.SMALLER and arguments_to_reach(v.type, domain) is not None for v in goal.scope
            )
            is_reckless = self.w.chance(self.recklessness)
            if not (has_subterm or is_reckless or self.w.chance(0.1)):
                return None
            # Without a subterm at hand, only an elaborate argument has a chance.
            depth = min(goal.depth + self.w.chance(0.3), 3) if has_subterm or is_reckless else self.w.between(2, 3)
            size = Size.EQUAL if is_reckless else Size.SMALLER
            arguments.append(self.term(Goal(domain, self.scope_of_argument(goal), depth, size)))
        return apply(function.name, *arguments)

    def scope_of_argument(self, goal: Goal) -> tuple[Variable, ...]:
        """Mostly without the recursive functions: coqc 8.16 overlooks unguarded uses of them inside a recursive call."""
        return goal.scope if self.w.chance(0.05) else tuple(v for v in goal.scope if v.decreasing is None)

    def construct(self, goal: Goal) -> str | None:
        if not isinstance(goal.type, Data) or not goal.type.constructors:
            return None
        constructor = self.w.pick(goal.type.constructors)
        return apply(constructor.head, *(self.term(Goal(t, goal.scope, goal.depth)) for t in constructor.fields))

    def abstract(self, goal: Goal) -> str | None:
        if not isinstance(goal.type, Arrow):
            return None
        variable = Variable(self.w.fresh("v"), goal.type.domain, goal.stack[0] if goal.stack else Size.UNRELATED)
        body = self.term(replace(goal.under(variable), type=goal.type.range, stack=goal.stack[1:]))
        return f"(fun ({variable.name} : {self.annotation(variable.type, goal)}) => {body})"

    def match(self, goal: Goal, subject: Variable | None = None) -> str | None:
        subject = subject or self.pick_variable(goal, only_data=True)
        if subject is None or not subject.type.eliminates_into(goal.type):
            return None
        text = subject.name if self.w.chance(0.8) else self.term(goal.aside(subject.type, subject.size))
        return self.cases(goal, text, subject.type, subject.size.of_pieces)

    def cases(self, goal: Goal, subject: str, data: Data, size: Size) -> str:
        """A match whose pattern variables have the given size."""
        branches = []
        for constructor in data.constructors:
            fields = [Variable(self.w.fresh("v"), type_, size) for type_ in constructor.fields]
            body = self.term(goal.under(*fields) if fields else replace(goal, depth=min(goal.depth, 1) - 1))
            branches.append(spaced("|", constructor.pattern, *(v.name for v in fields), "=>", body))
        alias = self.w.fresh("z")
        motive = self.annotation(goal.type, goal, self.w.pick([alias, ""]))
        naming = f"as {alias}" if alias in motive else ""
        return apply("match", subject, naming, "return", motive, "with", *branches, "end")

    def known_match(self, goal: Goal) -> str:
        """An iota redex that binds an operand, with a dead branch or without."""
        variable, text = self.operand(goal)
        body = self.term(goal.under(variable))
        if self.w.chance(0.5):
            subject = apply("@pair", str(variable.type), "nat", text, "0")
            return f"(match {subject} return {goal.type} with | pair {variable.name} _ => {body} end)"
        dead = f"(let _ := {self.junk(goal)[1]} in {self.leaf(goal)})" if self.w.chance(0.3) else self.leaf(goal)
        subject = apply("@Some", str(variable.type), text)
        return f"(match {subject} return {goal.type} with | Some {variable.name} => {body} | None => {dead} end)"

    def cut(self, goal: Goal) -> str | None:
        """A match applied to an argument."""
        variable, text = self.operand(goal)
        function = self.match(replace(goal.taking(variable), depth=max(goal.depth, 1)))
        return function and apply(function, text)

    def dependent_cut(self, goal: Goal) -> str:
        """Passes an operand from one match to another, under a type that depends on what both inspect."""
        variable, text = self.operand(goal)
        other = self.w.pick([variable.type, NAT, Arrow(FALSE, variable.type)])
        subject = self.leaf(goal.aside(BOOL))
        family = f"(match z return Type with | true => {variable.type} | false => {other} end)"

        def choice(motive: str, if_true: str, if_false: str) -> str:
            return f"(match {subject} as z return {motive} with | true => {if_true} | false => {if_false} end)"

        consumers = (self.abstract(goal.taking(v)) for v in (variable, replace(variable, type=other)))
        argument = choice(family, text, self.leaf(goal.aside(other, variable.size)))
        return apply(choice(f"({family} -> {goal.type})", *consumers), argument)

    def bind(self, goal: Goal) -> str:
        variable, text = self.operand(goal)
        if self.w.chance(0.2):
            return apply(self.term(goal.taking(variable)), text)
        body = self.term(goal.under(variable))
        type_ = self.annotation(variable.type, goal)
        function = f"(fun ({variable.name} : {type_}) => {body})"
        return self.w.pick([
            f"(let {variable.name} : {type_} := {text} in {body})",
            apply(function, text),
            apply("Apply", type_, str(goal.type), function, text),
        ])

    def erase(self, goal: Goal) -> str:
        type_, junk = self.junk(goal)
        kept = self.term(goal)
        return self.w.pick([
            apply("K", str(goal.type), str(type_), kept, junk),
            f"((fun (_ : {type_}) => {kept}) {junk})",
            f"(let _ := {junk} in {kept})",
            apply("@fst", str(goal.type), str(type_), apply("@pair", str(goal.type), str(type_), kept, junk)),
        ])

    def identity(self, goal: Goal) -> str:
        text = self.term(goal)
        type_ = str(goal.type)
        match self.w.weighted({"delta": 3, "ascription": 1, "twice": 1, "axiom": 0.5, "tower": 0.1}):
            case "ascription":
                return f"(({text}) : {self.annotation(goal.type, goal)})"
            case "twice":
                function = self.term(goal.aside(goal.type, goal.size).taking(Variable("_", goal.type, goal.size)))
                return apply("Twice", type_, function, text)
            case "axiom":
                return apply("Hidden", type_, text)
            case "tower":
                # A check that tries both the arguments and the reduct takes exponential time on this.
                for _ in range(self.w.between(5, 35)):
                    text = apply("Id", type_, text)
        return apply("Id", type_, text)

    def cast(self, goal: Goal) -> str:
        """Changes the type of a term, or of the argument of a match, along an assumed equality."""
        if self.w.chance(0.35):
            variable, text = self.operand(goal)
            inner = replace(variable, type=self.cast_source(variable.type, goal))
            body = self.term(replace(goal.taking(inner), depth=max(goal.depth, 1)))
            return apply(self.transport(inner.type, variable.type, f"(X -> {goal.type})", body), text)
        if self.w.chance(0.25):
            domain = self.w.pick([NAT, FALSE, TRUE])
            source = self.cast_source(goal.type, goal)
            body = self.term(replace(goal, type=Arrow(domain, source), stack=()))
            return apply(self.transport(source, goal.type, f"({domain} -> X)", body), inhabitant(domain))
        if isinstance(goal.type, Data) and goal.type.element and self.w.chance(0.5):
            container = list_of if goal.type.text.startswith("(list") else option_of
            source = self.cast_source(goal.type.element, goal)
            body = self.term(replace(goal, type=container(source)))
            return self.transport(source, goal.type.element, str(container(Data("X"))), body)
        source = self.cast_source(goal.type, goal)
        motive = str(goal.type) if source == goal.type and self.w.chance(0.5) else "X"
        return self.transport(source, goal.type, motive, self.term(replace(goal, type=source, stack=())))

    def cast_source(self, target: Type, goal: Goal) -> Type:
        variable = self.pick_variable(goal)
        options = [target, target, Arrow(FALSE, target), Arrow(FALSE, FALSE), variable.type if variable else NAT]
        return self.w.pick([option for option in options if option.is_proposition == target.is_proposition])

    def transport(self, source: Type, target: Type, motive: str, body: str) -> str:
        sort = "Prop" if source.is_proposition and target.is_proposition else "Type"
        proof = self.hypotheses.setdefault(f"@eq {sort} {source} {target}", self.w.fresh("e"))
        return f"(match {proof} in (eq _ X) return {motive} with | eq_refl => {body} end)"

    def empty_match(self, goal: Goal) -> str:
        """Dead code, which is a subterm of anything."""
        return f"(match {self.term(goal.aside(FALSE))} return {goal.type} with end)"

    def impredicative(self, goal: Goal) -> str | None:
        options = [v for v in goal.scope if isinstance(v.type, Identity)]
        if not options or not goal.type.is_proposition:
            return None
        return apply(self.w.pick(options).name, str(goal.type), self.term(goal.aside(goal.type, Size.EQUAL)))

    def arithmetic(self, goal: Goal) -> str | None:
        """The standard functions, some of which return a subterm of their first argument."""
        if goal.type != NAT:
            return None
        name = self.w.pick(["pred", "sub", "add", "min", "modulo"])
        return apply(f"Nat.{name}", self.term(goal), *([] if name == "pred" else [self.term(goal.aside(NAT))]))

    def map(self, goal: Goal) -> str | None:
        """Passes a function, often a recursive one, to a traversal of a list or an option."""
        options = [v for v in goal.scope if isinstance(v.type, Data) and v.type.element]
        if not options:
            return None
        subject = self.w.pick(options)
        element = Variable("_", subject.type.element, subject.size.of_pieces)
        function = self.term(replace(goal.taking(element), depth=max(goal.depth, 1)))
        is_list = subject.type.text.startswith("(list")
        helper = self.w.pick(["Map", "Map", "MapRec"]) if is_list else "MapOption"
        mapped = apply(helper, str(element.type), str(goal.type), function, subject.name)
        result = (list_of if is_list else option_of)(goal.type)
        return self.cases(replace(goal, depth=0), mapped, result, Size.UNRELATED)

    def inner_fix(self, goal: Goal) -> str | None:
        subject = self.pick_variable(goal, only_data=True)
        if subject is None or not subject.type.eliminates_into(goal.type):
            return None
        operands = [self.operand(goal) for _ in range(self.w.pick([0, 0, 1, 2]))]
        position = self.w.between(0, len(operands))
        size = Size.SMALLER if subject.size == Size.SMALLER else Size.EQUAL
        text = subject.name if self.w.chance(0.8) else self.term(goal.aside(subject.type, subject.size))
        operands.insert(position, (Variable(self.w.fresh("v"), subject.type, size), text))
        signatures = [([variable for variable, _ in operands], position)]
        if self.w.chance(0.2):
            others = [data for data in self.types if data.is_proposition == subject.type.is_proposition]
            signatures.append(([Variable(self.w.fresh("v"), self.w.pick(others or [subject.type]), Size.EQUAL)], 0))
        name, clauses = self.recursive_block(goal, signatures)
        selector = f" for {name}" if len(signatures) > 1 else ""
        return apply(f"(fix {clauses}{selector})", *(text for _, text in operands))

    def recursive_block(self, goal: Goal, signatures: list[tuple[list[Variable], int]]) -> tuple[str, str]:
        """The first name and the text of mutual functions, given the parameters and the decreasing one of each."""
        functions = [
            Variable(self.w.fresh("f"), arrows([v.type for v in parameters], goal.type), decreasing=position)
            for parameters, position in signatures
        ]
        clauses = []
        for function, (parameters, position) in zip(functions, signatures):
            inside = goal.under(*functions, *parameters)
            body = (self.w.chance(0.8) and self.match(inside, parameters[position])) or self.term(inside)
            binders = (v.binder for v in parameters)
            struct = f"{{struct {parameters[position].name}}}"
            clauses.append(spaced(function.name, *binders, struct, f": {goal.type} :=", body))
        return functions[0].name, " with ".join(clauses)
