//! Compresses an annex's streams.

use std::io::{self, Write};

use flate2::Compression;
use flate2::write::ZlibEncoder;
use lopdf::{Stream, dictionary};

/// zlib's usual 6 takes nearly four times as long, for pages three tenths smaller.
const LEVEL: u32 = 1;

/// Compresses one stream after another, in the same memory.
pub struct Packer(ZlibEncoder<Vec<u8>>);

impl Packer {
    pub fn new() -> Self {
        Self(ZlibEncoder::new(Vec::new(), Compression::new(LEVEL)))
    }

    pub fn stream(&mut self, parts: &[&[u8]]) -> io::Result<Stream> {
        parts.iter().try_for_each(|part| self.0.write_all(part))?;
        Ok(Stream::new(dictionary! { "Filter" => "FlateDecode" }, self.0.reset(Vec::new())?))
    }
}
