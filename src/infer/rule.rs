//! Constructors, lemmas and hypotheses as rules, and how a rule meets a goal.

use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::{Elab, Unification, logic};
use crate::kernel::{Flags, Global, Kind, Relation, Term, Var};
use crate::meta::Context;

/// What a step of a derivation is called.
#[derive(Clone, Copy, PartialEq)]
pub struct Label {
    pub name: Name,
    /// Tells apart the hypotheses, and the hints, that share a name.
    pub which: usize,
}

impl Label {
    pub fn new(name: Name) -> Label {
        Label { name, which: 0 }
    }
}

/// A fact, taken apart into arguments and a conclusion. Their loose indices are the earlier arguments.
pub struct Rule {
    pub label: Label,
    pub fact: Term,
    arguments: Vec<Argument>,
    conclusion: Term,
}

struct Argument {
    name: Name,
    ty: Term,
    role: BinderUse,
}

#[derive(Clone, Copy, PartialEq)]
enum BinderUse {
    Unknown,
    Premise,
    /// Nothing depends on it, and its type is a variable, which may turn out to be a proposition.
    Either,
}

/// What comparing a conclusion with a goal has found, before any unknown is made or solved.
pub struct Fit {
    values: Vec<Option<Term>>,
    /// Parts of the conclusion and of the goal that unification has to settle.
    equations: Vec<(Term, Term)>,
}

/// A rule applied to a goal.
pub struct Instance {
    pub args: Vec<Term>,
    /// The positions in `args` that wait for a proof, and what is to be proved.
    pub premises: Vec<(usize, Term)>,
}

/// The premises and the conclusion of a rule of this type, and the variables that they mention. A rule that builds data
/// shows every argument on which nothing depends.
pub fn premises_and_conclusion(elab: &Elab, ty: &Term) -> (Vec<Var>, Vec<Term>, Term) {
    let (vars, conclusion) = ty.open_prods(usize::MAX);
    let builds_data = !elab.is_proposition(&conclusion);
    let is_shown = |at: &usize| {
        if builds_data {
            !is_depended_on(&vars, *at, &conclusion)
        } else {
            role(elab, &vars, *at, &conclusion) == BinderUse::Premise
        }
    };
    let premises = (0..vars.len()).filter(is_shown);
    let premises = premises.map(|at| vars[at].ty().clone()).collect();
    (vars, premises, conclusion)
}

fn is_depended_on(vars: &[Var], at: usize, conclusion: &Term) -> bool {
    conclusion.has_var(&vars[at]) || vars[at + 1..].iter().any(|later| later.ty().has_var(&vars[at]))
}

fn role(elab: &Elab, vars: &[Var], at: usize, conclusion: &Term) -> BinderUse {
    let var = &vars[at];
    match () {
        _ if is_depended_on(vars, at, conclusion) => BinderUse::Unknown,
        _ if elab.is_proposition(var.ty()) => BinderUse::Premise,
        _ if var.ty().head().as_var().is_some_and(|head| vars.contains(head)) => BinderUse::Either,
        _ => BinderUse::Unknown,
    }
}

impl Rule {
    /// The rule for a fact of type `ty`, with the products that `ty` shows as it stands.
    pub fn new(elab: &Elab, label: Label, fact: Term, ty: &Term) -> Rule {
        Rule::opened(elab, label, fact, ty, |rest| exposed(elab, rest))
    }

    /// The rules for a hypothesis: as it stands and, if that shows more premises, unfolded.
    pub fn of_hypothesis(elab: &Elab, label: Label, var: &Var) -> impl Iterator<Item = Rule> + use<> {
        let folded = Rule::new(elab, label, var.term(), var.ty());
        let unfolded = Rule::opened(elab, label, var.term(), var.ty(), |rest| {
            Some(elab.hnf(rest)).filter(|form| matches!(form.kind(), Kind::Prod(..))).unwrap_or(exposed(elab, rest))
        });
        let differs = unfolded.arguments.len() > folded.arguments.len();
        differs.then_some(unfolded).into_iter().chain([folded])
    }

    fn opened(elab: &Elab, label: Label, fact: Term, ty: &Term, expose: impl Fn(&Term) -> Term) -> Rule {
        let mut vars = Vec::new();
        let mut conclusion = expose(&elab.instantiate(ty));
        while matches!(conclusion.kind(), Kind::Prod(..)) {
            let (more, rest) = conclusion.open_prods(usize::MAX);
            vars.extend(more);
            conclusion = expose(&rest);
        }
        let argument = |(at, var): (usize, &Var)| Argument {
            name: var.name(),
            ty: var.ty().abstract_vars(&vars[..at]),
            role: role(elab, &vars, at, &conclusion),
        };
        let arguments = vars.iter().enumerate().map(argument).collect();
        Rule { label, fact, arguments, conclusion: conclusion.abstract_vars(&vars) }
    }

