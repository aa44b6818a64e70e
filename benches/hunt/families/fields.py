"""The fields of modules and of module types: how to invent them, implement them, spoil them and print them."""
import re
from dataclasses import dataclass, replace
from enum import Enum

from program import Writer, opens_module, spaced


class Kind(Enum):
    """The kinds of fields, each with its few names: unrelated modules then often fit, and names often clash."""

    TYPE = ("t", "s", "r")
    VALUE = ("x", "y", "z")
    INDUCTIVE = ("i", "j")
    MODULE = ("N", "L")
    FUNCTOR = ("G",)
    SIGNATURE = ("Z",)


@dataclass(frozen=True)
class Field:
    kind: Kind
    name: str
    # The type of a constant, the arity of an inductive type, or the parameters of a functor.
    type: str = ""
    # The body of a constant, which is a parameter without one, or the constructors of an inductive type.
    body: str = ""
    fields: tuple["Field", ...] = ()


Fields = tuple[Field, ...]
VALUES = {"nat": ["0", "1", "(Nat.add 0 1)"], "bool": ["true", "false"], "True": ["I"], "Set": ["nat"]}


def paths(fields: Fields, prefix: str = "") -> dict[str, Field]:
    """The fields by their paths, with those of sub-modules."""
    found = {}
    for field in fields:
        found[prefix + field.name] = field
        if field.kind == Kind.MODULE:
            found |= paths(field.fields, f"{prefix}{field.name}.")
    return found


def renamed(fields: Fields, parameter: str, argument: str) -> Fields:
    """The fields of a functor once its parameter is given."""
    def rename(text: str) -> str:
        return re.sub(rf"\b{parameter}\.", f"{argument}.", text)

    return tuple(
        replace(f, type=rename(f.type), body=rename(f.body), fields=renamed(f.fields, parameter, argument))
        for f in fields
    )


