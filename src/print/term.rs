//! Writing pre-terms: the choice between a notation and a built-in form, and applications.

use super::detype::node;
use super::matching::successor_form;
use super::{Doc, Printer, Style};
use crate::base::Name;
use crate::base::limits::deep;
use crate::kernel::{Global, nat_type_name};
use crate::name;
use crate::resolve::layout::Breaking;
use crate::resolve::notation::{Variable, rest_of_list};
use crate::resolve::{Implicit, Inference};
use crate::syntax::ast::{CastKind, HoleName, MatchStyle, SortExpr};
use crate::syntax::glob::{Glob, GlobKind, Head, Repeat};
use crate::syntax::grammar::{APPLICATION_LEVEL, ARGUMENT_LEVEL, Level, TERM_LEVEL};

pub(super) const CAST_LEVEL: Level = 100;

/// What the surroundings of a subterm ask of it.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// The temporary scope.
    pub scope: Option<Name>,
    pub custom: Option<Name>,
    /// The loosest term that needs no parentheses.
    pub level: Level,
    /// Whether the expected type is known here, so that a coercion can go unsaid.
    pub typed: bool,
}

impl Place {
    pub const TOP: Place = Place { scope: None, custom: None, level: TERM_LEVEL, typed: false };

    pub fn ty() -> Place {
        Place { scope: Some(name!("type_scope")), typed: true, ..Place::TOP }
    }

    pub fn at(self, level: Level) -> Place {
        Place { level, ..self }
    }

    pub fn typed(typed: bool) -> Place {
        Place { typed, ..Place::TOP }
    }

    /// The place of a part that has the type of the whole, such as a branch.
    pub fn inherited(self) -> Place {
        Place { custom: None, level: TERM_LEVEL, ..self }
    }
}

/// An argument that is shown: with its name if it is implicit, and with its scope.
pub(super) type Shown<'t> = (Option<Name>, &'t Glob, Option<Name>);

/// The state of writing one term.
pub(super) struct Writer<'a> {
    pub printer: Printer<'a>,
    pub out: Doc,
    /// The scopes that `%key` has opened, innermost last.
    pub delimited: Vec<Name>,
    /// The variables in scope, which hide globals.
    pub bound: Vec<Name>,
    pub in_pattern: bool,
    /// Whether notations are off, as they are in the body of a notation.
    pub raw: bool,
    /// The abbreviation whose body is being written, and which therefore is not used.
    pub unfolded: Option<Name>,
    /// The variables of the notation whose body is being written.
    pub variables: &'a [Variable],
    /// The recursive parts of that body that are being written, each with whether this is its inner step.
    repeats: Vec<(Repeat, bool)>,
    depth: usize,
}

pub(super) fn head_of(term: &Glob) -> Option<Head> {
    match term.spine().0.kind() {
        GlobKind::Global(global) | GlobKind::UniverseInstance(global, _) => Some(Head::Global(*global)),
        GlobKind::Var(name) => Some(Head::Var(*name)),
        _ => None,
    }
}

