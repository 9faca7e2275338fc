//! The entries of `@Modifies` and `@Reads`.

use super::{Frame, Place};
use crate::{Dependency, Program};
use byteback_classfile::{Class, Operator, Type};
use byteback_contracts::{Declaration, did_you_mean};
use byteback_hierarchy::{FieldId, Memo, MethodId, Obstacle, Result};
use byteback_vimp::{Expr, Op, Region, Sort, Var};
use std::sync::Arc;

const FORMS: &str = "write `field`, `parameter.field`, `Class.field`, `*.field`, `array[*]` or `array[from..to]`";

#[derive(Default)]
pub(super) struct Tables {
    frames: Memo<MethodId, Result<Arc<Frame>>>,
}

impl Program {
    pub fn stated_frame(&self, declaration: &Declaration) -> Result<Arc<Frame>> {
        self.frames.stated.frames.get_or(&declaration.source, || {
            let entries = declaration.modifies.iter().flat_map(|modifies| &modifies.entries);
            let scope = Scope::of(self, &declaration.source)?;
            let locations = declaration.modifies.iter().flat_map(|modifies| &modifies.locations);
            let named = entries.map(|entry| scope.entry("Modifies", entry));
            let named = named.chain(locations.map(|location| self.location(location))).collect::<Result<Vec<_>>>()?;
            let mut places = named.clone();
            for place in named {
                let Region::Field(field) = &place.region else { continue };
                let own = self.contracts.companions_of(field).map(|own| Region::Field(own.clone()));
                places.extend(own.map(|region| Place { region, ..place.clone() }));
            }
            Ok(Arc::new(Frame { everything: false, places }))
        })
    }

    pub(crate) fn stated_reads(&self, declaration: &Declaration) -> Result<Vec<Dependency>> {
        let scope = Scope::of(self, &declaration.source)?;
        let dependency = |entry: &str| {
            let is_bare = !entry.contains(['.', '[']);
            let place = scope.entry("Reads", &if is_bare { format!("*.{entry}") } else { entry.to_owned() })?;
            match place.object {
                None => Ok(Dependency::Whole(place.region)),
                Some(object) => match object.as_var() {
                    Some(argument) => Ok(Dependency::At(place.region, argument.0 as usize)),
                    None => Err(Obstacle::invalid(format!("`@Reads` entry `{entry}` goes through a field"))
                        .help("name each field on the way alone, which stands for that field of every object")),
                },
            }
        };
        let mut reads =
            declaration.reads.iter().flatten().map(|entry| dependency(entry)).collect::<Result<Vec<_>>>()?;
        reads.sort();
        Ok(reads)
    }
}

struct Scope<'a> {
    program: &'a Program,
    method: &'a MethodId,
    /// Whose fields can be named alone: the method's class, the class that it attaches to, and their supertypes.
    classes: Vec<Arc<Class>>,
}

