//! What the kernel is asked to check, and the record that it keeps of a constant.

use super::native::Native;
use super::{Level, Sort, Term, Var};
use crate::base::Name;
use serde::{Deserialize, Serialize, Serializer};

/// A request to extend the environment.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Declaration {
    Constant {
        name: Name,
        ty: Term,
        body: Body,
    },
    Inductive(Block),
    /// A section variable. A section ends by going back to the environment before it.
    Variable(Var),
    /// The first sort is at most the second.
    Constraint(Sort, Sort),
}

/// What stands behind a constant.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Body {
    Axiom,
    /// An axiom that stands for a missing proof.
    Admitted,
    Transparent(Term),
    /// A proof, which never unfolds.
    Opaque(Term),
    /// An abstract field of a sealed module, with what implements it. See [`sealing`](super::sealing).
    Sealed(Term),
    /// A proof that was checked and left out of a stored library. No declaration may have this body.
    Elided,
}

/// Mutually inductive types.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Block {
    /// How many leading arguments are shared parameters.
    pub params: usize,
    pub types: Vec<InductiveSpec>,
    pub recursivity: Recursivity,
    /// The levels of parameters that should follow their arguments. The kernel keeps those that safely can.
    pub template: Vec<Level>,
}

/// Whether the types of a block may be recursed on.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Recursivity {
    Inductive,
    /// A `Variant` or a `Record`.
    Finite,
}

/// One type of a block. All types here begin with the parameters, and mention the block as globals.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InductiveSpec {
    pub name: Name,
    pub ty: Term,
    /// Full paths and types.
    pub ctors: Vec<(Name, Term)>,
    /// In a sealed module, the type that implements this one.
    pub witness: Option<Name>,
}

/// A checked definition, theorem or axiom.
#[derive(Debug, Serialize, Deserialize)]
pub struct Constant {
    pub name: Name,
    pub ty: Term,
    #[serde(serialize_with = "without_proof")]
    pub body: Body,
    pub assumptions: Assumptions,
    /// Larger than the height of every definition that the body mentions.
    pub(super) height: u32,
    pub(super) native: Option<Native>,
}

/// Nothing depends on a proof once it is checked.
fn without_proof<S: Serializer>(body: &Body, out: S) -> Result<S::Ok, S::Error> {
    match body {
        Body::Opaque(_) => Body::Elided.serialize(out),
        _ => body.serialize(out),
    }
}

/// What a declaration rests on, directly or not, in the order in which its check met them.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
pub struct Assumptions {
    /// Axioms and admitted statements.
    pub axioms: Vec<Name>,
    /// Section variables that have no value.
    pub variables: Vec<Var>,
}

impl Assumptions {
    pub fn is_empty(&self) -> bool {
        self.axioms.is_empty() && self.variables.is_empty()
    }

    pub(super) fn absorb(&mut self, other: &Assumptions) {
        fn add_missing<T: PartialEq + Clone>(known: &mut Vec<T>, more: &[T]) {
            for item in more {
                if !known.contains(item) {
                    known.push(item.clone());
                }
            }
        }
        add_missing(&mut self.axioms, &other.axioms);
        add_missing(&mut self.variables, &other.variables);
    }
}

impl Body {
    /// The value, proof or witness.
    pub fn term(&self) -> Option<&Term> {
        match self {
            Body::Transparent(term) | Body::Opaque(term) | Body::Sealed(term) => Some(term),
            Body::Axiom | Body::Admitted | Body::Elided => None,
        }
    }

    /// The same kind of body, with another term.
    pub fn map(&self, change: impl FnOnce(&Term) -> Term) -> Body {
        match self {
            Body::Transparent(value) => Body::Transparent(change(value)),
            Body::Opaque(proof) => Body::Opaque(change(proof)),
            Body::Sealed(witness) => Body::Sealed(change(witness)),
            Body::Axiom | Body::Admitted | Body::Elided => self.clone(),
        }
    }
}

impl Block {
    /// The same block with other arities and constructor types.
    pub fn map_terms(&self, mut change: impl FnMut(&Term) -> Term) -> Block {
        let spec = |spec: &InductiveSpec| InductiveSpec {
            ty: change(&spec.ty),
            ctors: spec.ctors.iter().map(|(name, ty)| (*name, change(ty))).collect(),
            ..*spec
        };
        Block { types: self.types.iter().map(spec).collect(), template: self.template.clone(), ..*self }
    }

    /// The arities and the constructor types.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.types.iter().flat_map(|spec| [&spec.ty].into_iter().chain(spec.ctors.iter().map(|(_, ty)| ty)))
    }
}

impl Declaration {
    /// The path of the constant, or of the block's first type.
    pub fn name(&self) -> Option<Name> {
        match self {
            Declaration::Constant { name, .. } => Some(*name),
            Declaration::Inductive(block) => block.types.first().map(|spec| spec.name),
            Declaration::Variable(_) | Declaration::Constraint(..) => None,
        }
    }

    /// The types of a constant or a block, and the value of a constant that unfolds.
    pub fn visible_terms(&self) -> Vec<&Term> {
        match self {
            Declaration::Constant { ty, body: Body::Transparent(value), .. } => vec![ty, value],
            Declaration::Constant { ty, .. } => vec![ty],
            Declaration::Inductive(block) => block.terms().collect(),
            Declaration::Variable(_) | Declaration::Constraint(..) => Vec::new(),
        }
    }

    /// The same constant or block with other terms.
    pub fn map_terms(&self, mut change: impl FnMut(&Term) -> Term) -> Declaration {
        match self {
            Declaration::Constant { name, ty, body } => {
                Declaration::Constant { name: *name, ty: change(ty), body: body.map(change) }
            }
            Declaration::Inductive(block) => Declaration::Inductive(block.map_terms(change)),
            Declaration::Variable(_) | Declaration::Constraint(..) => self.clone(),
        }
    }
}
