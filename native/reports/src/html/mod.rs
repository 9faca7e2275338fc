//! One page that needs no network and runs no script.

mod listing;

use crate::markup::escape;
use crate::report::Item;
use crate::text::counted;
use crate::{Report, Sources, names, summary, totals, wording};
use byteback_model::{MethodResult, Verdict};
use std::cmp::Reverse;

const STYLE: &str = include_str!("style.css");
const SLOWEST_SHOWN: usize = 10;

pub fn render(report: &Report, sources: &Sources) -> String {
    let mut items = report.items();
    items.sort_by_key(|item| &item.finding.position);
    let mut files: Vec<_> = items.chunk_by(|a, b| a.finding.position.file == b.finding.position.file).collect();
    files.sort_by_key(|items| !items.iter().any(Item::is_confirmed));
    let sections = [
        ("confirmed", "Confirmed bugs", confirmed(&items)),
        ("findings", "Findings", files.into_iter().map(|items| listing::render(items, sources)).collect()),
        ("classes", "Verdicts by class", classes(report)),
        ("slowest", "Slowest proofs", slowest(report)),
        ("trusted", "What was trusted", trusted(report)),
    ];
    let links = sections.iter().map(|(id, title, _)| format!("<a href=\"#{id}\">{title}</a>")).collect::<String>();
    let sections = sections.map(|(id, title, body): (_, _, String)| {
        let body = if body.is_empty() { "<p class=\"quiet\">None.</p>" } else { &body };
        format!("<section id=\"{id}\"><h2>{title}</h2>\n{body}</section>\n")
    });
    let outcome = if report.passes() { "passed" } else { "failed" };
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
<title>ByteBack: {outcome}</title>
<style>
{STYLE}</style>
</head>
<body>
<header><h1>ByteBack <span class="badge {outcome}">{outcome}</span></h1>
{overview}<nav>{links}</nav></header>
{sections}</body>
</html>
"#,
        overview = overview(report),
        sections = sections.concat(),
    )
}

fn overview(report: &Report) -> String {
    let mut html = format!("<p>{}.</p>\n", summary::verdicts(report));
    html.extend(totals::lines(report).iter().map(|line| format!("<p>{}.</p>\n", escape(line))));
    html.extend(summary::baseline(report).map(|line| format!("<p>Baseline: {line}.</p>\n")));
    html.extend(report.run.warnings.iter().map(|text| format!("<p class=\"notice warning\">{}</p>\n", prose(text))));
    if !report.fixed.is_empty() {
        let fixed = list(report.fixed.iter().map(|line| code(line)));
        html += &format!("<div class=\"notice warning\">Fixed, but still in the baseline:{fixed}</div>\n");
    }
    html
}

fn confirmed(items: &[Item]) -> String {
    list(items.iter().filter(|item| item.is_confirmed()).map(|item| {
        let (id, method) = (item.fingerprint(), code(&names::qualified(item.method)));
        format!("<a href=\"#{id}\">{method}</a>: {}", prose(&wording::headline(item.finding)))
    }))
}

fn classes(report: &Report) -> String {
    let methods: Vec<_> = report.run.methods.iter().enumerate().collect();
    let mut classes: Vec<_> = methods.chunk_by(|(_, a), (_, b)| a.class == b.class).collect();
    let holds = |class: &[(usize, &MethodResult)]| class.iter().all(|(_, method)| method.verdict.passes());
    classes.sort_by_key(|class| holds(class));
    let class = |class: &[(usize, &MethodResult)]| {
        let counts = Verdict::ALL.into_iter().filter_map(|verdict| {
            let count = class.iter().filter(|(_, method)| method.verdict == verdict).count();
            (count > 0).then(|| badge(verdict.name(), &format!("{count} {}", verdict.name())))
        });
        let rows: String = class.iter().map(|&(index, _)| method_row(report, index)).collect();
        let (name, counts) = (code(&class[0].1.class), counts.collect::<Vec<_>>().join(" "));
        let open = if holds(class) { "" } else { " open=\"\"" };
        format!("<details class=\"class\"{open}><summary>{name} {counts}</summary><table>\n{rows}</table></details>\n")
    };
    classes.into_iter().map(class).collect()
}

fn method_row(report: &Report, index: usize) -> String {
    let method = &report.run.methods[index];
    let link = |item: Item| format!("<a href=\"#{}\">{}</a>", item.fingerprint(), item.finding.kind.name());
    let mut remarks: Vec<_> = report.items_of(index).map(link).collect();
    remarks.extend(report.is_baselined(index).then(|| "accepted in the baseline".into()));
    row([code(&names::signature(method)), badge(method.verdict.name(), method.verdict.name()), remarks.join(", ")])
}

fn slowest(report: &Report) -> String {
    let was_attempted = |method: &&MethodResult| {
        !method.cached && matches!(method.verdict, Verdict::Verified | Verdict::Failed | Verdict::Unknown)
    };
    let mut methods: Vec<_> = report.run.methods.iter().filter(was_attempted).collect();
    methods.sort_by_key(|method| Reverse(method.time));
    table(methods.into_iter().take(SLOWEST_SHOWN).map(|method| {
        let (verdict, seconds) = (method.verdict.name(), method.time.as_secs_f64());
        row([code(&names::qualified(method)), badge(verdict, verdict), format!("{seconds:.3} s")])
    }))
}

fn trusted(report: &Report) -> String {
    let rows = report.trusted().into_iter().map(|(contract, users)| {
        let (count, users) = (users.len(), list(users.into_iter().map(|user| code(&names::qualified(user)))));
        let used = format!("<details><summary>used by {}</summary>{users}</details>", counted(count, "proof"));
        row([code(contract), used])
    });
    let initialisers =
        report.initialisers().into_iter().map(|class| row([code(class), "its initialiser succeeds".to_owned()]));
    let callees = report.assumed_to_end().into_iter().map(|callee| row([code(callee), "its calls end".to_owned()]));
    let fields = report.assumed_set().into_iter().map(|field| row([code(field), "a framework sets it".to_owned()]));
    let members = report.assumed_non_null().into_iter().map(|it| row([code(it), "it gives no null".to_owned()]));
    list(summary::assumptions(report).iter().map(|text| prose(text)))
        + &table(rows.chain(initialisers).chain(callees).chain(fields).chain(members))
}

fn badge(class: &str, text: &str) -> String {
    format!("<span class=\"badge {class}\">{text}</span>")
}

fn code(text: &str) -> String {
    format!("<code>{}</code>", escape(text))
}

/// Sets what stands in backticks as code.
fn prose(text: &str) -> String {
    let parts: Vec<_> = text.split('`').collect();
    if parts.len() % 2 == 0 {
        return escape(text);
    }
    parts.into_iter().enumerate().map(|(index, part)| if index % 2 == 0 { escape(part) } else { code(part) }).collect()
}

fn row<const N: usize>(cells: [String; N]) -> String {
    format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>"))
}

fn table(rows: impl Iterator<Item = String>) -> String {
    wrap("table", rows.collect())
}

fn list(items: impl Iterator<Item = String>) -> String {
    wrap("ul", items.map(|item| format!("<li>{item}</li>")).collect())
}

fn wrap(element: &str, content: String) -> String {
    if content.is_empty() { content } else { format!("<{element}>\n{content}</{element}>\n") }
}
