//! Friction in a full pipe.

use super::fluid::velocity_head;
use crate::sheet::{Function, Number, Operand};
use crate::units::unit::{M, M_PER_S, M3_PER_S};

/// Below this Reynolds number the flow is laminar.
pub const LAMINAR_BELOW: f64 = 2000.0;
/// From this one it is turbulent.
pub const TURBULENT_FROM: f64 = 4000.0;

/// The power of the flow in Hazen-Williams.
pub const HAZEN_WILLIAMS_EXPONENT: f64 = 1.852;

/// Of the roughness, in Colebrook-White.
const ROUGH_DIVISOR: f64 = 3.7;

pub fn reynolds<N: Number>(velocity: N, bore: N, kinematic_viscosity: N) -> N::Formula {
    velocity * bore / kinematic_viscosity
}

/// Hagen-Poiseuille.
pub fn laminar_factor<N: Number>(reynolds: N) -> N::Formula {
    N::constant(64.0) / reynolds
}

/// On the straight line from the last laminar factor to the first `turbulent` one. A network has no
/// solution if a line's loss jumps with its flow.
pub fn transition_factor<N: Number>(turbulent: N, reynolds: N) -> N::Formula {
    let laminar = || N::constant(laminar_factor(LAMINAR_BELOW));
    laminar() + (turbulent - laminar()) * ((reynolds - LAMINAR_BELOW) / (TURBULENT_FROM - LAMINAR_BELOW))
}

/// Colebrook-White, arranged so that the friction factor is its own result. Re above 4000.
pub fn colebrook<N: Number>(factor: N, relative_roughness: N, reynolds: N) -> N::Formula {
    let viscous = N::constant(2.51) / (reynolds * factor.root());
    from_log_law::<N>(relative_roughness / ROUGH_DIVISOR + viscous)
}

/// Colebrook-White in full turbulence.
pub fn fully_rough_factor<N: Number>(roughness: N::Formula, bore: N) -> N::Formula {
    from_log_law::<N>(roughness / (N::constant(ROUGH_DIVISOR) * bore))
}

fn from_log_law<N: Number>(argument: N::Formula) -> N::Formula {
    N::constant(0.25) / argument.apply(Function::Log10).squared()
}

/// The root of [`colebrook`], by substitution. The sheet checks the residual.
pub fn solve_colebrook(relative_roughness: f64, reynolds: f64) -> f64 {
    let mut factor = 0.02;
    for _ in 0..100 {
        let next = colebrook(factor, relative_roughness, reynolds);
        let settled = (next - factor).abs() <= 1e-15 * next;
        factor = next;
        if settled {
            break;
        }
    }
    factor
}

/// Darcy-Weisbach.
pub fn friction_loss<N: Number>(factor: N, length: N, bore: N, velocity: N) -> N::Formula {
    factor * (length / bore) * velocity_head(velocity)
}

/// The Darcy factor that would give `loss`.
pub fn factor_of_loss<N: Number>(loss: N, length: N, bore: N, velocity: N) -> N::Formula {
    loss / ((length / bore) * velocity_head(velocity))
}

/// Swamee and Jain's explicit fit to [`colebrook`].
pub fn swamee_jain<N: Number>(relative_roughness: N, reynolds: N) -> N::Formula {
    from_log_law::<N>(relative_roughness / ROUGH_DIVISOR + N::constant(5.74) / reynolds.pow(0.9))
}

/// The explicit loss of CONAGUA's manual, its equation 2.14, as a Darcy factor.
pub fn mapas_factor<N: Number>(relative_roughness: N, reynolds: N) -> N::Formula {
    let viscous = N::constant(4.62) * (N::constant(4.0) / (N::pi() * reynolds)).pow(0.9);
    N::constant(0.202) * N::pi().squared()
        / (N::constant(8.0) * (N::constant(0.27) * relative_roughness + viscous).apply(Function::Log10).squared())
}

/// For cold water. The constant is EPANET's 4.727, turned from feet into metres.
pub fn hazen_williams<N: Number>(c: N, length: N, bore: N, flow: N) -> N::Formula {
    N::constant(10.667) * length * flow.number_of(M3_PER_S).pow(HAZEN_WILLIAMS_EXPONENT)
        / (c.pow(HAZEN_WILLIAMS_EXPONENT) * bore.number_of(M).pow(4.871))
}

/// With `n` in s/m^⅓.
pub fn manning<N: Number>(n: N, length: N, bore: N, velocity: N) -> N::Formula {
    length * (n * velocity.number_of(M_PER_S)).squared() / hydraulic_radius(bore).pow(4.0 / 3.0)
}

/// With `c` in m^½/s.
pub fn chezy<N: Number>(c: N, length: N, bore: N, velocity: N) -> N::Formula {
    length * velocity.number_of(M_PER_S).squared() / (c.squared() * hydraulic_radius(bore))
}

/// Of a full pipe, as a number of metres.
fn hydraulic_radius<N: Number>(bore: N) -> N::Formula {
    bore.number_of(M) / 4.0
}

/// The length of the first bore that loses what `length` of the second does, where a loss falls as the bore to `exponent`.
pub fn equivalent_length<N: Number>(length: N, [bore, own_bore]: [N; 2], exponent: f64) -> N::Formula {
    length * (bore / own_bore).pow(exponent)
}
