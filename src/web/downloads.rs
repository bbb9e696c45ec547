//! Files as responses.

use std::io::{self, Cursor, Write};

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use carcamo::Document;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_');

/// As one part of a path, or a header's value.
pub fn encoded(text: &str) -> String {
    utf8_percent_encode(text, RESERVED).to_string()
}

/// Only a PDF is shown; the browser saves any other, and so never runs it.
pub fn file(name: &str, bytes: Vec<u8>) -> Response {
    let (media, how) =
        if name.ends_with(".pdf") { ("application/pdf", "inline") } else { ("application/octet-stream", "attachment") };
    let disposition = format!("{how}; filename*=UTF-8''{}", encoded(name));
    ([(CONTENT_TYPE, media.to_owned()), (CONTENT_DISPOSITION, disposition)], bytes).into_response()
}

/// Each folder's name ends with a slash, or is empty.
pub fn zipped(folders: &[(&str, &[Document])]) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (folder, files) in folders {
        for Document { name, bytes, .. } in *files {
            zip.start_file(format!("{folder}{name}"), SimpleFileOptions::default())?;
            zip.write_all(bytes)?;
        }
    }
    Ok(zip.finish()?.into_inner())
}
