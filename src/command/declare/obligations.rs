//! The obligations of a `Program`: each is a lemma of its own, and the last one to be proved completes the definition.

use super::definition::{Body, Role, Statement};
use crate::base::{Name, Span, registry};
use crate::command::module::object::{Object, Reach};
use crate::command::proving::OpenProof;
use crate::command::{Run, State};
use crate::kernel::{Kind, MetaId, Term, Var};
use crate::name;
use crate::print::Doc;
use crate::problem::{DeclarationError, Piece, Result, bail, problem};
use crate::proof::Engine;
use crate::syntax::ast::{Command, Ident, Selector, Tactic};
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
        let (metas, section) = (&self.definition.proof.metas, state.context());
        let meta = metas.get(self.obligations[position]);
        let functions: Vec<Name> = self.definition.statements.iter().map(|statement| statement.name.name).collect();
        let (mut vars, mut ty) = (Vec::new(), metas.instantiate(&meta.ty));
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
            statement: Statement { name, ty: metas.instantiate(&ty), kinds: Vec::new(), role: Role::Plain },
            arguments: vars.into_iter().rev().filter(|var| var.value().is_none()).map(Var::term).collect(),
        }
    }
}

impl State {
    /// The position of the program with this name, or else of the only one.
    fn program(&self, name: Option<Name>) -> Result<usize> {
        let names = || Piece::list(self.programs.iter().map(|program| program.name().name), ", ");
        let is_meant =
            |program: &Rc<Program>, name| program.definition.statements.iter().any(|each| each.name.name == name);
        match (name, self.programs.len()) {
            (_, 0) => bail!(DeclarationError::NoObligationLeft),
            (None, 1) => Ok(0),
            (None, _) => bail!(DeclarationError::AmbiguousProgram { programs: names() }),
            (Some(name), _) => (self.programs.iter().position(|program| is_meant(program, name)))
                .ok_or_else(|| problem!(DeclarationError::UnknownProgram { name, programs: names() })),
        }
    }

    /// Whether the definition that is named at this place waits for its obligations.
    pub fn has_program_at(&self, span: Span) -> bool {
        self.programs.iter().flat_map(|program| &program.definition.statements).any(|each| each.name.span == span)
    }

    pub(in crate::command) fn require_no_obligations(&self) -> Result<()> {
        let Some(name) = self.programs.first().map(|program| program.name()) else { return Ok(()) };
        Err(problem!(DeclarationError::ObligationsLeft { name: name.name }).at(name.span))
    }

    /// The proof of an obligation, after the tactic has had its turn.
    fn started(&self, statement: Statement, tactic: Option<&Tactic>) -> Result<OpenProof> {
        let mut engine = self.fresh_engine();
        let goal = engine.new_goal(&self.context(), statement.ty.clone());
        let mut open = OpenProof::new(&engine, vec![statement], vec![goal.term()], vec![goal]);
        if let Some(tactic) = tactic.or_else(|| self.obligation_tactic()) {
            let (top, mut proof) = (engine.top.clone(), open.proof.clone());
            match proof.run(&mut engine, &Selector::All, tactic, &top) {
                Ok(()) => open.proof = proof,
                Err(problem) if problem.is_fatal() => return Err(problem),
                Err(_) => {}
            }
        }
        Ok(open)
    }

    fn obligation_tactic(&self) -> Option<&Tactic> {
        self.known.playbook.tactics.get(&default_tactic())
    }
}

