(* flags: --strict *)
(* Positions of constructors, fields and arguments are not cut off at the size of a byte. *)
Unset Elimination Schemes.

(* Constructors 256 places apart are different, with fields and without. *)
Inductive many := | c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7 | c8 | c9 | c10 | c11 | c12 | c13 | c14 | c15 | c16 | c17
  | c18 | c19 | c20 | c21 | c22 | c23 | c24 | c25 | c26 | c27 | c28 | c29 | c30 | c31 | c32 | c33 | c34 | c35 | c36
  | c37 | c38 | c39 | c40 | c41 | c42 | c43 | c44 | c45 | c46 | c47 | c48 | c49 | c50 | c51 | c52 | c53 | c54 | c55
  | c56 | c57 | c58 | c59 | c60 | c61 | c62 | c63 | c64 | c65 | c66 | c67 | c68 | c69 | c70 | c71 | c72 | c73 | c74
  | c75 | c76 | c77 | c78 | c79 | c80 | c81 | c82 | c83 | c84 | c85 | c86 | c87 | c88 | c89 | c90 | c91 | c92 | c93
  | c94 | c95 | c96 | c97 | c98 | c99 | c100 | c101 | c102 | c103 | c104 | c105 | c106 | c107 | c108 | c109 | c110
  | c111 | c112 | c113 | c114 | c115 | c116 | c117 | c118 | c119 | c120 | c121 | c122 | c123 | c124 | c125 | c126 | c127
  | c128 | c129 | c130 | c131 | c132 | c133 | c134 | c135 | c136 | c137 | c138 | c139 | c140 | c141 | c142 | c143 | c144
  | c145 | c146 | c147 | c148 | c149 | c150 | c151 | c152 | c153 | c154 | c155 | c156 | c157 | c158 | c159 | c160 | c161
  | c162 | c163 | c164 | c165 | c166 | c167 | c168 | c169 | c170 | c171 | c172 | c173 | c174 | c175 | c176 | c177 | c178
  | c179 | c180 | c181 | c182 | c183 | c184 | c185 | c186 | c187 | c188 | c189 | c190 | c191 | c192 | c193 | c194 | c195
  | c196 | c197 | c198 | c199 | c200 | c201 | c202 | c203 | c204 | c205 | c206 | c207 | c208 | c209 | c210 | c211 | c212
  | c213 | c214 | c215 | c216 | c217 | c218 | c219 | c220 | c221 | c222 | c223 | c224 | c225 | c226 | c227 | c228 | c229
  | c230 | c231 | c232 | c233 | c234 | c235 | c236 | c237 | c238 | c239 | c240 | c241 | c242 | c243 | c244 | c245 | c246
  | c247 | c248 | c249 | c250 | c251 | c252 | c253 | c254 | c255 | c256 | c257 | c258 | c259.
