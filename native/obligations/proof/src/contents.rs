//! The terms for what a string, a box or a collection holds.

use crate::SHOWN_ELEMENTS;
use byteback_classfile::Type;
use byteback_hierarchy::{OBJECT, STRING};
use byteback_vimp::{Expr, Op, Sort};

const SHOWN_CHARACTERS: i32 = 8;
const COLLECTIONS: [&str; 14] = [
    "Iterable",
    "Collection",
    "List",
    "Set",
    "Map",
    "Queue",
    "Deque",
    "ArrayList",
    "LinkedList",
    "ArrayDeque",
    "HashSet",
    "LinkedHashSet",
    "HashMap",
    "LinkedHashMap",
];

/// The functions that look into objects, by their indices. A proof says nothing of one that it does not have.
#[derive(Default)]
pub struct Observers {
    pub length: Option<usize>,
    pub char_at: Option<usize>,
    pub intern: Option<usize>,
    pub count: Option<usize>,
    pub at: Option<usize>,
    /// The map from each collection to its contents, on entry.
    pub holdings: Option<Expr>,
    /// For each class of boxes, the function and the type of its values.
    pub boxes: Vec<(Type, usize, Type)>,
}

pub enum Contents {
    Text {
        length: Option<Expr>,
        characters: Vec<Expr>,
        interned: Option<Expr>,
    },
    /// These count only for a class that holds its own elements.
    Items {
        count: Expr,
        elements: Vec<Expr>,
    },
    Boxed(Expr, Type),
}

fn apply(function: usize, args: &[&Expr], sort: Sort) -> Expr {
    Expr::new(Op::Apply(function), args.iter().map(|arg| (*arg).clone()).collect(), sort)
}

fn first(count: i32, function: Option<usize>, whole: &Expr, sort: Sort) -> Vec<Expr> {
    (0..count).filter_map(|index| Some(apply(function?, &[whole, &Expr::int(index)], sort))).collect()
}

impl Observers {
    /// An `Object`, as generic code has it, may be a string or a box.
    pub fn possible_contents(&self, object: &Expr, declared: &Type, is_input: bool) -> Vec<Contents> {
        let mut types = vec![declared.clone()];
        if *declared == Type::class(OBJECT) {
            types.extend(self.boxes.iter().map(|(ty, ..)| ty.clone()).chain([Type::class(STRING)]));
        }
        types.iter().filter_map(|ty| self.contents(object, ty, is_input)).collect()
    }

    /// What may change is known only of an input.
    pub fn contents(&self, object: &Expr, ty: &Type, is_input: bool) -> Option<Contents> {
        let Type::Class(class) = ty else { return None };
        let name = class.strip_prefix("java/lang/").or(class.strip_prefix("java/util/"))?;
        if let Some((_, function, held)) = self.boxes.iter().find(|(boxed, ..)| boxed == ty) {
            return Some(Contents::Boxed(apply(*function, &[object], Sort::of(held)), held.clone()));
        }
        if name == "String" {
            return Some(Contents::Text {
                length: self.length.map(|length| apply(length, &[object], Sort::Int)),
                characters: first(SHOWN_CHARACTERS, self.char_at, object, Sort::Int),
                interned: self.intern.map(|intern| apply(intern, &[object], Sort::Ref)),
            });
        }
        let held = self.holdings.as_ref().filter(|_| is_input && COLLECTIONS.contains(&name))?.select(object);
        let elements = first(SHOWN_ELEMENTS, self.at, &held, Sort::Ref);
        Some(Contents::Items { count: apply(self.count?, &[&held], Sort::Int), elements })
    }
}

impl Contents {
    pub fn into_terms(self) -> Vec<Expr> {
        match self {
            Contents::Text { length, characters, interned } => {
                length.into_iter().chain(characters).chain(interned).collect()
            }
            Contents::Items { count, elements } => [vec![count], elements].concat(),
            Contents::Boxed(value, _) => vec![value],
        }
    }

    /// That it is short, and where numbers are to have a `size`, that it is easy to read.
    pub fn is_small(&self, most: i32, size: Option<i64>) -> Expr {
        let between = |term: &Expr, least: i32, most: i32| {
            term.within(&Expr::integer(least.into(), term.sort), &Expr::integer(i64::from(most) + 1, term.sort))
        };
        match self {
            Contents::Text { length, characters, .. } => {
                let (first, last) = if size < Some(100) { ('a', 'z') } else { (' ', '~') };
                let letters =
                    characters.iter().filter(|_| size.is_some()).map(|each| between(each, first as i32, last as i32));
                Expr::all(length.iter().map(|length| between(length, 0, most)).chain(letters))
            }
            Contents::Items { count, .. } => between(count, 0, most),
            Contents::Boxed(value, _) if let Some(size) = size => between(value, -size as i32, size as i32),
            Contents::Boxed(..) => Expr::bool(true),
        }
    }
}
