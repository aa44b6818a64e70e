//! The obligations of a `Program`: each is a lemma of its own, and the last one to be proved completes the definition.

use super::definition::{Body, DefinitionRole, Statement, define};
use crate::base::{Name, Span, registry};
use crate::command::module::loading::{require, required_libraries};
use crate::command::module::object::{Locality, Object};
use crate::command::proving::{OpenProof, ProofEnd, end_proof, open_proof, require_no_proof};
use crate::command::{Run, State};
use crate::kernel::{Kind, MetaId, Term, Var};
use crate::name;
use crate::print::Doc;
use crate::problem::{DeclarationError, Piece, Result, bail, problem};
use crate::proof::Engine;
use crate::syntax::ast::{Command, Ident, Selector, Tactic};
use crate::tactic::ltac::interpret::run_step;
use std::rc::Rc;

/// A definition that waits for its obligations.
#[derive(Clone)]
pub struct Program {
    definition: OpenProof,
    obligations: Vec<MetaId>,
}

/// An obligation, as a closed statement.
struct Obligation {
    statement: Statement,
    /// What its proof is applied to.
    arguments: Vec<Term>,
}

/// The prelude's mark on the type of the function being defined, by which the default tactic finds its calls.
fn recursion_mark() -> Name {
    registry::fix_proto()
}

/// The name under which `Obligation Tactic` is kept among the tactics.
fn default_tactic() -> Name {
    name!("Obligation Tactic")
}

impl Program {
    fn name(&self) -> Ident {
        self.definition.statements[self.definition.statements.len() - 1].name
    }

    fn remaining(&self) -> Vec<usize> {
        let is_open = |position: &usize| self.definition.proof.metas.is_open(self.obligations[*position]);
        (0..self.obligations.len()).filter(is_open).collect()
    }

    /// Its statement still has metavariables if it rests on other obligations.
    fn obligation(&self, position: usize, state: &State) -> Obligation {
        let metas = &self.definition.proof.metas;
        let section = state.context();
        let meta = metas.get(self.obligations[position]);
        let functions: Vec<Name> = self.definition.statements.iter().map(|statement| statement.name.name).collect();
        let mut vars = Vec::new();
        let mut ty = metas.instantiate(&meta.ty);
        let locals: Vec<&Var> = meta.context.iter().filter(|var| !section.contains(var)).collect();
        for (position, var) in locals.into_iter().enumerate().rev() {
            let is_function =
                self.definition.decreasing.is_some() && position < functions.len() && functions.contains(&var.name());
            if !is_function {
                ty = metas.prods(std::slice::from_ref(var), &ty);
            } else if ty.has_var(var) {
                let marked = Term::constant(recursion_mark()).app([var.ty().clone()]);
                ty = Term::prod(var.name(), marked, ty.abstract_vars(std::slice::from_ref(var)));
            } else {
                continue;
            }
            vars.push(var);
        }
        let name = Ident { name: Name::new(&format!("{}_obligation_{}", functions[0], position + 1)), ..self.name() };
        Obligation {
            statement: Statement { name, ty: metas.instantiate(&ty), kinds: Vec::new(), role: DefinitionRole::Plain },
            arguments: vars.into_iter().rev().filter(|var| var.value().is_none()).map(Var::term).collect(),
        }
    }
}

/// The position of the program with this name, or else of the only one.
fn find_program(state: &State, name: Option<Name>) -> Result<usize> {
    let names = || Piece::list(state.programs.iter().map(|program| program.name().name), ", ");
    let is_meant =
        |program: &Rc<Program>, name| program.definition.statements.iter().any(|each| each.name.name == name);
    match (name, state.programs.len()) {
        (_, 0) => bail!(DeclarationError::NoObligationLeft),
        (None, 1) => Ok(0),
        (None, _) => bail!(DeclarationError::AmbiguousProgram { programs: names() }),
        (Some(name), _) => (state.programs.iter().position(|program| is_meant(program, name)))
            .ok_or_else(|| problem!(DeclarationError::UnknownProgram { name, programs: names() })),
    }
}

/// Whether the definition that is named at this place waits for its obligations.
pub fn has_program_at(state: &State, span: Span) -> bool {
    state.programs.iter().flat_map(|program| &program.definition.statements).any(|each| each.name.span == span)
}

