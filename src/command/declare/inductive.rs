//! Inductive types and their induction principles.

use super::coercion::declare_coercion;
use super::definition::{
    Body, DefinitionRole, Statement, add_note, define, elaborate, name_global, new_path, where_clauses,
};
use super::record::record;
use super::sizing::{Floor, Sizing};
use super::universes::{introduces, is_generalizing};
use crate::base::{Name, registry};
use crate::command::module::object::{Locality, Note, Object};
use crate::command::references::inductive_named;
use crate::command::{Declared, Run};
use crate::elab::Elab;
use crate::elab::scheme::{Request, principles};
use crate::kernel::{Block, Declaration, Global, InductiveSpec, Recursivity, Sort, Term, Var};
use crate::meta::Typed;
use crate::problem::{DeclarationError, Error, Problem, Result, bail, problem};
use crate::proof::clause::with_type;
use crate::resolve::{ArgumentInfo, binder_kinds};
use crate::syntax::ast::{
    BinderKind, ConstructorDecl, Ident, InductiveBody, InductiveDecl, InductiveKind, Reference, SchemeDecl, SortExpr,
};
use crate::syntax::glob::{Glob, GlobKind};

/// One type of a declaration, under the parameters, with the block's types as variables.
pub(in crate::command) struct Draft {
    pub name: Ident,
    pub var: Var,
    pub arity: Term,
    /// Whether its sort is a plain `Type` or was left out, and is then made as small as possible.
    pub is_flexible: bool,

    pub ctors: Vec<(Ident, Term, Vec<BinderKind>)>,
}

/// What a type is applied to in its own declaration: the parameters, without the local definitions among them.
pub fn arguments(params: &[Var]) -> Vec<Term> {
    params.iter().filter(|param| param.value().is_none()).map(Var::term).collect()
}

/// Whether the pre-term is a plain `Type`, perhaps after products.
pub fn ends_in_plain_type(mut arity: &Glob) -> bool {
    while let GlobKind::Prod(_, rest) | GlobKind::LetIn { body: rest, .. } = arity.kind() {
        arity = rest;
    }
    matches!(arity.kind(), GlobKind::Sort(SortExpr::Type(levels)) if levels.is_empty())
}

