//! Bytecode, with the short and wide forms of each opcode folded into one.

use crate::{Kind, Name, Signature, Type};
use std::sync::Arc;

/// An index into [`Code::instructions`], not a byte offset.
pub type Index = usize;

/// Every index in it is in range, and control cannot run off the end.
#[derive(Clone, Debug)]
pub struct Code {
    pub max_locals: u16,
    pub instructions: Vec<Instruction>,
    /// The byte offset of each instruction.
    pub offsets: Vec<u32>,
    /// The line of each instruction; 0 without debug information.
    pub lines: Vec<u32>,
    /// In the order in which the JVM tries them.
    pub handlers: Vec<Handler>,
    /// From the `StackMapTable`, ascending: at an instruction, whether each local slot starts a usable value.
    /// Slots past the end of the list do not. Empty before Java 7, where the JVM does not hold code to its frames.
    pub frames: Vec<(Index, Vec<bool>)>,
    pub local_names: Vec<LocalName>,
    /// Whether a local without a name is certainly one that the compiler added, and no variable of the source.
    pub names_all_variables: bool,
}

#[derive(Clone, Debug)]
pub struct Handler {
    pub range: std::ops::Range<Index>,
    pub target: Index,
    /// `None` catches everything.
    pub class: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct LocalName {
    pub range: std::ops::Range<Index>,
    pub slot: u16,
    pub name: Name,
    pub is_boolean: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Instruction {
    Nop,
    Constant(Constant),
    Load(Kind, u16),
    Store(Kind, u16),
    Increment(u16, i16),
    ArrayLoad(ArrayKind),
    ArrayStore(ArrayKind),
    Pop,
    Pop2,
    Dup,
    DupX1,
    DupX2,
    Dup2,
    Dup2X1,
    Dup2X2,
    Swap,
    Arithmetic(Operator, Kind),
    Negate(Kind),
    /// To a primitive type: `i2b` is `Convert(Kind::Int, Type::Byte)`.
    Convert(Kind, Type),
    /// `lcmp`, `fcmpl` and the like; `unordered` is the result for NaN.
    Compare {
        kind: Kind,
        unordered: i8,
    },
    /// Compares an `int` with zero, or a reference with `null`.
    IfZero(Relation, Kind, Index),
    /// Compares two `int`s or two references.
    IfCompare(Relation, Kind, Index),
    Goto(Index),
    Jsr(Index),
    Ret(u16),
    Switch {
        cases: Vec<(i32, Index)>,
        default: Index,
    },
    Return(Option<Kind>),
    GetStatic(Arc<FieldRef>),
    PutStatic(Arc<FieldRef>),
    GetField(Arc<FieldRef>),
    PutField(Arc<FieldRef>),
    Invoke(Dispatch, Arc<MethodRef>),
    InvokeDynamic(Arc<CallSite>),
    New(Name),
    /// The array's own type, and how many lengths are on the stack.
    NewArray(Type, u8),
    ArrayLength,
    Throw,
    CheckCast(Type),
    InstanceOf(Type),
    MonitorEnter,
    MonitorExit,
}

impl Instruction {
    /// The instructions that this one may jump to.
    pub fn jump_targets(&self) -> Vec<Index> {
        match self {
            Self::IfZero(_, _, target) | Self::IfCompare(_, _, target) | Self::Goto(target) | Self::Jsr(target) => {
                vec![*target]
            }
            Self::Switch { cases, default } => cases.iter().map(|case| case.1).chain([*default]).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether control may go straight on to the next instruction.
    pub fn falls_through(&self) -> bool {
        !matches!(
            self,
            Self::Goto(_) | Self::Jsr(_) | Self::Ret(_) | Self::Switch { .. } | Self::Return(_) | Self::Throw
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ArrayKind {
    ByteOrBoolean,
    Char,
    Short,
    Int,
    Long,
    Float,
    Double,
    Reference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dispatch {
    Static,
    Special,
    Virtual,
    Interface,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldRef {
    pub class: Name,
    pub name: Name,
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MethodRef {
    /// An internal name, or a descriptor (`[I`) for a method of an array.
    pub class: Name,
    pub name: Name,
    pub signature: Arc<Signature>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Null,
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// UTF-16, since a literal may hold unpaired surrogates.
    String(Arc<[u16]>),
    Class(Type),
    MethodType(Arc<Signature>),
    MethodHandle(Handle),
    Dynamic(Arc<DynamicConstant>),
}

impl Constant {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Int(_) => Kind::Int,
            Self::Long(_) => Kind::Long,
            Self::Float(_) => Kind::Float,
            Self::Double(_) => Kind::Double,
            Self::Dynamic(constant) => constant.ty.kind(),
            _ => Kind::Reference,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub enum Handle {
    /// Any of the four kinds of field access.
    Field(Arc<FieldRef>),
    Invoke(Dispatch, Arc<MethodRef>),
    /// `REF_newInvokeSpecial`
    New(Arc<MethodRef>),
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Bootstrap {
    pub method: Handle,
    pub arguments: Vec<Constant>,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct CallSite {
    pub name: Name,
    pub signature: Arc<Signature>,
    pub bootstrap: Bootstrap,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct DynamicConstant {
    pub name: Name,
    pub ty: Type,
    pub bootstrap: Bootstrap,
}
