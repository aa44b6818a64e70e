//! Tests of resolution, over a toy session that declares fully explicit inductive types and axioms.

use super::*;
use crate::base::Name;
use crate::kernel::{Block, Body, Declaration, Env, Global, InductiveSpec, Recursivity, Sort, Term, Var};
use crate::print::{PrintOptions, Printer, render};
use crate::syntax::ast::{Command, InductiveBody, InductiveDecl, SortExpr};
use crate::syntax::glob::{Glob, GlobKind};
use crate::syntax::{parse_sentence, parse_tactic, parse_term};

const PRELUDE: &str = r#"
Inductive bool : Set := true : bool | false : bool.
Inductive nat : Set := O : nat | S : nat -> nat.
Declare Scope nat_scope. Delimit Scope nat_scope with nat. Bind Scope nat_scope with nat. Open Scope nat_scope.
Delimit Scope type_scope with type. Bind Scope type_scope with Sortclass.
Inductive list (A : Set) : Set := nil : list A | cons : A -> list A -> list A.
Inductive prod (A B : Set) : Set := pair : A -> B -> prod A B.
Axioms (add mul : nat -> nat -> nat) (eq : forall A : Set, A -> A -> Prop) (not : Prop -> Prop).
Axioms (ex : forall A : Set, (A -> Prop) -> Prop) (sumbool : Prop -> Prop -> Set) (P : nat -> Prop).
Axiom map : forall A B : Set, (A -> B) -> list A -> list B.
Arguments nil {A}. Arguments cons {A}. Arguments pair {A B}. Arguments eq {A}. Arguments ex [A]. Arguments map [A B].
Infix "+" := add (at level 50, left associativity) : nat_scope.
Infix "*" := mul (at level 40, left associativity) : nat_scope.
Notation "x * y" := (prod x y) : type_scope.
Notation "x = y" := (eq x y) (at level 70) : type_scope.
Notation "~ x" := (not x) (at level 75, right associativity) : type_scope.
Notation "{ A }  +  { B }" := (sumbool A B) (at level 50, left associativity) : type_scope.
Infix "::" := cons (at level 60, right associativity).
Notation "[ ]" := nil (format "[ ]").
Notation "[ x ; .. ; y ]" := (x :: .. (y :: nil) ..).
Notation "( x , y , .. , z )" := (pair .. (pair x y) .. z).
Notation "'exists' x .. y , p" := (ex (fun x => .. (ex (fun y => p)) ..)) (at level 200, x binder, right associativity).
Notation double x := (x + x).
Notation "'always' p" := (fun st : nat => p) (at level 10, only parsing).
Inductive tm : Set := var : nat -> tm | app : tm -> tm -> tm | unit : tm.
Declare Custom Entry tm.
Notation "<{ e }>" := e (e custom tm at level 99).
Notation "( x )" := x (in custom tm, x at level 99).
Notation "x" := x (in custom tm at level 0, x constr at level 0).
Notation "x y" := (app x y) (in custom tm at level 1, left associativity).
Notation "'()'" := unit (in custom tm at level 0).
"#;

pub(crate) struct Session {
    pub env: Env,
    pub tables: Tables,
}

/// The term for a pre-term that leaves nothing to infer.
fn build(term: &Glob, scope: &[(Name, Term)]) -> Term {
    match term.kind() {
        GlobKind::Global(global) => Term::global(*global),
        GlobKind::Nat(value) => Term::nat(*value),
        GlobKind::Sort(SortExpr::Prop) => Term::prop(),
        GlobKind::Sort(_) => Term::sort(Sort::set()),
        GlobKind::Var(name) => scope.iter().rfind(|(other, _)| other == name).unwrap().1.clone(),
        GlobKind::App(head, args) => {
            build(head, scope).app(args.iter().map(|arg| build(arg, scope)).collect::<Vec<_>>())
        }
        GlobKind::Lambda(binder, body) | GlobKind::Prod(binder, body) => {
            let var = Var::new(binder.name, build(&binder.ty, scope));
            let body = build(body, &[scope, &[(binder.name, var.term())]].concat());
            if matches!(term.kind(), GlobKind::Prod(..)) { body.prods(&[var]) } else { body.lams(&[var]) }
        }
        other => panic!("not explicit: {other:?}"),
    }
}

