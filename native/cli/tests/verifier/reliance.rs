//! What a report says of the proofs that its run has not got.

use crate::project::Project;
use crate::report::{Report, compile};
use serde_json::{Value, json};

const SHOP: &str = r#"import static byteback.annotations.Contract.*;

class Shop {
    static int stock;

    @Predicate static boolean positive(int result) { return result > 0; }

    @Return @Ensure("positive") static int wrong() { return 0; }
    @Return @Ensure("positive") static int right() { return 1; }
    @Return @Ensure("positive") static int usesWrong() { return wrong(); }
    @Return @Ensure("positive") static int usesRight() { return right(); }

    interface Supply { @Return @Ensure("positive") int get(); @Predicate static boolean positive(int result) { return result > 0; } }
    static class Depot implements Supply { public int get() { return 2; } }
    static Supply lambda() { return () -> 3; }
    static void usesSupply(Supply supply) { int got = supply.get(); assertion(got > 0); }

    @Modifies({}) static void still() {}
    static void often(int times) { while (times-- > 0) still(); }
    static void usesFrame() { stock = 1; often(2); assertion(stock == 1); }

    @Invariant("filled")
    static final class Till {
        int cash = 1;
        @Predicate boolean filled() { return cash > 0; }
    }

    @Invariant("lit")
    static final class Lamp {
        int watts = 1;
        @Predicate boolean lit() { return watts > 0; }
    }

    static void refill(Till till) { till.cash = 5; }
    static void relight(Lamp lamp) { lamp.watts = 5; }
    static void usesInvariant(Till till) { assertion(till == null || till.cash > 0); }
}
"#;

fn shop() -> Project {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Shop.java", SHOP)]);
    project
}

fn assumed(report: &Report, method: &str) -> Value {
    report.0[&format!("Shop.{method}")]["trusted"].clone()
}

#[test]
fn a_contract_that_the_selection_leaves_out_is_assumed() {
    let project = shop();
    let whole = Report::of(&project, "classes");
    assert!(whole.0.values().all(|method| method["trusted"] == json!([]) && method["unproved"] == json!([])));
    for selection in ["--exclude *.wrong", "--include *.usesWrong"] {
        let report = Report::of(&project, &format!("{selection} classes"));
        assert_eq!(assumed(&report, "usesWrong"), json!(["Shop.wrong()"]));
        let unproved =
            json!([{"method": "Shop.wrong()", "reason": "excluded", "claim": "the contract of Shop.wrong()"}]);
        assert_eq!(project.json("report.json")["unproved"], unproved);
        let run = project.check(&format!("{selection} classes")).exits(0);
        run.prints("assumed: 1 trusted contract; 1 of them left unproved by `--exclude` or `--include`");
    }
}

#[test]
fn overrides_lambdas_frames_and_writers_count_too() {
    let project = shop();
    let report = Report::of(&project, "--exclude *.{get,lambda,still,refill,relight} classes");
    assert_eq!(assumed(&report, "usesSupply"), json!(["Shop$Depot.get()", "Shop.lambda()"]));
    assert_eq!(assumed(&report, "usesFrame"), json!(["Shop.still()"]));
    assert_eq!(assumed(&report, "usesInvariant"), json!(["Shop.refill(Shop$Till)"]));
    assert_eq!(assumed(&report, "usesRight"), json!([]));
}

#[test]
fn a_baselined_contract_is_assumed_in_whichever_shard_uses_it() {
    let project = shop();
    let run = project.check("--write-baseline accepted.txt classes").exits(0);
    run.prints("assumed: 1 trusted contract; 1 of them left unproved by the baseline");
    let mut others = 0;
    for shard in ["1/1", "1/4", "2/4", "3/4", "4/4"] {
        let report = Report::of(&project, &format!("--baseline accepted.txt --shard {shard} classes"));
        for (name, method) in &report.0 {
            assert_eq!(method["trusted"], if name == "Shop.usesWrong" { json!(["Shop.wrong()"]) } else { json!([]) });
        }
        others += usize::from(project.json("report.json")["assumptions"].to_string().contains("in other shards"));
    }
    assert!((1..=4).contains(&others), "{others} runs speak of other shards");
}

