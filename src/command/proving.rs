//! The commands of proof mode: tactics, bullets, and the ways to end a proof.

use super::declare::definition::{Body, Statement};
use super::{Run, State};
use crate::base::{Name, PersistentList};
use crate::elab::{Elab, Extensions};
use crate::kernel::{Kind, Term};
use crate::problem::{Ending, Piece, ProofError, Result, bail, problem, text};
use crate::proof::{Engine, Goal, Proof};
use crate::syntax::ast::{Command, Ident, NotationDecl, Primitive, ProofUsing, Selector, Tactic, TacticKind, TermArg};
use std::rc::Rc;

/// A declaration that waits for its proof.
#[derive(Clone)]
pub struct OpenProof {
    pub statements: Vec<Statement>,
    pub proof: Proof,
    /// Whether it is a definition with holes, rather than a statement.
    pub has_holes: bool,
    /// For a `Fixpoint`, each function's `{struct}` argument if it has one.
    pub decreasing: Option<Vec<Option<usize>>>,
    pub notations: Vec<NotationDecl>,
    /// Where the sentence that opened it starts, with its doc comment.
    pub start: usize,
    pub doc: Option<Rc<str>>,
    /// How far it reaches, if it is an instance.
    pub reach: Option<super::module::object::Reach>,
    /// The tactic of `Proof with`.
    pub ending: Option<Tactic>,
    /// The section variables of `Proof using`.
    pub using: Option<Vec<Name>>,
    /// The program whose obligation it is, and which one.
    pub obligation: Option<(Name, usize)>,
    /// The earlier states, for `Undo` and `Restart`.
    pub history: PersistentList<Proof>,
}

impl OpenProof {
    pub fn new(engine: &Engine, statements: Vec<Statement>, terms: Vec<Term>, goals: Vec<Goal>) -> OpenProof {
        OpenProof {
            statements,
            proof: Proof::new(engine.metas.clone(), terms, goals.iter().map(|goal| goal.id).collect()),
            has_holes: false,
            decreasing: None,
            notations: Vec::new(),
            start: 0,
            doc: None,
            reach: None,
            ending: None,
            using: None,
            obligation: None,
            history: Default::default(),
        }
    }

    /// The terms, with decreasing arguments that pass the guard condition as far as they are written.
    fn guarded(&self, engine: &Elab, terms: Vec<Term>) -> Result<Vec<Term>> {
        let (Some(decreasing), Kind::Fix(block, _)) = (&self.decreasing, terms[0].kind()) else { return Ok(terms) };
        let mut block = block.to_vec();
        let options = |(given, def): (&Option<usize>, &crate::kernel::FixDef)| match given {
            Some(position) => vec![*position as u32],
            None => engine.inductive_arguments(&def.ty, usize::MAX),
        };
        let candidates: Vec<Vec<u32>> = decreasing.iter().zip(&block).map(options).collect();
        engine.choose_decreasing(&mut block, &candidates).map_err(|problem| problem.seen_with(&engine.metas))?;
        let block: Rc<[_]> = block.into();
        Ok((0..block.len()).map(|index| Term::fix(block.clone(), index)).collect())
    }

    /// Checks the recursive calls written so far.
    fn check_termination(&self, engine: &Elab) -> Result<()> {
        let terms: Vec<Term> = self.proof.terms.iter().map(|term| engine.instantiate(term)).collect();
        let calls_itself =
            matches!(terms[0].kind(), Kind::Fix(block, _) if block.iter().any(|def| def.body.loose() > 0));
        if calls_itself { self.guarded(engine, terms).map(drop) } else { Ok(()) }
    }
}

impl State {
    /// The proof in progress.
    pub fn proof(&self) -> Option<&Proof> {
        self.proof.as_ref().map(|open| &open.proof)
    }

    /// What the proof in progress was before each of its steps, the latest first.
    pub fn earlier_proofs(&self) -> impl Iterator<Item = &Proof> {
        self.proof.iter().flat_map(|open| open.history.iter().rev())
    }

    /// Where the sentence starts that opened the proof in progress.
    pub fn proof_start(&self) -> Option<usize> {
        self.proof.as_ref().map(|open| open.start)
    }

