//! Boogie's syntax for expressions.

use super::names;
use crate::graph::{Graph, Link, NodeId, ScopeId, Scoped, WHOLE_UNIT};
use crate::{Operation, Term, Type, Unit, VariableId, deeper, fraction};

/// A shared term is named once its copies would add this many nodes.
const LOCAL_COPIES: usize = 40;
/// Far more for a name that the whole procedure sees, since its definition burdens every path.
const GLOBAL_COPIES: usize = 600;

pub struct Terms<'a> {
    pub graph: &'a Graph<'a>,
    pub prefix: String,
    pub variables: Vec<String>,
    pub functions: Vec<String>,
    pub types: Vec<Type>,
    /// For each node that has a name, the scope that defines it.
    named: Vec<Option<ScopeId>>,
}

impl<'a> Terms<'a> {
    pub fn new(unit: &Unit, graph: &'a Graph<'a>, prefix: &str) -> Self {
        let prefix = names::prefix(prefix);
        let functions = unit.functions.iter().enumerate();
        Terms {
            graph,
            variables: (0..unit.variables.len() as u32).map(|id| names::variable(unit, VariableId(id))).collect(),
            functions: functions
                .map(|(id, function)| format!("{prefix}{}${id}", names::hint(&function.name)))
                .collect(),
            types: types(unit, graph),
            named: choose_names(graph),
            prefix,
        }
    }

    pub fn named_in(&self, scope: ScopeId) -> impl Iterator<Item = NodeId> {
        self.graph.scopes[scope.0].shared.iter().copied().filter(|node| self.named[node.0].is_some())
    }

    /// The function that stands for `Equal` on a type of floats, where `==` need not be identity in every Boogie.
    pub fn identity_on(&self, ty: &Type) -> Option<String> {
        matches!(ty, Type::Float32 | Type::Float64).then(|| format!("{}$same.{}", self.prefix, names::ty(ty)))
    }

    pub fn binders(&self, scope: ScopeId) -> String {
        let binders = self.graph.scopes[scope.0].binders.clone();
        binders.map(|id| format!("$k{id}: {}", names::ty(self.graph.binders[id]))).collect::<Vec<_>>().join(", ")
    }

    /// `operand` asks for parentheses around anything that an operator could tear apart.
    pub fn scoped(&self, out: &mut String, Scoped { scope, root }: Scoped, operand: bool) {
        let mut open = 0;
        for node in self.named_in(scope) {
            *out += &format!("(var $t{} := ", node.0);
            self.spell(out, node, false, None);
            *out += "; ";
            open += 1;
        }
        self.refer(out, root, operand && open == 0, None);
        *out += &")".repeat(open);
    }

    /// The names of the `hidden` scope are out of reach, as they are in its triggers.
    fn refer(&self, out: &mut String, node: NodeId, operand: bool, hidden: Option<ScopeId>) {
        match self.named[node.0] {
            Some(scope) if Some(scope) != hidden => *out += &format!("$t{}", node.0),
            _ => deeper(|| self.spell(out, node, operand, hidden)),
        }
    }

    pub fn spell(&self, out: &mut String, id: NodeId, operand: bool, hidden: Option<ScopeId>) {
        let node = &self.graph.nodes[id.0];
        match (node.term, &node.link) {
            (Term::Bool(value), _) => *out += &value.to_string(),
            (Term::Int(value), _) => *out += &value.to_string(),
            (Term::Real { mantissa, exponent }, _) => {
                let (numerator, denominator) = fraction(*mantissa, *exponent);
                *out += &format!("({}{numerator}.0 / {denominator}.0)", if *mantissa < 0 { "-" } else { "" });
            }
            (Term::Bits { value, width }, _) => {
                *out += &format!("{}bv{width}", value & (u64::MAX >> 64u32.saturating_sub(*width)));
            }
            (Term::Variable(variable), _) => *out += &self.variables[variable.0 as usize],
            (Term::Bound(_), Link::Binder(binder)) => *out += &format!("$k{binder}"),
            (Term::Apply(function, _), _) => self.call(out, &self.functions[function.0 as usize], id, hidden),
            (Term::Operation(operation, _), _) => {
                let nodes = self.graph.operands(id);
                match (*operation == Operation::Equal).then(|| self.identity_on(&self.types[nodes[0].0])).flatten() {
                    Some(function) => self.call(out, &function, id, hidden),
                    None => self.operation(out, *operation, nodes, operand, hidden),
                }
            }
            (Term::Quantified { bound, .. }, Link::Quantifier { body, .. }) if bound.is_empty() => {
                self.scoped(out, *body, operand);
            }
            (Term::Quantified { universal, weight, .. }, Link::Quantifier { body, triggers }) => {
                *out += &format!("({} {} :: ", if *universal { "forall" } else { "exists" }, self.binders(body.scope));
                if *weight != 1 {
                    *out += &format!("{{:weight {weight}}} ");
                }
                for trigger in triggers {
                    *out += "{ ";
                    self.joined(out, trigger, ", ", false, Some(body.scope));
                    *out += " } ";
                }
                self.scoped(out, *body, false);
                *out += ")";
            }
            (Term::Bound(_) | Term::Quantified { .. }, _) => unreachable!("a node's link matches its term"),
        }
    }

