//! Whether a module has a module type: whether it may stand wherever a module of that type was assumed.

use super::expression::{Inlining, Value, apply};
use super::include::define_as;
use super::object::Object;
use super::substitution::Substitution;
use super::{Module, ModuleKind, add_parameter, in_trial, open_module};
use crate::base::Name;
use crate::command::State;
use crate::command::declare::levels::with_instances;
use crate::command::declare::polymorphism::submit;
use crate::command::declare::universes::{self, UniverseSpec, constrain};
use crate::kernel::{self, Block, Body, Declaration, Flags, Global, Instance, Reducer, Relation, Sort, Term};
use crate::problem::{ModuleError, Problem, Result, bail, problem};
use crate::resolve::{Entry, Target, public_path};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

impl Module {
    /// Its constants, inductive types and constructors, each with its short name.
    fn fields(&self) -> impl Iterator<Item = (Name, Global)> {
        self.objects().filter_map(|object| match object {
            Object::Entry(Entry::Name { path, target: Target::Global(global) }) => Some((path.base(), *global)),
            _ => None,
        })
    }

    pub(super) fn field(&self, label: Name) -> Option<Global> {
        self.fields().find(|field| field.0 == label).map(|field| field.1)
    }

    /// The inductive types and constructors of this module that stand where the module type has constants.
    pub(super) fn stand_ins(&self, signature: &Module) -> Vec<(Name, Global)> {
        let constants = signature.fields().filter(|(_, global)| matches!(global, Global::Const(_)));
        let actual = constants.filter_map(|(label, _)| Some((label, self.field(label)?)));
        actual.filter(|(_, global)| !matches!(global, Global::Const(_))).collect()
    }

    fn inner(&self, label: Name, kind: ModuleKind) -> Option<&Rc<Module>> {
        self.inner_modules().find(|inner| inner.path.base() == label && inner.kind == kind)
    }
}

/// A check in progress.
struct Matching<'a> {
    state: &'a mut State,
    /// From the fields of the module type so far to those of the module.
    pairs: Substitution,
    /// The name of the module, for messages.
    name: Name,
}

/// The fields of a module, or of one inside it.
struct Fields {
    globals: FxHashMap<Name, Global>,
    /// What the names of these fields start with in messages.
    prefix: String,
}

impl Fields {
    fn shown(&self, label: Name) -> Name {
        Name::new(&format!("{}{label}", self.prefix))
    }
}

/// Checks that a module or a functor has this type, and pairs the fields of the type with its own.
pub(super) fn check_subtype(state: &mut State, module: &Module, signature: &Module) -> Result<Substitution> {
    let name = public_path(module.path).base();
    let mut matching = Matching { state, pairs: Substitution::default(), name };
    matching.module(module, signature, "")?;
    Ok(matching.pairs)
}

/// Whether the terms are convertible. If so, the constraints that this needs are declared.
pub(super) fn require_convertible(state: &mut State, left: &Term, right: &Term, relation: Relation) -> Result<bool> {
    let [left, right] = [left, right].map(|term| with_instances(state.world(), term));
    let Some(needs) = kernel::convert(&state.world().env, &(), &left, &right, relation) else { return Ok(false) };
    for (lower, upper) in needs {
        state.world_mut().env.declare(&Declaration::Constraint(lower, upper))?;
    }
    Ok(true)
}

