//! The commands of proof mode: tactics, bullets, and the ways to end a proof.

use super::declare::definition::{Body, Statement, define, where_clauses};
use super::declare::obligations::end_obligation;
use super::declare::using::check_using;
use super::holes::open_names;
use super::module::object::Locality;
use super::{Run, State};
use crate::base::{Name, PersistentList};
use crate::elab::{Elab, Extensions};
use crate::kernel::{FixDef, Kind, Term};
use crate::problem::{Ending, Piece, Problem, ProofError, Result, bail, problem, text};
use crate::proof::{Engine, Goal, Opener, Proof};
use crate::syntax::ast::{Command, Ident, NotationDecl, Primitive, ProofUsing, Selector, Tactic, TacticKind, TermArg};
use crate::tactic::ltac::interpret::run_step;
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
    pub locality: Option<Locality>,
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
            locality: None,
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
        let options = |(given, def): (&Option<usize>, &FixDef)| match given {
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

    /// The name of what is being proved.
    pub fn proof_name(&self) -> Option<Ident> {
        self.proof.as_ref().map(|open| open.statements[0].name)
    }

    /// Whether a definition with holes is open, and nothing was done about them yet.
    pub fn has_holes(&self) -> bool {
        self.proof.as_ref().is_some_and(|open| open.has_holes)
    }
}

/// What the proof in progress was before each of its steps, the latest first.
pub fn earlier_proofs(state: &State) -> impl Iterator<Item = &Proof> {
    state.proof.iter().flat_map(|open| open.history.iter().rev())
}

/// Where the sentence starts that opened the proof in progress.
pub fn proof_start(state: &State) -> Option<usize> {
    state.proof.as_ref().map(|open| open.start)
}

/// The state after `work` has changed the proof.
pub fn with_step(
    state: &State,
    work: impl FnOnce(&mut Proof, &mut Engine) -> Result<()>,
    engine: &mut Engine,
) -> Result<State> {
    let mut state = state.clone();
    let open = Rc::make_mut(state.proof.as_mut().ok_or_else(no_proof)?);
    open.history.push_back(open.proof.clone());
    work(&mut open.proof, engine).map_err(|problem| problem.seen_with(&engine.metas))?;
    open.proof.leave_finished_focus();
    if open.has_holes && open.decreasing.is_some() {
        // An earlier step may have needed a lexicographic order. `Defined` says so, if it is still needed then.
        let mut world = engine.world.clone();
        if !state.loader.settings().strict {
            Rc::make_mut(&mut world).extensions = Extensions::on(None);
        }
        open.check_termination(&Elab { world, metas: engine.metas.clone() })?;
    }
    Ok(state)
}

fn no_proof() -> Problem {
    problem!(ProofError::NoProofOpen)
}

pub(super) fn require_no_proof(run: &Run) -> Result<()> {
    let Some(open) = &run.state.proof else { return Ok(()) };
    let name = open.statements[0].name;
    let advice = match open.proof.finish() {
        Ok(_) => text!("It has no goals left, and needs only `{}`", open.proof.ending),
        Err(_) => text!("Finish it and write `{}`, or write `Admitted.` to go on for now.", open.proof.ending),
    };
    let kind = if open.has_holes { "definition" } else { "proof" };
    bail!(ProofError::ProofStillOpen { kind, name: name.name, line: run.source.line_of(name.span), advice })
}

pub(super) fn open_proof(run: &mut Run, mut open: OpenProof) -> Result<()> {
    require_no_proof(run)?;
    if run.has_attribute("ghost") {
        return Err(Problem::unsupported("A ghost argument of a definition with holes or tactics"));
    }
    // `Qed` would keep a program from computing.
    let elab = Elab { world: run.state.world().clone(), metas: open.proof.metas.clone() };
    if open.has_holes || !elab.is_proposition(&open.statements[0].ty) {
        open.proof.ending = Ending::Defined;
    }
    run.state.proof = Some(Rc::new(OpenProof {
        start: run.sentence.doc.map_or(run.sentence.span.start as usize, |doc| {
            run.source.text[..doc.start as usize].rfind("(*").unwrap_or(0)
        }),
        doc: run.doc_comment(),
        locality: Some(run.locality(Locality::Global)),
        ..open
    }));
    Ok(())
}

fn step(run: &mut Run, work: impl FnOnce(&mut Proof, &mut Engine) -> Result<()>) -> Result<()> {
    let mut engine = run.state.engine();
    let outcome = with_step(&run.state, work, &mut engine);
    run.relay(&engine.top());
    run.has_refused_exact |= engine.top().has_refused_exact();
    run.state = outcome?;
    Ok(())
}