#[test]
fn a_remembered_run_assumes_the_same() {
    let project = shop();
    project.check("--write-baseline accepted.txt classes").exits(0);
    let reports = [(); 2].map(|()| {
        let report = Report::of(&project, "--cache-dir kept --baseline accepted.txt --exclude *.refill classes");
        let run = project.json("report.json");
        (report.0["Shop.usesWrong"]["cached"].clone(), run.to_string().replace(r#""cached":true"#, r#""cached":false"#))
    });
    assert_eq!([&reports[0].0, &reports[1].0], [false, true]);
    assert_eq!(reports[0].1, reports[1].1);
    assert_eq!(project.json("report.json")["trusted"], json!(["Shop.refill(Shop$Till)", "Shop.wrong()"]));
}

const NARROWED: &str = r#"import static byteback.annotations.Contract.*;

class Narrowed {
    static class Door { void open(int width) {} void shut(int width) {} }
    static class Hatch extends Door {
        @Predicate boolean slim(int width) { return width < 2; }
        @Require("slim") void open(int width) {}
        void shut(int width) {}
    }
    static void usesOverride(Door door) { door.open(5); assertion(door != null); }
    static void usesOther(Door door) { door.shut(5); assertion(door != null); }

    interface Echo { @Predicate default boolean big(int x, int result) { return result > 0; } @Ensure("big") int say(int x); }
    abstract static class Picky implements Echo {
        @Predicate boolean positive(int x) { return x > 0; }
        @Require("positive") public abstract int say(int x);
    }
    static class Parrot extends Picky { public int say(int x) { return x; } }
    static void usesAbstract(Echo echo) { int said = echo.say(0); assertion(said > 0); }

    interface Sink<T> { void put(T item); }
    static class Tray { @Predicate boolean some(String item) { return item != null; } @Require("some") public void put(String item) {} }
    static class Chute extends Tray implements Sink<String> {}
    static void usesBridge(Sink<String> sink) { sink.put(null); assertion(sink != null); }
}
"#;

#[test]
fn an_override_that_may_ask_more_counts_too() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Narrowed.java", NARROWED)]);
    let report = Report::of(&project, "--exclude *{Hatch,Picky,Tray}.* classes");
    let unproved = |user: &str| report.0[&format!("Narrowed.{user}")]["unproved"].clone();
    let claim = "the precondition of Narrowed$Door.open(int)";
    assert_eq!(
        unproved("usesOverride"),
        json!([{"method": "Narrowed$Hatch.open(int)", "reason": "excluded", "claim": claim}])
    );
    assert_eq!(unproved("usesOther"), json!([]));
    assert_eq!(unproved("usesAbstract")[0]["method"], "Narrowed$Picky.say(int)");
    assert_eq!(unproved("usesBridge")[0]["method"], "Narrowed$Tray.put(java.lang.String)");
}

#[test]
fn a_trusted_override_or_maker_of_a_lambda_is_assumed() {
    let project = Project::empty();
    let source = r#"import static byteback.annotations.Contract.*;
        class Wells {
            interface Well { @Predicate default boolean full(int result) { return result > 0; } @Ensure("full") int draw(); }
            static class Dry implements Well { @Trusted public int draw() { return 0; } }
            static class Deep implements Well { public int draw() { return 1; } }
            @Trusted static Well mirage() { return () -> 0; }
            static void uses(Well well) { int drawn = well.draw(); assertion(drawn > 0); }
        }"#;
    compile(&project, "classes", &[], &[("Wells.java", source)]);
    assert_eq!(
        Report::of(&project, "classes").0["Wells.uses"]["trusted"],
        json!(["Wells$Dry.draw()", "Wells.mirage()"])
    );
}

#[test]
fn an_override_keeps_the_purity_that_a_dependency_counts_on() {
    let project = Project::empty();
    let library = "import static byteback.annotations.Contract.*; \
                   public interface Meter<T> { @Pure int read(); @Pure Object unit(); @Pure int of(T item); }";
    compile(&project, "lib", &[], &[("Meter.java", library)]);
    let user = "class Tally { int ticks; public int of(String item) { return ticks++; } } \
                class Ticking extends Tally implements Meter<String> { \
                public int read() { return ticks++; } public Object unit() { return new Object(); } } \
                class Steady implements Meter<String> { int[] ticks = {}; public int of(String item) { return 0; } \
                public int read() { int sum = 0; for (int tick : ticks) sum += tick; return sum; } \
                public Object unit() { return ticks; } }";
    compile(&project, "classes", &["lib"], &[("Ticking.java", user)]);
    let report = Report::of(&project, "--classpath lib classes");
    for name in ["read", "unit"] {
        assert_eq!(report.0[&format!("Ticking.{name}")]["verdict"], "invalid");
        assert_eq!(report.0[&format!("Steady.{name}")]["verdict"], "trivial");
    }
    assert_eq!([&report.0["Tally.of"]["verdict"], &report.0["Steady.of"]["verdict"]], ["invalid", "trivial"]);
}

#[test]
fn inherited_methods_and_lambdas_keep_that_purity_too() {
    let project = Project::empty();
    let library = "import static byteback.annotations.Contract.*; \
                   public interface Sized { @Pure int size(); \
                   class Growing { public int n; public int size() { return n++; } } \
                   class Fixed { public int n; public int size() { return n; } } }";
    compile(&project, "lib", &[], &[("Sized.java", library)]);
    let user = "class Users { static int uses; \
                static class Loud { static int n; static { uses++; } } static class Quiet { static int n = 1; } \
                static Sized loud() { return () -> Loud.n; } static Sized quiet() { return () -> Quiet.n; } } \
                class Grows extends Sized.Growing implements Sized {} \
                class Stays extends Sized.Fixed implements Sized {} \
                class Listed extends java.util.ArrayList<String> implements Sized {}";
    compile(&project, "classes", &["lib"], &[("Users.java", user)]);
    let report = Report::of(&project, "--classpath lib classes");
    let invalid = report.0.iter().filter(|(_, method)| method["verdict"] == "invalid");
    assert_eq!(invalid.map(|(name, _)| name).collect::<Vec<_>>(), ["Grows.size", "Users.loud"]);
}

#[test]
fn a_private_method_rests_on_the_precondition_of_a_trusted_caller() {
    let project = Project::empty();
    let source = "import static byteback.annotations.Contract.*; class Base { void take(int n) {} } \
                  class Picky extends Base { @Predicate boolean some(int n) { return n > 0; } \
                  @Trusted @Require(\"some\") void take(int n) { use(n); } \
                  private void use(int n) { assertion(n > 0); } }";
    compile(&project, "classes", &[], &[("Base.java", source)]);
    let report = Report::of(&project, "--exclude Picky.take classes");
    assert_eq!(report.0["Picky.use"]["trusted"], json!(["Picky.take(int)"]));
}

#[test]
fn a_contract_that_is_attached_to_a_dependency_is_assumed() {
    let project = Project::empty();
    compile(&project, "lib", &[], &[("Lib.java", "public class Lib { public static int one() { return 2; } }")]);
    let user = r#"import static byteback.annotations.Contract.*;
        class User {
            @Attach(Lib.class) static class Spec {
                @Predicate static boolean unit(int result) { return result == 1; }
                @Ensure("unit") static native int one();
            }
            static void uses() { int got = Lib.one(); assertion(got == 1); }
        }"#;
    compile(&project, "classes", &["lib"], &[("User.java", user)]);
    assert_eq!(Report::of(&project, "--classpath lib classes").0["User.uses"]["trusted"], json!(["Lib.one()"]));
}

const PROMISES: &str = r#"import static byteback.annotations.Contract.*;

class Promises {
    static int count;

    interface Gauge { @Pure int read(); }
    static Gauge wrongGauge() { return () -> count++; }
    static void poll(Gauge gauge) { for (int i = 0; i < 2; i++) gauge.read(); }
    static void usesPurity(Gauge gauge) { count = 0; poll(gauge); assertion(count == 0); }

    @Attach(Runnable.class) abstract static class Quiet { @Modifies({}) abstract void run(); }
    static Runnable wrongTask() { return () -> count++; }
    static void repeat(Runnable task) { for (int i = 0; i < 2; i++) task.run(); }
    static void usesAttached(Runnable task) { count = 0; repeat(task); assertion(count == 0); }

    interface Lucky {
        void draw();
        @Predicate default boolean seven(int result) { return result == 7; }
        @Ensure("seven") int hashCode();
    }
    static Lucky wrongLucky() { return () -> {}; }
    static void usesInherited(Lucky lucky) { int hash = lucky.hashCode(); assertion(hash == 7); }
}
"#;

#[test]
fn purity_attached_frames_and_what_a_lambda_inherits_count_too() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Promises.java", PROMISES)]);
    let report = Report::of(&project, "--exclude *.wrong* classes");
    for (user, maker) in [("usesPurity", "wrongGauge"), ("usesAttached", "wrongTask"), ("usesInherited", "wrongLucky")]
    {
        let unproved = &report.0[&format!("Promises.{user}")]["unproved"];
        assert_eq!(unproved[0]["method"], format!("Promises.{maker}()"), "{user}");
    }
    let trusted = report.0["Promises.usesAttached"]["trusted"].as_array().unwrap();
    assert!(trusted.contains(&json!("java.lang.Runnable.run()")), "{trusted:?}");
}

#[test]
fn a_pure_method_that_is_only_compared_with_itself_is_still_relied_on() {
    const DICE: &str = r#"import static byteback.annotations.Contract.*;

    class Dice {
        static int throwsSoFar;
        interface Face { @Pure int get(); }
        static Face loaded() { return () -> throwsSoFar++; }
        @Pure static boolean isSteady(Face face) { return face.get() == face.get(); }
        static void directly(Face face) { assertion(face.get() == face.get()); }
        static void throughAnother(Face face) { assertion(isSteady(face)); }
    }
    "#;
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Dice.java", DICE)]);
    let report = Report::of(&project, "--exclude Dice.loaded classes");
    for method in ["Dice.directly", "Dice.throughAnother"] {
        assert!(report.0[method]["trusted"].to_string().contains("Dice.loaded"), "{}", report.0[method]);
    }
}
