//! The rates and the running costs of a project.

use rust_decimal::Decimal;

use super::Stated;
use crate::keyed::keyed;
use crate::reference::Item;
use crate::sheet::Given;

#[derive(Clone, Debug, Default)]
pub struct Economics {
    pub energy_price: Option<Given>,
    /// In place of one price.
    pub tariff: Vec<TariffPeriod>,
    /// For each kW of demand, and for the service; both by the month.
    pub demand_charge: Option<Stated<Decimal>>,
    pub fixed_charge: Option<Stated<Decimal>>,
    pub running_hours: Option<Given>,
    /// With it, a motor gives this share of its rating, and not what its pump takes.
    pub load_factor: Option<Given>,
    pub yearly_volume: Option<Given>,
    pub life: Option<Given>,
    pub salvage: Option<Given>,
    pub interest: Option<Given>,
    pub inflation: Option<Given>,
    pub maintenance: Option<Given>,
    pub replacements: Vec<Replacement>,
    pub other_costs: Vec<Outlay>,
    /// Those of the system that the project replaces, by the year.
    pub current_costs: Vec<Outlay>,
    pub current_pumps: Vec<super::CurrentPumps>,
    pub markup: Vec<MarkupStep>,
    pub tax: Option<Given>,
    pub tax_name: Option<String>,
    /// The step of the markup that alone is taxed.
    pub tax_on: Option<usize>,
    /// One, many, and what follows the centavos.
    pub currency_names: Option<[String; 3]>,
    /// The documents then say that the prices are no quotation.
    pub illustrative_prices: bool,
}

#[derive(Clone, Debug)]
pub struct TariffPeriod {
    pub name: String,
    pub price: Given,
    /// Of the running hours.
    pub share: Given,
}

/// Equipment that is bought again, for a share of its amount in the catalogue.
#[derive(Clone, Debug)]
pub struct Replacement {
    pub item: Item,
    pub every: Given,
    pub share: Option<Given>,
}

#[derive(Clone, Debug)]
pub struct Outlay {
    pub name: String,
    pub cost: Stated<Decimal>,
    /// Yearly, unless stated.
    pub every: Option<Given>,
}

/// One step from the direct cost toward the unit price.
#[derive(Clone, Debug)]
pub struct MarkupStep {
    /// `None` for one of the four Mexican steps, which its quantity names.
    pub name: Option<String>,
    pub rate: Given,
    pub base: Base,
}

keyed! {
    /// What a step's rate is taken on.
    pub enum Base {
        /// The direct cost and every step before.
        Subtotal = "subtotal",
        Direct = "direct",
        Labour = "labour",
        /// The subtotal with the step itself, as a levy that is withheld from each payment.
        Price = "price",
    }
}
