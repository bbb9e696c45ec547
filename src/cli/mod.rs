//! Runs each command. Results go to standard output, and all else to standard error.

mod arguments;
mod help;
mod output;
mod progress;

use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::LazyLock;

use carcamo::{Diagnostics, Locale, Package, Project, Study, Verdict};
use clap::{CommandFactory, FromArgMatches};

use crate::examples::Example;
use crate::web::Server;
use arguments::{Arguments, Command};

/// Where the documents go, beside the project, unless `-o` says otherwise.
const DEFAULT_OUTPUT: &str = "out";
const STARTER_WORKBOOK: &str = "proyecto.xlsx";

static LOCALE: LazyLock<Locale> = LazyLock::new(help::locale);

/// `format!`, with a text for each language.
macro_rules! say {
    ($english:literal, $spanish:literal) => {
        if *LOCALE == Locale::Spanish { format!($spanish) } else { format!($english) }
    };
}

/// Why a command did not finish cleanly.
enum Stop {
    /// Or figures that disagree.
    FailedChecks,
    /// With the whole message.
    Refused(String),
}

impl From<Diagnostics> for Stop {
    fn from(diagnostics: Diagnostics) -> Self {
        Self::Refused(diagnostics.in_locale(*LOCALE))
    }
}

fn refusal(message: &str, hint: &str) -> Stop {
    Stop::Refused(say!("error: {message}\n  help: {hint}\n", "error: {message}\n  ayuda: {hint}\n"))
}

pub fn run() -> ExitCode {
    match parse().and_then(dispatch) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Stop::FailedChecks) => ExitCode::from(1),
        Err(Stop::Refused(message)) => {
            tell(&message);
            ExitCode::from(2)
        }
    }
}

fn program() -> clap::Command {
    if *LOCALE == Locale::Spanish { help::in_spanish(Arguments::command()) } else { Arguments::command() }
}

fn parse() -> Result<Command, Stop> {
    let parsed = program().try_get_matches().and_then(|matches| Arguments::from_arg_matches(&matches));
    parsed.map(|arguments| arguments.command).map_err(|error| {
        help::usage_error(&error).filter(|_| *LOCALE == Locale::Spanish).map_or_else(|| error.exit(), Stop::Refused)
    })
}

