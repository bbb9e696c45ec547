//! A pipe class: its steel, its wall rule, and the pipes that it offers.

use super::Desk;
use super::friction::Friction;
use crate::formulas::wall::{self, Steel};
use crate::glossary::class;
use crate::project::{PipeClass, WallMethod};
use crate::reference::materials::Material;
use crate::reference::steel::{Pipe, Size};
use crate::sheet::{Number, Origin, Passage, Scope, Source, Term, Topic, Work};

#[derive(Clone, Debug)]
pub struct Class {
    pub friction: Friction,
    /// Where a pump's curve makes it matter, and the pipe ages.
    pub(super) aged: Option<Friction>,
    /// `None` for existing pipe of no stated material.
    pub build: Option<Build>,
    pub passage: Passage,
}

/// What a class's pipe is made of, and in which sizes.
#[derive(Clone, Debug)]
pub struct Build {
    pub elastic_modulus: Term,
    pub steel: Steel<Term>,
    pub design_pressure: Option<Term>,
    pub method: WallMethod,
    /// Every size, smallest first.
    pub(super) stock: Vec<Stock>,
}

/// One size, as a class sees it.
#[derive(Clone, Debug)]
pub(super) struct Stock {
    pub size: Size,
    /// The class's least wall in this size, m.
    pub least_wall: f64,
    /// One pipe for each wall, thinnest first.
    pub pipes: Vec<Pipe>,
    /// Whether the design may choose this size.
    pub offered: bool,
}

impl Build {
    pub(super) fn pressure_wall<N: Number>(
        &self,
        pressure: N,
        outer_diameter: N,
        nominal_size: N,
        steel: Steel<N>,
    ) -> N::Formula {
        wall::pressure_wall(
            pressure,
            if self.method == WallMethod::NominalSize { nominal_size } else { outer_diameter },
            steel,
        )
    }

    pub(super) fn required_wall<N: Number>(&self, pressure_wall: N, steel: Steel<N>) -> N::Formula {
        match self.method {
            WallMethod::Code => wall::required_wall(pressure_wall, steel),
            WallMethod::AllowanceLast | WallMethod::NominalSize => {
                wall::required_wall_allowance_last(pressure_wall, steel)
            }
        }
    }

    pub(super) fn wall_source(&self) -> Source {
        match self.method {
            WallMethod::Code => Work::B313.at("304.1.2"),
            WallMethod::AllowanceLast => Work::PlantStudy.at("6.7"),
            WallMethod::NominalSize => Work::SludgeStudy.into(),
        }
    }
}

pub(super) fn describe(desk: &mut Desk<'_>, stated: &PipeClass) -> Class {
    let (scope, start) = (Scope::of("class", &stated.id), desk.mark());
    let friction = Friction::of(desk, &scope, stated);
    let has_curves = desk.model.groups.iter().any(|group| group.curve().is_some());
    let aged = has_curves.then(|| friction.aged(desk, &scope, stated)).flatten();
    let build = stated.material.map(|material| build(desk, &scope, stated, material));
    Class { friction, aged, build, passage: desk.since(start) }
}

fn build(desk: &mut Desk<'_>, scope: &Scope, stated: &PipeClass, material: Material) -> Build {
    let strength = material.strength();
    let mut of_material = |quantity, given, value| {
        desk.optional(scope, given)
            .unwrap_or_else(|| desk.datum(scope, quantity, value, Origin::Assumed(strength.source)))
    };
    let allowable_stress = of_material(&class::ALLOWABLE_STRESS, &stated.allowable_stress, strength.allowable_stress);
    let elastic_modulus = of_material(&class::ELASTIC_MODULUS, &stated.elastic_modulus, strength.elastic_modulus);
    let steel = Steel {
        allowable_stress,
        joint_efficiency: desk.or_default(scope, &class::JOINT_EFFICIENCY, &stated.joint_efficiency),
        weld_factor: desk.or_default(scope, &class::WELD_FACTOR, &stated.weld_factor),
        y_coefficient: desk.or_default(scope, &class::Y_COEFFICIENT, &stated.y_coefficient),
        corrosion_allowance: desk.or_default(scope, &class::CORROSION_ALLOWANCE, &stated.corrosion_allowance),
        mill_tolerance: desk.or_default(scope, &class::MILL_TOLERANCE, &stated.mill_tolerance),
    };
    let design_pressure = desk.optional(scope, &stated.design_pressure);
    let method = desk.setting(scope, Topic::WallMethod, &stated.wall_method, WallMethod::Code);
    let stock = Size::all().map(|size| stock(stated, size)).collect();
    Build { elastic_modulus, steel, design_pressure, method, stock }
}

fn stock(class: &PipeClass, size: Size) -> Stock {
    let named = class.min_schedule.as_ref().map(|schedule| schedule.value);
    let least_wall = named.map_or(0.0, |schedule| size.least_wall(schedule));
    // Of equal walls, the one that the class names; otherwise the table's first.
    let preferred = |equal: &[Pipe]| {
        let as_named = equal.iter().find(|pipe| Some(pipe.schedule) == named);
        as_named.or_else(|| equal.iter().find(|pipe| !pipe.schedule.is_stainless_series())).copied()
    };
    let pipes: Vec<Pipe> = size.pipes().chunk_by(|one, next| one.wall == next.wall).filter_map(preferred).collect();
    let offered = !class.excluded_sizes.contains(&size) && pipes.iter().any(|pipe| pipe.wall >= least_wall);
    Stock { size, least_wall, pipes, offered }
}
