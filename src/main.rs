//! The `carcamo` command.

mod cli;
mod examples;
mod web;

/// A design makes millions of small allocations, which the system's allocator serves more slowly.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::run()
}
