//! Records, classes and instances.

use super::definition::{Body, Role, Statement, global_glob};
use super::inductive::{Draft, arguments, ends_in_plain_type};
use crate::base::{Name, registry};
use crate::command::Run;
use crate::command::module::object::{Object, Reach};
use crate::elab::{Definition, local_definitions};
use crate::kernel::{Global, Kind, Match, MatchStyle, Term, Var};
use crate::meta::naming::{initial, next_name};
use crate::name;
use crate::problem::{DeclarationError, Result, bail, problem};
use crate::proof::{Hint, HintChange};
use crate::resolve::{Entry, RecordInfo, binder_kinds};
use crate::syntax::ast::{
    Binder, BinderKind, Expr, ExprKind, FieldDecl, Ident, InductiveBody, InductiveDecl, InductiveKind, InstanceDecl,
    RelationDecl,
};
use crate::syntax::glob::{Glob, GlobKind, HoleOrigin};
use std::rc::Rc;

fn as_binder(field: &FieldDecl) -> Binder {
    let under = |bind: fn(Vec<Binder>, Expr) -> ExprKind, body: Expr| match field.binders.is_empty() {
        true => body,
        false => Expr::new(bind(field.binders.clone(), body.clone()), body.span),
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
    let (mut params, mut rest) = (Vec::new(), ty.clone());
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

impl Run<'_> {
    pub(in crate::command) fn record(&mut self, kind: InductiveKind, decl: &InductiveDecl) -> Result<()> {
        let (constructor, fields) = match &decl.body {
            InductiveBody::Record { constructor, fields } => (Some(*constructor), fields.clone()),
            InductiveBody::Constructors(methods) => {
                let [method] = &methods[..] else { bail!(DeclarationError::BareClassNeedsOneMethod) };
                let (name, binders, coercion, ty) =
                    (method.name, method.binders.clone(), method.coercion, method.ty.clone());
                (
                    None,
                    vec![FieldDecl { name, binders, coercion, ty, value: None, priority: None, notations: Vec::new() }],
                )
            }
        };
        let world = self.state.world().clone();
        let mut resolver = world.resolver();
        let params = resolver.binders(&decl.params)?;
        let arity = decl.arity.as_ref().map(|arity| resolver.ty(arity)).transpose()?;
        let kinds = binder_kinds(&params, None);
        let (engine, (vars, mut draft, own, field_kinds)) = self.elaborate(|elaborator| {
            elaborator.allows_holes = false;
            let vars = elaborator.binders(&params)?;
            let sort = arity.as_ref().map_or_else(|| Ok(world.new_type()), |glob| elaborator.ty(glob))?;
            let var = Var::new(decl.name.name, elaborator.elab.metas.prods(&vars, &sort));
            if kind == InductiveKind::Inductive {
                resolver.bind(decl.name.name);
                elaborator.bind(decl.name.name, &var);
            }
            let (mut own, mut field_kinds) = (Vec::new(), Vec::new());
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
                let name = name
                    .unwrap_or(Ident { name: Name::new(&format!("Build_{}", decl.name.name)), span: decl.name.span });
                draft.ctors.push((
                    name,
                    engine.metas.prods(&own, &draft.var.term().app(arguments(&vars))),
                    kinds.clone(),
                ));
                self.declare_block(&engine, kind, &vars, &[(draft, kinds.clone())])?[0]
            }
            None => {
                let sort =
                    if draft.is_flexible { engine.type_of(&engine.instantiate(own[0].ty())) } else { draft.arity };
                let statement = Statement {
                    name: decl.name,
                    ty: engine.metas.prods(&vars, &sort),
                    kinds: kinds.clone(),
                    role: Role::Plain,
                };
                let path = self.state.new_path(decl.name)?;
                self.define(&statement, Body::Transparent(engine.metas.lams(&vars, own[0].ty())), Vec::new())?;
                self.state.add(
                    Object::Hint(name!("typeclass_instances"), HintChange::Opacity { constant: path, opaque: true }),
                    Reach::Global,
                )?;
                path
            }
        };
        let global = if constructor.is_some() { Global::Ind(path) } else { Global::Const(path) };
        if is_class {
            self.state.add(Object::Class(global), Reach::Global)?;
        }
        let mut leading = if is_class { vec![BinderKind::Maximal; arguments(&vars).len()] } else { kinds };
        leading.push(if is_class { BinderKind::Maximal } else { BinderKind::Explicit });
        let method_type = engine.metas.prods(&vars, own.first().map_or(&Term::prop(), Var::ty));
        let projections = self.projections(global, &fields, &method_type, &leading, &field_kinds)?;
        if constructor.is_some() {
            self.document(path, Default::default())?;
            self.state.add_entry(Entry::Record(Rc::new(RecordInfo { inductive: path, fields: projections })))?;
            self.default_principles(path, kind)?;
        }
        self.where_clauses(
            &fields.iter().flat_map(|field| &field.notations).chain(&decl.notations).cloned().collect::<Vec<_>>(),
        )
    }

    /// Defines a function for each named field that may be taken out of a value, and returns their paths.
    fn projections(
        &mut self,
        record: Global,
        fields: &[FieldDecl],
        method_type: &Term,
        leading: &[BinderKind],
        kinds: &[Vec<BinderKind>],
    ) -> Result<Vec<Option<Name>>> {
        let engine = self.state.fresh_engine();
        let (params, method) = open_parameters(method_type, leading.len() - 1);
        let ty = Term::global(record).app(Var::terms(&params));
        let is_class = engine.is_class(&ty);
        let wanted = if is_class { engine.env().path(record).base() } else { initial(engine.env(), &ty) };
        let value = Var::new(next_name(wanted, |name| params.iter().any(|param| param.name() == name)), ty);
        let (all, mut paths) = ([&params[..], std::slice::from_ref(&value)].concat(), Vec::new());
        let ind = if let Global::Ind(name) = record { Some(engine.env().ind(name)) } else { None };
        let own = ind.map_or_else(
            || vec![Var::new(Name::ANONYMOUS, method)],
            |ind| ind.ctor_type(0, &Var::terms(&params)).open_prods(fields.len()).0,
        );
        let mut earlier: Vec<(Var, Term)> = Vec::new();
        let mut defined = ind.map_or_else(Vec::new, |ind| {
            local_definitions(&ind.ctors[0].ty, &Var::terms(&[&params[..], &own].concat()))
        });
        defined.drain(..defined.len().saturating_sub(fields.iter().filter(|field| field.value.is_some()).count()));
        let (mut defined, mut stored) = (defined.into_iter(), own.iter());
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
            let path = (!field.name.name.is_anonymous() && is_reachable).then(|| self.state.new_path(field.name));
            let path = path.transpose()?;
            // A field with a value is no argument of the constructor.
            if field.value.is_none() {
                paths.push(path);
            }
            if path.is_none() {
                continue;
            }
            let (motive, branches) = (ty.lams(std::slice::from_ref(&value)), vec![content.lams(&own)]);
            let body = ind.map_or(value.term(), |ind| {
                Term::case(Match {
                    ind: ind.name,
                    style: MatchStyle::LetTuple,
                    motive,
                    scrutinee: value.term(),
                    branches,
                })
            });
            let role = match field.coercion {
                true if is_class => Role::Instance(field.priority),
                _ => Role::Plain,
            };
            let statement = Statement { name: field.name, ty: ty.prods(&all), kinds: [leading, kinds].concat(), role };
            let projection = self.define(&statement, Body::Transparent(body.lams(&all)), Vec::new())?;
            if field.coercion && !is_class {
                let (source, target) = (engine.class_of(value.ty()), engine.class_of(&ty));
                let (source, target) =
                    source.zip(target).ok_or_else(|| problem!(DeclarationError::BadCoercionTarget { target: &ty }))?;
                let head =
                    crate::syntax::glob::Head::Global(projection.head_global().expect("a projection is a constant"));
                self.state.add(Object::Entry(Entry::Coercion(head, params.len())), Reach::Export)?;
                self.state.add(
                    Object::Coercion(crate::elab::Coercion {
                        function: projection.clone(),
                        params: params.len(),
                        source,
                        target,
                    }),
                    Reach::Export,
                )?;
            }
            if let (None, Some(var)) = (&field.value, content.as_var()) {
                earlier.push((var.clone(), projection.app(Var::terms(&all))));
            }
        }
        Ok(paths)
    }

    pub(in crate::command) fn register_instance(&mut self, instance: &Term, cost: Option<u32>) -> Result<()> {
        let engine = self.state.fresh_engine();
        let hint = Hint::resolve(&engine, &engine.typed(instance.clone()), cost, false)
            .ok_or_else(|| problem!(DeclarationError::NotAnInstance { instance }))?;
        let declared = self.state.proof.as_ref().and_then(|open| open.reach);
        let is_field = matches!(self.sentence.command, crate::syntax::ast::Command::Inductive(..));
        let reach = declared.unwrap_or_else(|| if is_field { Reach::Global } else { self.reach(Reach::Global) });
        self.state.add(Object::Hint(name!("typeclass_instances"), HintChange::Add(Rc::new(hint))), reach)
    }

    pub(in crate::command) fn instance(&mut self, decl: &InstanceDecl) -> Result<()> {
        let world = self.state.world().clone();
        let mut resolver = world.resolver();
        let decls = resolver.binders(&decl.binders)?;
        let ty = resolver.ty(&decl.class)?;
        let mut conclusion = &ty;
        while let GlobKind::Prod(_, rest) = conclusion.kind() {
            conclusion = rest;
        }
        let class = if let GlobKind::Global(class) = conclusion.spine().0.kind() { Some(*class) } else { None };
        let name = decl.name.unwrap_or_else(|| {
            let wanted = Name::new(&format!(
                "{}_instance_0",
                class.map_or(name!("class"), |class| world.env.path(class).base())
            ));
            Ident {
                name: next_name(wanted, |name| self.state.new_path(Ident { name, span: ty.span }).is_err()),
                span: ty.span,
            }
        });
        if decl.assumed {
            let assumed = self.assume(name, &ty.products(&decls), BinderKind::Explicit, false)?;
            return self.register_instance(&assumed, decl.priority);
        }
        // The binders of the statement are in scope in the fields.
        let (mut decls, mut ty) = (decls, ty.clone());
        // In a `Program`, the fields of an instance without a body are its obligations.
        let no_fields = self.has_attribute("program").then(|| Expr::new(ExprKind::Record(Vec::new()), ty.span));
        let has_fields = decl.braces || (decl.body.is_none() && no_fields.is_some());
        while let (GlobKind::Prod(binder, rest), true) = (ty.kind(), has_fields) {
            decls.push(crate::syntax::glob::GlobDecl { binder: binder.clone(), value: None });
            resolver.enter(&decls[decls.len() - 1..]);
            ty = rest.clone();
        }
        let body = match (decl.body.as_ref().or(no_fields.as_ref()).map(|body| (body, body.kind())), class) {
            (Some((body, ExprKind::Record(fields))), Some(Global::Ind(ind))) => {
                Some(resolver.record_of(ind, fields, body.span)?)
            }
            (Some((body, ExprKind::Record(fields))), _) if has_fields => match &fields[..] {
                [] => Some(Glob::new(GlobKind::Hole(HoleOrigin::User), body.span)),
                [(_, value)] => Some(resolver.term(value)?),
                _ => bail!(DeclarationError::ClassHasSingleMethod),
            },
            (body, _) => body.map(|(body, _)| resolver.term(body)).transpose()?,
        };
        let statement = Statement {
            name,
            ty: Term::prop(),
            kinds: binder_kinds(&decls, Some(&ty)),
            role: Role::Instance(decl.priority),
        };
        self.define_from(statement, &decls, Some(&ty), body.as_ref(), None, decl.braces || self.has_attribute("refine"))
    }

    /// The class of this path, applied to an inferred carrier and then to `args`.
    fn class_of_relation(&self, class: Name, args: Vec<Glob>) -> Result<Glob> {
        let span = self.sentence.span;
        let global = self.state.world().global_named(class).and_then(|term| term.head_global());
        let global = global.ok_or_else(|| problem!(DeclarationError::SetoidNotLoaded))?;
        Ok(global_glob(global, span)
            .apply([vec![Glob::new(GlobKind::Hole(HoleOrigin::User), span)], args].concat(), span))
    }

    /// `Add Morphism`: an instance of `Proper`, whose proof starts with the signature unfolded.
    pub(in crate::command) fn morphism(
        &mut self,
        binders: &[Binder],
        function: &Expr,
        signature: &Expr,
        name: Ident,
    ) -> Result<()> {
        let world = self.state.world().clone();
        let mut resolver = world.resolver();
        let decls = resolver.binders(binders)?;
        let signature = Expr::new(
            ExprKind::Delimited(signature.clone(), Ident { name: name!("signature"), ..name }),
            signature.span,
        );
        let ty =
            self.class_of_relation(registry::proper(), vec![resolver.term(&signature)?, resolver.term(function)?])?;
        let name = Ident { name: Name::new(&format!("{}_Proper", name.name)), ..name };
        let statement =
            Statement { name, ty: Term::prop(), kinds: binder_kinds(&decls, None), role: Role::Instance(None) };
        self.define_from(statement, &decls, Some(&ty), None, None, false)?;
        let mut engine = self.state.engine();
        let unfold = |proof: &mut crate::proof::Proof, engine: &mut crate::proof::Engine| {
            let goal = engine.goal(proof.focused[0]);
            let names = [registry::proper(), registry::respectful(), registry::implication()];
            let unfold =
                |ty: Term, name: Name| engine.unfold(&ty, &Term::constant(name), &mut Default::default()).unwrap_or(ty);
            let ty = without_equal_arguments(&names.into_iter().fold(goal.ty.clone(), unfold));
            let next = engine.new_goal(&goal.context, ty.0);
            engine.solve(&goal, ty.1.beta(&[next.term()]));
            proof.update(engine, &[next.id]);
            Ok(())
        };
        self.state = self.state.with_step(unfold, &mut engine)?;
        Ok(())
    }

    /// `Add Relation`: an instance for each law that is given, and for all three together.
    pub(in crate::command) fn relation(&mut self, decl: &RelationDecl) -> Result<()> {
        let world = self.state.world().clone();
        let mut resolver = world.resolver();
        let (decls, relation) = (resolver.binders(&decl.binders)?, resolver.term(&decl.relation)?);
        let carrier = resolver.ty(&decl.carrier)?;
        let laws = [
            (registry::reflexive(), &decl.reflexivity),
            (registry::symmetric(), &decl.symmetry),
            (registry::transitive(), &decl.transitivity),
        ];
        let mut instances = Vec::new();
        for (law, proof) in laws.into_iter().filter_map(|(law, proof)| Some((law, proof.as_ref()?))) {
            instances.push((format!("{}_{}", decl.name.name, law.base()), law, resolver.term(proof)?));
        }
        if instances.len() == 3 {
            let build = global_glob(Global::Ctor(registry::equivalence(), 0), decl.name.span);
            let args = [carrier.clone(), relation.clone()]
                .into_iter()
                .chain(instances.iter().map(|instance| instance.2.clone()));
            instances.push((
                decl.name.name.to_string(),
                registry::equivalence(),
                build.apply(args.collect(), decl.name.span),
            ));
        }
        for (name, class, proof) in instances {
            let ty = self.class_of_relation(class, vec![relation.clone()])?;
            let ty = ty.spine().0.clone().apply(vec![carrier.clone(), relation.clone()], ty.span);
            let name = Ident { name: Name::new(&name), ..decl.name };
            self.define_from(
                Statement { name, ty: Term::prop(), kinds: binder_kinds(&decls, None), role: Role::Instance(None) },
                &decls,
                Some(&ty),
                Some(&proof),
                None,
                false,
            )?;
        }
        Ok(())
    }
}

