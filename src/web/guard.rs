//! Keeps other sites out. Any page that the user visits can send requests here, or point a name of its own at this address.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; object-src 'self'; \
         form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("cross-origin-resource-policy", "same-origin"),
    // Under `no-referrer`, our own forms would come with no origin.
    ("referrer-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub async fn admit(State(port): State<u16>, request: Request, next: Next) -> Response {
    let mut response = if is_ours(&request, port) {
        next.run(request).await
    } else {
        (StatusCode::FORBIDDEN, format!("http://127.0.0.1:{port}/\n")).into_response()
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn is_ours(request: &Request, port: u16) -> bool {
    let header = |name| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
    let host = header("host").unwrap_or_default();
    let (name, own_port) = host.rsplit_once(':').unwrap_or((host, "80"));
    let is_loopback =
        ["127.0.0.1", "localhost"].iter().any(|own| name.eq_ignore_ascii_case(own)) && own_port == port.to_string();
    // A program that is no browser sends neither header, and could as well read the files itself.
    let is_same_origin = header("origin").is_none_or(|origin| origin.strip_prefix("http://") == Some(host))
        && header("sec-fetch-site").is_none_or(|site| ["same-origin", "none"].contains(&site));
    let follows_a_link =
        request.method() == Method::GET && request.uri().path() == "/" && header("sec-fetch-dest") == Some("document");
    is_loopback && request.uri().authority().is_none() && (is_same_origin || follows_a_link)
}