    /// The name of what is being proved.
    pub fn proof_name(&self) -> Option<Ident> {
        self.proof.as_ref().map(|open| open.statements[0].name)
    }

    /// Whether a definition with holes is open, and nothing was done about them yet.
    pub fn has_holes(&self) -> bool {
        self.proof.as_ref().is_some_and(|open| open.has_holes)
    }

    /// The state after `work` has changed the proof.
    pub fn with_step(
        &self,
        work: impl FnOnce(&mut Proof, &mut Engine) -> Result<()>,
        engine: &mut Engine,
    ) -> Result<State> {
        let mut state = self.clone();
        let open = Rc::make_mut(state.proof.as_mut().ok_or_else(no_proof)?);
        open.history.push_back(open.proof.clone());
        work(&mut open.proof, engine).map_err(|problem| problem.seen_with(&engine.metas))?;
        open.proof.leave_finished_focus();
        if open.has_holes && open.decreasing.is_some() {
            // An earlier step may have needed a lexicographic order. `Defined` says so, if it is still needed then.
            let mut world = engine.world.clone();
            if !self.loader.settings().strict {
                Rc::make_mut(&mut world).extensions = Extensions::on(None);
            }
            open.check_termination(&Elab { world, metas: engine.metas.clone() })?;
        }
        Ok(state)
    }
}

fn no_proof() -> crate::problem::Problem {
    problem!(ProofError::NoProofOpen)
}

