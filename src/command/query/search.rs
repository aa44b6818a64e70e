//! `Search`: the declarations whose statements have given parts.

use super::{printed, show};
use crate::base::Name;
use crate::command::State;
use crate::command::module::module_or_signature;
use crate::elab::ReadAs;
use crate::kernel::{Global, Kind, Term};
use crate::print::Doc;
use crate::problem::{Problem, Result};
use crate::proof::{Engine, Goal};
use crate::resolve::Target;
use crate::syntax::ast::{Ident, Reference, SearchItem, SearchKind, SearchPart};
use crate::syntax::glob::{Glob, GlobKind, Head};
use crate::tactic::ltac::match_goal::with_matcher;

/// A condition on a declaration.
enum Filter {
    Pattern {
        pattern: Glob,
        part: SearchPart,
        at_head: bool,
    },
    /// One side of the equation that it concludes matches.
    Rewrites(Glob),
    NameHas(String),
    Not(Box<Filter>),
    AnyOf(Vec<Vec<Filter>>),
}

fn filter(state: &State, goal: &Goal, kind: SearchKind, item: &SearchItem) -> Result<Filter> {
    Ok(match item {
        SearchItem::Pattern { pattern, part, head } => {
            let role = if pattern.as_reference().is_some() { ReadAs::Hint } else { ReadAs::Pattern };
            let pattern = state.world().resolve(pattern, role, &|name| goal.context.find(name).is_some())?;
            match kind {
                SearchKind::Search => Filter::Pattern { pattern, part: *part, at_head: *head },
                SearchKind::Pattern => Filter::Pattern { pattern, part: SearchPart::Conclusion, at_head: true },
                SearchKind::Rewrite => Filter::Rewrites(pattern),
            }
        }
        SearchItem::Text { text, .. } if text.chars().all(crate::syntax::lexer::is_ident_part) => {
            Filter::NameHas(text.clone())
        }
        SearchItem::Text { text, delimiter, span } => {
            let head = state.world().reference(&Reference::Notation {
                text: text.clone(),
                delimiter: *delimiter,
                span: *span,
            })?;
            let pattern = Glob::new(head.head_global().map_or(GlobKind::Nat(0), GlobKind::Global), *span);
            Filter::Pattern { pattern, part: SearchPart::Anywhere, at_head: false }
        }
        SearchItem::Not(inner) => Filter::Not(Box::new(filter(state, goal, kind, inner)?)),
        SearchItem::AnyOf(options) => {
            let all = |items: &Vec<SearchItem>| items.iter().map(|item| filter(state, goal, kind, item)).collect();
            Filter::AnyOf(options.iter().map(all).collect::<Result<_>>()?)
        }
        SearchItem::Kind(_) => return Err(Problem::unsupported("`is:` in a search")),
    })
}

/// The statements that fit: hypotheses first, then the shortest.
pub fn search(
    state: &State,
    engine: &Engine,
    goal: &Goal,
    kind: SearchKind,
    items: &[SearchItem],
    inside: &[Ident],
    outside: &[Ident],
) -> Result<Vec<Doc>> {
    let filters = items.iter().map(|item| filter(state, goal, kind, item)).collect::<Result<Vec<_>>>()?;
    let paths = |modules: &[Ident]| {
        modules
            .iter()
            .map(|name| Ok(format!("{}.", module_or_signature(state, *name)?.path)))
            .collect::<Result<Vec<_>>>()
    };
    let (inside, outside) = (paths(inside)?, paths(outside)?);
    let fits = |name: Name, ty: &Term| filters.iter().all(|filter| holds(filter, engine, goal, name, ty));
    let hypotheses =
        goal.context.iter().filter(|var| inside.is_empty() && fits(var.name(), &engine.instantiate(var.ty())));
    let mut docs: Vec<Doc> =
        hypotheses.map(|var| show::hypotheses(state, &engine.metas, std::slice::from_ref(var))[0].doc()).collect();
    let terms = state.world().tables.terms();
    let mut found = Vec::<(usize, &str, Global)>::new();
    for (name, target) in terms.visible() {
        let (Target::Global(global), Some((path, _))) = (target, terms.locate(Name::new(name))) else { continue };
        let is_wanted = (inside.is_empty() || inside.iter().any(|module| path.starts_with(module)))
            && !outside.iter().any(|module| path.starts_with(module));
        if let Some(ty) = engine.env().type_of(*global).filter(|ty| is_wanted && fits(path.base(), ty)) {
            let mut size = 0;
            ty.visit(|_| {
                size += 1;
                true
            });
            found.push((size, name, *global));
        }
    }
    found.sort_by_key(|entry| (entry.0, entry.2));
    found.dedup_by_key(|entry| entry.2);
    docs.extend(found.into_iter().map(|entry| printed(state, |printer| printer.statement(Head::Global(entry.2)))));
    Ok(docs)
}

fn holds(filter: &Filter, engine: &Engine, goal: &Goal, name: Name, ty: &Term) -> bool {
    let matches = |pattern: &Glob, term: &Term| {
        with_matcher(engine, &engine.top(), goal, |matcher| matcher.matches(pattern, term))
    };
    match filter {
        Filter::NameHas(text) => name.contains(text),
        Filter::Not(inner) => !holds(inner, engine, goal, name, ty),
        Filter::AnyOf(options) => {
            options.iter().any(|all| all.iter().all(|filter| holds(filter, engine, goal, name, ty)))
        }
        Filter::Rewrites(pattern) => {
            let (_, conclusion) = ty.open_prods(usize::MAX);
            matches!(conclusion.args(), [_, left, right] if matches(pattern, left) || matches(pattern, right))
        }
        Filter::Pattern { pattern, part, at_head } => {
            // Most statements lack the pattern's head, which is quick to see.
            if let GlobKind::Global(head) = pattern.spine().0.kind()
                && !ty.search(|part, _| (part.head_global() == Some(*head)).then_some(true))
            {
                return false;
            }
            let (vars, conclusion) = ty.open_prods(usize::MAX);
            let mut texts: Vec<Term> =
                vars.iter().filter(|_| *part != SearchPart::Conclusion).map(|var| var.ty().clone()).collect();
            texts.extend((*part != SearchPart::Hypothesis).then(|| conclusion.clone()));
            if matches!(pattern.kind(), GlobKind::Prod(..)) && *part != SearchPart::Hypothesis {
                texts.extend((0..vars.len()).map(|opened| ty.open_prods(opened).1));
            }
            texts.iter().any(|text| match at_head {
                true => {
                    matches(pattern, text) || (matches!(text.kind(), Kind::App(..)) && matches(pattern, text.head()))
                }
                false => {
                    with_matcher(engine, &engine.top(), goal, |matcher| !matcher.find_all(pattern, text).is_empty())
                }
            })
        }
    }
}
