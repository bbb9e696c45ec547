//! What each address does. A form's answer leads back to a page, so all of it works with no script.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::Router;
use axum::extract::{DefaultBodyLimit, Multipart, Path, State};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use carcamo::front::{Draft, Form, Uploads};
use carcamo::{Diagnostics, Locale};
use clap::ValueEnum;

use super::session::Session;
use super::uploads::{MOST_BYTES, MOST_TYPED_BYTES, Sent};
use super::{downloads, guard, pages, verifying};
use crate::examples::Example;

#[derive(Clone)]
struct Shared(Arc<Mutex<Session>>);

/// A status, the phrase that says why, and any located messages.
struct Refusal(StatusCode, &'static str, Option<Diagnostics>);
type Answer = Result<Response, Refusal>;

const NOT_FOUND: Refusal = Refusal(StatusCode::NOT_FOUND, "not_found", None);

impl From<Diagnostics> for Refusal {
    fn from(diagnostics: Diagnostics) -> Self {
        Self(StatusCode::UNPROCESSABLE_ENTITY, "not_made", Some(diagnostics))
    }
}

impl From<StatusCode> for Refusal {
    fn from(status: StatusCode) -> Self {
        Self(status, if status == StatusCode::PAYLOAD_TOO_LARGE { "too_large" } else { "not_understood" }, None)
    }
}

impl From<std::io::Error> for Refusal {
    fn from(_: std::io::Error) -> Self {
        Self(StatusCode::INTERNAL_SERVER_ERROR, "not_made", None)
    }
}

impl Shared {
    fn session(&self) -> MutexGuard<'_, Session> {
        let mut session = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        session.refresh();
        session
    }

    /// What is done with it keeps no one waiting.
    fn shown(&self) -> Result<(Arc<Draft>, Locale), Refusal> {
        let session = self.session();
        Ok((session.design.as_ref().ok_or(NOT_FOUND)?.shown.clone(), session.locale))
    }

    /// On a thread of its own, since a design may take seconds.
    async fn answer(self, work: impl FnOnce(&Self) -> Answer + Send + 'static) -> Response {
        let refuse = |shared: &Self, Refusal(status, key, details)| {
            pages::refusal(status, key, details.as_ref(), shared.session().locale)
        };
        let answered =
            tokio::task::spawn_blocking(move || work(&self).unwrap_or_else(|refusal| refuse(&self, refusal)));
        answered.await.unwrap_or_else(|_| StatusCode::INTERNAL_SERVER_ERROR.into_response())
    }
}

fn to(path: &str) -> Answer {
    Ok(Redirect::to(path).into_response())
}

pub fn all(session: Session, port: u16) -> Router {
    let plain = |work: fn(&Shared) -> Answer| move |State(shared): State<Shared>| shared.answer(work);
    let named = |work: fn(&Shared, &str) -> Answer| {
        move |State(shared): State<Shared>, Path(name): Path<String>| shared.answer(move |shared| work(shared, &name))
    };
    let sent = |work: fn(&Shared, Sent) -> Answer| {
        move |State(shared): State<Shared>, form: Multipart| async move {
            let sent = Sent::read(form).await;
            shared.answer(move |shared| work(shared, sent?)).await
        }
    };
    Router::new()
        .route("/", get(plain(front)))
        .route("/start", get(plain(|shared| Ok(pages::start(&shared.session())))))
        .route("/revision", get(plain(|shared| Ok(shared.session().revision.to_string().into_response()))))
        .route("/derivation/{id}", get(named(derivation)))
        .route("/verification", get(plain(|shared| Ok(pages::report(&shared.session())))))
        .route("/documents", post(plain(make_documents)))
        .route("/documents/{name}", get(named(document)))
        .route("/package.zip", get(plain(package)))
        .route("/project/{form}", get(named(project)))
        .route("/assets/{name}", get(named(asset)))
        .route("/upload", post(sent(upload)).layer(DefaultBodyLimit::max(MOST_BYTES)))
        .route("/changes", post(sent(change)).layer(DefaultBodyLimit::max(MOST_TYPED_BYTES)))
        .route("/examples/{name}", post(named(example)))
        .route("/home", post(plain(go_home)))
        .route("/language/{tag}", post(named(language)))
        .fallback(plain(|_| Err(NOT_FOUND)))
        .layer(axum::middleware::from_fn_with_state(port, guard::admit))
        .with_state(Shared(Arc::new(Mutex::new(session))))
}

fn front(shared: &Shared) -> Answer {
    let session = shared.session();
    Ok(session.design.as_ref().map_or_else(|| pages::start(&session), |design| pages::design(&session, design)))
}