pub fn inductive(run: &mut Run, kind: InductiveKind, decls: &[InductiveDecl]) -> Result<()> {
    if kind == InductiveKind::CoInductive {
        return Err(Problem::unsupported("Coinduction"));
    }
    let mut lists: Vec<&[ConstructorDecl]> = Vec::new();
    for decl in decls {
        match &decl.body {
            InductiveBody::Constructors(ctors) if kind != InductiveKind::Class => lists.push(ctors),
            _ if decls.len() == 1 => return record(run, kind, decl),
            _ => return Err(Problem::unsupported("A mutually recursive record")),
        }
    }
    let world = run.state.world().clone();
    let flags = run.state.summary.options.implicits;
    let mut resolver = world.resolver();
    let params = resolver.binders(&decls[0].params)?;
    let written = |decl: &InductiveDecl| {
        world.resolver().binders(&decl.params).map(|own| own.iter().map(|param| param.binder.name).collect::<Vec<_>>())
    };
    let names = written(&decls[0])?;
    if let Some(other) = decls.iter().find(|decl| written(decl).is_ok_and(|own| own != names)) {
        return Err(problem!(DeclarationError::UnevenParameters).at(other.name.span));
    }
    let (engine, (vars, drafts)) = elaborate(run, |elaborator| {
        elaborator.allows_holes = false;
        let vars = elaborator.binders(&params)?;
        let mut drafts = Vec::new();
        for decl in decls {
            let glob = decl.arity.as_ref().map(|arity| resolver.ty(arity)).transpose()?;
            let arity = glob.as_ref().map_or_else(|| Ok(world.new_type()), |glob| elaborator.ty(glob))?;
            let var = Var::new(decl.name.name, elaborator.elab.metas.prods(&vars, &arity));
            let is_flexible = glob.as_ref().is_none_or(ends_in_plain_type);
            drafts.push((
                Draft { name: decl.name, var, arity, is_flexible, ctors: Vec::new() },
                binder_kinds(&params, glob.as_ref()),
            ));
        }
        for (draft, kinds) in &drafts {
            let info = if draft.var.ty().has_meta() {
                ArgumentInfo::new(&world.env, draft.var.ty(), kinds, Default::default())
            } else {
                ArgumentInfo::new(&world.env, draft.var.ty(), kinds, flags)
            };
            resolver.declare_local(draft.name.name, draft.var.ty(), info, &names);
            elaborator.bind(draft.name.name, &draft.var);
        }
        decls.iter().flat_map(|decl| &decl.notations).try_for_each(|notation| resolver.assume_notation(notation))?;
        for ((draft, _), ctors) in drafts.iter_mut().zip(&lists) {
            for ctor in *ctors {
                let mark = resolver.mark();
                let fields = resolver.binders(&ctor.binders)?;
                let result = ctor.ty.as_ref().map(|ty| resolver.ty(ty)).transpose()?;
                resolver.release(mark);
                let ty = elaborator.nested(|elaborator| {
                    let fields = elaborator.binders(&fields)?;
                    let own = || draft.var.term().app(arguments(&vars));
                    let result = result.as_ref().map_or_else(|| Ok(own()), |result| elaborator.ty(result))?;
                    Ok(elaborator.elab.metas.prods(&fields, &result))
                })?;
                draft.ctors.push((
                    ctor.name,
                    ty,
                    [binder_kinds(&params, None), binder_kinds(&fields, result.as_ref())].concat(),
                ));
            }
        }
        elaborator.settle()?;
        let types = drafts.iter().flat_map(|(draft, _)| draft.ctors.iter().map(|ctor| &ctor.1).chain([draft.var.ty()]));
        elaborator.require_inferred(types)?;
        Ok((vars, drafts))
    })?;
    let paths = declare_block(run, &engine, kind, &vars, &drafts)?;
    for (path, ctors) in paths.iter().zip(&lists) {
        add_note(run, *path, Note { is_variant: kind == InductiveKind::Variant, ..Note::default() })?;
        for (index, _) in ctors.iter().enumerate().filter(|(_, ctor)| ctor.coercion) {
            declare_coercion(run, &Term::ctor(*path, index), None)?;
        }
    }
    where_clauses(run, &decls.iter().flat_map(|decl| decl.notations.clone()).collect::<Vec<_>>())?;
    paths.iter().try_for_each(|path| default_principles(run, *path, kind))
}

