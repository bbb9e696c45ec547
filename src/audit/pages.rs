//! Compares what two PDFs show, however each was saved.

use std::collections::{BTreeMap, HashMap, HashSet};

use lopdf::content::{Content, Operation};
use lopdf::{Dictionary, Document, Object, ObjectId};

use super::carried::entry;

/// Of one page's drawing, or one font.
const MOST_BYTES: usize = 16 << 20;
/// Our pages nest far less.
const DEEPEST: usize = 40;
/// A page may take these from the tree of pages.
const INHERITED: [&[u8]; 4] = [b"MediaBox", b"CropBox", b"Rotate", b"Resources"];
/// These say how an object is stored or where it hangs, and change nothing that is seen.
const UNSEEN: [&[u8]; 14] = [
    b"Parent",
    b"P",
    b"Length",
    b"Length1",
    b"DL",
    b"Filter",
    b"DecodeParms",
    b"StructParent",
    b"StructParents",
    b"Tabs",
    b"Type",
    b"ProcSet",
    b"Metadata",
    b"PieceInfo",
];

/// How one page differs.
#[derive(Clone, Debug)]
pub struct Difference {
    /// From 1.
    pub page: usize,
    /// Text that it has and should not; and that it should have, and has not.
    pub found: Vec<String>,
    pub expected: Vec<String>,
}

pub struct Pages<'a> {
    pdf: &'a Document,
    ids: Vec<ObjectId>,
}

impl<'a> Pages<'a> {
    pub fn of(pdf: &'a Document) -> Self {
        Self { pdf, ids: pdf.get_pages().into_values().collect() }
    }

    pub fn count(&self) -> usize {
        self.ids.len()
    }

    fn operations(&self, page: usize) -> Option<Vec<Operation>> {
        let bytes = self.pdf.get_page_content_with_limit(*self.ids.get(page)?, MOST_BYTES).ok()?;
        Some(Content::decode_strict(&bytes).ok()?.operations)
    }

    /// Each run of text, in the order drawn.
    fn texts(&self, page: usize) -> Vec<String> {
        let fonts = self.ids.get(page).and_then(|id| self.pdf.get_page_fonts(*id).ok()).unwrap_or_default();
        let encodings: HashMap<_, _> = fonts
            .iter()
            .filter_map(|(name, font)| Some((&name[..], font.get_font_encoding_with_limit(self.pdf, MOST_BYTES).ok()?)))
            .collect();
        let (mut font, mut texts) = (None, Vec::new());
        for Operation { operator, operands } in self.operations(page).unwrap_or_default() {
            match (operator.as_str(), &operands[..]) {
                ("Tf", [name, _]) => font = name.as_name().ok().and_then(|name| encodings.get(name)),
                ("TJ" | "Tj", [shown]) => {
                    let pieces = shown.as_array().map_or(std::slice::from_ref(shown), Vec::as_slice).iter();
                    let text = pieces.filter_map(|piece| Document::decode_text(font?, piece.as_str().ok()?).ok());
                    texts.push(text.collect::<String>().replace(char::is_control, " ").trim().to_owned());
                }
                _ => {}
            }
        }
        texts
    }

    pub fn prints(&self, text: &str) -> bool {
        (0..self.count()).any(|page| self.texts(page).concat().contains(text))
    }

    /// Whether a reader could be made to show something other than the pages: by scripts, layers or a form of its own.
    pub fn is_active(&self) -> bool {
        let Ok(catalog) = self.pdf.catalog() else { return true };
        let has = |outer: &[u8], key: &[u8]| {
            entry(self.pdf, catalog, outer).and_then(|own| own.as_dict().ok()).is_some_and(|own| own.has(key))
        };
        [&b"AA"[..], b"OCProperties", b"Collection"].iter().any(|key| catalog.has(key))
            || has(b"Names", b"JavaScript")
            || has(b"AcroForm", b"XFA")
            || has(b"OpenAction", b"JS")
    }

