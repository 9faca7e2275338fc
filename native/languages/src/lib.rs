//! What the compilers of Java, Kotlin and Scala each do in their own way. Looks at one class at a time.
//!
//! Each language's module fills in a [`Dialect`], and later stages ask that, never which language it is.

mod code;
mod java;
mod kotlin;
mod lambdas;
mod rewriting;
mod scala;
mod tail_calls;

pub use code::{declared, instructions, only_reads_field};
pub use lambdas::{is_lambda_body, makes_lambda};
pub use rewriting::{append, retarget};
pub use tail_calls::call_of_itself;

use byteback_classfile::{Class, Code, Dispatch, FieldRef, Language, Method, MethodRef, Name};
use std::borrow::Cow;

/// A call that does no more than set up the object in which a lambda shares a local.
pub enum Cell {
    /// Makes one, with its argument in this field.
    Made(FieldRef),
    /// A constructor, which leaves the default value in the field of this name.
    Cleared(&'static str),
}

/// Where a class keeps the object to which its static methods forward.
pub struct Companion {
    pub holder: Name,
    /// The names that the static field may have.
    pub fields: &'static [&'static str],
}

/// What a compiler puts before the first statement of a body.
#[derive(Default)]
pub struct Preamble {
    /// How many instructions that is, unless it is part of setting up a constructor's object.
    pub length: usize,
    /// The slots of the parameters that it tests for null.
    pub tested: Vec<u16>,
    /// Where a method with tail calls keeps its receiver.
    pub receiver_copy: Option<u16>,
}

pub struct Dialect {
    pub file_extension: &'static str,
    /// A method's name without the compiler's encoding.
    pub source_name: fn(&str) -> Cow<'_, str>,
    pub has_lambda_name: fn(&Method) -> bool,
    /// Whether the compiler added a method to pass a call on, and copied the annotations of its target onto it.
    /// These are ignored, so nothing that a user can write may count as one.
    pub is_forwarder: fn(&Class, &Method) -> bool,
    /// Whether a public, synthetic constructor serves only the classes that were compiled with its own.
    pub is_inside_constructor: fn(&Class, &Method) -> bool,
    /// Whether the compiler wrote a method to give a property or a component.
    pub is_generated_getter: fn(&Class, &Method) -> bool,
    /// Whether a method has no source, beyond those that all languages have for enums, switches and lambdas.
    pub is_boilerplate: fn(&Class, &Method) -> bool,
    pub preamble: fn(&Method, &Code) -> Preamble,
    /// Whether the source has a constructor's statements among the initialisers of fields.
    pub mixes_initialisers: bool,
    pub companion: fn(&Class) -> Option<Companion>,
    /// Whether a private constructor is public in the class file if the companion calls it.
    pub opens_private_constructors: bool,
    /// Whether it has `object`s, each of which is the only instance of its class.
    pub has_objects: bool,
    /// Whether a sealed class may lack the JVM's mark.
    pub leaves_sealed_unmarked: bool,
    /// Whether a top-level class records that the class or interface of this name, itself or one within it, is sealed.
    pub declares_sealed: fn(&Class, &str) -> bool,
    /// Whether a method's tail calls may have become jumps.
    pub loops_on_tail_calls: bool,
    /// The code with loops and handlers in the place of the library calls that stand for them.
    without_idioms: for<'a> fn(&Class, &'a Code) -> Cow<'a, Code>,
    /// Whether it may store temporaries before an invariant or a clause, and test for a loop's last round at its end.
    pub reshapes_loops: bool,
    /// Whether each variable of the source that is ever read has its name in the class file, whatever the options.
    pub names_what_is_read: bool,
    /// Whether it catches everything to match a pattern, and throws on what does not match.
    pub catches_to_match: bool,
    /// Whether `==` calls `equals`.
    pub compares_by_equals: bool,
    /// Whether it names this method of a supertype even where it knows the receiver's class.
    pub calls_through_supertype: fn(Dispatch, &MethodRef) -> bool,
    pub cell: fn(Dispatch, &MethodRef) -> Option<Cell>,
    marks: Marks,
}

/// Names that mean the same in any class, since a compiler's helper classes need not tell their language.
pub struct Marks {
    /// The standard library.
    pub packages: &'static [&'static str],
    /// What is thrown where a complete switch has no case.
    pub no_case_errors: &'static [&'static str],
    /// How the fields start that turn an enum's ordinals into the cases of a switch.
    pub switch_table_prefixes: &'static [&'static str],
    /// The static fields that hold an `object`.
    pub object_fields: &'static [&'static str],
    /// The methods that only the handler of a resource calls.
    pub resource_closers: &'static [&'static str],
    /// Whether a synthetic field of this name holds the outer instance.
    pub is_outer_field: fn(&str) -> bool,
    /// Whether a synthetic method of this name gives other classes access to a private member.
    pub is_accessor: fn(&str) -> bool,
    /// Whether a synthetic method of this name works out default arguments, and passes them on.
    pub supplies_defaults: fn(&str) -> bool,
    /// Whether a static method only puts a number or a `boolean` into a box.
    pub is_boxing: fn(&Class, &Method) -> bool,
    /// Whether a static field says if assertions are enabled.
    pub is_assertion_flag: fn(&FieldRef) -> bool,
    /// Whether a method of this class only tests its first argument for null, and gives that or nothing.
    pub is_null_test: fn(&Class, &Method) -> bool,
}

/// Whether the marks of some language pass the test.
pub fn in_any_language(test: impl Fn(&Marks) -> bool) -> bool {
    [&java::JAVA, &kotlin::KOTLIN, &scala::SCALA].into_iter().any(|dialect| test(&dialect.marks))
}

impl Dialect {
    pub fn of(class: &Class) -> &'static Dialect {
        match class.language {
            Language::Java => &java::JAVA,
            Language::Kotlin => &kotlin::KOTLIN,
            Language::Scala => &scala::SCALA,
        }
    }
}

/// A method's code, with what the compiler made of loops, recursion and resources undone.
pub fn desugared<'a>(class: &Class, method: &Method, code: &'a Code, is_pure: bool) -> Cow<'a, Code> {
    let dialect = Dialect::of(class);
    if is_pure && dialect.loops_on_tail_calls {
        tail_calls::as_calls(class, method, code)
    } else {
        (dialect.without_idioms)(class, code)
    }
}