impl Matching<'_> {
    fn lacks(&self, field: Name) -> Problem {
        problem!(ModuleError::MissingModuleField { module: self.name, field })
    }

    fn module(&mut self, module: &Module, signature: &Module, prefix: &str) -> Result<()> {
        self.pairs.pair_modules(signature.path, module.path);
        if module.is_concrete() && signature.params.is_empty() {
            return self.structure(module, signature, prefix);
        }
        let mut signature = signature.clone();
        self.pairs.apply(&mut signature);
        let name = if prefix.is_empty() { self.name } else { Name::new(prefix.trim_end_matches('.')) };
        let path = self.state.scope().path.join("(trial)");
        in_trial(self.state, path, |trial| check_results(trial, module, &signature, name))
    }

    fn structure(&mut self, module: &Module, signature: &Module, prefix: &str) -> Result<()> {
        let fields = Fields { globals: module.fields().collect(), prefix: prefix.into() };
        let named: FxHashSet<Name> = signature.fields().map(|(_, global)| global.owner()).collect();
        let mut declared = FxHashSet::default();
        let mut universe_spec = None;
        for object in signature.objects() {
            match object {
                Object::Polymorphic(_, spec) => universe_spec = Some(spec),
                Object::Declaration(declaration, _) => {
                    let universe_spec = universe_spec.take();
                    match &**declaration {
                        Declaration::Constant { name, .. } if named.contains(name) => {
                            declared.insert(*name);
                            self.constant(&fields, declaration, universe_spec)?;
                        }
                        Declaration::Inductive(block) => {
                            declared.extend(block.types.iter().map(|spec| spec.name));
                            self.block(&fields, block, universe_spec)?;
                        }
                        _ => {}
                    }
                }
                Object::Entry(Entry::Name { path, target: Target::Global(global) })
                    if !declared.contains(&global.owner()) =>
                {
                    self.alias(&fields, path.base(), *global)?;
                }
                Object::Module(wanted) => {
                    let shown = fields.shown(wanted.path.base());
                    let inner = module.inner(wanted.path.base(), wanted.kind).ok_or_else(|| self.lacks(shown))?;
                    self.module(inner, wanted, &format!("{shown}."))?;
                    if wanted.kind == ModuleKind::Signature {
                        // A module type is met by an equivalent one only.
                        let mut wanted = (**wanted).clone();
                        self.pairs.apply(&mut wanted);
                        check_subtype(self.state, &wanted, inner)
                            .map_err(|_| problem!(ModuleError::ModuleTypesDiffer { field: shown }))?;
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn find(&self, fields: &Fields, label: Name) -> Result<Global> {
        fields.globals.get(&label).copied().ok_or_else(|| self.lacks(fields.shown(label)))
    }

    /// A field that the module type takes from elsewhere has to be that very thing.
    fn alias(&mut self, fields: &Fields, label: Name, mut wanted: Global) -> Result<()> {
        let actual = self.find(fields, label)?;
        self.pairs.apply(&mut wanted);
        let is_same = match (actual, wanted) {
            _ if actual == wanted => true,
            (Global::Const(_), Global::Const(_)) => {
                let env = &self.state.world().env;
                let [has, needs] =
                    [actual, wanted].map(|global| env.type_of(global).cloned().unwrap_or_else(Term::prop));
                self.require_type(fields.shown(label), &has, &needs, Relation::Subtype)?;
                require_convertible(self.state, &Term::global(actual), &Term::global(wanted), Relation::Equal)?
            }
            _ => false,
        };
        if is_same { Ok(()) } else { Err(wrong_value(fields.shown(label))) }
    }

    fn require_same_generality(&self, field: Name, actual: Name, wanted: Option<&Rc<UniverseSpec>>) -> Result<()> {
        match (universes::is_polymorphic(self.state, actual), wanted) {
            (true, None) => bail!(ModuleError::UnexpectedPolymorphism { field }),
            (false, Some(_)) => bail!(ModuleError::MissingPolymorphism { field }),
            _ => Ok(()),
        }
    }

    fn require_type(&mut self, field: Name, has: &Term, needs: &Term, relation: Relation) -> Result<()> {
        if require_convertible(self.state, has, needs, relation)? { Ok(()) } else { Err(wrong_type(field, has, needs)) }
    }

    fn constant(
        &mut self,
        fields: &Fields,
        wanted: &Declaration,
        universe_spec: Option<&Rc<UniverseSpec>>,
    ) -> Result<()> {
        let Declaration::Constant { name, ty, body } = wanted else { return Ok(()) };
        let shown = fields.shown(name.base());
        let actual = self.find(fields, name.base())?;
        if !matches!(actual, Global::Const(_)) {
            self.state.world().extensions.excuse(not_a_definition(shown), "an inductive type for a parameter")?;
        }
        let ty = self.pairs.term(ty);
        let value = if let Body::Transparent(value) = body { Some(self.pairs.term(value)) } else { None };
        self.pairs.pair_constant(*name, actual);
        let is_polymorphic = universes::is_polymorphic(self.state, actual.owner());
        let extensions = self.state.world().extensions.clone();
        if extensions.are_on() && (is_polymorphic || universe_spec.is_some()) {
            // The kernel compares the levels wherever the field is used.
            extensions.note("polymorphic fields with other levels");
            let outer = self.state.clone();
            self.plain_constant(shown, actual, &ty, value)?;
            *self.state = outer;
            return Ok(());
        }
        self.require_same_generality(shown, actual.owner(), universe_spec)?;
        match universe_spec {
            Some(universe_spec) => self.polymorphic_constant(shown, actual, ty, value, universe_spec),
            None => self.plain_constant(shown, actual, &ty, value),
        }
    }

    fn plain_constant(&mut self, shown: Name, actual: Global, ty: &Term, value: Option<Term>) -> Result<()> {
        let env = self.state.world().env.clone();
        self.require_type(shown, env.type_of(actual).expect("it is declared"), ty, Relation::Subtype)?;
        match value {
            Some(value) if !require_convertible(self.state, &Term::global(actual), &value, Relation::Equal)? => {
                Err(wrong_value(shown))
            }
            _ => Ok(()),
        }
    }

    /// The constant has to fit at the levels of the field, and need no constraints on them but those of the field.
    fn polymorphic_constant(
        &mut self,
        shown: Name,
        actual: Global,
        ty: Term,
        value: Option<Term>,
        universe_spec: &Rc<UniverseSpec>,
    ) -> Result<()> {
        let mut trial = self.state.clone();
        let name = trial.scope().path.join("(field)");
        trial.summary.universe_specs.insert(name, universe_spec.clone());
        submit(&mut trial, &Declaration::Constant { name, ty, body: value.map_or(Body::Axiom, Body::Transparent) })?;
        let env = trial.world().env.clone();
        let levels = env.scheme(name).map(|scheme| scheme.levels.clone()).unwrap_or_default();
        constrain(&mut trial, &env.scheme(name).map_or(Ok(Vec::new()), |scheme| scheme.requirements(&levels))?)?;
        let env = &trial.world().env;
        let requirements = match env.scheme(actual.owner()) {
            Some(scheme) => scheme.requirements(&levels).ok(),
            None => levels.is_empty().then(Vec::new),
        };
        let Some(mut needs) = requirements else {
            bail!(ModuleError::LevelCountsDiffer { field: shown });
        };
        let instance: Instance = Some(Rc::new(levels));
        let declared = |global| env.type_of(global).expect("it is declared");
        let has = env.instantiate(actual.owner(), &instance, declared(actual));
        let wanted = declared(Global::Const(name));
        needs.extend(
            kernel::convert(env, &(), &has, wanted, Relation::Subtype)
                .ok_or_else(|| wrong_type(shown, &has, wanted))?,
        );
        if let Some(value) = env.definition(name) {
            let own = Term::global_at(actual, instance);
            needs.extend(kernel::convert(env, &(), &own, value, Relation::Equal).ok_or_else(|| wrong_value(shown))?);
        }
        if !needs.iter().all(|(lower, upper)| lower == upper || env.implies(lower, upper)) {
            bail!(ModuleError::ExtraConstraint { field: shown });
        }
        Ok(())
    }

    /// An inductive type is met by one with the same declaration only.
    fn block(&mut self, fields: &Fields, block: &Block, universe_spec: Option<&Rc<UniverseSpec>>) -> Result<()> {
        let mut actuals = Vec::new();
        for spec in &block.types {
            let Global::Ind(actual) = self.find(fields, spec.name.base())? else {
                bail!(ModuleError::InductiveFieldExpected { field: fields.shown(spec.name.base()) });
            };
            self.pairs.pair_globals(spec.name, actual);
            actuals.push(actual);
        }
        let env = self.state.world().env.clone();
        let outer = self.state.clone();
        for (spec, actual) in block.types.iter().zip(&actuals) {
            let ind = env.ind(*actual);
            let shown = fields.shown(spec.name.base());
            let differs = |what: &str| problem!(ModuleError::InductiveFieldDiffers { field: shown, part: what });
            self.require_same_generality(shown, actuals[0], universe_spec)?;
            if ind.block != actuals {
                return Err(differs("mutual declaration"));
            } else if ind.params != block.params {
                return Err(differs("parameters"));
            } else if !ind.ctors.iter().map(|ctor| ctor.name.base()).eq(spec.ctors.iter().map(|ctor| ctor.0.base())) {
                return Err(differs("constructors"));
            }
            let arity = self.pairs.term(&spec.ty);
            self.require_type(shown, &ind.ty, &arity, Relation::Subtype)?;
            let (_, end) = Reducer::new(&env, Flags::ALL).telescope(&arity);
            if ind.sort.is_prop() && !ind.large_elimination && !end.as_sort().is_some_and(Sort::is_prop) {
                bail!(ModuleError::FieldIsProposition { field: shown });
            }
            for (ctor, (_, wanted)) in ind.ctors.iter().zip(&spec.ctors) {
                self.require_type(fields.shown(ctor.name.base()), &ctor.ty, &self.pairs.term(wanted), Relation::Equal)?;
            }
        }
        if universe_spec.is_some() {
            // Its levels are parameters, which must not become global.
            *self.state = outer;
        }
        Ok(())
    }
}

/// Checks a functor or a module type by giving it arbitrary arguments of the types that the signature allows.
fn check_results(trial: &mut State, module: &Module, signature: &Module, name: Name) -> Result<()> {
    if module.params.len() != signature.params.len() {
        bail!(ModuleError::ParameterCountsDiffer { name, given: module.params.len(), wanted: signature.params.len() });
    }
    let mut module = module.clone();
    let mut signature = signature.clone();
    while let Some(param) = signature.params.first().cloned() {
        let argument = add_parameter(trial, param.path.base(), &param)?;
        module = apply(trial, &module, &argument, Inlining::Never)?;
        signature = apply(trial, &signature, &argument, Inlining::Never)?;
    }
    open_module(trial, trial.scope().path.join(&name), ModuleKind::Module);
    define_as(trial, &Value::fresh(module))?;
    check_subtype(trial, &trial.scope().structure(), &signature).map(drop)
}

pub(super) fn not_a_definition(field: Name) -> Problem {
    problem!(ModuleError::DefinitionFieldExpected { field })
}

fn wrong_type(field: Name, has: &Term, needs: &Term) -> Problem {
    problem!(ModuleError::FieldTypeDiffers { field, given: has, wanted: needs })
}

fn wrong_value(field: Name) -> Problem {
    problem!(ModuleError::FieldValueDiffers { field })
}
