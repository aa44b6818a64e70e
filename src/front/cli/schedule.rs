//! Sharing files among threads, so that none waits for a library that another is still checking.

use super::STACK;
use crate::base::limits::Cancellation;
use std::sync::{Condvar, Mutex, PoisonError, mpsc};

/// What is guessed about a job beforehand. A wrong guess costs time only.
pub struct Estimate {
    pub size: usize,
    /// The positions of the jobs that it will wait for.
    pub needs: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Waiting,
    Running,
    Done,
}

/// The words that follow `Require` in a source, among which are the names of its libraries.
pub fn required_words(source: &str) -> impl Iterator<Item = &str> {
    let sentences = source.split("Require").skip(1).map(|rest| {
        let ends = |(at, _): &(usize, &str)| rest[at + 1..].chars().next().is_none_or(char::is_whitespace);
        &rest[..rest.match_indices('.').find(ends).map_or(0, |found| found.0)]
    });
    sentences.flat_map(|sentence| sentence.split(|c: char| c == '.' || c.is_whitespace()))
}

/// The jobs in order of the work that waits behind each, the most first.
fn by_urgency(jobs: &[Estimate]) -> Vec<usize> {
    let mut behind: Vec<usize> = jobs.iter().map(|job| job.size).collect();
    // No chain is longer than this, unless it is a cycle.
    for _ in 0..jobs.len() {
        let before = behind.clone();
        for (position, job) in jobs.iter().enumerate() {
            for &need in &job.needs {
                behind[need] = behind[need].max(jobs[need].size.saturating_add(behind[position]));
            }
        }
        if before == behind {
            break;
        }
    }
    let mut order: Vec<usize> = (0..jobs.len()).collect();
    order.sort_by_key(|position| std::cmp::Reverse(behind[*position]));
    order
}

/// Runs every job on one of `threads` workers, and delivers the results in the order of the jobs.
///
/// A lone worker is `own`, and runs on this thread.
pub fn run<Worker: Default, Outcome: Send>(
    jobs: &[Estimate],
    threads: usize,
    own: &mut Worker,
    work: impl Fn(&mut Worker, usize) -> Outcome + Sync,
    mut deliver: impl FnMut(Outcome),
) {
    let order = by_urgency(jobs);
    let stages = Mutex::new(vec![Stage::Waiting; jobs.len()]);
    let changed = Condvar::new();
    let lock = || stages.lock().unwrap_or_else(PoisonError::into_inner);
    let take = || {
        let mut stages = lock();
        loop {
            let mut waiting = order.iter().copied().filter(|job| stages[*job] == Stage::Waiting).peekable();
            let first = *waiting.peek()?;
            let ready = waiting.find(|job| jobs[*job].needs.iter().all(|need| stages[*need] == Stage::Done));
            match ready.or((!stages.contains(&Stage::Running)).then_some(first)) {
                Some(job) => {
                    stages[job] = Stage::Running;
                    return Some(job);
                }
                None => stages = changed.wait(stages).unwrap_or_else(PoisonError::into_inner),
            }
        }
    };
    std::thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        let spawn = |sender: mpsc::Sender<_>| {
            let (take, work, lock, changed) = (&take, &work, &lock, &changed);
            let cancellation = Cancellation::current();
            std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, move || {
                let mut worker = Worker::default();
                while let Some(job) = take() {
                    let _ = sender.send((job, cancellation.govern(|| work(&mut worker, job))));
                    lock()[job] = Stage::Done;
                    changed.notify_all();
                }
            })
        };
        let wanted = threads.min(jobs.len());
        if wanted == 1 || (0..wanted).filter_map(|_| spawn(sender.clone()).ok()).count() == 0 {
            for job in 0..jobs.len() {
                deliver(work(own, job));
            }
            return;
        }
        drop(sender);
        let mut early = std::collections::BTreeMap::new();
        let mut next = 0;
        for (job, outcome) in receiver {
            early.insert(job, outcome);
            while let Some(outcome) = early.remove(&next) {
                deliver(outcome);
                next += 1;
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_order_even_where_jobs_need_each_other() {
        let jobs = [vec![2], vec![], vec![0], vec![1, 2]].map(|needs| Estimate { size: 1, needs });
        let mut seen = Vec::new();
        run(&jobs, 3, &mut (), |(), job| job, |job| seen.push(job));
        assert_eq!(seen, [0, 1, 2, 3]);
    }

    #[test]
    fn libraries_are_read_off_their_sentences() {
        let words: Vec<&str> = required_words("From A Require Import B.C D.\nCheck E. Require F.").collect();
        assert!(["C", "D", "F"].iter().all(|word| words.contains(word)) && !words.contains(&"E"));
    }
}
