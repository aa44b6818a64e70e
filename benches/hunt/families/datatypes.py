"""The simple types that direct the generation of terms, and random blocks of inductive types among them."""
from dataclasses import dataclass, field

from program import Writer, apply, spaced


@dataclass(frozen=True)
class Constructor:
    pattern: str
    head: str
    fields: tuple["Type", ...] = ()


@dataclass(frozen=True)
class Data:
    """An inductive type with its parameters given."""

    text: str
    is_proposition: bool = field(default=False, compare=False)
    constructors: list[Constructor] = field(default_factory=list, compare=False, repr=False)
    # The type of the elements, for a list or an option.
    element: "Type | None" = field(default=None, compare=False)

    def __str__(self) -> str:
        return self.text

    def eliminates_into(self, result: "Type") -> bool:
        is_singleton = len(self.constructors) <= 1 and all(
            type_.is_proposition for constructor in self.constructors for type_ in constructor.fields
        )
        return result.is_proposition or not self.is_proposition or is_singleton


@dataclass(frozen=True)
class Arrow:
    domain: "Type"
    range: "Type"

    @property
    def is_proposition(self) -> bool:
        return self.range.is_proposition

    def __str__(self) -> str:
        return f"({self.domain} -> {self.range})"


@dataclass(frozen=True)
class Identity:
    """An impredicative type: a field of it can be applied to the very value that holds it."""

    is_proposition = True

    def __str__(self) -> str:
        return "(forall P : Prop, P -> P)"


Type = Data | Arrow | Identity

NAT = Data("nat")
NAT.constructors.extend([Constructor("O", "O"), Constructor("S", "S", (NAT,))])
BOOL = Data("bool", False, [Constructor("true", "true"), Constructor("false", "false")])
TRUE = Data("True", True, [Constructor("I", "I")])
FALSE = Data("False", True)


def arrows(domains: list[Type], result: Type) -> Type:
    for domain in reversed(domains):
        result = Arrow(domain, result)
    return result


def list_of(element: Type) -> Data:
    data = Data(f"(list {element})", element=element)
    data.constructors.append(Constructor("nil", f"(@nil {element})"))
    data.constructors.append(Constructor("cons", f"@cons {element}", (element, data)))
    return data


def option_of(element: Type) -> Data:
    constructors = [Constructor("None", f"(@None {element})"), Constructor("Some", f"@Some {element}", (element,))]
    return Data(f"(option {element})", False, constructors, element)


def pair_of(left: Type, right: Type) -> Data:
    """A conjunction of two propositions, else a product."""
    is_proposition = left.is_proposition and right.is_proposition
    name, constructor = ("and", "conj") if is_proposition else ("prod", "pair")
    constructors = [Constructor(constructor, f"@{constructor} {left} {right}", (left, right))]
    return Data(f"({name} {left} {right})", is_proposition, constructors)


def declare_container(w: Writer, element: Type) -> Data:
    """Declares a type with a parameter, which may not be uniform, and returns its instance at `element`."""
    name, stop, more = w.fresh("C"), w.fresh("c"), w.fresh("c")
    sort = "Prop" if element.is_proposition else "Type"
    data = Data(f"({name} {element})", element.is_proposition)
    data.constructors.append(Constructor(f"{stop} _", f"{stop} {element}", (element,)))
    tail = w.weighted({f"{name} A": 5, f"(nat -> {name} A)": 1, f"{name} (Same A)": 0.5 * (sort == "Type")})
    rest = Arrow(NAT, data) if "->" in tail else data
    data.constructors.append(Constructor(f"{more} _", f"{more} {element}", (element, rest)))
    w.say(f"Inductive {name} (A : {sort}) : {sort} := | {stop} : A -> {name} A | {more} : A -> {tail} -> {name} A")
    return data


def constructor_type(w: Writer, constructor: Constructor, data: Data) -> str:
    """The `let`s and redexes change nothing, but a kernel has to see through them to tell which fields recurse."""
    text = str(data)
    for type_ in reversed(constructor.fields):
        disguises = [f"(let X := {type_} in X)", f"((fun (_ : nat) => {type_}) 0)"]
        text = f"({w.pick(disguises) if w.chance(0.1) else type_} -> {text})"
        if w.chance(0.04):
            text = f"(let {w.fresh('y')} := 0 in {text})"
    return text


def declare_block(w: Writer, is_proposition: bool) -> list[Data]:
    """Declares one or two inductive types with direct, higher-order, nested and impredicative fields."""
    block = [Data(w.fresh("D"), is_proposition) for _ in range(w.pick([1, 1, 2]))]

    def field_type(depth: int) -> Type:
        nested = 1 if depth else 0
        in_set = 0 if is_proposition else nested
        match w.weighted({
            "self": 5, "base": 1, "function": 2 * nested, "list": 2 * in_set, "option": in_set, "pair": nested,
            "container": nested, "identity": is_proposition,
        }):
            case "self":
                return w.pick(block)
            case "function":
                return Arrow(w.pick([NAT, BOOL, TRUE, FALSE]), field_type(depth - 1))
            case "list":
                return list_of(field_type(depth - 1))
            case "option":
                return option_of(field_type(depth - 1))
            case "pair":
                return pair_of(field_type(depth - 1), field_type(depth - 1))
            case "container":
                return declare_container(w, field_type(depth - 1))
            case "identity":
                return Identity()
        return TRUE if is_proposition else NAT

    clauses = []
    for data in block:
        # Without a base case it is a type like `Acc`, whose proofs a function into `Set` may recurse on.
        base = [] if is_proposition and w.chance(0.3) else [0]
        for arity in base + [w.between(1, 2) for _ in range(w.between(1, 1 + len(base)))]:
            name = w.fresh("c")
            data.constructors.append(Constructor(name, name, tuple(field_type(2) for _ in range(arity))))
        cases = (f"| {case.head} : {constructor_type(w, case, data)}" for case in data.constructors)
        clauses.append(spaced(data.text, ":", "Prop" if is_proposition else "Set", ":=", *cases))
    w.say("Inductive", " with ".join(clauses))
    return block


def inhabitant(type_: Type) -> str:
    """The simplest closed term of a type. `absurd` is the hypothesis of `False` that users of that type bind."""
    if isinstance(type_, Identity):
        return "(fun (P : Prop) (p : P) => p)"
    if isinstance(type_, Arrow):
        return f"(fun (_ : {type_.domain}) => {inhabitant(type_.range)})"
    if not type_.constructors:
        return "absurd"
    first = type_.constructors[0]
    if first.fields and type_.is_proposition:
        return f"(False_ind {type_} absurd)"
    return apply(first.head, *map(inhabitant, first.fields))
