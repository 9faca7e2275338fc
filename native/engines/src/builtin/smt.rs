//! SMT-LIB's syntax for types, functions and terms. Names are numbers, so no user's text reaches the solver.

use byteback_boogie::graph::{Graph, Link, NodeId, ScopeId, Scoped};
use byteback_boogie::{Meaning, Operation, Term, Type, Unit, VariableId, deeper, fraction};
use std::fmt::{self, Display, Write};

/// The version of each changing variable that has been assigned.
pub type Versions = std::collections::BTreeMap<VariableId, usize>;

pub struct Sort<'a>(pub &'a Type);

impl Display for Sort<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Type::Bool => out.write_str("Bool"),
            Type::Int => out.write_str("Int"),
            Type::Real => out.write_str("Real"),
            Type::Bits(width) => write!(out, "(_ BitVec {width})"),
            Type::Float32 => out.write_str("Float32"),
            Type::Float64 => out.write_str("Float64"),
            Type::Map(key, value) => write!(out, "(Array {} {})", Sort(key), Sort(value)),
        }
    }
}

/// A variable's first value, or a later version of it.
pub struct Name<'a>(pub VariableId, pub &'a Versions);

impl Display for Name<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "v{}", self.0.0)?;
        self.1.get(&self.0).map_or(Ok(()), |version| write!(out, "_{version}"))
    }
}

pub struct Terms<'a> {
    unit: &'a Unit,
    graph: &'a Graph<'a>,
    /// For each node that has a name, the scope that defines it.
    named: Vec<Option<ScopeId>>,
}

/// Where a term stands.
#[derive(Clone, Copy)]
struct Place<'a> {
    versions: &'a Versions,
    /// The scope whose names are out of reach, as they are in its triggers.
    hidden: Option<ScopeId>,
}

impl<'a> Terms<'a> {
    pub fn new(unit: &'a Unit, graph: &'a Graph<'a>) -> Self {
        let mut named = vec![None; graph.nodes.len()];
        for (id, scope) in graph.scopes.iter().enumerate() {
            for node in scope.shared.iter().filter(|node| graph.nodes[node.0].uses > 1) {
                named[node.0] = Some(ScopeId(id));
            }
        }
        Terms { unit, graph, named }
    }

    pub fn functions(&self, out: &mut String) -> fmt::Result {
        for (id, (function, body)) in self.unit.functions.iter().zip(&self.graph.bodies).enumerate() {
            if let Some(body) = body {
                write!(out, "(define-fun f{id} ")?;
                self.binders(out, body.scope)?;
                write!(out, " {} ", Sort(&function.result))?;
                self.scoped(out, *body, &Versions::new())?;
                writeln!(out, ")")?;
            } else if let Meaning::Uninterpreted = function.meaning {
                write!(out, "(declare-fun f{id} (")?;
                function.parameters.iter().try_for_each(|ty| write!(out, "{} ", Sort(ty)))?;
                writeln!(out, ") {})", Sort(&function.result))?;
            }
        }
        Ok(())
    }

    pub fn scoped(&self, out: &mut String, Scoped { scope, root }: Scoped, versions: &Versions) -> fmt::Result {
        let open = self.open_lets(out, scope, versions)?;
        self.refer(out, root, Place { versions, hidden: None })?;
        close(out, open);
        Ok(())
    }

    /// Defines the names of a scope, and gives the number of parentheses that this leaves open.
    pub fn open_lets(&self, out: &mut String, scope: ScopeId, versions: &Versions) -> Result<usize, fmt::Error> {
        let mut open = 0;
        for node in self.graph.scopes[scope.0].shared.iter().filter(|node| self.named[node.0].is_some()) {
            write!(out, "(let ((t{} ", node.0)?;
            self.spell(out, *node, Place { versions, hidden: None })?;
            out.push_str(")) ");
            open += 1;
        }
        Ok(open)
    }

    fn binders(&self, out: &mut String, scope: ScopeId) -> fmt::Result {
        out.push('(');
        for id in self.graph.scopes[scope.0].binders.clone() {
            write!(out, "(k{id} {})", Sort(self.graph.binders[id]))?;
        }
        out.write_char(')')
    }

