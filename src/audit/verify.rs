//! Makes a PDF again from what it carries, and compares the two.

use lopdf::Document;
use serde_json::Value;

use super::carried::Carried;
use super::pages::{Difference, Pages};
use crate::claims::Audit;
use crate::diagnostic::{Diagnostics, Locale, problem, say};
use crate::documents::{self, Kind};
use crate::keyed::Keyed;
use crate::package::Package;
use crate::results;
use crate::seal::LONGEST_RESULTS;
use crate::sheet::Status;
use crate::sources::VERSION;

/// Of pages, of results, and of a page's texts.
const MOST_LISTED: usize = 8;

/// What a PDF was found to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Its inputs give its results and its pages.
    Match,
    /// What it carries is not what its pages were made from.
    AlteredInputs,
    /// Its pages are sound, but not the results that it carries.
    AlteredResults,
    /// Its pages are not those that its inputs give.
    AlteredPages,
    /// Another version of the program wrote it, and this one makes it otherwise.
    OtherVersion,
}

/// A PDF that has been made again and compared.
#[derive(Clone, Debug)]
pub struct Verification {
    verdict: Verdict,
    version: String,
    fingerprint: String,
    inputs: Package,
    altered: Vec<String>,
    is_fingerprint_printed: bool,
    /// `Err` where the inputs cannot be designed.
    remade: Result<Remade, Diagnostics>,
}

#[derive(Clone, Debug)]
struct Remade {
    project: String,
    failed_checks: usize,
    is_identical: bool,
    /// The paths of those that differ.
    results: Vec<String>,
    /// As found, and as expected.
    page_counts: [usize; 2],
    pages: Vec<Difference>,
    is_active: bool,
    /// Those of the project's own that differ from ours.
    templates: Vec<String>,
}

impl Remade {
    fn of(carried: &Carried, bytes: &[u8], kind: Kind) -> Result<Self, Diagnostics> {
        let dossier = carried.design()?;
        let audit = carried.claims().map(|claims| Audit::of(&dossier, claims)).transpose()?;
        let mut made = documents::single(&dossier, audit.as_ref(), kind, &carried.manifest.version)?.documents;
        let remade = made.remove(if carried.manifest.annex { made.len() - 1 } else { 0 }).bytes;
        let (found, is_identical) = (Pages::of(&carried.pdf), remade == bytes);
        let mut outcome = Self {
            project: dossier.model.info.name.clone(),
            failed_checks: dossier.count(Status::Fail),
            is_identical,
            results: Vec::new(),
            page_counts: [found.count(); 2],
            pages: Vec::new(),
            is_active: found.is_active(),
            templates: dossier
                .model
                .info
                .language
                .templates()
                .filter_map(|(name, ours)| {
                    dossier.model.look.templates.get(&name).filter(|own| own.text != ours).map(|_| name)
                })
                .collect(),
        };
        if !is_identical {
            let remade = Document::load_mem(&remade)
                .map_err(|error| Diagnostics::only(&carried.place, problem::defect(error)))?;
            let expected = Pages::of(&remade);
            (outcome.pages, outcome.page_counts[1]) = (found.against(&expected), expected.count());
            outcome.results = differing_results(carried.results().as_deref(), &results::json(&dossier));
        }
        Ok(outcome)
    }

    fn has_other_pages(&self) -> bool {
        !self.pages.is_empty() || self.page_counts[0] != self.page_counts[1] || self.is_active
    }
}

/// Where the results that are attached are not those given.
pub fn differing_results(attached: Option<&[u8]>, computed: &str) -> Vec<String> {
    if attached.is_none() && computed.len() > LONGEST_RESULTS {
        return Vec::new();
    }
    let parsed = |bytes| serde_json::from_slice::<Value>(bytes).unwrap_or_default();
    let mut paths = Vec::new();
    compare(&attached.map(parsed).unwrap_or_default(), &parsed(computed.as_bytes()), "results.json", &mut paths);
    paths.dedup();
    paths
}