pub fn require_no_obligations(state: &State) -> Result<()> {
    let Some(name) = state.programs.first().map(|program| program.name()) else { return Ok(()) };
    Err(problem!(DeclarationError::ObligationsLeft { name: name.name }).at(name.span))
}

/// The proof of an obligation, after the tactic has had its turn.
fn started(state: &State, statement: Statement, tactic: Option<&Tactic>) -> Result<OpenProof> {
    let mut engine = state.fresh_engine();
    let goal = engine.new_goal(&state.context(), statement.ty.clone());
    let mut open = OpenProof::new(&engine, vec![statement], vec![goal.term()], vec![goal]);
    if let Some(tactic) = tactic.or_else(|| obligation_tactic(state)) {
        let mut proof = open.proof.clone();
        match run_step(&mut engine, &mut proof, &Selector::All, tactic) {
            Ok(()) => open.proof = proof,
            Err(problem) if problem.is_fatal() => return Err(problem),
            Err(_) => {}
        }
    }
    Ok(open)
}

fn obligation_tactic(state: &State) -> Option<&Tactic> {
    state.summary.tactic_env.tactics.get(&default_tactic())
}

/// Loads what a `Program` is made with. As in Coq, there is a default tactic once any library is loaded.
pub fn prepare_program(run: &mut Run) -> Result<()> {
    let is_library = |path: Name| registry::is_standard(path) && !registry::is_initial(path);
    let needs_library = matches!(run.sentence.command, Command::Fixpoint(..));
    if needs_library || required_libraries(&run.state).any(is_library) {
        let chosen = obligation_tactic(&run.state).cloned();
        require(&mut run.state, None, registry::program_wf_library())?;
        chosen
            .into_iter()
            .try_for_each(|tactic| run.state.add(Object::Ltac(default_tactic(), tactic), Locality::Local))?;
    }
    Ok(())
}

/// Sets a definition aside until its obligations are proved, and tries them all.
pub fn open_program(run: &mut Run, engine: &Engine, definition: OpenProof) -> Result<()> {
    require_no_proof(run)?;
    let types = definition.statements.iter().map(|statement| &statement.ty);
    let mut obligations = engine.metas.open_in(types.chain(&definition.proof.terms));
    obligations.sort();
    let doc = run.doc_comment();
    let locality = Some(run.locality(Locality::Global));
    run.state.programs.push(Rc::new(Program { definition: OpenProof { doc, locality, ..definition }, obligations }));
    let program = run.state.programs.len() - 1;
    solve_obligations(run, program, &run.state.programs[program].remaining(), None)
}

/// Proves those of these obligations that the tactic solves whole, and defines the program if none is left.
fn solve_obligations(run: &mut Run, program: usize, positions: &[usize], tactic: Option<&Tactic>) -> Result<()> {
    for position in positions {
        let Obligation { statement, .. } = run.state.programs[program].obligation(*position, &run.state);
        if !statement.ty.has_meta()
            && let Ok(proof) = started(&run.state, statement, tactic)?.proof.finish()
        {
            discharge(run, program, *position, Body::Transparent(proof[0].clone()), Vec::new())?;
        }
    }
    let Program { definition, .. } = &*run.state.programs[program].clone();
    let name = run.state.programs[program].name();
    let remaining = run.state.programs[program].remaining().len();
    if remaining > 0 {
        let (ending, verb) = if remaining == 1 { ("", "remains") } else { ("s", "remain") };
        run.note(format!("{remaining} obligation{ending} of {} {verb}. Go on with `Next Obligation.`", name.name));
        return Ok(());
    }
    let mut definition = definition.clone();
    let mut engine = run.state.fresh_engine();
    engine.metas = definition.proof.metas.clone();
    for statement in &mut definition.statements {
        statement.ty = engine.instantiate(&statement.ty);
    }
    for term in &mut definition.proof.terms {
        *term = engine.beta(&engine.instantiate(term));
    }
    run.state.programs.remove(program);
    run.state.proof = Some(Rc::new(definition));
    end_proof(run, ProofEnd::Defined, None)
}

