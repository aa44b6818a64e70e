//! The variables that a goal or a metavariable may use.

use crate::base::Name;
use crate::kernel::Var;
use std::ops::Deref;
use std::rc::Rc;

/// Variables, oldest first. Each one's type mentions only those before it.
#[derive(Clone, Default)]
pub struct Context(Rc<[Var]>);

impl Context {
    /// This context followed by `vars`.
    pub fn with(&self, vars: &[Var]) -> Context {
        if vars.is_empty() { self.clone() } else { Context(self.iter().chain(vars).cloned().collect()) }
    }

    /// The innermost variable of this name.
    pub fn find(&self, name: Name) -> Option<&Var> {
        self.iter().rev().find(|var| var.name() == name)
    }

    pub fn position(&self, var: &Var) -> Option<usize> {
        self.iter().rposition(|other| other == var)
    }

    pub fn is(&self, other: &Context) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for Context {
    type Target = [Var];

    fn deref(&self) -> &[Var] {
        &self.0
    }
}

impl FromIterator<Var> for Context {
    fn from_iter<I: IntoIterator<Item = Var>>(vars: I) -> Context {
        Context(vars.into_iter().collect())
    }
}
