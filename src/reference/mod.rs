//! Reference figures. Each table is a CSV file in `data/`, headed by its source, and is embedded.

pub mod bolts;
pub mod defaults;
pub mod demand;
pub mod fittings;
pub mod flanges;
mod item;
pub mod laying;
pub mod materials;
pub mod motors;
pub mod pipe;
pub mod pumps;
mod service;
pub mod sewers;
pub mod sold;
pub mod table;
pub mod tasks;
pub mod water;

pub use item::{Heading, Item};
pub use service::Service;
