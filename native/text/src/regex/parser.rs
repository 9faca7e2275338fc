//! Reads a regular expression. Whatever it is not sure of, it refuses.

use super::{ENDLESS, Node, Regex};

const MAX_DEPTH: usize = 32;
const DIGITS: &[(u8, u8)] = &[(b'0', b'9')];
const SPACES: &[(u8, u8)] = &[(b'\t', b'\r'), (b' ', b' ')];
const WORDS: &[(u8, u8)] = &[(b'0', b'9'), (b'A', b'Z'), (b'_', b'_'), (b'a', b'z')];
const PROPERTIES: [&str; 24] = [
    "ASCII", "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space", "Upper",
    "XDigit", "C", "L", "Ll", "Lu", "M", "Mn", "N", "Nd", "P", "S", "Z",
];
pub(super) const LINE_ENDS: [u16; 5] = [0x0a, 0x0d, 0x85, 0x2028, 0x2029];

struct Parser<'a> {
    rest: &'a str,
    groups: usize,
    names: Vec<(String, usize)>,
    depth: usize,
    is_exact: bool,
}

impl Regex {
    pub fn parse(text: &[u16]) -> Option<Regex> {
        let text = String::from_utf16(text).ok().filter(|text| text.chars().all(|c| c.len_utf16() == 1))?;
        let mut parser = Parser { rest: &text, groups: 0, names: Vec::new(), depth: 0, is_exact: true };
        let root = Node::Group(0, Box::new(parser.choice()?));
        parser.rest.is_empty().then_some(Regex {
            root,
            groups: parser.groups,
            names: parser.names,
            is_exact: parser.is_exact,
        })
    }
}

fn set(ranges: &[(u8, u8)], is_negated: bool) -> Node {
    Node::Set { ranges: ranges.iter().map(|(from, to)| ((*from).into(), (*to).into())).collect(), is_negated }
}

impl<'a> Parser<'a> {
    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn next(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    fn until(&mut self, end: char) -> Option<&'a str> {
        let (taken, rest) = self.rest.split_once(end)?;
        self.rest = rest;
        Some(taken)
    }

    fn choice(&mut self) -> Option<Node> {
        let mut options = vec![self.sequence()?];
        while self.eat("|") {
            options.push(self.sequence()?);
        }
        if options.len() == 1 { options.pop() } else { Some(Node::Choice(options)) }
    }

    fn sequence(&mut self) -> Option<Node> {
        let mut parts = Vec::new();
        while !self.rest.is_empty() && !self.rest.starts_with(['|', ')']) {
            let atom = self.atom()?;
            parts.push(if matches!(atom, Node::Start | Node::End | Node::Test(_)) { atom } else { self.repeat(atom)? });
        }
        Some(Node::Sequence(parts))
    }

    fn repeat(&mut self, body: Node) -> Option<Node> {
        if !self.rest.starts_with(['?', '*', '+', '{']) {
            return Some(body);
        }
        let count = |digits: &str| {
            digits.parse::<u16>().ok().filter(|_| digits.bytes().all(|c| c.is_ascii_digit())).map(usize::from)
        };
        let (least, most) = match self.next()? {
            '?' => (0, 1),
            '*' => (0, ENDLESS),
            '+' => (1, ENDLESS),
            _ => {
                let bounds = self.until('}')?;
                let (least, most) = bounds.split_once(',').unwrap_or((bounds, bounds));
                (count(least)?, if most.is_empty() { ENDLESS } else { count(most)? })
            }
        };
        let is_lazy = self.eat("?");
        self.is_exact &= is_lazy || !self.eat("+");
        let repeat = Node::Repeat { body: Box::new(body), least, most, is_lazy };
        // The JDK's own sums of lengths must not overflow.
        (least <= most && repeat.shortest() <= u16::MAX.into()).then_some(repeat)
    }

