//! Induction and case principles, with the statements and binder names that Coq gives them.

use crate::base::Name;
use crate::kernel::{Descent, Env, FixDef, Flags, Inductive, Kind, Match, MatchStyle, Reducer, Sort, Term, Var};
use crate::meta::naming::{initial, name_or_initial};
use crate::name;
use std::rc::Rc;

/// One type's share in a principle.
pub struct Request {
    pub ind: Name,
    /// Whether the predicate takes the value as well as its indices.
    pub dependent: bool,
    pub sort: Sort,
}

struct Builder<'a> {
    env: &'a Env,
    requests: &'a [Request],
    recursive: bool,
    params: Vec<Var>,
    predicates: Vec<Var>,
}

/// The statement and the proof of the principle for each request. Without `recursive` there are no hypotheses.
pub fn principles(env: &Env, requests: &[Request], recursive: bool) -> Vec<(Term, Term)> {
    let first = env.ind(requests[0].ind);
    let (params, _) = first.arity.open_prods(if recursive { first.uniform_params } else { first.params });
    let mut builder = Builder { env, requests, recursive, params, predicates: Vec::new() };
    for request in requests {
        let binders = builder.binders(request);
        let taken = &binders[..binders.len() - usize::from(!request.dependent)];
        builder.predicates.push(Var::new(name!("P"), Term::sort(request.sort.clone()).prods(taken)));
    }
    let cases: Vec<Vec<Var>> = (0..requests.len()).map(|which| builder.cases(which)).collect();
    let statement = |which: usize| {
        let binders = builder.binders(&requests[which]);
        builder.claim(which, &Var::terms(&binders)).prods(&binders)
    };
    let functions: Vec<Var> = (0..requests.len()).map(|which| Var::new(name!("F"), statement(which))).collect();
    let define = |which: usize| {
        let (arity, body) = builder.body(which, &cases[which], &functions);
        FixDef {
            name: name!("F"),
            ty: statement(which),
            descent: Descent::Structural(arity as u32 - 1),
            body: body.abstract_vars(&functions),
        }
    };
    let block: Rc<[FixDef]> = (0..requests.len()).map(define).collect();
    let outer = [&builder.params[..], &builder.predicates, &cases.concat()].concat();
    let finish = |which: usize| {
        let is_loop = block.iter().any(|def| def.body.loose() > 0);
        let proof = if is_loop { Term::fix(block.clone(), which) } else { block[which].body.clone() };
        (statement(which).prods(&outer), proof.lams(&outer))
    };
    (0..requests.len()).map(finish).collect()
}

/// Opens all products, naming the anonymous ones if asked to.
pub fn open_named(env: &Env, ty: &Term, names_all: bool) -> (Vec<Var>, Term) {
    let mut vars = Vec::new();
    let mut values = Vec::new();
    let mut rest = ty;
    while let Kind::Prod(name, domain, codomain) = rest.kind() {
        let domain = domain.instantiate(&values);
        let var = Var::new(if names_all { name_or_initial(env, *name, &domain) } else { *name }, domain);
        values.push(var.term());
        vars.push(var);
        rest = codomain;
    }
    (vars, rest.instantiate(&values))
}

impl Builder<'_> {
    fn after_params(&self, ty: &Term) -> Term {
        ty.instantiate_prods(&Var::terms(&self.params)).expect("the parameters come first")
    }

    /// The parameters that vary, the indices, and the value.
    fn binders(&self, request: &Request) -> Vec<Var> {
        let (mut vars, _) = open_named(self.env, &self.after_params(&self.env.ind(request.ind).arity), true);
        let ty = Term::ind(request.ind).app([Var::terms(&self.params), Var::terms(&vars)].concat());
        vars.push(Var::new(if request.dependent { initial(self.env, &ty) } else { Name::ANONYMOUS }, ty));
        vars
    }

    /// The predicate of these arguments, of which the last is the value.
    fn claim(&self, which: usize, args: &[Term]) -> Term {
        self.predicates[which].term().app(&args[..args.len() - usize::from(!self.requests[which].dependent)])
    }

    /// For a recursive field: its request, its own binders, and the arguments of the predicate.
    fn recursion(&self, field: &Var) -> Option<(usize, Vec<Var>, Vec<Term>)> {
        let reducer = Reducer::new(self.env, Flags::ALL);
        let (_, end) = reducer.telescope(field.ty());
        let which = self
            .requests
            .iter()
            .position(|request| self.recursive && end.as_ind().is_some_and(|found| found.0 == request.ind))?;
        let (binders, end) = reducer.telescope(field.ty());
        let (binders, end) = open_named(self.env, &end.prods(&binders), self.requests[which].dependent);
        let value = field.term().app(Var::terms(&binders));
        Some((which, binders, [&end.args()[self.params.len()..], &[value]].concat()))
    }

    fn fields(&self, ind: &Inductive, index: usize, which: usize) -> (Vec<Var>, Term) {
        open_named(self.env, &self.after_params(&ind.ctors[index].shape), self.requests[which].dependent)
    }

    fn cases(&self, which: usize) -> Vec<Var> {
        let ind = self.env.ind(self.requests[which].ind);
        let case = |index: usize| {
            let (fields, conclusion) = self.fields(ind, index, which);
            let mut binders = Vec::new();
            for field in &fields {
                binders.push(field.clone());
                let hypothesis = self.recursion(field).map(|(about, vars, args)| self.claim(about, &args).prods(&vars));
                binders.extend(hypothesis.map(|ty| Var::new(Name::ANONYMOUS, ty)));
            }
            let value = Term::ctor(ind.name, index).app([Var::terms(&self.params), Var::terms(&fields)].concat());
            let claim = self.claim(which, &[&conclusion.args()[self.params.len()..], &[value]].concat());
            Var::new(name!("f"), claim.prods(&binders))
        };
        (0..ind.ctors.len()).map(case).collect()
    }

    /// The number of arguments and the body of the function for one type.
    fn body(&self, which: usize, cases: &[Var], functions: &[Var]) -> (usize, Term) {
        let ind = self.env.ind(self.requests[which].ind);
        let named = self.binders(&Request { dependent: true, sort: Sort::Prop, ind: ind.name });
        let varying = Var::terms(&named[..ind.params - self.params.len()]);
        let params = [Var::terms(&self.params), varying.clone()].concat();
        let branch = |(index, case): (usize, &Var)| {
            let (fields, _) = open_named(self.env, &ind.ctor_type(index, &params), true);
            let mut args = varying.clone();
            for field in &fields {
                args.push(field.term());
                args.extend(
                    self.recursion(field).map(|(about, vars, args)| functions[about].term().app(args).lams(&vars)),
                );
            }
            case.term().app(args).lams(&fields)
        };
        let inner = &named[varying.len()..];
        let motive = self.claim(which, &Var::terms(&named)).lams(inner);
        let scrutinee = named[named.len() - 1].term();
        let branches = cases.iter().enumerate().map(branch).collect();
        let case = Match { ind: ind.name, style: MatchStyle::Regular, motive, scrutinee, branches };
        (named.len(), Term::case(case).lams(&named))
    }
}