    pub fn head(&self) -> &Term {
        self.conclusion.head()
    }

    /// Compares the conclusion with a goal as far as constructors go. `None` if they clash.
    ///
    /// A variable of the rule takes the part of the goal that it meets, unread. So a step costs the size of the rule,
    /// however large the context and the program in the goal are.
    pub fn fit(&self, elab: &Elab, goal: &Term, forms: &mut Forms) -> Option<Fit> {
        let mut fit = Fit { values: vec![None; self.arguments.len()], equations: Vec::new() };
        fit.compare(elab, &self.conclusion, goal, forms).then_some(fit)
    }

    /// Makes unknowns for the other arguments, and unifies what `fit` left. A failure may leave solutions behind.
    pub fn apply(&self, elab: &mut Elab, context: &Context, fit: Fit) -> Option<Instance> {
        let mut args = Vec::with_capacity(self.arguments.len());
        let mut premises = Vec::new();
        for (argument, value) in self.arguments.iter().zip(fit.values) {
            let value = value.unwrap_or_else(|| {
                let ty = argument.ty.instantiate(&args);
                if argument.role == BinderUse::Premise
                    || (argument.role == BinderUse::Either && elab.is_proposition(&ty))
                {
                    premises.push((args.len(), ty));
                    Term::prop()
                } else {
                    elab.new_unknown(context, argument.name, ty)
                }
            });
            args.push(value);
        }
        let holds = fit.equations.iter().all(|(part, wanted)| unify(elab, &part.instantiate(&args), wanted));
        holds.then_some(Instance { args, premises })
    }
}

/// The constructor forms of the parts of one goal, which several rules may ask for.
#[derive(Default)]
pub struct Forms(Vec<(Term, Term)>);

impl Forms {
    fn of(&mut self, elab: &Elab, term: &Term) -> Term {
        let term = exposed(elab, term);
        if is_rigid(&term) || matches!(term.head().kind(), Kind::Meta(..)) {
            return term;
        } else if let Some((_, form)) = self.0.iter().find(|known| known.0.is(&term)) {
            return form.clone();
        }
        let form = elab.hnf(&term);
        self.0.push((term, form.clone()));
        form
    }
}

impl Fit {
    fn compare(&mut self, elab: &Elab, pattern: &Term, term: &Term, forms: &mut Forms) -> bool {
        if let Kind::Rel(index) = pattern.kind() {
            let position = self.values.len() - 1 - *index as usize;
            if self.values[position].is_none() {
                self.values[position] = Some(exposed_unknown(elab, term));
                return true;
            }
        } else if pattern.loose() == 0 && pattern == term {
            return true;
        } else if is_rigid(pattern) {
            let form = forms.of(elab, term);
            if let (Kind::Nat(a), Kind::Nat(b)) = (pattern.kind(), form.kind()) {
                return a == b;
            } else if is_rigid(&form) {
                let (patterns, parts) = (pattern.unpacked_spine().1, form.unpacked_spine().1);
                return pattern.head_global() == form.head_global()
                    && patterns.len() == parts.len()
                    && deep(|| patterns.iter().zip(&*parts).all(|(a, b)| self.compare(elab, a, b, forms)));
            }
        }
        self.equations.push((pattern.clone(), term.clone()));
        true
    }
}

/// Whether the head is a constructor or an inductive type.
pub fn is_rigid(term: &Term) -> bool {
    matches!(term.head_global(), Some(Global::Ctor(..) | Global::Ind(_)))
}

/// The term without a solved unknown, a `let` or a redex at its head. No definition is unfolded.
pub fn exposed(elab: &Elab, term: &Term) -> Term {
    elab.reducer(Flags { zeta: true, ..Flags::BETA }).whnf(term)
}

/// The solution, if the term is a solved unknown.
pub fn exposed_unknown(elab: &Elab, term: &Term) -> Term {
    if matches!(term.head().kind(), Kind::Meta(..)) { elab.reducer(Flags::BETA).whnf(term) } else { term.clone() }
}

/// Unifies. An equation without a most general solution is postponed.
pub fn unify(elab: &mut Elab, left: &Term, right: &Term) -> bool {
    elab.unify_with(left, right, Relation::Equal, &Unification::TERMS)
}

/// The equation that a statement denies, if it is an unfolded `a <> b`.
pub fn denied_equation(elab: &Elab, statement: &Term) -> Option<logic::Equation> {
    let Kind::Prod(_, premise, conclusion) = statement.kind() else { return None };
    let is_false = exposed(elab, conclusion).head_global() == Some(Global::Ind(registry::falsity()));
    logic::Equation::of(&exposed(elab, premise)).filter(|_| is_false)
}
