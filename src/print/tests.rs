//! Tests of printing.

use super::PrintOptions;
use crate::base::Name;
use crate::kernel::{Match, MatchStyle, Term, nat_type_name};
use crate::resolve::tests::Session;
use crate::resolve::{Resolver, Target};

fn show(session: &Session, term: &Term) -> String {
    session.printed(&PrintOptions::default(), |printer| printer.term(term))
}

#[test]
fn prints_what_was_read() {
    let session = Session::new();
    for text in [
        "(1 + 2) * 3 + (4 + 5)",
        "[1; 2; 3]",
        "fun l : list nat => 0 :: l",
        "(1, true, [])",
        "((nat * nat)%type, 1)",
        "(nat -> nat) -> nat * nat",
        "~ (exists (x y : nat) (b : bool), x = y)",
        "{P 0} + {~ P 0}",
        "@nil",
        "double 1",
        "fun '(a, b) => a + b",
        "fun t : tm => <{ t (t ()) (var 1) }>",
        "fun t : tm => match t with | <{ a () }> => a | _ => t end",
    ] {
        assert_eq!(
            session.printed(&PrintOptions::default(), |printer| printer.glob(&session.resolve(text).unwrap())),
            text
        );
    }
}

#[test]
fn names_bound_variables_and_hides_implicit_arguments() {
    let session = Session::new();
    for (text, expected) in [
        ("fun x x : nat => x", "fun _ x0 : nat => x0"),
        ("forall x y : nat, P x", "forall x : nat, nat -> P x"),
        ("fun add : nat => add + 1", "fun add0 : nat => add0 + 1"),
        ("@ex nat P", "exists y, P y"),
        ("@map nat", "map (A:=nat)"),
        ("@cons nat 1", "cons 1"),
    ] {
        assert_eq!(show(&session, &session.term(text)), expected);
    }
}

#[test]
fn folds_nested_matches_into_patterns() {
    let session = Session::new();
    let nat = Term::ind(nat_type_name());
    let function = |name, body| Term::lam(Name::new(name), nat.clone(), body);
    let case = |zero, successor| {
        let motive = function("_", nat.clone());
        let branches = vec![zero, function("k", successor)];
        Term::case(Match {
            ind: nat_type_name(),
            style: MatchStyle::Regular,
            motive,
            scrutinee: Term::rel(0),
            branches,
        })
    };
    let term = function("n", case(Term::nat(7), case(Term::nat(7), Term::rel(0))));
    assert_eq!(show(&session, &term), "fun n : nat => match n with | S (S k0) => k0 | _ => 7 end");
}

#[test]
fn describes_declarations_and_notations() {
    let session = Session::new();
    let options = PrintOptions::default();
    let list: &Target = session.tables.terms().get(Name::new("list")).unwrap();
    assert_eq!(
        session.printed(&options, |printer| printer.print(list, &|_| false)),
        "Inductive list (A : Set) : Set := nil : list A | cons : A -> list A -> list A. \
         Arguments list A%type_scope Arguments nil {A}%type_scope Arguments cons {A}%type_scope _ _"
    );
    let found =
        Resolver::new(&session.tables, &session.env, &|_| false).notations_like(";", Default::default()).unwrap();
    assert_eq!(
        session.printed(&options, |printer| printer.locate_notations(found)),
        "Notation \"[ x ; .. ; y ]\" := (cons x .. (cons y nil) ..) (default interpretation)"
    );
}

#[test]
fn deep_terms_need_no_deep_stack() {
    let session = Session::new();
    let add = session.term("mul 2");
    let depth = 50_000;
    let term = (0..depth).fold(Term::nat(0), |inner, _| add.app([inner]));
    assert_eq!(show(&session, &term).matches('*').count(), depth);
    let text = format!("{}0{}", "S (".repeat(depth), ")".repeat(depth));
    assert!(session.resolve(&text).is_ok());
}
