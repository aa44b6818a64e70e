//! An extension: where the innermost meaning of a name or a notation does not fit, a hidden one may.

use crate::base::limits::deep;
use crate::base::{Name, Span};
use crate::elab::{Elab, Elaborator, Unification};
use crate::kernel::{Flags, Global, Kind, Relation, Term, Var};
use crate::meta::{Context, Typed};
use crate::problem::{Piece, Result, TermError, bail};
use crate::resolve::Target;
use crate::syntax::glob::{Glob, GlobKind, Head, HoleOrigin};
use std::rc::Rc;

/// A name whose meaning waits until more is known of its type.
pub(in crate::elab) struct Undecided {
    placeholder: Typed,
    meanings: Vec<Global>,
    context: Context,
    span: Span,
}

fn is_inserted(arg: &Glob) -> bool {
    matches!(arg.kind(), GlobKind::Hole(HoleOrigin::Implicit { .. }))
}

impl Elaborator<'_> {
    /// All that the head of an application may mean, the innermost first.
    fn meanings(&self, head: &Glob) -> Vec<Global> {
        let (world, GlobKind::Global(global)) = (&self.elab.world, head.kind()) else { return Vec::new() };
        let name = world.env.path(*global).base();
        let mut all = vec![*global];
        let as_global = |target: &Target| if let Target::Global(global) = target { Some(*global) } else { None };
        let others: Vec<Global> = if head.span.range().len() == name.len() {
            world.tables.terms().meanings(name).filter_map(as_global).collect()
        } else {
            world.tables.operators_like(*global)
        };
        for other in others {
            all.extend((!all.contains(&other)).then_some(other));
        }
        all
    }

    /// The call with this meaning's implicit arguments inserted.
    fn call(&self, meaning: Global, given: &[Glob], span: Span) -> Glob {
        let info = self.elab.world.tables.arguments(Head::Global(meaning));
        let mut given = given.iter().peekable();
        let mut args = Vec::new();
        for (status, position) in info.map_or(&[][..], |info| info.main_signature()).iter().zip(0..) {
            args.push(match status {
                Some(implicit) if implicit.maximal || given.peek().is_some() => Glob::new(
                    GlobKind::Hole(HoleOrigin::Implicit { of: Head::Global(meaning), position, name: implicit.name }),
                    span,
                ),
                _ if let Some(arg) = given.next() => arg.clone(),
                _ => break,
            });
        }
        // Without a place, it is not taken for an overloaded name again.
        Glob::new(GlobKind::Global(meaning), Span::default())
            .apply(args.into_iter().chain(given.cloned()).collect(), span)
    }

    /// Elaborates a name with several meanings, or says that it has one only.
    pub(in crate::elab) fn overloaded(&mut self, glob: &Glob, expected: Option<&Term>) -> Result<Option<Typed>> {
        let (head, args) = glob.spine();
        let meanings = if head.span == Span::default() { Vec::new() } else { self.meanings(head) };
        if meanings.len() < 2 {
            return Ok(None);
        }
        let written: Vec<&Glob> = args.iter().filter(|arg| !is_inserted(arg)).collect();
        if let Some(ty) = expected.filter(|ty| written.is_empty() && self.elab.instantiate(ty).has_meta()) {
            let placeholder =
                Typed { term: self.elab.new_unknown(&self.context, Name::ANONYMOUS, ty.clone()), ty: ty.clone() };
            self.undecided.push(Undecided {
                placeholder: placeholder.clone(),
                meanings,
                context: self.context.clone(),
                span: glob.span,
            });
            return Ok(Some(placeholder));
        }
        // Each argument is elaborated once, before the choice; one that needs an expected type has no say in it.
        self.nested(|this| {
            let mut known = Vec::new();
            let mut given = Vec::new();
            for (position, arg) in written.into_iter().enumerate() {
                let is_open = matches!(arg.kind(), GlobKind::Lambda(..) | GlobKind::Hole(_) | GlobKind::Match(_))
                    || (arg.spine().1.iter().all(is_inserted) && this.meanings(arg.spine().0).len() > 1);
                let name = Name::new(&format!("argument {position} at {}", arg.span.start));
                let value = (!is_open).then(|| this.infer(arg)).transpose()?;
                known.push(Glob::new(
                    if value.is_some() { GlobKind::Var(name) } else { GlobKind::Hole(HoleOrigin::User) },
                    arg.span,
                ));
                given.push(if value.is_some() { known[position].clone() } else { arg.clone() });
                if let Some(value) = value {
                    this.alias(name, value.term);
                }
            }
            let meaning = this.choose(&meanings, &known, expected, glob.span)?;
            this.term(&this.call(meaning, &given, glob.span), expected).map(Some)
        })
    }

    fn choose(&mut self, meanings: &[Global], args: &[Glob], expected: Option<&Term>, span: Span) -> Result<Global> {
        // Only the shapes of the types count here, so no other extension takes part.
        let saved = self.elab.clone();
        let world = self.elab.world.clone();
        let mut fitting = meanings.iter().copied().filter(|meaning| {
            Rc::make_mut(&mut self.elab.world).extensions = Default::default();
            let fits = self.term(&self.call(*meaning, args, span), expected).is_ok();
            *self.elab = saved.clone();
            fits
        });
        let Some(first) = fitting.next().filter(|first| *first != meanings[0]) else { return Ok(meanings[0]) };
        let others: Vec<Global> = fitting.collect();
        world.extensions.note("overloading");
        if !others.is_empty() {
            let name = |meaning: Global| Term::global(meaning);
            bail!(TermError::AmbiguousName {
                meanings: Piece::list([first].into_iter().chain(others).map(name), " and ")
            });
        }
        Ok(first)
    }

    /// Gives the names that waited their meanings.
    pub(in crate::elab) fn decide_names(&mut self) -> Result<()> {
        for Undecided { placeholder, meanings, context, span } in std::mem::take(&mut self.undecided) {
            let outer = std::mem::replace(&mut self.context, context);
            let meaning =
                self.choose(&meanings, &[], Some(&placeholder.ty), span).map_err(|problem| problem.at(span))?;
            let term =
                self.check(&self.call(meaning, &[], span), &placeholder.ty).map_err(|problem| problem.at(span))?;
            self.context = outer;
            if !self.elab.unify_with(&placeholder.term, &term, Relation::Equal, &Unification::TERMS) {
                bail!(TermError::PlaceholderNeeded { placeholder: placeholder.term });
            }
        }
        Ok(())
    }
}

