//! The `Extraction` and `Extract` commands.

use crate::command::Run;
use crate::command::module::object::{Locality, Object};
use crate::command::references::{constant_named, global_named, inductive_named};
use crate::extract::{Extracted, Extractor, PREAMBLE, Realization};
use crate::kernel::Global;
use crate::problem::{CommandError, Problem, Result, bail, problem};
use crate::syntax::ast::{Extraction, Ident, Reference};
use std::path::{Component, Path};
use std::rc::Rc;

pub fn extraction(run: &mut Run, command: &Extraction) -> Result<()> {
    match command {
        Extraction::Language(language) if ["OCaml", "Ocaml"].contains(&language.name.as_str()) => Ok(()),
        Extraction::Language(language) => Err(Problem::unsupported(format!("Extraction to {}", language.name))),
        Extraction::Show { recursive, names } => {
            let (wanted, parts) = extract(run, names)?;
            let shown = parts.iter().filter(|part| *recursive || wanted.contains(&part.global));
            run.say(join(shown, |part| &part.implementation));
            Ok(())
        }
        Extraction::File(name, names) => {
            let (_, parts) = extract(run, names)?;
            let path = Path::new(run.state.summary.options.extraction_folder.as_deref().unwrap_or(".")).join(name);
            write(&path.with_extension("ml"), &format!("{PREAMBLE}\n{}", join(&parts, |part| &part.implementation)))?;
            write(&path.with_extension("mli"), &join(&parts, |part| &part.interface))
        }
        Extraction::Constant { inlined, name, type_params, code } => {
            let realization = Realization {
                code: code.clone(),
                inlined: *inlined,
                type_params: type_params.clone(),
                ..Default::default()
            };
            run.state.add(
                Object::Realization(Global::Const(constant_named(run, &Reference::Name(*name))?), realization),
                Locality::Global,
            )
        }
        Extraction::Inductive { name, ty, constructors, matcher } => {
            let ind = inductive_named(run, &Reference::Name(*name))?;
            let count = run.state.world().env.ind(ind).ctors.len();
            if constructors.len() != count {
                bail!(CommandError::RealizationCount { name: name.name, count });
            }
            let realization = Realization {
                code: ty.clone(),
                inlined: true,
                constructors: constructors.clone(),
                matcher: matcher.clone(),
                ..Default::default()
            };
            run.state.add(Object::Realization(Global::Ind(ind), realization), Locality::Global)
        }
        Extraction::Inline(..) => Err(Problem::unsupported("`Extraction Inline`")),
        // Everything goes into one file without modules, so no module name can clash.
        Extraction::Blacklist(_) => Ok(()),
    }
}

fn extract(run: &mut Run, names: &[Ident]) -> Result<(Vec<Global>, Vec<Extracted>)> {
    let wanted = names.iter().map(|name| global_named(run, &Reference::Name(*name))).collect::<Result<Vec<_>>>()?;
    let mut engine = run.state.fresh_engine();
    let realizations = run.state.summary.realizations.clone();
    Rc::make_mut(&mut engine.world).env = engine.env().with_open_seals();
    let mut extractor = Extractor::new(&engine, &realizations);
    let wanted: Vec<Global> = wanted.into_iter().map(|global| extractor.implementation(global)).collect();
    for global in &wanted {
        extractor.reserve(*global);
    }
    for global in &wanted {
        extractor.require(*global);
    }
    for axiom in &extractor.unrealized {
        run.warn(problem!(CommandError::UnrealizedAxiom { name: axiom.base() }));
    }
    Ok((wanted, extractor.done))
}

fn join<'a>(parts: impl IntoIterator<Item = &'a Extracted>, text: impl Fn(&Extracted) -> &String) -> String {
    parts
        .into_iter()
        .map(text)
        .filter(|text| !text.is_empty())
        .map(|text| format!("{text}\n"))
        .collect::<Vec<_>>()
        .join("\n")
}

/// A file that is being graded must not write anywhere but under the current folder, not even through a link.
fn write(path: &Path, text: &str) -> Result<()> {
    let is_plain = path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    if !is_plain || path.ancestors().any(Path::is_symlink) {
        bail!(CommandError::ExtractionOutsideFolder { path: path.display().to_string() });
    }
    std::fs::write(path, text).map_err(|error| {
        problem!(CommandError::UnwritableFile { path: path.display().to_string(), reason: error.to_string() })
    })
}