impl Session {
    pub fn new() -> Session {
        let mut session = Session { env: Env::default(), tables: Tables::default() };
        session.run(PRELUDE);
        session
    }

    fn module() -> Name {
        Name::new("Coq.Init.Datatypes")
    }

    pub fn run(&mut self, source: &str) {
        let mut offset = 0;
        while let Some(sentence) = parse_sentence(source, offset, self.tables.grammar(), false).unwrap() {
            offset = sentence.span.end as usize;
            let env = self.env.clone();
            let mut resolver = Resolver::new(&self.tables, &env, &|_| false);
            let entries = match &sentence.command {
                Command::Syntax(command) => resolver.syntax_command(command, Session::module()).unwrap(),
                Command::Arguments(decl) => vec![resolver.arguments(decl, ImplicitFlags::default()).unwrap()],
                Command::Inductive(_, decls) => self.inductive(&mut resolver, &decls[0]),
                Command::Assumption { groups, .. } => {
                    let each = groups.iter().flat_map(|group| group.names.iter().map(move |name| (name, &group.ty)));
                    let declare = |(name, ty): (&crate::syntax::ast::Ident, _)| {
                        let name = Session::module().join(&name.name);
                        let ty = build(&resolver.ty(ty).unwrap(), &[]);
                        self.env.declare(&Declaration::Constant { name, ty, body: Body::Axiom }).unwrap();
                        Entry::global(name, Global::Const(name))
                    };
                    each.map(declare).collect()
                }
                other => panic!("not handled: {other:?}"),
            };
            let stored: Vec<Entry> = self.env.archive(Vec::new(), &entries).unwrap().open().unwrap().1;
            for entry in &stored {
                self.tables.apply(entry);
            }
        }
    }

    fn inductive(&mut self, resolver: &mut Resolver, decl: &InductiveDecl) -> Vec<Entry> {
        let InductiveBody::Constructors(constructors) = &decl.body else { panic!("a record") };
        let name = Session::module().join(&decl.name.name);
        let params = resolver.binders(&decl.params).unwrap();
        resolver.bind(decl.name.name);
        let mut closed = |ty: &Option<_>| {
            build(&resolver.ty(ty.as_ref().unwrap()).unwrap().products(&params), &[(decl.name.name, Term::ind(name))])
        };
        let ctors: Vec<_> =
            constructors.iter().map(|ctor| (Session::module().join(&ctor.name.name), closed(&ctor.ty))).collect();
        let named = ctors.iter().zip(0..).map(|((path, _), index)| Entry::global(*path, Global::Ctor(name, index)));
        let entries = named.chain([Entry::global(name, Global::Ind(name))]).collect();
        let types = vec![InductiveSpec { name, ty: closed(&decl.arity), ctors, witness: None }];
        let block = Block { params: params.len(), types, recursivity: Recursivity::Inductive, template: Vec::new() };
        self.env.declare(&Declaration::Inductive(block)).unwrap();
        entries
    }

    pub fn resolve(&self, text: &str) -> Result<Glob, ResolveError> {
        Resolver::new(&self.tables, &self.env, &|_| false).term(&parse_term(text, 0, self.tables.grammar()).unwrap())
    }

    pub fn term(&self, text: &str) -> Term {
        build(&self.resolve(text).unwrap(), &[])
    }

