//! Makes inputs of given types, at random or after a seed.

use super::makers::{Changes, Maker, is_assignable_field, may_change};
use super::nulls::Nulls;
use super::plan::{Call, Form, Input, InputId, Plan, Step};
use super::primitives::{any_primitive, any_text, converted};
use super::seeds::{Hint, Seed};
use super::types::{Bindings, class_named, is_assignable, with_own_variables};
use byteback_analysis::Program;
use byteback_classfile::{Generic, Name, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, STRING};
use byteback_interpreter::Value;
use fastrand::Rng;
use rustc_hash::FxHashMap;
use std::rc::Rc;
use std::sync::Arc;

pub const MAX_LENGTH: usize = 1_100;
/// From here on, all that may be null is.
const MAX_DEPTH: usize = 4;

/// What earlier runs have shown to matter.
#[derive(Default)]
pub struct Known {
    pub numbers: Vec<Value>,
    pub texts: Vec<Arc<[u16]>>,
    pub types: Vec<Type>,
    pub fields: Vec<FieldId>,
}

pub struct Generator<'a> {
    pub program: &'a Program,
    pub random: Rng,
    pub known: Known,
    /// How large inputs get. At 0 they are as plain as can be without being null.
    pub size: usize,
    pub seed: Option<&'a Seed>,
    pub(super) makers: FxHashMap<Name, Rc<[Maker]>>,
    pub(super) changes: FxHashMap<Name, Rc<Changes>>,
    /// The objects that an input may be again, each with its number in the seed if it has one.
    pub(super) earlier: Vec<(InputId, Rc<Generic>, Option<i128>)>,
    pub(super) depth: usize,
    inputs: InputId,
}

/// What is asked for.
#[derive(Clone)]
pub struct Wish {
    pub ty: Rc<Generic>,
    pub nulls: Nulls,
    pub(super) hint: Option<Hint>,
}

impl Wish {
    pub fn new(ty: Generic, nulls: Nulls) -> Wish {
        Wish { ty: Rc::new(ty), nulls, hint: None }
    }

    pub fn like(input: &Input) -> Wish {
        Wish { ty: input.ty.clone(), nulls: input.nulls, hint: None }
    }
}

