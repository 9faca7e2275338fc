//! What a reference may denote.

use super::Spot;
use byteback_hierarchy::FieldId;
use std::collections::BTreeSet;

/// An array or collection that an instance owns, or a view through which it can be written.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Part {
    pub field: FieldId,
    /// 0 for what the field holds, 1 for its rows, and so on.
    pub level: u8,
    /// The parameter that is the owner, if one is known to be.
    pub owner: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    Itself,
    Elements,
    /// The elements' elements, and all below.
    Deeper,
}

/// A parameter, or something in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Argument {
    pub index: usize,
    pub depth: Depth,
}

impl Argument {
    pub fn itself(index: usize) -> Argument {
        Argument { index, depth: Depth::Itself }
    }

    pub fn elements(self) -> Argument {
        Argument { depth: if self.depth == Depth::Itself { Depth::Elements } else { Depth::Deeper }, ..self }
    }
}

/// The statement that made a container, and how deep in that statement's result the container is.
pub type Site = (Spot, u8);

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    Argument(Argument),
    /// An array, or an object of the library's, that this code has made and nothing has kept.
    New(Site),
    Owned(Part),
    /// An object that no instance owns or ever will, unless it cannot be changed.
    Other,
}

/// Empty for `null`.
pub type Origins = BTreeSet<Origin>;

pub fn only(origin: Origin) -> Origins {
    Origins::from([origin])
}

/// The parameter that a value is certain to be, unless it is null.
pub fn as_parameter(origins: &Origins) -> Option<usize> {
    match origins.first() {
        Some(Origin::Argument(Argument { index, depth: Depth::Itself })) if origins.len() == 1 => Some(*index),
        _ => None,
    }
}
