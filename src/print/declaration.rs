//! The answers of `Print`, `About` and `Print Implicit`.

use super::binder::Declared;
use super::detype::Detyper;
use super::locate::describe;
use super::term::Writer;
use super::{Doc, Printer, Style};
use crate::base::{Name, Span};
use crate::kernel::{Body, Global, Inductive, Term, Var};
use crate::resolve::layout::Breaking;
use crate::resolve::{ArgumentInfo, Implicit, SimplInfo, Target};
use crate::syntax::ast::BinderKind;
use crate::syntax::glob::{GlobBinder, Head};

fn ordinal(number: usize) -> String {
    let suffix = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}

/// What `About` says of the `simpl` modifiers of a function.
fn describe_simpl(name: &str, simpl: &SimplInfo) -> Option<String> {
    if simpl.never {
        return Some(format!("The reduction tactics never unfold {name}"));
    }
    let mut conditions = Vec::new();
    match &simpl.strict.iter().map(|position| ordinal(position + 1)).collect::<Vec<_>>()[..] {
        [] => {}
        [only] => conditions.push(format!(" when the {only} argument evaluates to a constructor")),
        [most @ .., last] => {
            conditions.push(format!(" when the {} and {last} arguments evaluate to a constructor", most.join(", ")));
        }
    }
    let applied = simpl.applied.filter(|count| *count > 0);
    conditions
        .extend(applied.map(|count| format!(" when applied to {count} argument{}", if count == 1 { "" } else { "s" })));
    let always = if conditions.is_empty() { "always " } else { "" };
    let caveat = if simpl.no_match { " but avoid exposing match constructs" } else { "" };
    (*simpl != SimplInfo::default())
        .then(|| format!("The reduction tactics {always}unfold {name}{}{caveat}", conditions.join(" and")))
}

/// One argument as an `Arguments` command gives it; a mark such as `/` has no brackets of any kind.
type Listed = (String, Option<(BinderKind, Option<Name>)>);

fn write_arguments(doc: &mut Doc, items: &[Listed]) {
    for group in items.chunk_by(|first, next| first.1.is_some() && first.1 == next.1) {
        let names = group.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(" ");
        let (kind, scope) = group[0].1.unwrap_or_default();
        doc.space().text(match kind {
            BinderKind::Maximal => format!("{{{names}}}"),
            BinderKind::NonMaximal => format!("[{names}]"),
            BinderKind::Explicit if group.len() > 1 && scope.is_some() => format!("({names})"),
            BinderKind::Explicit => names,
        });
        if let Some(scope) = scope {
            doc.text("%").text(scope.as_str());
        }
    }
}