    fn call(&self, out: &mut String, function: &str, node: NodeId, hidden: Option<ScopeId>) {
        *out += function;
        *out += "(";
        self.joined(out, self.graph.operands(node), ", ", false, hidden);
        *out += ")";
    }

    fn joined(&self, out: &mut String, nodes: &[NodeId], separator: &str, operand: bool, hidden: Option<ScopeId>) {
        for (index, node) in nodes.iter().enumerate() {
            *out += if index == 0 { "" } else { separator };
            self.refer(out, *node, operand, hidden);
        }
    }

    fn operation(&self, out: &mut String, of: Operation, nodes: &[NodeId], operand: bool, hidden: Option<ScopeId>) {
        let mut between = |texts: &[&str], operands: usize| {
            for (index, node) in nodes.iter().enumerate() {
                *out += texts[index];
                self.refer(out, *node, index < operands, hidden);
            }
            *out += texts[nodes.len()];
        };
        let infix = match of {
            Operation::Not => return between(&["!", ""], 1),
            Operation::IfThenElse => return between(&["(if ", " then ", " else ", ")"], 0),
            Operation::Select => return between(&["", "[", "]"], 1),
            Operation::Store => return between(&["", "[", " := ", "]"], 1),
            Operation::And if nodes.is_empty() => return *out += "true",
            Operation::Or if nodes.is_empty() => return *out += "false",
            Operation::And => " && ",
            Operation::Or => " || ",
            Operation::Implies => " ==> ",
            Operation::Equal => " == ",
            Operation::Less => " < ",
            Operation::LessOrEqual => " <= ",
            Operation::Add => " + ",
            Operation::Subtract => " - ",
            Operation::Multiply => " * ",
            Operation::Div => " div ",
            Operation::Mod => " mod ",
            Operation::RealDivide => " / ",
        };
        *out += if operand { "(" } else { "" };
        self.joined(out, nodes, infix, true, hidden);
        *out += if operand { ")" } else { "" };
    }
}

fn choose_names(graph: &Graph) -> Vec<Option<ScopeId>> {
    let mut named = vec![None; graph.nodes.len()];
    for (id, scope) in graph.scopes.iter().enumerate() {
        scope.shared.iter().for_each(|node| named[node.0] = Some(ScopeId(id)));
    }
    // What a reference to each node costs, and what it costs to define the names of each scope.
    let mut sizes = Vec::with_capacity(graph.nodes.len());
    let mut definitions = vec![0; graph.scopes.len()];
    for (id, node) in graph.nodes.iter().enumerate() {
        let size = 1 + match &node.link {
            Link::Quantifier { body, .. } => definitions[body.scope.0] + sizes[body.root.0],
            _ => graph.operands(NodeId(id)).iter().map(|operand| sizes[operand.0]).sum::<usize>(),
        };
        let allowed = if named[id] == Some(WHOLE_UNIT) { GLOBAL_COPIES } else { LOCAL_COPIES };
        named[id] = named[id].filter(|_| (node.uses - 1) * size > allowed);
        if let Some(scope) = named[id] {
            definitions[scope.0] += size;
        }
        sizes.push(if named[id].is_some() { 1 } else { size });
    }
    named
}

fn types(unit: &Unit, graph: &Graph) -> Vec<Type> {
    use Operation::*;
    let mut types: Vec<Type> = Vec::with_capacity(graph.nodes.len());
    for (id, node) in graph.nodes.iter().enumerate() {
        let operand = |index: usize| &types[graph.operands(NodeId(id))[index].0];
        let ty = match (node.term, &node.link) {
            (_, Link::Binder(binder)) => graph.binders[*binder].clone(),
            (Term::Int(_), _) => Type::Int,
            (Term::Real { .. }, _) => Type::Real,
            (Term::Bits { width, .. }, _) => Type::Bits(*width),
            (Term::Variable(variable), _) => unit.variables[variable.0 as usize].ty.clone(),
            (Term::Apply(function, _), _) => unit.functions[function.0 as usize].result.clone(),
            (Term::Operation(IfThenElse, _), _) => operand(1).clone(),
            (Term::Operation(Add | Subtract | Multiply | Div | Mod | RealDivide | Store, _), _) => operand(0).clone(),
            (Term::Operation(Select, _), _) => match operand(0) {
                Type::Map(_, value) => (**value).clone(),
                // Boogie's type checker reports it.
                other => other.clone(),
            },
            _ => Type::Bool,
        };
        types.push(ty);
    }
    types
}
