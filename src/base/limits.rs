//! Ctrl-C, the time limit and stack growth: what keeps long computations under control.
//!
//! A stop unwinds to the enclosing [`supervise`]. State is immutable, so nothing is left half done, and no
//! caller can mistake an interruption for a failed comparison or a failed tactic.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Why a computation was abandoned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Interrupted,
    TimedOut,
    /// Recursion used up the stack allowance.
    TooDeep,
    /// The process outgrew its memory limit.
    OutOfMemory,
    /// One of two evaluations of the same term gave way to the other. This never leaves the kernel.
    Abandoned,
    /// A panic, with its message.
    Bug(String),
}

const POLL_INTERVAL: u32 = 2048;
const RED_ZONE: usize = 256 << 10;
const SEGMENT: usize = 32 << 20;
const MAX_SEGMENTS: u32 = 32;

static MEMORY_EXHAUSTED: AtomicBool = AtomicBool::new(false);

thread_local! {
    static FUEL: Cell<u32> = const { Cell::new(POLL_INTERVAL) };
    static DEADLINE: Cell<Option<Instant>> = const { Cell::new(None) };
    static SEGMENTS: Cell<u32> = const { Cell::new(0) };
    static CANCELLATION: RefCell<Option<Cancellation>> = const { RefCell::new(None) };
}

/// A way to stop one piece of work from another thread. Its clones stand for the same work.
#[derive(Clone, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// What stops the work of this thread, for it to hand on to those that help.
    pub fn current() -> Cancellation {
        CANCELLATION.with_borrow(Option::clone).unwrap_or_default()
    }

    /// Asks the work to stop.
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Lets further work run.
    pub fn withdraw(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// Runs `work`, which this alone can stop.
    pub fn govern<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Restore(Option<Cancellation>);
        impl Drop for Restore {
            fn drop(&mut self) {
                CANCELLATION.set(self.0.take());
            }
        }
        let _outer = Restore(CANCELLATION.replace(Some(self.clone())));
        work()
    }
}

/// Whether the work of this thread was asked to stop.
pub fn is_interrupted() -> bool {
    CANCELLATION.with_borrow(|current| current.as_ref().is_some_and(|Cancellation(flag)| flag.load(Ordering::Relaxed)))
}

/// Says whether the process is over its memory limit.
pub fn set_memory_exhausted(exhausted: bool) {
    MEMORY_EXHAUSTED.store(exhausted, Ordering::Relaxed);
}

/// Abandons the running computation.
pub fn stop(why: Stop) -> ! {
    panic::resume_unwind(Box::new(why))
}

/// Runs `work` for at most `limit`, turning stops and panics into errors.
pub fn supervise<T>(limit: Option<Duration>, work: impl FnOnce() -> T) -> Result<T, Stop> {
    let (outer, segments) = (DEADLINE.get(), SEGMENTS.get());
    DEADLINE.set(limit.and_then(|limit| Instant::now().checked_add(limit)).into_iter().chain(outer).min());
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    DEADLINE.set(outer);
    SEGMENTS.set(segments);
    result.map_err(|payload| match payload.downcast::<Stop>() {
        Ok(why) => *why,
        Err(payload) => {
            let text = payload.downcast_ref::<&str>().map(|text| text.to_string());
            Stop::Bug(text.or_else(|| payload.downcast_ref::<String>().cloned()).unwrap_or_default())
        }
    })
}

/// Runs `work` for at most `limit`, and gives up on it after that. Any other stop, and a bug, goes further up.
pub fn within<T>(limit: Duration, work: impl FnOnce() -> T) -> Option<T> {
    match supervise(Some(limit), work) {
        Ok(value) => Some(value),
        Err(Stop::TimedOut | Stop::TooDeep | Stop::OutOfMemory) => None,
        Err(why) => stop(why),
    }
}

/// Runs `work` with the clock of the enclosing [`supervise`] stopped.
pub fn untimed<T>(work: impl FnOnce() -> T) -> T {
    let outer = DEADLINE.take();
    let start = Instant::now();
    let result = work();
    DEADLINE.set(outer.and_then(|deadline| deadline.checked_add(start.elapsed())));
    result
}

/// Stops if a limit was reached. Every loop that user input drives calls this.
#[inline]
pub fn poll() {
    match FUEL.get() {
        0 => check_limits(),
        fuel => FUEL.set(fuel - 1),
    }
}

#[cold]
fn check_limits() {
    FUEL.set(POLL_INTERVAL);
    if is_interrupted() {
        stop(Stop::Interrupted);
    }
    if MEMORY_EXHAUSTED.load(Ordering::Relaxed) {
        stop(Stop::OutOfMemory);
    }
    if DEADLINE.get().is_some_and(|deadline| Instant::now() > deadline) {
        stop(Stop::TimedOut);
    }
}

/// Wraps one level of a recursion that user input drives: polls, and grows the stack when it runs low.
#[inline]
pub fn deep<T>(work: impl FnOnce() -> T) -> T {
    poll();
    if stacker::remaining_stack().is_some_and(|left| left >= RED_ZONE) { work() } else { on_new_segment(work) }
}

#[cold]
fn on_new_segment<T>(work: impl FnOnce() -> T) -> T {
    let used = SEGMENTS.get();
    if used >= MAX_SEGMENTS {
        stop(Stop::TooDeep);
    }
    SEGMENTS.set(used + 1);
    let result = stacker::grow(SEGMENT, work);
    SEGMENTS.set(used);
    result
}

/// For `Drop` of a node that may start a long chain: where the stack is low, drops what `take` detaches on a new one.
#[inline]
pub fn drop_deep<T>(take: impl FnOnce() -> T) {
    if stacker::remaining_stack().is_some_and(|left| left < RED_ZONE / 4) {
        stacker::grow(SEGMENT, move || drop(take()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn untimed_work_outlives_the_enclosing_limit() {
        let work = || (0..4 * POLL_INTERVAL).for_each(|_| poll());
        assert_eq!(supervise(Some(Duration::ZERO), || untimed(work)), Ok(()));
        assert_eq!(supervise(Some(Duration::ZERO), work), Err(Stop::TimedOut));
    }

    #[test]
    fn a_cancellation_stops_its_own_work_only() {
        let work = || supervise(None, || (0..4 * POLL_INTERVAL).for_each(|_| poll()));
        let cancelled = Cancellation::default();
        cancelled.request();
        assert_eq!(cancelled.govern(work), Err(Stop::Interrupted));
        assert_eq!(cancelled.govern(|| Cancellation::default().govern(work)), Ok(()));
        assert_eq!(work(), Ok(()));
    }

    #[test]
    fn giving_up_on_slow_work_hides_no_bug() {
        let work = || within(Duration::MAX, || stop(Stop::Bug("broken".into())));
        assert_eq!(supervise(None, work), Err::<Option<()>, _>(Stop::Bug("broken".into())));
    }
}
