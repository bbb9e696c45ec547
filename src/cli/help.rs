//! The language of the messages, and the help and usage errors in Spanish.

use carcamo::Locale;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, ValueEnum};

#[derive(Clone, Copy, ValueEnum)]
pub enum Lang {
    En,
    Es,
}

/// By `--lang`, which must be known before the rest is parsed; then by `CARCAMO_LANG`; then by the system.
pub fn locale() -> Locale {
    let arguments: Vec<String> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let mut words = arguments.iter().take_while(|word| *word != "--").flat_map(|word| word.splitn(2, '='));
    let stated = words.find(|word| *word == "--lang").and_then(|_| words.next()).map(str::to_owned);
    let tag = stated.or_else(|| std::env::var("CARCAMO_LANG").ok()).or_else(sys_locale::get_locale);
    if tag.is_some_and(|tag| tag.to_lowercase().starts_with("es")) { Locale::Spanish } else { Locale::English }
}

/// By command, and by `command.argument` or `argument`.
const SPANISH: &[(&str, &str)] = &[
    (
        "carcamo",
        "Diseña estaciones de bombeo, e imprime su memoria de cálculo, su índice de tuberías y su paquete de licitación",
    ),
    ("build", "Diseña un proyecto y escribe sus documentos"),
    ("check", "Diseña un proyecto, y muestra sus resultados principales y cada revisión que no cumple"),
    ("init", "Escribe un proyecto de ejemplo para empezar"),
    ("convert", "Escribe un proyecto entero como un solo libro de Excel o un solo archivo YAML"),
    ("import", "Convierte en proyecto una red de EPANET, como está en el tiempo cero"),
    ("export", "Diseña un proyecto y escribe sus líneas de líquido como una red de EPANET"),
    ("schema", "Muestra el JSON Schema con el que un editor completa y revisa el YAML"),
    ("completions", "Muestra el script con el que una terminal completa los comandos"),
    ("lang", "Idioma de los mensajes: es o en; si se omite, el de CARCAMO_LANG o el del sistema"),
    ("project", "El libro o el archivo YAML del proyecto, o la carpeta que lo contiene"),
    ("build.output", "Dónde escribir; si se omite, en `out`, junto al proyecto"),
    ("strict", "Si una revisión no cumple, no escribe nada y sale con 1"),
    ("json", "Muestra results.json en su lugar"),
    ("dir", "Dónde escribirlo; si se omite, en la carpeta actual"),
    (
        "example",
        "El ejemplo: sewage-lift (si se omite), return-sludge, treatment-plant, rising-main, line-list, vacuum-sewer, pressure-sewer, solids-free-sewer, industrial-supply o audit",
    ),
    ("xlsx", "Lo escribe como un solo libro, proyecto.xlsx"),
    ("prices", "En su lugar, escribe la lista de precios que necesita el proyecto de DIR, sin precios (.csv o .xlsx)"),
    ("file", "El archivo .inp de la red"),
    ("import.output", "Dónde escribir el proyecto"),
    ("export.output", "El archivo que se escribe"),
    ("convert.output", "El archivo nuevo: .xlsx o .yaml"),
    ("explain", "Muestra cómo se obtuvo un resultado, hasta el lugar de cada dato"),
    ("verify", "Vuelve a hacer un PDF con los datos que lleva adjuntos, y los compara"),
    ("audit", "Compara las cifras de otra memoria con las del diseño, y escribe un dictamen"),
    ("diff", "Muestra los datos, resultados, revisiones, cantidades y costo que cambiaron"),
    ("id", "La clave de un resultado o de una revisión, como las muestra `check --json`"),
    ("depth", "Se detiene a este número de pasos del resultado"),
    ("verify.file", "Uno de los PDF que escribió carcamo"),
    ("unpack", "Además, escribe sus datos en esta carpeta"),
    ("claims", "Una tabla de `clave` y `valor`: un archivo .csv, o un libro y quizá su #hoja"),
    ("audit.output", "Dónde escribir el dictamen; si se omite, en `out`, junto al proyecto"),
    ("old", "El proyecto anterior, o uno de sus PDF"),
    ("new", "El proyecto posterior, o uno de sus PDF"),
    ("all", "Muestra todos los resultados que cambiaron, y no solo los principales"),
    ("templates", "En su lugar, copia las plantillas a esta carpeta, junto al proyecto de DIR"),
    ("serve", "Abre en el navegador una página que diseña, explica y verifica"),
    ("serve.project", "Un proyecto que mostrar, y que volver a mostrar cada vez que se guarden sus archivos"),
    ("port", "El puerto en esta computadora; 0 toma cualquiera libre. Si se omite, el 8642, u otro si está ocupado"),
    ("no_open", "Solo muestra la dirección de la página"),
    ("shell", "La terminal: bash, elvish, fish, powershell o zsh"),
];