impl Run<'_> {
    pub(super) fn require_no_proof(&self) -> Result<()> {
        let Some(open) = &self.state.proof else { return Ok(()) };
        let name = open.statements[0].name;
        let advice = match open.proof.finish() {
            Ok(_) => text!("It has no goals left, and needs only `{}`", open.proof.ending),
            Err(_) => text!("Finish it and write `{}`, or write `Admitted.` to go on for now.", open.proof.ending),
        };
        let kind = if open.has_holes { "definition" } else { "proof" };
        bail!(ProofError::ProofStillOpen { kind, name: name.name, line: self.source.line_of(name.span), advice })
    }

    pub(super) fn open_proof(&mut self, mut open: OpenProof) -> Result<()> {
        self.require_no_proof()?;
        if self.has_attribute("ghost") {
            return Err(crate::problem::Problem::unsupported("A ghost argument of a definition with holes or tactics"));
        }
        // `Qed` would keep a program from computing.
        let elab = Elab { world: self.state.world().clone(), metas: open.proof.metas.clone() };
        if open.has_holes || !elab.is_proposition(&open.statements[0].ty) {
            open.proof.ending = Ending::Defined;
        }
        self.state.proof = Some(Rc::new(OpenProof {
            start: self.sentence.doc.map_or(self.sentence.span.start as usize, |doc| {
                self.source.text[..doc.start as usize].rfind("(*").unwrap_or(0)
            }),
            doc: self.doc_comment(),
            reach: Some(self.reach(super::module::object::Reach::Global)),
            ..open
        }));
        Ok(())
    }

    fn step(&mut self, work: impl FnOnce(&mut Proof, &mut Engine) -> Result<()>) -> Result<()> {
        let mut engine = self.state.engine();
        let outcome = self.state.with_step(work, &mut engine);
        self.relay(&engine.top);
        self.has_refused_exact |= engine.top.has_refused_exact();
        self.state = outcome?;
        Ok(())
    }

    fn tactic(&mut self, selector: Option<&Selector>, tactic: &Tactic) -> Result<()> {
        let options = self.state.known.options.clone();
        self.step(|proof, engine| proof.run(engine, selector.unwrap_or(&options.selector), tactic, &engine.top.clone()))
    }

    pub(super) fn proof_command(&mut self, command: &Command) -> Result<()> {
        let open = self.state.proof.clone().ok_or_else(no_proof)?;
        let (span, source) = (self.sentence.span, self.source);
        let variables = self.state.context();
        let mut change =
            |edit: &dyn Fn(&mut OpenProof)| self.state.proof.iter_mut().for_each(|open| edit(Rc::make_mut(open)));
        match command {
            Command::Proof { using, with } => {
                let using = match using {
                    Some(ProofUsing::All) => Some(variables.iter().map(|var| var.name()).collect()),
                    Some(ProofUsing::Names(names)) => {
                        if let Some(unknown) = names.iter().find(|name| variables.find(name.name).is_none()) {
                            return Err(
                                problem!(ProofError::UnknownSectionVariable { name: unknown.name }).at(unknown.span)
                            );
                        }
                        Some(names.iter().map(|name| name.name).collect())
                    }
                    None => None,
                };
                change(&|open| (open.ending, open.using) = (with.clone(), using.clone()));
                Ok(())
            }
            Command::Tactic { selector, tactic, ellipsis } => match open.ending.clone().filter(|_| *ellipsis) {
                Some(ending) => {
                    self.tactic(selector.as_ref(), &Tactic::new(TacticKind::Then(tactic.clone(), ending), tactic.span))
                }
                None => self.tactic(selector.as_ref(), tactic),
            },
            Command::ProofTerm(term) => {
                self.tactic(
                    None,
                    &Tactic::new(TacticKind::Primitive(Primitive::Exact(TermArg::Raw(term.clone()))), term.span),
                )?;
                self.end_proof(Some(true), None)
            }
            Command::EndProof { opaque, name } => self.end_proof(Some(*opaque), *name),
            Command::Admitted => self.end_proof(None, None),
            Command::Abort { .. } => {
                self.state.proof = None;
                Ok(())
            }
            Command::Restart | Command::Undo(_) => {
                let kept =
                    if let Command::Undo(count) = command { open.history.len().saturating_sub(*count) } else { 0 };
                change(&|open| {
                    open.proof = open.history.get(kept).unwrap_or(&open.proof).clone();
                    open.history.truncate(kept);
                });
                Ok(())
            }
            Command::Bullet(bullet) => self.step(|proof, _| proof.bullet(*bullet, span, source)),
            Command::OpenBrace(selector) => {
                self.step(|proof, engine| proof.focus(engine, selector.as_ref(), false, span))
            }
            Command::CloseBrace => self.step(|proof, _| proof.close_brace(source)),
            Command::Focus(number) => {
                let selector = number.map(|number| Selector::Ranges(vec![(number, number)]));
                self.step(|proof, engine| proof.focus(engine, selector.as_ref(), true, span))
            }
            Command::Unfocus => self.step(|proof, _| proof.unfocus()),
            Command::Unfocused if open.proof.is_unfocused() => Ok(()),
            Command::Unfocused => bail!(ProofError::StillFocused),
            Command::Unshelve => self.step(|proof, engine| {
                proof.unshelve(engine);
                Ok(())
            }),
            Command::Guarded => {
                open.check_termination(&self.state.engine()).map(|()| self.say("The condition holds up to here"))
            }
            _ => unreachable!("every other command has its own code"),
        }
    }

    /// Ends the proof as opaque or not, or else admits it.
    pub(super) fn end_proof(&mut self, opaque: Option<bool>, name: Option<Ident>) -> Result<()> {
        let open = self.state.proof.clone().ok_or_else(no_proof)?;
        if opaque.is_some() && open.has_holes && !open.proof.focused.is_empty() {
            let holes = self.state.open_names().into_iter().map(|name| format!("?{name}"));
            bail!(ProofError::HolesStillOpen { holes: Piece::list(holes, ", ") });
        }
        let terms = opaque.map(|_| open.guarded(&self.state.engine(), open.proof.finish()?)).transpose()?;
        for (index, statement) in open.statements.iter().enumerate() {
            let body = match (&terms, opaque) {
                (Some(terms), Some(true)) => Body::Opaque(terms[index].clone()),
                (Some(terms), _) => Body::Transparent(terms[index].clone()),
                (None, _) => Body::Admitted,
            };
            if let (Some(using), Some(proof)) = (&open.using, body.term()) {
                self.check_using(using, &statement.ty, proof)?;
            }
            let using = open.using.clone().unwrap_or_default();
            if let Some(obligation) = open.obligation {
                return self.end_obligation(obligation, body, using);
            }
            let name = Ident { name: name.unwrap_or(statement.name).name, ..statement.name };
            self.define(&Statement { name, ..statement.clone() }, body, using)?;
        }
        self.state.proof = None;
        self.where_clauses(&open.notations)
    }
}
