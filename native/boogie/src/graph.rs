//! A unit with its sharing made explicit, so that it can be written out in linear space.
//!
//! Each term becomes one node for each meaning that it has. A node that is used twice belongs to a scope, where a
//! writer may name it: the innermost quantifier or function that binds one of its variables; else its command, if it
//! reads a variable that changes; else the whole unit.

use crate::{AssertionId, BlockId, BoundId, Command, Expr, Meaning, Term, Type, Unit, VariableId, deeper, order};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(pub usize);
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScopeId(pub usize);

/// The scope of the terms that have one value throughout a run.
pub const WHOLE_UNIT: ScopeId = ScopeId(0);

pub struct Node<'a> {
    pub term: &'a Term,
    pub link: Link,
    /// How many operands and commands refer to it.
    pub uses: usize,
}

/// What the parts of a node's term stand for.
pub enum Link {
    /// A range of [`Graph::operands`]; empty for literals and variables.
    Operands(Range<usize>),
    /// An index into [`Graph::binders`].
    Binder(usize),
    Quantifier {
        body: Scoped,
        triggers: Vec<Vec<NodeId>>,
    },
}

#[derive(Default)]
pub struct Scope {
    /// A range of [`Graph::binders`].
    pub binders: Range<usize>,
    /// The compound nodes that may be used more than once, each after its operands.
    pub shared: Vec<NodeId>,
}

/// An expression with the scope that it opens.
#[derive(Clone, Copy)]
pub struct Scoped {
    pub scope: ScopeId,
    pub root: NodeId,
}

#[derive(Clone, Copy)]
pub enum Step {
    Assign(VariableId, Scoped),
    Assume(Scoped),
    Assert(AssertionId, Scoped),
    Cover,
}

#[derive(Default)]
pub struct Graph<'a> {
    /// Each comes after its operands.
    pub nodes: Vec<Node<'a>>,
    pub operands: Vec<NodeId>,
    pub scopes: Vec<Scope>,
    pub binders: Vec<&'a Type>,
    /// For each function, its body if it has one.
    pub bodies: Vec<Option<Scoped>>,
    pub preferences: Vec<Scoped>,
    /// The reachable blocks, each before its successors.
    pub blocks: Vec<(BlockId, Vec<Step>)>,
    /// For each variable, whether a run may assign it after reading or assigning it.
    /// Assigning any other is the same as assuming that it equals the value.
    pub changing: Vec<bool>,
    /// For each variable, whether a reachable command or a preference mentions it.
    pub mentioned: Vec<bool>,
}

impl<'a> Graph<'a> {
    pub fn new(unit: &'a Unit) -> Self {
        let order = order::topological(unit);
        let mut changing = order::reassigned(unit, &order);
        // The first pass finds the variables that are read before they are assigned. There are seldom any.
        loop {
            let builder = Builder::build(unit, &order, changing);
            changing = builder.graph.changing.clone();
            builder.read_early.iter().for_each(|variable| changing[variable.0 as usize] = true);
            if changing == builder.graph.changing {
                return builder.graph;
            }
        }
    }

    pub fn operands(&self, node: NodeId) -> &[NodeId] {
        match &self.nodes[node.0].link {
            Link::Operands(range) => &self.operands[range.clone()],
            Link::Binder(_) | Link::Quantifier { .. } => &[],
        }
    }
}

/// What a term's value depends on, beside variables that never change.
#[derive(Clone, Copy, PartialEq)]
enum Free {
    Bound(BoundId),
    Changing,
}

#[derive(Default)]
struct Builder<'a> {
    graph: Graph<'a>,
    /// The bound variables in reach, innermost last, each with its scope and its index in `binders`.
    bound: Vec<(BoundId, ScopeId, usize)>,
    /// Where terms go that mention no bound variable: those that read a changing variable, and the others.
    command: usize,
    outermost: usize,
    any_changing: bool,
    known: FxHashMap<(*const Term, ScopeId), NodeId>,
    free: FxHashMap<*const Term, Vec<Free>>,
    pending: Vec<NodeId>,
    read: Vec<bool>,
    read_early: Vec<VariableId>,
}

impl<'a> Builder<'a> {
    fn build(unit: &'a Unit, order: &[BlockId], changing: Vec<bool>) -> Self {
        let unmarked = vec![false; changing.len()];
        let mut builder = Builder { any_changing: changing.contains(&true), read: unmarked.clone(), ..Self::default() };
        builder.graph = Graph { changing, mentioned: unmarked, scopes: vec![Scope::default()], ..Graph::default() };
        for function in &unit.functions {
            let body = if let Meaning::Defined(body) = &function.meaning {
                builder.outermost = builder.graph.scopes.len();
                let parameters = (0..).map(BoundId).zip(&function.parameters);
                Some(builder.within(parameters, |builder| builder.node(body)))
            } else {
                None
            };
            builder.graph.bodies.push(body);
        }
        builder.outermost = WHOLE_UNIT.0;
        builder.graph.preferences = unit.preferences.iter().map(|condition| builder.root(condition)).collect();
        for &block in order {
            let steps = unit.blocks[block.0 as usize].commands.iter().map(|command| builder.step(command)).collect();
            builder.graph.blocks.push((block, steps));
        }
        builder
    }