    /// What `write` prints, on one line.
    pub fn printed(&self, options: &PrintOptions, write: impl FnOnce(Printer) -> crate::print::Doc) -> String {
        let doc = write(Printer::new(&self.env, &self.tables, options, &[], &|meta| format!("m{}", meta.0)));
        render(&doc, 80).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn expanded(&self, text: &str) -> String {
        self.printed(&PrintOptions { all: true, ..PrintOptions::default() }, |it| it.glob(&self.resolve(text).unwrap()))
    }
}

#[test]
fn expands_notations_and_inserts_implicit_arguments() {
    let session = Session::new();
    for (text, expected) in [
        ("0 + 0 * 1", "add O (mul O (S O))"),
        ("list (nat * bool)", "list (prod nat bool)"),
        ("[true; false]", "@cons _ true (@cons _ false (@nil _))"),
        ("(0, true, false)", "@pair _ _ (@pair _ _ O true) false"),
        ("exists x (y : bool), P x", "@ex _ (fun x => @ex _ (fun y : bool => P x))"),
        ("{P 0} + {~ P 0}", "sumbool (P O) (not (P O))"),
        ("map", "@map"),
        ("map (B := nat) S", "@map _ nat S"),
        ("double 0", "add O O"),
        ("fun st : nat => always st", "fun st st0 : nat => st"),
        ("let f {A} (x : A) := x in f 0", "let f := fun {A} (x : A) => x in f _ O"),
        ("fun t : tm => <{ t (t ()) t }>", "fun t : tm => app (app t (app t unit)) t"),
        (
            "match nil with [(0 | 1) as x] => x | _ => 0 end",
            "match @nil _ with | @cons _ (O as x) (@nil _) => x | @cons _ (S O as x) (@nil _) => x | _ => O end",
        ),
    ] {
        assert_eq!(session.expanded(text), expected, "{text}");
    }
}

#[test]
fn reports_mistakes() {
    let session = Session::new();
    for (text, expected) in [
        ("lenght", "Nothing named `lenght`"),
        ("match 0 with S => 0 end", "`S` takes 1 argument"),
        ("match (0, 0) with (x, x) => x end", "`x` occurs twice"),
        ("match 0 with (S x | O) => 0 end", "must all bind the same"),
        ("map (C := nat)", "no implicit argument named `C`"),
        ("0%Z", "scope key named `Z`"),
    ] {
        let message = crate::problem::Problem::from(session.resolve(text).unwrap_err()).to_string();
        assert!(message.contains(expected), "{text}: {message}");
    }
}

#[test]
fn names_follow_require_and_import() {
    let module = Name::new("Coq.Lists.List");
    let path = Name::new("Coq.Lists.List.rev");
    let mut tables = Tables::default();
    let entry = Entry::global(path, Global::Const(path));
    let finds = |tables: &Tables, name| tables.terms().get(Name::new(name)).is_some();
    tables.replay(&entry, Replay::Load(module));
    assert!(finds(&tables, "List.rev") && finds(&tables, "Stdlib.Lists.List.rev"));
    assert!(!finds(&tables, "rev") && !finds(&tables, "ist.rev"));
    tables.replay(&entry, Replay::Import(module));
    assert_eq!(tables.shortest_name(&Env::default(), Global::Const(path), |_| false), "rev");
    assert_eq!(tables.shortest_name(&Env::default(), Global::Const(path), |_| true), "List.rev");
}

#[test]
fn infers_implicit_arguments_from_rigid_occurrences() {
    let session = Session::new();
    let ty = session.term("forall (A : Set) (Q : A -> Prop) (x : A), Q x -> nat");
    let info = ArgumentInfo::new(&session.env, &ty, &[], ImplicitFlags { automatic: true, ..ImplicitFlags::default() });
    assert_eq!(info.main_signature().iter().map(Option::is_some).collect::<Vec<_>>(), [true, false, false, false]);
}

#[test]
fn ltac_definitions_bind_their_names() {
    let session = Session::new();
    let resolves = |text| {
        let tactic = parse_tactic(text, 0, session.tables.grammar()).unwrap();
        Resolver::new(&session.tables, &session.env, &|_| false).tactic(&tactic).is_ok()
    };
    assert!(resolves("match goal with H : ?x = _ |- _ => rewrite H; exact x end"));
    assert!(resolves("intros [a b]; apply a; let n := O in assumption"));
    assert!(!resolves("apply H") && !resolves("assumptoin"));
}
