//! What the page refuses.

use std::net::TcpStream;

use crate::page::{FLOW, LIFT};
use crate::served::{Served, between, figure, request};
use crate::support::Scratch;

#[test]
fn it_answers_only_to_its_own_names() {
    let project = Scratch::of(LIFT);
    let served = Served::of(&project, &["."]);
    let port = served.port;
    for host in [format!("127.0.0.1:{port}"), format!("LocalHost:{port}")] {
        assert_eq!(request(port, "GET /", &[format!("Host: {host}")], b"").status, 200);
    }
    let others = ["otro.example", "localhost.otro.example", "127.0.0.1.otro.example", "0.0.0.0", ""]
        .map(|name| format!("Host: {name}:{port}"));
    for host in others.into_iter().chain(["Host: localhost", "Host: localhost:1", "Accept: */*"].map(str::to_owned)) {
        for line in ["GET /", "GET /project/yaml", "GET /nada", "POST /examples/audit"] {
            let reply = request(port, line, std::slice::from_ref(&host), b"");
            assert!(reply.status == 403 && !reply.text().contains("Álamos"), "{host} {line}");
        }
    }
    assert_eq!(served.ask("GET http://otro.example/").status, 403);
    // On Linux this is the same computer, which a socket on every address would answer.
    assert!(!cfg!(target_os = "linux") || TcpStream::connect(("127.0.0.2", port)).is_err());
    let taken = project.run(&["serve", "--port", &port.to_string()]);
    assert!(taken.status == 2 && taken.stderr.contains("another port"));
    assert_eq!(project.run(&["serve", "nada.xlsx"]).status, 2);
}

#[test]
fn another_site_can_neither_write_nor_embed() {
    let project = Scratch::of(LIFT);
    let served = Served::of(&project, &["."]);
    let with = |line: &str, header: &str| request(served.port, line, &[served.host(), header.to_owned()], b"").status;
    let before = served.page();
    for header in [
        "Origin: http://otro.example",
        "Origin: null",
        "Origin: http://127.0.0.1:1",
        "Sec-Fetch-Site: cross-site",
        "Sec-Fetch-Site: same-site",
    ] {
        for path in ["/upload", "/changes", "/examples/audit", "/home", "/language/es", "/documents"] {
            assert_eq!(with(&format!("POST {path}"), header), 403, "{header} {path}");
        }
        assert_eq!(with("GET /package.zip", header), 403);
    }
    assert_eq!(served.ask("GET /examples/audit").status, 405);
    assert_eq!(served.page(), before);
    assert_eq!(with("POST /examples/audit", &format!("Origin: http://127.0.0.1:{}", served.port)), 303);
    let link = [served.host(), "Sec-Fetch-Site: cross-site".to_owned(), "Sec-Fetch-Dest: document".to_owned()];
    let head = request(served.port, "GET /", &link, b"").head;
    assert!(
        ["200 ok", "default-src 'none'", "script-src 'self';", "frame-ancestors 'none'", "nosniff"]
            .iter()
            .all(|own| head.contains(own))
    );
    assert!(!before.contains("://"));
}

#[test]
fn uploads_are_limited_and_change_nothing_when_refused() {
    let project = Scratch::of(LIFT);
    let served = Served::of(&project, &["."]);
    let before = served.page();
    assert_eq!(served.upload(&[("a.xlsx", vec![0; 64 << 20])]).status, 413);
    assert_eq!(served.upload(&[("a.csv", "a"); 201]).status, 413);
    assert_eq!(served.change_since(&served.since(), &[(FLOW, &"1".repeat(2 << 20))]).status, 413);
    assert_eq!(served.upload(&[("", "")]).status, 400);
    assert_eq!(served.upload(&[("a.pdf", ""), ("b.pdf", "")]).status, 400);
    assert_eq!(served.ask("POST /upload").status, 400);
    assert_eq!(served.page(), before);
    served.upload(&[("a.xlsx", vec![0; 33 << 20])]);
    assert!(served.page().contains("error: a.xlsx:") && figure(&served.page(), "station.EB-1.flow") == "75.00 L/s");
    served.upload(&[("project.yaml", "a"), ("otra/Project.yaml", "b")]);
    assert!(served.page().contains("two of the files have this name"));
}

#[test]
fn an_upload_reads_and_writes_no_file_of_the_computer() {
    let project = Scratch::of(LIFT);
    let (served, yaml) = (Served::of(&project, &["."]), project.read("project.yaml"));
    let folder = project.path("").file_name().unwrap().to_string_lossy().into_owned();
    for name in
        ["prices.csv".to_owned(), project.path("prices.csv").display().to_string(), format!("../{folder}/prices.csv")]
    {
        served.upload(&[(
            "../project.yaml",
            yaml.replace("prices.csv", &format!("'{name}'")).replace("75 L/s", "61 L/s"),
        )]);
        assert!(
            served.page().contains("there is no file") && figure(&served.page(), "station.EB-1.flow") == "75.00 L/s",
            "{name}"
        );
    }
    assert_eq!(project.read("project.yaml"), yaml);
    for path in [
        "/documents/..%2Fproject.yaml",
        "/assets/..%2Fprices.csv",
        "/prices.csv",
        "/project/prices.csv",
        "/derivation/nada",
    ] {
        assert_eq!(served.ask(&format!("GET {path}")).status, 404, "{path}");
    }
    // Two tables of one name, in two folders, are not the one file that was sent.
    served.upload(&[("p.yaml", "project: { name: P }\nnodes: a/t.csv\nlines: b/t.csv"), ("t.csv", "id\nA")]);
    assert!(served.page().contains("there is no file `b/t.csv`"));
}

#[test]
fn a_users_text_stays_text() {
    const MARKUP: &str = "<i a=\"b\">{{ 7*7 }}";
    let quoted = |text: &str| format!("'{text}{MARKUP}'");
    let project = Scratch::of(LIFT)
        .edit("Estación de bombeo de aguas residuales Los Álamos", &quoted(""))
        .edit("id: IMP", &format!("id: {}", quoted("I/")))
        .edit("id: EB-1", &format!("id: {}", quoted("E")))
        .edit("caja", &quoted("N"));
    let served = Served::of(&Scratch::empty(), &[]);
    served.upload(&[("<i>.yaml", project.read("project.yaml")), ("prices.csv", project.read("prices.csv"))]);
    let page = served.page();
    assert!(page.contains("<h1>&lt;i a=&quot;b&quot;&gt;{{ 7*7 }}</h1>") && page.contains("<svg"));
    let link = between(&page, "href=\"/derivation/", "\"")
        .into_iter()
        .find(|id| id.starts_with("line.I%2F") && id.ends_with(".head_loss"));
    let input = between(&page, "<input name=\"", "\"").into_iter().find(|name| name.starts_with("lines/I%2F")).unwrap();
    let mut texts =
        vec![served.get(&format!("/derivation/{}", link.unwrap())).text(), served.change(&[(input, MARKUP)])];
    texts.push(served.ask("GET /derivation/%3Ci%20a%3E").text());
    served.upload(&[("<i>.pdf", "<i>")]);
    texts.push(served.get("/verification").text());
    for text in texts.iter().chain([&page]) {
        assert!(text.contains("&lt;i") && !text.contains("<i ") && !text.contains("<i>"), "{text}");
    }
}
