//! Every name of the library that Rust code needs. Only the kernel, which trusts no table, spells a few itself.
//!
//! A name here says nothing about what is declared: code that builds a term with one asks the environment first, and
//! the kernel checks the result.

use super::Name;

/// What the names of the standard library start with.
pub const ROOT: &str = "Coq";

macro_rules! names {
    ($all:ident: $($function:ident = $path:literal;)*) => {
        $(#[doc = concat!("`", $path, "`.")]
        pub fn $function() -> Name {
            crate::name!($path)
        })*

        #[cfg(test)]
        pub const $all: &[&str] = &[$($path),*];
    };
}

names! {
    LIBRARIES:
    index_nat_library = "Coq.Bantam.IndexNat";
    index_z_library = "Coq.Bantam.IndexZ";
    datatypes_library = "Coq.Init.Datatypes";
    logic_library = "Coq.Init.Logic";
    nat_library = "Coq.Init.Nat";
    peano_library = "Coq.Init.Peano";
    init_library = "Coq.Init.Prelude";
    z_library = "Coq.Numbers.Integer.ZDef";
    program_wf_library = "Coq.Program.Wf";
}

names! {
    DECLARATIONS:
    decide_bool = "Coq.Init.Cast.Transport.decide_bool";
    decide_nat = "Coq.Init.Cast.Transport.decide_nat";
    cast_idle = "Coq.Init.Cast.Transport.idle";
    cast_invisible = "Coq.Init.Cast.Transport.invisible";
    less_fuel = "Coq.Init.Cast.Transport.less_fuel";
    no_fuel = "Coq.Init.Cast.Transport.no_fuel";
    plain_bool = "Coq.Init.Cast.Transport.plain_bool";
    plain_nat = "Coq.Init.Cast.Transport.plain_nat";
    cast_bool = "Coq.Init.Cast.cast_bool";
    cast_nat = "Coq.Init.Cast.cast_nat";
    id_prop = "Coq.Init.Datatypes.IDProp";
    boolean = "Coq.Init.Datatypes.bool";
    comparison = "Coq.Init.Datatypes.comparison";
    fst = "Coq.Init.Datatypes.fst";
    list = "Coq.Init.Datatypes.list";
    nat_ind = "Coq.Init.Datatypes.nat_ind";
    prod = "Coq.Init.Datatypes.prod";
    snd = "Coq.Init.Datatypes.snd";
    falsity = "Coq.Init.Logic.False";
    false_rect = "Coq.Init.Logic.False_rect";
    truth = "Coq.Init.Logic.True";
    and = "Coq.Init.Logic.and";
    eq = "Coq.Init.Logic.eq";
    eq_ind = "Coq.Init.Logic.eq_ind";
    eq_ind_r = "Coq.Init.Logic.eq_ind_r";
    eq_rect = "Coq.Init.Logic.eq_rect";
    eq_rect_r = "Coq.Init.Logic.eq_rect_r";
    eq_sym = "Coq.Init.Logic.eq_sym";
    eq_trans = "Coq.Init.Logic.eq_trans";
    ex = "Coq.Init.Logic.ex";
    f_equal = "Coq.Init.Logic.f_equal";
    iff = "Coq.Init.Logic.iff";
    iff_refl = "Coq.Init.Logic.iff_refl";
    iff_sym = "Coq.Init.Logic.iff_sym";
    iff_trans = "Coq.Init.Logic.iff_trans";
    not = "Coq.Init.Logic.not";
    or = "Coq.Init.Logic.or";
    proj1 = "Coq.Init.Logic.proj1";
    proj2 = "Coq.Init.Logic.proj2";
    nat_add = "Coq.Init.Nat.add";
    nat_div = "Coq.Init.Nat.div";
    nat_eqb = "Coq.Init.Nat.eqb";
    nat_leb = "Coq.Init.Nat.leb";
    nat_ltb = "Coq.Init.Nat.ltb";
    nat_mul = "Coq.Init.Nat.mul";
    nat_pow = "Coq.Init.Nat.pow";
    nat_sub = "Coq.Init.Nat.sub";
    ge = "Coq.Init.Peano.ge";
    gt = "Coq.Init.Peano.gt";
    le = "Coq.Init.Peano.le";
    lt = "Coq.Init.Peano.lt";
    proj1_sig = "Coq.Init.Specif.proj1_sig";
    proj_t1 = "Coq.Init.Specif.projT1";
    proj_t2 = "Coq.Init.Specif.projT2";
    sig = "Coq.Init.Specif.sig";
    sig_t = "Coq.Init.Specif.sigT";
    sumbool = "Coq.Init.Specif.sumbool";
    intuition_solver = "Coq.Init.Tactics.intuition_solver";
    well_founded = "Coq.Init.Wf.well_founded";

    decide_z = "Coq.Bantam.CastZ.TransportZ.decide_Z";
    plain_z = "Coq.Bantam.CastZ.TransportZ.plain_Z";
    cast_z = "Coq.Bantam.CastZ.cast_Z";

    proper = "Coq.Classes.Morphisms.Proper";
    pointwise_relation = "Coq.Classes.Morphisms.pointwise_relation";
    respectful = "Coq.Classes.Morphisms.respectful";
    equivalence = "Coq.Classes.RelationClasses.Equivalence";
    reflexive = "Coq.Classes.RelationClasses.Reflexive";
    rewrite_relation = "Coq.Classes.RelationClasses.RewriteRelation";
    symmetric = "Coq.Classes.RelationClasses.Symmetric";
    transitive = "Coq.Classes.RelationClasses.Transitive";
    subrelation = "Coq.Classes.RelationClasses.subrelation";

    double_negation = "Coq.Logic.Classical_Prop.NNPP";
    jmeq = "Coq.Logic.JMeq.JMeq";
    jmeq_eq = "Coq.Logic.JMeq.JMeq_eq";

    binary_nat = "Coq.Numbers.BinNums.N";
    integer = "Coq.Numbers.BinNums.Z";
    positive = "Coq.Numbers.BinNums.positive";
    n_add = "Coq.Numbers.BinaryNatural.NDef.add";
    n_div = "Coq.Numbers.BinaryNatural.NDef.div";
    n_mul = "Coq.Numbers.BinaryNatural.NDef.mul";
    n_pow = "Coq.Numbers.BinaryNatural.NDef.pow";
    n_sub = "Coq.Numbers.BinaryNatural.NDef.sub";
    z_add = "Coq.Numbers.Integer.ZDef.add";
    z_div = "Coq.Numbers.Integer.ZDef.div";
    z_mul = "Coq.Numbers.Integer.ZDef.mul";
    z_of_n = "Coq.Numbers.Integer.ZDef.of_N";
    z_of_nat = "Coq.Numbers.Integer.ZDef.of_nat";
    z_opp = "Coq.Numbers.Integer.ZDef.opp";
    z_pow = "Coq.Numbers.Integer.ZDef.pow";
    z_pred = "Coq.Numbers.Integer.ZDef.pred";
    z_sub = "Coq.Numbers.Integer.ZDef.sub";
    z_succ = "Coq.Numbers.Integer.ZDef.succ";

    flip = "Coq.Program.Basics.flip";
    implication = "Coq.Program.Basics.impl";
    simplification_k = "Coq.Program.Equality.simplification_K";
    simplification_exist_t2 = "Coq.Program.Equality.simplification_existT2";
    simplification_heq = "Coq.Program.Equality.simplification_heq";
    fix_proto = "Coq.Program.Tactics.fix_proto";
    fix_sub = "Coq.Program.Wf.Fix_sub";
    measure_relation = "Coq.Program.Wf.MR";

    ascii = "Coq.Strings.Ascii.ascii";
    string = "Coq.Strings.String.string";

    nat_comparisons = "Coq.micromega.NatLia.comparisons";
    nat_refuted = "Coq.micromega.NatLia.refuted";
    nat_specifications = "Coq.micromega.NatLia.specifications";
    by_cases = "Coq.micromega.Reading.by_cases";
    establish = "Coq.micromega.Reading.establish";
    evident = "Coq.micromega.Reading.evident";
    reads_and = "Coq.micromega.Reading.reads_and";
    reads_iff = "Coq.micromega.Reading.reads_iff";
    reads_implies = "Coq.micromega.Reading.reads_implies";
    reads_not = "Coq.micromega.Reading.reads_not";
    reads_or = "Coq.micromega.Reading.reads_or";
    reads_other = "Coq.micromega.Reading.reads_other";
    use_reading = "Coq.micromega.Reading.use";
    lia_combination = "Coq.micromega.Refutation.combination";
    lia_constraints = "Coq.micromega.Refutation.constraints";
    lia_refutation = "Coq.micromega.Refutation.refutation";
    z_comparisons = "Coq.micromega.ZLia.comparisons";
    z_refuted = "Coq.micromega.ZLia.refuted";
    z_specifications = "Coq.micromega.ZLia.specifications";

    n_ring_identity = "Coq.setoid_ring.NSemiring.identity";
    nat_ring_identity = "Coq.setoid_ring.NatSemiring.identity";
    polynomial_difference = "Coq.setoid_ring.Polynomial.difference";
    ring_expr = "Coq.setoid_ring.Polynomial.expr";
    polynomial_identity = "Coq.setoid_ring.Polynomial.identity";
    monomial = "Coq.setoid_ring.Polynomial.monomial";
    polynomial = "Coq.setoid_ring.Polynomial.poly";
    z_ring_identity = "Coq.setoid_ring.ZSemiring.identity";
}

/// Whether a path lies in the standard library.
pub fn is_standard(path: Name) -> bool {
    path.starts_with("Coq.")
}

/// Whether it lies in the part that every file starts with.
pub fn is_initial(path: Name) -> bool {
    path.starts_with("Coq.Init.")
}

/// Whether it lies in a part that Coq does not have.
pub fn is_bantams_own(path: Name) -> bool {
    ["Coq.Bantam.", "Coq.Calculi."].iter().any(|folder| path.starts_with(folder))
}

/// Whether it lies in a part about binary numbers.
pub fn is_about_binary_numbers(path: Name) -> bool {
    let folders = ["Coq.Numbers.Bin", "Coq.Numbers.Integer.", "Coq.Numbers.Positive.", "Coq.ZArith."];
    folders.iter().any(|folder| path.starts_with(folder))
}