/// Declares an obligation, and puts it into its place.
fn discharge(run: &mut Run, program: usize, position: usize, body: Body, using: Vec<Name>) -> Result<()> {
    let Obligation { statement, arguments } = run.state.programs[program].obligation(position, &run.state);
    let is_about_calls = matches!(statement.ty.kind(), Kind::Prod(_, ty, _)
        if ty.head_global().is_some_and(|head| head.owner() == recursion_mark()));
    // The termination check has to see how such a proof calls the function.
    let inlined = match &body {
        Body::Transparent(proof) | Body::Opaque(proof) if is_about_calls => Some(proof.clone()),
        _ => None,
    };
    let notes = run.messages.len();
    let proof = inlined.unwrap_or(define(run, &statement, body, using)?).beta(&arguments);
    run.messages.truncate(notes);
    let program = Rc::make_mut(&mut run.state.programs[program]);
    program.definition.proof.metas.solve(program.obligations[position], proof);
    Ok(())
}

/// Ends the proof of an obligation. Those that waited for it are tried now.
pub fn end_obligation(run: &mut Run, (name, position): (Name, usize), body: Body, using: Vec<Name>) -> Result<()> {
    let program = find_program(&run.state, Some(name))?;
    let before = run.state.programs[program].clone();
    let mut waiting = before.remaining();
    waiting.retain(|other| before.obligation(*other, &run.state).statement.ty.has_meta());
    run.state.proof = None;
    discharge(run, program, position, body, using)?;
    solve_obligations(run, program, &waiting, None)
}

/// The program with this name, or else all of them, the last one first.
fn programs(run: &Run, name: Option<Ident>) -> Result<Vec<usize>> {
    require_no_proof(run)?;
    match name {
        Some(name) => Ok(vec![find_program(&run.state, Some(name.name))?]),
        None => Ok((0..run.state.programs.len()).rev().collect()),
    }
}

pub fn obligation_command(run: &mut Run, command: &Command) -> Result<()> {
    let world = run.state.world().clone();
    let resolve = |tactic: &Tactic| world.resolver().tactic(tactic);
    match command {
        Command::ObligationTactic(tactic) => {
            run.state.add(Object::Ltac(default_tactic(), resolve(tactic)?), run.locality(Locality::Global))
        }
        Command::SolveObligations { program, with } => {
            let tactic = with.as_ref().map(resolve).transpose()?;
            programs(run, *program)?.into_iter().try_for_each(|program| {
                solve_obligations(run, program, &run.state.programs[program].remaining(), tactic.as_ref())
            })
        }
        Command::AdmitObligations(program) => programs(run, *program)?.into_iter().try_for_each(|program| {
            while let Some(position) = next_obligation(run, program) {
                discharge(run, program, position, Body::Admitted, Vec::new())?;
            }
            solve_obligations(run, program, &[], None)
        }),
        Command::Obligation { number, program, with } => {
            let index = find_program(&run.state, program.map(|program| program.name))?;
            let program = run.state.programs[index].clone();
            let wanted = number.map(|number| number.wrapping_sub(1)).or_else(|| next_obligation(run, index));
            let Some(position) = wanted.filter(|position| program.remaining().contains(position)) else {
                let open = program.remaining().into_iter().map(|position| (position + 1).to_string());
                bail!(DeclarationError::UnknownObligation { open: Piece::list(open, ", ") });
            };
            let Obligation { mut statement, .. } = program.obligation(position, &run.state);
            if statement.ty.has_meta() {
                bail!(DeclarationError::ObligationOutOfOrder);
            }
            statement.name.span = run.sentence.span;
            let open = started(&run.state, statement, None)?;
            let obligation = Some((program.name().name, position));
            open_proof(run, OpenProof { obligation, ending: with.clone(), ..open })
        }
        _ => unreachable!("only the commands about obligations come here"),
    }
}

fn next_obligation(run: &Run, program: usize) -> Option<usize> {
    let program = &run.state.programs[program];
    program.remaining().into_iter().find(|position| !program.obligation(*position, &run.state).statement.ty.has_meta())
}

pub fn show_obligations(run: &mut Run) {
    let state = run.state.clone();
    if state.programs.is_empty() {
        run.say("No more obligations remaining");
    }
    for program in &state.programs {
        for position in program.remaining() {
            let mut doc = Doc::plain(format!("Obligation {} of {}:", position + 1, program.name().name));
            let ty = program.obligation(position, &state).statement.ty;
            doc.newline().append(state.term_doc(&program.definition.proof.metas, &state.context(), &ty));
            run.print(doc);
        }
    }
}