fn derivation(shared: &Shared, id: &str) -> Answer {
    let (draft, locale) = shared.shown()?;
    let trail = draft.trail(id, locale).map_err(|problems| Refusal(NOT_FOUND.0, NOT_FOUND.1, Some(problems)))?;
    Ok(pages::trail(&trail, locale))
}

fn make_documents(shared: &Shared) -> Answer {
    // The page shows what went wrong.
    let _ = shared.shown()?.0.documents();
    shared.session().revision += 1;
    to("/#documents")
}

fn document(shared: &Shared, name: &str) -> Answer {
    let (draft, _) = shared.shown()?;
    let documents = &draft.documents().as_ref().map_err(Clone::clone)?.documents;
    Ok(downloads::file(name, documents.iter().find(|own| own.name == name).ok_or(NOT_FOUND)?.bytes.clone()))
}

fn package(shared: &Shared) -> Answer {
    let (draft, locale) = shared.shown()?;
    let documents = &draft.documents().as_ref().map_err(Clone::clone)?.documents;
    let folders = [("", &documents[..]), (pages::phrase("project_folder", locale), &draft.files())];
    Ok(downloads::file(pages::phrase("package_file", locale), downloads::zipped(&folders)?))
}

/// One file, or a zip where the project has several.
fn project(shared: &Shared, form: &str) -> Answer {
    let (draft, locale) = shared.shown()?;
    let form =
        [("xlsx", Form::Workbook), ("yaml", Form::Yaml)].into_iter().find(|own| own.0 == form).ok_or(NOT_FOUND)?.1;
    Ok(match &draft.files_as(form)?[..] {
        [only] => downloads::file(&only.name, only.bytes.clone()),
        files => downloads::file(pages::phrase("project_file", locale), downloads::zipped(&[("", files)])?),
    })
}

fn asset(_: &Shared, name: &str) -> Answer {
    let [text, bold, _, formulas] = carcamo::front::FONT_FILES;
    let (media, bytes): (_, &[u8]) = match name {
        "page.css" => ("text/css; charset=utf-8", include_bytes!("../../templates/web/page.css")),
        "page.js" => ("text/javascript; charset=utf-8", include_bytes!("../../templates/web/page.js")),
        "icon.svg" => ("image/svg+xml", include_bytes!("../../templates/web/icon.svg")),
        "text.ttf" => ("font/ttf", text),
        "bold.ttf" => ("font/ttf", bold),
        "formulas.otf" => ("font/otf", formulas),
        _ => return Err(NOT_FOUND),
    };
    Ok(([(CONTENT_TYPE, media)], bytes).into_response())
}

fn upload(shared: &Shared, Sent { files, .. }: Sent) -> Answer {
    match &files[..] {
        [] => Err(Refusal(StatusCode::BAD_REQUEST, "no_file", None)),
        [(name, bytes)] if name.to_lowercase().ends_with(".pdf") => {
            let locale = shared.session().locale;
            let report = verifying::verify(name, bytes, locale);
            shared.session().report = Some(report);
            to("/verification")
        }
        _ if files.iter().all(|(name, _)| name.to_lowercase().ends_with(".pdf")) => {
            Err(Refusal(StatusCode::BAD_REQUEST, "one_pdf", None))
        }
        _ => {
            shared.session().open(Uploads::of(files));
            to("/")
        }
    }
}

fn change(shared: &Shared, Sent { texts, .. }: Sent) -> Answer {
    let mut typed = std::collections::BTreeMap::from_iter(texts);
    let since = typed.remove("since").unwrap_or_default();
    if shared.session().change(&since, typed) { to("/") } else { Err(Refusal(StatusCode::CONFLICT, "outdated", None)) }
}

fn example(shared: &Shared, name: &str) -> Answer {
    let files = Example::from_str(name, false).map_err(|_| NOT_FOUND)?.files().iter();
    shared.session().open(Uploads::of(files.map(|(name, bytes)| ((*name).to_owned(), bytes.to_vec()))));
    to("/")
}

fn go_home(shared: &Shared) -> Answer {
    shared.session().go_home();
    to("/")
}

fn language(shared: &Shared, tag: &str) -> Answer {
    let locale =
        [("es", Locale::Spanish), ("en", Locale::English)].into_iter().find(|own| own.0 == tag).ok_or(NOT_FOUND)?.1;
    let mut session = shared.session();
    (session.locale, session.revision) = (locale, session.revision + 1);
    to("/")
}
