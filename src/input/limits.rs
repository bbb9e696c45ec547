//! How much is read. Each limit is well above a real project, and together they keep reading within 1 GiB.

use std::cell::Cell;

use crate::diagnostic::{Problem, Words, problem};

const MIB: usize = 1 << 20;

#[derive(Clone, Copy, Debug)]
pub struct Limit {
    pub most: usize,
    what: Words,
}

pub const FILE_BYTES: Limit = Limit { most: 32 * MIB, what: Words("bytes", "bytes") };
pub const PDF_BYTES: Limit = Limit { most: 256 * MIB, what: Words("bytes", "bytes") };
pub const UNPACKED_BYTES: Limit = Limit { most: 512 * MIB, what: Words("bytes unpacked", "bytes descomprimidos") };
pub const PARTS: Limit = Limit { most: 10_000, what: Words("inner files", "archivos internos") };
/// Excel's own cell holds 32,767 letters.
pub const XML_TEXT_BYTES: Limit = Limit { most: MIB, what: Words("bytes in one text", "bytes en un texto") };
/// A workbook's shared texts, and its styles, are held whole while it is read.
pub const STRING_TAGS: Limit = Limit { most: 8_000_000, what: Words("text elements", "elementos de texto") };
pub const STYLE_TAGS: Limit = Limit { most: 500_000, what: Words("style elements", "elementos de estilo") };
pub const NESTING: Limit = Limit { most: 64, what: Words("levels of nesting", "niveles de anidación") };
pub const ROWS: Limit = Limit { most: 250_000, what: Words("rows", "renglones") };
pub const COLUMNS: Limit = Limit { most: 500, what: Words("named columns", "encabezados") };
pub const CELLS: Limit = Limit { most: 2_500_000, what: Words("cells", "valores") };
/// Room for 100,000 inline lines of 14 keys each.
pub const YAML_NODES: Limit = Limit { most: 3_000_000, what: Words("keys and values", "datos y valores") };
pub const TEXT_BYTES: Limit = Limit { most: 64 * MIB, what: Words("bytes of text", "bytes de texto") };

impl Limit {
    pub fn check(self, count: usize) -> Result<(), Problem> {
        if count <= self.most { Ok(()) } else { Err(self.passed()) }
    }

    pub fn passed(self) -> Problem {
        problem::too_large(self.what, self.most)
    }
}

/// What one project's files have taken so far. A file that is named twice counts twice.
#[derive(Debug, Default)]
pub struct Budget {
    cells: Cell<usize>,
    text: Cell<usize>,
}

impl Budget {
    pub fn spend(&self, cells: usize, text: usize) -> Result<(), Problem> {
        self.cells.set(self.cells.get().saturating_add(cells));
        self.text.set(self.text.get().saturating_add(text));
        CELLS.check(self.cells.get()).and_then(|()| TEXT_BYTES.check(self.text.get()))
    }

    pub fn is_spent(&self) -> bool {
        self.spend(0, 0).is_err()
    }
}
