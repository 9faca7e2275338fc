//! An erased program, run without BBlib, does what its source does without the ghost statements.

#[path = "../../classfile/tests/support/mod.rs"]
mod support;

use byteback_classfile::{Class, Instruction, Language};
use byteback_erase::{Summary, erase, erase_class};
use std::fs;
use std::path::Path;
use support::{Compiler, bblib};
use tempfile::TempDir;

const PLAIN: &str = include_str!("programs/Plain.java");

fn is_ghost(line: &str) -> bool {
    let calls = "assertion assumption invariant requires ensures raises mayRaise modifies decreases lemma";
    calls.split(' ').any(|call| line.trim_start().strip_prefix(call).is_some_and(|rest| rest.starts_with(['(', ' '])))
}

/// Compiles `source` beside a twin without ghost lines, and compares their runs. Returns the compiled and the erased.
fn check(compiler: Compiler, file: &str, source: &str) -> (TempDir, TempDir) {
    let twin: String = source.lines().flat_map(|line| [if is_ghost(line) { "" } else { line }, "\n"]).collect();
    let (twin, twin_file) = (format!("package twin; {twin}"), format!("twin/{file}"));
    let classes = compiler.compile(&[(file, source), (&twin_file, &twin)]);
    let work = TempDir::new().unwrap();
    let erased = work.path().join("erased");
    let summary = erase(classes.path(), &erased).unwrap();
    assert!(summary.statements >= source.lines().filter(|line| is_ghost(line)).count(), "{summary:?}");

    let main = file.replace(".kt", "Kt").replace(".java", "").replace(".scala", "");
    let expected = compiler.run(&[classes.path(), bblib()], &format!("twin.{main}"));
    assert!(!expected.is_empty());
    assert_eq!(compiler.run(&[&erased], &main), expected, "{compiler:?}");
    assert_eq!(erase(&erased, &work.path().join("again")).unwrap(), Summary::default());
    (classes, work)
}

fn parse(folder: &Path, name: &str) -> Class {
    Class::parse(fs::read(folder.join(format!("{name}.class"))).unwrap()).unwrap()
}

#[test]
fn java_8_forms() {
    for compiler in
        [Compiler::Javac, Compiler::JavacFor8, Compiler::JavacWithoutDebug, Compiler::Javac25, Compiler::Ecj]
    {
        check(compiler, "Plain.java", PLAIN);
    }
}

#[test]
fn headers_go_with_their_lambdas() {
    for compiler in [Compiler::JavacFor8, Compiler::JavacWithoutDebug, Compiler::Javac25, Compiler::Ecj] {
        let (_, work) = check(compiler, "Headers.java", include_str!("programs/Headers.java"));
        let lambdas = |name| {
            let class = parse(&work.path().join("erased"), name);
            class.methods.iter().filter(|method| method.name.starts_with("lambda$")).count()
        };
        // Those of `isKept` and of the pure method stay.
        assert_eq!(["Headers", "Headers$Counter", "Headers$Sized"].map(lambdas), [2, 0, 0], "{compiler:?}");
    }
}

#[test]
fn patterns_and_switch_expressions() {
    for compiler in [Compiler::Javac, Compiler::Javac25, Compiler::Ecj] {
        check(compiler, "Patterns.java", include_str!("programs/Patterns.java"));
    }
    check(Compiler::Javac25, "Records.java", include_str!("programs/Records.java"));
}

#[test]
fn kotlin() {
    let source = include_str!("programs/Kotlin.kt");
    let (_, work) = check(Compiler::Kotlin, "Kotlin.kt", source);
    let class = parse(&work.path().join("erased"), "KotlinKt");
    assert_eq!(class.language, Language::Kotlin);
    let sum = class.methods.iter().find(|method| &*method.name == "sum").unwrap().code().unwrap().unwrap();
    let lines: Vec<_> = source.lines().collect();
    let invented = sum.lines.iter().filter(|&&line| line as usize > lines.len());
    let mut calls: Vec<_> = invented.map(|&line| lines[class.source_line(line) as usize - 1].trim()).collect();
    calls.dedup();
    assert_eq!(calls, ["sum += twice(values[i])"]);
}

#[test]
fn scala() {
    let (classes, _) = check(Compiler::Scala, "Scala.scala", include_str!("programs/Scala.scala"));
    assert_eq!(["Scala", "Scala$"].map(|name| parse(classes.path(), name).language), [Language::Scala; 2]);
}

