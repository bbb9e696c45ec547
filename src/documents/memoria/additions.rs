//! The author's own paragraphs and pictures.

use crate::documents::compose::Page;
use crate::documents::pdf::picture_file;
use crate::documents::view::Block;
use crate::project::look::{Addition, Chapter};

/// Adds those of the chapter that starts at block `start` and has just ended. If the project has no such chapter,
/// they make one of their own.
pub fn write(page: &mut Page<'_>, chapter: Chapter, start: usize) {
    let own = || page.model.look.additions.iter().filter(|own| own.chapter == chapter);
    let [first, last] =
        [true, false].map(|is_first| Vec::from_iter(own().filter(|own| own.is_first == is_first).flat_map(blocks)));
    if first.is_empty() && last.is_empty() {
        return;
    }
    if page.blocks.len() == start {
        page.chapter("memoria.additions");
    }
    let end = page.blocks.len() - usize::from(matches!(page.blocks.last(), Some(Block::PageBreak)));
    page.blocks.splice(end..end, last);
    page.blocks.splice(start + 1..start + 1, first);
}

fn blocks(own: &Addition) -> Vec<Block> {
    let picture = own.picture.as_ref().map(|picture| Block::Picture {
        file: picture_file(picture),
        caption: own.caption.clone().unwrap_or_default(),
    });
    let heading = own.title.clone().map(|title| Block::heading(2, title));
    heading.into_iter().chain(own.text.clone().map(|text| Block::Paragraph { text })).chain(picture).collect()
}
