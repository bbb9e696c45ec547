//! The checks, with live verdicts, and the leaf that sums the workbook up.

use super::formula::{At, Leaf, number};
use super::plan::{FLAG_COLUMN, HEAD_ROWS, Role};
use super::{Book, CHANGED, MISUSED, STALE, shown};
use crate::documents::spreadsheet::{Entry as Cell, Look, Shown, Tab, quoted};
use crate::keyed::Keyed;
use crate::results::is_main;
use crate::seal::Manifest;
use crate::sheet::{Bound, Check, ON_THE_LIMIT, Outcome, Status};

const VERDICT_COLUMN: u32 = 7;

/// Of the check at this position.
pub fn verdict_cell(position: usize) -> At {
    At { leaf: Leaf::Checks, row: HEAD_ROWS + 1 + position as u32, column: VERDICT_COLUMN }
}

impl Book<'_> {
    pub(super) fn checks(&self) -> Tab {
        let mut tab = self.leaf(Leaf::Checks, &[48.0, 14.0, 12.0, 5.0, 12.0, 8.0, 14.0, 12.0, 14.0, 40.0, 40.0], []);
        let verdicts = Vec::from_iter(Status::ALL.iter().map(|status| quoted(&self.word(*status))));
        let slack = number(ON_THE_LIMIT);
        for check in self.page.sheet.checks() {
            let (title, [.., source]) = self.page.judged(check);
            let (status, row) = (self.word(check.status), tab.number());
            let about = [title, check.scope.subject.to_string()].map(Cell::Text);
            let compared = self.compared(check, row, &verdicts, &slack).unwrap_or_else(|| {
                [Cell::Empty, Cell::Empty, Cell::Empty, Cell::Empty, Cell::Text(status.clone()), Cell::Empty]
            });
            tab.row(
                Look::Plain,
                about.into_iter().chain(compared).chain([
                    Cell::Text(status),
                    Cell::Text(source),
                    Cell::Unique(check.id()),
                ]),
            );
        }
        tab
    }

    fn word(&self, status: Status) -> String {
        self.page.word("common.status", status)
    }

    /// `verdicts` are by status, and `slack` is a share of the limit: both as a formula writes them.
    fn compared(&self, check: &Check, row: u32, verdicts: &[String], slack: &str) -> Option<[Cell; 6]> {
        let Outcome::Compared { value, limit } = check.outcome else { return None };
        let (format, slack) = (check.quantity.format, format!("{slack}*ABS(E{row})"));
        let holds = match check.rule.bound {
            Bound::AtMost => format!("C{row}<=E{row}+{slack}"),
            Bound::AtLeast => format!("C{row}>=E{row}-{slack}"),
            Bound::Above => format!("C{row}>E{row}+{slack}"),
            Bound::Within => format!("ABS(C{row})<=E{row}"),
        };
        let [pass, broken] = [Status::Pass, check.rule.when_broken].map(|status| &verdicts[status as usize]);
        let [own, against] = [value, limit].map(|term| {
            let formula = self.writer.formula(&term.into(), format.unit, &|term| self.cell(term), Leaf::Checks);
            Cell::Live(formula, format.unit.number(term.value()), shown(format.round(term.value())))
        });
        Some([
            own,
            Cell::Text(check.rule.bound.sign().to_owned()),
            against,
            Cell::Text(self.page.unit(format.unit)),
            Cell::Phrase(format!("IF({holds},{pass},{broken})"), self.word(check.status)),
            self.flag(self.flags_of([value, limit]), Leaf::Checks),
        ])
    }

    pub(super) fn summary(&self, manifest: &Manifest) -> Tab {
        let (page, plan) = (self.page, &self.plan);
        let mut tab = self.file.tab(&self.writer.names[Leaf::Summary as usize], &[52.0, 16.0, 14.0, 8.0, 12.0, 14.0]);
        let text = |key: &str| Cell::Text(page.text(&format!("calculation.{key}")));
        let range = |leaf: Leaf, column: u32, rows: usize| {
            let [first, last] = [1, rows.max(1) as u32].map(|row| At { leaf, row: HEAD_ROWS + row, column });
            format!("{}:{}", self.writer.name(first, Leaf::Summary), self.writer.name(last, leaf))
        };
        let data = |column| range(Leaf::Data, column, plan.data.len());
        let verdicts = range(Leaf::Checks, VERDICT_COLUMN, page.sheet.checks().len());
        let counts = [
            ("changed", format!("COUNTIF({},1)", data(FLAG_COLUMN)), 0),
            ("misused", format!("COUNTIF({},-1)", data(FLAG_COLUMN)), 0),
            ("stale", format!("COUNTIF({},1)", range(Leaf::Steps, FLAG_COLUMN, plan.steps.len())), 0),
            (
                "failed",
                format!("COUNTIF({verdicts},{})", quoted(&self.word(Status::Fail))),
                page.dossier.count(Status::Fail),
            ),
        ];
        tab.row(Look::Title, [text("title")]);
        tab.row(Look::Total, [Cell::Text(page.model.info.name.clone())]);
        tab.row(Look::Note, [Cell::Text(page.imprint(None, manifest))]);
        tab.row(Look::Alarm, [self.warning(Leaf::Summary)]);
        debug_assert_eq!([CHANGED, MISUSED, STALE].map(|at| at.row - tab.number()), [0, 1, 2]);
        for (key, formula, count) in counts {
            tab.row(Look::Plain, [text(&format!("count.{key}")), Cell::Live(formula, count as f64, Shown::coded("0"))]);
        }
        tab.row(Look::Note, []);
        page.wording.list("calculation.guide").iter().for_each(|line| tab.row(Look::Note, [Cell::Text(line.clone())]));
        tab.row(Look::Note, []);
        tab.row(Look::Header, page.wording.list("calculation.summary.columns").iter().cloned().map(Cell::Text));
        for entry in page.sheet.entries().iter().filter(|entry| entry.scope.family() != "line") {
            let (id, unit, index) = (entry.id(), entry.quantity.format.unit, entry.term.index());
            if !is_main(&id, &entry.scope.subject) || plan.roles[index] == Role::Setting {
                continue;
            }
            let (value, format) = (unit.number(entry.term.value()), shown(entry.rounded()));
            tab.row(
                Look::Plain,
                [
                    Cell::Text(page.title_of(entry.quantity)),
                    Cell::Text(entry.scope.subject.to_string()),
                    Cell::Live(self.writer.name(self.cell(entry.term), Leaf::Summary), value, format.clone()),
                    Cell::Text(page.unit(unit)),
                    self.flag(self.flags_of([entry.term]), Leaf::Summary),
                    Cell::Fixed(value, format),
                ],
            );
        }
        tab
    }
}
