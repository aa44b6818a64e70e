//! Records and classes.

use super::definition::{Body, DefinitionRole, Statement, add_note, define, elaborate, new_path, where_clauses};
use super::inductive::{Draft, arguments, declare_block, default_principles, ends_in_plain_type};
use crate::base::Name;
use crate::command::Run;
use crate::command::module::object::{Locality, Object};
use crate::elab::{Coercion, Definition, local_definitions};
use crate::kernel::{Global, Kind, Match, MatchStyle, Term, Var};
use crate::meta::naming::{initial, next_name};
use crate::name;
use crate::problem::{DeclarationError, Result, bail, problem};
use crate::proof::HintChange;
use crate::resolve::{Entry, RecordInfo, binder_kinds};
use crate::syntax::ast::{
    Binder, BinderKind, Expr, ExprKind, FieldDecl, Ident, InductiveBody, InductiveDecl, InductiveKind,
};
use crate::syntax::glob::Head;
use std::rc::Rc;

fn as_binder(field: &FieldDecl) -> Binder {
    let under = |bind: fn(Vec<Binder>, Expr) -> ExprKind, body: Expr| {
        if field.binders.is_empty() { body } else { Expr::new(bind(field.binders.clone(), body.clone()), body.span) }
    };
    let ty = field.ty.clone().map(|ty| under(ExprKind::Forall, ty));
    match field.value.clone() {
        Some(value) => Binder::Let { name: field.name, ty, value: under(ExprKind::Fun, value) },
        None => {
            let ty = ty.unwrap_or_else(|| under(ExprKind::Forall, Expr::new(ExprKind::Hole, field.name.span)));
            Binder::Named { names: vec![field.name], kind: BinderKind::Explicit, ty: Some(ty) }
        }
    }
}

/// Opens the first `count` products of a type, and unfolds the local definitions between them.
fn open_parameters(ty: &Term, count: usize) -> (Vec<Var>, Term) {
    let mut params = Vec::new();
    let mut rest = ty.clone();
    loop {
        rest = match rest.kind() {
            Kind::Let(_, _, value, body) => body.subst(value),
            Kind::Prod(name, domain, codomain) if params.len() < count => {
                params.push(Var::new(*name, domain.clone()));
                codomain.subst(&params[params.len() - 1].term())
            }
            _ => return (params, rest),
        };
    }
}

pub fn record(run: &mut Run, kind: InductiveKind, decl: &InductiveDecl) -> Result<()> {
    let (constructor, fields) = match &decl.body {
        InductiveBody::Record { constructor, fields } => (Some(*constructor), fields.clone()),
        InductiveBody::Constructors(methods) => {
            let [method] = &methods[..] else { bail!(DeclarationError::BareClassNeedsOneMethod) };
            let name = method.name;
            let binders = method.binders.clone();
            let coercion = method.coercion;
            let ty = method.ty.clone();
            (None, vec![FieldDecl { name, binders, coercion, ty, value: None, priority: None, notations: Vec::new() }])
        }
    };
    let world = run.state.world().clone();
    let mut resolver = world.resolver();
    let params = resolver.binders(&decl.params)?;
    let arity = decl.arity.as_ref().map(|arity| resolver.ty(arity)).transpose()?;
    let kinds = binder_kinds(&params, None);
    let (engine, (vars, mut draft, own, field_kinds)) = elaborate(run, |elaborator| {
        elaborator.allows_holes = false;
        let vars = elaborator.binders(&params)?;
        let sort = arity.as_ref().map_or_else(|| Ok(world.new_type()), |glob| elaborator.ty(glob))?;
        let var = Var::new(decl.name.name, elaborator.elab.metas.prods(&vars, &sort));
        if kind == InductiveKind::Inductive {
            resolver.bind(decl.name.name);
            elaborator.bind(decl.name.name, &var);
        }
        let mut own = Vec::new();
        let mut field_kinds = Vec::new();
        for field in &fields {
            let decls = resolver.binders(&[as_binder(field)])?;
            own.extend(elaborator.binders(&decls)?);
            field_kinds.push(binder_kinds(&[], Some(&decls[0].binder.ty)));
            field.notations.iter().try_for_each(|notation| resolver.assume_notation(notation))?;
        }
        elaborator.settle()?;
        elaborator.require_inferred(vars.iter().chain(&own).map(Var::ty))?;
        let is_flexible = arity.as_ref().is_none_or(ends_in_plain_type);
        Ok((vars, Draft { name: decl.name, var, arity: sort, is_flexible, ctors: Vec::new() }, own, field_kinds))
    })?;
    let is_class = kind == InductiveKind::Class;
    let path = match constructor {
        Some(name) => {
            let name =
                name.unwrap_or(Ident { name: Name::new(&format!("Build_{}", decl.name.name)), span: decl.name.span });
            draft.ctors.push((name, engine.metas.prods(&own, &draft.var.term().app(arguments(&vars))), kinds.clone()));
            declare_block(run, &engine, kind, &vars, &[(draft, kinds.clone())])?[0]
        }
        None => {
            let sort = if draft.is_flexible { engine.type_of(&engine.instantiate(own[0].ty())) } else { draft.arity };
            let statement = Statement {
                name: decl.name,
                ty: engine.metas.prods(&vars, &sort),
                kinds: kinds.clone(),
                role: DefinitionRole::Plain,
            };
            let path = new_path(&run.state, decl.name)?;
            define(run, &statement, Body::Transparent(engine.metas.lams(&vars, own[0].ty())), Vec::new())?;
            run.state.add(
                Object::Hint(name!("typeclass_instances"), HintChange::Opacity { constant: path, opaque: true }),
                Locality::Global,
            )?;
            path
        }
    };
    let global = if constructor.is_some() { Global::Ind(path) } else { Global::Const(path) };
    if is_class {
        run.state.add(Object::Class(global), Locality::Global)?;
    }
    let mut leading = if is_class { vec![BinderKind::Maximal; arguments(&vars).len()] } else { kinds };
    leading.push(if is_class { BinderKind::Maximal } else { BinderKind::Explicit });
    let method_type = engine.metas.prods(&vars, own.first().map_or(&Term::prop(), Var::ty));
    let projections = define_projections(run, global, &fields, &method_type, &leading, &field_kinds)?;
    if constructor.is_some() {
        add_note(run, path, Default::default())?;
        run.state.add_entry(Entry::Record(Rc::new(RecordInfo { inductive: path, fields: projections })))?;
        default_principles(run, path, kind)?;
    }
    where_clauses(
        run,
        &fields.iter().flat_map(|field| &field.notations).chain(&decl.notations).cloned().collect::<Vec<_>>(),
    )
}