impl Elab {
    /// An extension: solves the waiting equations `?f a = s`, `?f b = t`, ... together. The function copies what all
    /// right sides share, and has its argument where they differ as the arguments do.
    pub(in crate::elab) fn solve_together(&mut self) {
        let as_call = |left: &Term, right: &Term| {
            let (left, right) = (self.instantiate(left), self.instantiate(right));
            (matches!(left.head().kind(), Kind::Meta(..)) && !left.args().is_empty()).then_some((left, right))
        };
        let equations: Vec<(Term, Term)> = (self.metas.postponed.iter())
            .filter_map(|each| as_call(&each.left, &each.right).or_else(|| as_call(&each.right, &each.left)))
            .collect();
        for (call, _) in &equations {
            let (calls, sides): (Vec<Term>, Vec<Term>) = equations
                .iter()
                .filter(|other| other.0.head() == call.head() && other.0.args().len() == call.args().len())
                .cloned()
                .unzip();
            let (mut vars, _) = self.reducer(Flags::ALL).telescope(&self.type_of(call.head()));
            vars.truncate(call.args().len());
            let function = common_form(&sides, &calls, &vars)
                .filter(|_| calls.len() > 1)
                .map(|body| self.metas.lams(&vars, &body));
            if self.metas.as_open(call.head()).is_some()
                && function.is_some_and(|function| self.unify(call.head(), &function))
            {
                self.world.extensions.note("unification of an unknown function from several uses");
            }
        }
    }
}

fn common_form(sides: &[Term], calls: &[Term], vars: &[Var]) -> Option<Term> {
    let first = &sides[0];
    if sides.iter().all(|side| side == first) {
        return Some(first.clone());
    } else if let Some(at) =
        (0..vars.len()).find(|at| sides.iter().zip(calls).all(|(side, call)| *side == call.args()[*at]))
    {
        return Some(vars[at].term());
    }
    let spines: Vec<_> = sides.iter().map(Term::unpacked_spine).collect();
    let head = &spines[0].0;
    let count = spines[0].1.len();
    if spines.iter().any(|spine| spine.0 != *head || spine.1.len() != count) {
        return None;
    }
    let column = |at: usize| {
        deep(|| common_form(&spines.iter().map(|spine| spine.1[at].clone()).collect::<Vec<_>>(), calls, vars))
    };
    Some(head.app((0..count).map(column).collect::<Option<Vec<_>>>()?))
}
