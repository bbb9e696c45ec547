//! The page in headless Chromium, driven by WebDriver.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

use crate::page::{FLOW, LIFT};
use crate::served::{Process, Served, request, unzipped};
use crate::support::Scratch;

const ENTER: &str = "\u{E007}";
const ESCAPE: &str = "\u{E00C}";
const SELECT_ALL: &str = "\u{E009}a\u{E000}";

struct Browser {
    port: u16,
    session: String,
    downloads: Scratch,
    _driver: Process,
}

/// Waits for as long as a busy computer could need.
#[track_caller]
fn until<T>(what: &str, found: impl Fn() -> Option<T>) -> T {
    (0..2400).find_map(|_| found().or_else(|| (std::thread::sleep(Duration::from_millis(50)), None).1)).expect(what)
}

impl Browser {
    fn at(served: &Served, [width, height]: [u32; 2]) -> Self {
        let mut driver = Process(Command::new("chromedriver").arg("--port=0").stdout(Stdio::piped()).spawn().unwrap());
        let mut lines = BufReader::new(driver.0.stdout.as_mut().unwrap()).lines().map(Result::unwrap);
        let port =
            lines.find_map(|line| line.split_once("successfully on port ")?.1.trim_end_matches('.').parse().ok());
        let mut browser =
            Self { port: port.unwrap(), session: String::new(), downloads: Scratch::empty(), _driver: driver };
        // It opens only our page, and as root it does not start with its sandbox.
        let flags = [
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--disable-component-update",
        ];
        let options = json!({
            "args": flags,
            "prefs": { "download.default_directory": browser.downloads.path(""), "plugins.always_open_pdf_externally": true },
        });
        let wanted = json!({ "goog:chromeOptions": options, "goog:loggingPrefs": { "browser": "WARNING" } });
        let session = browser.tell("", json!({ "capabilities": { "alwaysMatch": wanted } }));
        browser.session = format!("/{}", session["sessionId"].as_str().unwrap());
        browser.tell("/window/rect", json!({ "width": width, "height": height }));
        browser.tell("/url", json!({ "url": format!("http://127.0.0.1:{}/", served.port) }));
        browser
    }

    fn try_to(&self, method: &str, path: &str, body: Value) -> Result<Value, String> {
        let (line, host) =
            (format!("{method} /session{}{path}", self.session), format!("Host: 127.0.0.1:{}", self.port));
        let reply = request(self.port, &line, &[host], body.to_string().as_bytes());
        let value = serde_json::from_slice::<Value>(&reply.body).map(|mut all| all["value"].take());
        value.ok().filter(|_| reply.status == 200).ok_or_else(|| reply.text())
    }

    #[track_caller]
    fn tell(&self, path: &str, body: Value) -> Value {
        self.try_to("POST", path, body).unwrap()
    }

    /// Waits until a script gives true.
    #[track_caller]
    fn holds(&self, script: &str, arguments: Value) {
        let body = json!({ "script": format!("return {script}"), "args": arguments });
        until(&body.to_string(), || {
            self.try_to("POST", "/execute/sync", body.clone()).ok().filter(|given| *given == true)
        });
    }

    #[track_caller]
    fn sees(&self, selector: &str, text: &str) {
        let script = "document.getElementById('content').ariaBusy != 'true' \
            && document.querySelector(arguments[0])?.innerText.replaceAll('\\xa0', ' ').includes(arguments[1])";
        self.holds(script, json!([selector, text]));
    }

    #[track_caller]
    fn act(&self, selector: &str, action: &str, body: Value) {
        let found = self.tell("/element", json!({ "using": "css selector", "value": selector }));
        let element = found.as_object().unwrap().values().next().unwrap().as_str().unwrap();
        // The driver would leave it under the header.
        self.tell(
            "/execute/sync",
            json!({ "script": "arguments[0].scrollIntoView({ block: 'center' })", "args": [found] }),
        );
        self.tell(&format!("/element/{element}/{action}"), body);
    }

    #[track_caller]
    fn click(&self, selector: &str) {
        self.act(selector, "click", json!({}));
    }

    #[track_caller]
    fn press(&self, selector: &str, keys: &str) {
        self.act(selector, "value", json!({ "text": keys }));
    }

    #[track_caller]
    fn download(&self, selector: &str, name: &str) -> Vec<u8> {
        self.click(selector);
        until(name, || fs::read(self.downloads.path(name)).ok().filter(|bytes| !bytes.is_empty()))
    }