    fn step(&mut self, command: &'a Command) -> Step {
        match command {
            Command::Assign(variable, value) => {
                let value = self.root(value);
                self.graph.mentioned[variable.0 as usize] = true;
                if self.read[variable.0 as usize] {
                    self.read_early.push(*variable);
                }
                Step::Assign(*variable, value)
            }
            Command::Assume(condition) => Step::Assume(self.root(condition)),
            Command::Assert(id, condition) => Step::Assert(*id, self.root(condition)),
            Command::Cover => Step::Cover,
        }
    }

    fn root(&mut self, expr: &'a Expr) -> Scoped {
        self.command = self.graph.scopes.len();
        self.within(std::iter::empty(), |builder| builder.node(expr))
    }

    fn within(
        &mut self,
        variables: impl Iterator<Item = (BoundId, &'a Type)>,
        body: impl FnOnce(&mut Self) -> NodeId,
    ) -> Scoped {
        let (scope, first, outer) = (ScopeId(self.graph.scopes.len()), self.graph.binders.len(), self.bound.len());
        for (id, ty) in variables {
            self.bound.push((id, scope, self.graph.binders.len()));
            self.graph.binders.push(ty);
        }
        self.graph.scopes.push(Scope { binders: first..self.graph.binders.len(), shared: Vec::new() });
        let root = body(self);
        self.bound.truncate(outer);
        Scoped { scope, root }
    }

    fn binder(&self, id: BoundId) -> (ScopeId, usize) {
        let &(_, scope, index) = self.bound.iter().rfind(|binder| binder.0 == id).expect("a variable has no binder");
        (scope, index)
    }

    fn node(&mut self, expr: &'a Expr) -> NodeId {
        let compound = matches!(**expr, Term::Operation(..) | Term::Apply(..) | Term::Quantified { .. });
        let key = (compound && Arc::strong_count(expr) > 1).then(|| (Arc::as_ptr(expr), self.scope_of(expr)));
        if let Some(&node) = key.and_then(|key| self.known.get(&key)) {
            self.graph.nodes[node.0].uses += 1;
            return node;
        }
        let link = deeper(|| self.link(expr));
        let node = NodeId(self.graph.nodes.len());
        self.graph.nodes.push(Node { term: expr, link, uses: 1 });
        if let Some(key @ (_, scope)) = key {
            self.known.insert(key, node);
            self.graph.scopes[scope.0].shared.push(node);
        }
        node
    }

    fn link(&mut self, term: &'a Term) -> Link {
        match term {
            Term::Bool(_) | Term::Int(_) | Term::Real { .. } | Term::Bits { .. } => Link::Operands(0..0),
            Term::Variable(variable) => {
                self.read[variable.0 as usize] = true;
                self.graph.mentioned[variable.0 as usize] = true;
                Link::Operands(0..0)
            }
            Term::Bound(id) => Link::Binder(self.binder(*id).1),
            Term::Operation(_, operands) | Term::Apply(_, operands) => {
                let outer = self.pending.len();
                for operand in operands {
                    let node = self.node(operand);
                    self.pending.push(node);
                }
                let first = self.graph.operands.len();
                self.graph.operands.extend(self.pending.drain(outer..));
                Link::Operands(first..self.graph.operands.len())
            }
            Term::Quantified { bound, triggers: terms, body, .. } => {
                let mut triggers = Vec::new();
                let body = self.within(bound.iter().map(|(id, ty)| (*id, ty)), |builder| {
                    triggers.extend(terms.iter().map(|terms| terms.iter().map(|term| builder.node(term)).collect()));
                    builder.node(body)
                });
                Link::Quantifier { body, triggers }
            }
        }
    }

    fn scope_of(&mut self, expr: &Expr) -> ScopeId {
        if self.bound.is_empty() && !self.any_changing {
            return ScopeId(self.outermost);
        }
        let free = self.free_in(expr);
        let scopes = free.iter().map(|free| match free {
            Free::Bound(id) => self.binder(*id).0.0,
            Free::Changing => self.command,
        });
        // An inner scope is opened later, so it has the greater number.
        ScopeId(scopes.max().unwrap_or(self.outermost))
    }

    fn free_in(&mut self, expr: &Expr) -> Vec<Free> {
        match &**expr {
            Term::Bound(id) => vec![Free::Bound(*id)],
            Term::Variable(variable) if self.graph.changing[variable.0 as usize] => vec![Free::Changing],
            Term::Operation(_, operands) | Term::Apply(_, operands) => self.free_in_parts(expr, operands.iter(), &[]),
            Term::Quantified { bound, triggers, body, .. } => {
                self.free_in_parts(expr, triggers.iter().flatten().chain([body]), bound)
            }
            _ => Vec::new(),
        }
    }

    fn free_in_parts<'e>(
        &mut self,
        whole: &Expr,
        parts: impl Iterator<Item = &'e Expr>,
        bound: &[(BoundId, Type)],
    ) -> Vec<Free> {
        if let Some(free) = self.free.get(&Arc::as_ptr(whole)) {
            return free.clone();
        }
        let mut all = Vec::new();
        for free in parts.flat_map(|part| deeper(|| self.free_in(part))) {
            if !all.contains(&free) && !bound.iter().any(|(id, _)| free == Free::Bound(*id)) {
                all.push(free);
            }
        }
        if Arc::strong_count(whole) > 1 {
            self.free.insert(Arc::as_ptr(whole), all.clone());
        }
        all
    }
}
