//! The program as its users run it. One test binary, since each would link Typst anew.

mod air;
mod alternatives;
mod arithmetic;
mod bad_input;
mod commands;
mod curves;
mod documents;
mod epanet;
mod estimate;
mod full_sump;
mod hermosillo;
mod networks;
mod pdf;
mod pipework;
mod published;
mod published_networks;
mod published_pumps;
mod random_networks;
mod sump;
mod support;
mod tables;
mod walls;
