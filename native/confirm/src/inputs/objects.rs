//! Makes instances of classes: by a maker, and then by steps.

use super::generate::{Generator, Wish};
use super::makers::{Changes, Maker, changes_of, makers_of};
use super::nulls::Nulls;
use super::plan::{Answer, Form, Input, InputId, Made, Plan, Reply, Step};
use super::seeds::{Hint, Sketch};
use super::types::{Bindings, is_assignable, is_closed, view_as, with_own_variables, without_wildcards};
use byteback_classfile::{ClassType, Generic};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_interpreter::Value;
use std::rc::Rc;

/// Random numbers seldom make a date, and hardly ever one of these.
const AWKWARD_DAYS: [[i32; 3]; 3] = [[2024, 2, 29], [2023, 12, 31], [2024, 1, 31]];
const MAX_ANSWERS: usize = 24;
/// How many makers are tried for one instance.
const ATTEMPTS: usize = 3;

impl Generator<'_> {
    pub(super) fn instance(
        &mut self,
        id: InputId,
        wanted: &ClassType,
        nulls: Nulls,
        sketched: Option<i128>,
    ) -> Option<Form> {
        let (program, class) = (self.program, self.program.hierarchy.class(&wanted.name).ok()?);
        let makers = self.makers.entry(class.name.clone()).or_insert_with(|| makers_of(program, &class).into()).clone();
        let is_library = program.hierarchy.is_system(&class.name) && !class.access.is_enum();
        (0..ATTEMPTS).find_map(|attempt| {
            let is_first = attempt == 0 && (self.size == 0 || is_library && !self.one_in(4));
            match if is_first { makers.first() } else { self.random.choice(makers.iter()) }? {
                Maker::Method(method) => self.made_by(id, method, wanted, nulls, sketched),
                Maker::Constant(field) => {
                    let fits =
                        is_assignable(&program.hierarchy, &field.generic_type(), &Generic::Class(wanted.clone()));
                    fits.then(|| Form::Constant(field.clone()))
                }
                Maker::StandIn(methods) => {
                    let wanted = &without_wildcards(&program.hierarchy, wanted)?;
                    let is_first = |method: &&MethodId| {
                        methods.iter().find(|it| it.name == method.name && it.signature == method.signature)
                            == Some(method)
                    };
                    let answered = methods.iter().filter(is_first).take(MAX_ANSWERS);
                    let answers = answered.filter_map(|method| self.answer(method, wanted, nulls, methods));
                    Some(Form::StandIn(wanted.name.clone(), answers.collect()))
                }
            }
        })
    }

    /// None for a method whose result has to come from its arguments, or that another could be taken for.
    fn answer(&mut self, method: &MethodId, interface: &ClassType, around: Nulls, all: &[MethodId]) -> Option<Answer> {
        let arity = method.signature.parameters.len();
        let alike: Vec<_> =
            all.iter().filter(|it| it.name == method.name && it.signature.parameters.len() == arity).collect();
        alike.iter().all(|it| it.signature == method.signature && it.generics().variables.is_empty()).then_some(())?;
        let reply = match method.signature.result {
            _ if self.one_in(12) => Reply::Throws,
            Some(_) => {
                let mut wish = self.result_of_all(interface, &alike)?;
                wish.nulls = wish.nulls.within(self.program, around, &interface.name);
                Reply::Returns(Some(self.input(wish)?))
            }
            None => Reply::Returns(None),
        };
        Some(Answer { method: method.clone(), reply })
    }

    /// What each declaration of a method may give.
    fn result_of_all(&self, interface: &ClassType, declarations: &[&MethodId]) -> Option<Wish> {
        let types = declarations.iter().map(|it| Some(self.seen_from(interface, it)?.apply(&it.generics().result?)));
        let types: Vec<Generic> = types.collect::<Option<_>>()?;
        let fits_all =
            |ty: &&Generic| types.iter().all(|to| to == *ty || is_assignable(&self.program.hierarchy, ty, to));
        let nulls = declarations.iter().map(|it| Nulls::of_method(self.program, it, None)).reduce(Nulls::and)?;
        Some(Wish::new(types.iter().find(fits_all)?.clone(), nulls))
    }

    /// The plan that goes on to call a method of what the given one returns.
    pub fn calling_result(&mut self, mut plan: Plan, method: &MethodId) -> Option<Plan> {
        let Some(Generic::Class(ty)) = plan.call.method.generics().result.filter(is_closed) else { return None };
        let wishes = self.parameters(method, self.seen_from(&ty, method)?);
        let mut call = self.call(method, wishes)?;
        let form = Form::Made(Made { call: plan.call, ty: Rc::new(ty.clone()), steps: Vec::new() });
        // No declaration asks for this receiver, so it has no type arguments to fit.
        let ty = Rc::new(Generic::Class(ClassType::raw(&ty.name)));
        call.args.insert(0, Input { id: self.next_id(), ty, nulls: Nulls::NOWHERE, form });
        plan.call = call;
        Some(plan)
    }

    fn seen_from(&self, ty: &ClassType, method: &MethodId) -> Option<Bindings> {
        let hierarchy = &self.program.hierarchy;
        Some(Bindings::of(hierarchy, &view_as(hierarchy, ty, &method.class.name)?))
    }

    fn made_by(
        &mut self,
        id: InputId,
        maker: &MethodId,
        wanted: &ClassType,
        nulls: Nulls,
        sketched: Option<i128>,
    ) -> Option<Form> {
        let (hierarchy, generics) = (&self.program.hierarchy, maker.generics());
        let own = with_own_variables(&maker.class);
        let given = match generics.result {
            Some(Generic::Class(given)) => given,
            _ => maker.is_constructor().then(|| own.clone())?,
        };
        let of_class = if maker.has_receiver() { maker.class.generics().variables } else { Vec::new() };
        let (open, mut bindings) = ([of_class, generics.variables].concat(), Bindings::default());
        let fits = bindings.unify(&view_as(hierarchy, &given, &wanted.name)?, wanted, &open);
        (fits && bindings.complete(hierarchy, &open)).then_some(())?;
        let sketch = sketched.and_then(|object| self.seed?.objects.get(&object));
        let mut wishes = self.wishes(maker, &bindings);
        for (index, wish) in wishes.iter_mut().enumerate() {
            wish.hint = sketch.and_then(|sketch| self.hint_for(sketch, maker, index));
            wish.nulls = wish.nulls.within(self.program, nulls, &given.name);
        }
        if maker.is("java/time/LocalDate", "of") && self.one_in(2) {
            let day = AWKWARD_DAYS[self.random.usize(..AWKWARD_DAYS.len())];
            wishes.iter_mut().zip(day).for_each(|(wish, part)| wish.hint = Some(Hint::Number(Value::Int(part))));
        }
        if maker.has_receiver() && !maker.is_constructor() {
            wishes.insert(0, Wish::new(Generic::Class(bindings.apply_to_class(&own)), Nulls::NOWHERE));
        }
        // What is behind a view must have no other name, through which the view could go stale.
        let (known, ty) = (self.earlier.len(), Rc::new(bindings.apply_to_class(&given)));
        let call = self.call(maker, wishes)?;
        if hierarchy.is_system(&maker.class.name) {
            self.earlier.truncate(known);
        }
        self.earlier.push((id, Rc::new(Generic::Class((*ty).clone())), sketched));
        let steps = self.steps(&ty, nulls, sketch);
        Some(Form::Made(Made { call, ty, steps }))
    }

    /// That of the field which the parameter is likely to be for.
    fn hint_for(&mut self, sketch: &Sketch, maker: &MethodId, index: usize) -> Option<Hint> {
        let fields = sketch.fields.iter().filter(|(field, _)| field.ty == maker.signature.parameters[index]);
        let fields: Vec<_> = fields.collect();
        let namesake = fields.iter().find(|(field, _)| maker.parameter_names[index].as_ref() == Some(&field.name));
        namesake.or(self.random.choice(&fields)).map(|(_, hint)| *hint)
    }

    fn changes(&mut self, ty: &ClassType) -> Rc<Changes> {
        let hierarchy = &self.program.hierarchy;
        let found = || hierarchy.class(&ty.name).map(|class| changes_of(hierarchy, &class)).unwrap_or_default();
        self.changes.entry(ty.name.clone()).or_insert_with(|| Rc::new(found())).clone()
    }

    fn steps(&mut self, ty: &ClassType, nulls: Nulls, sketch: Option<&Sketch>) -> Vec<Step> {
        let (changes, mut steps) = (self.changes(ty), Vec::new());
        for field in &changes.fields {
            let hint = sketch.and_then(|it| it.fields.iter().find(|(own, _)| own == field)).map(|(_, hint)| *hint);
            if hint.is_some() || self.known.fields.contains(field) && !self.one_in(4) {
                steps.extend(self.assignment(ty, nulls, field, hint));
            }
        }
        let is_collection = self.program.hierarchy.is_system(&ty.name);
        let calls = if is_collection || self.depth < 3 && self.one_in(3) { self.random.usize(..=self.size) } else { 0 };
        for _ in 0..calls.min(if is_collection { 6 } else { 3 }) {
            steps.extend(self.random.choice(&changes.methods).and_then(|method| self.step_by(ty, nulls, method)));
        }
        steps
    }

    pub(super) fn any_step(&mut self, ty: &ClassType, nulls: Nulls) -> Option<Step> {
        let changes = self.changes(ty);
        match self.random.choice(&changes.fields).filter(|_| changes.methods.is_empty() || self.random.bool()) {
            Some(field) => self.assignment(ty, nulls, field, None),
            None => self.random.choice(&changes.methods).and_then(|method| self.step_by(ty, nulls, method)),
        }
    }

    fn step_by(&mut self, ty: &ClassType, nulls: Nulls, method: &MethodId) -> Option<Step> {
        let mut wishes = self.parameters(method, self.seen_from(ty, method)?);
        for (index, wish) in wishes.iter_mut().enumerate() {
            wish.nulls = match self.program.hierarchy.is_system(&ty.name) {
                true => nulls.part(self.program, index),
                false => wish.nulls.within(self.program, nulls, &ty.name),
            };
        }
        self.call(method, wishes).map(Step::Call)
    }

    fn assignment(&mut self, ty: &ClassType, nulls: Nulls, field: &FieldId, hint: Option<Hint>) -> Option<Step> {
        let hierarchy = &self.program.hierarchy;
        let bindings = Bindings::of(hierarchy, &view_as(hierarchy, ty, &field.class.name)?);
        let nulls = Nulls::of_field(self.program, field).within(self.program, nulls, &ty.name);
        let wish = Wish { hint, ..Wish::new(bindings.apply(&field.generic_type()), nulls) };
        Some(Step::Set(field.clone(), self.input(wish)?))
    }
}
