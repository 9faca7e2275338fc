//! The value of an expression. One that is undefined, as a field of null is in a specification, is `Unknown`.

use crate::classes::Nature;
use crate::feedback::keep;
use crate::{Machine, Mark, NULL, Object, Run, Stop, Value, operators};
use byteback_classfile::Type;
use byteback_hierarchy::FieldId;
use byteback_vimp::{Expr, Op, Region, Sort};

/// What an expression is evaluated in.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub variables: &'a [Value],
    /// What `old` and `isFresh` refer to. Without it they have no value.
    pub entry: Option<Mark>,
    /// Whether its specifications may have lost a comparison of new objects, and so have no value.
    pub(crate) is_blurred: bool,
    pub(crate) binders: &'a [Binder],
    pub(crate) is_library: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Binder {
    pub id: usize,
    pub value: Value,
    /// The element at this index of the collection that it ranges over, which is the same one under `old`.
    pub element: Option<Value>,
}

impl<'a> Scope<'a> {
    pub fn new(variables: &'a [Value], entry: impl Into<Option<Mark>>) -> Scope<'a> {
        Scope { variables, entry: entry.into(), is_blurred: false, binders: &[], is_library: false }
    }

    pub(crate) fn binder(&self, expr: &Expr) -> Option<&Binder> {
        self.binders.iter().rfind(|binder| matches!(expr.op, Op::Binder(id, _) if id == binder.id))
    }
}

impl Machine<'_> {
    pub(crate) fn evaluate(&mut self, expr: &Expr, scope: &Scope) -> Run<Value> {
        if let Op::Var(var) = expr.op {
            return Ok(scope.variables.get(var.0 as usize).copied().unwrap_or(Value::Unknown));
        }
        self.spend(1)?;
        let args = &expr.args;
        Ok(match &expr.op {
            Op::Bool(value) => Value::from(*value),
            Op::Integer(value) if expr.sort == Sort::Long => Value::Long(*value),
            Op::Integer(value) => Value::Int(*value as i32),
            Op::Floating(bits) if expr.sort == Sort::Float => Value::Float(f64::from_bits(*bits) as f32),
            Op::Floating(bits) => Value::Double(f64::from_bits(*bits)),
            Op::Null => NULL,
            Op::Text(text) => {
                if !scope.is_library {
                    keep(&mut self.feedback.texts, text);
                }
                self.literal(text)?
            }
            Op::ClassLiteral(ty) => self.mirror(ty)?,
            Op::Binder(..) => scope.binder(expr).map_or(Value::Unknown, |binder| binder.value),
            Op::And | Op::Or => {
                let (decisive, first) = (Some(expr.op == Op::Or), self.evaluate(&args[0], scope)?.truth());
                self.specification.grounds.skips_undefined |= first.is_none();
                let second = if first == decisive { first } else { self.evaluate(&args[1], scope)?.truth() };
                Value::from(if second == decisive { second } else { first.and(second) })
            }
            Op::IfThenElse => match self.evaluate(&args[0], scope)?.truth() {
                Some(holds) => self.evaluate(&args[if holds { 1 } else { 2 }], scope)?,
                None => Value::Unknown,
            },
            Op::Read(Region::Static(field)) => {
                if !scope.is_library {
                    keep(&mut self.feedback.fields, field);
                }
                self.read(NULL, field)?
            }
            Op::Old | Op::Quantifier { .. } | Op::Fold(_) | Op::Call(_) => self.evaluate_logic(expr, scope)?,
            _ => match &args[..] {
                [operand] => {
                    let operand = self.evaluate(operand, scope)?;
                    self.unary(expr, operand, scope)?
                }
                [left, right] => {
                    let (left, right) = (self.evaluate(left, scope)?, self.evaluate(right, scope)?);
                    self.binary(expr, left, right, scope)?
                }
                _ => Value::Unknown,
            },
        })
    }

    /// Ends a run that gets to a field before the framework that is assumed to set it.
    fn read(&mut self, owner: Value, field: &FieldId) -> Run<Value> {
        let value = self.load_field(owner, field)?;
        let is_injected = || self.program.declared_nullness().is_some_and(|it| it.is_injected(field));
        if value == NULL && !self.may_precede_injection && is_injected() { Err(Stop::Unknown) } else { Ok(value) }
    }