    fn atom(&mut self) -> Option<Node> {
        let test = || Node::Test(Box::new(Node::Sequence(Vec::new())));
        Some(match self.next()? {
            '(' => self.group()?,
            '[' => self.class()?,
            '.' => Node::Set { ranges: LINE_ENDS.map(|unit| (unit, unit)).to_vec(), is_negated: true },
            '^' => Node::Start,
            '$' => Node::End,
            '\\' if ["b", "B", "A", "z", "Z"].iter().any(|letter| self.eat(letter)) => test(),
            '\\' if self.eat("R") => Node::Other,
            '\\' => self.escape()?,
            '?' | '*' | '+' | '{' => return None,
            plain => Node::unit(plain as u16),
        })
    }

    fn body(&mut self) -> Option<Node> {
        self.depth += 1;
        let body = (self.depth <= MAX_DEPTH).then(|| self.choice())??;
        self.depth -= 1;
        self.eat(")").then_some(body)
    }

    fn group(&mut self) -> Option<Node> {
        if self.eat("?=") || self.eat("?!") {
            return Some(Node::Test(Box::new(self.body()?)));
        }
        if self.eat("?<=") || self.eat("?<!") {
            // What looks behind must have an obvious length.
            let body = self.body()?;
            let is_short = body.parts().iter().all(|part| matches!(part, Node::Set { .. }));
            return is_short.then(|| Node::Test(Box::new(body)));
        }
        if self.eat("?<") {
            let name = self.until('>')?;
            let is_name =
                name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(|c| c.is_ascii_alphanumeric());
            let is_new = self.names.iter().all(|(known, _)| known != name);
            (is_name && is_new).then(|| self.names.push((name.to_owned(), self.groups + 1)))?;
        } else if self.eat("?") {
            let after = self.rest.trim_start_matches(['i', 'm', 's', 'u']);
            let has_flags = after.len() < self.rest.len();
            self.is_exact &= self.rest.starts_with(':');
            self.rest = after;
            if has_flags && self.eat(")") {
                return Some(Node::Test(Box::new(Node::Sequence(Vec::new()))));
            }
            return (self.eat(":") || !has_flags && self.eat(">")).then(|| self.body())?;
        }
        self.groups += 1;
        Some(Node::Group(self.groups, Box::new(self.body()?)))
    }

    /// What follows a backslash, in a class or outside.
    fn escape(&mut self) -> Option<Node> {
        Some(match self.next()? {
            letter @ ('d' | 'D') => set(DIGITS, letter == 'D'),
            letter @ ('s' | 'S') => set(SPACES, letter == 'S'),
            letter @ ('w' | 'W') => set(WORDS, letter == 'W'),
            'h' | 'H' => Node::Other,
            'p' | 'P' if self.eat("{") => PROPERTIES.contains(&self.until('}')?).then_some(Node::Other)?,
            't' => Node::unit(0x09),
            'n' => Node::unit(0x0a),
            'f' => Node::unit(0x0c),
            'r' => Node::unit(0x0d),
            letter @ ('x' | 'u') => {
                let mut digits = (0..if letter == 'x' { 2 } else { 4 }).map(|_| self.next()?.to_digit(16));
                Node::unit(char::from_u32(digits.try_fold(0, |code, digit| Some(code * 16 + digit?))?)? as u16)
            }
            mark if mark.is_ascii_punctuation() || mark == ' ' => Node::unit(mark as u16),
            _ => return None,
        })
    }

    fn member(&mut self) -> Option<Node> {
        match self.next()? {
            '[' | ']' => None,
            '&' if self.rest.starts_with('&') => None,
            '\\' => self.escape(),
            plain => Some(Node::unit(plain as u16)),
        }
    }

    fn class(&mut self) -> Option<Node> {
        let (is_negated, mut all, mut is_known) = (self.eat("^"), Vec::new(), true);
        loop {
            let member = self.member()?;
            match (member.as_unit(), member) {
                (Some(from), _) if !self.rest.starts_with("-]") && self.eat("-") => {
                    all.push((from, self.member()?.as_unit().filter(|to| from <= *to)?));
                }
                (_, Node::Set { ranges, is_negated: false }) => all.extend(ranges),
                _ => is_known = false,
            }
            if self.eat("]") {
                return Some(if is_known { Node::Set { ranges: all, is_negated } } else { Node::Other });
            }
        }
    }
}