impl Run<'_> {
    /// Loads what a `Program` is made with. As in Coq, there is a default tactic once any library is loaded.
    pub(in crate::command) fn prepare_program(&mut self) -> Result<()> {
        let is_library = |path: Name| registry::is_standard(path) && !registry::is_initial(path);
        let needs_library = matches!(self.sentence.command, Command::Fixpoint(..));
        if needs_library || self.state.required_libraries().any(is_library) {
            let chosen = self.state.obligation_tactic().cloned();
            self.state.require(None, registry::program_wf_library())?;
            chosen
                .into_iter()
                .try_for_each(|tactic| self.state.add(Object::Ltac(default_tactic(), tactic), Reach::Local))?;
        }
        Ok(())
    }

    /// Sets a definition aside until its obligations are proved, and tries them all.
    pub(in crate::command) fn open_program(&mut self, engine: &Engine, definition: OpenProof) -> Result<()> {
        self.require_no_proof()?;
        let types = definition.statements.iter().map(|statement| &statement.ty);
        let mut obligations = engine.metas.open_in(types.chain(&definition.proof.terms));
        obligations.sort();
        let doc = self.doc_comment();
        let reach = Some(self.reach(Reach::Global));
        self.state.programs.push(Rc::new(Program { definition: OpenProof { doc, reach, ..definition }, obligations }));
        let program = self.state.programs.len() - 1;
        self.solve_obligations(program, &self.state.programs[program].remaining(), None)
    }

    /// Proves those of these obligations that the tactic solves whole, and defines the program if none is left.
    fn solve_obligations(&mut self, program: usize, positions: &[usize], tactic: Option<&Tactic>) -> Result<()> {
        for position in positions {
            let Obligation { statement, .. } = self.state.programs[program].obligation(*position, &self.state);
            if !statement.ty.has_meta()
                && let Ok(proof) = self.state.started(statement, tactic)?.proof.finish()
            {
                self.discharge(program, *position, Body::Transparent(proof[0].clone()), Vec::new())?;
            }
        }
        let Program { definition, .. } = &*self.state.programs[program].clone();
        let (name, remaining) = (self.state.programs[program].name(), self.state.programs[program].remaining().len());
        if remaining > 0 {
            let (ending, verb) = if remaining == 1 { ("", "remains") } else { ("s", "remain") };
            self.note(format!("{remaining} obligation{ending} of {} {verb}. Go on with `Next Obligation.`", name.name));
            return Ok(());
        }
        let (mut definition, mut engine) = (definition.clone(), self.state.fresh_engine());
        engine.metas = definition.proof.metas.clone();
        definition.statements.iter_mut().for_each(|statement| statement.ty = engine.instantiate(&statement.ty));
        definition.proof.terms.iter_mut().for_each(|term| *term = engine.beta(&engine.instantiate(term)));
        self.state.programs.remove(program);
        self.state.proof = Some(Rc::new(definition));
        self.end_proof(Some(false), None)
    }

    /// Declares an obligation, and puts it into its place.
    fn discharge(&mut self, program: usize, position: usize, body: Body, using: Vec<Name>) -> Result<()> {
        let Obligation { statement, arguments } = self.state.programs[program].obligation(position, &self.state);
        let is_about_calls = matches!(statement.ty.kind(), Kind::Prod(_, ty, _)
            if ty.head_global().is_some_and(|head| head.owner() == recursion_mark()));
        // The termination check has to see how such a proof calls the function.
        let inlined = match &body {
            Body::Transparent(proof) | Body::Opaque(proof) if is_about_calls => Some(proof.clone()),
            _ => None,
        };
        let notes = self.messages.len();
        let proof = inlined.unwrap_or(self.define(&statement, body, using)?).beta(&arguments);
        self.messages.truncate(notes);
        let program = Rc::make_mut(&mut self.state.programs[program]);
        program.definition.proof.metas.solve(program.obligations[position], proof);
        Ok(())
    }

    /// Ends the proof of an obligation. Those that waited for it are tried now.
    pub(in crate::command) fn end_obligation(
        &mut self,
        (name, position): (Name, usize),
        body: Body,
        using: Vec<Name>,
    ) -> Result<()> {
        let program = self.state.program(Some(name))?;
        let before = self.state.programs[program].clone();
        let mut waiting = before.remaining();
        waiting.retain(|other| before.obligation(*other, &self.state).statement.ty.has_meta());
        self.state.proof = None;
        self.discharge(program, position, body, using)?;
        self.solve_obligations(program, &waiting, None)
    }

    /// The program with this name, or else all of them, the last one first.
    fn programs(&self, name: Option<Ident>) -> Result<Vec<usize>> {
        self.require_no_proof()?;
        match name {
            Some(name) => Ok(vec![self.state.program(Some(name.name))?]),
            None => Ok((0..self.state.programs.len()).rev().collect()),
        }
    }

    pub(in crate::command) fn obligation_command(&mut self, command: &Command) -> Result<()> {
        let world = self.state.world().clone();
        let resolve = |tactic: &Tactic| world.resolver().tactic(tactic);
        match command {
            Command::ObligationTactic(tactic) => {
                self.state.add(Object::Ltac(default_tactic(), resolve(tactic)?), self.reach(Reach::Global))
            }
            Command::SolveObligations { program, with } => {
                let tactic = with.as_ref().map(resolve).transpose()?;
                self.programs(*program)?.into_iter().try_for_each(|program| {
                    self.solve_obligations(program, &self.state.programs[program].remaining(), tactic.as_ref())
                })
            }
            Command::AdmitObligations(program) => self.programs(*program)?.into_iter().try_for_each(|program| {
                while let Some(position) = self.next_obligation(program) {
                    self.discharge(program, position, Body::Admitted, Vec::new())?;
                }
                self.solve_obligations(program, &[], None)
            }),
            Command::Obligation { number, program, with } => {
                let index = self.state.program(program.map(|program| program.name))?;
                let program = self.state.programs[index].clone();
                let wanted = number.map(|number| number.wrapping_sub(1)).or_else(|| self.next_obligation(index));
                let Some(position) = wanted.filter(|position| program.remaining().contains(position)) else {
                    let open = program.remaining().into_iter().map(|position| (position + 1).to_string());
                    bail!(DeclarationError::UnknownObligation { open: Piece::list(open, ", ") });
                };
                let Obligation { mut statement, .. } = program.obligation(position, &self.state);
                if statement.ty.has_meta() {
                    bail!(DeclarationError::ObligationOutOfOrder);
                }
                statement.name.span = self.sentence.span;
                let open = self.state.started(statement, None)?;
                let obligation = Some((program.name().name, position));
                self.open_proof(OpenProof { obligation, ending: with.clone(), ..open })
            }
            _ => unreachable!("only the commands about obligations come here"),
        }
    }

    fn next_obligation(&self, program: usize) -> Option<usize> {
        let program = &self.state.programs[program];
        program
            .remaining()
            .into_iter()
            .find(|position| !program.obligation(*position, &self.state).statement.ty.has_meta())
    }

    pub(in crate::command) fn show_obligations(&mut self) {
        let state = self.state.clone();
        if state.programs.is_empty() {
            self.say("No more obligations remaining");
        }
        for program in &state.programs {
            for position in program.remaining() {
                let mut doc = Doc::plain(format!("Obligation {} of {}:", position + 1, program.name().name));
                let ty = program.obligation(position, &state).statement.ty;
                doc.newline().append(state.term_doc(&program.definition.proof.metas, &state.context(), &ty));
                self.print(doc);
            }
        }
    }
}
