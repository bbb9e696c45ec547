//! One corner of a pump's envelope, as a scenario.

use super::{Plant, Scenario};
use crate::project::Model;

/// Which pumps run beside those of the group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Company {
    /// None of the station's other groups.
    Own,
    /// All the station's duty pumps.
    Station,
    /// Not even other stations' pumps.
    Alone,
}

#[derive(Clone, Copy, Debug)]
pub struct Case {
    /// Of the group's pumps.
    pub count: usize,
    pub company: Company,
    /// The sump is at its alarm level, and not at its stop level.
    pub is_high: bool,
    pub is_aged: bool,
}

impl Case {
    pub fn key(self) -> String {
        let pumps = match self.company {
            Company::Own => self.count.to_string(),
            Company::Station => "all".to_owned(),
            Company::Alone => "alone".to_owned(),
        };
        format!("{pumps}-{}-{}", if self.is_high { "high" } else { "low" }, if self.is_aged { "aged" } else { "new" })
    }

    /// `alarm` is that of the group's sump, if it has one.
    pub fn scenario(self, model: &Model, plant: &Plant, group: usize, alarm: Option<f64>) -> Scenario {
        let station = model.groups[group].station;
        let mut scenario = plant.usual(model);
        for (other, order) in model.groups.iter().zip(&mut scenario.orders) {
            let stops = match self.company {
                Company::Own => other.station == station,
                Company::Station => false,
                Company::Alone => other.station == station || model.stations[other.station].sump.is_some(),
            };
            order.count = if stops { 0.0 } else { order.count };
        }
        scenario.orders[group].count = self.count as f64;
        scenario.levels[station] = alarm.filter(|_| self.is_high).unwrap_or(scenario.levels[station]);
        Scenario { is_aged: self.is_aged, ..scenario }
    }
}
