//! One thread's share of `check`.

use super::plan::Task;
use crate::base::limits;
use crate::command::{Loader, Module, State};
use crate::document::{Document, Report, check_library, check_whole, refused};
use crate::library::{Checked, Request};
use crate::problem::Problem;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// The latest report on each named file, by its name. Whichever thread first needs a file checks it.
#[derive(Clone, Default)]
pub struct Reports(Arc<Mutex<FxHashMap<String, Report>>>);

impl Reports {
    pub fn lock(&self) -> MutexGuard<'_, FxHashMap<String, Report>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The files that are being edited, by name, each with its document once it has one.
type Documents = Rc<RefCell<FxHashMap<String, Option<Document>>>>;

/// Checks files on one thread, which keeps the libraries that it has decoded.
#[derive(Default)]
pub struct Worker {
    loader: Option<Rc<Loader>>,
    documents: Documents,
}

impl Worker {
    /// From now on keeps the document of this file, so that an edit costs only what it changes.
    pub fn follow(&self, task: &Task) {
        self.documents.borrow_mut().entry(task.name().into()).or_default();
    }

    pub fn follows(&self, task: &Task) -> bool {
        self.documents.borrow().contains_key(task.name())
    }

    /// Sees to it that `reports` has the current report on a file.
    pub fn check(&mut self, task: &Task, reports: &Reports) {
        let loader = self.loader.get_or_insert_with(|| {
            let documents = self.documents.clone();
            let reports = reports.clone();
            let checker = move |loader: &Rc<Loader>, request: Request| check(loader, request, &documents, &reports);
            Loader::new(task.store.clone(), Rc::new(checker))
        });
        loader.move_to(task.store.clone());
        let outcome = limits::supervise(None, || loader.finish(task.library)).unwrap_or_else(|why| Err(why.into()));
        // An interrupted check says nothing, and the last report may well hold again.
        if let Err(problem) = outcome
            && !problem.is_interruption()
        {
            reports.lock().insert(task.name().into(), Report::of_problem(task.source().clone(), &problem));
        }
    }
}

fn check(loader: &Rc<Loader>, request: Request, documents: &Documents, reports: &Reports) -> Checked<Module> {
    if !request.is_named {
        return check_library(loader, request);
    }
    let name = request.source.file_name().unwrap_or_default().to_string();
    let followed = documents.borrow().get(&name).cloned();
    let (report, checked) = match followed {
        None => check_whole(loader, request),
        Some(earlier) => match edited(loader, earlier, &request) {
            Ok(mut document) => {
                // What was checked before a loop is kept when the next save ends it.
                let outcome = limits::supervise(None, || document.finish(request.library));
                documents.borrow_mut().insert(name.clone(), Some(document));
                outcome.unwrap_or_else(|why| limits::stop(why))
            }
            Err(problem) => refused(request.library, request.source, &problem),
        },
    };
    reports.lock().insert(name, report);
    checked
}

/// The document of a file's present text.
fn edited(loader: &Rc<Loader>, earlier: Option<Document>, request: &Request) -> Result<Document, Problem> {
    if let Some(mut document) = earlier
        && document.state_at(0)?.library() == request.library
    {
        document.edit(&request.source.text)?;
        return Ok(document);
    }
    Ok(Document::new(State::new(loader, request.library)?, request.source.clone()))
}
