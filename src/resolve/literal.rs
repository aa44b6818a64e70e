//! Numerals and strings, to and from the terms that they stand for. The scope decides the type.

use super::error::{Resolved, not_supported};
use super::{ResolveErrorKind, Resolver, ScopeStack, Tables};
use crate::base::limits::poll;
use crate::base::{Name, Span, registry};
use crate::kernel::{Env, Global, nat_type_name};
use crate::name;
use crate::syntax::ast::NotationKey;
use crate::syntax::glob::{Glob, GlobKind};
use LiteralType as Type;
use num_bigint::BigUint;
use num_traits::{Num, ToPrimitive, Zero};

/// A type whose values can be written as literals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LiteralType {
    Nat,
    Positive,
    N,
    Z,
    Ascii,
    String,
}

const NUMBERS: [Type; 4] = [Type::Nat, Type::Positive, Type::N, Type::Z];
const TEXTS: [Type; 2] = [Type::String, Type::Ascii];

impl LiteralType {
    /// The scope in which literals have this type.
    pub fn scope(self) -> Name {
        match self {
            Type::Nat => name!("nat_scope"),
            Type::Positive => name!("positive_scope"),
            Type::N => name!("N_scope"),
            Type::Z => name!("Z_scope"),
            Type::Ascii => name!("char_scope"),
            Type::String => name!("string_scope"),
        }
    }

    fn inductive(self) -> Name {
        match self {
            Type::Nat => nat_type_name(),
            Type::Positive => registry::positive(),
            Type::N => registry::binary_nat(),
            Type::Z => registry::integer(),
            Type::Ascii => registry::ascii(),
            Type::String => registry::string(),
        }
    }

    /// Whether a literal of this type is read back as one without a scope key.
    pub fn is_default(self, tables: &Tables, env: &Env, stack: ScopeStack) -> bool {
        let rivals: &[Type] = if TEXTS.contains(&self) { &TEXTS } else { &NUMBERS };
        choose(rivals, tables, env, stack).is_some_and(|(_, chosen)| chosen == self)
    }

    fn build(self, index: u32, args: Vec<Glob>, span: Span) -> Glob {
        Glob::new(GlobKind::Global(Global::Ctor(self.inductive(), index)), span).apply(args, span)
    }

    /// The position and the arguments of the constructor of this type that `term` is made with.
    fn take_apart(self, term: &Glob) -> Option<(u32, &[Glob])> {
        match (term.spine().0.kind(), term.spine().1) {
            (GlobKind::Global(Global::Ctor(inductive, index)), args) if *inductive == self.inductive() => {
                Some((*index, args))
            }
            _ => None,
        }
    }
}

fn choose(types: &[Type], tables: &Tables, env: &Env, stack: ScopeStack) -> Option<(u64, Type)> {
    let ranked = types.iter().filter_map(|ty| Some((tables.scope_rank(ty.scope(), stack)?, *ty)));
    ranked.filter(|(_, ty)| env.inductive(ty.inductive()).is_some()).max_by_key(|(rank, _)| *rank)
}

fn boolean(value: bool) -> Global {
    Global::Ctor(registry::boolean(), u32::from(!value))
}

/// The constructors of `positive` are `xI`, `xO` and `xH`.
fn positive(value: &BigUint, span: Span) -> Glob {
    (0..value.bits() - 1).rfold(Type::Positive.build(2, Vec::new(), span), |high, bit| {
        poll();
        Type::Positive.build(u32::from(!value.bit(bit)), vec![high], span)
    })
}

fn ascii(byte: u8, span: Span) -> Glob {
    let bits = (0..8).map(|bit| Glob::new(GlobKind::Global(boolean(byte >> bit & 1 == 1)), span));
    Type::Ascii.build(0, bits.collect(), span)
}

