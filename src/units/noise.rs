//! Rounding to significant figures.

/// The powers of ten that a float holds exactly.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
    1e21, 1e22,
];

/// Drops the binary noise past `digits` significant figures, so that 75 L/s is exactly 0.075 m³/s.
pub fn without_noise(value: f64, digits: usize) -> f64 {
    by_arithmetic(value, digits).unwrap_or_else(|| by_printing(value, digits))
}

fn by_printing(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// The same figure many times faster, where that is certain: under 10¹⁵ a product is off by 1/16 at most.
fn by_arithmetic(value: f64, digits: usize) -> Option<f64> {
    if value == 0.0 {
        return Some(value);
    }
    let [least, most] = [*POWERS.get(digits - 1)?, *POWERS[..=15].get(digits)?];
    let scale = POWERS.get(POWERS.partition_point(|power| value.abs() * power < least))?;
    let (scaled, whole) = (value * scale, (value * scale).round());
    (scaled.abs() < most && (scaled - whole).abs() < 0.4).then(|| whole / scale)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_printing() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..200_000 {
            let short = f64::from(rng.i32(-2000..2000)) / 8.0;
            let mantissa = rng.choice([1.0, short, rng.clone().f64()]).unwrap() * (1.0 + f64::from(rng.i8(..)) * 1e-16);
            let (value, digits) = (mantissa * 10f64.powi(rng.i32(-25..20)), rng.usize(1..=17));
            assert_eq!(without_noise(value, digits), by_printing(value, digits), "{value:e} to {digits}");
        }
    }
}
