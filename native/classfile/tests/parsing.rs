//! Classes from a compiler, and damaged ones.

#![allow(clippy::disallowed_types, reason = "tests keep no verdicts")]

mod support;

use byteback_classfile::{
    Class, Code, Constant, ElementValue, Handle, Header, Instruction, Language, MAX_NESTING, Method, Signature, Type,
    ghost_statements,
};
use byteback_classfile::{raw::Reader, stack_map};
use std::sync::LazyLock;
use support::Compiler;
use support::assembler::{Assembler, words};
use support::fuzz::{garble, mutate, survives};

const SAMPLE: &str = r#"import static byteback.annotations.Contract.*;
@Invariant("p") public sealed class Sample implements Cloneable {
    static final long BIG = -1L << 40;
    static final String ODD = "\0\ud800é😀";
    final int assigned = 3;
    final class Only extends Sample {}
    @Require("a") @Require("b") @Raise(exception = Error.class) @Implicit(byteback.annotations.Check.NULL)
    int größe(long wide, String[] names) {
        int unset;
        try {
            assertion(wide > 0 && names != null);
            switch (names.length) { case 1: case 2: case 3: return 1; }
            switch (names.length) { case -9: case 900: return new int[2][3].length; }
        } catch (RuntimeException e) {
            unset = 0;
        }
        Runnable task = () -> {};
        return ("n" + wide).length();
    }
    native void elsewhere();
}"#;

static BYTES: LazyLock<Vec<u8>> = LazyLock::new(|| {
    std::fs::read(Compiler::Javac.compile(&[("Sample.java", SAMPLE)]).path().join("Sample.class")).unwrap()
});

fn method<'a>(class: &'a Class, name: &str) -> &'a Method {
    class.methods.iter().find(|method| &*method.name == name).unwrap()
}

/// Parses everything, and checks what [`Code`] promises.
fn read(bytes: Vec<u8>) -> Result<(), String> {
    let class = Class::parse(bytes).map_err(|error| error.0)?;
    for method in &class.methods {
        let Some(code) = method.code().map_err(|error| error.0)? else { continue };
        let Code { instructions, handlers, frames, .. } = code;
        let targets = instructions.iter().flat_map(Instruction::jump_targets);
        let handlers = handlers.iter().flat_map(|handler| [handler.target, handler.range.end - 1]);
        assert!(targets.chain(handlers).chain(frames.iter().map(|frame| frame.0)).all(|at| at < instructions.len()));
        assert!(!instructions.last().unwrap().falls_through());
        let ghosts = ghost_statements(code).map_err(|error| error.reason)?;
        assert!(ghosts.is_sorted_by(|a, b| a.call < b.start));
    }
    Ok(())
}

