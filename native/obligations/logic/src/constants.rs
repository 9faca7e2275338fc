//! String literals, class objects, enum constants and other `static final` fields.

use crate::{Budget, Logic, Scope, Variables};
use byteback_analysis::{Constant, SwitchTable};
use byteback_classfile::{Name, Type};
use byteback_hierarchy::{FieldId, MethodId, Result, STRING};
use byteback_proof::class_number;
use byteback_state::{HeapId, has_class};
use byteback_vimp::{Callee, Expr, Op, Region, Sort, Var};
use std::sync::Arc;

/// Longer literals and larger enums cost the solver more than knowing each part is worth.
const MAX_SPELT_LITERAL: usize = 32;
const MAX_CLOSED_ENUM: usize = 256;
const ENUM: &str = "java/lang/Enum";

#[derive(Default)]
pub struct Constants {
    literals: Vec<(Arc<[u16]>, Expr)>,
    /// The objects that class initialisers made, each numbered by its place here.
    identities: Vec<(Name, Var)>,
}

impl Constants {
    pub fn is_literal(&self, object: &Expr) -> bool {
        self.text_of(object).is_some()
    }

    pub fn text_of(&self, object: &Expr) -> Option<&Arc<[u16]>> {
        self.literals.iter().find(|(_, literal)| literal == object).map(|(text, _)| text)
    }

    pub fn texts(&self) -> Vec<Arc<[u16]>> {
        self.literals.iter().map(|(text, _)| text.clone()).collect()
    }
}