Fail Check (eq_refl c1 <: c1 = c257).
(* because: given: c1 = c1 wanted: c1 = c257 *)
Check (eq_refl true <: match c257 with c1 => false | _ => true end = true).
Definition u := unit.
Inductive loaded := | d0 (_:u) | d1 (_:u) | d2 (_:u) | d3 (_:u) | d4 (_:u) | d5 (_:u) | d6 (_:u) | d7 (_:u)
  | d8 (_:u) | d9 (_:u) | d10 (_:u) | d11 (_:u) | d12 (_:u) | d13 (_:u) | d14 (_:u) | d15 (_:u) | d16 (_:u) | d17 (_:u)
  | d18 (_:u) | d19 (_:u) | d20 (_:u) | d21 (_:u) | d22 (_:u) | d23 (_:u) | d24 (_:u) | d25 (_:u) | d26 (_:u)
  | d27 (_:u) | d28 (_:u) | d29 (_:u) | d30 (_:u) | d31 (_:u) | d32 (_:u) | d33 (_:u) | d34 (_:u) | d35 (_:u)
  | d36 (_:u) | d37 (_:u) | d38 (_:u) | d39 (_:u) | d40 (_:u) | d41 (_:u) | d42 (_:u) | d43 (_:u) | d44 (_:u)
  | d45 (_:u) | d46 (_:u) | d47 (_:u) | d48 (_:u) | d49 (_:u) | d50 (_:u) | d51 (_:u) | d52 (_:u) | d53 (_:u)
  | d54 (_:u) | d55 (_:u) | d56 (_:u) | d57 (_:u) | d58 (_:u) | d59 (_:u) | d60 (_:u) | d61 (_:u) | d62 (_:u)
  | d63 (_:u) | d64 (_:u) | d65 (_:u) | d66 (_:u) | d67 (_:u) | d68 (_:u) | d69 (_:u) | d70 (_:u) | d71 (_:u)
  | d72 (_:u) | d73 (_:u) | d74 (_:u) | d75 (_:u) | d76 (_:u) | d77 (_:u) | d78 (_:u) | d79 (_:u) | d80 (_:u)
  | d81 (_:u) | d82 (_:u) | d83 (_:u) | d84 (_:u) | d85 (_:u) | d86 (_:u) | d87 (_:u) | d88 (_:u) | d89 (_:u)
  | d90 (_:u) | d91 (_:u) | d92 (_:u) | d93 (_:u) | d94 (_:u) | d95 (_:u) | d96 (_:u) | d97 (_:u) | d98 (_:u)
  | d99 (_:u) | d100 (_:u) | d101 (_:u) | d102 (_:u) | d103 (_:u) | d104 (_:u) | d105 (_:u) | d106 (_:u) | d107 (_:u)
  | d108 (_:u) | d109 (_:u) | d110 (_:u) | d111 (_:u) | d112 (_:u) | d113 (_:u) | d114 (_:u) | d115 (_:u) | d116 (_:u)
  | d117 (_:u) | d118 (_:u) | d119 (_:u) | d120 (_:u) | d121 (_:u) | d122 (_:u) | d123 (_:u) | d124 (_:u) | d125 (_:u)
  | d126 (_:u) | d127 (_:u) | d128 (_:u) | d129 (_:u) | d130 (_:u) | d131 (_:u) | d132 (_:u) | d133 (_:u) | d134 (_:u)
  | d135 (_:u) | d136 (_:u) | d137 (_:u) | d138 (_:u) | d139 (_:u) | d140 (_:u) | d141 (_:u) | d142 (_:u) | d143 (_:u)
  | d144 (_:u) | d145 (_:u) | d146 (_:u) | d147 (_:u) | d148 (_:u) | d149 (_:u) | d150 (_:u) | d151 (_:u) | d152 (_:u)
  | d153 (_:u) | d154 (_:u) | d155 (_:u) | d156 (_:u) | d157 (_:u) | d158 (_:u) | d159 (_:u) | d160 (_:u) | d161 (_:u)
  | d162 (_:u) | d163 (_:u) | d164 (_:u) | d165 (_:u) | d166 (_:u) | d167 (_:u) | d168 (_:u) | d169 (_:u) | d170 (_:u)
  | d171 (_:u) | d172 (_:u) | d173 (_:u) | d174 (_:u) | d175 (_:u) | d176 (_:u) | d177 (_:u) | d178 (_:u) | d179 (_:u)
  | d180 (_:u) | d181 (_:u) | d182 (_:u) | d183 (_:u) | d184 (_:u) | d185 (_:u) | d186 (_:u) | d187 (_:u) | d188 (_:u)
  | d189 (_:u) | d190 (_:u) | d191 (_:u) | d192 (_:u) | d193 (_:u) | d194 (_:u) | d195 (_:u) | d196 (_:u) | d197 (_:u)
  | d198 (_:u) | d199 (_:u) | d200 (_:u) | d201 (_:u) | d202 (_:u) | d203 (_:u) | d204 (_:u) | d205 (_:u) | d206 (_:u)
  | d207 (_:u) | d208 (_:u) | d209 (_:u) | d210 (_:u) | d211 (_:u) | d212 (_:u) | d213 (_:u) | d214 (_:u) | d215 (_:u)
  | d216 (_:u) | d217 (_:u) | d218 (_:u) | d219 (_:u) | d220 (_:u) | d221 (_:u) | d222 (_:u) | d223 (_:u) | d224 (_:u)
  | d225 (_:u) | d226 (_:u) | d227 (_:u) | d228 (_:u) | d229 (_:u) | d230 (_:u) | d231 (_:u) | d232 (_:u) | d233 (_:u)
  | d234 (_:u) | d235 (_:u) | d236 (_:u) | d237 (_:u) | d238 (_:u) | d239 (_:u) | d240 (_:u) | d241 (_:u) | d242 (_:u)
  | d243 (_:u) | d244 (_:u) | d245 (_:u) | d246 (_:u) | d247 (_:u) | d248 (_:u) | d249 (_:u) | d250 (_:u) | d251 (_:u)
  | d252 (_:u) | d253 (_:u) | d254 (_:u) | d255 (_:u) | d256 (_:u) | d257 (_:u) | d258 (_:u) | d259 (_:u).
Fail Check (eq_refl (d1 tt) <: d1 tt = d257 tt).
(* because: given: d1 tt = d1 tt wanted: d1 tt = d257 tt *)
Check (eq_refl true <: match d257 tt with d1 _ => false | _ => true end = true).

