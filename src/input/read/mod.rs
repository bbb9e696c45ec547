//! The keys of a project, section by section.

mod across;
mod classes;
mod costs;
mod demand;
mod economics;
mod fluids;
mod ids;
mod info;
mod lines;
mod look;
mod nodes;
mod prices;
mod profile;
mod protection;
mod pumps;
mod sewers;
mod stations;
mod tender;
mod upkeep;
mod water;

use super::Reader;
use super::record::Record;
use super::tree::Value;
use crate::diagnostic::{Spot, Words, problem};
use crate::glossary::{self, anchor, site};
use crate::keyed::Keyed;
use crate::project::air::{self, Air};
use crate::project::pipework::Pipework;
use crate::project::{Language, LineList, Model, Shortcut, Site};
use crate::reference::Service;
use crate::reference::pipe::{PipeTable, every_pipe};
use crate::sheet::Given;
use crate::sources::Sources;
use costs::Costing;
use ids::Ids;
use nodes::Connections;
pub(super) use tender::wording;

/// The one format of project file that has been released.
pub const FORMAT: &str = "1";

/// The pipe classes, as lines and prices refer to them.
struct Classes<'a> {
    ids: &'a Ids,
    /// `None` for a maker's table that could not be read.
    tables: &'a [Option<PipeTable>],
}

pub(super) fn model(reader: &Reader<'_>, root: &Value) -> Option<Model> {
    Record::read(reader, root.place.file_name(), root, |project| {
        project.parsed("format", |_, format| {
            if format.text == FORMAT { Ok(()) } else { Err(problem::unknown_format(&format.text)) }
        });
        let is_piped = ["stations", "blowers", "nodes"].map(|key| project.has(key)).contains(&true);
        let is_line_list =
            !is_piped && !["design_flows", "sewers", "water_supply"].map(|key| project.has(key)).contains(&true);
        let needs_pipes = is_piped || is_line_list || project.has("lines") || project.has("sewers");
        let info = project
            .require("project", "{ name: Estación Norte }")
            .nested("project", |info| info::read(info, is_line_list));
        let language = info.as_ref().map_or(Language::Spanish, |info| info.language);
        let look = project.nested("documents", |documents| look::read(documents, language));
        let site = project.nested("site", read_site);
        let limits = overrides(project, "limits", "limit.");
        let estimating = overrides(project, "estimating", "estimating.");
        let shortcuts = project.nested("shortcuts", |taken| {
            Some(Shortcut::ALL.iter().copied().filter(|own| taken.flag(own.key())).collect())
        });

        let (mut fluid_ids, mut class_ids) = (Ids::new(Words("fluid", "fluido")), Ids::new(Words("class", "clase")));
        let fluid = |fluid: &mut Record<'_>| fluids::fluid(fluid, &mut fluid_ids);
        let fluids = if is_line_list || !needs_pipes {
            project.each("fluids", fluid)
        } else {
            project.at_least_one("fluids", fluid)
        };
        // By position among the ids, so that one bad class hides nothing about the others' lines.
        let mut tables = Vec::new();
        let class = |record: &mut Record<'_>| {
            let class = classes::read(record, &mut class_ids);
            let any = || (!record.has("pipes")).then(|| every_pipe().clone());
            tables.resize(class_ids.len(), class.as_ref().map(|class| class.pipes.clone()).or_else(any));
            class
        };
        let classes =
            if needs_pipes { project.at_least_one("pipe_classes", class) } else { project.each("pipe_classes", class) };
        let known = Classes { ids: &class_ids, tables: &tables };

        let currency = info.as_ref().map_or(info::DEFAULT_CURRENCY, |info| &info.currency);
        let of_air = fluids.iter().flatten().map(|fluid| fluid.service == Service::Air);
        let (air_ids, fluid_ids) =
            (fluid_ids.preferring(of_air.clone()), fluid_ids.preferring(of_air.map(|is_air| !is_air)));

        let mut connections = Connections::default();
        connections.read_list(|connections| project.each("nodes", |node| connections.declare(node)).is_some());
        let mut flow_ids = Ids::new(Words("design flow", "gasto de diseño"));
        let flows = project.each("design_flows", |flow| demand::read(flow, &mut flow_ids));
        let water_supply = project.nested("water_supply", |supply| water::read(supply, &mut connections));
        let mut feeders = Vec::new();
        let (mut stations, mut blowers, mut lines) = (None, None, None);
        let (mut station_ids, mut blower_ids, mut line_ids) = (
            Ids::new(Words("station", "estación")),
            Ids::new(Words("blower", "soplador")),
            Ids::new(Words("line", "línea")),
        );
        connections.read_list(|connections| {
            let context = stations::Context { fluids: &fluid_ids, currency };
            stations = project.each("stations", |station| {
                stations::read(station, &mut station_ids, &context, connections, &mut feeders)
            });
            stations.is_some()
        });
        connections.read_list(|connections| {
            blowers = project.each("blowers", |entry| pumps::blowers(entry, &mut blower_ids, &air_ids, connections));
            blowers.is_some()
        });
        let mut listed = None;
        if is_line_list {
            listed = project.at_least_one("lines", |line| lines::listed(line, &mut line_ids, &fluid_ids, &known));
            lines = listed.as_ref().map(|_| Vec::new());
        } else {
            connections.read_list(|connections| {
                let read =
                    |line: &mut Record<'_>| lines::read(line, &mut line_ids, &fluid_ids, &known, Some(connections));
                lines = if is_piped { project.at_least_one("lines", read) } else { project.each("lines", read) };
                lines.is_some()
            });
        }
        let (mut sewer_ids, context) = (
            Ids::new(Words("sewer", "alcantarillado")),
            sewers::Context { fluids: &fluid_ids, flows: &flow_ids, classes: &known },
        );
        if project.has("sewers") && flow_ids.len() == 0 {
            project.require("design_flows", "{ id: pueblo, supply: 200 L/d }");
        }
        let sewers = project
            .each("sewers", |sewer| sewers::read(sewer, [&mut sewer_ids, &mut line_ids], &context, &mut connections));
        let feeders: Vec<_> =
            feeders.iter().map(|name| stations::feeder(reader, name, &flow_ids, &sewer_ids)).collect();
        let (nodes, wiring) = connections.finish(reader);
        let traced = wiring.map(|(mut wiring, air_outlets)| {
            let diagnostics = &mut reader.diagnostics.borrow_mut();
            let routes = air::separate(&mut wiring, &air_outlets, diagnostics);
            (Pipework::trace(&wiring, diagnostics), routes)
        });

        let mut analysis_ids = Ids::new(Words("analysis", "análisis"));
        let analyses = costs::analyses(project, &mut analysis_ids, currency);
        let costing = Costing { currency, analyses: &analysis_ids };
        let prices = prices::read(project, &known, &costing);
        let tender = project.nested("catalogue", |catalogue| tender::read(catalogue, &costing));
        let economics = project.nested("economics", |economics| economics::read(economics, currency));
        let upkeep = project.nested("maintenance", upkeep::read);

        let (mut stations, groups): (Vec<_>, Vec<_>) = stations?.into_iter().unzip();
        stations.iter_mut().zip(feeders).for_each(|(station, feeder)| station.feeder = feeder);
        let (pipework, air_routes) = traced?;
        let mut fluids = fluids?;
        let line_list = listed.map(|lines| LineList { fluids: std::mem::take(&mut fluids), lines });
        let mut model = Model {
            file: root.place.at(Spot::Whole),
            sources: Sources { project: root.place.file_name().to_owned(), files: reader.read.take() },
            info: info?,
            look: look.unwrap_or_default(),
            site: site.unwrap_or_default(),
            fluids,
            classes: classes?,
            stations,
            groups: groups.concat(),
            nodes,
            lines: lines?,
            pipework,
            air: Air { blowers: blowers?, ..Air::default() },
            flows: flows?,
            sewers: sewers?,
            water_supply,
            limits,
            estimating,
            shortcuts: shortcuts.unwrap_or_default(),
            prices: prices?,
            analyses: analyses?,
            tender: tender.unwrap_or_default(),
            economics: economics.unwrap_or_default(),
            upkeep: upkeep.unwrap_or_default(),
            line_list,
        };
        across::part_air(reader, &mut model, &air_routes);
        across::check(reader, &model);
        sewers::check(reader, &model.sewers, &model.flows);
        for (position, flow) in model.flows.iter().enumerate() {
            demand::check(
                reader,
                flow,
                model.sewers.iter().any(|sewer| sewer.flows == position && sewer.counts_dwellings()),
            );
        }
        // These follow the pipework, which is sound only if nothing has been reported.
        if !reader.diagnostics.borrow().has_errors() {
            profile::meet_nodes(reader, &mut model);
            across::check_surge(reader, &model);
        }
        Some(model)
    })
}

