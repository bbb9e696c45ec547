//! The page in the browser. It shows what the library gives, does no engineering, and writes none of the user's files.

mod downloads;
mod guard;
mod pages;
mod routes;
mod session;
mod uploads;
mod verifying;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;

use carcamo::Locale;

const USUAL_PORT: u16 = 8642;
/// In bytes: that of a main thread, on which the commands run the same work.
const STACK: usize = 8 << 20;

pub struct Server {
    listener: TcpListener,
    port: u16,
}

impl Server {
    /// On loopback only.
    pub fn bind(port: Option<u16>) -> io::Result<Self> {
        let at = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = port.map_or_else(|| at(USUAL_PORT).or_else(|_| at(0)), at)?;
        listener.set_nonblocking(true)?;
        Ok(Self { port: listener.local_addr()?.port(), listener })
    }

    pub fn address(&self) -> String {
        format!("http://{}:{}/", Ipv4Addr::LOCALHOST, self.port)
    }

    /// Until the process ends.
    pub fn run(self, project: Option<PathBuf>, locale: Locale) -> io::Result<()> {
        let routes = routes::all(session::Session::new(project, locale), self.port);
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().thread_stack_size(STACK).build()?;
        runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(self.listener)?, routes).await })
    }
}
