//! The dictamen: which of a report's figures stand.

use minijinja::context;

use super::compose::{BLANK, Page};
use super::view::Column::{Number, Short, Text};
use super::view::{Block, Cell, Row, Verdict};
use crate::claims::{Audit, Finding, Ours, Standing};
use crate::input::claims::Said;
use crate::keyed::Keyed;
use crate::seal::Manifest;
use crate::sheet::{Outcome, Status};
use crate::units::unit::ONE;
use crate::units::{Format, Rounded};

pub fn write<'a>(page: &mut Page<'a>, audit: &'a Audit, manifest: &Manifest) {
    page.sheet = &audit.sheet;
    let [slips, inherited] = [Standing::Slip, Standing::Inherited].map(|standing| audit.count(standing));
    let counts =
        context! { slips, inherited, all => audit.findings.len(), sound => audit.findings.len() - slips - inherited };
    page.notice(if slips > 0 { Status::Fail } else { Status::Pass }, "dictamen.verdict", counts.clone());
    page.chapter("dictamen.method.title");
    page.say("dictamen.method.text");
    page.say("dictamen.method.chain");
    page.chapter("dictamen.figures.title");
    let rows = (1..).zip(&audit.findings).map(|(number, finding)| row(page, number, finding)).collect();
    page.captioned("dictamen.figures", &[Short, Text(1.0), Number, Number, Number, Number, Short], rows);
    if slips > 0 {
        page.chapter("dictamen.slips.title");
        (0..audit.findings.len())
            .filter(|at| audit.findings[*at].standing == Standing::Slip)
            .for_each(|at| slip(page, audit, at));
    }
    page.chapter("dictamen.design.title");
    design(page, audit);
    page.chapter("dictamen.conclusion.title");
    page.say_with("dictamen.conclusion.text", context! { failed => page.dossier.count(Status::Fail), ..counts });
    page.files(manifest);
    page.push(Block::Signatures);
}

fn title(page: &Page<'_>, finding: &Finding) -> String {
    match &finding.ours {
        Ours::Figure(term) => page.title_of(page.sheet.entry(*term).quantity),
        Ours::Choice(choice) => page.word("common.topic", choice.topic),
    }
}

/// What the report says, and what the design does.
fn both(page: &Page<'_>, finding: &Finding) -> [String; 2] {
    match (&finding.claim.said, &finding.ours) {
        (Said::Figure(figure), Ours::Figure(term)) => {
            [figure.printed(), figure.beside(term.value())].map(|own| page.with_unit(own))
        }
        (Said::Choice { text, .. }, Ours::Choice(choice)) => [text.clone(), page.alternative(&choice.taken)],
        _ => [BLANK; 2].map(str::to_owned),
    }
}

fn row(page: &Page<'_>, number: usize, finding: &Finding) -> Row {
    let status = match finding.standing {
        Standing::Slip => Status::Fail,
        Standing::Inherited => Status::Warn,
        Standing::Carried | Standing::Agrees => Status::Pass,
    };
    let causes: Vec<usize> = finding.causes.iter().map(|cause| cause + 1).collect();
    let text = page.fill(&format!("dictamen.standing.{}", finding.standing.key()), context! { causes });
    let margin = finding.figures().map(|(figure, _)| {
        let margin = Format::significant(ONE, 2).round(figure.margin());
        format!("±{}", page.bare(Rounded::exact(margin.number, margin.unit)))
    });
    let [theirs, ours] = both(page, finding);
    let what = page.fill(
        "dictamen.what",
        context! { title => title(page, finding), id => &finding.claim.id, reference => &finding.claim.reference },
    );
    let [margin, excess] = [margin, finding.excess().filter(|_| finding.standing != Standing::Agrees)]
        .map(|own| own.unwrap_or_else(|| BLANK.to_owned()));
    let cells = [number.to_string(), what, theirs, margin, ours, excess].map(Cell::from);
    Row::of(cells.into_iter().chain([Cell::Verdict(Verdict { status: status.key(), text })]))
}

fn slip(page: &mut Page<'_>, audit: &Audit, position: usize) {
    let finding = &audit.findings[position];
    let numbers = |positions: &mut dyn Iterator<Item = usize>| page.listed(positions.map(|at| (at + 1).to_string()));
    let heirs = audit.findings.iter().enumerate().filter(|(_, heir)| heir.causes.contains(&position));
    let ([theirs, ours], figures) = (both(page, finding), finding.figures());
    let origin = match &finding.ours {
        Ours::Figure(term) => {
            Some(page.sheet.entry(*term)).filter(|own| own.formula().is_none()).map(|own| page.source_of(own))
        }
        Ours::Choice(choice) => Some(page.origin(&choice.origin, None)),
    };
    let facts = context! {
        theirs, ours, origin,
        excess => finding.excess(),
        truncated => figures.is_some_and(|(figure, term)| figure.truncates(term.value())),
        follows => figures.zip(finding.follows).map(|((figure, _), follows)| page.with_unit(figure.beside(follows))),
        causes => numbers(&mut finding.causes.iter().copied()),
        heirs => numbers(&mut heirs.map(|(at, _)| at)),
    };
    page.heading(
        2,
        "dictamen.slips.heading",
        context! { number => position + 1, title => title(page, finding), id => &finding.claim.id },
    );
    page.say_with("dictamen.slips.text", facts);
    figures.into_iter().for_each(|(_, term)| page.work(term));
}

/// The checks that fail, and those whose verdict the report's figure would change.
fn design(page: &mut Page<'_>, audit: &Audit) {
    let mut rows = Vec::new();
    for check in page.sheet.checks() {
        let by_report = match check.outcome {
            Outcome::Compared { value, limit } => {
                let mut claimed = audit.findings.iter().filter(|own| own.disagrees()).filter_map(Finding::figures);
                claimed
                    .find(|(_, term)| *term == value)
                    .map(|(figure, _)| check.rule.verdict(figure.value(), limit.value()))
            }
            Outcome::Noted(_) => None,
        };
        if check.status != Status::Fail && by_report.is_none_or(|status| status == check.status) {
            continue;
        }
        let (title, [value, limit, _]) = page.judged(check);
        let verdict = |status| Cell::Verdict(page.verdict(status));
        let cells = [title, check.scope.subject.to_string(), value, limit].map(Cell::from);
        rows.push((
            check.status,
            Row::of(cells.into_iter().chain([verdict(check.status), by_report.map_or(BLANK.into(), verdict)])),
        ));
    }
    rows.sort_by_key(|(status, _)| *status);
    page.say_with("dictamen.design.text", context! { any => !rows.is_empty() });
    page.captioned(
        "dictamen.design",
        &[Text(3.0), Text(1.0), Number, Number, Short, Short],
        rows.into_iter().map(|(_, row)| row).collect(),
    );
}
