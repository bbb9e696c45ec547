//! `carcamo serve`, and just enough HTTP to talk to it and to a browser's driver.

use std::io::{BufRead, BufReader, Cursor, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::support::Scratch;

pub struct Reply {
    pub status: u16,
    /// In lower case.
    pub head: String,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).replace('\u{a0}', " ").replace("&#x2f;", "/")
    }
}

/// `headers` holds the `Host`.
pub fn request(port: u16, line: &str, headers: &[String], body: &[u8]) -> Reply {
    let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(300))).unwrap();
    let headers: String = headers.iter().map(|header| format!("{header}\r\n")).collect();
    write!(stream, "{line} HTTP/1.1\r\n{headers}Content-Length: {}\r\n\r\n", body.len()).unwrap();
    // A server may answer before it has read what it refuses.
    let _ = stream.write_all(body);
    let mut reader = BufReader::new(stream);
    let lines = reader.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty());
    let head = Vec::from_iter(lines).join("\n").to_lowercase();
    let length = head.lines().find_map(|line| line.strip_prefix("content-length:")).unwrap();
    let mut body = vec![0; length.trim().parse().unwrap()];
    reader.read_exact(&mut body).unwrap();
    Reply { status: head[9..12].parse().unwrap(), head, body }
}

/// Ends with the test.
pub struct Process(pub Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

pub struct Served {
    _process: Process,
    pub port: u16,
}

impl Served {
    pub fn of(folder: &Scratch, arguments: &[&str]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_carcamo"));
        command.args(["serve", "--port", "0", "--no-open"]).args(arguments).env("CARCAMO_LANG", "en");
        let mut process =
            Process(command.current_dir(folder.path("")).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap());
        let address = BufReader::new(process.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let port = address.strip_prefix("http://127.0.0.1:").unwrap().trim_end_matches('/').parse().unwrap();
        Self { _process: process, port }
    }

    pub fn host(&self) -> String {
        format!("Host: 127.0.0.1:{}", self.port)
    }

    pub fn ask(&self, line: &str) -> Reply {
        request(self.port, line, &[self.host()], b"")
    }

    #[track_caller]
    pub fn get(&self, path: &str) -> Reply {
        let reply = self.ask(&format!("GET {path}"));
        assert_eq!(reply.status, 200, "{path}: {}", reply.text());
        reply
    }

    #[track_caller]
    pub fn page(&self) -> String {
        self.get("/").text()
    }

    /// Each part is what follows `form-data; `, and its content.
    pub fn form<'a>(&self, path: &str, parts: impl IntoIterator<Item = (String, &'a [u8])>) -> Reply {
        let mut body = Vec::new();
        for (disposition, content) in parts {
            write!(body, "--a1b2c3d4\r\nContent-Disposition: form-data; {disposition}\r\n\r\n").unwrap();
            body.extend([content, b"\r\n"].concat());
        }
        body.extend(b"--a1b2c3d4--\r\n");
        let headers = [self.host(), "Content-Type: multipart/form-data; boundary=a1b2c3d4".to_owned()];
        request(self.port, &format!("POST {path}"), &headers, &body)
    }

    pub fn upload(&self, files: &[(&str, impl AsRef<[u8]>)]) -> Reply {
        self.form(
            "/upload",
            files.iter().map(|(name, bytes)| (format!("name=\"files\"; filename=\"{name}\""), bytes.as_ref())),
        )
    }

    /// What the form of the page now shown names.
    pub fn since(&self) -> String {
        between(&self.page(), "name=\"since\" value=\"", "\"")[0].to_owned()
    }

    pub fn change_since(&self, since: &str, inputs: &[(&str, &str)]) -> Reply {
        let fields = [("since", since)].into_iter().chain(inputs.iter().copied());
        self.form("/changes", fields.map(|(name, text)| (format!("name=\"{name}\""), text.as_bytes())))
    }

    /// Gives the page that follows.
    #[track_caller]
    pub fn change(&self, inputs: &[(&str, &str)]) -> String {
        assert_eq!(self.change_since(&self.since(), inputs).status, 303);
        self.page()
    }
}

pub fn between<'a>(text: &'a str, opening: &str, closing: &str) -> Vec<&'a str> {
    text.split(opening).skip(1).map(|rest| rest.split(closing).next().unwrap()).collect()
}

/// The text of the page's link to that result.
#[track_caller]
pub fn figure<'a>(page: &'a str, id: &str) -> &'a str {
    between(page, &format!("href=\"/derivation/{id}\">"), "<").last().expect(id)
}

pub fn unzipped(bytes: &[u8]) -> Scratch {
    let folder = Scratch::empty();
    zip::ZipArchive::new(Cursor::new(bytes)).unwrap().extract(folder.path("")).unwrap();
    folder
}
