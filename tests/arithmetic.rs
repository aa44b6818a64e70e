//! `lia` against brute force, on random formulas over small ranges.

use fastrand::Rng;
use std::process::Command;

const VARIABLES: [&str; 3] = ["a", "b", "c"];
const FORMULAS: usize = 150;

/// Source text, and its value at each point of the range.
type Table<T> = (String, Vec<T>);

struct Formulas {
    random: Rng,
    points: Vec<[i64; 3]>,
    /// Whether subtraction stops at zero.
    is_natural: bool,
}

fn combine<A: Copy, B>(left: Table<A>, symbol: &str, right: Table<A>, meaning: impl Fn(A, A) -> B) -> Table<B> {
    (format!("({} {symbol} {})", left.0, right.0), left.1.iter().zip(right.1).map(|(a, b)| meaning(*a, b)).collect())
}

impl Formulas {
    fn constant(&mut self) -> Table<i64> {
        let value = self.random.i64(0..5);
        (value.to_string(), vec![value; self.points.len()])
    }

    fn number(&mut self, depth: u32) -> Table<i64> {
        let floor = if self.is_natural { 0 } else { i64::MIN };
        match self.random.usize(..if depth == 0 { 4 } else { 8 }) {
            at @ 0..3 => (VARIABLES[at].into(), self.points.iter().map(|point| point[at]).collect()),
            3 => self.constant(),
            4 => combine(self.constant(), "*", self.number(depth - 1), |a, b| a * b),
            5 => combine(self.number(depth - 1), "-", self.number(depth - 1), |a, b| (a - b).max(floor)),
            _ => combine(self.number(depth - 1), "+", self.number(depth - 1), |a, b| a + b),
        }
    }

    fn formula(&mut self, depth: u32) -> Table<bool> {
        match self.random.usize(..if depth == 0 { 4 } else { 10 }) {
            0 => combine(self.number(2), "=", self.number(2), |a, b| a == b),
            1 => combine(self.number(2), "<>", self.number(2), |a, b| a != b),
            2 => combine(self.number(2), "<", self.number(2), |a, b| a < b),
            3 => combine(self.number(2), ">=", self.number(2), |a, b| a >= b),
            4 => combine(self.formula(depth - 1), "/\\", self.formula(depth - 1), |a, b| a && b),
            5 | 6 => combine(self.formula(depth - 1), "\\/", self.formula(depth - 1), |a, b| a || b),
            _ => combine(self.formula(depth - 1), "->", self.formula(depth - 1), |a, b| !a || b),
        }
    }
}

fn agrees_with_brute_force(ty: &str, low: i64, high: i64) {
    let points = (low..=high).flat_map(|a| (low..=high).flat_map(move |b| (low..=high).map(move |c| [a, b, c])));
    let mut formulas = Formulas { random: Rng::with_seed(1), points: points.collect(), is_natural: ty == "nat" };
    let bounds: String = VARIABLES.iter().map(|name| format!("{low} <= {name} <= {high} -> ")).collect();
    let (mut source, mut count) = (format!("Require Import ZArith Lia. Open Scope {ty}_scope.\n"), 0);
    while count < FORMULAS {
        let (text, values) = formulas.formula(2);
        // Half are true. The others are false at few points, where a slip is most likely.
        let script = match (count % 2, values.iter().filter(|holds| !**holds).count()) {
            (0, 0) => "lia. Qed.",
            (1, 1..8) => "Fail lia. Abort.",
            _ => continue,
        };
        source += &format!("Goal forall a b c : {ty}, {bounds}{text}. intros. {script}\n");
        count += 1;
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Random.v"), source).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_bantam"));
    command.arg("check").arg(folder.path()).env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    let result = command.output().unwrap();
    assert!(result.status.success(), "{}", String::from_utf8_lossy(&result.stderr));
}

#[test]
fn lia_proves_exactly_the_true_formulas() {
    agrees_with_brute_force("nat", 0, 5);
    agrees_with_brute_force("Z", -3, 3);
}
