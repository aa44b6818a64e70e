//! Modules of which only the module type is known: those that are assumed, and those that are sealed.

use super::include::adopt;
use super::object::{Locality, Object};
use super::substitution::Substitution;
use super::subtyping::check_subtype;
use super::{Header, Module, ModuleKind, Origin, ScopeKind, leave_scope, open_header, open_scope};
use crate::command::State;
use crate::kernel::{Body, Declaration, Env, Global, Level, Term};
use crate::problem::Result;
use crate::resolve::SEALED;
use std::rc::Rc;

impl Module {
    /// A module that has this type, and of which nothing else is known.
    pub(super) fn assumed(&self) -> Module {
        let mut module = Module { kind: ModuleKind::Module, origin: Origin::Assumed, ..self.clone() };
        module.items.retain(|item| !matches!(item.object, Object::Implementation(_)));
        for item in module.items.iter_mut() {
            match &mut item.object {
                Object::Module(inner) if inner.kind == ModuleKind::Module => *inner = Rc::new(inner.assumed()),
                Object::Declaration(declaration, _) => match Rc::make_mut(declaration) {
                    Declaration::Constant { body: body @ Body::Sealed(_), .. } => *body = Body::Axiom,
                    Declaration::Inductive(block) => block.types.iter_mut().for_each(|spec| spec.witness = None),
                    _ => {}
                },
                _ => {}
            }
        }
        module
    }

    /// Backs each assumption of this module with the field that `pairs` gives for it.
    fn give_witnesses(&mut self, pairs: &Substitution, env: &Env) {
        self.origin = Origin::Own;
        // The generality of a declaration comes just before it.
        let mut levels = Vec::new();
        for item in self.items.iter_mut() {
            match &mut item.object {
                Object::Polymorphic(_, universe_spec) => levels = universe_spec.named_levels(),
                Object::Module(inner) if inner.is_concrete() => Rc::make_mut(inner).give_witnesses(pairs, env),
                Object::Module(inner) if inner.kind == ModuleKind::Module => {
                    Rc::make_mut(inner).origin = inner.application_of(pairs.module(inner.path));
                }
                Object::Declaration(declaration, _) => {
                    give_witness(Rc::make_mut(declaration), pairs, env, std::mem::take(&mut levels));
                }
                _ => {}
            }
        }
    }
}

fn give_witness(declaration: &mut Declaration, pairs: &Substitution, env: &Env, levels: Vec<Level>) {
    match declaration {
        Declaration::Constant { name, body, .. } if !matches!(body, Body::Transparent(_)) => {
            let mut witness = Global::Const(*name);
            pairs.apply(&mut witness);
            if witness != Global::Const(*name) {
                let fits = env.scheme(witness.owner()).is_some_and(|scheme| scheme.levels.len() == levels.len());
                *body = Body::Sealed(Term::global_at(witness, fits.then(|| Rc::new(levels))));
            }
        }
        Declaration::Inductive(block) => {
            block.types.iter_mut().for_each(|spec| spec.witness = Some(pairs.global(spec.name)));
        }
        _ => {}
    }
}

/// Starts the body of the open module, which will be known by this type only.
pub(super) fn open_implementation(state: &mut State, signature: Rc<Module>) {
    let header = Header { seal: Some(signature), ..Header::plain(ModuleKind::Module) };
    open_scope(state, state.scope().name, state.scope().path.join(SEALED), ScopeKind::Module(header));
}

/// Ends such a body, and gives the module around it the fields of the module type.
pub(super) fn close_implementation(state: &mut State) -> Result<()> {
    let signature = open_header(state).and_then(|header| header.seal.clone()).expect("an implementation is open");
    let here = state.scope().path.parent().expect("it lies in its module");
    let mut sealed = signature.assumed().moved(here);
    // It is checked from inside, so that a refusal can speak of the fields by their names.
    let pairs = check_subtype(state, &state.scope().structure(), &sealed)?;
    hide_module(state)?;
    sealed.give_witnesses(&pairs, &state.world().env);
    adopt(state, &sealed)
}

/// Ends the open module, of which only the declarations stay.
pub(super) fn hide_module(state: &mut State) -> Result<()> {
    let module = Rc::new(leave_scope(state)?.module());
    state.add(Object::Implementation(module), Locality::Global)
}
