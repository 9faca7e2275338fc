//! A result stands just while what it read does, however it came by that.

use byteback_reads::{Input, Inputs, Memo, Once, Reads, Writer, capture};
use std::sync::Arc;

fn read(class: &str) {
    Input::file(class).note();
}

/// Whether the reads stand once the class has changed, with every answer as it was or with none.
fn stand(reads: &Reads, edited: &str, answers_hold: bool) -> bool {
    let mut writer = Writer::default();
    let node = writer.add(reads);
    let [before, after] = [0, 1].map(|content| Inputs::from_iter([(Input::file(edited), [content; 16])]));
    writer.finish().standing(&after.changed_since(&before), |_| answers_hold)[node as usize].is_some()
}

fn concerned<'a>(reads: &Reads, classes: &[&'a str]) -> Vec<&'a str> {
    classes.iter().copied().filter(|class| !stand(reads, class, true)).collect()
}

#[test]
fn whoever_gets_a_kept_value_has_read_what_it_took() {
    let (memo, once) = (Memo::default(), Once::default());
    let ask = || {
        memo.get_or(&0, || {
            read("A");
            once.get_or_init(|| read("B"));
        })
    };
    let ((), first) = capture(|| {
        read("C");
        ask();
    });
    let ((), second) = capture(ask);
    let (_, third) = capture(|| once.get_or_init(|| ()));
    let all = ["A", "B", "C", "D"];
    assert_eq!([first, second, third].map(|reads| concerned(&reads, &all)), [&all[..3], &all[..2], &all[1..2]]);
}

#[test]
fn a_read_counts_for_each_piece_of_work_however_many_there_are() {
    let classes: Vec<String> = (0..3000).map(|number| format!("C{number}")).collect();
    let (inner, outer) = capture(|| {
        read("Shared");
        let ((), inner) = capture(|| {
            classes.iter().cycle().take(10_000).for_each(|class| read(class));
            read("Shared");
        });
        read("C7");
        inner
    });
    assert!(matches!(&inner, Reads::All(all) if all.len() == 3001));
    assert_eq!(concerned(&inner, &["C0", "C2999", "Shared", "Other"]), ["C0", "C2999", "Shared"]);
    assert_eq!(concerned(&outer, &["C0", "C7", "Shared"]), ["C7", "Shared"]);
}

#[test]
fn a_question_counts_by_its_answer_alone() {
    let ask = |limit: usize| {
        let memo = Memo::<Arc<str>, bool>::default();
        let is_long = |limit: &usize, key: &str| {
            read("A");
            key.len() > *limit
        };
        capture(|| memo.ask("long", &limit, "key", is_long)).1
    };
    let first = ask(1);
    assert_eq!([stand(&first, "A", true), stand(&first, "B", false)], [true, false]);
    let Reads::Answer(answer) = first else { panic!("{first:?}") };
    assert_eq!([ask(2).are(&answer), ask(3).are(&answer)], [true, false]);
}

#[test]
fn an_input_that_comes_or_goes_has_changed_and_chance_always_has() {
    let (none, one) = (Inputs::default(), Inputs::from_iter([(Input::outline("A"), [0; 16])]));
    for changed in [none.changed_since(&one), one.changed_since(&none)] {
        assert!(changed.contains(&Input::outline("A")) && changed.contains(&Input::EVERYTHING));
    }
    assert_eq!(Vec::from_iter(one.changed_since(&one)), [Input::CHANCE]);
}
