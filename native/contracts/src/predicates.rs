//! Finds the predicate that an annotation names.

use crate::annotations::{is_marked, is_marked_pure};
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{FieldId, Hierarchy, MethodId, Obstacle, Result, THROWABLE, simple_name};
use byteback_languages::{Companion, Dialect};
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Predicate {
    pub method: MethodId,
    /// The static field that holds its receiver, when a static method uses a predicate of a companion object.
    pub companion: Option<FieldId>,
    /// Which of the declared parameters it takes: all, unless the compiler added some to a constructor.
    pub parameters: Range<usize>,
    pub takes_result: bool,
    pub takes_exception: bool,
}

byteback_reads::digestible!(Predicate { method, companion, parameters, takes_result, takes_exception });

impl Predicate {
    /// A header's `ensures` says nothing of an exceptional exit, unlike `@Ensure`.
    pub fn is_from_header(&self) -> bool {
        self.method.clause().is_some()
    }

    /// What it takes of a call's receiver and arguments, and of the outcome. `companion` is the value of that field.
    pub fn arguments<T: Clone>(
        &self,
        companion: Option<T>,
        has_receiver: bool,
        args: &[T],
        result: Option<&T>,
        exception: &T,
    ) -> Vec<T> {
        let receiver = companion.or_else(|| self.method.has_receiver().then(|| args[0].clone()));
        let outcome = result.filter(|_| self.takes_result).into_iter().chain(self.takes_exception.then_some(exception));
        let given = args[usize::from(has_receiver)..][self.parameters.clone()].iter().chain(outcome);
        receiver.into_iter().chain(given.cloned()).collect()
    }

    /// How messages name it, after a word such as "precondition".
    pub fn mention(&self) -> String {
        match self.is_from_header().then(|| self.method.position().line).flatten() {
            Some(line) => format!("on line {line}"),
            None => format!("`{}`", self.method.name),
        }
    }
}

/// What a predicate may take.
struct Expected<'a> {
    has_receiver: bool,
    parameters: &'a [Type],
    /// How many leading parameters the source does not show.
    hidden: usize,
    result: Option<&'a Type>,
    exception: bool,
}

pub fn for_method(hierarchy: &Hierarchy, method: &MethodId, name: &str, at_exit: bool) -> Result<Predicate> {
    let expected = Expected {
        has_receiver: method.has_receiver(),
        parameters: &method.signature.parameters,
        hidden: hidden_parameters(method),
        result: method.signature.result.as_ref().filter(|_| at_exit),
        exception: at_exit,
    };
    look_up(hierarchy, &method.class, name, &expected).or_else(|obstacle| {
        let Some((field, class)) = companion(hierarchy, method)? else { return Err(obstacle) };
        let found = look_up(hierarchy, &class, name, &Expected { has_receiver: true, ..expected });
        found.map(|found| Predicate { companion: Some(field), ..found }).map_err(|_| obstacle)
    })
}

pub fn for_invariant(hierarchy: &Hierarchy, class: &Arc<Class>, name: &str) -> Result<Predicate> {
    let expected = Expected { has_receiver: true, parameters: &[], hidden: 0, result: None, exception: false };
    look_up(hierarchy, class, name, &expected)
}

fn hidden_parameters(method: &MethodId) -> usize {
    let outer = method.class.name.rsplit_once('$').map(|(outer, _)| Type::class(outer));
    match method.signature.parameters.as_slice() {
        _ if !method.is_constructor() => 0,
        [_, _, ..] if method.class.access.is_enum() => 2,
        [first, ..] => usize::from(Some(first) == outer.as_ref()),
        [] => 0,
    }
}

/// Compilers copy annotations to the static methods that forward to an object, but not always its predicates.
fn companion(hierarchy: &Hierarchy, method: &MethodId) -> Result<Option<(FieldId, Arc<Class>)>> {
    let Some(Companion { holder, fields }) = (Dialect::of(&method.class).companion)(&method.class) else {
        return Ok(None);
    };
    let field = hierarchy
        .find(&holder)?
        .and_then(|holder| FieldId::find(&holder, |field| field.access.is_static() && fields.contains(&&*field.name)));
    match field.as_ref().map(|field| &field.ty) {
        Some(Type::Class(name)) => Ok(field.clone().zip(hierarchy.find(name)?)),
        _ => Ok(None),
    }
}