(* A stuck application and a constructor keep all their arguments. *)
Fixpoint arrows (n : nat) : Set := match n with 0 => bool | S p => bool -> arrows p end.
Fixpoint feed (n : nat) (last : bool) : arrows (S n) -> bool :=
  match n with 0 => fun f => f last | S p => fun f => feed p last (f true) end.
Fail Check (fun f => eq_refl (feed 300 true f) <: feed 300 true f = feed 300 false f).
(* because: wanted: feed 300 true f = feed 300 false f *)
Check (fun f => eq_refl (feed 300 true f) <: feed 300 true f = feed 300 (negb false) f).
Inductive wide := Wide (x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20 x21 x22 x23 x24 x25
  x26 x27 x28 x29 x30 x31 x32 x33 x34 x35 x36 x37 x38 x39 x40 x41 x42 x43 x44 x45 x46 x47 x48 x49 x50 x51 x52 x53 x54
  x55 x56 x57 x58 x59 x60 x61 x62 x63 x64 x65 x66 x67 x68 x69 x70 x71 x72 x73 x74 x75 x76 x77 x78 x79 x80 x81 x82 x83
  x84 x85 x86 x87 x88 x89 x90 x91 x92 x93 x94 x95 x96 x97 x98 x99 x100 x101 x102 x103 x104 x105 x106 x107 x108 x109 x110
  x111 x112 x113 x114 x115 x116 x117 x118 x119 x120 x121 x122 x123 x124 x125 x126 x127 x128 x129 x130 x131 x132 x133
  x134 x135 x136 x137 x138 x139 x140 x141 x142 x143 x144 x145 x146 x147 x148 x149 x150 x151 x152 x153 x154 x155 x156
  x157 x158 x159 x160 x161 x162 x163 x164 x165 x166 x167 x168 x169 x170 x171 x172 x173 x174 x175 x176 x177 x178 x179
  x180 x181 x182 x183 x184 x185 x186 x187 x188 x189 x190 x191 x192 x193 x194 x195 x196 x197 x198 x199 x200 x201 x202
  x203 x204 x205 x206 x207 x208 x209 x210 x211 x212 x213 x214 x215 x216 x217 x218 x219 x220 x221 x222 x223 x224 x225
  x226 x227 x228 x229 x230 x231 x232 x233 x234 x235 x236 x237 x238 x239 x240 x241 x242 x243 x244 x245 x246 x247 x248
  x249 x250 x251 x252 x253 x254 x255 x256 x257 x258 x259 : bool).
Definition late (w : wide) := let (x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18,
  x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37, x38, x39, x40, x41,
  x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53, x54, x55, x56, x57, x58, x59, x60, x61, x62, x63, x64,
  x65, x66, x67, x68, x69, x70, x71, x72, x73, x74, x75, x76, x77, x78, x79, x80, x81, x82, x83, x84, x85, x86, x87,
  x88, x89, x90, x91, x92, x93, x94, x95, x96, x97, x98, x99, x100, x101, x102, x103, x104, x105, x106, x107, x108,
  x109, x110, x111, x112, x113, x114, x115, x116, x117, x118, x119, x120, x121, x122, x123, x124, x125, x126, x127,
  x128, x129, x130, x131, x132, x133, x134, x135, x136, x137, x138, x139, x140, x141, x142, x143, x144, x145, x146,
  x147, x148, x149, x150, x151, x152, x153, x154, x155, x156, x157, x158, x159, x160, x161, x162, x163, x164, x165,
  x166, x167, x168, x169, x170, x171, x172, x173, x174, x175, x176, x177, x178, x179, x180, x181, x182, x183, x184,
  x185, x186, x187, x188, x189, x190, x191, x192, x193, x194, x195, x196, x197, x198, x199, x200, x201, x202, x203,
  x204, x205, x206, x207, x208, x209, x210, x211, x212, x213, x214, x215, x216, x217, x218, x219, x220, x221, x222,
  x223, x224, x225, x226, x227, x228, x229, x230, x231, x232, x233, x234, x235, x236, x237, x238, x239, x240, x241,
  x242, x243, x244, x245, x246, x247, x248, x249, x250, x251, x252, x253, x254, x255, x256, x257, x258, x259) := w in
  x257.
Definition mostly (a b : bool) := Wide a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a
  a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a
  a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a
  a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a
  a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a b a a.
Fail Check (eq_refl true <: late (mostly true false) = true).
(* because: given: true = true wanted: late (mostly true false) = true *)
Check (eq_refl false <: late (mostly true false) = false).