fn compare(one: &Value, other: &Value, path: &str, paths: &mut Vec<String>) {
    match (one, other) {
        (Value::Object(own), Value::Object(others)) => {
            let label = other["id"].as_str().or(other["code"].as_str()).unwrap_or(path);
            for key in others.keys().chain(own.keys().filter(|key| !others.contains_key(*key))) {
                let is_name = matches!(path, "results.json" | "values");
                compare(&one[key], &other[key], if is_name { key } else { label }, paths);
            }
        }
        (Value::Array(own), Value::Array(others)) if own.len() == others.len() => {
            own.iter().zip(others).for_each(|(one, other)| compare(one, other, path, paths));
        }
        _ => {
            // Systems differ in a float's last digits.
            let is_close = one
                .as_f64()
                .zip(other.as_f64())
                .is_some_and(|(one, other)| (one - other).abs() <= 1e-9 * other.abs() + 1e-12);
            paths.extend((one != other && !is_close).then(|| path.to_owned()));
        }
    }
}

impl Verification {
    pub(crate) fn of(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        let carried = Carried::read(name, bytes)?;
        let (manifest, altered) = (&carried.manifest, carried.altered());
        let unknown = || Diagnostics::only(&carried.place, problem::unknown_manifest(&manifest.document));
        let remade = Remade::of(&carried, bytes, Kind::from_key(&manifest.document).ok_or_else(unknown)?);
        let (fingerprint, pages) = (manifest.fingerprint(), Pages::of(&carried.pdf));
        let is_fingerprint_printed = pages.prints(&fingerprint);
        let verdict = match &remade {
            _ if !altered.is_empty() || !is_fingerprint_printed => Verdict::AlteredInputs,
            Ok(remade) if !remade.has_other_pages() && remade.results.is_empty() => Verdict::Match,
            // The pages name the version too, so one that only the manifest names is no excuse.
            _ if manifest.version != VERSION && !pages.prints(VERSION) => Verdict::OtherVersion,
            Ok(remade) if remade.has_other_pages() => Verdict::AlteredPages,
            Ok(_) => Verdict::AlteredResults,
            Err(_) => Verdict::AlteredInputs,
        };
        let version = manifest.version.chars().filter(|letter| !letter.is_control()).take(80).collect();
        Ok(Self { verdict, version, fingerprint, inputs: carried.inputs(), altered, is_fingerprint_printed, remade })
    }

    /// What the PDF was found to be.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The project's files as the PDF carries them, under names that stay within one folder.
    pub fn inputs(&self) -> &Package {
        &self.inputs
    }

