//! Definitions, theorems, fixpoints, assumptions and coercions.

use super::levels::with_instances;
use crate::base::Name;
use crate::command::module::object::{Note, Object, Reach};
use crate::command::proving::OpenProof;
use crate::command::{Declared, Run, State};
use crate::elab::{Class, Coercion, Elaborator};
pub(in crate::command) use crate::kernel::Body;
use crate::kernel::{Declaration, Flags, Global, Kind, Term, Var};
use crate::problem::{DeclarationError, Problem, Result, bail, problem};
use crate::proof::{Engine, Goal};
use crate::resolve::{ArgumentInfo, Entry, Target, binder_kinds};
use crate::syntax::ast::{
    AssumptionGroup, Binder, BinderKind, ClassExpr, Command, Definition, DefinitionKind, Expr, ExprKind, FixBody,
    FixpointDecl, HoleName, Ident, NotationDecl, Recursion,
};
use crate::syntax::glob::{Glob, GlobFix, GlobKind, Head};
use std::rc::Rc;

/// A constant whose value is being worked out.
#[derive(Clone)]
pub struct Statement {
    pub name: Ident,
    pub ty: Term,
    pub kinds: Vec<BinderKind>,
    pub role: Role,
}

/// What a constant becomes besides.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    /// A local definition of a section.
    Let,
    Coercion,
    Instance(Option<u32>),
    /// `Goal`, which has no name of its own.
    Goal,
}

impl State {
    /// The full path for a new name.
    pub(in crate::command) fn new_path(&self, name: Ident) -> Result<Name> {
        let path = self.scope().path.join(&name.name);
        if self.world().tables.has_term_at(path)
            || self.world().env.declares(path)
            || self.context().find(name.name).is_some()
        {
            return Err(problem!(DeclarationError::AlreadyExists { name: name.name }).at(name.span));
        }
        Ok(path)
    }

    /// The first free name for a `Goal`.
    pub fn name_of_goal(&self, stem: Ident) -> Ident {
        let taken = |name| self.new_path(Ident { name, ..stem }).is_err();
        Ident { name: crate::meta::naming::next_name(stem.name, taken), ..stem }
    }

    /// Makes a declared global known by its name, with its implicit arguments.
    pub(in crate::command) fn name_global(&mut self, global: Global, kinds: &[BinderKind]) -> Result<()> {
        self.name_global_for(global, kinds, Reach::Global)
    }

    fn name_global_for(&mut self, global: Global, kinds: &[BinderKind], reach: Reach) -> Result<()> {
        let world = self.world().clone();
        self.add(Object::Entry(Entry::global(world.env.path(global), global)), reach)?;
        let ty = world.env.type_of(global).expect("the global is declared");
        let info = ArgumentInfo::new(&world.env, ty, kinds, self.known.options.implicits);
        if info.is_default() { Ok(()) } else { self.add_entry(Entry::Arguments(Head::Global(global), info.into())) }
    }

    /// Declares a section variable. `kind` says how the definitions that use it will take it.
    fn add_variable(&mut self, name: Ident, var: Var, kind: BinderKind, kinds: &[BinderKind]) -> Result<()> {
        // It belongs to its section, so it may hide a declaration of the module.
        let path = self.scope().path.join(&self.scope().name).join(&name.name);
        if self.context().find(name.name).is_some() {
            return Err(problem!(DeclarationError::AlreadyExists { name: name.name }).at(name.span));
        }
        let info = ArgumentInfo::new(&self.world().env, var.ty(), kinds, self.known.options.implicits);
        let body = var.value().cloned().map_or(Body::Axiom, Body::Transparent);
        self.check_level_list(&Declaration::Constant { name: path, ty: var.ty().clone(), body })?;
        self.add(Object::Variable(var, kind), Reach::Global)?;
        self.declared.push(Declared::Variable(name.span));
        self.add(Object::Entry(Entry::Name { path, target: Target::Variable(name.name) }), Reach::Local)?;
        self.add(Object::Entry(Entry::Arguments(Head::Var(name.name), info.into())), Reach::Local)
    }
}

