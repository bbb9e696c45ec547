//! Which of a chapter's worked lines stand in full. In a large plant one of each class does, and the rest are tabulated.

use indexmap::IndexMap;
use minijinja::context;

use crate::documents::annexes;
use crate::documents::compose::Page;
use crate::sheet::Status;

/// `standing` gives a line's class and the worst of its checks. Of a class, the first with the worst verdict is taken.
pub fn write<Line>(
    page: &mut Page<'_>,
    chapter: &str,
    lines: &[Line],
    standing: impl Fn(&Page<'_>, &Line) -> (usize, Status),
    work: impl Fn(&mut Page<'_>, &Line),
) {
    let mut samples: IndexMap<usize, (Status, usize)> = IndexMap::new();
    for (position, line) in lines.iter().enumerate() {
        let (class, status) = standing(page, line);
        let sample = samples.entry(class).or_insert((status, position));
        *sample = (status, position).min(*sample);
    }
    let is_in_full = |position| !annexes::are_certain(page.model) || samples.values().any(|own| own.1 == position);
    let (in_full, rest): (Vec<_>, Vec<_>) = lines.iter().enumerate().partition(|(position, _)| is_in_full(*position));
    if !rest.is_empty() {
        page.say("memoria.samples.text");
    }
    in_full.into_iter().for_each(|(_, line)| work(page, line));
    if !rest.is_empty() {
        page.heading(2, "memoria.samples.title", context! {});
        page.tabulated(&format!("{chapter}.tabulated"), |page| rest.into_iter().for_each(|(_, line)| work(page, line)));
    }
}