#[test]
fn specifications_read_the_same_after_erasure() {
    let classes = Compiler::Javac.compile(&[("Plain.java", PLAIN)]);
    let before = parse(classes.path(), "Plain");
    let erased = erase_class(fs::read(classes.path().join("Plain.class")).unwrap()).unwrap().unwrap().bytes;
    let after = Class::parse(erased.clone()).unwrap();
    assert_eq!((before.is_erased, after.is_erased), (false, true));
    let declarations = |class: &Class| -> Vec<_> {
        class.methods.iter().map(|it| format!("{} {:?} {:?}", it.name, it.annotations, it.parameter_names)).collect()
    };
    assert_eq!(declarations(&before), declarations(&after));
    let body = |class: &Class, name: &str| -> Vec<Instruction> {
        class.methods.iter().find(|it| &*it.name == name).unwrap().code().unwrap().unwrap().instructions.clone()
    };
    for name in ["positive", "isShort"] {
        assert_eq!(body(&before, name), body(&after, name));
    }
    assert!(!format!("{:?}", body(&after, "sum")).contains("Binding"));

    // A copy of `not` that answers otherwise is an ordinary method.
    let not = [21, 0, 153, 0, 5, 3, 172, 4, 172];
    let mut tampered = erased;
    let at = tampered.windows(not.len()).position(|window| window == not).unwrap();
    tampered[at + 5] = 4;
    let tampered = Class::parse(tampered).unwrap();
    assert!(format!("{:?}", body(&tampered, "isShort")).contains("byteback$Operator$not"));
    assert_eq!(tampered.methods.len(), before.methods.len() + 1);
}

#[test]
fn every_method_of_bblib_has_a_faithful_stand_in() {
    let values = |ty: &str| match ty {
        "boolean" => "true, false".into(),
        "float" | "double" => format!("0f, -0f, 1f, -2f, 1 / 0f, -1 / 0f, 0 / 0f, ({ty}) 1e-45, ({ty}) 3e-45"),
        "java.lang.Object" => "null, \"a\", new String(\"a\")".into(),
        "java.lang.Throwable" => "null, new Error()".into(),
        _ => format!("0, 1, ({ty}) -1, ({ty}) (1L << 40)"),
    };
    let mut calls = String::new();
    for class in ["Operator", "Special", "Quantifier", "Binding"] {
        let class = parse(bblib(), &format!("byteback/annotations/{class}"));
        for method in class.methods.iter().filter(|method| method.access.is_public()) {
            let types = method.signature.parameters.iter().map(ToString::to_string).zip(["a", "b", "c"]);
            let (loops, arguments): (String, Vec<_>) =
                types.map(|(ty, name)| (format!("for ({ty} {name} : new {ty}[] {{{}}}) ", values(&ty)), name)).unzip();
            let call = format!("{}.{}({})", class.name.replace('/', "."), method.name, arguments.join(", "));
            calls += &format!("{loops}System.out.println(\"{} \" + {call});\n", method.name);
        }
    }
    let source = format!("public class All {{ public static void main(String[] arguments) {{\n{calls}}} }}");
    check(Compiler::JavacFor8, "All.java", &source);
}

fn condition(random: &mut fastrand::Rng, depth: u32) -> String {
    let [a, b, c] = [(); 3].map(|()| if depth == 0 { String::new() } else { condition(random, depth - 1) });
    match if depth == 0 { random.u8(..3) } else { random.u8(..11) } {
        0 => format!("counted(x) > {}", random.u8(..4)),
        1 => "y < counted(x) * 0.5".into(),
        2 => "counted(x) != y".into(),
        3 | 4 => format!("({a} && {b})"),
        5 | 6 => format!("({a} || {b})"),
        7 => format!("!({a})"),
        8 => format!("({a} ? {b} : {c})"),
        9 => format!("(({a}) == ({b}))"),
        _ => format!("(switch (counted(x)) {{ case 1, 2 -> {a}; case {} -> {b}; default -> {c}; }})", random.u8(3..9)),
    }
}