fn dispatch(command: Command) -> Result<(), Stop> {
    match command {
        Command::Serve { project, port, no_open } => serve(project, port, !no_open),
        Command::Build { project, output, strict } => build(&project, output, strict),
        Command::Check { project, json } => check(&project, json),
        Command::Explain { project, id, depth } => print(&design(&project)?.0.explain(&id, depth, *LOCALE)?),
        Command::Verify { file, unpack } => verify(&file, unpack.as_deref()),
        Command::Audit { project, claims, output } => audit(&project, &claims, output),
        Command::Diff { old, new, all } => {
            let changes = carcamo::diff(old, new)?;
            tell(&changes.warnings().in_locale(*LOCALE));
            print(&changes.report_in(*LOCALE, all))
        }
        Command::Init { dir, prices: Some(name), .. } => prices(&dir, &name),
        Command::Init { dir, templates: Some(name), .. } => templates(&dir, &name),
        Command::Init { dir, example, xlsx: true, .. } => start(&dir, &files_of(&as_workbook(example)?)),
        Command::Init { dir, example, .. } => start(&dir, example.files()),
        Command::Convert { project, output } => convert(&project, &output),
        Command::Import { file, output } => start(&output, &files_of(&warned(carcamo::import_epanet(file)?))),
        Command::Export { project, output } => export(&project, &output),
        Command::Schema => print(&carcamo::json_schema()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut program(), "carcamo", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}

fn warned(package: Package) -> Package {
    tell(&package.warnings.in_locale(*LOCALE));
    package
}

fn design(path: &Path) -> Result<(Study, PathBuf), Stop> {
    let project = Project::open(path)?;
    tell(&project.warnings().in_locale(*LOCALE));
    let folder = project.folder().to_owned();
    Ok((progress::during(&say!("designing", "calculando"), || project.design())?, folder))
}

fn build(path: &Path, output: Option<PathBuf>, strict: bool) -> Result<(), Stop> {
    let (study, folder) = design(path)?;
    let failed = study.failed_checks();
    let failures = match failed {
        1 => say!("{failed} design check failed", "{failed} revisión del diseño no cumple"),
        _ => say!("{failed} design checks failed", "{failed} revisiones del diseño no cumplen"),
    };
    if strict && failed > 0 {
        print(&study.summary_in(*LOCALE))?;
        tell(&say!(
            "error: {failures}, so nothing was written\n  help: without --strict, the documents are written and show the failures\n",
            "error: {failures}, y no se escribió nada\n  ayuda: sin --strict, los documentos se escriben y lo muestran\n"
        ));
        return Err(Stop::FailedChecks);
    }
    let package =
        warned(progress::during(&say!("writing the documents", "escribiendo los documentos"), || study.documents())?);
    let (output, files) = (output.unwrap_or_else(|| folder.join(DEFAULT_OUTPUT)), files_of(&package));
    write(&output, &files)?;
    for path in output::left_over(&output, &files) {
        let path = path.display();
        tell(&say!(
            "warning: {path}: this build did not write it, so it may be of an earlier design\n",
            "aviso: {path}: no se escribió esta vez, y puede ser de un diseño anterior\n"
        ));
    }
    print(&ManuallyDrop::new(study).summary_in(*LOCALE))?;
    if failed > 0 {
        tell(&say!(
            "warning: {failures}, and the documents say so\n",
            "aviso: {failures}, y los documentos lo dicen\n"
        ));
    }
    Ok(())
}

fn serve(project: Option<PathBuf>, port: Option<u16>, opens: bool) -> Result<(), Stop> {
    // The page shows what is wrong within a project, but a slip in its path is best told here.
    if let Some(missing) = project.as_ref().filter(|path| !path.exists()) {
        Project::open(missing)?;
    }
    let unserved = |error: io::Error| {
        refusal(
            &say!("cannot serve the page: {error}", "no se puede abrir la página: {error}"),
            &say!("name another port, as in `--port 0`", "indique otro puerto, como en `--port 0`"),
        )
    };
    let server = Server::bind(port).map_err(unserved)?;
    let address = server.address();
    print(&format!("{address}\n"))?;
    tell(&say!(
        "the page is at that address until you close this window or press Ctrl+C\n",
        "la página está en esa dirección hasta que cierre esta ventana o pulse Ctrl+C\n"
    ));
    if opens && io::stderr().is_terminal() {
        // With no browser, the address is there to be copied.
        let _ = open::that_detached(&address);
    }
    server.run(project, *LOCALE).map_err(unserved)
}

fn check(path: &Path, json: bool) -> Result<(), Stop> {
    let (study, _) = design(path)?;
    print(&if json { study.results_json() } else { study.summary_in(*LOCALE) })?;
    // The process is about to end, so a large sheet need not be freed piece by piece.
    if ManuallyDrop::new(study).failed_checks() > 0 { Err(Stop::FailedChecks) } else { Ok(()) }
}

fn verify(file: &Path, unpack: Option<&Path>) -> Result<(), Stop> {
    let verification = progress::during(&say!("making it again", "generándolo de nuevo"), || carcamo::verify(file))?;
    if let Some(folder) = unpack {
        write_new(folder, &files_of(verification.inputs()), &say!("name another folder", "nombre otra carpeta"))?;
    }
    print(&verification.report_in(*LOCALE))?;
    if verification.verdict() == Verdict::Match { Ok(()) } else { Err(Stop::FailedChecks) }
}

fn audit(path: &Path, claims: &Path, output: Option<PathBuf>) -> Result<(), Stop> {
    let (study, folder) = design(path)?;
    let findings = study.audit(claims)?;
    tell(&findings.warnings().in_locale(*LOCALE));
    write(&output.unwrap_or_else(|| folder.join(DEFAULT_OUTPUT)), &files_of(&warned(findings.documents()?)))?;
    print(&findings.report_in(*LOCALE))?;
    if findings.disagreements() > 0 { Err(Stop::FailedChecks) } else { Ok(()) }
}

fn prices(project: &Path, name: &str) -> Result<(), Stop> {
    if Path::new(name).file_name().is_none_or(|bare| bare != name) {
        return Err(refusal(
            &say!("`{name}` is not a file's bare name", "`{name}` no es solo el nombre de un archivo"),
            &say!(
                "the list is written beside the project, as in `--prices=precios.xlsx`",
                "la lista se escribe junto al proyecto, como en `--prices=precios.xlsx`"
            ),
        ));
    }
    let package = warned(carcamo::price_list(project, name)?);
    let folder = if project.is_dir() { project } else { folder_of(project) };
    let hint = say!("name another, as in `--prices=precios-2.xlsx`", "nombre otro, como en `--prices=precios-2.xlsx`");
    write_new(folder, &files_of(&package), &hint)?;
    tell(&say!(
        "next: fill it in, and name it in the project as `prices: {name}`\n",
        "ahora: llénela, y cópiela en la hoja Precios o nómbrela en el YAML como `precios: {name}`\n"
    ));
    Ok(())
}

fn templates(project: &Path, name: &str) -> Result<(), Stop> {
    let (package, folder) = (carcamo::templates(project)?, if project.is_dir() { project } else { folder_of(project) });
    write_new(&folder.join(name), &files_of(&package), &say!("name another folder", "nombre otra carpeta"))?;
    tell(&say!(
        "next: keep those that you change, and add `documents: {{ templates: {name} }}` to the project\n",
        "ahora: conserve las que cambie, y escriba `{name}` en «plantillas», en la sección o la hoja Documentos\n"
    ));
    Ok(())
}

fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn as_workbook(example: Example) -> Result<Package, Stop> {
    let scratch = tempfile::tempdir().map_err(|error| unwritable((std::env::temp_dir(), error)))?;
    output::write_all(scratch.path(), example.files()).map_err(unwritable)?;
    Ok(carcamo::convert(scratch.path(), STARTER_WORKBOOK)?)
}

fn convert(project: &Path, file: &Path) -> Result<(), Stop> {
    let package = warned(carcamo::convert(project, &file.file_name().unwrap_or_default().to_string_lossy())?);
    write_new(folder_of(file), &files_of(&package), &say!("name another file", "nombre otro archivo"))
}

fn export(path: &Path, file: &Path) -> Result<(), Stop> {
    // The extension keeps a slip from overwriting one of the project's own files.
    let is_inp = file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("inp"));
    let Some(name) = file.file_name().and_then(|name| name.to_str()).filter(|_| is_inp) else {
        let file = file.display();
        return Err(refusal(
            &say!("{file}: this is not an .inp file", "{file}: no es un archivo .inp"),
            &say!("name the file, as in `-o red.inp`", "nombre el archivo, como en `-o red.inp`"),
        ));
    };
    let package = warned(design(path)?.0.export_epanet()?);
    write(folder_of(file), &files_of(&package).into_iter().map(|(_, bytes)| (name, bytes)).collect::<Vec<_>>())
}

fn files_of(package: &Package) -> Vec<(&str, &[u8])> {
    package.documents.iter().map(|document| (document.name.as_str(), document.bytes.as_slice())).collect()
}

/// Writes a new project, over nothing.
fn start(folder: &Path, files: &[(&str, &[u8])]) -> Result<(), Stop> {
    write_new(folder, files, &say!("name another folder", "nombre otra carpeta"))?;
    let folder = folder.display();
    tell(&say!("next: carcamo build {folder}\n", "ahora: carcamo build {folder}\n"));
    Ok(())
}

fn write_new(folder: &Path, files: &[(&str, &[u8])], hint: &str) -> Result<(), Stop> {
    if let Some(taken) = files.iter().map(|(name, _)| folder.join(name)).find(|path| path.symlink_metadata().is_ok()) {
        let taken = taken.display();
        let message = say!(
            "{taken}: this file already exists, so nothing was written",
            "{taken}: este archivo ya existe, y no se escribió nada"
        );
        return Err(refusal(&message, hint));
    }
    write(folder, files)
}

fn unwritable((path, error): (PathBuf, io::Error)) -> Stop {
    let path = path.display();
    refusal(
        &say!(
            "{path}: cannot write here: {error}; nothing was changed",
            "{path}: no se puede escribir aquí: {error}; no se cambió nada"
        ),
        &say!(
            "close the file if it is open, or name another folder",
            "cierre el archivo si está abierto, o nombre otra carpeta"
        ),
    )
}

fn write(folder: &Path, files: &[(&str, &[u8])]) -> Result<(), Stop> {
    output::write_all(folder, files).map_err(unwritable)?;
    for path in files.iter().map(|(name, _)| folder.join(name)) {
        let path = path.display();
        tell(&say!("wrote {path}\n", "se escribió {path}\n"));
    }
    Ok(())
}

/// A reader that stops early, as `head` does, is no failure.
fn print(text: &str) -> Result<(), Stop> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Stop::Refused(say!(
            "error: cannot print the results: {error}\n",
            "error: no se pueden mostrar los resultados: {error}\n"
        ))),
        _ => Ok(()),
    }
}

/// With standard error closed there is no one left to tell.
fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
