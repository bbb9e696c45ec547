//! What stops a design or a document.

problems! {
    not_computable(id) =>
        "`{id}` has no finite value with these inputs", "check the inputs that it depends on",
        "`{id}` no tiene un valor finito con estos datos", "revise los datos de los que depende";
    not_converged(id) =>
        "the iteration for `{id}` does not converge", "check the inputs that it depends on",
        "la iteración de `{id}` no converge", "revise los datos de los que depende";
    clashing_ids(id) =>
        "two results would have the id `{id}`", "rename one of the things that it is named after",
        "dos resultados tendrían la clave `{id}`", "cambie el nombre de alguno de los elementos que la forman";
    amount_too_large() =>
        "the amounts are too large to print", "check the prices and the lengths",
        "los importes son demasiado grandes para imprimirse", "revise los precios y las longitudes";
    missing_glyphs(characters) =>
        "the fonts lack {characters}, which will print as empty boxes", "replace those characters",
        "las fuentes no tienen {characters}, que se imprimirán como cuadros vacíos", "sustituya esos caracteres";
    defect(detail) =>
        "carcamo has a defect: {detail}", "please report it, with the project",
        "carcamo tiene un defecto: {detail}", "por favor repórtelo, junto con el proyecto";
    not_archival(name, detail) =>
        "{name} is a plain PDF, and not PDF/A: {detail}", "shorten or replace the text that causes it",
        "{name} es un PDF común, y no PDF/A: {detail}", "acorte o sustituya el texto que lo causa";
}