fn statements(random: &mut fastrand::Rng, depth: u32) -> String {
    let statement = |random: &mut fastrand::Rng| {
        let [a, b] = [(); 2].map(|()| if depth == 0 { String::new() } else { statements(random, depth - 1) });
        match if depth == 0 { random.u8(..3) } else { random.u8(..8) } {
            0 | 1 => format!("assertion({});\n", condition(random, 2)),
            2 => format!("y = y * 3 + 6 / (x - {});\n", random.u8(..9)),
            3 => format!("if ({}) {{\n{a}}} else {{\n{b}}}\n", condition(random, 1)),
            4 => format!("for (int i{depth} = 0; i{depth} < x; i{depth}++) {{\n{a}if (y > 50) break;\n{b}}}\n"),
            5 => format!("switch (x) {{ case 0:\n{a}case {}:\n{b}break; default: y++; }}\n", random.u8(1..9)),
            6 => format!("try {{\n{a}}} catch (ArithmeticException e{depth}) {{ y += line(e{depth});\n{b}}}\n"),
            _ => format!("try {{\n{a}}} finally {{\n{b}}}\n"),
        }
    };
    (0..random.u8(1..3)).map(|_| statement(random)).collect()
}

#[test]
fn generated_programs() {
    for seed in 0..support::fuzz::rounds(1) {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut methods, mut calls) = (String::new(), String::new());
        for number in 0..60 {
            methods +=
                &format!("static long m{number}(int x, long y) {{\n{}return y; }}\n", statements(&mut random, 3));
            calls +=
                &format!("try {{ print(m{number}(x, 1)); }} catch (ArithmeticException e) {{ print(line(e)); }}\n");
        }
        let source = format!(
            "import static byteback.annotations.Contract.*;
            public class Generated {{
                static int effects;
                static int counted(int x) {{ effects++; return x; }}
                static int line(Exception e) {{ return e.getStackTrace()[0].getLineNumber(); }}
                static void print(long result) {{ System.out.println(result + \" \" + effects); }}
                public static void main(String[] arguments) {{ for (int x = 0; x < 5; x++) {{ {calls} }} }}
                {methods}
            }}"
        );
        for compiler in [Compiler::Javac, Compiler::Ecj] {
            check(compiler, "Generated.java", &source);
        }
    }
}

#[test]
fn damaged_classes_never_panic() {
    let classes =
        Compiler::Javac.compile(&[("Plain.java", PLAIN), ("Patterns.java", include_str!("programs/Patterns.java"))]);
    for name in ["Plain.class", "Patterns.class"] {
        let bytes = fs::read(classes.path().join(name)).unwrap();
        let (mut erased, rounds) = (0, support::fuzz::rounds(1500));
        for seed in 0..rounds {
            let damaged = support::fuzz::mutate(&bytes, &mut fastrand::Rng::with_seed(seed));
            let result = std::panic::catch_unwind(|| erase_class(damaged));
            erased += u64::from(result.unwrap_or_else(|_| panic!("{name}, seed {seed}")).is_ok());
        }
        assert!(0 < erased && erased < rounds, "{erased}");
    }
}

#[test]
fn moved_contracts_keep_every_kind_of_value_and_damage_to_them_never_panics() {
    let source = r#"package byteback.annotations;
        @interface Rich { long big(); double real(); String text(); Class<?>[] types(); Check check(); Deprecated inner(); }
        class Holder {
            @Deprecated
            @Rich(big = 1, real = 2, text = "é\0\ud800", types = {void.class, int[].class}, check = Check.CAST,
                  inner = @Deprecated(since = "9"))
            int field;
        }"#;
    let classes = Compiler::Javac.compile(&[("Holder.java", source)]);
    let bytes = fs::read(classes.path().join("byteback/annotations/Holder.class")).unwrap();
    let erased = erase_class(bytes.clone()).unwrap().unwrap().bytes;
    let [before, after] = [&bytes, &erased].map(|bytes| Class::parse(bytes.clone()).unwrap());
    assert_eq!(format!("{:?}", before.fields), format!("{:?}", after.fields));
    assert!(!after.is_erased, "it has lost nothing that a proof needs");

    // The format's byte comes before the count of annotations, and the tag and the length of the first one's name.
    let name = b"Lbyteback/annotations/Rich;";
    let mut newer = erased.clone();
    newer[erased.windows(name.len()).rposition(|window| window == name).unwrap() - 6] = 99;
    assert!(Class::parse(newer).unwrap_err().0.contains("a newer ByteBack erased the class"));
    support::fuzz::survives(2000, |random| Class::parse(support::fuzz::mutate(&erased, random)).is_ok());
}