fn look_up(hierarchy: &Hierarchy, class: &Arc<Class>, name: &str, expected: &Expected) -> Result<Predicate> {
    let supertypes = hierarchy.supertypes(class)?;
    let visible = || supertypes.iter().flat_map(MethodId::all).filter(|method| !method.access.is_bridge());
    let is_named = |method: &MethodId| &*method.name == name || method.source_name() == name;
    let named: Vec<MethodId> = visible().filter(is_named).collect();
    if named.is_empty() {
        let known: Vec<MethodId> = visible().filter(|method| is_marked(method, "Predicate")).collect();
        let help = did_you_mean(name, known.iter().map(|method| &*method.name))
            .unwrap_or_else(|| format!("declare `{}`", wanted(name, expected)));
        let class = simple_name(&class.name);
        return Err(Obstacle::invalid(format!("`{class}` has no predicate named `{name}`")).help(help));
    }
    let fitting = |widened: bool| -> Vec<Predicate> {
        // A generic supertype's predicate has erased parameter types.
        let candidates = named.iter().filter(|candidate| !widened || candidate.class.name != class.name);
        candidates.filter_map(|candidate| fit(hierarchy, candidate, expected, widened)).collect()
    };
    let mut matches = Some(fitting(false)).filter(|exact| !exact.is_empty()).unwrap_or_else(|| fitting(true));
    prefer(&mut matches, |found| is_marked_pure(&found.method));
    prefer(&mut matches, |found| is_marked(&found.method, "Predicate"));
    let nearest = hierarchy.most_specific(matches.iter().map(|found| found.method.clone()).collect())?;
    matches.retain(|found| nearest.contains(&found.method));
    // One name may serve a precondition and, with the result, a postcondition.
    prefer(&mut matches, |found| found.takes_result);
    let declare = || format!("declare it as `{}`", wanted(name, expected));
    match matches.as_slice() {
        [] => Err(Obstacle::invalid(format!("predicate `{name}` does not take the right parameters")).help(declare())),
        [found] if !is_marked_pure(&found.method) => {
            Err(Obstacle::invalid(format!("`{name}` is not a predicate")).help("annotate it with `@Predicate`"))
        }
        [found] if found.method.signature.result != Some(Type::Boolean) => {
            Err(Obstacle::invalid(format!("predicate `{name}` does not return `boolean`")).help(declare()))
        }
        [found] => Ok(found.clone()),
        [first, second, ..] => Err(Obstacle::invalid(format!("more than one predicate matches `{name}`"))
            .help(format!("rename `{}` or `{}`", first.method, second.method))),
    }
}

fn prefer(matches: &mut Vec<Predicate>, is_better: impl Fn(&Predicate) -> bool) {
    if matches.iter().any(&is_better) {
        matches.retain(is_better);
    }
}

fn fit(hierarchy: &Hierarchy, candidate: &MethodId, expected: &Expected, widened: bool) -> Option<Predicate> {
    if candidate.has_receiver() && !expected.has_receiver {
        return None;
    }
    let accepts =
        |taken: &Type, given: &Type| taken == given || widened && hierarchy.is_subtype(given, taken).unwrap_or(false);
    let is_throwable = |taken: &Type| expected.exception && *taken == Type::class(THROWABLE);
    [0, expected.hidden].into_iter().find_map(|skipped| {
        let given = &expected.parameters[skipped..];
        let (taken, extra) = candidate.signature.parameters.split_at_checked(given.len())?;
        let is_result = |taken: &Type| expected.result.is_some_and(|result| accepts(taken, result));
        let (takes_result, takes_exception) = match extra {
            [] => (false, false),
            [result] if is_result(result) => (true, false),
            [exception] if is_throwable(exception) => (false, true),
            [result, exception] if is_result(result) && is_throwable(exception) => (true, true),
            _ => return None,
        };
        taken.iter().zip(given).all(|(taken, given)| accepts(taken, given)).then(|| Predicate {
            method: candidate.clone(),
            companion: None,
            parameters: skipped..expected.parameters.len(),
            takes_result,
            takes_exception,
        })
    })
}

fn wanted(name: &str, expected: &Expected) -> String {
    let parameters: Vec<String> =
        expected.parameters[expected.hidden..].iter().chain(expected.result).map(Type::to_string).collect();
    let modifier = if expected.has_receiver { "" } else { "static " };
    format!("@Predicate {modifier}boolean {name}({})", parameters.join(", "))
}

/// A help line that offers the known name nearest to a misspelt one.
pub fn did_you_mean<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let distance = |other: &str| strsim::damerau_levenshtein(&name.to_lowercase(), &other.to_lowercase());
    let nearest = known.min_by_key(|other| distance(other))?;
    (distance(nearest) <= (name.len() / 3).max(1)).then(|| format!("did you mean `{nearest}`?"))
}
