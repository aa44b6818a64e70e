//! The document that `check --json` prints. `docs/teaching.md` describes it.

use super::DEFAULT_WIDTH;
use crate::base::Span;
use crate::document::Report;
use crate::document::grade::Grade;
use crate::print::render;
use crate::problem::{Edit, Fix, Message, Severity};
use serde_json::{Value, json};

/// Changes when a field goes or changes its meaning.
const VERSION: u32 = 1;

pub fn document(files: Vec<Value>, is_accepted: bool) -> String {
    format!("{:#}", json!({ "version": VERSION, "accepted": is_accepted, "files": files }))
}

pub fn file(report: &Report) -> Value {
    let position = |offset: u32| {
        let (line, column) = report.source.position(offset as usize);
        json!({ "line": line, "column": column })
    };
    let place =
        |span: Option<Span>| span.map(|span| json!({ "start": position(span.start), "end": position(span.end) }));
    let words = |message: &Message| render(&message.text, DEFAULT_WIDTH);
    let diagnostic = |message: &Message| {
        let severity = if message.severity == Severity::Error { "error" } else { "warning" };
        let edit = |edit: &Edit| json!({ "span": place(Some(edit.span)), "text": edit.text });
        let fix = |fix: &Fix| json!({ "edits": fix.edits.iter().map(edit).collect::<Vec<_>>() });
        json!({
            "severity": severity,
            "code": message.code,
            "message": words(message),
            "span": place(message.span),
            "fixes": message.fixes.iter().map(fix).collect::<Vec<_>>(),
        })
    };
    let declaration = |grade: &Grade| {
        json!({
            "name": grade.name,
            "status": grade.status,
            "span": place(grade.span),
            "admissions": grade.admissions,
            "axioms": grade.axioms,
            "variables": grade.variables,
        })
    };
    let (output, diagnostics): (Vec<_>, Vec<_>) =
        report.messages.iter().partition(|message| message.severity == Severity::Output);
    json!({
        "path": report.source.file_name(),
        "accepted": report.is_accepted(),
        "diagnostics": diagnostics.into_iter().map(diagnostic).collect::<Vec<_>>(),
        "declarations": report.grades.iter().map(declaration).collect::<Vec<_>>(),
        "output": output.into_iter().map(words).collect::<Vec<_>>(),
    })
}