    fn unary(&mut self, expr: &Expr, operand: Value, scope: &Scope) -> Run<Value> {
        Ok(match &expr.op {
            Op::Read(Region::Field(field)) => {
                if !scope.is_library {
                    keep(&mut self.feedback.fields, field);
                }
                self.read(operand, field)?
            }
            Op::Length => self.elements(operand).map_or(Value::Unknown, |all| Value::Int(all.len() as i32)),
            Op::InstanceOf(ty) => {
                let is_one = self.is_instance(operand, ty)?;
                if !scope.is_library {
                    keep(&mut self.feedback.types, ty);
                    self.feedback.cover(&**expr, usize::from(is_one == Some(true)));
                }
                is_one.into()
            }
            Op::ClassOf => match operand.object().filter(|object| self.is_plain(*object)) {
                Some(object) => self.mirror(&self.type_of(object).clone())?,
                None => Value::Unknown,
            },
            Op::IsFresh => match operand.object() {
                // The JVM may have made a lambda or a literal at any time.
                Some(object) if !self.is_plain(object) || self.is_shared(object) || self.is_doubtful(operand) => {
                    Value::Unknown
                }
                Some(object) => self.is_fresh(object, scope.entry).into(),
                None => Value::from(operand.bits().map(|_| false)),
            },
            _ if !self.is_meant(operand) => Value::Unknown,
            Op::Convert(ty) if self.wants_exact_numbers() && !operators::converts_exactly(operand, ty) => {
                Value::Unknown
            }
            op => operators::unary(op, operand).unwrap_or(Value::Unknown),
        })
    }

    fn binary(&mut self, expr: &Expr, left: Value, right: Value, scope: &Scope) -> Run<Value> {
        let is_comparison =
            matches!(expr.op, Op::Same | Op::NumericEqual | Op::Less | Op::LessOrEqual | Op::ThreeWay(_));
        if is_comparison && !scope.is_library {
            self.feedback.compare(&**expr, left, right);
        }
        Ok(match &expr.op {
            Op::Read(region @ Region::Elements(_)) => {
                let fits = |ty: &Type| matches!(ty, Type::Array(element) if *element.as_ref() == *region.ty() || expr.sort == Sort::Ref && Sort::of(element) == Sort::Ref);
                let place = self.element_at(left, right).filter(|(it, _)| fits(self.type_of(*it)) && self.exists(*it));
                place.map_or(Value::Unknown, |(array, index)| self.heap.slots(array)[index])
            }
            Op::Storable => match left.object().map(|array| self.type_of(array).clone()) {
                _ if right == NULL => Value::from(true),
                Some(Type::Array(element)) => self.is_instance(right, &element)?.into(),
                _ => Value::Unknown,
            },
            // The JVM may keep one instance of a lambda, and one logger for each name.
            Op::Same if left != right && self.is_made_by_jvm(left) && self.is_made_by_jvm(right) => Value::Unknown,
            Op::Same if left != right && !scope.is_library && self.may_be_one_value(left, right) => Value::Unknown,
            Op::Same if left != right && self.may_be_one_string(left, right) => Value::Unknown,
            _ if !self.is_meant(left) || !self.is_meant(right) => Value::Unknown,
            Op::Arithmetic(operator) | Op::Overflows(operator)
                if self.wants_exact_numbers() && !operators::is_exact(*operator, left, right) =>
            {
                Value::Unknown
            }
            op => operators::binary(op, left, right).unwrap_or(Value::Unknown),
        })
    }

    fn is_made_by_jvm(&self, value: Value) -> bool {
        value.object().is_some_and(|it| matches!(self.runtime_class(it).nature, Nature::Lambda(..) | Nature::Sink))
    }

    pub(crate) fn is_sink(&self, object: Object) -> bool {
        matches!(self.runtime_class(object).nature, Nature::Sink)
    }

    /// Unless it is out of bounds.
    pub(crate) fn element_at(&self, array: Value, index: Value) -> Option<(Object, usize)> {
        let index = usize::try_from(index.integer()?).ok()?;
        (index < self.elements(array)?.len()).then_some((array.object()?, index))
    }
}
