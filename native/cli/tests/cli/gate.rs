//! The baseline over the life of a repository.

use crate::project::{MONEY, Project, Run};

fn git(project: &Project, arguments: &str) {
    let mut git = project.program("git");
    git.args(["-c", "user.name=test", "-c", "user.email=test@example.com"]).args(arguments.split(' '));
    Run::of(git.env("GIT_CONFIG_NOSYSTEM", "1").env_remove("GIT_DIR").env_remove("GIT_INDEX_FILE")).exits(0);
}

/// Branches off `main` and commits one change of the source.
fn branch(project: &Project, name: &str, from: &str, to: &str) {
    git(project, &format!("checkout -b {name} main"));
    project.write("src/bank/Money.java", MONEY.replace(from, to));
    project.compile(&["src/bank/Money.java"]);
    git(project, "commit -am change");
}

fn broken(name: &str) -> String {
    format!("@Ensure(\"nonNegative\") static int {name}(int x) {{ return x; }}\n")
}

#[test]
fn only_a_new_violation_fails_a_branch() {
    let project = Project::money();
    project.check("--write-baseline baseline.txt classes").exits(0).prints("1 finding accepted");
    project.write("byteback.toml", "inputs = ['classes']\nbaseline = 'baseline.txt'\n");
    git(&project, "init --initial-branch main");
    git(&project, "add src baseline.txt byteback.toml");
    git(&project, "commit -m start");

    branch(&project, "moved", "class Money", "// Moves the old finding.\n\nclass Money");
    project.check("").exits(0).prints("1 verified, 1 failed").omits("error").omits("fixed");

    branch(&project, "violation", "x - x", "x - 1");
    project.check("").exits(1).prints("zero").omits("abs").prints("1 finding accepted, 1 new");

    branch(&project, "repair", "-x : x", "0 : x");
    project.check("").exits(0).prints("fixed").prints("bank.Money.abs | (I)I | postcondition");
    project.check("--write-baseline baseline.txt").exits(0);
    assert!(!project.read("baseline.txt").contains("abs"));
    git(&project, "checkout baseline.txt");

    for (name, before) in [("aFirst", "@Predicate"), ("zLast", "@Ensure(\"nonNegative\")\n    static int zero")] {
        branch(&project, name, before, &(broken(name) + before));
        project.check("--write-baseline baseline.txt").exits(0);
        git(&project, "commit -am accept");
    }
    git(&project, "merge --no-edit aFirst");
    project.compile(&["src/bank/Money.java"]);
    project.check("").exits(0).prints("3 findings accepted, 0 new");
}

#[test]
fn a_write_keeps_what_the_run_did_not_look_at() {
    let project = Project::money();
    let entry = |method: &str| format!("{method} | (I)I | postcondition | nonNegative | 1\n");
    let methods = ["bank.Gone.f", "bank.Money.abs", "shop.Cart.f"];
    let [gone, abs, cart] = methods.map(entry);
    let left_after = |arguments: &str| {
        project.write("b.txt", format!("format 1\n[classes]\n{gone}{abs}[shop/classes]\n{cart}"));
        project.check(&format!("--write-baseline b.txt {arguments} classes")).exits(0);
        methods.map(|method| project.read("b.txt").contains(method))
    };
    assert_eq!(left_after(""), [false, true, true]);
    assert_eq!(left_after("--include *.zero"), [true, true, true]);
    assert_eq!(left_after("--exclude bank.Money.*"), [false, true, true]);
    assert_eq!(left_after("--shard 1/2"), [true, true, true]);
    assert_eq!(left_after("--arithmetic unbounded"), [false, false, true]);
}

const CALLBACKS: &str = r#"import byteback.annotations.Contract.*;
import java.util.*;

@Invariant("natural")
class Till {
    int total;
    @Predicate boolean natural() { return total >= 0; }

    void add(List<Integer> all) { all.forEach(n -> total += n); }

    static class Plain {
        int total;

        @Return static int share(Optional<String> name) { return name.map(s -> 10 / s.length()).orElse(0); }
        @Return static long count(String[] all) { return Arrays.stream(all).filter(s -> s.charAt(0) > 0).count(); }
        @Modifies({}) void add(List<Integer> all) { all.forEach(n -> total += n); }
    }
}
"#;

/// As the first release wrote it, which had no models.
const BEFORE_MODELS: &str = "format 1
[classes]
Till$Plain.add | (Ljava/util/List;)V | frame | anything | 1
Till$Plain.count | ([Ljava/lang/String;)J | return | NullPointerException | 1
Till$Plain.count | ([Ljava/lang/String;)J | return | an exception from Arrays.stream | 1
Till$Plain.count | ([Ljava/lang/String;)J | return | an exception from Stream.count | 1
Till$Plain.count | ([Ljava/lang/String;)J | return | an exception from Stream.filter | 1
Till$Plain.share | (Ljava/util/Optional;)I | return | ClassCastException | 1
Till$Plain.share | (Ljava/util/Optional;)I | return | NullPointerException | 1
Till$Plain.share | (Ljava/util/Optional;)I | return | an exception from Optional.map | 1
Till.add | (Ljava/util/List;)V | class-invariant | Till natural | 1
";

#[test]
fn an_entry_for_an_unknown_call_accepts_what_its_model_finds() {
    let project = Project::empty();
    project.write("src/Till.java", CALLBACKS);
    project.compile(&["src/Till.java"]);
    project.write("old.txt", BEFORE_MODELS);
    project.check("--baseline old.txt classes").exits(0).prints(", 0 new");

    let outside = CALLBACKS
        .replace("orElse(0)", "orElse(0) + new int[-1].length")
        .replace("{}) void add(List<Integer> all) {", "{}) void add(List<Integer> all) { total = 0;");
    project.write("src/Till.java", outside);
    project.compile(&["src/Till.java"]);
    project.check("--baseline old.txt classes").exits(1).prints("`NegativeArraySizeException`").prints("written here");
}
