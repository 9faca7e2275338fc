//! Hashes that tell values apart across runs of one binary.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::Hasher;
use std::sync::Arc;

pub type Digest = [u8; 16];

#[derive(Default)]
pub struct Digester(Vec<u8>);

impl Digester {
    pub fn digest(&self) -> Digest {
        let hash = blake3::hash(&self.0);
        std::array::from_fn(|index| hash.as_bytes()[index])
    }
}

impl Hasher for Digester {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        u128::from_le_bytes(self.digest()) as u64
    }
}

/// Unlike `Hash`, it covers all that can be learnt from the value without a note in the log. For a handle on a class or
/// a member, that is the class's outline.
pub trait Digestible {
    fn digest(&self, into: &mut Digester);
}

pub fn digest_of(value: &(impl Digestible + ?Sized)) -> Digest {
    let mut digester = Digester::default();
    value.digest(&mut digester);
    digester.digest()
}

/// Implements [`Digestible`] for a struct by all its fields, or by `Hash` for types that hold no handles.
#[macro_export]
macro_rules! digestible {
    ($name:ident { $($field:ident),* }) => {
        impl $crate::Digestible for $name {
            fn digest(&self, into: &mut $crate::Digester) {
                let $name { $($field),* } = self;
                $($crate::Digestible::digest($field, into);)*
            }
        }
    };
    (plain $($name:ty),*) => {
        $(impl $crate::Digestible for $name {
            fn digest(&self, into: &mut $crate::Digester) {
                std::hash::Hash::hash(self, into);
            }
        })*
    };
}

digestible!(plain bool, u8, u32, usize, str, String, std::ops::Range<usize>);

macro_rules! by_target {
    ($($pointer:ty),*) => {
        $(impl<T: Digestible + ?Sized> Digestible for $pointer {
            fn digest(&self, into: &mut Digester) {
                T::digest(self, into);
            }
        })*
    };
}
by_target!(&T, Arc<T>);

macro_rules! in_order {
    ($($sequence:ty),*) => {
        $(impl<T: Digestible> Digestible for $sequence {
            fn digest(&self, into: &mut Digester) {
                self.iter().len().digest(into);
                self.iter().for_each(|each| each.digest(into));
            }
        })*
    };
}
in_order!([T], Vec<T>, Option<T>, BTreeSet<T>);

impl<A: Digestible, B: Digestible> Digestible for (A, B) {
    fn digest(&self, into: &mut Digester) {
        self.0.digest(into);
        self.1.digest(into);
    }
}

impl<T: Digestible, E: Digestible> Digestible for Result<T, E> {
    fn digest(&self, into: &mut Digester) {
        (self.as_ref().ok(), self.as_ref().err()).digest(into);
    }
}

impl<K: Digestible, V: Digestible> Digestible for BTreeMap<K, V> {
    fn digest(&self, into: &mut Digester) {
        self.iter().collect::<Vec<_>>().digest(into);
    }
}

/// In its own order, here and for a map, since whoever gets it may go by that.
impl<T: Digestible, S> Digestible for HashSet<T, S> {
    fn digest(&self, into: &mut Digester) {
        self.iter().collect::<Vec<_>>().digest(into);
    }
}

impl<K: Digestible, V: Digestible, S> Digestible for HashMap<K, V, S> {
    fn digest(&self, into: &mut Digester) {
        self.iter().collect::<Vec<_>>().digest(into);
    }
}
