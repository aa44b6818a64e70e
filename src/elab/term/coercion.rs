//! Making a term fit a type: by unification, or else by inserting coercions.

use super::matching::inductive_of;
use crate::base::Name;
use crate::elab::{Elab, Elaborator, Unification};
use crate::kernel::{self, Flags, Global, Kind, Relation, Sort, Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{Result, TermError, problem};
use crate::syntax::glob::{Pattern, PatternKind};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// What a coercion goes from or to.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub enum Class {
    Sort,
    Function,
    Global(Global),
    /// A section variable.
    Var(Name),
}

/// A function that is inserted where a value of its source class stands for one of its target class.
#[derive(Clone, Serialize, Deserialize)]
pub struct Coercion {
    pub function: Term,
    /// How many arguments come before the value.
    pub params: usize,
    pub source: Class,
    pub target: Class,
}

impl Elab {
    /// The class of a type as it stands.
    pub fn class_of(&self, ty: &Term) -> Option<Class> {
        let ty = self.reducer(Flags::NO_DELTA).whnf(ty);
        match ty.head().kind() {
            Kind::Sort(_) => Some(Class::Sort),
            Kind::Prod(..) => Some(Class::Function),
            Kind::Global(global, _) => Some(Class::Global(*global)),
            Kind::Var(var) => Some(Class::Var(var.name())),
            _ => None,
        }
    }

    /// The classes of a type and of its successive unfoldings.
    fn classes_of(&self, ty: &Term) -> Vec<Class> {
        let reducer = self.reducer(Flags::ALL);
        let mut classes: Vec<Class> = std::iter::successors(Some(ty.clone()), |ty| reducer.step(ty))
            .filter_map(|ty| self.class_of(&ty))
            .collect();
        classes.dedup();
        classes
    }

    /// The shortest chain of coercions between two classes, the earliest declared first.
    fn coercion_path(&self, source: Class, target: Class) -> Option<Vec<Coercion>> {
        let mut seen = vec![source];
        let mut pending = VecDeque::from([(source, Vec::new())]);
        while let Some((class, path)) = pending.pop_front() {
            for coercion in self.world.coercions.iter().filter(|coercion| coercion.source == class) {
                let path = [&path[..], std::slice::from_ref(coercion)].concat();
                if coercion.target == target {
                    return Some(path);
                } else if !seen.contains(&coercion.target) {
                    seen.push(coercion.target);
                    pending.push_back((coercion.target, path));
                }
            }
        }
        None
    }

    /// The pattern for values of this type, if constructors that are coercions lead there from its own.
    pub(in crate::elab) fn coerce_pattern(&self, pattern: &Pattern, ty: &Term) -> Pattern {
        let wrap = |inner: Pattern, coercion: &Coercion| {
            let (inductive, index, _) = coercion.function.as_ctor()?;
            let kind = PatternKind::Ctor { inductive, index: index as u32, args: vec![inner] };
            (self.env().ind(inductive).ctors[index].fields == 1).then(|| Pattern::new(kind, pattern.span))
        };
        let class = |ind| Class::Global(Global::Ind(ind));
        let ends = inductive_of(pattern).zip(self.as_inductive(ty)).filter(|(own, wanted)| *own != wanted.0);
        let path = ends.and_then(|(own, wanted)| self.coercion_path(class(own), class(wanted.0)));
        path.and_then(|path| path.iter().try_fold(pattern.clone(), wrap)).unwrap_or_else(|| pattern.clone())
    }

    /// Whether a type is an instance of a type class, perhaps under assumptions.
    pub fn is_class(&self, ty: &Term) -> bool {
        let mut ty = &self.reducer(Flags::NONE).whnf(ty);
        while let Kind::Prod(_, _, codomain) = ty.kind() {
            ty = codomain;
        }
        ty.head_global().is_some_and(|global| self.world.classes.contains_key(&global))
    }
}