/// Declares the types with their constructors, and returns their paths.
pub(super) fn declare_block(
    run: &mut Run,
    elab: &Elab,
    kind: InductiveKind,
    params: &[Var],
    drafts: &[(Draft, Vec<BinderKind>)],
) -> Result<Vec<Name>> {
    let paths = drafts.iter().map(|(draft, _)| new_path(&run.state, draft.name)).collect::<Result<Vec<_>>>()?;
    let globals: Vec<(Var, Term)> =
        drafts.iter().zip(&paths).map(|((draft, _), path)| (draft.var.clone(), Term::ind(*path))).collect();
    let is_record = !matches!(kind, InductiveKind::Inductive | InductiveKind::Variant);
    let floor = if is_record || !is_generalizing(&run.state) { Floor::Prop } else { Floor::Set };
    let sizing = Sizing::new(elab, params, drafts.iter().map(|(draft, _)| draft).collect());
    if let Some(name) = sizing.premature_set() {
        let problem = problem!(DeclarationError::MixedSortsInBlock { name });
        elab.world.extensions.excuse(problem, "sorts that are inferred across a block")?;
    }
    let mut arities: Vec<Term> = (0..drafts.len()).map(|position| sizing.arity(position, floor)).collect();
    // A level of its own that nothing bounds is as good as none.
    let is_template = !is_record && !is_generalizing(&run.state);
    let is_spare = is_template && sizing.spare_level().is_some_and(|level| introduces(&run.state, level));
    if is_spare {
        arities[0] = arities[0].map_conclusion(|_| Term::prop());
    }
    let mut types = Vec::new();
    let mut seen = paths.clone();
    for (((draft, _), path), arity) in drafts.iter().zip(&paths).zip(arities) {
        let mut ctors = Vec::new();
        for (name, ty, _) in &draft.ctors {
            let path = new_path(&run.state, *name)?;
            if seen.contains(&path) {
                return Err(problem!(DeclarationError::RepeatedName { name: name.name }).at(name.span));
            }
            seen.push(path);
            let ty = elab.metas.prods(params, &elab.metas.substitute(ty, &globals));
            ctors.push((path, sizing.with_final_levels(&ty)));
        }
        types.push(InductiveSpec { name: *path, ty: elab.metas.prods(params, &arity), ctors, witness: None });
    }
    let mut template = sizing.template_levels();
    template.retain(|level| introduces(&run.state, *level));
    if is_generalizing(&run.state) || (is_record && !drafts[0].0.is_flexible) {
        template.clear();
    }
    let recursivity = if kind == InductiveKind::Inductive { Recursivity::Inductive } else { Recursivity::Finite };
    run.state
        .declare(
            Declaration::Inductive(Block { params: arguments(params).len(), types, recursivity, template }),
            Vec::new(),
        )
        .map_err(|problem| at_constructor(problem, drafts, &globals))?;
    for ((draft, kinds), path) in drafts.iter().zip(&paths) {
        run.state.declared.push(Declared::Global(*path, draft.name.span));
        name_global(&mut run.state, Global::Ind(*path), kinds)?;
        if (draft.is_flexible || is_spare) && run.state.world().env.ind(*path).sort.is_prop() {
            run.state.add(Object::Lowered(*path), Locality::Global)?;
        }
        draft
            .ctors
            .iter()
            .zip(0..)
            .try_for_each(|(ctor, index)| name_global(&mut run.state, Global::Ctor(*path, index), &ctor.2))?;
        run.note(format!("{} is defined", draft.name.name));
    }
    Ok(paths)
}

pub fn default_principles(run: &mut Run, path: Name, kind: InductiveKind) -> Result<()> {
    let world = run.state.world().clone();
    let options = &run.state.summary.options;
    if !options.elimination_schemes || !(kind == InductiveKind::Inductive || options.nonrecursive_schemes) {
        return Ok(());
    }
    let ind = world.env.ind(path);
    let notes = run.messages.len();
    let request = |sort| [Request { ind: path, dependent: world.is_data(ind), sort }];
    let sorts =
        [("rect", Sort::at(world.new_level())), ("ind", Sort::Prop), ("rec", Sort::set()), ("sind", Sort::StrictProp)];
    let mut general: Option<Term> = None;
    for (suffix, sort) in sorts.into_iter().filter(|(_, sort)| ind.eliminates_to(sort)) {
        let is_below_type = ind.large_elimination && sort != Sort::StrictProp;
        let (ty, mut proof) = principles(&world.env, &request(sort), true).remove(0);
        // The principle for Type serves for the smaller sorts too, and is checked only once.
        if let Some(general) = general.as_ref()
            && is_below_type
        {
            let (vars, _) = ty.open_prods(ind.uniform_params + 1);
            proof = general.app(Var::terms(&vars)).lams(&vars);
        }
        let name = Ident { name: Name::new(&format!("{}_{suffix}", path.base())), span: run.sentence.span };
        let constant = new_path(&run.state, name)?;
        run.state.declare(Declaration::Constant { name: constant, ty, body: Body::Transparent(proof) }, Vec::new())?;
        name_global(&mut run.state, Global::Const(constant), &[])?;
        general.get_or_insert(Term::constant(constant));
    }
    run.messages.truncate(notes);
    Ok(())
}

