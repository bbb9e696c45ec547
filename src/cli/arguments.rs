//! The commands and their arguments. `help` has the same texts in Spanish.

use std::path::PathBuf;

use clap::{Parser, Subcommand};

use super::help::Lang;
use crate::examples::Example;

/// Designs pumping stations, and prints their memoria de cálculo, pipe index and tender package.
#[derive(Parser)]
#[command(
    name = "carcamo",
    version = carcamo::VERSION,
    after_help = "Exit status: 0 done; 1 a design check failed, or figures disagree; 2 bad input or usage."
)]
pub struct Arguments {
    /// The language of messages [default: CARCAMO_LANG, or the system's]
    #[arg(long, global = true, value_enum, value_name = "LANG")]
    lang: Option<Lang>,
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Open a page in the browser that designs, explains and verifies
    Serve {
        /// A project to show, and to show again whenever its files are saved
        project: Option<PathBuf>,
        /// The port on this computer; 0 takes any that is free [default: 8642, or any if that is taken]
        #[arg(long, value_name = "N")]
        port: Option<u16>,
        /// Only print the page's address
        #[arg(long)]
        no_open: bool,
    },
    /// Design a project and write its documents
    Build {
        /// The project's YAML file or workbook, or a folder that holds one
        project: PathBuf,
        /// Where to write [default: `out`, beside the project]
        #[arg(short, long, value_name = "DIR")]
        output: Option<PathBuf>,
        /// If a check fails, write nothing and exit with 1
        #[arg(long)]
        strict: bool,
    },
    /// Design a project, and print its main results and every check that did not pass
    Check {
        /// The project's YAML file or workbook, or a folder that holds one
        project: PathBuf,
        /// Print results.json instead
        #[arg(long)]
        json: bool,
    },
    /// Show how one result was obtained, down to the place of each input
    Explain {
        /// The project's YAML file or workbook, or a folder that holds one
        project: PathBuf,
        /// The id of a result or a check, as `check --json` lists them
        id: String,
        /// Stop this many steps below the result
        #[arg(long, value_name = "N")]
        depth: Option<usize>,
    },
    /// Make a PDF again from the inputs that it carries, and compare
    Verify {
        /// One of the PDFs that carcamo wrote
        #[arg(value_name = "FILE.pdf")]
        file: PathBuf,
        /// Also write its inputs into this folder
        #[arg(long, value_name = "DIR")]
        unpack: Option<PathBuf>,
    },
    /// Compare the figures of someone else's report with the design's, and write a dictamen
    Audit {
        /// The project's YAML file or workbook, or a folder that holds one
        project: PathBuf,
        /// A table of `id` and `value`: a .csv file, or a workbook and perhaps its #sheet
        claims: PathBuf,
        /// Where to write the dictamen [default: `out`, beside the project]
        #[arg(short, long, value_name = "DIR")]
        output: Option<PathBuf>,
    },
    /// Show the inputs, results, verdicts, quantities and cost that changed
    Diff {
        /// The earlier project, or one of its PDFs
        old: PathBuf,
        /// The later project, or one of its PDFs
        new: PathBuf,
        /// List every result that changed, and not only the main ones
        #[arg(long)]
        all: bool,
    },
    /// Write a starter project that builds
    Init {
        /// Where to write it
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// The project to start from
        #[arg(long, value_enum, value_name = "NAME", default_value_t = Example::SewageLift)]
        example: Example,
        /// Write it as one workbook, proyecto.xlsx
        #[arg(long, conflicts_with = "prices")]
        xlsx: bool,
        /// Instead, write the price list that the project in DIR needs, with its prices empty (.csv or .xlsx)
        #[arg(long, value_name = "FILE", num_args = 0..=1, require_equals = true, default_missing_value = "prices.csv", conflicts_with = "example")]
        prices: Option<String>,
        /// Instead, copy the templates into this folder beside the project in DIR
        #[arg(long, value_name = "FOLDER", num_args = 0..=1, require_equals = true, default_missing_value = "templates", conflicts_with_all = ["example", "xlsx", "prices"])]
        templates: Option<String>,
    },
    /// Write a whole project as one workbook or one YAML file
    Convert {
        /// The project's YAML file or workbook, or a folder that holds one
        project: PathBuf,
        /// The new file: .xlsx or .yaml
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Turn an EPANET network, as it stands at time zero, into a project
    Import {
        /// The network's .inp file
        file: PathBuf,
        /// Where to write the project
        #[arg(short, long, value_name = "DIR")]
        output: PathBuf,
    },
    /// Design a project and write its lines of liquid as an EPANET network
    Export {
        /// The project's YAML file or workbook, or a folder that holds one
        project: PathBuf,
        /// The file to write
        #[arg(short, long, value_name = "FILE.inp")]
        output: PathBuf,
    },
    /// Print the JSON Schema with which an editor completes and checks the YAML
    Schema,
    /// Print the script with which a shell completes these commands
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}
