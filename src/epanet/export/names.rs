//! Ids that EPANET accepts.

use std::collections::HashSet;

/// In bytes.
const LONGEST: usize = 31;

/// The ids of the nodes, or of the links.
#[derive(Default)]
pub struct Names {
    taken: HashSet<String>,
    /// The project's own ids, which nothing else may take.
    reserved: HashSet<String>,
    /// Each of those that had to change, as `old → new`.
    pub changed: Vec<String>,
}

impl Names {
    pub fn reserving<'a>(ids: impl Iterator<Item = &'a String>) -> Self {
        Self { reserved: ids.cloned().collect(), ..Self::default() }
    }

    /// For something of the project.
    pub fn own(&mut self, id: &str) -> String {
        self.reserved.remove(id);
        let name = self.added(id);
        if name != id {
            self.changed.push(format!("{id} → {name}"));
        }
        name
    }

    /// For a copy or a part that only the file has.
    pub fn added(&mut self, wanted: &str) -> String {
        let plain = wanted.replace(|letter: char| letter.is_whitespace() || ";\"[".contains(letter), "_");
        let numbered = |number: usize| {
            let suffix = if number == 1 { String::new() } else { format!("~{number}") };
            format!("{}{suffix}", &plain[..plain.floor_char_boundary(LONGEST - suffix.len())])
        };
        let is_free = |name: &String| !self.taken.contains(name) && !self.reserved.contains(name);
        let name = (1..).map(numbered).find(is_free).unwrap_or_default();
        self.taken.insert(name.clone());
        name
    }
}
