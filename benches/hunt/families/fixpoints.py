"""Recursive functions over random inductive types, for the guard condition."""
from program import Writer

from .datatypes import BOOL, FALSE, NAT, TRUE, Arrow, Data, declare_block, list_of
from .terms import Goal, Size, Terms, Variable


def write(w: Writer) -> None:
    """A block of types, then several functions on them."""
    match w.weighted({"standard": 2, "data": 3, "proofs": 2}):
        case "standard":
            types = [w.pick([NAT, NAT, NAT, TRUE, list_of(NAT), list_of(list_of(NAT))])]
        case kind:
            w.say("Unset Elimination Schemes")
            types = declare_block(w, is_proposition=kind == "proofs")
    terms = Terms(w, types, recklessness=w.pick([0.02, 0.1, 0.25]))
    for _ in range(w.between(8, 14)):
        declare_function(w, terms, types)


def declare_function(w: Writer, terms: Terms, types: list[Data]) -> None:
    """One function or a mutual pair, as a `Fixpoint` or as a `fix` under the hypotheses that it uses."""
    results = [TRUE, FALSE, *types] if types[0].is_proposition else [NAT, NAT, BOOL, Arrow(NAT, NAT), *types]
    if types[0].eliminates_into(NAT):
        results.append(NAT)
    signatures = []
    for _ in range(w.pick([1, 1, 1, 2])):
        parameters = [Variable(w.fresh("v"), w.pick([NAT, BOOL, *types])) for _ in range(w.pick([0, 0, 1, 2]))]
        position = w.between(0, len(parameters))
        parameters.insert(position, Variable(w.fresh("v"), w.pick(types), Size.EQUAL))
        signatures.append((parameters, position))
    name, clauses = terms.recursive_block(Goal(w.pick(results), (), w.pick([1, 2, 2, 3])), signatures)
    hypotheses = terms.take_hypotheses(clauses)
    if hypotheses or w.chance(0.2):
        w.say("Definition", name, hypotheses, ":= fix", clauses, f"for {name}" if len(signatures) > 1 else "")
    else:
        w.say("Fixpoint", clauses)
