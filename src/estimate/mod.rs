//! From a design to its quantities, its priced catalogue and its yearly cost.

mod analysis;
mod appurtenances;
mod catalogue;
mod earthworks;
mod economic;
mod energy;
mod explosion;
mod joints;
mod ledger;
mod life_cycle;
mod markup;
mod prices;
mod purchases;
mod spec;
mod systems;
mod takeoff;
pub mod words;
mod yearly;

pub use analysis::Worked;
pub use catalogue::{Catalogue, Concept, Subject, rounded};
pub use earthworks::Trench;
pub use economic::SizeStudy;
pub use explosion::{Explosion, Input, InputOf};
pub use ledger::{TOTALS, concept_scope, with_catalogue};
pub use life_cycle::{LifeCycle, Saving};
pub use markup::UnitPrice;
pub use purchases::{Purchase, Purchases};
pub use spec::{Detail, Measure, Part, Particular, Spec};
pub use takeoff::Takeoff;
pub use yearly::{Spent, YearlyCost};

use crate::design::{Design, Desk};
use crate::diagnostic::{Diagnostics, problem};

#[derive(Clone, Debug)]
pub struct Estimate {
    pub takeoff: Takeoff,
    pub catalogue: Catalogue,
    pub explosion: Explosion,
    pub purchases: Purchases,
    pub yearly: YearlyCost,
    pub life_cycle: Option<LifeCycle>,
    pub saving: Option<Saving>,
    /// Of the lines that ask for their economic size.
    pub sizes: Vec<SizeStudy>,
}

pub fn estimate<'a>(desk: &mut Desk<'a>, design: &'a Design) -> Result<Estimate, Diagnostics> {
    let (model, takeoff) = (desk.model, takeoff::measure(desk, design));
    desk.sound()?;
    let too_large = || Diagnostics::only(&model.file, problem::amount_too_large());
    let catalogue = catalogue::price(desk, &takeoff.measures).ok_or_else(too_large)?;
    let explosion = explosion::explode(model, &catalogue).ok_or_else(too_large)?;
    let purchases = purchases::list(desk, design, &takeoff.measures).ok_or_else(too_large)?;
    let yearly = yearly::cost(desk, design, &catalogue);
    let (life_cycle, saving) = (life_cycle::cost(desk, design, &yearly), life_cycle::saving(desk, &yearly));
    let compared = model.lines.iter().enumerate().filter(|(_, line)| line.economic_size);
    let sizes = compared.map(|(line, _)| economic::study(desk, design, &catalogue, line)).collect();
    desk.sound()?;
    Ok(Estimate { takeoff, catalogue, explosion, purchases, yearly, life_cycle, saving, sizes })
}
