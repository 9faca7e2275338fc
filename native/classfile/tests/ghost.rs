//! The extent of ghost statements. The eraser's tests run what is left without them.

mod support;

use byteback_classfile::{Class, GhostKind, Instruction, ghost_statements};
use support::Compiler;
use support::assembler::Assembler;

type Ranges = Result<Vec<(usize, usize)>, String>;

fn ranges(class: &Class, name: &str) -> Ranges {
    let code = class.methods.iter().find(|method| &*method.name == name).unwrap().code().unwrap().unwrap();
    let ghosts = ghost_statements(code).map_err(|error| error.reason)?;
    Ok(ghosts.iter().map(|ghost| (ghost.start, ghost.call)).collect())
}

/// No opcode. It stands for a call of `assertion`, which takes three bytes.
const CALL: u8 = 250;

fn assembled(bytecode: &[u8], handlers: &[[u16; 4]]) -> Ranges {
    let mut class = Assembler::plain("A");
    let call = class.assertion();
    let bytecode: Vec<_> =
        bytecode.iter().flat_map(|&byte| if byte == CALL { call.clone() } else { vec![byte] }).collect();
    ranges(&Class::parse(class.method("m", "(I)V", &bytecode, handlers).bytes()).unwrap(), "m")
}

#[track_caller]
fn assert_entangled(ranges: Ranges, cause: &str) {
    let reason = ranges.unwrap_err();
    assert!(reason.contains(cause), "{reason}");
}

#[test]
fn statements_from_source() {
    let source = "import static byteback.annotations.Contract.*;
        class A {
            static Object make() { return null; }
            void kinds(boolean a, boolean b) {
                if (a)
                    assertion(a && b || !a);
                assumption(a ? b : !b);
                invariant(b);
            }
            void temporary() { assertion(make() instanceof String s && s.isEmpty()); }
            void variable() { Object o = make(); assertion(o instanceof String); }
            int assigns(int x) { assertion(x++ > 0); return x; }
            int assignsForHandler(int x) { try { assertion((x = 1) > x / x); return 0; } catch (Error e) { return x; } }
            int overwritten(int x) { assertion(x++ > 0); x = 1; return x; }
            void nests(int x) { assertion(x > 0 && switch (x) { default -> { assumption(x > 1); yield true; } }); }
        }";
    for compiler in [Compiler::Javac, Compiler::Ecj] {
        let class = std::fs::read(compiler.compile(&[("A.java", source)]).path().join("A.class")).unwrap();
        let class = Class::parse(class).unwrap();
        let code = class.methods[2].code().unwrap().unwrap();
        let ghosts = ghost_statements(code).unwrap();
        let kinds: Vec<_> = ghosts.iter().map(|ghost| ghost.kind).collect();
        assert_eq!(kinds, [GhostKind::Assertion, GhostKind::Assumption, GhostKind::Invariant]);
        let on_line = |line| (0..code.lines.len()).filter(move |&at| code.lines[at] == line);
        assert!(ghosts.iter().zip(6..).all(|(ghost, line)| on_line(line).eq(ghost.start..=ghost.call)));

        assert_eq!(["temporary", "variable"].map(|name| ranges(&class, name).unwrap()[0].0), [0, 2]);
        assert_entangled(ranges(&class, "assigns"), "assigns to `x`");
        assert_entangled(ranges(&class, "assignsForHandler"), "assigns to `x`");
        assert_eq!(ranges(&class, "overwritten").unwrap().len(), 1);
        assert_entangled(ranges(&class, "nests"), "another ghost statement");
    }
}

#[test]
fn statements_that_no_compiler_writes() {
    const LOAD: u8 = 26;
    const RETURN: u8 = 177;
    // Unreachable; above another value; and on a value that is used again.
    assert_eq!(assembled(&[RETURN, LOAD, CALL, RETURN], &[]), Ok(vec![]));
    assert_eq!(assembled(&[LOAD, LOAD, CALL, 87, RETURN], &[]), Ok(vec![(1, 2)]));
    assert_entangled(assembled(&[LOAD, 89, CALL, 87, RETURN], &[]), "statement of its own");
    // A jump past the call, a jump from later code to the call, and a handler of later code.
    assert_entangled(assembled(&[LOAD, LOAD, 153, 0, 7, CALL, RETURN, 87, RETURN], &[]), "jumps out");
    assert_entangled(assembled(&[LOAD, CALL, LOAD, 167, 0xFF, 0xFC], &[]), "statement of its own");
    assert_entangled(assembled(&[LOAD, 0, CALL, RETURN], &[[5, 6, 1, 0]]), "statement of its own");
    assert_entangled(assembled(&[CALL, RETURN], &[]), "stack is inconsistent");
    // A subroutine reads the local only after `ret`.
    let subroutine =
        |after: u8| assembled(&[168, 0, 5, after, RETURN, 76, 4, 59, LOAD, 4, 89, 59, 126, CALL, 169, 1], &[]);
    assert_entangled(subroutine(LOAD), "assigns to a local");
    assert_eq!(subroutine(0), Ok(vec![(6, 11)]));
}

#[test]
fn a_method_of_64_kb() {
    let bytecode = [[26, CALL].repeat(16_000), vec![177]].concat();
    assert_eq!(assembled(&bytecode, &[]).unwrap().len(), 16_000);
}

/// Random control flow: whatever is accepted must have one way in and one way out.
#[test]
fn ranges_have_a_single_entry_and_exit() {
    let mut branching = 0;
    for seed in 0..support::fuzz::rounds(20_000) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut class = Assembler::plain("A");
        let (call, count) = (class.assertion(), random.i16(3..9));
        let mut bytecode = Vec::new();
        for at in 0..count {
            let [high, low] = (3 * (random.i16(0..=count) - at)).to_be_bytes();
            let choices = [[16, 1, 0], [16, 1, 0], [21, 0, 0], [54, 0, 0], [153, high, low], [167, high, low]];
            bytecode.extend(if random.u8(..5) == 0 { &call[..] } else { &choices[random.usize(..choices.len())] });
        }
        bytecode.push(177);
        let class = Class::parse(class.method("m", "(I)V", &bytecode, &[]).bytes()).unwrap();
        let instructions = &class.methods[0].code().unwrap().unwrap().instructions;
        let mut reachable = vec![0];
        for next in 0.. {
            let Some(&at) = reachable.get(next) else { break };
            let following =
                instructions[at].jump_targets().into_iter().chain(instructions[at].falls_through().then_some(at + 1));
            following.for_each(|to| reachable.extend((!reachable.contains(&to)).then_some(to)));
        }
        for (start, call) in ranges(&class, "m").unwrap_or_default() {
            for &from in &reachable {
                let is_inside = (start..=call).contains(&from);
                for to in instructions[from].jump_targets() {
                    assert!(to == start || is_inside == (start..=call).contains(&to), "seed {seed}");
                    branching += u32::from(is_inside);
                }
                assert!(!is_inside || !matches!(instructions[from], Instruction::Return(_)), "seed {seed}");
            }
        }
    }
    assert!(branching > 20, "{branching}");
}
