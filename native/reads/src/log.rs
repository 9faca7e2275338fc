//! Each thread's log of what it has read.

use crate::{Digest, Input};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::sync::Arc;

const RECENT: usize = 512;
/// A shorter frame is left to grow with its repeats.
const FIRST_TIDYING: usize = 1024;

/// What a result was computed from.
#[derive(Clone, Debug, Default)]
pub enum Reads {
    #[default]
    Nothing,
    Input(Input),
    Answer(Arc<Answer>),
    All(Arc<[Reads]>),
}

/// What the whole program gave for a question that a later run can ask again.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Answer {
    pub topic: Box<str>,
    pub key: Arc<str>,
    pub digest: Digest,
}

impl Reads {
    /// Enters them in the thread's log, as if they were read again.
    #[inline]
    pub fn note(&self) {
        if !matches!(self, Reads::Nothing) {
            LOG.with_borrow_mut(|log| log.add(self));
        }
    }

    /// Runs the work, and adds what it reads.
    pub fn extend_by<T>(&mut self, work: impl FnOnce() -> T) -> T {
        let (result, all) = capture(|| {
            self.note();
            work()
        });
        *self = all;
        result
    }

    /// Whether they are just this answer.
    pub fn are(&self, answer: &Answer) -> bool {
        matches!(self, Reads::Answer(own) if **own == *answer)
    }

    /// Equal only for clones, while one of them lives. Addresses are even.
    pub(crate) fn identity(&self) -> u64 {
        match self {
            Reads::Nothing => 0,
            Reads::Input(Input(number)) => u64::from(*number) << 1 | 1,
            Reads::Answer(answer) => Arc::as_ptr(answer).addr() as u64,
            Reads::All(all) => Arc::as_ptr(all).addr() as u64,
        }
    }
}

/// Runs the work, and gives what it read instead of passing that on.
pub fn capture<T>(work: impl FnOnce() -> T) -> (T, Reads) {
    let _open = Open(LOG.with_borrow_mut(Log::open));
    (work(), LOG.with_borrow_mut(Log::take))
}

thread_local! {
    static LOG: RefCell<Log> = const {
        let frame = Frame { number: 0, start: 0, tidied_at: 0 };
        RefCell::new(Log { reads: Vec::new(), frame, opened: 0, recent: [(0, 0); RECENT] })
    };
}

struct Log {
    /// Those of each open frame, the innermost last.
    reads: Vec<Reads>,
    frame: Frame,
    opened: u64,
    /// Identities, each with the number of a frame that has it. It stops most repeats.
    recent: [(u64, u64); RECENT],
}

#[derive(Clone, Copy)]
struct Frame {
    /// 0 outside of any work.
    number: u64,
    start: usize,
    /// The length at which its repeats are next removed.
    tidied_at: usize,
}

/// Holds the frame around an open one, and goes back to it also on a panic.
struct Open(Frame);

impl Drop for Open {
    fn drop(&mut self) {
        LOG.with_borrow_mut(|log| {
            log.reads.truncate(log.frame.start);
            log.frame = self.0;
        });
    }
}

impl Log {
    fn open(&mut self) -> Frame {
        self.opened += 1;
        let inner = Frame { number: self.opened, start: self.reads.len(), tidied_at: FIRST_TIDYING };
        std::mem::replace(&mut self.frame, inner)
    }

    #[inline]
    fn add(&mut self, reads: &Reads) {
        let entry = (reads.identity(), self.frame.number);
        let recent = &mut self.recent[(entry.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize % RECENT];
        if *recent != entry && self.frame.number != 0 {
            *recent = entry;
            self.reads.push(reads.clone());
            if self.reads.len() - self.frame.start >= self.frame.tidied_at {
                self.tidy();
            }
        }
    }

    fn tidy(&mut self) {
        let own = &mut self.reads[self.frame.start..];
        own.sort_unstable_by_key(Reads::identity);
        let mut kept = 0;
        for next in 0..own.len() {
            if kept == 0 || own[kept - 1].identity() != own[next].identity() {
                own.swap(kept, next);
                kept += 1;
            }
        }
        self.reads.truncate(self.frame.start + kept);
        self.frame.tidied_at = FIRST_TIDYING.max(2 * kept);
    }

    fn take(&mut self) -> Reads {
        self.tidy();
        let mut own = self.reads.drain(self.frame.start..);
        if own.len() > 1 { Reads::All(own.collect()) } else { own.next().unwrap_or_default() }
    }
}