    /// A page's own entries and those that it inherits, but for its content and what only repeats a default.
    fn attributes(&self, page: usize) -> Option<BTreeMap<&'a [u8], Object>> {
        let own = self.pdf.get_dictionary(self.ids[page]).ok()?;
        let mut all: BTreeMap<&[u8], Object> = own.iter().map(|(key, value)| (&key[..], value.clone())).collect();
        let parent = |node: &&'a Dictionary| entry(self.pdf, node, b"Parent")?.as_dict().ok();
        for node in std::iter::successors(parent(&own), parent).take(DEEPEST) {
            for (key, value) in INHERITED.into_iter().filter_map(|key| Some((key, node.get(key).ok()?))) {
                all.entry(key).or_insert_with(|| value.clone());
            }
        }
        let listed = entry(self.pdf, own, b"Annots").and_then(|own| own.as_array().ok()).into_iter().flatten();
        all.insert(b"Annots", Object::Array(listed.filter(|own| !self.is_unseen_signature(own)).cloned().collect()));
        let numbers = |key: &[u8]| -> Option<Vec<f32>> {
            self.pdf.dereference(all.get(key)?).ok()?.1.as_array().ok()?.iter().map(|own| own.as_float().ok()).collect()
        };
        let is_whole = numbers(b"CropBox") == numbers(b"MediaBox");
        all.retain(|key, value| match *key {
            b"Contents" => false,
            b"CropBox" => !is_whole,
            b"Rotate" => value.as_i64().ok() != Some(0),
            _ => !UNSEEN.contains(key),
        });
        Some(all)
    }

    fn is_unseen_signature(&self, annotation: &Object) -> bool {
        let Some(own) = self.pdf.dereference(annotation).ok().and_then(|own| own.1.as_dict().ok()) else {
            return false;
        };
        let corners = entry(self.pdf, own, b"Rect").and_then(|own| own.as_array().ok()).into_iter().flatten();
        let is_flat = matches!(Vec::from_iter(corners.map(|own| own.as_float().ok()))[..], [Some(a), Some(b), Some(c), Some(d)] if a == c && b == d);
        is_flat && entry(self.pdf, own, b"FT").and_then(|kind| kind.as_name().ok()) == Some(b"Sig")
    }

    /// The pages of `self` that are not those of `expected`.
    pub fn against(&self, expected: &Self) -> Vec<Difference> {
        let mut pair = Pair { sides: [self, expected], alike: HashSet::new() };
        let differ = (0..self.count().min(expected.count())).filter(|page| !pair.page(*page));
        let difference = |page: usize| {
            let (found, wanted) = (self.texts(page), expected.texts(page));
            Difference { page: page + 1, found: lacking(&found, &wanted), expected: lacking(&wanted, &found) }
        };
        differ.map(difference).collect()
    }
}

/// Those of `all` that `others` does not hold as often.
fn lacking(all: &[String], others: &[String]) -> Vec<String> {
    let mut spare: HashMap<&str, i64> = HashMap::new();
    others.iter().for_each(|text| *spare.entry(text).or_default() += 1);
    let is_lacking = |text: &&String| {
        let count = spare.get_mut(text.as_str()).filter(|count| **count > 0);
        count.map(|count| *count -= 1).is_none() && !text.is_empty()
    };
    all.iter().filter(is_lacking).cloned().collect()
}

struct Pair<'a> {
    sides: [&'a Pages<'a>; 2],
    /// The objects that have been found the same, as each font is on many pages.
    alike: HashSet<[ObjectId; 2]>,
}

impl Pair<'_> {
    fn page(&mut self, page: usize) -> bool {
        let ([Some(one), Some(other)], [Some(own), Some(others)]) =
            (self.sides.map(|side| side.operations(page)), self.sides.map(|side| side.attributes(page)))
        else {
            return false;
        };
        one.len() == other.len()
            && one
                .iter()
                .zip(&other)
                .all(|(one, other)| one.operator == other.operator && self.lists(&one.operands, &other.operands, 0))
            && own.keys().eq(others.keys())
            && own.values().zip(others.values()).all(|(one, other)| self.objects(one, other, 0))
    }

    fn lists(&mut self, one: &[Object], other: &[Object], depth: usize) -> bool {
        one.len() == other.len() && one.iter().zip(other).all(|(one, other)| self.objects(one, other, depth))
    }

    fn dictionaries(&mut self, one: &Dictionary, other: &Dictionary, depth: usize) -> bool {
        let seen = |key: &&Vec<u8>| !UNSEEN.contains(&&key[..]);
        one.iter().map(|(key, _)| key).filter(seen).count() == other.iter().map(|(key, _)| key).filter(seen).count()
            && one
                .iter()
                .filter(|(key, _)| seen(key))
                .all(|(key, own)| other.get(key).is_ok_and(|other| self.objects(own, other, depth)))
    }

    fn objects(&mut self, one: &Object, other: &Object, depth: usize) -> bool {
        let (Ok((id, one)), Ok((other_id, other))) =
            (self.sides[0].pdf.dereference(one), self.sides[1].pdf.dereference(other))
        else {
            return false;
        };
        let ids = id.zip(other_id).map(<[ObjectId; 2]>::from);
        if ids.is_some_and(|ids| self.alike.contains(&ids)) {
            return true;
        }
        // A link names its page, which is compared in its own turn.
        let number = |side: usize, id: Option<ObjectId>| self.sides[side].ids.iter().position(|page| Some(*page) == id);
        if let Some(page) = other_id.and_then(|_| number(1, other_id)) {
            return number(0, id) == Some(page);
        }
        let is_alike = depth < DEEPEST
            && match (one, other) {
                (Object::Array(one), Object::Array(other)) => self.lists(one, other, depth + 1),
                (Object::Dictionary(one), Object::Dictionary(other)) => self.dictionaries(one, other, depth + 1),
                (Object::Stream(one), Object::Stream(other)) => {
                    let [own, others] = [one, other].map(|stream| stream.get_plain_content_with_limit(MOST_BYTES).ok());
                    let is_same = if others.is_some() { own == others } else { one.content == other.content };
                    is_same && self.dictionaries(&one.dict, &other.dict, depth + 1)
                }
                (Object::String(one, _), Object::String(other, _)) => one == other,
                // Another program may write a number with fewer digits.
                _ => match (one.as_float(), other.as_float()) {
                    (Ok(one), Ok(other)) => (one - other).abs() <= 1e-5 * other.abs().max(1.0),
                    _ => one == other,
                },
            };
        self.alike.extend(ids.filter(|_| is_alike));
        is_alike
    }
}
