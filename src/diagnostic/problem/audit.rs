//! Claims, result ids, and PDFs that are read back.

problems! {
    unknown_result(id, hint) =>
        "the project has no result `{id}`", "{hint}",
        "el proyecto no tiene el resultado `{id}`", "{hint}";
    not_a_claims_table() =>
        "this is not a table of figures", "give a .csv file or a workbook with the columns `id` and `value`",
        "no es una tabla de cifras", "use un archivo .csv o un libro con las columnas ‹id› y ‹value›";
    no_claims() =>
        "the table has no figures", "add a row for each, as in `line.S.velocity,3.676 m/s`",
        "la tabla no tiene cifras", "agregue un renglón por cada una, como `line.S.velocity,3.676 m/s`";
    unreadable_pdf(detail) =>
        "this cannot be read as a PDF: {detail}", "use the file as it was written or received",
        "no puede leerse como PDF: {detail}", "use el archivo tal como se escribió o se recibió";
    no_attachments() =>
        "this PDF carries no project",
        "the blank catalogue carries none, nor does a project with `attachments: no`; printing to PDF drops them too",
        "este PDF no lleva adjunto un proyecto",
        "no lo lleva el catálogo sin precios ni un proyecto con ‹attachments: no›; imprimir a PDF también lo quita";
    unknown_manifest(detail) =>
        "the PDF's list of attachments cannot be used: {detail}", "if a later carcamo wrote it, use that one",
        "la lista de adjuntos del PDF no puede usarse: {detail}", "si lo escribió un carcamo posterior, use ese";
    altered_pdf() =>
        "what this PDF carries is not what it was made from", "`carcamo verify` says what was altered",
        "lo que lleva este PDF no es aquello con lo que se hizo", "`carcamo verify` dice qué se alteró";
    other_results() =>
        "the results that this PDF carries, which are compared here, are not those that its inputs give today",
        "`carcamo verify` says why",
        "los resultados que lleva este PDF, que aquí se comparan, no son los que hoy dan sus datos",
        "`carcamo verify` dice por qué";
    sheet_too_long(name, most) =>
        "{name} is not written: it would pass Excel's {most} rows", "`carcamo explain` shows any one result",
        "{name} no se escribe: pasaría de los {most} renglones de Excel", "`carcamo explain` muestra cualquier resultado";
}
