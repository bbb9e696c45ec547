//! Finds entries by their ids without building any id's text: a large network has some 200,000.

use hashbrown::HashTable;
use hashbrown::hash_table::Entry as Slot;

use super::{Entry, Scope};

/// Each entry's position, beside the hash of its id.
#[derive(Clone, Debug, Default)]
pub struct Index(HashTable<(u32, u32)>);

impl Index {
    pub fn find(&self, entries: &[Entry], scope: &Scope, name: &str) -> Option<usize> {
        let hash = hash_of(scope, name);
        self.0.find(spread(hash), has_id(entries, hash, scope, name)).map(|(_, position)| *position as usize)
    }

    pub fn reserve(&mut self, more: usize) {
        self.0.reserve(more, |(hash, _)| spread(*hash));
    }

    /// Adds the entry that will follow `entries`, unless one of them has its id.
    pub fn add(&mut self, entries: &[Entry], scope: &Scope, name: &str) -> bool {
        let hash = hash_of(scope, name);
        let slot = self.0.entry(spread(hash), has_id(entries, hash, scope, name), |(hash, _)| spread(*hash));
        let is_free = matches!(slot, Slot::Vacant(_));
        slot.or_insert((hash, entries.len() as u32));
        is_free
    }
}

/// A user's ids may hold dots, so two scopes can make one id.
fn has_id(entries: &[Entry], hash: u32, scope: &Scope, name: &str) -> impl Fn(&(u32, u32)) -> bool {
    move |(own, position)| {
        let entry = &entries[*position as usize];
        *own == hash && entry.scope.id_bytes(entry.quantity.name).eq(scope.id_bytes(name))
    }
}

/// FNV-1a.
fn hash_of(scope: &Scope, name: &str) -> u32 {
    scope.id_bytes(name).fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The table reads both ends of a hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