class Bodies:
    """Productions of fields. `scope` maps the paths that a field may mention to what they name."""

    def __init__(self, w: Writer, sorts: list[str]) -> None:
        self.w = w
        self.sorts = sorts
        # The names of the module types that a functor field may take.
        self.signatures: list[str] = []

    def some_type(self, scope: dict[str, Field]) -> str:
        named = [path for path, field in scope.items() if field.kind in (Kind.TYPE, Kind.INDUCTIVE)]
        return self.w.pick(["nat", "nat", "bool", "True", *named * 2])

    def member_of_sort(self, sort: str, scope: dict[str, Field]) -> str:
        if self.w.chance(0.15):
            return self.w.pick(self.sorts)
        return "True" if sort == "Prop" and self.w.chance(0.9) else self.some_type(scope)

    def value(self, type_: str, scope: dict[str, Field]) -> str:
        """A term of a type, or nothing if none is at hand."""
        options = [path for path, field in scope.items() if field.kind == Kind.VALUE and field.type == type_]
        if type_ in self.sorts:
            return self.member_of_sort(type_, scope)
        if arrow := re.fullmatch(r"\((\S+) -> (\S+)\)", type_):
            result = "a" if arrow[1] == arrow[2] else self.value(arrow[2], scope)
            options += [f"(fun (a : {arrow[1]}) => {result})"] * bool(result)
        elif type_ in scope and scope[type_].kind == Kind.TYPE and scope[type_].body not in ("", type_):
            options += filter(None, [self.value(scope[type_].body, {})])
        return self.w.pick(options + VALUES.get(type_, []) or [""])

    def constructors(self, name: str, scope: dict[str, Field]) -> str:
        cases = []
        for index in range(self.w.between(0, 2)):
            argument = self.w.pick(["", "", f"{name} ->", f"{self.some_type(scope)} ->"])
            cases.append(spaced(f"| {name}{index} :", argument, name))
        return spaced(*cases)

    def invent(self, scope: dict[str, Field], depth: int, abstract: float) -> Fields:
        """New fields; a constant is left without a body with the probability `abstract`."""
        fields: Fields = ()
        for _ in range(self.w.between(1, 2 + depth)):
            kind = self.w.weighted({
                Kind.TYPE: 4, Kind.VALUE: 4, Kind.INDUCTIVE: 1.5, Kind.MODULE: depth,
                Kind.FUNCTOR: 0.5 * depth * bool(self.signatures), Kind.SIGNATURE: 0.3 * depth,
            })
            names = [name for name in kind.value if name not in paths(fields)]
            if names:
                name = names[0] if self.w.chance(0.7) else self.w.pick(names)
                fields += (self.field(kind, name, scope | paths(fields), abstract),)
        return fields

    def field(self, kind: Kind, name: str, scope: dict[str, Field], abstract: float) -> Field:
        if kind == Kind.INDUCTIVE:
            return Field(kind, name, self.w.pick(["Set", "Prop", "Type"]), self.constructors(name, scope))
        if kind not in (Kind.TYPE, Kind.VALUE):
            parameters = f"(Y : {self.w.pick(self.signatures)})" if kind == Kind.FUNCTOR else ""
            return Field(kind, name, parameters, fields=self.invent(scope, 0, abstract))
        if kind == Kind.TYPE:
            type_ = self.w.pick(self.sorts)
        elif self.w.chance(0.25):
            ends = [self.w.pick([self.some_type(scope)] * 3 + [self.w.pick(self.sorts)]) for _ in range(2)]
            type_ = f"({ends[0]} -> {self.w.pick(ends)})"
        else:
            type_ = self.some_type(scope)
        return Field(kind, name, type_, "" if self.w.chance(abstract) else self.value(type_, scope))

    def implement(self, wanted: Fields, scope: dict[str, Field], faults: float) -> Fields:
        """Fields that fit a signature, except that each is spoilt with the probability `faults`."""
        fields: Fields = ()
        for field in wanted:
            inner = scope | paths(fields)
            if field.kind in (Kind.MODULE, Kind.FUNCTOR):
                field = replace(field, fields=self.implement(field.fields, inner, faults))
            elif field.kind in (Kind.TYPE, Kind.VALUE) and not field.body and self.w.chance(0.9):
                field = replace(field, body=self.value(field.type, inner))
            fields += self.spoil(field, inner) if self.w.chance(faults) else (field,)
        extra = self.invent(scope | paths(fields), 0, 0) if self.w.chance(0.4) else ()
        return fields + tuple(field for field in extra if field.name not in paths(fields))

    def spoil(self, field: Field, scope: dict[str, Field]) -> Fields:
        match self.w.weighted({"drop": 1, "redraw": 2, "other kind": 2, "other type": 1, "no body": 1}):
            case "drop":
                return ()
            case "other kind":
                is_term = field.kind in (Kind.TYPE, Kind.VALUE, Kind.INDUCTIVE)
                kinds = [Kind.TYPE, Kind.INDUCTIVE] if is_term else [Kind.MODULE, Kind.SIGNATURE]
                kinds = [kind for kind in kinds if kind != field.kind]
                return (self.field(self.w.pick(kinds), field.name, scope, 0),)
            case "other type" if field.kind in (Kind.TYPE, Kind.INDUCTIVE):
                return (replace(field, type=self.w.pick(self.sorts)),)
            case "no body":
                return (replace(field, body="", fields=field.fields[:-1]),)
        return (self.field(field.kind, field.name, scope, 0.2),)

    def say(self, fields: Fields, in_signature: bool) -> None:
        for field in fields:
            if field.kind == Kind.INDUCTIVE:
                keyword = "Variant" if "->" not in field.body and self.w.chance(0.1) else "Inductive"
                self.w.say(keyword, field.name, ":", field.type, ":=", field.body)
            elif field.kind not in (Kind.TYPE, Kind.VALUE):
                self.say_block(field, in_signature)
            elif not field.body:
                inline = "Inline" if in_signature and self.w.chance(0.2) else ""
                self.w.say("Parameter", inline, field.name, ":", field.type)
            elif self.w.chance(0.07):
                self.w.lemma(field.name, field.type, field.body)
            else:
                self.w.say("Definition", field.name, f": {field.type}" if self.w.chance(0.85) else "", ":=", field.body)

    def say_block(self, field: Field, in_signature: bool) -> None:
        is_signature = field.kind == Kind.SIGNATURE
        if in_signature and not is_signature and not any(map(mentions_scope, field.fields)) and self.w.chance(0.7):
            # A module type inside a signature would be one more field to implement, so this one goes before it.
            name, sentences = self.w.fresh("Sig"), self.w.sentences
            start = outermost_open(sentences)
            self.w.sentences = sentences[:start]
            self.block("Module Type", name, "", field.fields)
            self.w.sentences += sentences[start:]
            self.w.say("Declare Module", field.name, field.type, ":", name)
        else:
            self.block("Module Type" if is_signature else "Module", field.name, field.type, field.fields)

    def block(self, keyword: str, name: str, header: str, fields: Fields) -> None:
        self.w.say(keyword, name, header)
        self.say(fields, in_signature=keyword == "Module Type")
        self.w.say("End", name)


def outermost_open(sentences: list[str]) -> int:
    """The index of the sentence that opened the outermost block that is still open."""
    opened = []
    for index, sentence in enumerate(sentences):
        if opens_module(sentence):
            opened.append(index)
        elif sentence.startswith("End "):
            opened.pop()
    return opened[0]


def mentions_scope(field: Field) -> bool:
    """Whether a field may mention another, and so cannot be moved out of its signature."""
    return re.search(r"\b[tsrxyzij]\b", f"{field.type} {field.body}") is not None