fn spanish(key: &str) -> Option<&'static str> {
    SPANISH.iter().find(|(own, _)| *own == key).map(|(_, text)| *text)
}

pub fn in_spanish(command: Command) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    translated(command)
        .disable_help_subcommand(true)
        .disable_version_flag(true)
        .arg(version.help("Muestra la versión").help_heading("Opciones"))
        .subcommand_help_heading("Comandos")
        .subcommand_value_name("COMANDO")
        .after_help("Código de salida: 0 terminado; 1 una revisión no cumple o las cifras no coinciden; 2 datos o uso incorrectos.")
        .mut_subcommands(translated)
}

fn translated(command: Command) -> Command {
    let name = command.get_name().to_owned();
    let argument = |argument: Arg| {
        let help = spanish(&format!("{name}.{}", argument.get_id())).or_else(|| spanish(argument.get_id().as_str()));
        let (heading, has_value) =
            (if argument.is_positional() { "Argumentos" } else { "Opciones" }, argument.get_action().takes_values());
        argument
            .help(help.unwrap_or_default())
            .help_heading(heading)
            .hide_possible_values(has_value)
            .hide_default_value(has_value)
    };
    command
        .about(spanish(&name).unwrap_or_default())
        .mut_args(argument)
        .help_template("{about-with-newline}\nUso: {usage}\n\n{all-args}{after-help}")
        .disable_help_flag(true)
        .arg(
            Arg::new("help")
                .short('h')
                .long("help")
                .action(ArgAction::HelpShort)
                .help("Muestra esta ayuda")
                .help_heading("Opciones"),
        )
}

/// `None` for the help and the version, which are no errors.
pub fn usage_error(error: &clap::Error) -> Option<String> {
    let of = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (of(ContextKind::InvalidArg), of(ContextKind::InvalidValue));
    let message = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand | ErrorKind::DisplayVersion => {
            return None;
        }
        ErrorKind::InvalidSubcommand => format!("no se conoce el comando `{}`", of(ContextKind::InvalidSubcommand)),
        ErrorKind::UnknownArgument => format!("no se esperaba `{argument}`"),
        ErrorKind::MissingRequiredArgument => format!("falta {argument}"),
        ErrorKind::MissingSubcommand => "falta el comando".to_owned(),
        ErrorKind::ArgumentConflict => {
            format!("`{argument}` no puede usarse junto con `{}`", of(ContextKind::PriorArg))
        }
        ErrorKind::InvalidValue if value.is_empty() => format!("a `{argument}` le falta su valor"),
        _ => format!("`{value}` no es un valor para `{argument}`"),
    };
    let hints = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::ValidValue].map(of);
    let hint = hints
        .iter()
        .find(|hint| !hint.is_empty())
        .map_or("vea `carcamo --help`".to_owned(), |hint| format!("use {hint}"));
    Some(format!("error: {message}\n  ayuda: {hint}\n"))
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn every_command_and_argument_has_its_help_in_spanish() {
        let program = super::in_spanish(crate::cli::arguments::Arguments::command());
        for command in program.get_subcommands().chain([&program]) {
            assert_ne!(command.get_about().unwrap().to_string(), "", "{}", command.get_name());
            for argument in command.get_arguments() {
                assert_ne!(argument.get_help().unwrap().to_string(), "", "{}", argument.get_id());
            }
        }
        program.debug_assert();
    }
}
