//! Files that people take for a graph and that are not read. Each is refused by name, with the way to export it.

use crate::error::ReadError;

const PICKLE: &str = "this is a Python pickle, which can run code and is never loaded; export it with \
    `networkx.write_graphml(G, \"graph.graphml\")` or `frame.to_csv(\"edges.csv\", index=False)`";
const R_DATA: &str = "this is an R data file (rds or RData); export it with `write.csv(edges, \"edges.csv\", \
    row.names = FALSE)` or `igraph::write_graph(g, \"graph.graphml\", \"graphml\")`";
const NUMPY: &str = "this is a numpy or scipy file (npy or npz); export a matrix with \
    `scipy.io.mmwrite(\"graph.mtx\", matrix)`, or pairs with `numpy.savetxt(\"edges.txt\", pairs, fmt=\"%d\")`";
const PACKED: &str =
    "xz, 7z, rar, lz4 and snappy are not read; unpack the file, or pack it with gzip, zstd, bzip2 or zip";
const DOCUMENT: &str = "this is a PDF, Word or PowerPoint document, not a graph; copy its table into a CSV file";
const PICTURE: &str =
    "this is a picture, not a graph; export the edges as CSV or GraphML from the program that drew it";

const STARTS: [(&[u8], &str); 37] = [
    (b"\x80\x02", PICKLE),
    (b"\x80\x03", PICKLE),
    (b"\x80\x04", PICKLE),
    (b"\x80\x05", PICKLE),
    (b"ccopy_reg\n", PICKLE),
    (b"ccopyreg\n", PICKLE),
    (b"cnetworkx.classes.", PICKLE),
    (b"(dp0\n", PICKLE),
    (b"(lp0\n", PICKLE),
    (b"X\n\0\0\0", R_DATA),
    (b"B\n\x02\0\0\0", R_DATA),
    (b"B\n\x03\0\0\0", R_DATA),
    (b"RDX2\n", R_DATA),
    (b"RDX3\n", R_DATA),
    (b"RDA2\n", R_DATA),
    (b"RDA3\n", R_DATA),
    (b"\x93NUMPY", NUMPY),
    (b"\xFD7zXZ", PACKED),
    (b"7z\xBC\xAF", PACKED),
    (b"Rar!\x1A", PACKED),
    (b"\x04\x22\x4D\x18", PACKED),
    (b"\xFF\x06\0\0sNaPpY", PACKED),
    (b"%PDF-", DOCUMENT),
    (b"{\\rtf", "this is rich text (RTF); save it as plain text"),
    (b"\x89PNG", PICTURE),
    (b"\xFF\xD8\xFF", PICTURE),
    (b"GIF89a", PICTURE),
    (b"MATLAB 5.0 MAT", "this is a MATLAB file; export it with `writetable(G.Edges, \"edges.csv\")`"),
    (b"MATLAB 7.3 MAT", "this is a MATLAB file; export it with `writetable(G.Edges, \"edges.csv\")`"),
    (b"\x89HDF", "this is an HDF5 file; export it with `pandas.read_hdf(path).to_csv(\"edges.csv\", index=False)`"),
    (
        b"SQLite format 3\0",
        "this is an SQLite database; export it with `sqlite3 -csv -header FILE \"SELECT * FROM edges\" > edges.csv`",
    ),
    (
        b"ARROW1\0",
        "this is an Arrow or Feather file; export it with `pandas.read_feather(path).to_parquet(\"edges.parquet\")`",
    ),
    (b"Obj\x01", "this is an Avro file; write the table as Parquet or CSV"),
    (b"ORC\n", "this is an ORC file; write the table as Parquet or CSV"),
    (b"<stata_dta>", "this is a Stata file; export it with `export delimited using edges.csv`"),
    (b"$FL2@(#)", "this is an SPSS file; save it as CSV"),
    ("\u{26fe} gt".as_bytes(), "this is a graph-tool file; export it with `g.save(\"graph.graphml\")`"),
];

/// Formats that are zip files, by the end of a member's name.
const MEMBERS: [(&str, &str); 5] = [
    (
        "/data.pkl",
        "this is a PyTorch file, a kind of pickle; export it with \
         `numpy.savetxt(\"edges.txt\", edge_index.T, fmt=\"%d\")`",
    ),
    ("word/document.xml", DOCUMENT),
    ("ppt/presentation.xml", DOCUMENT),
    ("xl/workbook.bin", "this is a binary Excel workbook (xlsb); save it as xlsx or CSV"),
    ("Project_xml", "this is a Gephi project; use File, Export, Graph file, and choose GEXF"),
];

pub fn check_start(bytes: &[u8]) -> Result<(), ReadError> {
    let found = STARTS.iter().find(|(start, _)| bytes.starts_with(start));
    found.map_or(Ok(()), |(_, advice)| Err(ReadError::unreadable(advice)))
}

pub fn check_members(names: &[String]) -> Result<(), ReadError> {
    if !names.is_empty() && names.iter().all(|name| name.ends_with(".npy")) {
        return Err(ReadError::unreadable(NUMPY));
    }
    let found = MEMBERS.iter().find(|(end, _)| names.iter().any(|name| name.ends_with(end)));
    found.map_or(Ok(()), |(_, advice)| Err(ReadError::unreadable(advice)))
}
