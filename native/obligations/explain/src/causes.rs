//! Words the losses of knowledge that a failure depends on, each with its remedy.

use crate::attachment::attachment;
use crate::names;
use crate::slice::{Slice, Way};
use crate::values::{Model, integer};
use byteback_hierarchy::{MethodId, dotted, simple_name};
use byteback_model::{Cause, CauseKind, Finding, FindingKind};
use byteback_proof::{Blur, Loss, Lost, Obligation, Proof};
use byteback_vimp::{Expr, Region};

/// Only the nearest few are worth reading.
const MAX_CAUSES: usize = 3;
const FITTING_A_CAST: &str = "take the receiver as a parameter with its type arguments, in a method that is not pure \
                              and overrides no library's, and pass it no raw type or unchecked cast; or require its \
                              class";
const FITTING_A_MODEL: &str = "a collection that is changed must be known to allow it; a lambda must not change the \
                               collection that it is called for, nor call a method without `@Modifies` that could; a \
                               comparator must fit an order; a stream must be made, and used once, in one method";

pub fn causes(
    proof: &Proof,
    obligation: &Obligation,
    way: &Way,
    model: Option<&Model>,
    finding: &Finding,
) -> Vec<Cause> {
    // A call owes these before it takes effect.
    let is_before_call = matches!(finding.kind, FindingKind::Frame | FindingKind::ClassInvariant);
    let is_named = |method: &MethodId| {
        let name = format!("`{}`", method.qualified_name());
        is_before_call && (finding.label.contains(&name) || finding.message.contains(&name))
    };
    let is_unknown =
        |loss: &&Loss| matches!(&loss.blur, Blur::Unspecified(method) | Blur::Unmodelled(method) if is_named(method));
    let coming = proof.losses[obligation.losses..].iter().find(is_unknown);
    let mut causes = Vec::from_iter(coming.and_then(|loss| cause(proof, &loss.blur, &[])));
    if causes.is_empty() {
        causes = worded(proof, &way.slice(false));
    }
    if causes.is_empty() {
        causes = worded(proof, &way.slice(true));
    }
    // These bring no unknowns to follow, so they count unless something else is enough.
    let is_in_doubt = |loss: &&Loss| match loss.blur {
        Blur::Withheld(..) | Blur::Unset(_) => true,
        Blur::Lemma(_) => way.thrower().is_none(),
        Blur::NotInlined(..) => finding.kind == FindingKind::Termination && loss.unknowns.is_empty(),
        _ => false,
    };
    if causes.iter().all(|cause| cause.kind != CauseKind::NoContract) {
        causes.extend(way.losses().filter(is_in_doubt).filter_map(|loss| cause(proof, &loss.blur, &[])));
    }
    if causes.is_empty() {
        causes.extend(model.and_then(|model| of_constant(proof, way, model)));
    }
    let mut distinct = distinct(causes.into_iter());
    distinct.truncate(MAX_CAUSES);
    distinct
}

/// A field of a constant, to which the counterexample gives a value that its initialiser may never have put there.
fn of_constant(proof: &Proof, way: &Way, model: &Model) -> Option<Cause> {
    let (inputs, slice) = (&proof.inputs, way.slice(true));
    let subject = inputs.reads.iter().find_map(|(value, region, keys)| {
        let (Region::Field(field), [owner]) = (region, &keys[..]) else { return None };
        let is_owner = |constant: &Expr| integer(model, constant).is_some_and(|it| Some(it) == integer(model, owner));
        let (constant, _) = inputs.constants.iter().find(|(_, constant)| is_owner(constant))?;
        slice.has_all_of(value).then(|| format!("{constant}.{}", field.name))
    })?;
    Some(Cause {
        kind: CauseKind::Initialiser,
        message: format!("what the initialiser leaves in `{subject}` is not known, or may have changed"),
        remedy: "make the field final and set it from constants, or state a class `@Invariant` about it".to_owned(),
        subject,
    })
}

fn distinct<T: PartialEq>(all: impl Iterator<Item = T>) -> Vec<T> {
    all.fold(Vec::new(), |mut kept, each| {
        kept.extend((!kept.contains(&each)).then_some(each));
        kept
    })
}

/// Most shipped contracts say all that there is to say, so one is blamed only for an exception, or as a last resort.
fn worded(proof: &Proof, slice: &Slice) -> Vec<Cause> {
    let is_likely = |index: usize, loss: &Loss, lost: &[&Lost]| {
        !matches!(loss.blur, Blur::Shipped(_))
            || index == 0 && lost.iter().any(|lost| matches!(lost, Lost::Exception | Lost::Swept(_)))
    };
    let losses = slice.losses.iter().enumerate();
    let likely = losses.filter(|(index, (loss, lost))| is_likely(*index, loss, lost)).map(|(_, each)| each);
    let word = |(loss, lost): &(&Loss, Vec<&Lost>)| cause(proof, &loss.blur, lost);
    let causes: Vec<_> = likely.filter_map(word).collect();
    if causes.is_empty() { slice.losses.iter().filter_map(word).take(1).collect() } else { causes }
}

/// "`sum` and `this.total`".
fn variables(proof: &Proof, lost: &[&Lost]) -> Option<String> {
    let name = |lost: &&Lost| match lost {
        Lost::Local(name) => Some(format!("`{name}`")),
        Lost::Written(region, object) => names::of_place(proof, region, object.as_ref()),
        Lost::Swept(region) => names::of_place(proof, region, None),
        _ => None,
    };
    let names = distinct(lost.iter().filter_map(name));
    let (last, others) = names.split_last()?;
    Some(if others.is_empty() { last.clone() } else { format!("{} and {last}", others.join(", ")) })
}

