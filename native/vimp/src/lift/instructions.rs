//! What each opcode becomes.

use super::Lifter;
use super::frame::Value;
use crate::{Action, End, Expr, Op, Region, Sort};
use byteback_classfile::{Constant, FieldRef, Instruction, Kind, Operator, Type};
use byteback_hierarchy::{Result, STRING};
use byteback_languages::in_any_language;
use byteback_model::Check;

impl Lifter<'_> {
    /// Gives the block's end if the instruction is one.
    pub(super) fn lift_instruction(&mut self, instruction: &Instruction) -> Result<Option<End>> {
        use Instruction as I;
        match instruction {
            I::Goto(target) => return self.goto(*target).map(Some),
            I::Jsr(target) => return self.enter_subroutine(*target).map(Some),
            I::Ret(slot) => return self.leave_subroutine(*slot).map(Some),
            I::Switch { cases, default } => return self.switch(cases, *default).map(Some),
            I::Return(kind) => return self.leave_method(*kind).map(Some),
            I::IfZero(relation, kind, target) => {
                let condition = self.pop(*kind)?.expr.compare(*relation, &Expr::default_of((*kind).into()));
                return self.branch(condition, *target).map(Some);
            }
            I::IfCompare(relation, kind, target) => {
                let (right, left) = (self.pop(*kind)?.expr, self.pop(*kind)?.expr);
                return self.branch(left.compare(*relation, &right), *target).map(Some);
            }
            I::Throw => {
                let exception = self.pop(Kind::Reference)?;
                self.check_not_null(&exception)?;
                self.link_handlers()?;
                return Ok(Some(End::Throw(exception.expr)));
            }
            I::Nop => {}
            I::Constant(constant) => self.constant(constant)?,
            I::Load(kind, slot) => {
                let value = self.load(*kind, *slot)?;
                self.push(value);
            }
            I::Store(kind, slot) => {
                let value = self.pop(*kind)?;
                self.store(*slot, value)?;
            }
            I::Increment(slot, amount) => {
                let (value, amount) = (self.load(Kind::Int, *slot)?.expr, Expr::int((*amount).into()));
                self.check_overflow(Operator::Add, &value, &amount);
                self.store(*slot, Value::of(value.arithmetic(Operator::Add, &amount)))?;
            }
            I::Pop => drop(self.pop_slots(1)?),
            I::Pop2 => drop(self.pop_slots(2)?),
            I::Dup => self.duplicate(1, 0)?,
            I::DupX1 => self.duplicate(1, 1)?,
            I::DupX2 => self.duplicate(1, 2)?,
            I::Dup2 => self.duplicate(2, 0)?,
            I::Dup2X1 => self.duplicate(2, 1)?,
            I::Dup2X2 => self.duplicate(2, 2)?,
            I::Swap => {
                self.duplicate(1, 1)?;
                self.pop_any()?;
            }
            I::Arithmetic(operator, kind) => self.arithmetic(*operator, *kind)?,
            I::Negate(kind) => self.negate(*kind)?,
            I::Convert(from, to) => {
                let value = self.pop(*from)?.expr;
                self.push(Value::typed(value.convert(to), to));
            }
            I::Compare { kind, unordered } => {
                let (right, left) = (self.pop(*kind)?.expr, self.pop(*kind)?.expr);
                let unordered = if *kind == Kind::Long { 1 } else { *unordered };
                self.push(Value::of(Expr::new(Op::ThreeWay(unordered), vec![left, right], Sort::Int)));
            }
            I::GetStatic(field) => self.read_field(field, false)?,
            I::GetField(field) => self.read_field(field, true)?,
            I::PutStatic(field) => self.write_field(field, false)?,
            I::PutField(field) => self.write_field(field, true)?,
            I::Invoke(dispatch, method) => self.invoke(*dispatch, method)?,
            I::InvokeDynamic(site) => self.invoke_dynamic(site)?,
            I::New(class) => self.new_object(class)?,
            I::NewArray(ty, dimensions) => self.new_array(ty, *dimensions)?,
            I::ArrayLoad(kind) => self.load_element(*kind)?,
            I::ArrayStore(kind) => self.store_element(*kind)?,
            I::ArrayLength => {
                let array = self.pop(Kind::Reference)?;
                self.check_not_null(&array)?;
                self.push(Value::of(array.expr.length()));
            }
            I::CheckCast(ty) => self.cast(ty)?,
            I::InstanceOf(ty) => {
                let object = self.pop(Kind::Reference)?.expr;
                self.push(Value::of(object.instance_of(ty)));
            }
            I::MonitorEnter => self.monitor(true)?,
            I::MonitorExit => self.monitor(false)?,
        }
        Ok(None)
    }

    fn constant(&mut self, constant: &Constant) -> Result<()> {
        let object = |op: Op| Value::of(Expr::leaf(op, Sort::Ref)).non_null();
        let value = match constant {
            Constant::Null => {
                let mut null = Value::of(Expr::null());
                null.known.null = true;
                null
            }
            Constant::Int(value) => Value::of(Expr::int(*value)),
            Constant::Long(value) => Value::of(Expr::integer(*value, Sort::Long)),
            Constant::Float(value) => Value::of(Expr::floating((*value).into(), Sort::Float)),
            Constant::Double(value) => Value::of(Expr::floating(*value, Sort::Double)),
            // A statement of its own marks the moment from which the string surely exists.
            Constant::String(text) => {
                self.saved(Value::typed(Expr::leaf(Op::Text(text.clone()), Sort::Ref), &Type::class(STRING)).non_null())
            }
            Constant::Class(ty) => object(Op::ClassLiteral(ty.clone())),
            Constant::MethodType(_) => return self.some_object("java/lang/invoke/MethodType"),
            Constant::MethodHandle(_) => return self.some_object("java/lang/invoke/MethodHandle"),
            Constant::Dynamic(constant) => {
                return self.opaque(
                    format!("the dynamic constant `{}`", constant.name),
                    Vec::new(),
                    Some(&constant.ty),
                );
            }
        };
        self.push(value);
        Ok(())
    }

    /// Pushes an instance of the class, of which nothing else is known.
    pub(super) fn some_object(&mut self, class: &str) -> Result<()> {
        let ty = Type::class(class);
        let var = self.push_non_null(&ty);
        self.emit(Action::Arbitrary(var, ty));
        self.emit(Action::Known(self.body.value(var).non_null()));
        Ok(())
    }

    fn arithmetic(&mut self, operator: Operator, kind: Kind) -> Result<()> {
        let is_shift = matches!(operator, Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned);
        let (right, left) = (self.pop(if is_shift { Kind::Int } else { kind })?, self.pop(kind)?);
        if matches!(operator, Operator::Divide | Operator::Remainder) && left.expr.sort.is_integer() {
            self.check(Check::Divide, right.expr.same(&Expr::default_of(right.expr.sort)).not())?;
        }
        self.check_overflow(operator, &left.expr, &right.expr);
        let mut result = Value::of(left.expr.arithmetic(operator, &right.expr));
        if matches!(operator, Operator::And | Operator::Or | Operator::Xor) {
            result.known.fits = left.known.fits.and(right.known.fits);
        }
        self.push(result);
        Ok(())
    }

    fn negate(&mut self, kind: Kind) -> Result<()> {
        let value = self.pop(kind)?.expr;
        let zero = Expr::default_of(value.sort);
        self.check_overflow(Operator::Subtract, &zero, &value);
        self.push(Value::of(match value.sort {
            Sort::Int | Sort::Long => zero.arithmetic(Operator::Subtract, &value),
            sort => Expr::new(Op::Negate, vec![value], sort),
        }));
        Ok(())
    }

    fn check_overflow(&mut self, operator: Operator, left: &Expr, right: &Expr) {
        let can_wrap = matches!(operator, Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide);
        if self.source.checked_arithmetic && can_wrap && left.sort.is_integer() && !self.in_ghost() {
            self.emit(Action::Overflow(Expr::test(Op::Overflows(operator), &[left, right])));
        }
    }

    /// The field's region, and its object off the stack.
    fn locate(&mut self, field: &FieldRef, has_object: bool) -> Result<(Region, Vec<Expr>)> {
        let resolved = self.hierarchy.resolve_field(field)?;
        if resolved.access.is_static() == has_object {
            return Err(super::calls::changed_since_compiled(&format!("{resolved:?}")));
        }
        let mut keys = Vec::new();
        if has_object {
            let object = self.pop(Kind::Reference)?;
            self.check_not_null(&object)?;
            keys.push(object.expr);
        }
        Ok((Region::of_field(resolved), keys))
    }

    fn read_field(&mut self, field: &FieldRef, has_object: bool) -> Result<()> {
        let (region, keys) = self.locate(field, has_object)?;
        let var = self.push_result(&field.ty);
        let is_outer_instance = matches!(&region, Region::Field(field) if field.is_outer_instance());
        self.emit(Action::Assign(var, Expr::read(region, keys)));
        if is_outer_instance {
            self.emit(Action::Known(self.body.value(var).non_null()));
        }
        Ok(())
    }

    pub(super) fn write_field(&mut self, field: &FieldRef, has_object: bool) -> Result<()> {
        let value = self.pop(field.ty.kind())?.narrowed(&field.ty);
        let (region, keys) = self.locate(field, has_object)?;
        if let Region::Field(field) | Region::Static(field) = &region
            && field.access.is_final()
            && field.class.name != self.source.class.name
        {
            return Err(super::calls::changed_since_compiled(&format!("{field:?}")));
        }
        self.emit(Action::Write(region, keys, value));
        Ok(())
    }

    pub(super) fn new_object(&mut self, class: &str) -> Result<()> {
        if self.hierarchy.class(class)?.access.is_abstract() {
            return Err(super::calls::changed_since_compiled(class));
        }
        if class == "java/lang/AssertionError" && self.is_java_assert() {
            self.emit(Action::AssertFails);
        }
        let ty = Type::class(class);
        let var = self.push_non_null(&ty);
        self.emit(Action::New(var, ty, Vec::new()));
        Ok(())
    }

    /// Whether this is the first `AssertionError` to be made since the test of whether assertions are enabled.
    fn is_java_assert(&self) -> bool {
        let earlier = self.code.instructions[..self.index].iter().rev();
        let mut marks = earlier.filter_map(|instruction| match instruction {
            Instruction::New(class) if &**class == "java/lang/AssertionError" => Some(false),
            Instruction::GetStatic(flag) => in_any_language(|marks| (marks.is_assertion_flag)(flag)).then_some(true),
            _ => None,
        });
        marks.next() == Some(true)
    }

    fn cast(&mut self, ty: &Type) -> Result<()> {
        let mut value = self.pop(Kind::Reference)?;
        let is_of_argument = || {
            let casts = super::argument_casts(&self.code.instructions, &self.source.arguments);
            casts.iter().any(|cast| cast.instruction == self.index)
        };
        if let Op::Binder(id, _) = value.expr.op {
            value.expr = Expr::leaf(Op::Binder(id, Some(ty.clone())), Sort::Ref);
            value.known.binder = Some(value.expr.clone());
        } else if self.source.casts_succeed && is_of_argument() {
            self.emit(Action::Known(value.expr.null_or(ty)));
        } else {
            self.check(Check::Cast, value.expr.null_or(ty))?;
        }
        if let Type::Array(element) = ty {
            value.known.element = Some(element.clone());
        }
        self.push(value);
        Ok(())
    }
}