impl Logic<'_> {
    pub(crate) fn literal(&mut self, text: &Arc<[u16]>) -> Expr {
        if let Some((_, known)) = self.constants.literals.iter().find(|(known, _)| known == text) {
            return known.clone();
        }
        let object = self.state.scalar("literal", Sort::Ref);
        let number = Expr::int(self.constants.literals.len() as i32);
        let is_distinct = self.state.apply_to("literalNumber", &object, Sort::Int).same(&number);
        self.state.assume_everywhere(has_class(&object, &Type::class(STRING)).and(&is_distinct));
        self.state.note_class(&object, Type::class(STRING));
        self.constants.literals.push((text.clone(), object.clone()));
        self.state.name_constant(format!("{:?}", String::from_utf16_lossy(text)), &object);
        object
    }

    /// A library method that depends on its arguments alone, applied to them, if a contract makes it one.
    pub(crate) fn observer(
        &mut self,
        class: &str,
        name: &str,
        args: Vec<Expr>,
        only_if_used: bool,
    ) -> Result<Option<Expr>> {
        let class = self.program.hierarchy.class(class)?;
        let method = MethodId::find(&class, |method| {
            &*method.name == name && !method.access.is_static() && method.signature.parameters.len() + 1 == args.len()
        });
        let Some(Ok(meaning)) = method.map(|method| self.program.meaning(&Callee::direct(&method))) else {
            return Ok(None);
        };
        let Some(opaque) = meaning.opaque().next().filter(|opaque| opaque.reads.is_empty()) else { return Ok(None) };
        if only_if_used && !self.state.has_applied(&crate::functions::key_of(opaque)) {
            return Ok(None);
        }
        let variables = Variables::default();
        let scope = Scope { budget: Budget::NONE, ..Scope::new(&variables, HeapId::ENTRY, HeapId::ENTRY) };
        Ok(Some(self.apply_opaque(opaque, &args, &scope)))
    }

    /// Says of each literal as much as the proof asks about any string.
    pub(crate) fn describe_literals(&mut self) -> Result<()> {
        for (text, object) in self.constants.literals.clone() {
            let hash = text.iter().fold(0i32, |hash, unit| hash.wrapping_mul(31).wrapping_add((*unit).into()));
            let whole =
                [("length", Expr::int(text.len() as i32)), ("hashCode", Expr::int(hash)), ("intern", object.clone())];
            let whole = whole.into_iter().map(|(name, value)| (name, vec![object.clone()], value));
            let characters = text.iter().take(if self.asks_about_texts() { MAX_SPELT_LITERAL } else { 0 }).zip(0..);
            let characters = characters
                .map(|(unit, index)| ("charAt", vec![object.clone(), Expr::int(index)], Expr::int((*unit).into())));
            for (name, args, value) in whole.chain(characters) {
                let Some(observed) = self.observer(STRING, name, args, true)? else { continue };
                self.state.assume_everywhere(observed.same(&value));
            }
        }
        Ok(())
    }

    /// The `Class` object for a class's number.
    pub(crate) fn class_object(&mut self, number: Expr) -> Result<Expr> {
        self.note_about(std::slice::from_ref(&number), |this, number| {
            let object = this.state.apply_to("classObject", &number[0], Sort::Ref);
            let is_distinct = this.state.apply_to("classObjectNumber", &object, Sort::Ref).same(&number[0]);
            Ok((object.clone(), has_class(&object, &Type::class("java/lang/Class")).and(&is_distinct)))
        })?;
        Ok(self.state.apply_to("classObject", &number, Sort::Ref))
    }

    /// What a read of a constant gives. `stored` is the term for the field.
    pub(crate) fn constant(&mut self, field: &FieldId, stored: &Expr, heap: HeapId) -> Result<Option<Expr>> {
        let Some(constant) = self.program.constant(field) else { return Ok(None) };
        if let Some(class) = self.program.contracts.twin_of(field)
            && let Some(twin) = FieldId::find(&self.program.hierarchy.class(&class)?, |each| each.name == field.name)
        {
            let stored = self.state.region_in(heap, &Region::Static(twin.clone()));
            return self.constant(&twin, &stored, heap);
        }
        if self.lacks_any([field.clone()])
            || matches!(&constant, Constant::SwitchTable(table) if self.lacks_values(&table.enumeration))
        {
            return Ok(None);
        }
        if field.constant.is_none() {
            self.state.ledger.initialisers.extend(self.program.initialiser(&field.class));
        }
        let fact = match constant {
            Constant::Value(value) => {
                return Ok(Some(if let Op::Text(text) = &value.op { self.literal(text) } else { value }));
            }
            Constant::SwitchTable(table) => self.is_switch_table(stored, &table, heap),
            _ if self.state.recall(&self.noted, &(stored.clone(), HeapId::ENTRY)).is_some() => {
                return Ok(Some(stored.clone()));
            }
            Constant::NonNull => {
                self.note_library_constant(field, stored);
                stored.instance_of(&field.ty).and(&self.described(field, stored, heap)?)
            }
            Constant::Made { identity, ty, length, enum_entry } => {
                let identities = &mut self.constants.identities;
                let key = (field.class.name.clone(), identity);
                let number = identities.iter().position(|known| *known == key).unwrap_or_else(|| {
                    identities.push(key);
                    identities.len() - 1
                });
                let mut facts =
                    vec![self.state.apply_to("constantNumber", stored, Sort::Int).same(&Expr::int(number as i32))];
                facts.push(ty.as_ref().map_or_else(|| stored.instance_of(&field.ty), |ty| has_class(stored, ty)));
                facts.extend(length.map(|length| stored.length().same(&Expr::integer(length, Sort::Int))));
                if let Some((name, ordinal)) = enum_entry {
                    facts.extend(
                        self.observer(ENUM, "ordinal", vec![stored.clone()], false)?.map(|known| known.same(&ordinal)),
                    );
                    if let (Some(known), Op::Text(name)) =
                        (self.observer(ENUM, "name", vec![stored.clone()], false)?, &name.op)
                    {
                        facts.push(known.same(&self.literal(name)));
                    }
                }
                self.state.name_constant(format!("{field:?}"), stored);
                Expr::all(facts)
            }
        };
        let newest = self.state.newest(HeapId::ENTRY);
        let is_old = !self.may_lie_ahead(&Region::Static(field.clone()), HeapId::ENTRY);
        self.state.assume(if is_old { fact.and(&stored.at_most(&newest)) } else { fact });
        self.noted.insert(self.state.block(), (stored.clone(), HeapId::ENTRY), 0);
        Ok(Some(stored.clone()))
    }

    /// What the shipped contracts say of a library's constant.
    fn described(&mut self, field: &FieldId, stored: &Expr, heap: HeapId) -> Result<Expr> {
        let Some(predicate) = self.program.contracts.description_of(field) else { return Ok(Expr::bool(true)) };
        let variables = Variables::default();
        self.call_logic(&Callee::direct(&predicate), vec![stored.clone()], &Scope::new(&variables, heap, heap))
    }

    /// Nothing but the compiler's own code can reach such a table, so it is as it was made.
    pub fn is_switch_table(&mut self, array: &Expr, table: &SwitchTable, heap: HeapId) -> Expr {
        let elements = self.state.region_in(heap, &Region::Elements(Type::Int)).select(array);
        let cases = table
            .cases
            .iter()
            .zip(0..)
            .map(|(case, ordinal)| elements.select(&Expr::int(ordinal)).same(&Expr::int(*case)));
        let length = array.length().same(&Expr::int(table.cases.len() as i32));
        Expr::all([has_class(array, &Type::Array(Arc::new(Type::Int))), length].into_iter().chain(cases))
    }

    /// What an enum's `values()` gives. `constants` are in the order of their ordinals.
    pub fn enum_values(&mut self, values: &MethodId, constants: &[FieldId]) -> Result<Option<Expr>> {
        let Some(ty) = values.signature.result.as_ref().filter(|_| !self.lacks_values(&values.class)) else {
            return Ok(None);
        };
        let array = self.state.allocate("values");
        self.state.assume_class(&array, ty);
        self.state.assume(array.length().same(&Expr::int(constants.len() as i32)));
        let elements = self.state.region_in(self.state.heap(), &Region::elements(ty)).select(&array);
        for (field, ordinal) in constants.iter().zip(0..) {
            let stored = self.state.region_in(self.state.heap(), &Region::Static(field.clone()));
            self.constant(field, &stored, self.state.heap())?;
            self.state.assume(elements.select(&Expr::int(ordinal)).same(&stored));
        }
        Ok(Some(array))
    }

    /// That an instance of an `object`'s class is that object.
    pub(crate) fn note_singletons(&mut self, object: &Expr, ty: &Type, heap: HeapId) -> Result<()> {
        let Type::Class(name) = ty else { return Ok(()) };
        // These may run before the field holds the object.
        if self.state.root().is_constructor() || self.state.root().is_initialiser() {
            return Ok(());
        }
        let fields = self.program.singletons_below(&self.program.hierarchy.class(name)?)?;
        for field in fields.iter().take(MAX_CLOSED_ENUM) {
            let stored = self.state.region_in(heap, &Region::Static(field.clone()));
            let Some(only) = self.constant(field, &stored, heap)? else { continue };
            self.note_about(std::slice::from_ref(object), |_, object| {
                let is_it = object[0].instance_of(&field.ty).implies(&object[0].same(&only));
                Ok((class_number(&object[0]), is_it))
            })?;
        }
        Ok(())
    }

    pub(crate) fn note_enum_is_closed(&mut self, object: &Expr, ty: &Type, heap: HeapId) -> Result<()> {
        let Type::Class(name) = ty else { return Ok(()) };
        let class = self.program.hierarchy.class(name)?;
        if !class.access.is_enum() {
            return Ok(());
        }
        let Some(constants) = self.program.enum_constants(&class).filter(|all| all.len() <= MAX_CLOSED_ENUM) else {
            return Ok(());
        };
        if self.lacks_any(constants.iter().cloned()) {
            return Ok(());
        }
        let mut values = Vec::new();
        for field in constants {
            let stored = self.state.region_in(heap, &Region::Static(field.clone()));
            values.extend(self.constant(&field, &stored, heap)?);
        }
        self.note_about(std::slice::from_ref(object), |_, object| {
            let is_one = Expr::either(values.iter().map(|value| object[0].same(value)));
            Ok((class_number(&object[0]), object[0].instance_of(ty).implies(&is_one)))
        })
    }
}
