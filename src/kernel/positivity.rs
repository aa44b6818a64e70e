//! Strict positivity. The same walk finds which fields are recursive, for the termination check.

use super::conversion::all_convertible;
use super::{Env, Error, Flags, Global, Kind, Reducer, Term, Var};
use crate::base::Name;
use crate::base::limits::deep;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The recursive structure of a block: first a node for each of its types, then one per nested container.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Recursion {
    pub nodes: Vec<RecursionNode>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct RecursionNode {
    pub ind: Name,
    /// Per constructor and field, the node of the values that the field holds, if it is recursive.
    pub ctors: Vec<Vec<Option<usize>>>,
}

pub(super) struct Positivity<'a> {
    env: &'a Env,
    block: &'a [Name],
    params: &'a [Var],
    nodes: Vec<RecursionNode>,
    /// The containers being walked: their uniform arguments, and their node.
    containers: Vec<(Vec<Term>, usize)>,
    uniform_params: usize,
    is_recursive: bool,
}

/// An occurrence that is not strictly positive.
struct Negative;

impl<'a> Positivity<'a> {
    pub fn new(env: &'a Env, block: &'a [Name], params: &'a [Var]) -> Positivity<'a> {
        let nodes = block.iter().map(|&ind| RecursionNode { ind, ctors: Vec::new() }).collect();
        Positivity {
            env,
            block,
            params,
            nodes,
            containers: Vec::new(),
            uniform_params: params.len(),
            is_recursive: false,
        }
    }

    /// The recursive structure, the number of uniform parameters, and whether any field is recursive.
    pub fn finish(self) -> (Rc<Recursion>, usize, bool) {
        (Rc::new(Recursion { nodes: self.nodes }), self.uniform_params, self.is_recursive)
    }

    /// Checks the next constructor of the block's type number `node`.
    pub fn check_constructor(
        &mut self,
        node: usize,
        ctor: Name,
        fields: &[Var],
        conclusion: &Term,
    ) -> Result<(), Error> {
        let negative = |field: &Term| Error::NotPositive { ctor, field: field.clone() };
        let kinds = fields.iter().map(|field| self.field(field.ty()).map_err(|Negative| negative(field.ty())));
        let kinds = kinds.collect::<Result<_, _>>()?;
        self.nodes[node].ctors.push(kinds);
        self.absent(conclusion.args()).map_err(|Negative| negative(conclusion))
    }

    /// Whether a type of the block occurs.
    pub fn occurs(&self, term: &Term) -> bool {
        term.search(|term, _| match term.kind() {
            Kind::Global(Global::Ind(name), _) => Some(self.block.contains(name)),
            _ => None,
        })
    }

    fn whnf(&self, term: &Term) -> Term {
        Reducer::new(self.env, Flags::ALL).whnf(term)
    }

    fn absent(&self, terms: &[Term]) -> Result<(), Negative> {
        if terms.iter().any(|term| self.occurs(term)) { Err(Negative) } else { Ok(()) }
    }

    /// The same, where an occurrence that reduction at the head erases does not count.
    fn erased<'t>(&self, mut terms: impl Iterator<Item = &'t Term>) -> Result<(), Negative> {
        if terms.any(|term| self.occurs(term) && self.occurs(&self.whnf(term))) { Err(Negative) } else { Ok(()) }
    }

    fn field(&mut self, ty: &Term) -> Result<Option<usize>, Negative> {
        if !self.occurs(ty) {
            return Ok(None);
        }
        let (binders, end) = Reducer::new(self.env, Flags::ALL).telescope(ty);
        self.erased(binders.iter().map(Var::ty))?;
        if !self.occurs(&end) {
            return Ok(None);
        }
        let (name, args) = end.as_ind().ok_or(Negative)?;
        let Some(node) = self.block.iter().position(|member| *member == name) else {
            return deep(|| self.container(name, args)).map(Some);
        };
        self.erased(args.iter())?;
        let is_unchanged = |(arg, param): &(&Term, &Var)| self.whnf(arg).as_var() == Some(param);
        let unchanged = args.iter().zip(self.params).take_while(is_unchanged).count();
        self.uniform_params = self.uniform_params.min(unchanged);
        self.is_recursive = true;
        Ok(Some(node))
    }

    /// Nesting: the block occurs in the uniform parameters of another type, which must use them positively.
    fn container(&mut self, name: Name, args: &[Term]) -> Result<usize, Negative> {
        let ind = self.env.ind(name);
        if ind.block.len() > 1 || args.len() < ind.params {
            return Err(Negative);
        }
        let (uniform, others) = args.split_at(ind.uniform_params);
        self.absent(others)?;
        let is_this_one = |(args, node): &&(Vec<Term>, usize)| {
            self.nodes[*node].ind == name && all_convertible(self.env, args, uniform)
        };
        if let Some((_, node)) = self.containers.iter().find(is_this_one) {
            return Ok(*node);
        }
        let node = self.nodes.len();
        self.nodes.push(RecursionNode { ind: name, ctors: Vec::new() });
        self.containers.push((uniform.to_vec(), node));
        for ctor in &ind.ctors {
            // The other parameters change from one level to the next, so they stay unknown.
            let (binders, conclusion) = ctor.shape.instantiate_prods(uniform).ok_or(Negative)?.open_prods(usize::MAX);
            let fields = &binders[ind.params - ind.uniform_params..];
            let kinds = fields.iter().map(|field| self.field(field.ty())).collect::<Result<_, _>>()?;
            self.absent(&conclusion.args()[ind.params..])?;
            self.nodes[node].ctors.push(kinds);
        }
        self.containers.pop();
        Ok(node)
    }
}
