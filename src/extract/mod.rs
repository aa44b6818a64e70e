//! Programs as OCaml source, without their proofs, their types and their ghost arguments.

mod term;

use crate::base::limits::deep;
use crate::base::{Name, PersistentMap};
use crate::elab::Elab;
use crate::kernel::{Flags, Global, Kind, Term, Var};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// OCaml code that the user gives for a constant or an inductive type.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Realization {
    pub code: String,
    /// Whether the code takes the place of each use, rather than being defined once.
    pub inlined: bool,
    pub type_params: Vec<String>,
    pub constructors: Vec<String>,
    /// A function of one case per constructor and of the value.
    pub matcher: Option<String>,
}

/// What one declaration becomes.
pub struct Extracted {
    pub global: Global,
    pub implementation: String,
    pub interface: String,
}

/// Translates declarations, each after those that it uses.
pub struct Extractor<'a> {
    elab: &'a Elab,
    realizations: &'a PersistentMap<Global, Realization>,
    /// By the declaration, and by whether it is a type.
    names: FxHashMap<Global, (String, bool)>,
    locals: Vec<(Var, String)>,
    pub done: Vec<Extracted>,
    /// The axioms that the program needs and nothing realizes.
    pub unrealized: Vec<Name>,
}

/// What stands for a proof or a type where one cannot be left out.
pub const PREAMBLE: &str = "let __ = let rec f _ = Obj.repr f in Obj.repr f\n";

const KEYWORDS: &str = "and as assert begin class constraint do done downto else end exception external false for fun \
    function functor if in include inherit initializer land lazy let lor lsl lsr lxor asr match method mod \
    module mutable new nonrec object of open or private rec sig struct then to true try type val virtual when while with";

fn identifier(name: &str, capital: bool) -> String {
    let ascii = |c: char| if c.is_ascii() { c.to_string() } else { format!("u{:x}", c as u32) };
    let name: String = name.chars().map(ascii).collect();
    let (first, rest) = name.split_at(1);
    match (first, capital) {
        ("_", true) => format!("C{name}"),
        (_, true) => first.to_uppercase() + rest,
        (_, false) => first.to_lowercase() + rest,
    }
}

fn distinct(wanted: String, taken: impl Fn(&str) -> bool) -> String {
    let is_free = |name: &String| !taken(name) && !KEYWORDS.split_whitespace().any(|keyword| keyword == name);
    std::iter::once(wanted.clone())
        .chain((0..).map(|number| format!("{wanted}{number}")))
        .find(is_free)
        .unwrap_or_default()
}

fn applied_type(args: &[String], name: &str) -> String {
    match args {
        [first, second] if name == "( * )" => format!("({first} * {second})"),
        [] => name.into(),
        [arg] => format!("{arg} {name}"),
        _ => format!("({}) {name}", args.join(", ")),
    }
}

