//! What inference shows of itself: its listing, its notes, and the findings that it leaves.

use crate::project::{BINARY, Project, Run, distributed};
use crate::report::{Report, compile, text};

const READINGS: &str = r#"import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

class Readings {
    @Predicate static boolean some(int[] a) { return a != null && a.length > 0; }
    @Predicate static boolean isPeak(int[] a, int result) {
        int k = integer();
        return 0 <= result && result < a.length && forall(k, k < 0 || k >= a.length || a[k] <= a[result]);
    }
    @Predicate static boolean isDoubled(int[] a) {
        int k = integer();
        return forall(k, k < 0 || k >= a.length || a[k] == 2 * old(a[k]));
    }

    @Require("some") @Return @Ensure("isPeak")
    static int peak(int[] a) {
        int best = 0;
        for (int i = 1; i < a.length; i++) {
            if (a[i] > a[best]) best = i;
        }
        return best;
    }

    @Require("some") @Return @Ensure("isDoubled")
    static void amplify(int[] a) {
        for (int i = 0; i < a.length; i++) {
            a[i] *= 2;
        }
    }

    static void label(int[] a) {
        boolean isLow = false;
        String label = "";
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) { isLow = true; label = "\"low\"\n\\u000a"; }
        }
        assertion(!isLow || label == "\"low\"\n\\u000a");
    }
}
"#;

fn listing(project: &Project) -> String {
    let mut command = project.program(BINARY);
    command.args(["emit", "--inferred", "classes", "--classpath"]).arg(distributed("bblib.jar"));
    Run::of(&mut command).exits(0).out
}

/// Puts each line of the listing where the comment above it says.
fn pasted(source: &str, listing: &str) -> String {
    let mut lines: Vec<String> = source.lines().map(str::to_owned).collect();
    let mut target = 0;
    for line in listing.lines() {
        let number = |prefix| line.strip_prefix(prefix)?.strip_suffix(':')?.parse::<usize>().ok();
        match (number("// Before the loop at line "), number("// In the loop at line ")) {
            (Some(number), _) => target = number - 2,
            (_, Some(number)) => target = number - 1,
            _ if line.starts_with("//") => {}
            _ => lines[target] += line,
        }
    }
    lines.join("\n")
}

#[test]
fn the_listing_can_be_pasted_and_then_proves_the_same() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Readings.java", READINGS)]);
    let (listed, verified) = (listing(&project), ["Readings.amplify", "Readings.label", "Readings.peak"]);
    assert_eq!(Report::of(&project, "classes").with_verdict("verified"), verified);
    assert_eq!(listed.lines().filter(|line| line.starts_with("invariant(forall(")).count(), 3, "{listed}");

    // A loop that has invariants gets no quantified guess, so the pasted ones do the work.
    compile(&project, "classes", &[], &[("Readings.java", &pasted(READINGS, &listed))]);
    assert_eq!(Report::of(&project, "classes").with_verdict("verified"), verified, "{listed}");
    assert!(!listing(&project).contains("forall"));
}

const SHARES: &str = r#"import static byteback.annotations.Contract.*;

class Shares {
    private static int share(int total, int heads) {
        assertion(total >= 0);
        assertion(heads > 0);
        return total / heads;
    }

    static int perGuest(int guests) { return guests < 1 ? 0 : share(10, guests); }
    static int perVisitor(int visitors) { return share(10, visitors); }

    static int sum(int[] values) {
        int sum = 0;
        for (int value : values) sum += value;
        return sum;
    }

    @Return static int total(int[] values) { return sum(values); }

    private static void check(int count) { assertion(count > 0); }
    static void direct() { check(1); }
    static class Nested { void call() { check(2); } }
}
"#;

fn shares() -> Project {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Shares.java", SHARES)]);
    project
}

#[test]
fn a_private_method_keeps_only_the_finding_that_a_caller_bears_out() {
    let report = Report::of(&shares(), "classes");
    assert_eq!(report.0["Shares.share"]["findings"].as_array().unwrap().len(), 1);
    let finding = report.finding("Shares.share");
    assert_eq!(finding["line"], 6);
    assert!(finding["run"].to_string().contains("Shares.perVisitor"), "{finding}");
}

#[test]
fn a_caller_that_is_not_among_the_verified_classes_may_pass_anything() {
    let project = shares();
    assert_eq!(Report::of(&project, "classes").0["Shares.check"]["verdict"], "verified");
    assert_eq!(Report::of(&project, "classes/Shares.class").0["Shares.check"]["verdict"], "failed");
}

#[test]
fn a_finding_that_inference_sharpens_keeps_its_fingerprint() {
    let report = Report::of(&shares(), "classes");
    let finding = report.finding("Shares.total");
    assert!(text(&finding["message"]).contains("NullPointerException"), "{finding}");
    // As the release gives it, which knows only of "an exception" from the callee.
    assert_eq!(finding["fingerprint"], "02ffdf4080fcb0e62c78e1174eedd158");
}

const RATIOS: &str = r#"import static byteback.annotations.Contract.*;

class Ratio {
    final int below;

    @Predicate static boolean positive(int below) { return below > 0; }
    @Require("positive") Ratio(int below) { this.below = below; }
    @Return int of(int above) { return above / below; }
    static Ratio broken() { return new Ratio(0); }

    private static void check(int below) { assertion(below > 0); }
    @Require("positive") static void passOn(int below) { check(below); }
    static Runnable brokenToo() { return () -> passOn(0); }
}
"#;

#[test]
fn a_precondition_of_another_method_is_assumed_where_a_caller_is_left_out() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Ratio.java", RATIOS)]);
    let (whole, part) = (Report::of(&project, "classes"), Report::of(&project, "classes --exclude *.broken*"));
    for (method, callee) in [("Ratio.of", "<init>"), ("Ratio.check", "passOn")] {
        assert_eq!(part.0[method]["verdict"], "verified");
        assert!(text(&part.0[method]["unproved"][0]["claim"]).contains(callee), "{}", part.0[method]);
        assert_eq!(whole.0[method]["trusted"], serde_json::json!([]));
    }
}