fn of_loop(proof: &Proof, line: Option<u32>, has_invariant: bool, lost: &[&Lost]) -> Cause {
    let this = line.map_or("a loop".to_owned(), |line| format!("the loop at line {line}"));
    let named = variables(proof, lost);
    let about = named.as_deref().unwrap_or("what it changes");
    let (kind, message) = if has_invariant {
        (CauseKind::WeakInvariant, format!("the invariants of {this} may say too little about {about}"))
    } else {
        (CauseKind::NoInvariant, format!("{this} needs an invariant about {about}"))
    };
    let remedy = if lost.iter().any(|lost| matches!(lost, Lost::Swept(_))) {
        "the loop calls code that may write anything: say what that writes, with `@Modifies`".to_owned()
    } else if has_invariant {
        format!("if the code and the invariants are right, add one that says more about {about}")
    } else {
        format!("start its body with `invariant(...)`, and state there what holds of {about} in every round")
    };
    Cause { kind, subject: named.unwrap_or_default().replace('`', ""), message, remedy }
}

/// What a contract leaves open, and the clause that would settle it.
fn gap(proof: &Proof, lost: &[&Lost]) -> Option<(String, &'static str)> {
    if lost.iter().any(|lost| matches!(lost, Lost::Exception)) {
        Some(("whether it throws".to_owned(), "`@Return` or `@Raise`"))
    } else if lost.iter().any(|lost| matches!(lost, Lost::Result)) {
        Some(("its result".to_owned(), "`@Ensure`"))
    } else if lost.iter().all(|lost| matches!(lost, Lost::Defined)) {
        None
    } else {
        Some((variables(proof, lost).unwrap_or("what it writes".to_owned()), "`@Modifies` or `@Ensure`"))
    }
}

fn cause(proof: &Proof, blur: &Blur, lost: &[&Lost]) -> Option<Cause> {
    use CauseKind::*;
    let of = |kind, method: &MethodId, message: &str, remedy: &str| {
        let subject = method.qualified_name();
        Cause { kind, message: message.replacen("{}", &format!("`{subject}`"), 1), subject, remedy: remedy.to_owned() }
    };
    Some(match blur {
        Blur::Loop(line, has_invariant) => of_loop(proof, *line, *has_invariant, lost),
        Blur::LoopIn(method) => {
            let message = "too little is inferred of the loop in {}";
            let remedy = "test what is needed afterwards, or use a loop or a method of your own with an `invariant` and a contract";
            of(NoInvariant, method, message, remedy)
        }
        Blur::Contract(method) => {
            let (open, clause) = gap(proof, lost)?;
            let message = format!("{{}} is known only by its contract, which may say too little about {open}");
            of(WeakContract, method, &message, &format!("if it does keep what is needed here, say so with {clause}"))
        }
        Blur::Lemma(method) => {
            of(WeakContract, method, "the lemma {} may say too little", "let its postcondition state what is needed")
        }
        Blur::Shipped(method) if lost.iter().any(|lost| matches!(lost, Lost::Exception)) => {
            let remedy = "test or require what the call needs of its receiver and arguments, or handle the exception";
            of(WeakContract, method, "the shipped contract of {} allows an exception here", remedy)
        }
        Blur::Shipped(method) => {
            let message = format!("the shipped contract of {{}} may say too little about {}", gap(proof, lost)?.0);
            of(WeakContract, method, &message, "test what is needed after the call, or require more of its receiver")
        }
        Blur::NotInlined(method, why) => {
            let (open, clause) =
                if lost.is_empty() { ("its end".to_owned(), "`decreases`") } else { gap(proof, lost)? };
            let remedy = format!("give it a contract about {open}, with {clause}");
            of(NoContract, method, &format!("{{}} has no contract and {why}"), &remedy)
        }
        Blur::Unspecified(method) => Cause {
            message: format!("`{method}` has no contract, so it may throw, write or return anything"),
            ..of(NoContract, method, "", &attachment(method))
        },
        Blur::Overridden(method, class) => {
            let message =
                format!("the contract of {{}} does not cover `{}`, which overrides library methods", dotted(class));
            of(Uncovered, method, &message, "require the receiver to be of another class")
        }
        Blur::Unmodelled(method) | Blur::FallsBack(method) => {
            let message = "if {} is used in a way that is not understood, it may throw, write or return anything";
            of(Uncovered, method, message, FITTING_A_MODEL)
        }
        Blur::Opaque(name) => Cause {
            kind: UnknownCode,
            subject: name.replace('`', ""),
            message: format!("{name} may throw, write or return anything"),
            remedy: "move it into a method of its own with a contract, or test afterwards what is needed".to_owned(),
        },
        Blur::Casts(method) => {
            let message = "an implementation of {} may cast an argument to a type that it is not shown to have";
            of(Uncovered, method, message, FITTING_A_CAST)
        }
        Blur::Withheld(method, why, remedy) => {
            let remedy = remedy.as_deref().unwrap_or("state the fact where the method is used");
            of(Uncovered, method, &format!("specifications cannot use the contract of {{}}: {why}"), remedy)
        }
        Blur::Initialiser(initialiser) => {
            let class = simple_name(&initialiser.class.name);
            Cause {
                kind: Initialiser,
                subject: class.to_owned(),
                message: format!(
                    "the initialiser of `{class}` may run on the way, and may write more than its own class"
                ),
                remedy: format!(
                    "use `{class}` earlier, move those writes into a method, or say what its callees write"
                ),
            }
        }
        Blur::Unset(field) => Cause {
            kind: Initialiser,
            subject: format!("{field:?}"),
            message: format!("`{field:?}` may not be set yet, since its class's initialiser may get here first"),
            remedy:
                "declare it before the fields and blocks whose code may lead here, or `@Require` what is needed of it"
                    .to_owned(),
        },
        Blur::Clear => return None,
    })
}