fn read_site(record: &mut Record<'_>) -> Option<Site> {
    let (soil, soil_bearing) = (record.word("soil"), record.given(&anchor::SOIL_BEARING));
    if let Some(bearing) = soil_bearing.as_ref().filter(|_| soil.is_some()) {
        record.reader.error(&bearing.place, problem::both_given("soil_bearing", "soil"));
    }
    Some(Site {
        altitude: record.given(&site::ALTITUDE),
        air_pressure: record.given(&site::AIR_PRESSURE),
        soil,
        soil_bearing,
    })
}

/// The map under `key`, which may state any quantity of the glossary's `group`.
fn overrides(record: &mut Record<'_>, key: &'static str, group: &str) -> Vec<Given> {
    let quantities = glossary::ALL.iter().filter(|quantity| quantity.key.starts_with(group));
    record.nested(key, |map| Some(quantities.filter_map(|quantity| map.given(quantity)).collect())).unwrap_or_default()
}

/// Reports `lower` if it is greater than `upper`. Each comes with its key.
fn check_order(record: &Record<'_>, lower: (&str, Option<&Given>), upper: (&str, Option<&Given>)) {
    if let ((key, Some(low)), (other, Some(high))) = (lower, upper)
        && low.value > high.value
    {
        record.reader.error(&low.place, problem::exceeds(key, low.typed(), other, high.typed()));
    }
}
