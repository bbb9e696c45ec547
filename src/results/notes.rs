//! Why a check has no figures to compare, for the terminal.

use crate::diagnostic::Locale;
use crate::sheet::Note;
use crate::vocabulary::with_spanish_names;

pub fn explained(note: Note, locale: Locale) -> String {
    let (english, spanish) = match note {
        Note::NoLeastInflow => {
            ("needs an `inflow.min` above zero", "necesita un gasto de llegada mínimo mayor que cero")
        }
        Note::NoPlantInflow => ("needs the station's `plant_inflow`", "necesita el ‹plant_inflow› de la estación"),
        Note::NoRequiredNpsh => ("needs the pumps' `npsh_required`", "necesita la ‹npsh_required› de las bombas"),
        Note::NoSpeed => ("needs the pumps' `speed`", "necesita la ‹speed› de las bombas"),
        Note::NoSphere => ("needs the pumps' `sphere`", "necesita el ‹sphere› de las bombas"),
        Note::NoGround => (
            "needs the sump's `ground_level` or `inlet_level`",
            "necesita el ‹ground_level› o el ‹inlet_level› del cárcamo",
        ),
        Note::NoActiveVolume => ("the sump has no active volume", "el cárcamo no tiene volumen útil"),
        Note::NoHead => ("there is no head to pump against", "no hay carga contra la cual bombear"),
        Note::RunsContinuously => ("the pump runs without stopping", "la bomba opera sin parar"),
        Note::NeverFills => (
            "with no inflow, the pump may stand idle without limit",
            "sin gasto de llegada, la bomba puede quedar parada sin límite",
        ),
        Note::NoSizeChange => (
            "no neighbouring line has a size that this cone fits; state its `size` or `k`",
            "ninguna línea vecina tiene un diámetro para este cono; indique su ‹size› o su `k`",
        ),
        Note::ValveShut => (
            "its check valve is shut, since the water would run from `to` to `from`",
            "su válvula check está cerrada, porque el agua iría del ‹to› al ‹from›",
        ),
        Note::DeliversNothing => ("the water does not reach its outlet", "el agua no llega a su salida"),
        Note::NoElevation => ("needs the node's `elevation`", "necesita la ‹elevation› del nodo"),
        Note::NoWall => (
            "a line that states only its `bore` has no wall to check",
            "una línea que solo indica su ‹bore› no tiene pared que revisar",
        ),
        Note::NoPressure => ("nothing gives this line a pressure", "nada da presión a esta línea"),
        Note::NoJointEfficiency => (
            "rolled plate has a seam: state the class's `joint_efficiency`",
            "la placa rolada tiene costura: indique la ‹joint_efficiency› de la clase",
        ),
        Note::TooLittleHead => (
            "the curves do not cross: the system needs more head than the pump's curve gives",
            "las curvas no se cruzan: el sistema pide más carga de la que da la bomba",
        ),
        Note::RunsOut => (
            "the curves do not cross: the pump would run past the last point of its curve",
            "las curvas no se cruzan: la bomba operaría más allá del último punto de su curva",
        ),
        Note::NoSteadyState => (
            "the outlets cannot be served with these pumps running",
            "las salidas no pueden abastecerse con estas bombas en operación",
        ),
        Note::NoQuotePasses => ("no offer passes the technical screen", "ninguna cotización pasa la revisión técnica"),
        Note::NoBestEfficiency => (
            "needs a curve whose `efficiency` rises and then falls",
            "necesita una curva cuya ‹efficiency› suba y luego baje",
        ),
        Note::NoOperatingPoint => (
            "the pumps have no operating point at some level",
            "en algún nivel, las bombas no tienen punto de operación",
        ),
        Note::NoPrices => (
            "needs pipe prices for two or more of the sizes compared",
            "necesita precios de tubería de dos o más de los diámetros comparados",
        ),
        Note::NotPumped => {
            ("no pump works against this line's losses", "ninguna bomba vence las pérdidas de esta línea")
        }
        Note::EstimatedWall => (
            "this wall is an estimate: state the maker's table as the class's `pipes`",
            "este espesor es estimado: indique la tabla del fabricante en los ‹pipes› de la clase",
        ),
        Note::NoWaveSpeed => (
            "a line that states only its `bore` needs its class's `wave_speed`",
            "una línea que solo indica su ‹bore› necesita la ‹wave_speed› de su clase",
        ),
        Note::NotAMain => (
            "boosters, inflows and check valves along a main are not simulated",
            "no se simulan rebombeos, aportaciones ni válvulas check a lo largo de una conducción",
        ),
        Note::NothingToStop => ("nothing flows that could stop", "no hay gasto que pueda detenerse"),
        Note::UnprovenDevice => (
            "the main cannot be simulated, so its device is neither sized nor counted on",
            "la conducción no puede simularse, y su dispositivo no se dimensiona ni se toma en cuenta",
        ),
        Note::NoVesselProtects => (
            "no air vessel at this node protects the whole main",
            "ninguna cámara de aire en este nodo protege toda la conducción",
        ),
        Note::NoDesignPressure => (
            "a line list needs its class's `design_pressure`",
            "una lista de líneas necesita la ‹design_pressure› de su clase",
        ),
        Note::NothingToReplace => (
            "the catalogue has no amount for this item, so its replacement is left out",
            "el catálogo no tiene importe de este concepto, y su reposición se omite",
        ),
        Note::PowerBy76 => {
            ("the power is s Q H / 76, a rounded constant", "la potencia es s Q H / 76, con la constante redondeada")
        }
        Note::AirByTable => (
            "the air pressure is read from the Guidelines' table",
            "la presión atmosférica es la de la tabla de los Lineamientos",
        ),
        Note::AirInWaterMetres => {
            ("metres of water are taken for metres of the fluid", "se toman metros de agua por metros del fluido")
        }
        Note::SuctionWithoutFactor => {
            ("the suction's losses lack their factor", "las pérdidas en la succión no llevan su factor")
        }
        Note::WideMixedFlow => {
            ("mixed flow is taken to run from 2,000 to 10,000", "el flujo mixto se toma de 2000 a 10 000")
        }
        Note::StandbyEnergy => {
            ("the standby machines are charged for energy too", "se cobra energía también a los equipos de reserva")
        }
        Note::NotAdvised => {
            ("the site's conditions advise against this system", "las condiciones del sitio desaconsejan este sistema")
        }
        Note::ManualEarthworks => {
            ("the trench has no bed, and its pipe is not deducted", "la zanja no incluye la cama ni descuenta el tubo")
        }
        Note::NoOutletLevel => (
            "this outlet has no `level` or `elevation` of its own",
            "esta salida no tiene ‹level› ni ‹elevation› propios",
        ),
    };
    with_spanish_names(locale.pick(english, spanish))
}
