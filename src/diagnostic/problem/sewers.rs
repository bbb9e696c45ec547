//! Design flows, sewers and industrial supplies.

problems! {
    nobody_served(id) =>
        "`{id}` says neither how many people it serves nor what they use", "state its `population`, its `dwellings` or a `metered_flow`",
        "`{id}` no dice a cuánta gente sirve ni cuánto consume", "indique su ‹population›, sus ‹dwellings› o un ‹metered_flow›";
    no_supply(id) =>
        "`{id}` does not say how much each person uses", "state its `supply`, or its `climate` and `income`",
        "`{id}` no dice cuánto consume cada persona", "indique su ‹supply›, o su ‹climate› y su ‹income›";
    not_for_this_water(key, water) =>
        "`{key}` does not apply to {water}", "remove it, or change the `type`",
        "‹{key}› no se aplica a ‹{water}›", "quítelo, o cambie el ‹type›";
    sewer_forks(node, first) =>
        "a second reach leaves `{node}`; the first is at {first}", "a sewer is a tree: start the other reach at a node of its own",
        "un segundo tramo sale de `{node}`; el primero está en {first}", "la red es un árbol: empiece el otro tramo en un nodo propio";
    sewer_loops(line) =>
        "`{line}` never reaches an outlet: it is in a loop", "check the `from` and `to` of its reaches",
        "`{line}` nunca llega a una descarga: está en un circuito", "revise el ‹from› y el ‹to› de sus tramos";
    several_outlets(nodes) =>
        "the sewer ends at several nodes: {nodes}", "join them, or state a sewer for each outlet",
        "la red termina en varios nodos: {nodes}", "únalos, o indique un alcantarillado por cada descarga";
    no_dwellings() =>
        "no reach states its `dwellings`", "state them: only a gravity sewer, compared with no other, can share its flow by length",
        "ningún tramo indica sus ‹dwellings›", "indíquelas: solo una red por gravedad, sin comparar con otras, reparte su gasto por longitud";
    not_sewage(id) =>
        "the flows `{id}` are not of sewage", "only a gravity sewer, compared with no other, carries stormwater",
        "los gastos `{id}` no son de agua residual", "solo una red por gravedad, sin comparar con otras, lleva agua de lluvia";
    flows_shared(id) =>
        "another sewer already carries the flows `{id}`", "give each sewer its own entry of `design_flows`",
        "otro alcantarillado ya lleva los gastos `{id}`", "dé a cada alcantarillado sus propios ‹design_flows›";
    not_for_this_system(key, system) =>
        "`{key}` is not used by a {system} sewer", "remove it, or change the `system`",
        "‹{key}› no se usa en el sistema ‹{system}›", "quítelo, o cambie el ‹system›";
    node_has_its_own(node, key) =>
        "the node `{node}` already has its `{key}`", "remove it from `nodes`: it follows from here",
        "el nodo `{node}` ya tiene su ‹{key}›", "quítelo de ‹nodes›: se obtiene de aquí";
    needs_either(one, other) =>
        "`{one}` or `{other}` is missing", "state one of them",
        "falta ‹{one}› o ‹{other}›", "indique uno de los dos";
    no_pits() =>
        "this line has dwellings, but no pits", "state how many it has, or leave `pits` out",
        "este tramo tiene viviendas, pero ninguna cámara", "indique cuántas tiene, o no indique el dato";
}