    /// No script failed, nothing was blocked or missing, and the page fits its window.
    #[track_caller]
    fn is_sound(&self) {
        assert_eq!(self.tell("/se/log", json!({ "type": "browser" })), json!([]));
        self.holds("document.documentElement.scrollWidth <= innerWidth", json!([]));
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        let _ = self.try_to("DELETE", "", json!({}));
    }
}

#[test]
#[ignore = "needs Chromium; `.ci/run` installs it and runs this"]
fn an_engineer_mends_a_failing_workbook_and_takes_its_documents() {
    // The inflow is 60 L/s.
    let project = Scratch::of(LIFT).edit("flow: 75 L/s", "flow: 40 L/s");
    assert_eq!(project.run(&["convert", ".", "-o", "norte.xlsx"]).status, 0);
    let served = Served::of(&project, &["--lang", "es"]);
    let (browser, input) = (Browser::at(&served, [1366, 768]), format!("[name='{FLOW}']"));

    browser.press("#files", project.path("norte.xlsx").to_str().unwrap());
    browser.sees("#verdict.fail", "El diseño no cumple");
    browser.sees("#checks tbody tr", "No cumple");
    browser.press(&input, &format!("{SELECT_ALL}55{ENTER}"));
    browser.sees("#checks tbody tr", "55.00 L/s");
    browser.press(&input, &format!("{SELECT_ALL}mucho{ENTER}"));
    browser.sees("#problems", "norte-modificado.xlsx#");
    browser.sees("#results", "55.00 L/s");
    browser.press(&input, &format!("{SELECT_ALL}70{ENTER}"));
    browser.sees("#verdict.pass", "El diseño cumple");
    browser.holds("document.activeElement.name == arguments[0] && !document.getElementById('problems')", json!([FLOW]));

    // By keyboard. The static head is the outlet's level less the stop level: 1578.40 − 1561.20.
    let head = "#results a[href$='total_head']";
    browser.press(head, ENTER);
    browser.sees("dialog[open] h1", "Carga dinámica total");
    browser.press("dialog a[href$='static_head']", ENTER);
    browser.sees("dialog .value", "17.20 m");
    browser.sees("dialog .working", "1561.20");
    browser.sees("dialog table", "norte-modificado.xlsx#Estaciones!");
    browser.press("#back", ENTER);
    browser.sees("dialog h1", "Carga dinámica total");
    browser.press("dialog a", ESCAPE);
    browser
        .holds("!document.querySelector('dialog').open && document.activeElement.matches(arguments[0])", json!([head]));

    let kept = Scratch::empty().with_file("kept.xlsx", browser.download("#keep", "norte-modificado.xlsx"));
    assert_eq!(kept.results().0, Scratch::of(LIFT).edit("flow: 75 L/s", "flow: 70 L/s").results().0);
    browser.click("#package");
    browser.sees(".files", "indice-de-tuberias.pdf");
    let package = unzipped(&browser.download("#package", "documentos.zip"));
    for name in ["indice-de-tuberias.pdf", "memoria-de-calculo.pdf"] {
        let pdf = browser.download(&format!(".files a[href$='/{name}']"), name);
        assert!(pdf.starts_with(b"%PDF") && pdf == fs::read(package.path(name)).unwrap());
    }
    browser.is_sound();

    browser.click("header a[href='/start']");
    browser.press("#files", browser.downloads.path("memoria-de-calculo.pdf").to_str().unwrap());
    browser.sees("#finding.pass", "COINCIDE");
}

#[test]
#[ignore = "needs Chromium; `.ci/run` installs it and runs this"]
fn a_tablet_follows_the_saved_project_and_takes_a_dropped_one() {
    let project = Scratch::of(LIFT);
    let served = Served::of(&project, &["."]);
    let browser = Browser::at(&served, [768, 1024]);
    browser.sees("#results", "75.00 L/s");
    let project = project.edit("flow: 75 L/s", "flow: 80.0 L/s");
    browser.sees("#results", "80.00 L/s");
    let project = project.edit("640 m", "640");
    browser.sees("#problems", "error: project.yaml:");
    browser.sees("#results", "80.00 L/s");
    browser.click("#language");
    browser.sees("#inputs h2", "Datos principales");

    let dropped =
        project.edit("length: 640", "length: 640 m").edit("prices: prices.csv", "").edit("Los Álamos", "<b>Sur</b>");
    let drop = "(files => (files.items.add(new File([arguments[0]], 'sur.yaml')), \
        !document.body.dispatchEvent(new DragEvent('drop', { dataTransfer: files, bubbles: true, cancelable: true }))))(new DataTransfer())";
    browser.holds(drop, json!([dropped.read("project.yaml")]));
    browser.sees("h1", "<b>Sur</b>");
    browser.is_sound();
}
