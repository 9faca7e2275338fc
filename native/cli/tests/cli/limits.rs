//! Past a limit on one method, that method is refused in little memory. Its twin below the limit is proved.

use crate::project::Project;
use crate::support::assembler::{Assembler, words};

const IMPORTS: &str = "import static byteback.annotations.Binding.*; import static byteback.annotations.Contract.*;
                       import static byteback.annotations.Quantifier.*;";

/// `members` gives, for a size, the members of a class with a method `subject`.
#[track_caller]
fn assert_limit(members: impl Fn(usize) -> String, [within, beyond]: [usize; 2], verdict: &str, message: &str) {
    let project = Project::empty();
    let classes = format!("class Within {{ {} }} class Beyond {{ {} }}", members(within), members(beyond));
    project.write("Sizes.java", format!("{IMPORTS} {classes}"));
    project.compile(&["Sizes.java"]);
    project.check_in_little_memory("--include Within.subject classes").exits(0).prints("1 verified");
    let refused = project.check_in_little_memory("--include Beyond.subject classes");
    refused.exits(1).prints(&format!("1 {verdict}")).prints(message);
}

fn joined(size: usize, part: impl Fn(usize) -> String) -> String {
    (0..size).map(part).collect()
}

#[test]
fn a_specification_that_doubles_at_each_call() {
    let members = |depth: usize| {
        let levels =
            joined(depth, |i| format!("@Pure static int f{}(int x) {{ return f{i}(x) - f{i}(x + 1); }}", i + 1));
        let subject = format!("static void subject(int x) {{ assertion(f{depth}(x) == 0); }}");
        format!("@Pure static int f0(int x) {{ return 1; }} {levels} {subject}")
    };
    assert_limit(members, [8, 40], "unsupported", "its proof has more than 3000000 parts");
}

#[test]
fn a_long_specification() {
    let members = |length: usize| {
        let copies = "x = y; y = x;".repeat(length / 2);
        let pure = format!("@Pure static int f(int x, int y) {{ {copies} return x; }}");
        format!("{pure} static void subject(int y) {{ assertion(f(0, y) == y); }}")
    };
    assert_limit(members, [4_900, 5_100], "invalid", "too long for a specification");
}

#[test]
fn nested_quantifiers() {
    let members = |depth: usize| {
        let variables = joined(depth, |i| format!("int k{i} = integer();"));
        let (opened, closed) = (joined(depth, |i| format!("forall(k{i}, ")), ")".repeat(depth));
        format!("static void subject(int[] a) {{ {variables} assertion({opened} a[k0] >= 0 || a[k0] < 0 {closed}); }}")
    };
    assert_limit(members, [24, 25], "unsupported", "quantifiers nest more than 24 deep");
}

#[test]
fn many_recursive_calls() {
    let members = |calls: usize| {
        let cases = joined(calls, |i| format!("case {i}: return f({i} - n - 1, n - 1);"));
        let pure = format!("@Pure static int f(int key, int n) {{ switch (key) {{ {cases} default: return 7; }} }}");
        format!("{pure} static void subject() {{ assertion(f(-1, 0) == 7); }}")
    };
    assert_limit(members, [100, 501], "unsupported", "more than 500 ways to a recursive call");
}

#[test]
fn many_dimensions() {
    let members = |rank: usize| format!("@Return static Object subject() {{ return new int{}; }}", "[1]".repeat(rank));
    assert_limit(members, [16, 17], "unsupported", "more than 16 dimensions");
}

/// A method and three levels of subroutines, each of which but the last calls the next `calls` times.
fn nested_subroutines(calls: u16) -> Vec<u8> {
    const JSR: u8 = 168;
    const ASTORE: u8 = 58;
    const RET: u8 = 169;
    const RETURN: u8 = 177;
    let jumps =
        |trailer: u16| (0..calls).flat_map(move |done| [vec![JSR], words(&[3 * (calls - done) + trailer])].concat());
    let mut code: Vec<u8> = jumps(1).chain([RETURN]).collect();
    for local in 0..2 {
        code.extend([ASTORE, local].into_iter().chain(jumps(2)).chain([RET, local]));
    }
    code.extend([ASTORE, 2, RET, 2]);
    Assembler::plain("Old").method("subject", "()V", &code, &[]).bytes()
}

#[test]
fn subroutines_that_multiply() {
    let project = Project::empty();
    project.write("within/Old.class", nested_subroutines(5));
    project.write("beyond/Old.class", nested_subroutines(500));
    project.check_in_little_memory("--strict within").exits(0).prints("1 trivial");
    project.check_in_little_memory("--strict beyond").exits(1).prints("more than 100000 blocks");
}
