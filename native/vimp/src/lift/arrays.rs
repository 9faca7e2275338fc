//! Arrays, with their checks in the JVM's order.

use super::frame::Value;
use super::{Lifter, malformed};
use crate::{Action, Expr, Op, Region};
use byteback_classfile::{ArrayKind, Kind, MethodRef, Type};
use byteback_hierarchy::{OBJECT, Result};
use byteback_model::Check;

impl Lifter<'_> {
    pub(super) fn new_array(&mut self, ty: &Type, dimensions: u8) -> Result<()> {
        let mut lengths = (0..dimensions).map(|_| Ok(self.pop(Kind::Int)?.expr)).collect::<Result<Vec<_>>>()?;
        lengths.reverse();
        self.check(Check::NegativeSize, Expr::all(lengths.iter().map(|length| Expr::int(0).at_most(length))))?;
        let var = self.push_non_null(ty);
        self.emit(Action::New(var, ty.clone(), lengths));
        Ok(())
    }

    /// Pops an index and an array, and gives the element type with them.
    fn locate_element(&mut self, kind: ArrayKind) -> Result<(Type, Vec<Expr>)> {
        let (index, array) = (self.pop(Kind::Int)?.expr, self.pop(Kind::Reference)?);
        self.check_not_null(&array)?;
        self.check(Check::Bounds, index.within(&Expr::int(0), &array.expr.length()))?;
        let element = match (kind, array.known.element.as_deref()) {
            (ArrayKind::ByteOrBoolean, Some(ty @ (Type::Byte | Type::Boolean))) => ty.clone(),
            (ArrayKind::ByteOrBoolean, _) if array.known.null => Type::Byte,
            (ArrayKind::ByteOrBoolean, _) => return Err(malformed("an array may hold bytes or booleans")),
            (ArrayKind::Reference, Some(ty)) if ty.kind() == Kind::Reference => ty.clone(),
            (ArrayKind::Reference, _) => Type::class(OBJECT),
            (ArrayKind::Char, _) => Type::Char,
            (ArrayKind::Short, _) => Type::Short,
            (ArrayKind::Int, _) => Type::Int,
            (ArrayKind::Long, _) => Type::Long,
            (ArrayKind::Float, _) => Type::Float,
            (ArrayKind::Double, _) => Type::Double,
        };
        Ok((element, vec![array.expr, index]))
    }

    pub(super) fn load_element(&mut self, kind: ArrayKind) -> Result<()> {
        let of_null = self.stack.iter().rev().nth(1).is_some_and(|array| array.known.null);
        let (element, keys) = self.locate_element(kind)?;
        let var = self.push_result(&element);
        self.emit(Action::Assign(var, Expr::read(Region::elements(&element), keys)));
        // Saying so brings in that it is one of the enum's constants.
        if let Type::Class(class) = &element
            && self.hierarchy.find(class)?.is_some_and(|class| class.access.is_enum())
        {
            self.emit(Action::Known(self.body.value(var).null_or(&element)));
        }
        // Never reached; it must claim the most, so that types only widen once the array's own is known.
        if of_null && matches!(kind, ArrayKind::Reference | ArrayKind::ByteOrBoolean) {
            self.pop_any()?;
            let mut unreached = Value::of(Expr::default_of(element.kind().into()));
            unreached.known.null = kind == ArrayKind::Reference;
            self.push(unreached);
        }
        Ok(())
    }

    pub(super) fn store_element(&mut self, kind: ArrayKind) -> Result<()> {
        let value = self.pop_any()?;
        let (element, keys) = self.locate_element(kind)?;
        if value.expr.sort != element.kind().into() {
            return Err(malformed("an element has the wrong type"));
        }
        if kind == ArrayKind::Reference && !value.known.null {
            self.check(Check::ArrayStore, Expr::test(Op::Storable, &[&keys[0], &value.expr]))?;
        }
        self.emit(Action::Write(Region::elements(&element), keys, value.narrowed(&element)));
        Ok(())
    }

    /// Lifts `clone` and `System.arraycopy` where the arrays' types are known, and says whether it did.
    pub(super) fn array_intrinsic(&mut self, method: &MethodRef) -> Result<bool> {
        let element = |depth: usize| self.stack.iter().rev().nth(depth).and_then(|array| array.known.element.clone());
        match (&*method.class, &*method.name, &*method.signature.descriptor) {
            (_, "clone", "()Ljava/lang/Object;") => {
                let Some(element) = element(0) else { return Ok(false) };
                let array = self.pop(Kind::Reference)?;
                self.check_not_null(&array)?;
                let var = self.push_non_null(&Type::Array(element.clone()));
                self.emit(Action::CloneArray(var, (*element).clone(), array.expr));
            }
            ("java/lang/System", "arraycopy", "(Ljava/lang/Object;ILjava/lang/Object;II)V") => {
                let Some(element) = element(2).or_else(|| element(4)) else { return Ok(false) };
                let args = self.pop_arguments(&method.signature.parameters)?;
                self.emit_raising(Action::CopyArray((*element).clone(), args))?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