#[track_caller]
fn assert_refused(bytes: Vec<u8>, cause: &str) {
    let message = read(bytes).unwrap_err();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn declarations() {
    let class = Class::parse(BYTES.clone()).unwrap();
    assert_eq!((&*class.name, class.superclass.as_deref()), ("Sample", Some("java/lang/Object")));
    assert_eq!((&*class.interfaces[0], &*class.permitted_subclasses[0]), ("java/lang/Cloneable", "Sample$Only"));
    assert_eq!((class.source_file.as_deref(), class.language), (Some("Sample.java"), Language::Java));
    let constants: Vec<_> = class.fields.iter().map(|field| field.constant.clone()).collect();
    let odd = Constant::String([0, 0xD800, 0xE9, 0xD83D, 0xDE00].into());
    assert_eq!(constants, [Some(Constant::Long(-1 << 40)), Some(odd), None]);
    assert!(method(&class, "elsewhere").code().unwrap().is_none());

    let size = method(&class, "größe");
    assert_eq!(size.parameter_names, [Some("wide".into()), Some("names".into())]);
    let [require, raise, implicit] = &size.annotations[..] else { panic!("{:?}", size.annotations) };
    assert!(matches!(require.element("value"), Some(ElementValue::Array(repeated)) if repeated.len() == 2));
    assert!(
        matches!(raise.element("exception"), Some(ElementValue::Class(ty)) if *ty == Type::class("java/lang/Error"))
    );
    assert_eq!(format!("{:?}", implicit.element("value").unwrap()), r#"Array([Enum("NULL")])"#);
}

#[test]
fn code() {
    let class = Class::parse(BYTES.clone()).unwrap();
    let code = method(&class, "größe").code().unwrap().unwrap();
    let mut switches = Vec::new();
    let mut bootstraps = Vec::new();
    for instruction in &code.instructions {
        match instruction {
            Instruction::Switch { cases, .. } => switches.extend(cases.iter().map(|&(key, at)| (key, code.lines[at]))),
            Instruction::InvokeDynamic(site) => bootstraps.push(site.bootstrap.method.clone()),
            _ => {}
        }
    }
    assert_eq!(switches, [(1, 12), (2, 12), (3, 12), (-9, 13), (900, 13)]);
    assert!(matches!(&bootstraps[0], Handle::Invoke(_, method) if &*method.name == "metafactory"));
    assert!(code.instructions.contains(&Instruction::NewArray(Type::parse("[[I").unwrap(), 2)));
    let handler = &code.handlers[0];
    assert_eq!((handler.class.as_deref(), code.lines[handler.target]), (Some("java/lang/RuntimeException"), 14));
    let (_, usable) = code.frames.iter().find(|frame| frame.0 == handler.target).unwrap();
    assert_eq!(usable, &[true, true, false, true]);
    assert!(code.local_names.iter().any(|local| &*local.name == "task" && code.lines[local.range.start] == 18));
}

#[test]
fn descriptors() {
    assert_eq!(Signature::parse("(J[[La/B;)V").unwrap().parameters[1].to_string(), "a.B[][]");
    for bad in ["", "()", "(V)V", "(L;)V", "(La//b;)V", "(La.b;)V", "()II", "(é)V", "([)V"] {
        assert!(Signature::parse(bad).is_err(), "{bad}");
    }
    assert_eq!([255, 256].map(|count| Type::parse(&("[".repeat(count) + "I")).is_ok()), [true, false]);
}

#[test]
fn versions() {
    let of = |version| Assembler::plain("A").version(version).bytes();
    assert_eq!((read(of(45)), read(of(71))), (Ok(()), Ok(())));
    assert_refused(of(72), "for Java 28");
    assert_refused(of(44), "no class file version 44");
    assert_eq!(&*Header::parse(of(72)).unwrap().supertypes[0], "java/lang/Object");
    assert_refused(b"class A {}".into(), "not a class file");
}

#[test]
fn code_that_the_jvm_rejects() {
    let with = |bytecode: &[u8], handlers| Assembler::plain("A").method("m", "()V", bytecode, handlers).bytes();
    assert_refused(with(&[0], &[]), "runs off the end");
    assert_eq!(read(with(&[177, 0], &[])), Ok(()));
    assert_refused(with(&[167, 0, 1], &[]), "points at no instruction");
    assert_refused(with(&[22, 3, 177], &[]), "no local 3");
    assert_refused(with(&[202], &[]), "no opcode 202");
    assert_refused(with(&[177], &[[0, 0, 0, 0]]), "covers nothing");
    let huge_table = [&[170, 0, 0, 0][..], &words(&[0, 0, 0x8000, 0, 0x7FFF, 0xFFFF])].concat();
    assert_refused(with(&huge_table, &[]), "cut short");
    assert_refused(
        Assembler::plain("A").method("m", "()V", &[177], &[]).method("m", "()V", &[177], &[]).bytes(),
        "twice",
    );
}

#[test]
fn nesting_is_limited() {
    let annotations = |depth| {
        let mut class = Assembler::plain("A");
        let name = class.text("LB;");
        let value = [b"[\0\x01".repeat(depth - 1), b"[\0\0".into()].concat();
        class.attribute("RuntimeVisibleAnnotations", &[words(&[1, name, 1, name]), value].concat()).bytes()
    };
    assert_eq!(read(annotations(MAX_NESTING)), Ok(()));
    assert_refused(annotations(MAX_NESTING + 1), "limit of 64");
    assert_refused(annotations(1_000_000), "limit of 64");

    // Each constant has the one before as both its arguments, or itself.
    let constants = |count: u16, is_cyclic: bool| {
        let mut class = Assembler::plain("A");
        let (factory, name) = (class.call("B", "make", "()I"), class.name_and_type("c", "I"));
        let handle = class.constant(15, &[6, factory[1], factory[2]]);
        let (mut bootstraps, mut bytecode, mut before) = (vec![count], Vec::new(), handle);
        for number in 0..count {
            let own = class.constant(17, &words(&[number, name]));
            bootstraps.extend([handle, 2, before, if is_cyclic { own } else { before }]);
            bytecode.extend([&[19], &words(&[own])[..], &[87]].concat());
            before = own;
        }
        bytecode.push(177);
        class.attribute("BootstrapMethods", &words(&bootstraps)).method("m", "()V", &bytecode, &[]).bytes()
    };
    assert_eq!(read(constants(64, false)), Ok(()));
    assert_refused(constants(65, false), "limit of 64");
    assert_refused(constants(1, true), "limit of 64");
}

#[test]
fn what_a_small_file_could_inflate_is_limited() {
    let call_sites = |count| {
        let mut class = Assembler::plain("A");
        let name = class.name_and_type("m", "()V");
        (0..count).for_each(|_| _ = class.constant(18, &words(&[0, name])));
        class.attribute("BootstrapMethods", &words(&[vec![1, 1, 1024], vec![1; 1024]].concat())).bytes()
    };
    assert_eq!(read(call_sites(1024)), Ok(()));
    assert_refused(call_sites(1025), "limit of 1048576 bootstrap arguments");

    // A frame of 60,000 locals, then frames of one byte that each repeat it.
    let table = [words(&[301]), vec![255], words(&[0, 60_000]), vec![1; 60_000], words(&[0]), vec![0; 300]].concat();
    let class = Class::parse(BYTES.clone()).unwrap();
    let error = stack_map::parse(Reader::new(&table), &class.methods[0]).unwrap_err();
    assert!(error.0.contains("limit of 16777216 locals"), "{error}");
}

#[test]
fn inlined_lines_map_to_the_call() {
    let files = "*F\n+ 1 A.kt\nA\n+ 2 Maps.kt\nMaps\n+ 3 fake.kt\nFake\n*L";
    let map = format!(
        "SMAP\nA.kt\nKotlin\n*S Kotlin\n{files}\n1#1,9:1\n70#2,2:10\n80:12\n1#3:13\n*S KotlinDebug\n{files}\n4#1:10,2\n7:12\n*E"
    );
    let lines = |map: &str| {
        let class =
            Class::parse(Assembler::plain("A").attribute("SourceDebugExtension", map.as_bytes()).bytes()).unwrap();
        [0, 9, 10, 11, 12, 13].map(|line| class.source_line(line))
    };
    assert_eq!(lines(&map), [0, 9, 4, 4, 7, 0]);
    survives(2000, |random| lines(&garble(&map, random)) == lines(&map));
}

#[test]
fn every_truncation_is_refused() {
    assert_eq!(read(BYTES.clone()), Ok(()));
    for length in 0..BYTES.len() {
        assert_refused(BYTES[..length].into(), "cut short");
    }
    assert_refused([&BYTES[..], &[0]].concat(), "after its end");
}

#[test]
fn damage_never_panics() {
    survives(10_000, |random| {
        let damaged = mutate(&BYTES, random);
        Header::parse(damaged.clone()).is_ok() & read(damaged).is_ok()
    });
}
