//! One self-contained procedure with the declarations that it needs.
//!
//! Everything is referred to by index. Names are hints for readers and may hold any text.

use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    Int,
    Real,
    Bits(u32),
    Float32,
    Float64,
    Map(Arc<Type>, Arc<Type>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VariableId(pub u32);
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(pub u32);
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BlockId(pub u32);
/// Each occurs in at most one `assert`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct AssertionId(pub u32);

/// A parameter of a function (its position) or a quantified variable. The innermost binder of a number wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoundId(pub u32);

/// Subterms may be shared, so a walk that is to stay linear remembers the pointers that it has seen.
pub type Expr = Arc<Term>;

#[derive(Debug)]
pub enum Term {
    Bool(bool),
    Int(i128),
    /// `mantissa * 2^exponent`
    Real {
        mantissa: i64,
        exponent: i32,
    },
    Bits {
        value: u64,
        width: u32,
    },
    Variable(VariableId),
    Bound(BoundId),
    Operation(Operation, Vec<Expr>),
    Apply(FunctionId, Vec<Expr>),
    /// With no triggers, the solver picks them. Each trigger is a list of terms that must all match.
    Quantified {
        universal: bool,
        bound: Vec<(BoundId, Type)>,
        triggers: Vec<Vec<Expr>>,
        /// The heavier it is, the sooner the solver ends a chain of instances. The default is 1.
        weight: u8,
        body: Expr,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Not,
    /// `And` and `Or` take any number of operands.
    And,
    Or,
    Implies,
    /// Identity, on any type: NaN equals NaN, and the two zeros differ.
    Equal,
    IfThenElse,
    /// These five are for two `Int`s or two `Real`s.
    Less,
    LessOrEqual,
    Add,
    Subtract,
    Multiply,
    /// Euclidean, as in SMT-LIB.
    Div,
    Mod,
    RealDivide,
    /// map, key
    Select,
    /// map, key, value
    Store,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<Type>,
    pub result: Type,
    pub meaning: Meaning,
}

#[derive(Clone, Debug)]
pub enum Meaning {
    Uninterpreted,
    /// The head of an SMT-LIB application, such as `bvadd` or `(_ to_fp 8 24) RNE`. Never a user's text.
    Builtin(String),
    /// A macro. It mentions no variable, and only functions that come before it.
    Defined(Expr),
}

/// Starts with an arbitrary value.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub enum Command {
    Assign(VariableId, Expr),
    Assume(Expr),
    /// To be proved, and assumed afterwards.
    Assert(AssertionId, Expr),
    /// Some run is expected to reach one of the unit's `Cover`s.
    Cover,
}

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub commands: Vec<Command>,
    /// A free choice; none ends the run.
    pub successors: Vec<BlockId>,
}

#[derive(Clone, Debug, Default)]
pub struct Unit {
    pub name: String,
    pub functions: Vec<Function>,
    pub variables: Vec<Variable>,
    /// The first is the entry. Loops are already cut, so there is no cycle; the order is otherwise free.
    pub blocks: Vec<Block>,
    /// Variables of scalar type, never assigned, whose values a counterexample gives.
    pub observed: Vec<VariableId>,
    /// Conditions on observed variables that a counterexample should meet if it can, the most wanted first.
    /// The first that can be met is used.
    pub preferences: Vec<Expr>,
    /// Its assertions are guesses, which are not worth a long search.
    pub is_tentative: bool,
    /// The most that all questions about it may cost together, in Z3's resources. `None` allows a whole timeout.
    pub limit: Option<u32>,
}

impl Unit {
    /// How many commands it has.
    pub fn size(&self) -> usize {
        self.blocks.iter().map(|block| block.commands.len()).sum()
    }
}