impl Run<'_> {
    /// The doc comment of the sentence. A heading is about more than the declaration that follows it.
    pub(in crate::command) fn doc_comment(&self) -> Option<Rc<str>> {
        let text = self.source.slice(self.sentence.doc?).trim();
        (!text.starts_with('*')).then(|| text.into())
    }

    /// Keeps the doc comment of the declaration, and whatever else `note` says.
    pub(in crate::command) fn document(&mut self, path: Name, note: Note) -> Result<()> {
        let doc = self.state.proof.as_ref().map_or_else(|| self.doc_comment(), |open| open.doc.clone());
        let note = Note { doc, ..note };
        let is_empty = note.doc.is_none() && note.source.is_none() && !note.is_variant;
        if is_empty { Ok(()) } else { self.state.add(Object::Note(path, note), Reach::Global) }
    }

    /// Declares a constant, and returns it.
    pub(in crate::command) fn define(&mut self, statement: &Statement, body: Body, using: Vec<Name>) -> Result<Term> {
        let Statement { name, ty, kinds, role } = statement;
        if let (Role::Let, Body::Transparent(value) | Body::Opaque(value), true) =
            (role, &body, self.state.in_section())
        {
            self.state.declare_lemmas()?;
            let var = Var::with_value(name.name, ty.clone(), Some(value.clone()));
            self.note_section_levels(&[var.ty(), value]);
            self.state.add_variable(*name, var.clone(), BinderKind::Explicit, kinds)?;
            self.note(format!("{} is defined", name.name));
            return Ok(var.term());
        }
        let (path, ty) = (self.state.new_path(*name)?, self.state.tidy(ty));
        let body = if let Body::Transparent(value) = &body { Body::Transparent(self.state.tidy(value)) } else { body };
        if let Body::Transparent(value) = &body {
            self.ghosts(path, &ty, value)?;
        }
        let verb = match body {
            Body::Axiom => "declared",
            Body::Admitted => "admitted",
            _ => "defined",
        };
        self.state.declare(Declaration::Constant { name: path, ty, body }, using)?;
        self.state.declared.push(Declared::Global(path, name.span));
        let is_local = self.has_attribute("local") && *role == Role::Plain;
        self.state.name_global_for(
            Global::Const(path),
            kinds,
            if is_local { Reach::Qualified } else { Reach::Global },
        )?;
        self.document(path, Note::default())?;
        match role {
            Role::Coercion => self.coercion(&Term::constant(path), None)?,
            Role::Instance(cost) => self.register_instance(&Term::constant(path), *cost)?,
            _ => {}
        }
        self.note(format!("{} is {verb}", name.name));
        Ok(Term::constant(path))
    }

    /// Checks and records what `#[ghost(x, y)]` says.
    fn ghosts(&mut self, path: Name, ty: &Term, value: &Term) -> Result<()> {
        let Some(attribute) = self.sentence.attributes.iter().find(|attribute| attribute.name.name.as_str() == "ghost")
        else {
            return Ok(());
        };
        if self.state.is_strict {
            bail!(DeclarationError::GhostsAreAnExtension);
        } else if self.state.in_section() {
            return Err(Problem::unsupported("A ghost argument inside a section"));
        }
        let (params, _) = ty.open_prods(usize::MAX);
        let position = |argument: &crate::syntax::ast::Attribute| {
            let found = params.iter().position(|param| param.name() == argument.name.name);
            found.ok_or_else(|| {
                problem!(DeclarationError::UnknownGhostArgument { function: path.base(), name: argument.name.name })
                    .at(argument.name.span)
            })
        };
        let positions = attribute.arguments.iter().map(position).collect::<Result<Vec<_>>>()?;
        self.state.fresh_engine().check_ghosts(value, &positions)?;
        self.state.add(Object::Ghosts(path, positions), Reach::Global)
    }

    /// Gives `work` an elaborator for a declaration.
    pub(in crate::command) fn elaborate<T>(
        &mut self,
        work: impl FnOnce(&mut Elaborator) -> Result<T>,
    ) -> Result<(Engine, T)> {
        let mut engine = self.state.fresh_engine();
        let (top, context) = (engine.top.clone(), self.state.context());
        let mut elaborator = Elaborator::new(&mut engine, &top, &context);
        elaborator.allows_holes = !self.state.is_strict;
        elaborator.is_program = self.has_attribute("program");
        elaborator.keeps_small_casts = match &self.sentence.command {
            Command::Definition(definition) => definition.body.is_some(),
            Command::Fixpoint(..) | Command::Inductive(..) => true,
            _ => false,
        };
        let outcome = work(&mut elaborator).map_err(|problem| problem.within(&elaborator.context));
        self.relay(&top);
        match outcome {
            Ok(value) => Ok((engine, value)),
            Err(problem) => Err(problem.seen_with(&engine.metas)),
        }
    }

    pub(in crate::command) fn definition(&mut self, definition: &Definition) -> Result<()> {
        let role = match definition.kind {
            DefinitionKind::Let => Role::Let,
            DefinitionKind::Coercion => Role::Coercion,
            DefinitionKind::Goal => Role::Goal,
            DefinitionKind::Canonical => return Err(Problem::unsupported("`Canonical`")),
            _ => Role::Plain,
        };
        let world = self.state.world().clone();
        let mut resolver = world.resolver();
        let decls = resolver.binders(&definition.binders)?;
        let ty = definition.ty.as_ref().map(|ty| resolver.ty(ty)).transpose()?;
        let class = ty.as_ref().and_then(crate::resolve::Class::of_glob);
        let body = definition.body.as_ref().map(|body| resolver.term_in_class(body, class)).transpose()?;
        let kinds = binder_kinds(&decls, ty.as_ref().or(body.as_ref()));
        let statement = Statement { name: definition.name, ty: Term::prop(), kinds, role };
        self.define_from(statement, &decls, ty.as_ref(), body.as_ref(), definition.reduce.as_ref(), false)
    }

    /// Defines a constant, or opens its proof if it has no body or has holes. With `refines`, `_` is a hole too.
    pub(in crate::command) fn define_from(
        &mut self,
        mut statement: Statement,
        decls: &[crate::syntax::glob::GlobDecl],
        ty: Option<&Glob>,
        body: Option<&Glob>,
        reduce: Option<&crate::syntax::ast::RedExpr>,
        refines: bool,
    ) -> Result<()> {
        if statement.role == Role::Goal {
            statement.name = self.state.name_of_goal(statement.name);
        }
        self.state.new_path(statement.name)?;
        if body.is_none() {
            self.require_no_proof()?;
        }
        let is_inferred = ty.is_none();
        let (mut engine, (vars, ty, value)) = self.elaborate(|elaborator| {
            let vars = elaborator.binders(decls)?;
            let ty = ty.map(|ty| elaborator.ty(ty)).transpose()?;
            let value = body.map(|body| elaborator.term(body, ty.as_ref())).transpose()?;
            let ty = ty
                .or(value.as_ref().map(|value| value.ty.clone()))
                .ok_or_else(|| problem!(DeclarationError::NeitherTypeNorBody))?;
            elaborator.settle()?;
            elaborator.require_inferred(value.iter().map(|value| &value.term).filter(|_| !refines))?;
            elaborator.allows_holes = false;
            elaborator.is_program &= body.is_some();
            elaborator.require_inferred(vars.iter().map(Var::ty).chain([&ty]))?;
            Ok((vars, ty, value.map(|value| value.term)))
        })?;
        statement.ty = engine.metas.prods(&vars, &ty);
        let Some(value) = value else {
            let (vars, ty) = engine.metas.refreshed(&vars, &ty);
            let goal = engine.new_goal(&self.state.context().with(&vars), ty);
            let term = engine.metas.lams(&vars, &goal.term());
            let goal = engine.with_distinct_names(&goal);
            return self.open_proof(OpenProof::new(&engine, vec![statement], vec![term], vec![goal]));
        };
        let mut value = engine.instantiate(&value);
        if let Some(how) = reduce {
            let scratch = Goal {
                context: self.state.context().with(&vars),
                ..engine.new_goal(&Default::default(), Term::prop())
            };
            value = engine.reduce(how, &value, &engine.top.clone(), &scratch)?;
        }
        if is_inferred && ty.as_sort().is_some() {
            statement.ty = engine.metas.prods(&vars, &engine.type_of(&value));
        }
        let value = engine.metas.lams(&vars, &value);
        if self.has_attribute("program") {
            return self.open_program(&engine, OpenProof::new(&engine, vec![statement], vec![value], Vec::new()));
        } else if value.has_meta() {
            let goals = engine.holes_as_goals(&value, crate::kernel::MetaId(0), !refines)?;
            return self.open_proof(OpenProof {
                has_holes: !refines,
                ..OpenProof::new(&engine, vec![statement], vec![value], goals)
            });
        }
        self.define(&statement, Body::Transparent(value), Vec::new()).map(drop)
    }

    /// Theorems that are proved together, each by induction on some argument.
    pub(in crate::command) fn mutual_theorems(&mut self, theorems: &[Definition]) -> Result<()> {
        let decl = |theorem: &Definition| {
            let Definition { name, universes, binders, ty, .. } = theorem.clone();
            FixpointDecl { name, universes, binders, decreasing: None, ty, body: None, notations: Vec::new() }
        };
        self.fixpoint(Recursion::Inductive, &theorems.iter().map(decl).collect::<Vec<_>>())
    }

    pub(in crate::command) fn fixpoint(&mut self, recursion: Recursion, decls: &[FixpointDecl]) -> Result<()> {
        if recursion == Recursion::CoInductive {
            return Err(Problem::unsupported("Coinduction"));
        }
        decls.iter().try_for_each(|decl| self.state.new_path(decl.name).map(drop))?;
        let is_proof = decls.iter().any(|decl| decl.body.is_none());
        let as_body = |decl: &FixpointDecl| FixBody {
            name: decl.name,
            binders: decl.binders.clone(),
            decreasing: decl.decreasing.clone(),
            ty: decl.ty.clone(),
            body: decl
                .body
                .clone()
                .unwrap_or_else(|| Expr::new(ExprKind::NewHole(HoleName::Anonymous), decl.name.span)),
        };
        let notations: Vec<NotationDecl> = decls.iter().flat_map(|decl| decl.notations.clone()).collect();
        let world = self.state.world().clone();
        let functions = world.resolver().fix(&decls.iter().map(as_body).collect::<Vec<_>>(), Some(&notations))?;
        if functions.iter().any(|function| function.measure.is_some()) {
            return self.measured_fixpoint(&functions, notations);
        }
        let (mut engine, block) = self.elaborate(|elaborator| {
            elaborator.allows_holes |= is_proof;
            let block = elaborator.fix_block(&functions, None)?;
            elaborator.settle()?;
            elaborator.require_inferred([&Term::fix(block.clone(), 0)])?;
            Ok(block)
        })?;
        let role = if self.has_attribute("let") { Role::Let } else { Role::Plain };
        let statement = |(function, def): (&GlobFix, &crate::kernel::FixDef)| Statement {
            name: function.name,
            ty: engine.instantiate(&def.ty),
            kinds: binder_kinds(&function.binders, Some(&function.ty)),
            role,
        };
        let statements: Vec<Statement> = functions.iter().zip(block.iter()).map(statement).collect();
        let terms: Vec<Term> =
            (0..block.len()).map(|index| engine.instantiate(&Term::fix(block.clone(), index))).collect();
        let decreasing = Some(functions.iter().map(|function| function.decreasing).collect());
        if self.has_attribute("program") && !is_proof {
            let open = OpenProof::new(&engine, statements, terms, Vec::new());
            return self.open_program(&engine, OpenProof { decreasing, notations, ..open });
        } else if terms[0].has_meta() {
            let goals = engine.holes_as_goals(&terms[0], crate::kernel::MetaId(0), true)?;
            if is_proof {
                goals.iter().for_each(|goal| {
                    engine
                        .metas
                        .update(goal.id, |meta| (meta.origin, meta.name) = (crate::meta::Origin::Goal, Name::ANONYMOUS))
                });
            }
            let open = OpenProof::new(&engine, statements, terms, goals);
            return self.open_proof(OpenProof { has_holes: !is_proof, decreasing, notations, ..open });
        }
        for (statement, term) in statements.iter().zip(terms) {
            self.define(statement, Body::Transparent(term), Vec::new())?;
        }
        self.where_clauses(&notations)
    }

    /// Defines a function with a measure, after the one that does its work on fuel.
    fn measured_fixpoint(&mut self, functions: &[GlobFix], notations: Vec<NotationDecl>) -> Result<()> {
        let (mut engine, function) = self.elaborate(|elaborator| {
            let function = elaborator.measured(functions)?.expect("a function has a measure");
            elaborator.settle()?;
            elaborator.require_inferred([&function.term, &function.ty]).map(|()| function)
        })?;
        let (value, GlobFix { name, binders, ty, .. }) = (engine.instantiate(&function.term), &functions[0]);
        let (kinds, role) = (binder_kinds(binders, Some(ty)), Role::Plain);
        let statement = Statement { name: *name, ty: engine.instantiate(&function.ty), kinds, role };
        if self.has_attribute("program") {
            let (mut statements, mut terms) = (vec![statement], vec![value.clone()]);
            // The function on the tuple of several arguments has a name of its own, which proofs unfold.
            if binders.len() > 1 {
                let (params, start) = value.open_lams(binders.len());
                let (tuple, front) = start.args().split_last().expect("it is applied to the tuple");
                let name = Ident { name: Name::new(&format!("{}_func", name.name)), ..*name };
                let worker = start.head().app(front);
                statements.insert(0, Statement { name, ty: engine.type_of(&worker), kinds: Vec::new(), role });
                terms = vec![worker, Term::constant(self.state.new_path(name)?).app([tuple.clone()]).lams(&params)];
            }
            let open = OpenProof::new(&engine, statements, terms, Vec::new());
            return self.open_program(&engine, OpenProof { notations, ..open });
        } else if value.has_meta() {
            let goals = engine.holes_as_goals(&value, crate::kernel::MetaId(0), true)?;
            let open = OpenProof::new(&engine, vec![statement], vec![value], goals);
            return self.open_proof(OpenProof { has_holes: true, decreasing: Some(Vec::new()), notations, ..open });
        }
        let ((params, start), notes) = (value.open_lams(binders.len()), self.messages.len());
        let name = Ident { name: Name::new(&format!("{}_fuel", name.name)), ..*name };
        let worker = Statement { name, ty: engine.type_of(start.head()), kinds: Vec::new(), role };
        let worker = self.define(&worker, Body::Transparent(start.head().clone()), Vec::new())?;
        self.messages.truncate(notes);
        self.define(&statement, Body::Transparent(worker.app(start.args()).lams(&params)), Vec::new())?;
        self.where_clauses(&notations)
    }

    pub(in crate::command) fn where_clauses(&mut self, notations: &[NotationDecl]) -> Result<()> {
        notations.iter().try_for_each(|notation| {
            let entry = self.state.world().resolver().notation(notation)?;
            self.state.add(Object::Entry(entry), self.reach(Reach::Export))
        })
    }

    pub(in crate::command) fn assumptions(
        &mut self,
        in_section: bool,
        inline: Option<u32>,
        groups: &[AssumptionGroup],
    ) -> Result<()> {
        for group in groups {
            let glob = self.state.world().resolver().ty(&group.ty)?;
            for name in &group.names {
                let assumed = self.assume(*name, &glob, BinderKind::Explicit, in_section)?;
                if let (Some(level), Some(constant)) = (inline, assumed.head_global()) {
                    self.state.add(Object::Inline(constant.owner(), level), Reach::Global)?;
                }
                if group.coercion {
                    self.coercion(&assumed, None)?;
                }
            }
        }
        Ok(())
    }

    /// Declares a section variable, or outside a section an axiom.
    pub(in crate::command) fn assume(
        &mut self,
        name: Ident,
        glob: &Glob,
        kind: BinderKind,
        in_section: bool,
    ) -> Result<Term> {
        let (engine, ty) = self.elaborate(|elaborator| {
            elaborator.allows_holes = false;
            let ty = elaborator.ty(glob)?;
            elaborator.settle()?;
            elaborator.require_inferred([&ty]).map(|()| ty)
        })?;
        self.assume_type(name, engine.instantiate(&ty), kind, binder_kinds(&[], Some(glob)), in_section)
    }

    fn assume_type(
        &mut self,
        name: Ident,
        ty: Term,
        kind: BinderKind,
        kinds: Vec<BinderKind>,
        in_section: bool,
    ) -> Result<Term> {
        if !in_section || !self.state.in_section() {
            return self.define(&Statement { name, ty, kinds, role: Role::Plain }, Body::Axiom, Vec::new());
        }
        self.state.declare_lemmas()?;
        let var = Var::new(name.name, with_instances(self.state.world(), &ty));
        self.note_section_levels(&[var.ty()]);
        self.state.add_variable(name, var.clone(), kind, &kinds)?;
        self.note(format!("{} is declared", name.name));
        Ok(var.term())
    }

    pub(in crate::command) fn context(&mut self, binders: &[Binder]) -> Result<()> {
        let decls = self.state.world().resolver().binders(binders)?;
        let (engine, vars) = self.elaborate(|elaborator| {
            let vars = elaborator.binders(&decls)?;
            elaborator.settle()?;
            elaborator.require_inferred(vars.iter().map(Var::ty)).map(|()| vars)
        })?;
        let mut declared = Vec::new();
        for (decl, var) in decls.iter().zip(&vars) {
            let wanted = Some(var.name()).filter(|name| !name.is_anonymous());
            let name = wanted.unwrap_or_else(|| {
                crate::meta::naming::next_name(crate::name!("H"), |name| self.state.context().find(name).is_some())
            });
            let (name, ty) = (Ident { name, span: decl.binder.span }, engine.metas.substitute(var.ty(), &declared));
            let kinds = binder_kinds(&[], Some(&decl.binder.ty));
            let term = match var.value() {
                Some(value) => self.define(
                    &Statement { name, ty, kinds, role: Role::Let },
                    Body::Transparent(engine.metas.substitute(value, &declared)),
                    Vec::new(),
                )?,
                None => self.assume_type(name, ty, decl.binder.kind, kinds, true)?,
            };
            if term.as_var().is_none() && engine.is_class(var.ty()) {
                self.register_instance(&term, None)?;
            }
            declared.push((var.clone(), term));
        }
        Ok(())
    }

    /// Declares a coercion. Without classes, its source is the type of its last argument.
    pub(in crate::command) fn coercion(
        &mut self,
        function: &Term,
        classes: Option<&(ClassExpr, ClassExpr)>,
    ) -> Result<()> {
        let (engine, world) = (self.state.fresh_engine(), self.state.world().clone());
        let class = |class: &ClassExpr| match class {
            ClassExpr::Sortclass => Ok(Class::Sort),
            ClassExpr::Funclass => Ok(Class::Function),
            ClassExpr::Reference(name) => engine
                .class_of(&world.reference(name)?)
                .ok_or_else(|| problem!(DeclarationError::ClassIsNoType).at(name.span())),
        };
        let wanted = classes.map(|(source, target)| Ok::<_, Problem>((class(source)?, class(target)?))).transpose()?;
        let (mut ty, mut params, mut found) = (engine.type_of(function), 0, None);
        while let Kind::Prod(name, domain, codomain) = engine.reducer(Flags::NO_DELTA).whnf(&ty).kind() {
            ty = codomain.subst(&Var::new(*name, domain.clone()).term());
            if let (Some(source), Some(target)) = (engine.class_of(domain), engine.class_of(&ty))
                && wanted.is_none_or(|wanted| wanted.0 == source && (found.is_none() || wanted.1 == target))
            {
                found = Some(Coercion {
                    function: function.clone(),
                    params,
                    source,
                    target: wanted.map_or(target, |wanted| wanted.1),
                });
            }
            params += 1;
        }
        let Some(coercion) = found else { bail!(DeclarationError::NoCoercionSource { function }) };
        let head = match function.as_var() {
            Some(var) => Head::Var(var.name()),
            None => Head::Global(function.head_global().ok_or_else(|| problem!(DeclarationError::UnnamedCoercion))?),
        };
        let reach =
            if self.has_attribute("local") || function.as_var().is_some() { Reach::Local } else { Reach::Export };
        self.state.add(Object::Entry(Entry::Coercion(head, coercion.params)), reach)?;
        self.state.add(Object::Coercion(coercion), reach)
    }
}

/// A pre-term for a term that is known by its full path.
pub fn global_glob(global: Global, span: crate::base::Span) -> Glob {
    Glob::new(GlobKind::Global(global), span)
}
