//! Terms as OCaml expressions.

use super::{Extractor, distinct, identifier};
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::cast::IndexType;
use crate::kernel::{FixDef, Flags, Global, Kind, Match, Term, Var};

fn indented(text: &str) -> String {
    text.replace('\n', "\n  ")
}

fn call(function: String, args: Vec<String>) -> String {
    if args.is_empty() { function } else { format!("({function} {})", args.join(" ")) }
}

/// A constructor with its fields, as an expression or as a pattern.
fn construct(name: &str, fields: &[String]) -> String {
    match (name, fields) {
        (_, []) => name.into(),
        ("(::)" | "( :: )", [head, tail]) => format!("({head} :: {tail})"),
        _ => format!("({name} ({}))", fields.join(", ")),
    }
}

impl Extractor<'_> {
    fn bind(&mut self, var: &Var) -> String {
        let wanted = identifier(if var.name().is_anonymous() { "x" } else { var.name().as_str() }, false);
        let taken = |name: &str| {
            self.locals.iter().any(|local| local.1 == name)
                || self.names.values().any(|other| other.0 == name && !other.1)
        };
        // A declaration that is translated later must not be hidden either.
        let name = distinct(wanted, |name| taken(name) || self.elab.world.names_term(Name::new(name)));
        self.locals.push((var.clone(), name.clone()));
        name
    }

    /// The parameters that remain of a function, and its body.
    fn parameters(&mut self, function: &Term, limit: usize, ghosts: &[usize]) -> (Vec<String>, Term) {
        let (vars, body) = function.open_lams(limit);
        let kept: Vec<&Var> = vars
            .iter()
            .enumerate()
            .filter(|(at, var)| !ghosts.contains(at) && !self.is_erased(var.ty()))
            .map(|entry| entry.1)
            .collect();
        (kept.into_iter().map(|var| self.bind(var)).collect(), body)
    }

    /// `name parameters = body`.
    fn equation(&mut self, name: &str, function: &Term, ghosts: &[usize]) -> String {
        let (params, body) = self.parameters(function, usize::MAX, ghosts);
        format!("{} =\n  {}", [&[name.to_string()], &params[..]].concat().join(" "), indented(&self.term(&body)))
    }

    pub(super) fn definition(&mut self, name: &str, body: &Term, ghosts: &[usize]) -> String {
        match body.kind() {
            Kind::Fix(block, _) if block.len() == 1 => {
                let itself =
                    self.names.iter().find(|entry| entry.1.0 == name && !entry.1.1).map(|entry| Term::global(*entry.0));
                format!(
                    "let rec {}",
                    self.equation(name, &block[0].body.subst(&itself.expect("it has a name")), ghosts)
                )
            }
            _ => format!("let {}", self.equation(name, body, ghosts)),
        }
    }

    /// The arguments that a function of this declared type keeps.
    fn arguments(&mut self, ty: &Term, args: &[Term], ghosts: &[usize]) -> Vec<String> {
        let (params, _) = self.elab.reducer(Flags::ALL).telescope(ty);
        let is_kept = |(at, arg): &(usize, &Term)| {
            !ghosts.contains(at)
                && !self.is_erased(&params.get(*at).map_or_else(|| self.elab.type_of(arg), |param| param.ty().clone()))
        };
        let kept: Vec<_> = args.iter().enumerate().filter(is_kept).collect();
        kept.into_iter().map(|(_, arg)| self.term(arg)).collect()
    }

    fn term(&mut self, term: &Term) -> String {
        if self.is_erased(&self.elab.type_of(term)) {
            return "(Obj.magic __)".into();
        }
        let depth = self.locals.len();
        let text = deep(|| self.expression(term));
        self.locals.truncate(depth);
        text
    }

    fn expression(&mut self, term: &Term) -> String {
        let (head, args) = term.unpacked_spine();
        if let Some((ind, index, _)) = term.as_ctor() {
            return self.constructor(term, ind, index, &args);
        }
        let function = match head.kind() {
            Kind::Global(Global::Const(name), _) if let Some(body) = self.transparent_helper(*name, &args) => {
                return self.term(&body);
            }
            Kind::Global(global, _) => self.require(*global),
            Kind::Var(var) => self
                .locals
                .iter()
                .rfind(|local| local.0 == *var)
                .map_or("(Obj.magic __)".into(), |local| local.1.clone()),
            Kind::Lam(..) => match self.parameters(&head, usize::MAX, &[]) {
                (params, body) if params.is_empty() => self.term(&body),
                (params, body) => format!("(fun {} ->\n  {})", params.join(" "), indented(&self.term(&body))),
            },
            Kind::Let(name, ty, value, body) => {
                let var = Var::with_value(*name, ty.clone(), Some(value.clone()));
                let binding = (!self.is_erased(ty)).then(|| (self.term(value), self.bind(&var)));
                let body = self.term(&body.subst(&var.term()));
                binding.map_or(body.clone(), |(value, name)| format!("(let {name} = {} in\n{body})", indented(&value)))
            }
            Kind::Match(case) => self.case(case),
            Kind::Fix(block, index) => self.fix(block, *index as usize),
            _ => "(Obj.magic __)".into(),
        };
        let ghosts = head.head_global().map_or(&[][..], |global| self.elab.world.ghosts(global));
        call(function, self.arguments(&self.elab.type_of(&head), &args, ghosts))
    }

    /// The eliminators of propositions and the casts do nothing, which shows once they are unfolded.
    fn transparent_helper(&self, name: Name, args: &[Term]) -> Option<Term> {
        if IndexType::of_cast(Global::Const(name)).is_some() {
            return Some(args.get(4)?.app(&args[5..]));
        }
        let is_helper = name.parent() == Some(registry::logic_library()) || name == registry::proj1_sig();
        Some(self.elab.env().definition(name).filter(|_| is_helper)?.beta(args))
    }

    fn constructor_name(&mut self, ind: Name, index: usize) -> String {
        match self.realizations.get(&Global::Ind(ind)) {
            Some(given) => given.constructors[index].clone(),
            None => {
                self.require(Global::Ind(ind));
                self.name_for(Global::Ctor(ind, index as u32))
            }
        }
    }

    fn constructor(&mut self, term: &Term, ind: Name, index: usize, args: &[Term]) -> String {
        let inductive = self.elab.env().ind(ind);
        let (missing, _) = self.elab.reducer(Flags::ALL).telescope(&self.elab.type_of(term));
        if !missing.is_empty() {
            return self.term(&term.app(Var::terms(&missing)).lams(&missing));
        } else if let Some(field) = self.wrapped_field(ind) {
            return self.term(&args[inductive.params + field]);
        }
        let params: Vec<usize> = (0..inductive.params).collect();
        let fields = self.arguments(&inductive.ctors[index].shape, args, &params);
        construct(&self.constructor_name(ind, index), &fields)
    }

    fn case(&mut self, case: &Match) -> String {
        let inductive = self.elab.env().ind(case.ind);
        if inductive.ctors.is_empty() {
            return "(assert false (* absurd case *))".into();
        } else if inductive.sort.is_prop() {
            return format!("(Obj.magic {})", self.term(&case.branches[0].open_lams(inductive.ctors[0].fields).1));
        }
        let value = self.term(&case.scrutinee);
        let matcher = self.realizations.get(&Global::Ind(case.ind)).and_then(|given| given.matcher.clone());
        let mut branches = Vec::new();
        for (index, (branch, ctor)) in case.branches.iter().zip(&inductive.ctors).enumerate() {
            let (generic, _) = ctor.shape.open_prods(usize::MAX);
            let (vars, _) = self.elab.reducer(Flags::ALL).telescope(&self.elab.type_of(branch));
            let kept: Vec<&Var> = vars
                .iter()
                .zip(&generic[inductive.params..])
                .filter(|(_, field)| !self.is_erased(field.ty()))
                .map(|entry| entry.0)
                .collect();
            let depth = self.locals.len();
            let fields: Vec<String> = kept.into_iter().map(|var| self.bind(var)).collect();
            let body = indented(&self.term(&branch.beta(&Var::terms(&vars[..ctor.fields]))));
            self.locals.truncate(depth);
            branches.push(match (&matcher, self.wrapped_field(case.ind)) {
                (_, Some(_)) => return format!("(let {} = {value} in\n{body})", fields[0]),
                (Some(_), _) => {
                    format!("\n  (fun {} -> {body})", if fields.is_empty() { "_".into() } else { fields.join(" ") })
                }
                _ => format!("\n | {} -> {body}", construct(&self.constructor_name(case.ind, index), &fields)),
            });
        }
        match matcher {
            Some(matcher) => format!("({matcher}{}\n  {value})", branches.concat()),
            None => format!("(match {value} with{})", branches.concat()),
        }
    }

    fn fix(&mut self, block: &[FixDef], index: usize) -> String {
        let functions: Vec<Var> = block.iter().map(|def| Var::new(def.name, def.ty.clone())).collect();
        let names: Vec<String> = functions.iter().map(|function| self.bind(function)).collect();
        let equation =
            |(def, name): (&FixDef, &String)| self.equation(name, &def.body.instantiate(&Var::terms(&functions)), &[]);
        format!(
            "(let rec {}\n in {})",
            block.iter().zip(&names).map(equation).collect::<Vec<_>>().join("\n and "),
            names[index]
        )
    }
}