impl Resolver<'_> {
    pub(super) fn number(&mut self, negative: bool, digits: &str, scope: Option<Name>, span: Span) -> Resolved<Glob> {
        let chosen = choose(&NUMBERS, &self.tables, self.env, self.stack(scope));
        // A notation may give a meaning of its own to a small numeral, such as "0".
        if !negative && digits.len() <= 2 {
            let key = NotationKey { custom: None, symbols: Name::new(digits) };
            if let Some((rank, _)) = self.tables.interpretation(key, self.stack(scope))
                && chosen.is_none_or(|(other, _)| rank >= other)
            {
                return Ok(self.use_notation(key, &[], scope, span)?.0);
            }
        }
        let literal = || format!("{}{digits}", if negative { "-" } else { "" });
        let (_, ty) =
            chosen.ok_or_else(|| ResolveErrorKind::UnknownLiteral(format!("the number {}", literal())).at(span))?;
        if let (Type::Nat, false, Ok(value)) = (ty, negative, digits.parse()) {
            return Ok(Glob::new(GlobKind::Nat(value), span));
        }
        let refused =
            || ResolveErrorKind::BadLiteral { literal: literal(), ty: ty.inductive().base().as_str() }.at(span);
        let (radix, text) =
            digits.strip_prefix("0x").or(digits.strip_prefix("0X")).map_or((10, digits), |hex| (16, hex));
        let value = BigUint::from_str_radix(&text.replace('_', ""), radix).map_err(|_| refused())?;
        match ty {
            _ if negative && ty != Type::Z => Err(refused()),
            Type::Nat => match value.to_u64() {
                Some(value) => Ok(Glob::new(GlobKind::Nat(value), span)),
                None => not_supported("A numeral of type nat that needs more than 64 bits", span),
            },
            Type::Positive if value.is_zero() => Err(refused()),
            Type::Positive => Ok(positive(&value, span)),
            _ if value.is_zero() => Ok(ty.build(0, Vec::new(), span)),
            _ => Ok(ty.build(1 + u32::from(negative), vec![positive(&value, span)], span)),
        }
    }

    pub(super) fn string(&mut self, text: &str, scope: Option<Name>, span: Span) -> Resolved<Glob> {
        let chosen = choose(&TEXTS, &self.tables, self.env, self.stack(scope));
        let (_, ty) =
            chosen.ok_or_else(|| ResolveErrorKind::UnknownLiteral(format!("the string \"{text}\"")).at(span))?;
        if ty == Type::String {
            return Ok(text
                .bytes()
                .rfold(ty.build(0, Vec::new(), span), |rest, byte| ty.build(1, vec![ascii(byte, span), rest], span)));
        }
        let code = match text.as_bytes() {
            [byte] => Some(*byte),
            code @ [_, _, _] if code.iter().all(u8::is_ascii_digit) => text.parse().ok(),
            _ => None,
        };
        let refused = || ResolveErrorKind::BadLiteral { literal: format!("\"{text}\""), ty: "ascii" }.at(span);
        Ok(ascii(code.ok_or_else(refused)?, span))
    }
}

fn read_positive(mut term: &Glob) -> Option<BigUint> {
    let mut bits = Vec::new();
    loop {
        match Type::Positive.take_apart(term)? {
            (2, []) => return BigUint::from_radix_le(&[&bits[..], &[1]].concat(), 2),
            (index, [high]) => {
                bits.push(u8::from(index == 0));
                term = high;
            }
            _ => return None,
        }
    }
}

fn read_ascii(term: &Glob) -> Option<u8> {
    let (_, bits) = Type::Ascii.take_apart(term).filter(|(_, bits)| bits.len() == 8)?;
    bits.iter().rev().try_fold(0, |byte, bit| match bit.kind() {
        GlobKind::Global(global) if [boolean(true), boolean(false)].contains(global) => {
            Some(byte << 1 | u8::from(*global == boolean(true)))
        }
        _ => None,
    })
}

fn read_string(mut term: &Glob) -> Option<String> {
    let mut bytes = Vec::new();
    loop {
        match Type::String.take_apart(term)? {
            (0, []) => return Some(String::from_utf8_lossy(&bytes).into_owned()),
            (1, [first, rest]) => {
                bytes.push(read_ascii(first)?);
                term = rest;
            }
            _ => return None,
        }
    }
}

/// The literal that stands for `term`, if one does.
pub fn read(term: &Glob) -> Option<(LiteralType, String)> {
    let inductive = match term.spine().0.kind() {
        GlobKind::Nat(value) if term.spine().1.is_empty() => return Some((Type::Nat, value.to_string())),
        GlobKind::Global(Global::Ctor(inductive, _)) => *inductive,
        _ => return None,
    };
    let quoted = |text: String| format!("\"{}\"", text.replace('"', "\"\""));
    let ty = NUMBERS.into_iter().chain(TEXTS).find(|ty| ty.inductive() == inductive)?;
    let text = match (ty, ty.take_apart(term)?) {
        (Type::Positive, _) => read_positive(term)?.to_string(),
        (Type::N | Type::Z, (0, [])) => "0".into(),
        (Type::N | Type::Z, (1, [size])) => read_positive(size)?.to_string(),
        (Type::Z, (2, [size])) => format!("-{}", read_positive(size)?),
        (Type::String, _) => quoted(read_string(term)?),
        (Type::Ascii, _) => match read_ascii(term)? {
            printable @ 32..127 => quoted(char::from(printable).into()),
            code => format!("\"{code:03}\""),
        },
        _ => return None,
    };
    Some((ty, text))
}