pub fn scheme(run: &mut Run, decls: &[SchemeDecl]) -> Result<()> {
    let world = run.state.world().clone();
    let request = |decl: &SchemeDecl| {
        Ok(Request {
            ind: inductive_named(run, &decl.inductive)?,
            dependent: decl.dependent,
            sort: world.sort(&decl.sort)?,
        })
    };
    let requests = decls.iter().map(request).collect::<Result<Vec<_>>>()?;
    if requests.iter().any(|request| !world.env.ind(requests[0].ind).block.contains(&request.ind)) {
        bail!(DeclarationError::SchemeOfUnrelatedTypes);
    }
    for ((decl, request), (ty, proof)) in
        decls.iter().zip(&requests).zip(principles(&world.env, &requests, decls[0].recursive))
    {
        let suffix = if request.sort.is_prop() {
            "ind"
        } else if request.sort.is_set() {
            "rec"
        } else {
            "rect"
        };
        let name = decl.name.unwrap_or(Ident {
            name: Name::new(&format!("{}_{suffix}", request.ind.base())),
            span: decl.inductive.span(),
        });
        define(
            run,
            &Statement { name, ty, kinds: Vec::new(), role: DefinitionRole::Plain },
            Body::Transparent(proof),
            Vec::new(),
        )?;
    }
    Ok(())
}

/// The conjunction of principles that share their predicates and cases.
pub fn combined_scheme(run: &mut Run, name: Ident, parts: &[Ident]) -> Result<()> {
    let engine = run.state.fresh_engine();
    let world = run.state.world().clone();
    let parts = parts.iter().map(|part| world.reference(&Reference::Name(*part))).collect::<Result<Vec<_>>>()?;
    let first = engine.type_of(&parts[0]);
    let (all, _) = first.open_prods(usize::MAX);
    let subject = all
        .last()
        .and_then(|var| var.ty().as_ind())
        .ok_or_else(|| problem!(DeclarationError::NotAPrinciple { principle: &parts[0] }))?;
    let ind = world.env.ind(subject.0);
    let shared = &all[..all.len().saturating_sub(ind.indices + ind.params - ind.uniform_params + 1)];
    let claims = parts.iter().map(|part| with_type(&engine, part.app(Var::terms(shared))));
    let both = |left: Typed, right: Typed| {
        let pair = if engine.is_proposition(&left.ty) { registry::and() } else { registry::prod() };
        let term = Term::ctor(pair, 0).app([left.ty.clone(), right.ty.clone(), left.term, right.term]);
        Typed { term, ty: Term::ind(pair).app([left.ty, right.ty]) }
    };
    let whole = claims.rev().reduce(|right, left| both(left, right)).expect("there is a principle");
    let statement = Statement { name, ty: whole.ty.prods(shared), kinds: Vec::new(), role: DefinitionRole::Plain };
    define(run, &statement, Body::Transparent(whole.term.lams(shared)), Vec::new()).map(drop)
}

/// Points a refusal at its constructor, and names the types, which were not declared after all, by their variables.
fn at_constructor(mut problem: Problem, drafts: &[(Draft, Vec<BinderKind>)], globals: &[(Var, Term)]) -> Problem {
    let variable = |part: &Term| globals.iter().find(|(_, global)| global == part).map(|(var, _)| var.term());
    problem.error.map_terms(&|term| term.replace(|part, _| variable(part)));
    let Error::Declaration(
        DeclarationError::BadConstructor { constructor, .. } | DeclarationError::NotPositive { constructor, .. },
    ) = problem.error
    else {
        return problem;
    };
    let culprit = drafts.iter().flat_map(|(draft, _)| &draft.ctors).find(|known| known.0.name == constructor);
    let span = culprit.map(|ctor| ctor.0.span).unwrap_or_default();
    problem.at(span)
}
