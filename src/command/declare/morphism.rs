//! `Add Morphism` and `Add Relation`.

use super::definition::{DefinitionRole, Statement, define_from, global_glob};
use crate::base::{Name, registry};
use crate::command::Run;
use crate::command::proving::with_step;
use crate::kernel::{Global, Term, Var};
use crate::name;
use crate::problem::{DeclarationError, Result, problem};
use crate::proof::{Engine, Proof};
use crate::resolve::binder_kinds;
use crate::syntax::ast::{Binder, Expr, ExprKind, Ident, RelationDecl};
use crate::syntax::glob::{Glob, GlobKind, HoleOrigin};
use crate::tactic::logic::exact::Holes;

/// The class of this path, applied to an inferred carrier and then to `args`.
fn class_of_relation(run: &Run, class: Name, args: Vec<Glob>) -> Result<Glob> {
    let span = run.sentence.span;
    let global = run.state.world().global_named(class).and_then(|term| term.head_global());
    let global = global.ok_or_else(|| problem!(DeclarationError::SetoidNotLoaded))?;
    Ok(global_glob(global, span).apply([vec![Glob::new(GlobKind::Hole(HoleOrigin::User), span)], args].concat(), span))
}

/// `Add Morphism`: an instance of `Proper`, whose proof starts with the signature unfolded.
pub fn morphism(run: &mut Run, binders: &[Binder], function: &Expr, signature: &Expr, name: Ident) -> Result<()> {
    let world = run.state.world().clone();
    let mut resolver = world.resolver();
    let decls = resolver.binders(binders)?;
    let signature =
        Expr::new(ExprKind::Delimited(signature.clone(), Ident { name: name!("signature"), ..name }), signature.span);
    let ty = class_of_relation(run, registry::proper(), vec![resolver.term(&signature)?, resolver.term(function)?])?;
    let name = Ident { name: Name::new(&format!("{}_Proper", name.name)), ..name };
    let statement =
        Statement { name, ty: Term::prop(), kinds: binder_kinds(&decls, None), role: DefinitionRole::Instance(None) };
    define_from(run, statement, &decls, Some(&ty), None, None, Holes::Named)?;
    let mut engine = run.state.engine();
    let unfold = |proof: &mut Proof, engine: &mut Engine| {
        let goal = engine.goal(proof.focused[0]);
        let names = [registry::proper(), registry::respectful(), registry::implication()];
        let unfold =
            |ty: Term, name: Name| engine.unfold(&ty, &Term::constant(name), &mut Default::default()).unwrap_or(ty);
        let ty = without_equal_arguments(&names.into_iter().fold(goal.ty.clone(), unfold));
        let next = engine.new_goal(&goal.context, ty.0);
        engine.solve(&goal, ty.1.beta(&[next.term()]));
        proof.update(engine, &[next.id]);
        Ok(())
    };
    run.state = with_step(&run.state, unfold, &mut engine)?;
    Ok(())
}

/// `Add Relation`: an instance for each law that is given, and for all three together.
pub fn relation(run: &mut Run, decl: &RelationDecl) -> Result<()> {
    let world = run.state.world().clone();
    let mut resolver = world.resolver();
    let decls = resolver.binders(&decl.binders)?;
    let relation = resolver.term(&decl.relation)?;
    let carrier = resolver.ty(&decl.carrier)?;
    let laws = [
        (registry::reflexive(), &decl.reflexivity),
        (registry::symmetric(), &decl.symmetry),
        (registry::transitive(), &decl.transitivity),
    ];
    let mut instances = Vec::new();
    for (law, proof) in laws.into_iter().filter_map(|(law, proof)| Some((law, proof.as_ref()?))) {
        instances.push((format!("{}_{}", decl.name.name, law.base()), law, resolver.term(proof)?));
    }
    if instances.len() == 3 {
        let build = global_glob(Global::Ctor(registry::equivalence(), 0), decl.name.span);
        let args =
            [carrier.clone(), relation.clone()].into_iter().chain(instances.iter().map(|instance| instance.2.clone()));
        instances.push((
            decl.name.name.to_string(),
            registry::equivalence(),
            build.apply(args.collect(), decl.name.span),
        ));
    }
    for (name, class, proof) in instances {
        let ty = class_of_relation(run, class, vec![relation.clone()])?;
        let ty = ty.spine().0.clone().apply(vec![carrier.clone(), relation.clone()], ty.span);
        let name = Ident { name: Name::new(&name), ..decl.name };
        define_from(
            run,
            Statement {
                name,
                ty: Term::prop(),
                kinds: binder_kinds(&decls, None),
                role: DefinitionRole::Instance(None),
            },
            &decls,
            Some(&ty),
            Some(&proof),
            None,
            Holes::Named,
        )?;
    }
    Ok(())
}

/// A statement with each `forall x y, x = y ->` reduced to `forall y`, and a function from its proof to the original's.
fn without_equal_arguments(statement: &Term) -> (Term, Term) {
    fn walk(statement: &Term) -> (Term, Box<dyn FnOnce(Term) -> Term>) {
        let (vars, rest) = statement.open_prods(3);
        let [x, y, related] = &vars[..] else { return (statement.clone(), Box::new(|proof| proof)) };
        let is_equation =
            related.ty().as_ind().is_some_and(|(ind, args)| ind == registry::eq() && args[1..] == [x.term(), y.term()]);
        if !is_equation {
            let (inner, justify) = walk(&rest);
            return (inner.prods(&vars), Box::new(move |proof| justify(proof.app(Var::terms(&vars))).lams(&vars)));
        }
        let motive = rest.lams(std::slice::from_ref(x));
        let (inner, justify) = walk(&motive.beta(&[y.term()]));
        let (x, y, related) = (x.clone(), y.clone(), related.clone());
        (
            inner.prods(std::slice::from_ref(&y)),
            Box::new(move |proof| {
                let args = [x.ty().clone(), y.term(), motive, justify(proof.app([y.term()])), x.term(), related.term()];
                Term::constant(registry::eq_ind_r()).app(args).lams(&vars)
            }),
        )
    }
    let (simpler, justify) = walk(statement);
    let proof = [Var::new(name!("H"), simpler.clone())];
    (simpler, justify(proof[0].term()).lams(&proof))
}
