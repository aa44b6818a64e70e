"""Modules, module types and functors, then probes of what their fields are equal to and of what is hidden."""
from dataclasses import dataclass, replace

from program import Writer, spaced

from .fields import VALUES, Bodies, Field, Fields, Kind, paths, renamed


@dataclass(frozen=True)
class Unit:
    """A module, a module type or a functor of either. It keeps the fields that sealing hides, to probe them."""

    name: str
    fields: Fields
    parameters: tuple[tuple[str, "Unit"], ...] = ()
    # The module type that it was written to fit.
    model: str = ""


class Modules:
    """Productions of toplevel sentences."""

    def __init__(self, w: Writer, sorts: list[str]) -> None:
        self.w = w
        self.bodies = Bodies(w, sorts)
        self.signatures: list[Unit] = []
        self.modules: list[Unit] = []
        self.constants: dict[str, Field] = {}

    def name(self, stem: str) -> str:
        """A new name, or at times one that a module, a module type or a constant has."""
        taken = [unit.name for unit in self.signatures + self.modules]
        homonyms = [name for name in self.constants if name not in taken]
        if homonyms and self.w.chance(0.6):
            return self.w.pick(homonyms)
        if taken and self.w.chance(0.015):
            return self.w.pick(taken)
        return self.w.fresh(stem)

    def plain(self, units: list[Unit]) -> list[Unit]:
        return [unit for unit in units if not unit.parameters]

    def scope(self, parameters: tuple[tuple[str, Unit], ...] = ()) -> dict[str, Field]:
        scope = dict(self.constants)
        if self.plain(self.modules) and self.w.chance(0.3):
            module = self.w.pick(self.plain(self.modules))
            scope |= paths(module.fields, f"{module.name}.")
        for name, signature in parameters:
            scope |= paths(signature.fields, f"{name}.")
        return scope

    def parameters(self, probability: float) -> tuple[tuple[str, Unit], ...]:
        signatures = self.plain(self.signatures)
        count = self.w.pick([1, 1, 2]) if signatures and self.w.chance(probability) else 0
        return tuple((self.w.fresh("X"), self.w.pick(signatures)) for _ in range(count))

    def fitting(self, signature: Unit) -> Unit | None:
        """A module that was meant to fit a module type, or at times any."""
        meant = [unit for unit in self.plain(self.modules) if unit.model == signature.name]
        options = meant if self.w.chance(0.9) else self.modules + self.signatures[:1]
        return self.w.pick(options) if options else None

    def expression(self, units: list[Unit], may_be_partial: bool = False) -> Unit:
        """One of `units`, applied to modules. The name of the result is the text of the expression."""
        if self.w.chance(0.03):
            units = self.modules + self.signatures
        unit = self.w.pick(units + [unit for unit in units if unit.parameters] * 2)
        inner = [field for field in unit.fields if field.kind in (Kind.MODULE, Kind.FUNCTOR)]
        if inner and units is self.modules and not unit.parameters and self.w.chance(0.25):
            field = self.w.pick(inner)
            taken = tuple(("Y", signature) for signature in self.signatures if f" {signature.name})" in field.type)
            unit = Unit(f"{unit.name}.{field.name}", field.fields, taken)
        while unit.parameters and not (may_be_partial and self.w.chance(0.15)):
            (parameter, signature), *rest = unit.parameters
            argument = self.fitting(signature)
            if argument is None:
                break
            fields = renamed(unit.fields, parameter, argument.name)
            unit = Unit(f"{unit.name} {argument.name}", fields, tuple(rest), unit.model)
        return unit

    def refined(self, signature: Unit, source: Unit | None = None) -> Unit:
        """A module type, at times with a `with` clause. The clause may name the field of `source`."""
        options = {p: f for p, f in paths(signature.fields).items() if f.kind in (Kind.TYPE, Kind.VALUE, Kind.MODULE)}
        if signature.parameters or not options or not self.w.chance(0.35):
            return signature
        path, field = self.w.pick(list(options.items()))
        source = source or self.fitting(signature)
        value = f"{source.name}.{path}" if source and " " not in source.name and path in paths(source.fields) else ""
        if field.kind == Kind.MODULE:
            return replace(signature, name=f"{signature.name} with Module {path} := {value}") if value else signature
        if not value or self.w.chance(0.5):
            value = self.bodies.value(field.type, self.scope()) or "0"
        fields = tuple(replace(f, body=value) if f is field else f for f in signature.fields)
        return replace(signature, name=f"{signature.name} with Definition {path} := {value}", fields=fields)

    def ascription(self, signature: Unit, source: Unit | None = None) -> str:
        return f"{self.w.pick([':', ':', '<:'])} {self.refined(signature, source).name}"

    def block(self, keyword: str, unit: Unit, ascription: str = "") -> Unit:
        """Writes a module or a module type field by field, perhaps with an `Include`."""
        self.w.say(keyword, unit.name, binders(unit), ascription)
        self.bodies.say(unit.fields, in_signature=keyword == "Module Type")
        arguments = [Unit(name, signature.fields) for name, signature in unit.parameters]
        if self.signatures and self.w.chance(0.25):
            units = self.w.pick([self.modules + arguments, self.signatures]) or self.signatures
            included = self.expression(units, may_be_partial=True)
            if not set(paths(unit.fields)) & set(paths(included.fields)) or self.w.chance(0.2):
                self.w.say("Include", included.name)
                unit = replace(unit, fields=unit.fields + included.fields)
        self.w.say("End", unit.name)
        return unit

    def add_signature(self, unit: Unit) -> None:
        self.signatures.append(unit)
        if not unit.parameters:
            self.bodies.signatures.append(unit.name)

    def signature(self) -> None:
        parameters = self.parameters(0.25)
        fields = self.bodies.invent(self.scope(parameters), 1, abstract=0.75) if self.w.chance(0.9) else ()
        self.add_signature(self.block("Module Type", Unit(self.name("S"), fields, parameters)))

    def module(self) -> None:
        """An implementation of a module type, checked at its `End` or by the next sentence."""
        signature = self.expression(self.signatures)
        parameters = self.parameters(0.15)
        fields = self.bodies.implement(signature.fields, self.scope(parameters), faults=self.w.pick([0, 0.2, 0.5]))
        unit = Unit(self.name("M"), fields, parameters, signature.name)
        is_checked = self.w.chance(0.15)
        self.modules.append(self.block("Module", unit, self.ascription(signature) if is_checked else ""))
        if not is_checked and not parameters:
            self.alias(self.modules[-1], signature)

    def functor(self) -> None:
        parameters = self.parameters(1)
        fields = self.bodies.invent(self.scope(parameters), 1, abstract=0.1)
        self.modules.append(self.block("Module", Unit(self.name("F"), fields, parameters)))
        self.alias(self.expression(self.modules[-1:], may_be_partial=True), None)

    def alias(self, source: Unit, signature: Unit | None) -> None:
        name = self.name("M")
        self.w.say("Module", name, self.ascription(signature, source) if signature else "", ":=", source.name)
        self.modules.append(replace(source, name=name))

    def derived_module(self) -> None:
        source = self.expression(self.modules, may_be_partial=True)
        if self.w.chance(0.25):
            self.alias(self.joined(source, self.modules), None)
        else:
            self.alias(source, self.expression(self.signatures) if self.w.chance(0.4) else None)

    def joined(self, first: Unit, units: list[Unit]) -> Unit:
        """`first <+ second`. A functor in second place takes `first` as its argument."""
        apart = [unit for unit in units if not set(paths(unit.fields)) & set(paths(first.fields))]
        second = self.w.pick(apart or units)
        if self.w.chance(0.4):
            second = self.expression([second])
        return replace(first, name=f"{first.name} <+ {second.name}", fields=first.fields + second.fields)

    def derived_signature(self) -> None:
        source = self.refined(self.expression(self.signatures, may_be_partial=True))
        if self.w.chance(0.4):
            source = self.joined(source, self.signatures)
        name = self.name("S")
        self.w.say("Module Type", name, ":=", source.name)
        self.add_signature(replace(source, name=name))

    def declared_module(self) -> None:
        signature = self.expression(self.signatures)
        name = self.name("M")
        self.w.say("Declare Module", name, ":", self.refined(signature).name)
        self.modules.append(replace(signature, name=name, model=signature.name))

    def constant(self) -> None:
        """A constant that may share its name with a module, which Coq allows."""
        units = self.modules + self.signatures
        name = self.w.pick(units).name if self.w.chance(0.3) else self.w.fresh("C")
        field = self.bodies.field(Kind.TYPE, name, {}, abstract=0.1)
        self.bodies.say((field,), in_signature=False)
        self.constants[name] = field

    def probe(self) -> None:
        """Compares a field with its body or with a namesake, or uses it at a type."""
        everything = {
            path: field for module in self.plain(self.modules)
            for path, field in paths(module.fields, f"{module.name}.").items()
            if field.kind in (Kind.TYPE, Kind.VALUE, Kind.INDUCTIVE)
        }
        if not everything:
            return
        path, field = self.w.pick(list(everything.items())[-self.w.pick([3, 8, 100]):])
        twins = [other for other, f in everything.items() if f.name == field.name and other != path]
        twin = self.w.pick([other for other in twins if everything[other] == field] or twins or [path])

        def seen_from(origin: str, text: str) -> str:
            qualified = f"{origin.rpartition('.')[0]}.{text}"
            return qualified if qualified in everything else text

        is_value = field.kind == Kind.VALUE
        match self.w.weighted({"twin": 3, "body": 3, "type": 2, "member": 1, "exists": 1}):
            case "twin":
                self.w.probe_equal("_" if is_value else "Type", path, twin)
            case "body" if field.kind != Kind.INDUCTIVE:
                body = seen_from(path, field.body) or self.w.pick(VALUES.get(field.type, ["nat"]))
                self.w.probe_equal("_" if is_value else "Type", path, body)
            case "body":
                module, cases = path.rpartition(".")[0], [case.split() for case in field.body.split("|")[1:]]
                branches = (spaced(f"| {module}.{case[0]}", "_" if "->" in case else "", "=> 0") for case in cases)
                self.w.probe("nat", spaced("match a with", *branches, "end"), f"(a : {twin})")
            case "type":
                type_ = seen_from(twin, field.type) if is_value else self.w.pick(self.bodies.sorts)
                self.w.probe(type_, path)
            case "member" if not is_value:
                self.w.probe(path, self.w.pick(VALUES.get(field.body, ["0"])))
            case _:
                self.w.say("Definition", self.w.fresh("probe"), ":=", path)


def binders(unit: Unit) -> str:
    return spaced(*(f"({name} : {signature.name})" for name, signature in unit.parameters))


def write(w: Writer) -> None:
    """A module type and a module, then more of both, built from the earlier ones."""
    if w.chance(0.9):
        w.say("Unset Elimination Schemes")
    sorts = ["Type", "Type", "Set", "Set", "Prop"]
    has_levels = w.chance(0.3)
    if has_levels:
        w.say("Universes u v")
        sorts += ["Type@{u}", "Type@{v}", "TypeAlias"] * 2
    modules = Modules(w, sorts)
    modules.signature()
    modules.module()
    for _ in range(w.pick([0, 0, 0, 3])):
        modules.constant()
    for _ in range(w.between(4, 9)):
        w.weighted({
            Modules.signature: 2, Modules.module: 2, Modules.functor: 2.5, Modules.derived_module: 4,
            Modules.derived_signature: 1.5, Modules.declared_module: 1, Modules.constant: 1,
        })(modules)
        for _ in range(w.between(1, 3)):
            modules.probe()
        if has_levels and w.chance(0.2):
            w.say("Constraint", w.pick(["u < v", "v < u", "u <= v", "u = v"]))