impl<'a> Generator<'a> {
    pub fn new(program: &'a Program) -> Generator<'a> {
        let (known, makers, changes, earlier) = Default::default();
        Generator {
            program,
            random: Rng::with_seed(1),
            known,
            size: 0,
            seed: None,
            makers,
            changes,
            earlier,
            depth: 0,
            inputs: 0,
        }
    }

    /// How many inputs it has made.
    pub fn made(&self) -> usize {
        self.inputs as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.size > 0 && self.random.usize(..count) == 0
    }

    /// `None` if an argument cannot be made.
    pub fn plan(&mut self, entry: &MethodId) -> Option<Plan> {
        self.earlier.clear();
        let mut steps = Vec::new();
        for field in self.known.fields.clone().iter().filter(|field| field.access.is_static()) {
            if self.seed.is_some() || self.one_in(2) {
                steps.extend(self.static_step(field));
            }
        }
        let hierarchy = &self.program.hierarchy;
        let own = with_own_variables(&entry.class);
        let mut bindings = Bindings::default();
        bindings.complete(hierarchy, &entry.class.generics().variables);
        let receiver = Wish::new(Generic::Class(bindings.apply_to_class(&own)), Nulls::NOWHERE);
        let receiver = (entry.has_receiver() && !entry.is_constructor()).then_some(receiver);
        let mut wishes: Vec<Wish> = receiver.into_iter().chain(self.parameters(entry, bindings)).collect();
        for (wish, name) in wishes.iter_mut().rev().zip(entry.argument_names().iter().rev()) {
            wish.hint = self.seed.and_then(|seed| seed.root(name));
        }
        let call = Call {
            method: entry.clone(),
            args: wishes.into_iter().map(|wish| self.input(wish)).collect::<Option<_>>()?,
        };
        let has_asserts = self.program.semantics.java_asserts || !self.one_in(8);
        Some(Plan { has_asserts, initialised: Vec::new(), steps, call })
    }

    /// `bindings` are those of the method's class.
    pub(super) fn parameters(&self, method: &MethodId, mut bindings: Bindings) -> Vec<Wish> {
        let variables = method.generics().variables;
        bindings.forget(&variables);
        bindings.complete(&self.program.hierarchy, &variables);
        self.wishes(method, &bindings)
    }

    pub(super) fn wishes(&self, method: &MethodId, bindings: &Bindings) -> Vec<Wish> {
        let has_outer = method.is_constructor() && method.class.inner.as_ref().is_some_and(|it| !it.access.is_static());
        let types = bindings.parameters(method).into_iter().enumerate();
        types
            .map(|(index, ty)| {
                Wish::new(
                    ty,
                    if index == 0 && has_outer {
                        Nulls::NOWHERE
                    } else {
                        Nulls::of_method(self.program, method, Some(index))
                    },
                )
            })
            .collect()
    }

    /// One that may change the field.
    pub fn static_step(&mut self, field: &FieldId) -> Option<Step> {
        let hierarchy = &self.program.hierarchy;
        if is_assignable_field(hierarchy, field) {
            let hint = self.seed.and_then(|seed| seed.root(&format!("{field:?}")));
            return Some(Step::Set(
                field.clone(),
                self.input(Wish { hint, ..Wish::new(field.generic_type(), Nulls::of_field(self.program, field)) })?,
            ));
        }
        let is_fixed = field.access.is_final()
            && byteback_analysis::holds_no_objects(&field.ty)
            && !matches!(field.ty, Type::Array(_));
        let methods =
            MethodId::all(&field.class).filter(|it| !is_fixed && !it.has_receiver() && may_change(hierarchy, it));
        let method = self
            .random
            .choice(methods.collect::<Vec<_>>())
            .filter(|_| self.seed.is_none() && !field.access.is_enum())?;
        self.call(&method, self.parameters(&method, Bindings::default())).map(Step::Call)
    }

    pub(super) fn call(&mut self, method: &MethodId, wishes: Vec<Wish>) -> Option<Call> {
        Some(Call {
            method: method.clone(),
            args: wishes.into_iter().map(|wish| self.input(wish)).collect::<Option<_>>()?,
        })
    }

    pub(super) fn next_id(&mut self) -> InputId {
        self.inputs += 1;
        self.inputs
    }

    pub fn input(&mut self, wish: Wish) -> Option<Input> {
        let id = self.next_id();
        Some(Input { id, form: self.form(id, &wish)?, ty: wish.ty, nulls: wish.nulls })
    }

    pub fn form(&mut self, id: InputId, wish: &Wish) -> Option<Form> {
        if let Generic::Primitive(ty) = &*wish.ty {
            return Some(Form::Primitive(match wish.hint {
                Some(Hint::Number(value)) => converted(ty, value),
                _ => any_primitive(&mut self.random, ty, self.size, &self.known.numbers),
            }));
        }
        let sketched = if let Some(Hint::Object(object)) = wish.hint { Some(object) } else { None };
        let is_null = wish.hint == Some(Hint::Null) || self.depth >= MAX_DEPTH || sketched.is_none() && self.one_in(9);
        if wish.nulls.itself && is_null {
            return Some(Form::Null);
        }
        if let Some(same) = self.earlier_one(wish, sketched) {
            return Some(Form::Same(same));
        }
        self.depth += 1;
        let form = (self.depth < 2 * MAX_DEPTH).then(|| self.new_object(id, wish, sketched)).flatten();
        self.depth -= 1;
        self.earlier.retain(|(own, ..)| *own != id || wish.nulls.can_be_shared(self.program));
        form.or(wish.nulls.itself.then_some(Form::Null))
    }

    fn earlier_one(&mut self, wish: &Wish, sketched: Option<i128>) -> Option<InputId> {
        if sketched.is_none() && !self.one_in(8) || !wish.nulls.can_be_shared(self.program) {
            return None;
        }
        let fitting = self.earlier.iter().filter(|(_, ty, object)| {
            (sketched.is_none() || *object == sketched) && is_assignable(&self.program.hierarchy, ty, &wish.ty)
        });
        self.random.choice(fitting.collect::<Vec<_>>()).map(|(id, ..)| *id)
    }

    fn new_object(&mut self, id: InputId, wish: &Wish, sketched: Option<i128>) -> Option<Form> {
        let sketch = sketched.and_then(|object| self.seed?.objects.get(&object));
        let hinted = sketch.and_then(|sketch| sketch.class.as_ref()).map(Generic::raw);
        let ty = self.narrower(&wish.ty, hinted);
        match &ty {
            Generic::Array(element) => {
                let length = sketch.and_then(|sketch| sketch.length).filter(|length| *length <= MAX_LENGTH);
                let length = length.unwrap_or_else(|| if self.size == 0 { 1 } else { self.random.usize(..=self.size) });
                let each = Wish::new((**element).clone(), wish.nulls.part(self.program, 0));
                let hint = |index| sketch?.elements.iter().find(|(at, _)| *at == index).map(|(_, hint)| *hint);
                let elements = (0..length).map(|index| self.input(Wish { hint: hint(index), ..each.clone() }));
                let form = Form::Array(ty.erasure()?, elements.collect::<Option<_>>()?);
                self.earlier.push((id, Rc::new(ty), sketched));
                Some(form)
            }
            Generic::Class(class) if &*class.name == STRING => {
                let text = any_text(&mut self.random, self.size, &self.known.texts);
                self.earlier.push((id, Rc::new(ty), sketched));
                Some(if self.one_in(8) { Form::CopyOfText(text) } else { Form::Text(text) })
            }
            Generic::Class(class) => self.instance(id, class, wish.nulls, sketched),
            Generic::Primitive(_) | Generic::Variable(_) => None,
        }
    }

    /// The type or, now and then, one below it that the code has shown an interest in.
    fn narrower(&mut self, ty: &Generic, hinted: Option<Generic>) -> Generic {
        let hierarchy = &self.program.hierarchy;
        let common = || [class_named(STRING), class_named("java/lang/Integer")];
        let chosen = match (ty, hinted) {
            (Generic::Class(class), _) if &*class.name == "java/lang/CharSequence" => Some(class_named(STRING)),
            (_, Some(hinted)) if !self.one_in(4) => Some(hinted),
            _ if self.one_in(3) && !self.known.types.is_empty() => {
                self.random.choice(&self.known.types).map(Generic::raw)
            }
            (Generic::Class(class), _)
                if matches!(&*class.name, OBJECT | "java/lang/Comparable") && !self.one_in(3) =>
            {
                self.random.choice(common())
            }
            (Generic::Array(_), _) if self.one_in(6) => {
                self.random.choice(common()).map(|it| Generic::Array(Box::new(it)))
            }
            _ => None,
        };
        // The arguments of a generic class are chosen with its maker.
        let is_whole = |chosen: &Generic| chosen.erasure() != ty.erasure() && is_assignable(hierarchy, chosen, ty);
        chosen.filter(is_whole).unwrap_or_else(|| ty.clone())
    }
}