impl<'a> Scope<'a> {
    fn of(program: &'a Program, method: &'a MethodId) -> Result<Scope<'a>> {
        let (hierarchy, library) = (&program.hierarchy, &program.contracts.library);
        let mut classes = hierarchy.supertypes(&method.class)?.to_vec();
        if let Some(target) = program.contracts.attached_class(&method.class) {
            classes.extend(hierarchy.supertypes(&hierarchy.class(target)?)?.iter().cloned());
        }
        if method.is_shipped() || classes.iter().any(|class| library.models(&class.name)) {
            classes.extend(library.model.clone());
        }
        Ok(Scope { program, method, classes })
    }

    fn entry(&self, annotation: &str, entry: &str) -> Result<Place> {
        let text: String = entry.split_whitespace().collect();
        self.place(&text).map_err(|obstacle| Obstacle {
            message: format!("`@{annotation}` entry `{entry}` {}", obstacle.message),
            ..obstacle
        })
    }

    fn place(&self, text: &str) -> Result<Place> {
        let sorts = [Sort::Bool, Sort::Int, Sort::Long, Sort::Float, Sort::Double, Sort::Ref].map(Sort::widest);
        let mut elements = sorts.into_iter().chain([Type::Byte, Type::Char, Type::Short]);
        if let Some(element) = elements.find(|ty| text == format!("{ty}[]").trim_start_matches("java.lang.")) {
            return Ok(Place { region: Region::Elements(element), object: None, range: None });
        }
        if let Some((array, indices)) = text.strip_suffix(']').and_then(|text| text.split_once('[')) {
            let (Some(array), Type::Array(element)) = self.path(array, true)? else {
                return Err(Obstacle::invalid("indexes something that is no array").help(FORMS));
            };
            let range = match indices.split_once("..") {
                _ if indices == "*" => None,
                Some((from, to)) => Some((self.bound(from)?, self.bound(to)?)),
                None => Some(self.bound(indices)?).map(|index| (index.clone(), index.plus(1))),
            };
            return Ok(Place { region: Region::elements(&element), object: Some(array), range });
        }
        let (owner, name) = text.rsplit_once('.').unwrap_or(("", text));
        let (object, field) = match owner {
            "*" => (
                None,
                self.member(&Type::Class(self.method.class.name.clone()), name)
                    .or_else(|_| self.field(&self.classes, name))?,
            ),
            "" => match self.path(text, false)?.0.filter(|read| matches!(read.op, Op::Read(_))) {
                Some(read) => (read.args.first().cloned(), self.field(&self.classes, name)?),
                None => return Err(Obstacle::invalid("names no field").help(FORMS)),
            },
            _ => {
                let (object, ty) = self.path(owner, true)?;
                (object, self.member(&ty, name)?)
            }
        };
        let object = object.filter(|_| !field.access.is_static());
        Ok(Place { region: Region::of_field(field), object, range: None })
    }

    fn field(&self, classes: &[Arc<Class>], name: &str) -> Result<FieldId> {
        classes.iter().find_map(|class| FieldId::find(class, |field| &*field.name == name)).ok_or_else(|| {
            let known = classes.iter().flat_map(|class| &class.fields).map(|field| &*field.name);
            let unnamed = self.method.parameter_names.iter().any(Option::is_none);
            let fallback = if unnamed {
                "parameters are called `arg0`, `arg1` unless compiled with `-parameters` or `-g`"
            } else {
                FORMS
            };
            Obstacle::invalid(format!("names `{name}`, which is no field or parameter"))
                .help(did_you_mean(name, known).as_deref().unwrap_or(fallback))
        })
    }

    /// A field of a type, or a model field.
    fn member(&self, ty: &Type, name: &str) -> Result<FieldId> {
        let hierarchy = &self.program.hierarchy;
        let Type::Class(class) = ty else {
            return Err(Obstacle::invalid(format!("reads `{name}` of a `{ty}`")).help(FORMS));
        };
        let is_attaching = self.program.contracts.attached_class(&self.method.class).is_some();
        let models = if is_attaching { &self.classes[..] } else { &[] };
        let own = hierarchy.supertypes(&hierarchy.class(class)?)?;
        let models = models.iter().filter(|class| !hierarchy.is_system(&class.name));
        let shipped = &self.program.contracts.library.model;
        self.field(&models.chain(own.iter()).chain(shipped).cloned().collect::<Vec<_>>(), name)
    }

    /// The value and the type of `a.b.c`. A class name has no value.
    fn path(&self, text: &str, may_be_parameter: bool) -> Result<(Option<Expr>, Type)> {
        let method = self.method;
        let receiver = usize::from(method.has_receiver());
        let by_number = text
            .strip_prefix("arg")
            .and_then(|number| number.parse::<usize>().ok())
            .map(|number| number.saturating_add(receiver));
        let types = method.argument_types();
        let argument = method.argument_names().iter().position(|name| name == text).or(by_number);
        if let Some((index, ty)) =
            argument.filter(|_| may_be_parameter).and_then(|index| Some((index, types.get(index)?)))
        {
            let target = self.program.contracts.attached_class(&method.class).filter(|_| index < receiver);
            return Ok((
                Some(Expr::var(Var(index as u32), Sort::of(ty))),
                target.map_or(ty.clone(), |name| Type::Class(name.clone())),
            ));
        }
        let found = match text.rsplit_once('.') {
            None => self
                .field(&self.classes, text)
                .map(|field| (method.has_receiver().then(|| Expr::var(Var(0), Sort::Ref)), field)),
            Some((owner, name)) => match self.path(owner, true) {
                Ok((Some(array), Type::Array(_))) if name == "length" => return Ok((Some(array.length()), Type::Int)),
                owner => owner.and_then(|(object, ty)| Ok((object, self.member(&ty, name)?))),
            },
        };
        match found {
            Ok((_, field)) if field.access.is_static() => {
                Ok((Some(Expr::read(Region::Static(field.clone()), Vec::new())), field.ty.clone()))
            }
            Ok((Some(object), field)) => {
                Ok((Some(Expr::read(Region::Field(field.clone()), vec![object])), field.ty.clone()))
            }
            Ok((None, field)) => {
                Err(Obstacle::invalid(format!("names `{}` without an object", field.name)).help(FORMS))
            }
            Err(obstacle) => Ok((None, Type::Class(self.class_named(text)?.ok_or(obstacle)?.name.clone()))),
        }
    }

    /// By its full name, or as seen from the method's class.
    fn class_named(&self, name: &str) -> Result<Option<Arc<Class>>> {
        let own = &self.method.class.name;
        let prefixes = own.match_indices(['$', '/']).map(|(index, _)| &own[..=index]).rev().map(str::to_owned);
        for prefix in [format!("{own}$")].into_iter().chain(prefixes).chain([String::new()]) {
            let mut candidate = prefix + &name.replace('.', "/");
            loop {
                if let Some(class) = self.program.hierarchy.find(&candidate)? {
                    return Ok(Some(class));
                }
                let Some(slash) = candidate.rfind('/') else { break };
                candidate.replace_range(slash..=slash, "$");
            }
        }
        Ok(None)
    }

    /// A sum or difference of numbers and paths.
    fn bound(&self, text: &str) -> Result<Expr> {
        if let Some(sign) = text.rfind(['+', '-']) {
            let operator = if text[sign..].starts_with('+') { Operator::Add } else { Operator::Subtract };
            return Ok(self.bound(&text[..sign])?.arithmetic(operator, &self.bound(&text[sign + 1..])?));
        }
        match text.parse() {
            Ok(number) => Ok(Expr::int(number)),
            Err(_) => (self.path(text, true)?.0.filter(|value| value.sort == Sort::Int))
                .ok_or_else(|| Obstacle::invalid(format!("has the index `{text}`, which is no `int`")).help(FORMS)),
        }
    }
}