fn run_tactic(run: &mut Run, selector: Option<&Selector>, tactic: &Tactic) -> Result<()> {
    let options = run.state.summary.options.clone();
    step(run, |proof, engine| run_step(engine, proof, selector.unwrap_or(&options.selector), tactic))
}

pub(super) fn proof_command(run: &mut Run, command: &Command) -> Result<()> {
    let open = run.state.proof.clone().ok_or_else(no_proof)?;
    let span = run.sentence.span;
    let source = run.source;
    let variables = run.state.context();
    let mut change =
        |edit: &dyn Fn(&mut OpenProof)| run.state.proof.iter_mut().for_each(|open| edit(Rc::make_mut(open)));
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
                run_tactic(run, selector.as_ref(), &Tactic::new(TacticKind::Then(tactic.clone(), ending), tactic.span))
            }
            None => run_tactic(run, selector.as_ref(), tactic),
        },
        Command::ProofTerm(term) => {
            run_tactic(
                run,
                None,
                &Tactic::new(TacticKind::Primitive(Primitive::Exact(TermArg::Raw(term.clone()))), term.span),
            )?;
            end_proof(run, ProofEnd::Qed, None)
        }
        Command::EndProof { opaque: true, name } => end_proof(run, ProofEnd::Qed, *name),
        Command::EndProof { opaque: false, name } => end_proof(run, ProofEnd::Defined, *name),
        Command::Admitted => end_proof(run, ProofEnd::Admitted, None),
        Command::Abort { .. } => {
            run.state.proof = None;
            Ok(())
        }
        Command::Restart | Command::Undo(_) => {
            let kept = if let Command::Undo(count) = command { open.history.len().saturating_sub(*count) } else { 0 };
            change(&|open| {
                open.proof = open.history.get(kept).unwrap_or(&open.proof).clone();
                open.history.truncate(kept);
            });
            Ok(())
        }
        Command::Bullet(bullet) => step(run, |proof, _| proof.bullet(*bullet, span, source)),
        Command::OpenBrace(selector) => {
            step(run, |proof, engine| proof.focus(engine, selector.as_ref(), Opener::Brace, span))
        }
        Command::CloseBrace => step(run, |proof, _| proof.close_brace(source)),
        Command::Focus(number) => {
            let selector = number.map(|number| Selector::Ranges(vec![(number, number)]));
            step(run, |proof, engine| proof.focus(engine, selector.as_ref(), Opener::Command, span))
        }
        Command::Unfocus => step(run, |proof, _| proof.unfocus()),
        Command::Unfocused if open.proof.is_unfocused() => Ok(()),
        Command::Unfocused => bail!(ProofError::StillFocused),
        Command::Unshelve => step(run, |proof, engine| {
            proof.unshelve(engine);
            Ok(())
        }),
        Command::Guarded => {
            open.check_termination(&run.state.engine()).map(|()| run.say("The condition holds up to here"))
        }
        _ => unreachable!("every other command has its own code"),
    }
}

/// How a proof ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ProofEnd {
    Qed,
    Defined,
    Admitted,
}

/// Declares what the open proof has proved, under its own name or this one.
pub(super) fn end_proof(run: &mut Run, end: ProofEnd, name: Option<Ident>) -> Result<()> {
    let open = run.state.proof.clone().ok_or_else(no_proof)?;
    if end != ProofEnd::Admitted && open.has_holes && !open.proof.focused.is_empty() {
        let holes = open_names(&run.state).into_iter().map(|name| format!("?{name}"));
        bail!(ProofError::HolesStillOpen { holes: Piece::list(holes, ", ") });
    }
    let terms =
        if end == ProofEnd::Admitted { Vec::new() } else { open.guarded(&run.state.engine(), open.proof.finish()?)? };
    for (index, statement) in open.statements.iter().enumerate() {
        let body = match end {
            ProofEnd::Qed => Body::Opaque(terms[index].clone()),
            ProofEnd::Defined => Body::Transparent(terms[index].clone()),
            ProofEnd::Admitted => Body::Admitted,
        };
        if let (Some(using), Some(proof)) = (&open.using, body.term()) {
            check_using(run, using, &statement.ty, proof)?;
        }
        let using = open.using.clone().unwrap_or_default();
        if let Some(obligation) = open.obligation {
            return end_obligation(run, obligation, body, using);
        }
        let name = Ident { name: name.unwrap_or(statement.name).name, ..statement.name };
        define(run, &Statement { name, ..statement.clone() }, body, using)?;
    }
    run.state.proof = None;
    where_clauses(run, &open.notations)
}
