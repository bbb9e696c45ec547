//! EPANET's files.

problems! {
    inp_without_pipes() =>
        "this is no EPANET network: it has no [PIPES]", "in EPANET, use File > Export > Network to write an .inp",
        "esto no es una red de EPANET: no tiene [PIPES]",
            "en EPANET, use Archivo > Exportar > Red para escribir un .inp";
    inp_wrong_word(word, expected) =>
        "`{word}` stands where EPANET takes {expected}", "mend the row; numbers take a decimal point",
        "`{word}` está donde EPANET espera {expected}", "corrija el renglón; los números llevan punto decimal";
    inp_short_row(row, expected) =>
        "the row `{row}` ends where EPANET takes {expected}", "complete the row",
        "el renglón `{row}` termina donde EPANET espera {expected}", "complete el renglón";
    inp_undefined(kind, id) =>
        "the file has no {kind} `{id}`", "check the id; letter case matters",
        "en el archivo no hay {kind} con la clave `{id}`", "revise la clave; las mayúsculas cuentan";
    inp_controls_swing() =>
        "the controls undo each other at time zero", "set those links' initial status, and remove their controls",
        "los controles se anulan entre sí en el tiempo cero",
            "fije el estado inicial de esas líneas, y quite sus controles";
    inp_only_time_zero(section, what) =>
        "{section} is carried over only as it stands at time zero, without {what}",
            "for another moment, change the pattern start and the tanks' levels, and import again",
        "{section} se importa solo como está en el tiempo cero, sin {what}",
            "para otro momento, cambie el inicio de los patrones y los niveles de los tanques, e importe de nuevo";
    inp_not_held(section, what) =>
        "{section} is not carried over: a project does not hold {what}",
            "no flow or head changes; keep the .inp if you need it",
        "{section} no se importa: un proyecto no guarda {what}",
            "no cambia ningún gasto ni carga; conserve el .inp si lo necesita";
    inp_changes_flows(what) =>
        "{what} is not carried over, so flows and heads may differ from EPANET's",
            "state its effect in the project, as an `outflow` or a `closed` line",
        "{what} no se importa, y los gastos y las cargas pueden diferir de los de EPANET",
            "indique su efecto en el proyecto, como un ‹outflow› o una línea ‹closed›";
    inp_valve(kind, id) =>
        "the {kind} valve `{id}` is carried over as an open line, so flows and heads may differ from EPANET's",
            "give the line the valve's loss, as `other (k = 20)`, or close it",
        "la válvula {kind} `{id}` se importa como línea abierta, y los gastos y las cargas pueden diferir de los de EPANET",
            "dé a la línea la pérdida de la válvula, como `otro (k = 20)`, o ciérrela";
    inp_manning() =>
        "EPANET rounds Manning's constant to 1.49, so its losses are about 0.6 % under the project's",
            "nothing needs mending: the project uses the exact formula",
        "EPANET redondea la constante de Manning a 1.49, y sus pérdidas quedan cerca de 0.6 % abajo de las del proyecto",
            "no hay nada que corregir: el proyecto usa la fórmula exacta";
    inp_off_curve(id) =>
        "the pump `{id}` runs beyond its curve, which EPANET extends and a project does not, so flows and heads differ",
            "add the maker's points for that flow to the curve",
        "la bomba `{id}` opera fuera de su curva, que EPANET prolonga y un proyecto no, y los gastos y las cargas difieren",
            "agregue a la curva los puntos del fabricante para ese gasto";
    export_without_liquid() =>
        "this project has no flow of liquid for EPANET to solve",
            "export a project with water, and with stations or nodes",
        "este proyecto no tiene gasto de líquido que EPANET pueda resolver",
            "exporte un proyecto con agua, y con estaciones o nodos";
    export_without_air(ids) =>
        "EPANET holds no air, so these lines are left out: {ids}", "their results are in the memoria",
        "EPANET no maneja aire, y se omiten estas líneas: {ids}", "sus resultados están en la memoria";
    export_without_sewers(ids) =>
        "sewers are not exported, so these are left out: {ids}", "their results are in the memoria",
        "las redes de alcantarillado no se exportan, y se omiten estas: {ids}", "sus resultados están en la memoria";
    export_renames(ids) =>
        "EPANET takes no spaces, semicolons or long ids, so these change: {ids}",
            "to keep an id, give it 31 plain characters at most",
        "EPANET no admite espacios, punto y coma ni claves largas, y estas cambian: {ids}",
            "para conservar una clave, dele 31 caracteres simples como máximo";
    export_one_point(id) =>
        "the pumps of `{id}` are given by one point, through which EPANET draws a curve of its own",
            "only this state holds in EPANET; for others, state a `curve` that falls through it",
        "las bombas de `{id}` se dan con un solo punto, por el que EPANET traza su propia curva",
            "en EPANET solo vale este estado; para otros, indique una ‹curve› que pase por él";
    export_without_pumps(id) =>
        "the pumps of `{id}` give no head and have no curve, so they are left out", "state their `curve`",
        "las bombas de `{id}` no dan carga ni tienen curva, y se omiten", "indique su ‹curve›";
}