impl<'a> Extractor<'a> {
    pub fn new(elab: &'a Elab, realizations: &'a PersistentMap<Global, Realization>) -> Extractor<'a> {
        Extractor {
            elab,
            realizations,
            names: Default::default(),
            locals: Vec::new(),
            done: Vec::new(),
            unrealized: Vec::new(),
        }
    }

    /// Whether values of this type are types, or functions that give types.
    fn is_arity(&self, ty: &Term) -> bool {
        self.elab.reducer(Flags::ALL).telescope(ty).1.as_sort().is_some()
    }

    /// Whether values of this type mean nothing when the program runs.
    fn is_erased(&self, ty: &Term) -> bool {
        self.is_arity(ty) || self.elab.is_proposition(ty)
    }

    /// Keeps the plain names for the declarations that were asked for.
    pub fn reserve(&mut self, global: Global) {
        self.name_for(global);
    }

    /// A field of a sealed module is extracted as what implements it, unless it has a realization of its own.
    pub fn implementation(&self, mut global: Global) -> Global {
        let is_realized = |global| match global {
            Global::Ctor(ind, _) => self.realizations.contains_key(&Global::Ind(ind)),
            _ => self.realizations.contains_key(&global),
        };
        while let Some(witness) = self.elab.env().witness(global)
            && !is_realized(global)
        {
            global = witness;
        }
        global
    }

    fn name_for(&mut self, global: Global) -> String {
        let global = self.implementation(global);
        if let Some((name, _)) = self.names.get(&global) {
            return name.clone();
        }
        let env = self.elab.env();
        let is_type = env.type_of(global).is_some_and(|ty| self.is_arity(ty));
        let wanted = identifier(&env.path(global).base(), matches!(global, Global::Ctor(..)));
        let name = distinct(wanted, |name| self.names.values().any(|other| other.0 == name && other.1 == is_type));
        self.names.insert(global, (name.clone(), is_type));
        name
    }

    /// The OCaml name of a declaration, which is translated first if it was not yet.
    pub fn require(&mut self, global: Global) -> String {
        let global = self.implementation(global);
        let realization = self.realizations.get(&global);
        if let Some(given) = realization.filter(|given| given.inlined) {
            return given.code.clone();
        }
        let name = self.name_for(global);
        if self.done.iter().all(|done| done.global != global) {
            // A placeholder ends the recursion of a type that mentions itself.
            let members = match global {
                Global::Ind(ind) => self.elab.env().ind(ind).block.iter().map(|member| Global::Ind(*member)).collect(),
                _ => vec![global],
            };
            self.done.extend(members.into_iter().map(|global| Extracted {
                global,
                implementation: String::new(),
                interface: String::new(),
            }));
            let outer = std::mem::take(&mut self.locals);
            let (implementation, interface) = deep(|| match global {
                Global::Const(constant) => self.constant(constant, &name, realization),
                Global::Ind(ind) | Global::Ctor(ind, _) => self.block(ind),
            });
            self.locals = outer;
            self.done.push(Extracted { global, implementation, interface });
        }
        name
    }

    /// Names the type variables among these, as `'a1`, `'a2`, ...
    fn bind_types(&mut self, vars: &[Var]) -> Vec<String> {
        let mut names = Vec::new();
        for var in vars.iter().filter(|var| self.is_arity(var.ty())).collect::<Vec<_>>() {
            names.push(format!("'a{}", self.locals.iter().filter(|local| local.1.starts_with('\'')).count() + 1));
            self.locals.push((var.clone(), names[names.len() - 1].clone()));
        }
        names
    }

    fn constant(&mut self, constant: Name, name: &str, realization: Option<&Realization>) -> (String, String) {
        let env = self.elab.env();
        let ty = &env.constant(constant).expect("it is declared").ty;
        let body = env.definition(constant);
        if self.is_arity(ty) {
            let (vars, _) = self.elab.reducer(Flags::ALL).telescope(ty);
            let params = self.bind_types(&vars);
            let text = match (realization, body) {
                (Some(given), _) => format!("type {} = {}", applied_type(&given.type_params, name), given.code),
                (_, Some(body)) => {
                    format!("type {} = {}", applied_type(&params, name), self.ty(&body.beta(&Var::terms(&vars))))
                }
                _ => format!("type {} (* AXIOM TO BE REALIZED *)", applied_type(&params, name)),
            };
            return (text.clone(), text);
        }
        let ghosts = self.elab.world.ghosts(Global::Const(constant));
        let interface = format!("val {name} : {}", self.function_type(ty, ghosts));
        let body = body.or_else(|| env.constant(constant)?.body.term());
        let implementation = match (realization, body) {
            (Some(given), _) => format!("let {name} = {}", given.code),
            (_, Some(body)) => self.definition(name, body, ghosts),
            _ => {
                self.unrealized.push(constant);
                format!("let {name} =\n  failwith \"AXIOM TO BE REALIZED\"")
            }
        };
        (implementation, interface)
    }

    /// The position of the only field that matters, if the type merely wraps it, as `sig` does.
    fn wrapped_field(&self, ind: Name) -> Option<usize> {
        let inductive = self.elab.env().ind(ind);
        let [ctor] = &inductive.ctors[..] else { return None };
        let (vars, _) = ctor.shape.open_prods(usize::MAX);
        let mut kept = vars[inductive.params..].iter().enumerate().filter(|(_, field)| !self.is_erased(field.ty()));
        let is_wrapper =
            !inductive.is_recursive && ctor.fields > 1 && !self.realizations.contains_key(&Global::Ind(ind));
        kept.next().filter(|_| is_wrapper && kept.next().is_none()).map(|field| field.0)
    }

    fn block(&mut self, ind: Name) -> (String, String) {
        let env = self.elab.env();
        let mut parts = Vec::new();
        for member in env.ind(ind).block.iter().map(|member| env.ind(*member)) {
            self.locals.clear();
            let (params, _) = member.arity.open_prods(member.params);
            let heading = applied_type(&self.bind_types(&params), &self.name_for(Global::Ind(member.name)));
            let mut cases = String::new();
            for index in 0..member.ctors.len() {
                let (fields, _) = member.ctor_type(index, &Var::terms(&params)).open_prods(usize::MAX);
                let kept: Vec<&Var> = fields.iter().filter(|field| !self.is_erased(field.ty())).collect();
                let types: Vec<String> = kept.iter().map(|field| self.ty(field.ty())).collect();
                let name = self.name_for(Global::Ctor(member.name, index as u32));
                cases += &if types.is_empty() {
                    format!("\n| {name}")
                } else {
                    format!("\n| {name} of {}", types.join(" * "))
                };
            }
            parts.push(format!("{heading} ={}", if cases.is_empty() { " |" } else { &cases }));
        }
        let text = format!("type {}", parts.join("\nand "));
        (text.clone(), text)
    }

    fn function_type(&mut self, ty: &Term, ghosts: &[usize]) -> String {
        let (vars, result) = self.elab.reducer(Flags::NO_DELTA).whnf(ty).open_prods(usize::MAX);
        self.bind_types(&vars);
        let kept: Vec<&Var> = vars
            .iter()
            .enumerate()
            .filter(|(at, var)| !ghosts.contains(at) && !self.is_erased(var.ty()))
            .map(|entry| entry.1)
            .collect();
        kept.into_iter().map(Var::ty).chain([&result]).map(|ty| self.ty(ty)).collect::<Vec<_>>().join(" -> ")
    }

    fn ty(&mut self, ty: &Term) -> String {
        let ty = self.elab.reducer(Flags::NO_DELTA).whnf(ty);
        let (head, args) = ty.spine();
        match head.kind() {
            _ if self.is_erased(&ty) => "Obj.t".into(),
            Kind::Prod(..) => format!("({})", self.function_type(&ty, &[])),
            Kind::Var(var) => {
                self.locals.iter().find(|local| local.0 == *var).map_or("Obj.t".into(), |local| local.1.clone())
            }
            Kind::Global(Global::Ind(ind), _) if let Some(field) = self.wrapped_field(*ind) => {
                let inductive = self.elab.env().ind(*ind);
                self.ty(inductive.ctor_type(0, &args[..inductive.params]).open_prods(usize::MAX).0[field].ty())
            }
            Kind::Global(global @ (Global::Ind(_) | Global::Const(_)), _) => {
                let count = if let Global::Ind(ind) = global { self.elab.env().ind(*ind).params } else { args.len() };
                let types: Vec<&Term> =
                    args[..count].iter().filter(|arg| self.is_arity(&self.elab.type_of(arg))).collect();
                let args: Vec<String> = types.into_iter().map(|arg| self.ty(arg)).collect();
                let name = self.require(*global);
                applied_type(
                    if self.realizations.get(global).is_some_and(|given| given.constructors == ["true", "false"]) {
                        &[]
                    } else {
                        &args
                    },
                    &name,
                )
            }
            _ => "Obj.t".into(),
        }
    }
}
