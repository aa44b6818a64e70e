//! Reduction and typing as a textbook has them: by substitution, and with no thought for speed, universes or termination.

use crate::kernel::{Env, FixDef, Global, Kind, Match, Term, Var, nat_type_name};

fn head_normal(env: &Env, term: &Term) -> Term {
    let (head, args) = term.spine();
    let reduct = match head.kind() {
        Kind::Lam(_, _, body) if !args.is_empty() => body.subst(&args[0]).app(&args[1..]),
        Kind::Let(_, _, value, body) => body.subst(value).app(args),
        Kind::Global(Global::Const(name), _) if let Some(value) = env.definition(*name) => value.app(args),
        Kind::Match(case) if let Some((ind, index, all)) = head_normal(env, &case.scrutinee).as_ctor() => {
            case.branches[index].app([&all[env.ind(ind).params..], args].concat())
        }
        Kind::Fix(block, index) => {
            let guard = block[*index as usize]
                .descent
                .position()
                .and_then(|position| args.get(position))
                .map(|arg| head_normal(env, arg));
            if guard.is_none_or(|guard| guard.as_ctor().is_none()) {
                return term.clone();
            }
            FixDef::unfold(block, *index as usize).app(args)
        }
        _ => return term.clone(),
    };
    head_normal(env, &reduct)
}

/// The normal form. Loose indices stand for themselves.
pub fn normalize(env: &Env, term: &Term) -> Term {
    let term = head_normal(env, term);
    match term.spine() {
        // The head is stuck only because of its arguments.
        (head, args @ [_, ..]) => {
            let head = head.map_children(|child, _| normalize(env, child));
            head.app(args.iter().map(|arg| normalize(env, arg)).collect::<Vec<_>>())
        }
        _ => term.map_children(|child, _| normalize(env, child)),
    }
}

/// Whether the term has this type, where all sorts count as one.
pub fn has_type(env: &Env, term: &Term, ty: &Term) -> bool {
    let plain = |ty: &Term| normalize(env, ty).replace(|part, _| part.as_sort().map(|_| Term::prop()));
    infer(env, term).is_some_and(|found| plain(&found).eq_ignoring_levels(&plain(ty)))
}

fn infer(env: &Env, term: &Term) -> Option<Term> {
    let is_type = |ty: &Term| has_type(env, ty, &Term::prop());
    match term.kind() {
        Kind::Rel(_) | Kind::Meta(..) => None,
        Kind::Var(var) => Some(var.ty().clone()),
        Kind::Sort(_) => Some(Term::prop()),
        Kind::Global(global, _) => env.type_of(*global).cloned(),
        Kind::Nat(_) => Some(Term::ind(nat_type_name())),
        Kind::App(head, args) => {
            args.iter().try_fold(infer(env, head)?, |ty, arg| match head_normal(env, &ty).kind() {
                Kind::Prod(_, domain, codomain) if has_type(env, arg, domain) => Some(codomain.subst(arg)),
                _ => None,
            })
        }
        Kind::Lam(_, domain, _) => {
            let (vars, body) = is_type(domain).then(|| term.open_lams(1))?;
            Some(infer(env, &body)?.prods(&vars))
        }
        Kind::Prod(_, domain, _) => (is_type(domain) && is_type(&term.open_prods(1).1)).then(Term::prop),
        Kind::Let(_, ty, value, body) => {
            (is_type(ty) && has_type(env, value, ty)).then(|| infer(env, &body.subst(value)))?
        }
        Kind::Match(case) => infer_match(env, case),
        Kind::Fix(block, index) => {
            let functions: Vec<Term> = block.iter().map(|def| Var::new(def.name, def.ty.clone()).term()).collect();
            let checks = |def: &FixDef| is_type(&def.ty) && has_type(env, &def.body.instantiate(&functions), &def.ty);
            block.iter().all(checks).then(|| block[*index as usize].ty.clone())
        }
    }
}

fn infer_match(env: &Env, case: &Match) -> Option<Term> {
    let ty = head_normal(env, &infer(env, &case.scrutinee)?);
    let (name, args) = ty.as_ind().filter(|found| found.0 == case.ind)?;
    let ind = env.ind(name);
    let result = |indices: &[Term], value: Term| case.motive.app([indices, &[value]].concat());
    let (params, indices) = args.split_at(ind.params);
    let fits = |(index, branch): (usize, &Term)| {
        let (fields, conclusion) = ind.ctor_type(index, params).open_prods(ind.ctors[index].fields);
        let value = Term::ctor(name, index).app([params, &Var::terms(&fields)].concat());
        has_type(env, branch, &result(&conclusion.args()[ind.params..], value).prods(&fields))
    };
    let is_sound = has_type(env, &case.motive, &Term::prop().prods(&ind.motive_binders(params)))
        && case.branches.len() == ind.ctors.len()
        && case.branches.iter().enumerate().all(fits);
    is_sound.then(|| result(indices, case.scrutinee.clone()))
}
