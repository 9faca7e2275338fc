//! Points at the loops and calls across which knowledge was lost on the way to a finding.

use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, dotted, simple_name};
use byteback_model::{Finding, FindingKind};
use byteback_proof::{Blur, Obligation, Proof};

/// Only the nearest few are likely to matter.
const MAX_HINTS: usize = 2;
const FITTING_A_CAST: &str = "take the receiver as a parameter with its type arguments, in a method that is not pure \
                              and overrides no library's, and pass it no raw type or unchecked cast; or require its \
                              class; or leave `Check.CAST` out of `@Implicit`";
const FITTING_A_MODEL: &str = "a collection that is changed must be known to allow it; a lambda must not change the \
                               collection that it is called for, nor call a method without `@Modifies` that could; a \
                               comparator must fit an order; a stream must be made, and used once, in one method";

fn source_name(ty: &Type) -> String {
    let name = ty.to_string();
    name.strip_prefix("java.lang.").filter(|rest| !rest.contains('.')).unwrap_or(&name).replace('$', ".")
}

fn attachment(method: &MethodId) -> String {
    let spec = format!("{}Spec", simple_name(&method.class.name));
    let parameters =
        method.signature.parameters.iter().enumerate().map(|(index, ty)| format!("{} arg{index}", source_name(ty)));
    let parameters = parameters.collect::<Vec<_>>().join(", ");
    let result = method.signature.result.as_ref().map_or("void".to_owned(), source_name);
    let stub = match (method.is_constructor(), method.has_receiver()) {
        (true, _) => format!("{spec}({parameters}) {{}}"),
        (false, has_receiver) => {
            format!("{}native {result} {}({parameters});", if has_receiver { "" } else { "static " }, method.name)
        }
    };
    let class = dotted(&method.class.name).replace('$', ".");
    format!(
        "state what its documentation promises, for example:\n\
         @Attach({class}.class)\nfinal class {spec} {{\n    @Return @Modifies({{}})\n    {stub}\n}}"
    )
}

/// Counterexamples are as small as they can be, so a huge number is there because something wraps around.
fn wrap_around(finding: &Finding) -> Option<String> {
    let is_huge = |value: &str| match value.strip_suffix('L') {
        Some(long) => long.parse::<i64>().is_ok_and(|long| long.unsigned_abs() >= 1 << 62),
        None => value.parse::<i32>().is_ok_and(|int| int.unsigned_abs() >= 1 << 30),
    };
    let (name, _) = finding.counterexample.iter().find(|(_, value)| is_huge(value))?;
    (finding.kind != FindingKind::Overflow).then(|| {
        format!(
            "`{name}` is near the end of its range, where arithmetic wraps around; `--arithmetic checked` shows where"
        )
    })
}

pub fn add_hints(proof: &Proof, obligation: &Obligation, finding: &mut Finding) {
    finding.help.extend(wrap_around(finding));
    let passed = proof.blurs_before(obligation);
    let matters = |blur: &&Blur| match blur {
        Blur::Casts(_) => finding.message.contains("ClassCastException"),
        Blur::FallsBack(method) => finding.label.contains(&method.qualified_name()),
        other => !matches!(other, Blur::Clear),
    };
    let (library, others): (Vec<&Blur>, Vec<&Blur>) =
        passed.filter(matters).partition(|blur| matches!(blur, Blur::Unspecified(_)));
    let (initialisers, others): (Vec<&Blur>, Vec<&Blur>) =
        others.into_iter().partition(|blur| matches!(blur, Blur::Initialiser(_) | Blur::Unset(_)));
    // The callee that the finding itself names comes first.
    let named = library
        .iter()
        .position(|blur| matches!(blur, Blur::Unspecified(method) if finding.label.contains(&method.qualified_name())));
    let library = library[named.unwrap_or(0)..].iter().take(MAX_HINTS);
    for blur in library.chain(initialisers.iter().take(MAX_HINTS)).chain(others.iter().take(MAX_HINTS)) {
        let unreal = if finding.counterexample.is_empty() { "" } else { "the counterexample may not be a real run: " };
        let note = match blur {
            Blur::Loop(line, has_invariant) => {
                let name = line.map_or("a loop".to_owned(), |line| format!("the loop at line {line}"));
                format!(
                    "{unreal}{name} {}",
                    if *has_invariant {
                        "is known only by its invariant, which may be too weak"
                    } else {
                        "has no invariant"
                    }
                )
            }
            Blur::Contract(method) => {
                format!("{unreal}`{}` is known only by its contract, which may be too weak", method.qualified_name())
            }
            Blur::NotInlined(method, why) => {
                format!("{unreal}`{}` has no contract and {why}", method.qualified_name())
            }
            Blur::Unspecified(method) => {
                format!("`{method}` has no contract, so it may throw, write or return anything")
            }
            Blur::Overridden(method, class) => format!(
                "the contract of `{}` does not cover `{}`, which overrides library methods; \
                     require the receiver to be of another class",
                method.qualified_name(),
                dotted(class)
            ),
            Blur::Unmodelled(method) | Blur::FallsBack(method) => {
                format!(
                    "if `{}` is used in a way that is not understood, it may throw, write or return anything",
                    method.qualified_name()
                )
            }
            Blur::Opaque(name) => format!("{name} may throw, write or return anything"),
            Blur::Casts(method) => {
                format!("an implementation of `{method:?}` may cast an argument to a type that it is not shown to have")
            }
            Blur::Withheld(method, why, _) => format!("specifications cannot use the contract of `{method:?}`: {why}"),
            Blur::Initialiser(initialiser) => {
                let class = simple_name(&initialiser.class.name);
                format!(
                    "the initialiser of `{class}` may run on the way, and may write more than its own class; use \
                     `{class}` earlier, move those writes into a method, or give what it calls a `@Modifies`"
                )
            }
            Blur::Unset(field) => format!(
                "`{field:?}` may not be set yet, since its class's initialiser may get here first; declare it before \
                 the fields and blocks whose code may lead here, or `@Require` what is needed of it"
            ),
            Blur::Clear => continue,
        };
        if !finding.notes.contains(&note) {
            finding.notes.push(note);
            finding.help.extend(match blur {
                Blur::Unspecified(method) => Some(attachment(method)),
                Blur::Unmodelled(_) | Blur::FallsBack(_) => Some(FITTING_A_MODEL.to_owned()),
                Blur::Casts(_) => Some(FITTING_A_CAST.to_owned()),
                Blur::Withheld(.., remedy) => remedy.clone(),
                _ => None,
            });
        }
    }
}