/// A statement with each `forall x y, x = y ->` reduced to `forall y`, and a function from its proof to the original's.
fn without_equal_arguments(statement: &Term) -> (Term, Term) {
    fn walk(statement: &Term) -> (Term, Box<dyn FnOnce(Term) -> Term>) {
        let (vars, rest) = statement.open_prods(3);
        let [x, y, related] = &vars[..] else { return (statement.clone(), Box::new(|proof| proof)) };
        let is_equation =
            related.ty().as_ind().is_some_and(|(ind, args)| ind == registry::eq() && args[1..] == [x.term(), y.term()]);
        if !is_equation {
            let (inner, justify) = walk(&rest);
            return (inner.prods(&vars), Box::new(move |proof| justify(proof.app(Var::terms(&vars))).lams(&vars)));
        }
        let motive = rest.lams(std::slice::from_ref(x));
        let (inner, justify) = walk(&motive.beta(&[y.term()]));
        let (x, y, related) = (x.clone(), y.clone(), related.clone());
        (
            inner.prods(std::slice::from_ref(&y)),
            Box::new(move |proof| {
                let args = [x.ty().clone(), y.term(), motive, justify(proof.app([y.term()])), x.term(), related.term()];
                Term::constant(registry::eq_ind_r()).app(args).lams(&vars)
            }),
        )
    }
    let (simpler, justify) = walk(statement);
    let proof = [Var::new(name!("H"), simpler.clone())];
    (simpler, justify(proof[0].term()).lams(&proof))
}