impl Printer<'_> {
    /// The shortest name of a global or a section variable.
    pub fn name(&self, head: Head) -> &'static str {
        match head {
            Head::Global(global) => self.tables.shortest_name(self.env, global, |_| false),
            Head::Var(name) => name.as_str(),
        }
    }

    fn section_variable(&self, name: Name) -> Option<&Var> {
        self.context.iter().chain(self.env.variables()).find(|var| var.name() == name)
    }

    fn type_of(&self, head: Head) -> Option<&Term> {
        match head {
            Head::Global(global) => self.env.type_of(global),
            Head::Var(name) => self.section_variable(name).map(Var::ty),
        }
    }

    fn info(&self, head: Head) -> ArgumentInfo {
        self.tables.arguments(head).map(|info| (**info).clone()).unwrap_or_default()
    }

    /// `name : type` with the implicit binders in their brackets, as `About` and `Search` give it.
    pub fn statement(&self, head: Head) -> Doc {
        let mut doc = Doc::default();
        let info = self.info(head);
        doc.fill(2).styled(Style::Global, self.name(head));
        if let Some(ty) = self.type_of(head) {
            let kinds: Vec<_> = info.main_signature().iter().map(|status| Implicit::kind(*status)).collect();
            doc.text(" :").space().append(self.type_with_implicits(&info.rename_binders(ty), &kinds));
        }
        doc.close();
        doc
    }

    /// The `Arguments` command that describes a function; empty if it would say nothing.
    pub fn arguments(&self, head: Head) -> Doc {
        let mut doc = Doc::default();
        let info = self.info(head);
        let Some(ty) = self.type_of(head) else { return doc };
        let names = info.argument_names(self.env, ty);
        let scopes = self.tables.argument_scopes(self.env, head, usize::MAX);
        if info.is_default() && names.iter().all(|name| name.is_anonymous()) && scopes.iter().all(Option::is_none) {
            return doc;
        }
        let kind =
            |signature: &[Option<Implicit>], position| Implicit::kind(signature.get(position).copied().flatten());
        let mut items: Vec<Listed> = Vec::new();
        for position in 0..=names.len() {
            items.extend((info.simpl.applied == Some(position)).then(|| ("/".into(), None)));
            items.extend((info.bidirectional == Some(position)).then(|| ("&".into(), None)));
            if let Some(name) = names.get(position) {
                let mark = if info.simpl.strict.contains(&position) { "!" } else { "" };
                let scope = scopes.get(position).copied().flatten();
                items.push((format!("{mark}{name}"), Some((kind(info.main_signature(), position), scope))));
            }
        }
        doc.fill(2).keyword("Arguments").text(" ").styled(Style::Global, self.name(head));
        write_arguments(&mut doc, &items);
        for signature in info.signatures.iter().skip(1) {
            let unnamed = (0..names.len()).map(|position| ("_".into(), Some((kind(signature, position), None))));
            write_arguments(doc.text(","), &unnamed.collect::<Vec<_>>());
        }
        match info.simpl {
            SimplInfo { never: true, .. } => _ = doc.space().text(": simpl never"),
            SimplInfo { no_match: true, .. } => _ = doc.space().text(": simpl nomatch"),
            _ => {}
        }
        if info.names.is_some() {
            doc.newline().text("(where some original arguments have been renamed)");
        }
        doc.close();
        doc
    }

    /// The lines that follow a declaration, after an empty one.
    fn add_details(&self, doc: &mut Doc, heads: impl IntoIterator<Item = Head>) {
        let mut lines = Vec::new();
        for head in heads {
            lines.push(self.arguments(head));
            lines.extend(self.tables.coercion(head).map(|_| Doc::plain(format!("{} is a coercion", self.name(head)))));
        }
        for (count, line) in lines.into_iter().filter(|line| !line.is_empty()).enumerate() {
            if count == 0 {
                doc.newline();
            }
            doc.newline().append(line);
        }
    }

    /// The answer of `Print`. `is_variant` knows the types that were declared with `Variant`.
    pub fn print(&self, target: &Target, is_variant: &dyn Fn(Name) -> bool) -> Doc {
        let mut doc = Doc::default();
        match *target {
            Target::Abbreviation(ref abbreviation) => return self.abbreviation(abbreviation),
            Target::Global(Global::Ind(name) | Global::Ctor(name, _)) => {
                return self.inductive(self.env.ind(name), is_variant(name));
            }
            Target::Variable(name) => {
                doc.fill(2).text("*** [").styled(Style::Variable, name.as_str());
                if let Some(var) = self.section_variable(name) {
                    if let Some(value) = var.value() {
                        doc.text(" :=").space().append(self.term(value));
                    }
                    doc.text(" :").space().append(self.ty(var.ty()));
                }
                doc.text("]").close();
                self.add_details(&mut doc, [Head::Var(name)]);
            }
            Target::Global(global @ Global::Const(name)) => {
                let Some(constant) = self.env.constant(name) else { return doc };
                let shown = self.name(Head::Global(global));
                let ty = self.ty(&constant.ty);
                let value = match &constant.body {
                    Body::Axiom | Body::Admitted | Body::Sealed(_) => None,
                    Body::Transparent(value) | Body::Opaque(value) => Some(self.term(value)),
                    Body::Elided => Some(Doc::plain("(* the proof is not stored with its library *)")),
                };
                match value {
                    None => doc
                        .fill(2)
                        .text("*** [ ")
                        .styled(Style::Global, shown)
                        .text(" :")
                        .space()
                        .append(ty)
                        .text(" ]")
                        .close(),
                    Some(value) => doc
                        .styled(Style::Global, shown)
                        .text(" =")
                        .space()
                        .append(value)
                        .newline()
                        .text("     : ")
                        .append(ty),
                };
                self.add_details(&mut doc, [Head::Global(global)]);
            }
        }
        doc
    }

    fn inductive(&self, first: &Inductive, is_variant: bool) -> Doc {
        let mut doc = Doc::default();
        let mut heads = Vec::new();
        for (count, inductive) in first.block.iter().map(|name| self.env.ind(*name)).enumerate() {
            let record = self.tables.record(Global::Ind(inductive.name)).filter(|_| !self.options.all);
            let keyword = match record {
                _ if count > 0 => "with",
                Some(_) => "Record",
                None if is_variant => "Variant",
                None => "Inductive",
            };
            if count > 0 {
                doc.newline().text("  ");
            }
            let (params, arity) = inductive.ty.open_prods(inductive.params);
            let inside = Printer { context: &params, ..*self };
            doc.fill(0).keyword(keyword).text(" ").styled(Style::Global, inductive.name.base().as_str());
            doc.text(if params.is_empty() { "" } else { " " }).append(self.parameters(&params));
            doc.text(" :").gap(1, 2).append(inside.ty(&arity)).text(" :=");
            let after_params = |ty: &Term| ty.instantiate_prods(&Var::terms(&params)).unwrap_or_else(|| ty.clone());
            if let (Some(record), [constructor]) = (record, &inductive.ctors[..]) {
                doc.text(" ")
                    .styled(Style::Global, constructor.name.base().as_str())
                    .gap(1, 2)
                    .text("{ ")
                    .open(Breaking::Together, 0);
                for (position, field) in
                    after_params(&constructor.shape).open_prods(record.fields.len()).0.iter().enumerate()
                {
                    if position > 0 {
                        doc.text(";").space();
                    }
                    doc.styled(Style::Global, field.name().as_str()).text(" : ").append(inside.ty(field.ty()));
                }
                doc.close().text(" }");
            } else {
                doc.gap(1, 2).open(Breaking::Together, 0).text("  ");
                for (position, constructor) in inductive.ctors.iter().enumerate() {
                    if position > 0 {
                        doc.space().text("| ");
                    }
                    doc.styled(Style::Global, constructor.name.base().as_str()).text(" : ");
                    doc.append(inside.ty(&after_params(&constructor.ty)));
                }
                doc.close();
            }
            doc.close();
            heads.push(Global::Ind(inductive.name));
            heads.extend((0..inductive.ctors.len() as u32).map(|index| Global::Ctor(inductive.name, index)));
        }
        self.add_details(doc.text("."), heads.into_iter().map(Head::Global));
        doc
    }

    /// `(A B : Type) (x : A)`.
    pub fn parameters(&self, params: &[Var]) -> Doc {
        let declared = params.iter().map(|param| {
            let ty = Detyper::new(self, param.ty(), false).term(param.ty());
            let binder = GlobBinder { name: param.name(), kind: BinderKind::Explicit, ty, span: Span::default() };
            Declared { binder, pattern: None }
        });
        let mut writer = Writer::new(*self);
        writer.binders(&declared.collect::<Vec<_>>(), false);
        writer.out
    }

    /// The answer of `About`, for the name whose full path is `path`. `is_opaque` says if `Opaque` was declared.
    pub fn about(&self, path: Name, target: &Target, is_opaque: bool) -> Doc {
        let head = match target {
            Target::Global(global) => Head::Global(*global),
            Target::Variable(name) => Head::Var(*name),
            Target::Abbreviation(abbreviation) => {
                let mut doc = self.abbreviation(abbreviation);
                doc.newline().text(format!("Expands to: Notation {path}"));
                return doc;
            }
        };
        let mut doc = self.statement(head);
        let name = self.name(head);
        let is_template =
            matches!(head, Head::Global(Global::Ind(ty) | Global::Ctor(ty, _)) if self.env.ind(ty).is_template());
        let degree = match head {
            Head::Global(global) if self.env.scheme(global.owner()).is_some() => "",
            _ if is_template => "template ",
            _ => "not ",
        };
        doc.newline().newline().text(format!("{name} is {degree}universe polymorphic"));
        let mut lines = vec![self.arguments(head)];
        lines.extend(describe_simpl(name, &self.info(head).simpl).map(Doc::plain));
        lines.extend(self.tables.coercion(head).map(|_| Doc::plain(format!("{name} is a coercion"))));
        let constant =
            if let Head::Global(Global::Const(constant)) = head { self.env.constant(constant) } else { None };
        let opacity = constant.and_then(|constant| match constant.body {
            Body::Axiom | Body::Admitted | Body::Sealed(_) => None,
            Body::Opaque(_) | Body::Elided => Some("opaque"),
            Body::Transparent(_) if is_opaque => Some("basically transparent but considered opaque for reduction"),
            Body::Transparent(_) => Some("transparent"),
        });
        lines.extend(opacity.map(|opacity| Doc::plain(format!("{name} is {opacity}"))));
        lines.push(Doc::plain(format!("Expands to: {}", describe(path, target))));
        lines.into_iter().filter(|line| !line.is_empty()).for_each(|line| _ = doc.newline().append(line));
        doc
    }

    /// The answer of `Print Implicit`.
    pub fn implicits(&self, head: Head) -> Doc {
        let mut doc = self.statement(head);
        let info = self.info(head);
        doc.newline();
        for signature in &info.signatures {
            if info.signatures.len() > 1 {
                let count = signature.iter().filter(|status| status.is_none()).count();
                doc.newline().text(format!("When applied to {count} argument{}:", if count == 1 { "" } else { "s" }));
            }
            let implicits: Vec<_> = signature.iter().flatten().collect();
            for group in implicits.chunk_by(|first, next| first.maximal == next.maximal).rev() {
                let names = group.iter().map(|implicit| implicit.name.as_str()).collect::<Vec<_>>().join(", ");
                let (noun, verb) = if group.len() == 1 { ("Argument", "is") } else { ("Arguments", "are") };
                let insertion = if group[0].maximal { " and maximally inserted" } else { "" };
                doc.newline().text(format!("{noun} {names} {verb} implicit{insertion}"));
            }
        }
        doc
    }
}
