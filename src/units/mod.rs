//! Units, and numbers as people type and read them. Inside the program every value is in SI.

mod dimension;
mod format;
mod noise;
pub mod numeral;
mod spelling;
pub mod unit;

pub use dimension::Dimension;
pub use format::{
    Format, Rounded, chainage_text, change_text, decimal_text, plain_text, superscript, to_centavos, to_decimal,
    with_decimal_comma,
};
pub use noise::without_noise;
pub use spelling::unit_named;
pub use unit::Unit;
