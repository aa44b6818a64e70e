//! Checked libraries as bytes, and the one door through which they come back.
//!
//! Only an environment can write an archive, and only of what it has checked itself. The archive names the libraries
//! that were loaded then by the hashes of their own archives, and is admitted only over those very libraries. Nothing is
//! ever renamed on the way.

use super::env::Record;
use super::universe::Extension;
use super::{Env, Error, codec};
use crate::base::Name;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::io::{self, Write};
use std::path::Path;
use std::rc::Rc;

/// A BLAKE3 hash.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub struct Digest([u8; blake3::OUT_LEN]);

impl Digest {
    /// The hash of a sequence of byte strings.
    pub fn of(parts: &[&[u8]]) -> Digest {
        let mut hasher = blake3::Hasher::new();
        for part in parts {
            hasher.update(&(part.len() as u64).to_le_bytes()).update(part);
        }
        Digest(hasher.finalize().into())
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }
}

impl std::fmt::Display for Digest {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        blake3::Hash::from(self.0).fmt(out)
    }
}

/// What the kernel vouches for in an archive.
#[derive(Serialize, Deserialize)]
struct Contents {
    foundations: Vec<Digest>,
    records: Vec<Rc<Record>>,
}

/// The declarations of a library, ready for [`Env::admit`]. Only [`Archive::open`] makes one.
pub struct Certificate {
    digest: Digest,
    contents: Contents,
}

impl Certificate {
    /// The hash of the archive that it came from.
    pub fn digest(&self) -> Digest {
        self.digest
    }

    /// Whether the library declares this constant.
    pub fn declares(&self, name: Name) -> bool {
        self.contents.records.iter().any(|record| record.constant.as_ref().is_some_and(|own| own.name == name))
    }
}

/// A library as bytes, which may cross threads and runs: its declarations, and a payload of the caller's.
pub struct Archive {
    /// The hash of the label and the body.
    digest: Digest,
    /// What the caller wants to read without opening the archive.
    label: Vec<u8>,
    body: Vec<u8>,
}

impl Archive {
    pub fn digest(&self) -> Digest {
        self.digest
    }

    pub fn label(&self) -> &[u8] {
        &self.label
    }

    /// The declarations and the payload.
    pub fn open<T: DeserializeOwned>(&self) -> Option<(Certificate, T)> {
        let (contents, payload) = codec::decode(&self.body)?;
        Some((Certificate { digest: self.digest, contents }, payload))
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let header = postcard::to_stdvec(&(self.digest, &self.label)).map_err(io::Error::other)?;
        out.write_all(&header)?;
        out.write_all(&self.body)
    }

    /// Reads what [`Archive::write`] wrote. `None` if the file is missing or damaged.
    pub fn read(path: &Path) -> Option<Archive> {
        let mut bytes = std::fs::read(path).ok()?;
        let ((digest, label), body): ((Digest, Vec<u8>), _) = postcard::take_from_bytes(&bytes).ok()?;
        bytes.drain(..bytes.len() - body.len());
        (Digest::of(&[&label, &bytes]) == digest).then_some(Archive { digest, label, body: bytes })
    }
}

impl Env {
    /// Stores what was checked here. `None` while a section variable is assumed or a proof waits for its verdict.
    pub fn archive(&self, label: Vec<u8>, payload: &impl Serialize) -> Option<Archive> {
        if !self.variables().is_empty() || !self.deferred.is_empty() {
            return None;
        }
        let mut foundations: Vec<Digest> = self.foundations.keys().copied().collect();
        foundations.sort();
        let body = codec::encode(&(Contents { foundations, records: self.journal.iter().cloned().collect() }, payload));
        Some(Archive { digest: Digest::of(&[&label, &body]), label, body })
    }

    /// Adds the declarations of a library, if all that it was checked over is loaded. On an error nothing changes.
    pub fn admit(&mut self, certificate: &Certificate) -> Result<(), Error> {
        if self.foundations.contains_key(&certificate.digest) {
            return Ok(());
        }
        let Contents { foundations, records } = &certificate.contents;
        if !foundations.iter().all(|digest| self.foundations.contains_key(digest)) {
            return Err(Error::OtherFoundations);
        }
        let mut env = self.clone();
        let mut universes = Extension::of(&self.universes);
        for record in records {
            env.insert(record)?;
            universes.repeat(&record.universes)?;
        }
        env.universes = universes.graph;
        env.foundations.insert(certificate.digest, ());
        *self = env;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::{Body, Declaration, Term, Var};

    fn define(env: &mut Env, name: &str, ty: Term, body: Body) {
        env.declare(&Declaration::Constant { name: Name::new(name), ty, body }).unwrap();
    }

    fn certify(env: &Env) -> Certificate {
        env.archive(Vec::new(), &()).unwrap().open::<()>().unwrap().0
    }

    /// A library that defines `A.claim`.
    fn library_claiming(claim: Term) -> Certificate {
        let mut env = Env::default();
        define(&mut env, "A.claim", Term::prop(), Body::Transparent(claim));
        certify(&env)
    }

    #[test]
    fn a_library_is_admitted_only_over_what_it_was_checked_against() {
        let all = |body| Term::prod(Name::ANONYMOUS, Term::prop(), body);
        let true_claim = library_claiming(all(Term::arrow(Term::rel(0), Term::rel(0))));
        let false_claim = library_claiming(all(Term::rel(0)));
        let mut env = Env::default();
        env.admit(&true_claim).unwrap();
        let identity = Term::lam(Name::ANONYMOUS, Term::prop(), Term::lam(Name::ANONYMOUS, Term::rel(0), Term::rel(0)));
        define(&mut env, "B.proof", Term::constant(Name::new("A.claim")), Body::Opaque(identity));
        let proof = certify(&env);

        let mut other = Env::default();
        assert!(matches!(other.admit(&proof), Err(Error::OtherFoundations)));
        other.admit(&false_claim).unwrap();
        assert!(matches!(other.admit(&proof), Err(Error::OtherFoundations)));
        assert!(matches!(other.admit(&true_claim), Err(Error::AlreadyDeclared(_))));
        assert!(!other.declares(Name::new("B.proof")));

        let mut same = Env::default();
        same.admit(&true_claim).unwrap();
        same.admit(&proof).unwrap();
        assert!(same.declares(Name::new("B.proof")));
    }

    #[test]
    fn nothing_is_stored_under_a_section_variable() {
        let mut env = Env::default();
        env.declare(&Declaration::Variable(Var::new(Name::new("P"), Term::prop()))).unwrap();
        assert!(env.archive(Vec::new(), &()).is_none());
    }

    #[test]
    fn nothing_is_declared_with_the_seals_open() {
        let axiom = Declaration::Constant { name: Name::new("A.claim"), ty: Term::prop(), body: Body::Axiom };
        assert!(matches!(Env::default().with_open_seals().declare(&axiom), Err(Error::OpenSeals)));
    }

    #[test]
    fn a_damaged_archive_is_not_read() {
        let mut bytes = Vec::new();
        Env::default().archive(b"label".to_vec(), &7u8).unwrap().write(&mut bytes).unwrap();
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &bytes).unwrap();
        assert_eq!(Archive::read(file.path()).unwrap().open::<u8>().unwrap().1, 7);
        for position in 0..bytes.len() {
            let mut damaged = bytes.clone();
            damaged[position] ^= 1;
            std::fs::write(&file, damaged).unwrap();
            assert!(Archive::read(file.path()).is_none(), "byte {position}");
        }
    }
}
