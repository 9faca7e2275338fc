//! Results that threads share. Whoever gets one has read all that it was computed from.

use crate::{Answer, Digestible, Input, Reads, capture, digest_of};
use rustc_hash::FxHashMap;
use std::borrow::Borrow;
use std::hash::Hash;
use std::sync::{Arc, OnceLock, PoisonError, RwLock};

/// No lock is held while a value is computed, so computing one may ask for others. The first to finish is kept.
pub struct Memo<K, V>(RwLock<FxHashMap<K, (V, Reads)>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo(RwLock::default())
    }
}

impl<K: Hash + Eq + Clone, V: Clone> Memo<K, V> {
    pub fn get<Key: Hash + Eq + ?Sized>(&self, key: &Key) -> Option<V>
    where
        K: Borrow<Key>,
    {
        self.0.read().unwrap_or_else(PoisonError::into_inner).get(key).map(|entry| noted(entry).clone())
    }

    /// `reads` must cover all that the value was computed from, but for the handles in the key.
    pub fn insert(&self, key: K, value: V, reads: &Reads) -> V {
        self.keep(key, (value, reads.clone()))
    }

    /// `compute` may capture only what follows from the key, and what each caller has read by then.
    pub fn get_or(&self, key: &K, compute: impl FnOnce() -> V) -> V {
        self.get(key).unwrap_or_else(|| self.keep(key.clone(), capture(compute)))
    }

    /// Which there are depends on all that has been asked so far.
    pub fn keys(&self) -> Vec<K> {
        Input::CHANCE.note();
        self.0.read().unwrap_or_else(PoisonError::into_inner).keys().cloned().collect()
    }

    fn keep(&self, key: K, entry: (V, Reads)) -> V {
        noted(self.0.write().unwrap_or_else(PoisonError::into_inner).entry(key).or_insert(entry)).clone()
    }
}

impl<V: Clone + Digestible> Memo<Arc<str>, V> {
    /// As `get_or`, but the caller depends on the answer alone, and not on what it took to find it.
    ///
    /// A later run asks again by the topic and the key, so `answer` can capture nothing.
    pub fn ask<C>(&self, topic: &str, context: &C, key: &str, answer: fn(&C, &str) -> V) -> V {
        self.get(key).unwrap_or_else(|| self.keep(key.into(), answered(topic, key, || answer(context, key))))
    }
}

/// One value. A thread waits while another computes it.
#[derive(Debug)]
pub struct Once<V>(OnceLock<(V, Reads)>);

impl<V> Default for Once<V> {
    fn default() -> Self {
        Once(OnceLock::new())
    }
}

impl<V> Once<V> {
    pub fn into_inner(self) -> Option<V> {
        self.0.into_inner().map(|(value, reads)| {
            reads.note();
            value
        })
    }

    pub fn get_or_init(&self, compute: impl FnOnce() -> V) -> &V {
        noted(self.0.get_or_init(|| capture(compute)))
    }
}

impl<V: Digestible> Once<V> {
    /// See [`Memo::ask`].
    pub fn ask<C>(&self, topic: &str, context: &C, answer: fn(&C) -> V) -> &V {
        noted(self.0.get_or_init(|| answered(topic, "", || answer(context))))
    }
}

fn noted<V>((value, reads): &(V, Reads)) -> &V {
    reads.note();
    value
}

fn answered<V: Digestible>(topic: &str, key: &str, answer: impl FnOnce() -> V) -> (V, Reads) {
    let (value, _) = capture(answer);
    let digest = digest_of(&value);
    (value, Reads::Answer(Arc::new(Answer { topic: topic.into(), key: key.into(), digest })))
}