impl Elaborator<'_> {
    fn unify_types(&mut self, actual: &Term, expected: &Term) -> bool {
        self.elab.unify_with(actual, expected, Relation::Subtype, &Unification::TERMS)
    }

    /// The term as one of the expected type.
    pub fn coerce(&mut self, typed: Typed, expected: &Term) -> Result<Term> {
        if let Some(term) = self.cast(&typed, expected) {
            return Ok(term);
        } else if self.unify_types(&typed.ty, expected) {
            return Ok(typed.term);
        }
        // The type may have been worked out before the unknowns in the term were.
        if typed.ty.as_sort().is_some()
            && self.unify_types(&self.elab.type_of(&self.elab.instantiate(&typed.term)), expected)
        {
            return Ok(typed.term);
        }
        if let Ok(Some(term)) = self.try_coercions(&typed, expected) {
            return Ok(term);
        }
        if self.find_instances() && self.unify_types(&typed.ty, expected) {
            return Ok(typed.term);
        }
        if self.is_program {
            let saved = self.elab.metas.clone();
            match self.coerce_with_obligations(&typed, expected) {
                Some(term) => return Ok(term),
                None => self.elab.metas = saved,
            }
        }
        Err(problem!(TermError::WrongType { term: typed.term, given: typed.ty, wanted: expected })
            .within(&self.context))
    }

    fn try_coercions(&mut self, typed: &Typed, expected: &Term) -> Result<Option<Term>> {
        // A function on all types serves where one on small types is wanted.
        let takes_types = |ty: &Term| {
            let (params, _) = self.elab.whnf(ty).open_prods(usize::MAX);
            params.iter().any(|param| param.ty().search(|part, _| part.as_sort().map(|sort| !sort.is_prop())))
        };
        let may_coerce =
            !self.elab.world.coercions.is_empty() || self.elab.world.extensions.are_on() || self.is_program;
        if !may_coerce && !takes_types(&typed.ty) {
            return Ok(None);
        }
        let saved = self.elab.metas.clone();
        for target in self.elab.classes_of(expected) {
            match self.coerce_to_class(typed, target) {
                Some(coerced) if self.unify_types(&coerced.ty, expected) => return Ok(Some(coerced.term)),
                _ => self.elab.metas = saved.clone(),
            }
        }
        let given = self.elab.whnf(&typed.ty);
        let wanted = self.elab.whnf(expected);
        let (Kind::Prod(name, domain, codomain), Kind::Prod(other, param, result)) = (given.kind(), wanted.kind())
        else {
            return Ok(None);
        };
        let name = [*other, *name].into_iter().find(|name| !name.is_anonymous()).unwrap_or(name!("x"));
        let var = Var::new(name, param.clone());
        self.nested(|this| {
            this.bind(Name::ANONYMOUS, &var);
            let arg = this.coerce(this.typed(var.term()), domain)?;
            let call = Typed { ty: codomain.subst(&arg), term: typed.term.beta(&[arg]) };
            let body = this.coerce(call, &result.subst(&var.term()))?;
            this.elab.world.extensions.note("function types compared by their arguments");
            Ok(Some(this.elab.metas.lams(std::slice::from_ref(&var), &body)))
        })
        .inspect_err(|_| self.elab.metas = saved)
    }

    pub(in crate::elab) fn coerce_to_class(&mut self, typed: &Typed, target: Class) -> Option<Typed> {
        let sources = self.elab.classes_of(&typed.ty);
        let path = sources.into_iter().find_map(|source| self.elab.coercion_path(source, target))?;
        path.iter().try_fold(typed.clone(), |typed, coercion| {
            let mut ty = self.elab.type_of(&coercion.function);
            let mut args = Vec::new();
            for position in 0..=coercion.params {
                let product = self.elab.whnf(&ty);
                let Kind::Prod(name, domain, codomain) = product.kind() else { return None };
                let arg = if position < coercion.params {
                    self.elab.new_unknown(&self.context, *name, domain.clone())
                } else {
                    self.unify_types(&typed.ty, domain).then(|| typed.term.clone())?
                };
                ty = codomain.subst(&arg);
                args.push(arg);
            }
            Some(Typed { term: coercion.function.app(args), ty })
        })
    }

    /// The term as a type, with its sort.
    pub fn coerce_to_sort(&mut self, typed: Typed) -> Result<(Term, Sort)> {
        let mut ty = self.elab.whnf(&typed.ty);
        if self.elab.metas.as_open(ty.head()).is_some() {
            let sort = self.elab.world.new_type();
            if self.elab.unify_with(&ty, &sort, Relation::Equal, &Unification::TERMS) {
                ty = sort;
            }
        }
        if let Some(sort) = ty.as_sort() {
            return Ok((typed.term, sort.clone()));
        }
        match self.coerce_to_class(&typed, Class::Sort) {
            Some(coerced) => self.coerce_to_sort(coerced),
            None => Err(kernel::Error::NotAType { term: typed.term, ty: typed.ty }.into()),
        }
    }

    /// The term as a function, whose type is a product as it stands.
    pub(in crate::elab) fn coerce_to_function(&mut self, typed: Typed) -> Result<Typed> {
        let typed = self.unpacked(typed);
        let mut ty = self.elab.hnf(&typed.ty);
        if !matches!(ty.kind(), Kind::Prod(..)) {
            ty = self.elab.whnf(&ty);
        }
        if let Some(id) = self.elab.metas.as_open(&ty) {
            let context = self.elab.metas.get(id).context.clone();
            let var = [Var::new(name!("x"), self.elab.new_unknown_type(&context))];
            let codomain = self.elab.new_unknown_type(&context.with(&var));
            self.elab.metas.solve(id, self.elab.metas.prods(&var, &codomain));
            ty = self.elab.instantiate(&ty);
        }
        if matches!(ty.kind(), Kind::Prod(..)) {
            return Ok(Typed { term: typed.term, ty });
        }
        match self.coerce_to_class(&typed, Class::Function) {
            Some(coerced) => self.coerce_to_function(coerced),
            None => Err(problem!(TermError::NotAFunction { term: typed.term, ty: typed.ty })),
        }
    }
}
