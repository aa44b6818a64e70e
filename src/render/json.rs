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
    let text = &report.source.text;
    let starts: Vec<usize> = [0].into_iter().chain(text.match_indices('\n').map(|found| found.0 + 1)).collect();
    let position = |offset: u32| {
        let offset = text.floor_char_boundary(offset as usize);
        let line = starts.partition_point(|start| *start <= offset);
        json!({ "line": line, "column": text[starts[line - 1]..offset].chars().count() + 1 })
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