    fn refer(&self, out: &mut String, node: NodeId, place: Place) -> fmt::Result {
        match self.named[node.0] {
            Some(scope) if Some(scope) != place.hidden => write!(out, "t{}", node.0),
            _ => deeper(|| self.spell(out, node, place)),
        }
    }

    fn spell(&self, out: &mut String, id: NodeId, place: Place) -> fmt::Result {
        let (node, operands) = (&self.graph.nodes[id.0], self.graph.operands(id));
        match (node.term, &node.link) {
            (Term::Bool(value), _) => write!(out, "{value}"),
            (Term::Int(value @ 0..), _) => write!(out, "{value}"),
            (Term::Int(value), _) => write!(out, "(- {})", value.unsigned_abs()),
            (Term::Real { mantissa, exponent }, _) => {
                let (numerator, denominator) = fraction(*mantissa, *exponent);
                write!(out, "({} 0.0 (/ {numerator}.0 {denominator}.0))", if *mantissa < 0 { '-' } else { '+' })
            }
            (Term::Bits { value, width }, _) => write!(out, "(_ bv{value} {width})"),
            (Term::Variable(variable), _) => write!(out, "{}", Name(*variable, place.versions)),
            (Term::Bound(_), Link::Binder(binder)) => write!(out, "k{binder}"),
            (Term::Operation(Operation::And, _), _) if operands.is_empty() => out.write_str("true"),
            (Term::Operation(Operation::Or, _), _) if operands.is_empty() => out.write_str("false"),
            (Term::Operation(operation, _), _) => self.apply(out, symbol(*operation), operands, place),
            (Term::Apply(function, _), _) => match &self.unit.functions[function.0 as usize].meaning {
                Meaning::Builtin(head) => self.apply(out, head, operands, place),
                _ => self.apply(out, format_args!("f{}", function.0), operands, place),
            },
            (Term::Quantified { bound, .. }, Link::Quantifier { body, .. }) if bound.is_empty() => {
                self.scoped(out, *body, place.versions)
            }
            (Term::Quantified { universal, weight, .. }, Link::Quantifier { body, triggers }) => {
                out.push_str(if *universal { "(forall " } else { "(exists " });
                self.binders(out, body.scope)?;
                let is_bare = triggers.is_empty() && *weight == 1;
                out.push_str(if is_bare { " " } else { " (! " });
                self.scoped(out, *body, place.versions)?;
                if *weight != 1 {
                    write!(out, " :weight {weight}")?;
                }
                for trigger in triggers {
                    out.push_str(" :pattern ");
                    self.apply(out, "", trigger, Place { hidden: Some(body.scope), ..place })?;
                }
                out.write_str(if is_bare { ")" } else { "))" })
            }
            (Term::Bound(_) | Term::Quantified { .. }, _) => unreachable!("a node's link matches its term"),
        }
    }

    fn apply(&self, out: &mut String, head: impl Display, operands: &[NodeId], place: Place) -> fmt::Result {
        if operands.is_empty() {
            return write!(out, "{head}");
        }
        write!(out, "({head}")?;
        for operand in operands {
            out.push(' ');
            self.refer(out, *operand, place)?;
        }
        out.write_char(')')
    }
}

pub fn close(out: &mut String, parentheses: usize) {
    out.extend(std::iter::repeat_n(')', parentheses));
}

fn symbol(operation: Operation) -> &'static str {
    match operation {
        Operation::Not => "not",
        Operation::And => "and",
        Operation::Or => "or",
        Operation::Implies => "=>",
        Operation::Equal => "=",
        Operation::IfThenElse => "ite",
        Operation::Less => "<",
        Operation::LessOrEqual => "<=",
        Operation::Add => "+",
        Operation::Subtract => "-",
        Operation::Multiply => "*",
        Operation::Div => "div",
        Operation::Mod => "mod",
        Operation::RealDivide => "/",
        Operation::Select => "select",
        Operation::Store => "store",
    }
}