impl<'a> Writer<'a> {
    pub fn new(printer: Printer<'a>) -> Writer<'a> {
        Writer {
            printer,
            out: Doc::default(),
            delimited: Vec::new(),
            bound: Vec::new(),
            in_pattern: false,
            raw: false,
            unfolded: None,
            variables: &[],
            repeats: Vec::new(),
            depth: 0,
        }
    }

    pub fn is_hidden(&self, name: Name) -> bool {
        self.bound.contains(&name) || self.printer.in_context(name)
    }

    pub fn global(&mut self, global: Global) {
        let name = self.printer.tables.shortest_name(self.printer.env, global, |name| self.is_hidden(name));
        self.out.styled(Style::Global, name);
    }

    /// A variable. In the inner step of a recursive notation, its list is named after the other end.
    pub fn variable(&mut self, name: Name) {
        let is_inner = self.repeats.iter().any(|(repeat, inner)| *inner && repeat.list == name);
        let other_end = |list: &Variable| {
            if list.name == name { list.last } else { list.last.filter(|last| *last == name).and(Some(list.name)) }
        };
        let name = self.variables.iter().filter(|_| is_inner).find_map(other_end).unwrap_or(name);
        self.out.styled(Style::Variable, name.as_str());
    }

    pub fn term(&mut self, term: &Glob, place: Place) {
        let is_leaf = !term.any_child(|_| true);
        if !is_leaf && self.printer.options.depth.is_some_and(|limit| self.depth >= limit) {
            self.out.text("...");
            return;
        }
        self.depth += 1;
        deep(|| self.best_form(term, place));
        self.depth -= 1;
    }

    fn best_form(&mut self, term: &Glob, place: Place) {
        let uncoerced = self.without_coercion(term, place);
        if self.literal(term, place) {
            return;
        }
        if let Some(found) = self.find_notation(term, place, uncoerced.as_ref().map_or(0, |(least, _)| *least)) {
            return self.notation(&found, term, place);
        }
        match (uncoerced, term.kind()) {
            (Some((_, inner)), _) => deep(|| self.best_form(&inner, Place { typed: true, ..place })),
            (_, GlobKind::Nat(value @ 1..)) => self.application(&successor_form(*value), place),
            (_, GlobKind::Nat(0)) => self.application(&node(GlobKind::Global(Global::Ctor(nat_type_name(), 0))), place),
            (_, GlobKind::Var(name)) if *name == rest_of_list() => self.rest_of_list(place),
            (_, GlobKind::Repeat(repeat)) => {
                self.repeats.push((repeat.clone(), false));
                self.term(&repeat.step, place);
                self.repeats.pop();
            }
            _ if self.entry_reads_name(place, term) => self.head(term),
            (_, GlobKind::App(..) | GlobKind::Global(_) | GlobKind::UniverseInstance(..) | GlobKind::Var(_)) => {
                self.application(term, place);
            }
            (_, kind) => {
                let level = match kind {
                    GlobKind::Match(case) if case.style == MatchStyle::Regular => 0,
                    GlobKind::Cast(..) => CAST_LEVEL,
                    GlobKind::PatternApp(..) => APPLICATION_LEVEL,
                    GlobKind::Sort(_) | GlobKind::Hole(_) | GlobKind::Evar(..) | GlobKind::NewHole(_) => 0,
                    GlobKind::PatternVar(_) | GlobKind::Tactic { .. } => 0,
                    _ => TERM_LEVEL,
                };
                let outer = self.bound.len();
                self.enclosed(place, None, level, &mut |this| this.built_in(term, place));
                self.bound.truncate(outer);
            }
        }
    }

    /// Writes `.. (step) ..` the first time that it is reached, and the end of the list the second time.
    fn rest_of_list(&mut self, place: Place) {
        let Some((repeat, inner)) = self.repeats.pop() else { return };
        self.repeats.push((repeat.clone(), true));
        if inner {
            self.term(&repeat.last, place);
        } else {
            self.out.text(".. ");
            self.term(&repeat.step, Place::TOP.at(0));
            self.out.text(" ..");
        }
        self.repeats.pop();
        self.repeats.push((repeat, inner));
    }

    /// What is left of `term` without the coercion at its head, and how many arguments that coercion takes.
    fn without_coercion(&self, term: &Glob, place: Place) -> Option<(usize, Glob)> {
        let options = self.printer.options;
        let args = term.spine().1;
        if args.is_empty() || options.all || options.coercions || self.in_pattern {
            return None;
        }
        let params = self.printer.tables.coercion(self.declared_head(term)?)?;
        let (value, rest) = args.get(params..)?.split_first()?;
        (place.typed || !rest.is_empty()).then(|| (params + 1, value.clone().apply(rest.to_vec(), term.span)))
    }

    /// The head of `term`, unless it is a bound variable, about which the tables know nothing.
    fn declared_head(&self, term: &Glob) -> Option<Head> {
        head_of(term).filter(|head| match head {
            Head::Global(_) => true,
            Head::Var(name) => !self.bound.contains(name),
        })
    }

    /// The arguments of `term` after the first `skipped` that are shown, or `None` if only `@` can show them.
    pub fn visible_arguments<'t>(
        &self,
        term: &'t Glob,
        skipped: usize,
        explicit: bool,
        place: Place,
    ) -> Option<Vec<Shown<'t>>> {
        let printer = self.printer;
        let args = term.spine().1;
        let head = self.declared_head(term);
        let scopes = head.map(|head| printer.tables.argument_scopes(printer.env, head, args.len())).unwrap_or_default();
        let info = head.and_then(|head| printer.tables.arguments(head)).filter(|_| !explicit);
        let signature = info.map_or(&[][..], |info| info.main_signature());
        let status = |position: usize| signature.get(position).copied().flatten();
        let all_shown = printer.options.all || (printer.options.implicit && !args.is_empty());
        if (all_shown && signature.iter().skip(skipped).any(Option::is_some))
            || status(args.len()).is_some_and(|next| next.maximal)
        {
            return None;
        }
        let mut shown = Vec::new();
        for (position, arg) in args.iter().enumerate().skip(skipped).rev() {
            let significant = !matches!(arg.kind(), GlobKind::Hole(_));
            let is_needed = |implicit: Implicit| {
                let inferable = match implicit.inference {
                    Inference::Always => true,
                    Inference::FromArgument(source) => place.typed || source < args.len(),
                    Inference::FromContext => place.typed,
                    Inference::Never => false,
                };
                (shown.is_empty() && !implicit.maximal) || (significant && !inferable)
            };
            let label = match status(position) {
                Some(_) if self.in_pattern && significant => return None,
                Some(implicit) if self.in_pattern || !is_needed(implicit) => continue,
                implicit => implicit.map(|implicit| implicit.name),
            };
            shown.push((label, arg, scopes.get(position).copied().flatten()));
        }
        shown.reverse();
        Some(shown)
    }

    pub fn arguments(&mut self, shown: &[Shown]) {
        for &(label, arg, scope) in shown {
            let place = Place { scope, ..Place::typed(true) };
            self.out.space();
            let Some(label) = label else {
                self.term(arg, place.at(ARGUMENT_LEVEL));
                continue;
            };
            self.out.text("(").text(label.as_str()).text(":=");
            self.term(arg, place);
            self.out.text(")");
        }
    }

    fn head(&mut self, term: &Glob) {
        match head_of(term) {
            Some(Head::Global(global)) => self.global(global),
            Some(Head::Var(name)) if name != rest_of_list() => self.variable(name),
            _ => self.term(term.spine().0, Place::typed(true).at(ARGUMENT_LEVEL)),
        }
    }

    /// `@f` with all its arguments.
    pub fn explicit(&mut self, term: &Glob) {
        self.out.fill(2).text("@");
        self.head(term);
        let shown = self.visible_arguments(term, 0, true, Place::TOP).unwrap_or_default();
        self.arguments(&shown);
        self.out.close();
    }

    fn application(&mut self, term: &Glob, place: Place) {
        if self.alias(term, place) || self.record(term, place) {
            return;
        }
        let Some(shown) = self.visible_arguments(term, 0, false, place) else {
            return self.enclosed(place, None, APPLICATION_LEVEL, &mut |this| this.explicit(term));
        };
        if shown.is_empty() {
            return self.enclosed(place, None, 0, &mut |this| this.head(term));
        }
        self.enclosed(place, None, APPLICATION_LEVEL, &mut |this| {
            this.out.fill(2);
            this.head(term);
            this.arguments(&shown);
            this.out.close();
        });
    }

    /// Writes `term` as `{| field := value |}`, if it is a complete value of a record.
    fn record(&mut self, term: &Glob, place: Place) -> bool {
        let printer = self.printer;
        let Some(head @ Head::Global(Global::Ctor(inductive, _))) = head_of(term) else { return false };
        let Some(record) = printer.tables.record(Global::Ind(inductive)) else { return false };
        let params = printer.env.ind(inductive).params;
        let args = term.spine().1;
        let complete = args.len() == params + record.fields.len() && record.fields.iter().all(Option::is_some);
        if !complete || record.fields.is_empty() || printer.options.all || !printer.options.records {
            return false;
        }
        let scopes = printer.tables.argument_scopes(printer.env, head, args.len());
        self.enclosed(place, None, 0, &mut |this| {
            this.out.open(Breaking::Together, 0).text("{|");
            let fields = record.fields.iter().flatten().zip(params..);
            let is_shown = |position: usize| !(this.in_pattern && matches!(args[position].kind(), GlobKind::Hole(_)));
            let fields: Vec<_> = fields.filter(|(_, position)| is_shown(*position)).collect();
            for (count, (field, position)) in fields.into_iter().enumerate() {
                this.out.text(if count > 0 { ";" } else { "" }).gap(1, 2).fill(2);
                this.out
                    .styled(Style::Global, printer.tables.shortest_name(printer.env, Global::Const(*field), |_| false));
                this.out.text(" :=").space();
                this.term(
                    &args[position],
                    Place { scope: scopes.get(position).copied().flatten(), ..Place::typed(true) },
                );
                this.out.close();
            }
            this.out.space().text("|}").close();
        });
        true
    }

    fn sort(&mut self, sort: &SortExpr) {
        let (keyword, levels) = match sort {
            SortExpr::SProp => ("SProp", &[][..]),
            SortExpr::Prop => ("Prop", &[][..]),
            SortExpr::Set => ("Set", &[][..]),
            SortExpr::Type(levels) => ("Type", &levels[..]),
        };
        self.out.keyword(keyword);
        let levels = levels.iter().map(|level| match level.increment {
            0 => level.name.name.to_string(),
            increment => format!("{}+{increment}", level.name.name),
        });
        match &levels.collect::<Vec<_>>()[..] {
            [] => {}
            [level] => _ = self.out.text(format!("@{{{level}}}")),
            levels => _ = self.out.text(format!("@{{max({})}}", levels.join(","))),
        }
    }

    fn built_in(&mut self, term: &Glob, place: Place) {
        match term.kind() {
            GlobKind::Sort(sort) => self.sort(sort),
            GlobKind::PatternVar(name) => _ = self.out.styled(Style::Meta, format!("?{name}")),
            GlobKind::PatternApp(name, args) => {
                self.out.styled(Style::Meta, format!("@?{name}"));
                for arg in args {
                    self.out.text(" ").styled(Style::Variable, arg.as_str());
                }
            }
            GlobKind::NewHole(HoleName::Exact(name)) => _ = self.out.styled(Style::Meta, format!("?[{name}]")),
            GlobKind::NewHole(HoleName::Fresh(name)) => _ = self.out.styled(Style::Meta, format!("?[?{name}]")),
            GlobKind::Tactic { .. } => _ = self.out.keyword("ltac").text(":(...)"),
            GlobKind::Evar(name, values) => {
                self.out.styled(Style::Meta, format!("?{name}"));
                for (count, (variable, value)) in values.iter().enumerate() {
                    self.out.text(if count == 0 { "@{" } else { "; " }).text(variable.as_str()).text(":=");
                    self.term(value, Place::TOP);
                }
                self.out.text(if values.is_empty() { "" } else { "}" });
            }
            GlobKind::Cast(value, kind, ty) => {
                self.out.open(Breaking::Together, 0);
                self.term(value, Place::typed(true).at(CAST_LEVEL - 1));
                self.out.space().text(match kind {
                    CastKind::Default => ": ",
                    CastKind::Vm => "<: ",
                    CastKind::Native => "<<: ",
                });
                self.term(ty, Place::ty());
                self.out.close();
            }
            GlobKind::Lambda(..) | GlobKind::Prod(..) => self.quantified(term, place),
            GlobKind::LetIn { name, ty, value, body } => self.let_in(*name, ty.as_ref(), value, body, place),
            GlobKind::Fix { recursion, bodies, selected } => self.fix(*recursion, bodies, *selected),
            GlobKind::If { condition, returns, then, otherwise } => {
                self.if_then_else(condition, returns, [then, otherwise], place);
            }
            GlobKind::LetTuple { names, returns, value, body } => self.let_tuple(names, returns, value, body, place),
            GlobKind::Match(case) => self.match_with(case, place),
            _ => _ = self.out.text("_"),
        }
    }
}