/// Defines a function for each named field that may be taken out of a value, and returns their paths.
fn define_projections(
    run: &mut Run,
    record: Global,
    fields: &[FieldDecl],
    method_type: &Term,
    leading: &[BinderKind],
    kinds: &[Vec<BinderKind>],
) -> Result<Vec<Option<Name>>> {
    let engine = run.state.fresh_engine();
    let (params, method) = open_parameters(method_type, leading.len() - 1);
    let ty = Term::global(record).app(Var::terms(&params));
    let is_class = engine.is_class(&ty);
    let wanted = if is_class { engine.env().path(record).base() } else { initial(engine.env(), &ty) };
    let value = Var::new(next_name(wanted, |name| params.iter().any(|param| param.name() == name)), ty);
    let all = [&params[..], std::slice::from_ref(&value)].concat();
    let mut paths = Vec::new();
    let ind = if let Global::Ind(name) = record { Some(engine.env().ind(name)) } else { None };
    let own = ind.map_or_else(
        || vec![Var::new(Name::ANONYMOUS, method)],
        |ind| ind.ctor_type(0, &Var::terms(&params)).open_prods(fields.len()).0,
    );
    let mut earlier: Vec<(Var, Term)> = Vec::new();
    let mut defined = ind
        .map_or_else(Vec::new, |ind| local_definitions(&ind.ctors[0].ty, &Var::terms(&[&params[..], &own].concat())));
    defined.drain(..defined.len().saturating_sub(fields.iter().filter(|field| field.value.is_some()).count()));
    let mut defined = defined.into_iter();
    let mut stored = own.iter();
    for (field, kinds) in fields.iter().zip(kinds) {
        let content = match field.value {
            Some(_) => defined.next().map(|Definition { ty, value }| (value, ty)),
            None => stored.next().map(|var| (var.term(), var.ty().clone())),
        };
        let Some((content, content_ty)) = content else { break };
        let ty = engine.metas.substitute(&content_ty, &earlier);
        let sort = engine.sort_of(&content_ty);
        let is_reachable = ind
            .is_none_or(|ind| sort.is_some_and(|sort| ind.eliminates_to(&sort)) || ind.large_elimination)
            && own.iter().all(|other| !ty.has_var(other));
        let path = (!field.name.name.is_anonymous() && is_reachable).then(|| new_path(&run.state, field.name));
        let path = path.transpose()?;
        // A field with a value is no argument of the constructor.
        if field.value.is_none() {
            paths.push(path);
        }
        if path.is_none() {
            continue;
        }
        let motive = ty.lams(std::slice::from_ref(&value));
        let branches = vec![content.lams(&own)];
        let body = ind.map_or(value.term(), |ind| {
            Term::case(Match { ind: ind.name, style: MatchStyle::LetTuple, motive, scrutinee: value.term(), branches })
        });
        let role =
            if field.coercion && is_class { DefinitionRole::Instance(field.priority) } else { DefinitionRole::Plain };
        let statement = Statement { name: field.name, ty: ty.prods(&all), kinds: [leading, kinds].concat(), role };
        let projection = define(run, &statement, Body::Transparent(body.lams(&all)), Vec::new())?;
        if field.coercion && !is_class {
            let source = engine.class_of(value.ty());
            let target = engine.class_of(&ty);
            let (source, target) =
                source.zip(target).ok_or_else(|| problem!(DeclarationError::BadCoercionTarget { target: &ty }))?;
            let head = Head::Global(projection.head_global().expect("a projection is a constant"));
            run.state.add(Object::Entry(Entry::Coercion(head, params.len())), Locality::Export)?;
            run.state.add(
                Object::Coercion(Coercion { function: projection.clone(), params: params.len(), source, target }),
                Locality::Export,
            )?;
        }
        if let (None, Some(var)) = (&field.value, content.as_var()) {
            earlier.push((var.clone(), projection.app(Var::terms(&all))));
        }
    }
    Ok(paths)
}