    /// The verdict and what led to it, for people to read. Its layout may change.
    pub fn report_in(&self, locale: Locale) -> String {
        let (version, fingerprint) = (&self.version, &self.fingerprint);
        let mut lines = vec![match self.verdict {
            Verdict::Match => say!(
                locale,
                "MATCH: the attached inputs give these results and pages",
                "COINCIDE: los datos adjuntos dan estos resultados y estas páginas"
            ),
            Verdict::AlteredInputs => say!(
                locale,
                "ALTERED INPUTS: what is attached is not what the pages were made from",
                "DATOS ALTERADOS: lo adjunto no es aquello con lo que se hicieron las páginas"
            ),
            Verdict::AlteredResults => say!(
                locale,
                "ALTERED RESULTS: the pages are sound, but results.json is not",
                "RESULTADOS ALTERADOS: las páginas son fieles, pero results.json no"
            ),
            Verdict::AlteredPages => say!(
                locale,
                "ALTERED PAGES: they are not those that the attached inputs give",
                "PÁGINAS ALTERADAS: no son las que dan los datos adjuntos"
            ),
            Verdict::OtherVersion => say!(
                locale,
                "ANOTHER VERSION: not verified; only carcamo {version} can tell whether it was altered",
                "OTRA VERSIÓN: sin verificar; solo carcamo {version} puede decir si se alteró"
            ),
        }];
        let mut add =
            |english, spanish, text: String| lines.push(format!("  {:<13}{text}", locale.pick(english, spanish)));
        self.remade.iter().for_each(|remade| add("project", "proyecto", remade.project.clone()));
        add(
            "program",
            "programa",
            if version == VERSION {
                version.clone()
            } else {
                say!(locale, "{version}; this is {VERSION}", "{version}; este es {VERSION}")
            },
        );
        let unprinted = if self.is_fingerprint_printed {
            ""
        } else {
            locale.pick(", which no page prints", ", que ninguna página lleva")
        };
        add("fingerprint", "huella", format!("{fingerprint}{unprinted}"));
        if !self.altered.is_empty() {
            add(
                "inputs",
                "datos",
                say!(
                    locale,
                    "changed, missing or added: {}",
                    "cambiados, faltantes o añadidos: {}",
                    some(&self.altered)
                ),
            );
        }
        let remade = match &self.remade {
            Ok(remade) => remade,
            Err(problems) => return lines.join("\n") + "\n" + &problems.in_locale(locale),
        };
        let (count, [found, expected]) = (remade.results.len(), remade.page_counts);
        add(
            "results",
            "resultados",
            if count == 0 {
                say!(locale, "the same", "iguales")
            } else {
                say!(locale, "{count} differ: {}", "{count} difieren: {}", some(&remade.results))
            },
        );
        add(
            "pages",
            "páginas",
            match remade.pages.len() {
                _ if remade.is_identical => {
                    say!(locale, "{found}, the same to the byte", "{found}, iguales byte por byte")
                }
                _ if found != expected => {
                    say!(locale, "{found}, and should be {expected}", "{found}, y deberían ser {expected}")
                }
                0 => say!(
                    locale,
                    "{found}, the same, though the file was saved again or signed",
                    "{found}, iguales, aunque el archivo se guardó de nuevo o se firmó"
                ),
                differ => say!(locale, "{differ} of {found} differ", "{differ} de {found} difieren"),
            },
        );
        if remade.is_active {
            add(
                "",
                "",
                say!(
                    locale,
                    "it has scripts, layers or a form that can change what is shown",
                    "tiene guiones, capas o un formulario que pueden cambiar lo que se ve"
                ),
            );
        }
        let with_text =
            remade.pages.iter().filter(|page| self.verdict == Verdict::AlteredPages || !page.found.is_empty());
        with_text.take(MOST_LISTED).for_each(|page| add("", "", page_line(page, locale)));
        if !remade.templates.is_empty() {
            let names = some(&remade.templates);
            add(
                "templates",
                "plantillas",
                say!(
                    locale,
                    "its own, which can print anything: {names}; to be sure, build it without them",
                    "propias, que pueden imprimir cualquier cosa: {names}; para asegurarse, genérelo sin ellas"
                ),
            );
        }
        if remade.failed_checks > 0 {
            add(
                "design",
                "diseño",
                say!(locale, "fails {} of its checks", "no cumple {} de sus revisiones", remade.failed_checks),
            );
        }
        lines.join("\n") + "\n"
    }
}

fn some(texts: &[String]) -> String {
    let quoted = texts
        .iter()
        .take(MOST_LISTED)
        .map(|text| format!("`{}`", text.chars().filter(|letter| !letter.is_control()).take(120).collect::<String>()));
    Vec::from_iter(quoted.chain((texts.len() > MOST_LISTED).then(|| "…".to_owned()))).join(", ")
}

fn page_line(Difference { page, found, expected }: &Difference, locale: Locale) -> String {
    match [found, expected].map(|texts| some(texts)).each_ref().map(String::as_str) {
        ["", ""] => say!(
            locale,
            "page {page} has the same text, but is drawn or annotated otherwise",
            "la página {page} tiene el mismo texto, pero otro dibujo u otras anotaciones"
        ),
        [found, ""] => say!(locale, "page {page} adds {found}", "la página {page} añade {found}"),
        ["", expected] => say!(locale, "page {page} lacks {expected}", "a la página {page} le falta {expected}"),
        [found, expected] => say!(
            locale,
            "page {page} prints {found} for {expected}",
            "la página {page} dice {found} en vez de {expected}"
        ),
    }
}
