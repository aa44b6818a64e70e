//! Random well-typed terms, as fully parenthesized text. Names are few, so that they often hide each other.

use fastrand::Rng;

/// What the terms need to be in force.
pub const PREAMBLE: &str = "Open Scope list_scope. Open Scope bool_scope.";
/// Values for the variables that each term abstracts over.
pub const ARGUMENTS: &str = "2 true (1 :: 0 :: nil) S";

/// The types, each with the ways to build it. `<type>` is a part, `<T>` one of the type itself, and
/// `<type x:other>` a part that may use the variable `x`.
const FORMS: &[(&str, &[&str])] = &[
    ("nat", &["0", "3", "S <nat>", "<nat> + <nat>", "<nat> - <nat>", "2 * <nat>", "<nat->nat> <nat>", "length <list>"]),
    ("bool", &["true", "false", "negb <bool>", "<bool> && <bool>", "<bool> || <bool>", "Nat.leb <nat> <nat>"]),
    ("list", &["1 :: nil", "2 :: 0 :: nil", "<nat> :: <list>", "<list> ++ <list>"]),
    ("nat*bool", &["(0, true)", "(1, false)", "(<nat>, <bool>)"]),
    ("nat->nat", &["S", "Nat.pred", "fun x : nat => <nat x:nat>", "Nat.add <nat>"]),
    (
        "Prop",
        &[
            "True",
            "False",
            "<nat> = <nat>",
            "<list> <> <list>",
            "<nat> <= <nat> < <nat>",
            "~ <T>",
            "<T> /\\ <T>",
            "<T> \\/ <T>",
            "<T> -> <T>",
            "<T> <-> <T>",
            "forall x : nat, <T x:nat>",
            "exists (y : bool) (x : nat), <T y:bool x:nat>",
        ],
    ),
];

/// How many of a type's forms, from the first, have no parts.
const LEAVES: usize = 2;

/// The ways to build any type.
const ELIMINATIONS: &[&str] = &[
    "if <bool> then <T> else <T>",
    "let x := <nat> in <T x:nat>",
    "let y := <list> in <T y:list>",
    "let (x, y) := <nat*bool> in <T x:nat y:bool>",
    "(fun y : nat -> nat => <T y:nat->nat>) <nat->nat>",
    "match <nat> with 0 => <T> | S n => <T n:nat> end",
    "match <list> with nil => <T> | x :: l => <T x:nat l:list> end",
    "(fix go (l : list nat) := match l with nil => <T l:list> | n :: l => let y := go l in <T l:list n:nat y:T> end) <list>",
];

/// A function of a number, a test, a list and a function.
pub fn term(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let ty = random.choice(FORMS).unwrap().0;
    let scope = [("n", "nat"), ("b", "bool"), ("l", "list"), ("f", "nat->nat")];
    format!("fun (n : nat) (b : bool) (l : list nat) (f : nat -> nat) => {}", of_type(&mut random, ty, &scope, 3))
}

fn of_type(random: &mut Rng, ty: &'static str, scope: &[(&str, &'static str)], depth: u32) -> String {
    let forms = FORMS.iter().find(|entry| entry.0 == ty).unwrap().1;
    let is_visible = |at: &usize| scope[*at].1 == ty && scope[at + 1..].iter().all(|later| later.0 != scope[*at].0);
    let variables: Vec<&str> = (0..scope.len()).filter(is_visible).map(|at| scope[at].0).collect();
    let mut form = match (depth, random.u32(..6)) {
        (0, 0..4) | (_, 0) if !variables.is_empty() => return random.choice(variables).unwrap().into(),
        (0, _) => forms[random.usize(..LEAVES)],
        (_, 0..3) => ELIMINATIONS[random.usize(..ELIMINATIONS.len())],
        _ => forms[random.usize(LEAVES..forms.len())],
    };
    let mut text = String::new();
    let resolve = |name: &'static str| if name == "T" { ty } else { name };
    let opening = |form: &str| {
        form.match_indices('<').map(|found| found.0).find(|at| form[at + 1..].starts_with(char::is_alphabetic))
    };
    while let Some(start) = opening(form) {
        let end = (start..).find(|at| form[*at..].starts_with('>') && !form[..*at].ends_with('-')).unwrap();
        let mut words = form[start + 1..end].split(' ');
        let part = resolve(words.next().unwrap());
        let bound = words.filter_map(|word| word.split_once(':')).map(|(name, ty)| (name, resolve(ty)));
        let inner: Vec<_> = scope.iter().copied().chain(bound).collect();
        text.extend([&form[..start], &of_type(random, part, &inner, depth - 1)]);
        form = &form[end + 1..];
    }
    format!("({text}{form})")
}
