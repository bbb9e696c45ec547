//! An audit's findings, for the terminal.

use crate::claims::{Audit, Finding, Ours, Standing};
use crate::diagnostic::{Locale, say};
use crate::input::claims::Said;
use crate::results::aligned;
use crate::units::Rounded;
use crate::units::unit::MONEY;

pub fn report(audit: &Audit, locale: Locale) -> String {
    let header = locale.pick(["", "id", "claimed", "computed", "", ""], ["", "clave", "documento", "cálculo", "", ""]);
    let rows = audit.findings.iter().map(|finding| row(audit, finding, locale));
    let mut lines = aligned([header.map(str::to_owned).to_vec()].into_iter().chain(rows).collect());
    let [slips, inherited] = [Standing::Slip, Standing::Inherited].map(|standing| audit.count(standing));
    let sound = audit.findings.len() - slips - inherited;
    lines.push(say!(
        locale,
        "\nFigures: {slips} with a slip of their own, {inherited} that inherit one, {sound} that agree\n",
        "\nCifras: {slips} con discrepancia propia, {inherited} que la heredan, {sound} que coinciden\n"
    ));
    lines.join("\n")
}

fn row(audit: &Audit, finding: &Finding, locale: Locale) -> Vec<String> {
    let text = |rounded: Rounded| rounded.to_string().replace(MONEY.symbol, "$");
    let [theirs, ours] = match (&finding.claim.said, &finding.ours) {
        (Said::Figure(figure), Ours::Figure(term)) => [figure.printed(), figure.beside(term.value())].map(text),
        (Said::Choice { text, .. }, Ours::Choice(choice)) => [text.clone(), choice.taken.key().to_owned()],
        _ => Default::default(),
    };
    let causes = Vec::from_iter(finding.causes.iter().map(|cause| audit.findings[*cause].claim.id.as_str())).join(", ");
    let follows = finding.figures().zip(finding.follows).map(|((figure, _), follows)| text(figure.beside(follows)));
    let is_cut = finding.figures().is_some_and(|(figure, term)| figure.truncates(term.value()));
    let (word, note) = match (finding.standing, follows) {
        (Standing::Agrees, _) => (locale.pick("agrees", "coincide"), String::new()),
        (Standing::Carried, _) => (
            locale.pick("agrees", "coincide"),
            say!(locale, "by its own rounded figures", "con sus propias cifras redondeadas"),
        ),
        (Standing::Inherited, _) => (locale.pick("inherits", "hereda"), say!(locale, "from {causes}", "de {causes}")),
        (Standing::Slip, follows) => (
            locale.pick("SLIP", "DISCREPA"),
            match follows {
                Some(follows) => say!(locale, "its own figures give {follows}", "sus propias cifras dan {follows}"),
                None if is_cut => say!(locale, "perhaps cut off, not rounded", "quizá truncada, no redondeada"),
                None => String::new(),
            },
        ),
    };
    let excess = finding.excess().filter(|_| finding.standing != Standing::Agrees);
    vec![word.to_owned(), finding.claim.id.clone(), theirs, ours, excess.unwrap_or_default(), note]
}
