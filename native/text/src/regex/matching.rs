//! Matches by backtracking, in the JDK's order.

use super::parser::LINE_ENDS;
use super::{Node, Regex};
use std::cell::Cell;

const MAX_STEPS: usize = 50_000;
/// Bounds the stack.
const MAX_NESTING: usize = 400;

struct Search<'a> {
    text: &'a [u16],
    steps: Cell<usize>,
    nesting: Cell<usize>,
    /// Set where it met something that it cannot tell, or went on for too long.
    is_lost: Cell<bool>,
}

/// What is to match after a node: given where that ended, it gives where the whole match does.
type Rest<'a> = &'a dyn Fn(usize) -> Option<usize>;

impl Search<'_> {
    fn lose(&self) -> Option<usize> {
        self.is_lost.set(true);
        None
    }

    fn run(&self, node: &Node, at: usize, rest: Rest) -> Option<usize> {
        self.steps.update(|steps| steps + 1);
        if self.is_lost.get() || self.steps.get() > MAX_STEPS || self.nesting.get() > MAX_NESTING {
            return self.lose();
        }
        self.nesting.update(|nesting| nesting + 1);
        let end = self.step(node, at, rest);
        self.nesting.update(|nesting| nesting - 1);
        end
    }

    fn step(&self, node: &Node, at: usize, rest: Rest) -> Option<usize> {
        match node {
            Node::Set { ranges, is_negated } => {
                let unit = self.text.get(at)?;
                (ranges.iter().any(|(from, to)| (from..=to).contains(&unit)) != *is_negated).then(|| rest(at + 1))?
            }
            Node::Start => (at == 0).then(|| rest(at))?,
            // It also matches before the last line's end.
            Node::End if self.text.last().is_some_and(|last| LINE_ENDS.contains(last)) => self.lose(),
            Node::End => (at == self.text.len()).then(|| rest(at))?,
            Node::Sequence(parts) => self.sequence(parts, at, rest),
            Node::Choice(options) => options.iter().find_map(|option| self.run(option, at, rest)),
            Node::Group(_, body) => self.run(body, at, rest),
            Node::Repeat { body, least, most, is_lazy } if body.shortest() > 0 => {
                self.repeat(body, (*least, *most), *is_lazy, at, rest)
            }
            Node::Repeat { .. } | Node::Other | Node::Test(_) => self.lose(),
        }
    }

    fn sequence(&self, parts: &[Node], at: usize, rest: Rest) -> Option<usize> {
        let Some((first, others)) = parts.split_first() else { return rest(at) };
        self.run(first, at, &|next| self.sequence(others, next, rest))
    }

    fn repeat(
        &self,
        body: &Node,
        (least, most): (usize, usize),
        is_lazy: bool,
        at: usize,
        rest: Rest,
    ) -> Option<usize> {
        let stop = || (least == 0).then(|| rest(at))?;
        let again = |next| self.repeat(body, (least.saturating_sub(1), most - 1), is_lazy, next, rest);
        let go_on = || (most > 0).then(|| self.run(body, at, &again))?;
        if is_lazy { stop().or_else(go_on) } else { go_on().or_else(stop) }
    }
}

impl Regex {
    fn search<T>(&self, text: &[u16], task: impl FnOnce(&Search) -> T) -> Option<T> {
        // A pair of surrogates counts as one character.
        let is_lost = !self.is_exact || text.iter().any(|unit| (0xd800..0xe000).contains(unit));
        let search = Search { text, steps: Cell::new(0), nesting: Cell::new(0), is_lost: Cell::new(is_lost) };
        Some(task(&search)).filter(|_| !search.is_lost.get())
    }

    pub fn matches(&self, text: &[u16]) -> Option<bool> {
        self.search(text, |search| search.run(&self.root, 0, &|end| (end == text.len()).then_some(end)).is_some())
    }

    /// The text between the matches, in at most so many parts. No match may be empty.
    pub fn split<'t>(&self, text: &'t [u16], most: usize) -> Option<Vec<&'t [u16]>> {
        (self.root.shortest() > 0).then_some(())?;
        self.search(text, |search| {
            let (mut parts, mut start) = (Vec::new(), 0);
            while parts.len() + 1 < most
                && let Some((from, to)) =
                    (start..text.len()).find_map(|from| Some((from, search.run(&self.root, from, &Some)?)))
            {
                parts.push(&text[start..from]);
                start = to;
            }
            parts.push(&text[start..]);
            parts
        })
    }
}
