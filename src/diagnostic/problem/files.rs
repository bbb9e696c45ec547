//! Files, sheets and tables.

problems! {
    missing_file(name) =>
        "there is no file `{name}`", "check the name; a table's file is found from the project's folder",
        "no existe el archivo `{name}`",
            "revise el nombre; el archivo de una tabla se busca desde la carpeta del proyecto";
    unreadable_file(name, reason) =>
        "cannot read `{name}`: {reason}", "check that it is a file, and that you may open it",
        "no se puede leer `{name}`: {reason}", "revise que sea un archivo, y que tenga permiso para abrirlo";
    no_project_file() =>
        "this folder holds no project", "add a `project.yaml` or a workbook, or run `carcamo init` to start one",
        "esta carpeta no contiene un proyecto",
            "agregue un `proyecto.xlsx` o un `project.yaml`, o empiece uno con `carcamo init --xlsx`";
    several_project_files(names) =>
        "this folder holds several files that could be the project: {names}", "name the one to use",
        "esta carpeta tiene varios archivos que podrían ser el proyecto: {names}", "indique cuál usar";
    invalid_yaml(reason) =>
        "this is not valid YAML: {reason}",
            "check the indentation, and put quotes round text that holds `:`, `#` or brackets",
        "esto no es YAML válido: {reason}",
            "revise la sangría, y ponga entre comillas el texto que lleve `:`, `#` o corchetes";
    invalid_csv(reason) =>
        "this is not valid CSV: {reason}", "check the quotes, or save the table again from the spreadsheet",
        "esto no es CSV válido: {reason}", "revise las comillas, o guarde otra vez la tabla desde la hoja de cálculo";
    invalid_workbook(reason) =>
        "this workbook cannot be opened: {reason}", "save it again as .xlsx, with no password",
        "no se puede abrir este libro: {reason}", "guárdelo otra vez como .xlsx, sin contraseña";
    unknown_file_kind(key, value) =>
        "`{key}` is `{value}`, which is neither a list nor a table's file",
            "write the list here, or name a .csv or .xlsx file; in a workbook, a sheet, as in `#Curva`",
        "`{key}` es `{value}`, que no es una lista ni el archivo de una tabla",
            "escriba aquí la lista, o nombre un archivo .csv o .xlsx; en un libro, una hoja, como en `#Curva`";
    unknown_sheet(name, hint) =>
        "the workbook has no sheet `{name}`", "name the sheet after a `#`: {hint}",
        "el libro no tiene la hoja `{name}`", "nombre la hoja después de un `#`: {hint}";
    no_header() =>
        "no row of this table holds its column names",
            "add a row that names each column by its key, such as `id` or `item`",
        "ningún renglón de esta tabla tiene los nombres de sus columnas",
            "agregue un renglón que nombre cada columna, como ‹id› o ‹item›";
    formula_without_value(key) =>
        "`{key}` is a formula with no stored value",
            "open the workbook in a spreadsheet program, recalculate it and save it",
        "`{key}` es una fórmula sin valor guardado", "abra el libro en su hoja de cálculo, recalcúlelo y guárdelo";
    error_cell(key, value) =>
        "`{key}` holds the spreadsheet error {value}", "mend the cell's formula",
        "`{key}` contiene el error {value}", "corrija la fórmula de la celda";
    date_cell(key, value) =>
        "`{key}` holds the date {value}",
            "the spreadsheet may have turned what was typed into a date: format the cell as text and type it again",
        "`{key}` contiene la fecha {value}",
            "quizá la hoja de cálculo convirtió lo escrito en una fecha: dé a la celda formato de texto y escríbalo otra vez";
    cell_without_header(value) =>
        "`{value}` stands in a column with no name",
            "name the column, or put quotes round a value that holds the separator",
        "`{value}` está en una columna sin nombre",
            "nombre la columna, o ponga entre comillas el valor que lleve el separador";
    totals_row(value) =>
        "the row `{value}` is taken for the table's totals, and is not used", "if it is not, give it another id",
        "el renglón `{value}` se toma como los totales de la tabla, y no se usa", "si no lo es, dele otra clave";
    missing_column(key) =>
        "this table has no column `{key}`", "add it, or correct the column's name",
        "esta tabla no tiene la columna ‹{key}›", "agréguela, o corrija su nombre";
    unnamed_column(value) =>
        "`{value}` stands in a column with no name, which is not used", "name the column to use it",
        "`{value}` está en una columna sin nombre, que no se usa", "nombre la columna para usarla";
    too_large(what, most) =>
        "this has more {what} than the {most} that can be read",
            "split it, or save a copy that holds only the project's tables",
        "esto tiene más {what} de los {most} que se pueden leer",
            "divídalo, o guarde una copia que tenga solo las tablas del proyecto";
    unclosed_quote() =>
        "this is not valid CSV: a quote is never closed",
            "check the quotes, or save the table again from the spreadsheet",
        "esto no es CSV válido: unas comillas no se cierran",
            "revise las comillas, o guarde otra vez la tabla desde la hoja de cálculo";
    hidden_sheet() =>
        "this sheet is hidden, and is used all the same", "show it, or delete it if it is not meant",
        "esta hoja está oculta, y aun así se usa", "muéstrela, o elimínela si no debe usarse";
    hidden_rows(rows) =>
        "hidden or filtered rows are used like the rest: {rows}", "show them, or delete those that are not meant",
        "los renglones ocultos o filtrados se usan como los demás: {rows}",
            "muéstrelos, o elimine los que no deban usarse";
    hidden_columns(columns) =>
        "hidden columns are used like the rest: {columns}", "show them, or delete those that are not meant",
        "las columnas ocultas se usan como las demás: {columns}", "muéstrelas, o elimine las que no deban usarse";
    unused_sheet(sheet, hint) =>
        "this sheet is not used",
            "if it is a table, write `#{sheet}` in the cell that it belongs to; if it is a section, {hint}",
        "esta hoja no se usa",
            "si es una tabla, escriba `#{sheet}` en la celda a la que pertenece; si es una sección, {hint}";
    no_project_sheet() =>
        "this workbook has no sheet `Proyecto`, so it holds no project",
            "start one with `carcamo init --xlsx`, or name its tables from YAML, as in `lines: planta.xlsx#Líneas`",
        "este libro no tiene la hoja `Proyecto`, y no contiene un proyecto",
            "empiece uno con `carcamo init --xlsx`, o nombre sus tablas desde YAML, como en `líneas: planta.xlsx#Líneas`";
    workbook_passed_over(name) =>
        "`{name}` is not used, since the folder holds this YAML file too",
            "to use the workbook, name it in place of the folder",
        "`{name}` no se usa, porque la carpeta tiene también este archivo YAML",
            "para usar el libro, nómbrelo en lugar de la carpeta";
    merged_amount(key, value, rows) =>
        "`{key}` is `{value}` in a cell merged over {rows} rows, which could be each one's or their total",
            "unmerge it, and give each row its own",
        "`{key}` es `{value}` en una celda combinada sobre {rows} renglones, y podría ser el de cada uno o su total",
            "sepárela, y dé a cada renglón su valor";
    caption_row(value) =>
        "`{value}` is merged across the table, and is taken for a caption", "unmerge it if it is a row of data",
        "`{value}` está combinada a lo ancho de la tabla, y se toma como un subtítulo",
            "sepárela si es un renglón de datos";
    one_row_only(key) =>
        "`{key}` takes one set of values, and this is a second", "remove it",
        "`{key}` lleva un solo juego de valores, y este es el segundo", "quítelo";
    not_a_project_name(name) =>
        "`{name}` is neither an .xlsx nor a .yaml file", "name it as in `proyecto.xlsx`",
        "`{name}` no es un archivo .xlsx ni .yaml", "nómbrelo como `proyecto.xlsx`";
    beside_values(value) =>
        "`{value}` stands in a column that is not used", "to use it, head the column `Valor`",
        "`{value}` está en una columna que no se usa", "para usarla, encabece la columna con `Valor`";
    not_a_colour(text) =>
        "`{text}` is not a colour", "write its six hexadecimal digits in quotes, as in \"#17466B\"",
        "`{text}` no es un color", "escriba sus seis dígitos hexadecimales, como en \"#17466B\"";
    not_a_picture(name) =>
        "`{name}` is not a whole PNG or JPEG picture", "save it again as one",
        "`{name}` no es una imagen PNG o JPEG completa", "guárdela de nuevo en uno de esos formatos";
    no_templates(folder) =>
        "`{folder}` holds no template", "`carcamo init --templates` writes copies under the names that are read",
        "`{folder}` no tiene ninguna plantilla", "`carcamo init --templates` escribe copias con los nombres que se leen";
    bad_template_file(why) =>
        "this template cannot be used: {why}", "correct it, or delete it to use the program's own",
        "no se puede usar esta plantilla: {why}", "corríjala, o bórrela para usar la del programa";
    unused_phrase(key) =>
        "no document has a phrase `{key}`, so it is not used", "compare it with a fresh copy of the template",
        "ningún documento tiene la frase `{key}`, y no se usa", "compárela con una copia nueva de la plantilla";
    repeated_document(name) =>
        "two documents would be called `{name}`", "give each template its own `file`",
        "dos documentos se llamarían `{name}`", "dé a cada plantilla su propio `file`";
    uploaded_twice() =>
        "two of the files have this name", "send each file once",
        "dos de los archivos tienen este nombre", "envíe cada archivo una sola vez";
    no_project_uploaded() =>
        "none of these files is a project", "send a workbook, or a YAML file together with its tables",
        "ninguno de estos archivos es un proyecto", "envíe un libro de Excel, o un archivo YAML junto con sus tablas";
}
