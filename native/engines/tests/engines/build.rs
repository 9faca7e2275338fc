//! Short ways to write units.

use byteback_boogie::Operation::*;
use byteback_boogie::*;
use std::sync::Arc;

pub fn int(value: i128) -> Expr {
    Arc::new(Term::Int(value))
}

pub fn truth(value: bool) -> Expr {
    Arc::new(Term::Bool(value))
}

pub fn bits(value: u64, width: u32) -> Expr {
    Arc::new(Term::Bits { value, width })
}

pub fn bound(id: u32) -> Expr {
    Arc::new(Term::Bound(BoundId(id)))
}

pub fn op<const N: usize>(operation: Operation, operands: [&Expr; N]) -> Expr {
    Arc::new(Term::Operation(operation, operands.map(Expr::clone).into()))
}

pub fn eq(left: &Expr, right: &Expr) -> Expr {
    op(Equal, [left, right])
}

pub fn less(left: &Expr, right: &Expr) -> Expr {
    op(Less, [left, right])
}

pub fn not(condition: &Expr) -> Expr {
    op(Not, [condition])
}

pub fn forall(id: u32, triggers: &[&Expr], body: &Expr) -> Expr {
    let triggers = triggers.iter().map(|term| vec![Expr::clone(term)]).collect();
    Arc::new(Term::Quantified {
        universal: true,
        bound: vec![(BoundId(id), Type::Int)],
        triggers,
        weight: 1,
        body: body.clone(),
    })
}

pub fn map(value: Type) -> Type {
    Type::Map(Arc::new(Type::Int), Arc::new(value))
}

/// Appends commands to the last block, and numbers assertions from 0.
pub struct Build {
    pub unit: Unit,
    assertions: u32,
}

impl Build {
    pub fn new() -> Self {
        Build { unit: Unit { name: "test".into(), blocks: vec![Block::default()], ..Unit::default() }, assertions: 0 }
    }

    pub fn variable(&mut self, ty: Type) -> Expr {
        self.unit.variables.push(Variable { name: "x".into(), ty });
        Arc::new(Term::Variable(VariableId(self.unit.variables.len() as u32 - 1)))
    }

    pub fn observed(&mut self, ty: Type) -> Expr {
        self.unit.observed.push(VariableId(self.unit.variables.len() as u32));
        self.variable(ty)
    }

    pub fn function<const N: usize>(
        &mut self,
        meaning: Meaning,
        parameters: [Type; N],
        result: Type,
    ) -> impl Fn([&Expr; N]) -> Expr + use<N> {
        let id = FunctionId(self.unit.functions.len() as u32);
        self.unit.functions.push(Function { name: "f".into(), parameters: parameters.into(), result, meaning });
        move |arguments| Arc::new(Term::Apply(id, arguments.map(Expr::clone).into()))
    }

    pub fn builtin<const N: usize>(
        &mut self,
        head: &str,
        parameters: [Type; N],
        result: Type,
    ) -> impl Fn([&Expr; N]) -> Expr + use<N> {
        self.function(Meaning::Builtin(head.into()), parameters, result)
    }

    pub fn command(&mut self, command: Command) -> &mut Self {
        self.unit.blocks.last_mut().unwrap().commands.push(command);
        self
    }

    pub fn assume(&mut self, condition: &Expr) -> &mut Self {
        self.command(Command::Assume(condition.clone()))
    }

    pub fn assert(&mut self, condition: &Expr) -> &mut Self {
        self.assertions += 1;
        self.command(Command::Assert(AssertionId(self.assertions - 1), condition.clone()))
    }

    pub fn assign(&mut self, variable: &Expr, value: &Expr) -> &mut Self {
        let Term::Variable(variable) = **variable else { panic!("not a variable") };
        self.command(Command::Assign(variable, value.clone()))
    }

    /// Ends the last block and starts the next.
    pub fn goto(&mut self, successors: &[u32]) -> &mut Self {
        self.unit.blocks.last_mut().unwrap().successors = successors.iter().copied().map(BlockId).collect();
        self.unit.blocks.push(Block::default());
        self
    }

    pub fn done(&mut self) -> Unit {
        std::mem::take(&mut self.unit)
    }
}

/// Asserts that a number above `floor` is positive: true from 0 on.
pub fn positive_above(floor: i128) -> Unit {
    let mut build = Build::new();
    let x = build.observed(Type::Int);
    build.assume(&less(&int(floor), &x)).assert(&less(&int(0), &x)).done()
}

/// True, and beyond any limit that a test gives.
pub fn hard() -> Unit {
    let mut build = Build::new();
    let (x, y) = (build.variable(Type::Float32), build.variable(Type::Float32));
    let add = build.builtin("fp.add RNE", [Type::Float32, Type::Float32], Type::Float32);
    build.assert(&eq(&add([&x, &y]), &add([&y, &x]))).done()
}
