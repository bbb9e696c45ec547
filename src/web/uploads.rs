//! Reads a form, within limits.

use axum::extract::Multipart;
use axum::extract::multipart::MultipartError;
use axum::http::StatusCode;

/// In bytes, of all the files together; and of a form with none.
pub const MOST_BYTES: usize = 64 << 20;
pub const MOST_TYPED_BYTES: usize = 2 << 20;
pub const MOST_FILES: usize = 200;
/// In bytes, as file systems have it.
const LONGEST_NAME: usize = 255;

#[derive(Default)]
pub struct Sent {
    pub files: Vec<(String, Vec<u8>)>,
    pub texts: Vec<(String, String)>,
}

impl Sent {
    pub async fn read(mut form: Multipart) -> Result<Self, StatusCode> {
        let (mut sent, status) = (Self::default(), |error: MultipartError| error.status());
        while let Some(field) = form.next_field().await.map_err(status)? {
            match field.file_name().map(str::to_owned) {
                None => {
                    sent.texts.push((field.name().unwrap_or_default().to_owned(), field.text().await.map_err(status)?))
                }
                // What a browser sends when no file was chosen.
                Some(name) if name.is_empty() => {}
                Some(name) if sent.files.len() == MOST_FILES || name.len() > LONGEST_NAME => {
                    return Err(StatusCode::PAYLOAD_TOO_LARGE);
                }
                Some(name) => sent.files.push((name, field.bytes().await.map_err(status)?.into())),
            }
        }
        Ok(sent)
    }
}
