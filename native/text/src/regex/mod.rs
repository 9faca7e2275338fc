//! Regular expressions, as far as `java.util.regex` is certain to accept them. The functions are BBlib's `Regexes`.

mod matching;
mod parser;

use crate::{Value, units};

/// Stands for a length without a bound.
const ENDLESS: usize = i32::MAX as usize;

enum Node {
    /// One character from the ranges, or one that is in none of them.
    Set {
        ranges: Vec<(u16, u16)>,
        is_negated: bool,
    },
    /// At least one character, of a kind that depends on the version of Unicode or is not worked out here.
    Other,
    Start,
    End,
    /// Another test that takes no characters, such as a lookahead.
    Test(Box<Node>),
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    Repeat {
        body: Box<Node>,
        least: usize,
        most: usize,
        is_lazy: bool,
    },
    Group(usize, Box<Node>),
}

impl Node {
    fn unit(unit: u16) -> Node {
        Node::Set { ranges: vec![(unit, unit)], is_negated: false }
    }

    fn as_unit(&self) -> Option<u16> {
        match self {
            Node::Set { ranges, is_negated: false } if ranges.len() == 1 && ranges[0].0 == ranges[0].1 => {
                Some(ranges[0].0)
            }
            _ => None,
        }
    }

    fn parts(&self) -> &[Node] {
        match self {
            Node::Sequence(parts) | Node::Choice(parts) => parts,
            Node::Test(body) | Node::Repeat { body, .. } | Node::Group(_, body) => std::slice::from_ref(body),
            Node::Set { .. } | Node::Other | Node::Start | Node::End => &[],
        }
    }

    fn shortest(&self) -> usize {
        let lengths = self.parts().iter().map(Node::shortest);
        let length = match self {
            Node::Set { .. } | Node::Other => 1,
            Node::Start | Node::End | Node::Test(_) => 0,
            Node::Choice(_) => lengths.min().unwrap_or(0),
            Node::Repeat { body, least, .. } => body.shortest().saturating_mul(*least),
            Node::Sequence(_) | Node::Group(..) => lengths.fold(0, usize::saturating_add),
        };
        length.min(ENDLESS)
    }

    /// The length of the longest match, if each has only characters from `low` to `high`.
    fn longest_within(&self, low: u8, high: u8) -> Option<usize> {
        let lengths = || self.parts().iter().map(|part| part.longest_within(low, high)).collect::<Option<Vec<_>>>();
        let length = match self {
            Node::Set { ranges, is_negated } => (!is_negated
                && ranges.iter().all(|(from, to)| *from >= low.into() && *to <= high.into()))
            .then_some(1)?,
            Node::Other => return None,
            Node::Start | Node::End | Node::Test(_) => 0,
            Node::Choice(_) => lengths()?.into_iter().max()?,
            Node::Repeat { most, .. } => lengths()?[0].saturating_mul(*most),
            Node::Sequence(_) | Node::Group(..) => lengths()?.into_iter().fold(0, usize::saturating_add),
        };
        Some(length.min(ENDLESS))
    }

    /// The group's own part of the expression, and whether it takes part in every match.
    fn group(&self, wanted: usize) -> Option<(&Node, bool)> {
        let passes_through = match self {
            Node::Group(number, body) if *number == wanted => return Some((body, true)),
            Node::Repeat { body, least, .. } => *least > 0 && body.shortest() > 0,
            other => matches!(other, Node::Sequence(_) | Node::Group(..)),
        };
        let (body, is_certain) = self.parts().iter().find_map(|part| part.group(wanted))?;
        Some((body, is_certain && passes_through))
    }
}

pub struct Regex {
    /// The whole, as group 0.
    root: Node,
    groups: usize,
    names: Vec<(String, usize)>,
    /// Whether the nodes say all about what matches. They leave out flags and atomic groups.
    is_exact: bool,
}

impl Regex {
    pub fn literal(text: &[u16]) -> Regex {
        let sequence = Node::Sequence(text.iter().copied().map(Node::unit).collect());
        Regex { root: Node::Group(0, Box::new(sequence)), groups: 0, names: Vec::new(), is_exact: true }
    }

    /// The one text that matches, if the expression just spells it.
    fn spelt(&self) -> Option<Vec<u16>> {
        let (Node::Sequence(parts), _) = self.root.group(0).filter(|_| self.is_exact)? else { return None };
        parts.iter().map(Node::as_unit).collect::<Option<Vec<_>>>().filter(|text| !text.is_empty())
    }
}

pub fn model(name: &str, args: &[Value]) -> Option<Value> {
    let [Value::Text(text), rest @ ..] = args else { return None };
    if name == "groupsNeededBy" {
        return groups_needed_by(text).map(Value::count);
    }
    let regex = Regex::parse(text)?;
    Some(match (name, rest) {
        ("groupsIn", []) => Value::count(regex.groups),
        ("groupNamed", [Value::Text(wanted)]) => {
            Value::count(regex.names.iter().find(|(name, _)| units(name) == **wanted)?.1)
        }
        ("delimiterIn", []) => Value::of(&regex.spelt()?),
        ("isBlanks", []) => Value::Bool(regex.root.shortest() > 0 && regex.root.longest_within(0, b' ').is_some()),
        (_, [Value::Integer(group)]) => {
            let (body, is_certain) = regex.root.group(usize::try_from(*group).ok()?)?;
            match name {
                "alwaysCaptures" => Value::Bool(is_certain),
                "shortestCapture" => Value::count(body.shortest()),
                "mostDigits" => Value::count(body.longest_within(b'0', b'9').unwrap_or(0)),
                _ => return None,
            }
        }
        _ => return None,
    })
}

/// The highest group that a replacement must find. Digits after the first count only if there is such a group.
fn groups_needed_by(replacement: &[u16]) -> Option<usize> {
    let text = String::from_utf16(replacement).ok()?;
    let (mut rest, mut highest) = (text.chars(), 0);
    while let Some(next) = rest.next() {
        match next {
            '\\' => drop(rest.next()?),
            '$' => highest = highest.max(rest.next()?.to_digit(10)? as usize),
            _ => {}
        }
    }
    Some(highest)
}
