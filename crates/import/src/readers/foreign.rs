//! Text that people take for a graph and that is not read. Each kind is refused by name, with the way to export it.

use crate::error::ReadError;
use crate::text::ids::is_digits;
use crate::text::numbers::is_number;

pub fn check_head(head: &str) -> Result<(), ReadError> {
    let start = head[..head.floor_char_boundary(2000)].trim_start().to_lowercase();
    let lines: Vec<&str> = start.lines().map(str::trim).collect();
    let starts = |starts: &[&str]| starts.iter().any(|with| start.starts_with(with));
    let has_line = |starts: &[&str]| lines.iter().any(|line| starts.iter().any(|with| line.starts_with(with)));
    let first_words: Vec<&str> = lines.first().iter().flat_map(|line| line.split([' ', ',', '=', '\t'])).collect();
    let is_graph_xml = start.contains("<graphml") || start.contains("<gexf");
    let is_html = ["<html", "<!doctype html", "<head>", "<body", "<table", "<div", "<meta ", "<h1>", "<script"];
    let kinds = [
        (
            start.starts_with('<') && !is_graph_xml && is_html.iter().any(|tag| start.contains(tag)),
            "this is a web page (HTML), often an error or sign-in page saved in place of a download; fetch the raw \
             file again, or save the page's table as CSV",
        ),
        (
            starts(&["version https://git-lfs", "version https://hawser"]),
            "this is a Git LFS pointer, not the file that it stands for; fetch that with `git lfs pull`",
        ),
        (
            lines.len() == 1 && start.contains("annex/objects/"),
            "this is a git-annex pointer, not the file that it stands for; fetch that with `git annex get`",
        ),
        (
            head.trim_start().starts_with("IGRAPH ") && first_words.len() > 3,
            "this is what igraph prints for a graph, which may leave edges out; export it with `write_graph(g, \
             \"graph.graphml\", \"graphml\")`",
        ),
        (
            first_words.first() == Some(&"dl")
                && (start.contains("data:") || first_words.get(1) == Some(&"n") && start.contains('=')),
            "this is a UCINET DL file; export it from UCINET or Gephi as Pajek or GraphML",
        ),
        (is_trivial_graph_format(head), "this is a TGF file; export it from yEd as GraphML"),
        (starts(&["*node data", "*tie data"]), "this is a NetDraw VNA file; export it as Pajek or GraphML"),
        (starts(&["(tlp ", "leda.graph"]), "this is a Tulip or LEDA file; export it as GML or GraphML"),
        (
            starts(&["c ", "c\n", "p "]) && has_line(&["p edge ", "p sp ", "p col ", "p max "]),
            "this is a DIMACS file; export its edges with `awk '/^[ae] /{print $2, $3}' FILE > edges.txt`",
        ),
        (
            starts(&[
                "graph td\n",
                "graph lr\n",
                "graph td;",
                "graph lr;",
                "flowchart td",
                "flowchart lr",
                "```mermaid",
            ]),
            "this is a Mermaid diagram; write one edge a line, such as `a -> b`",
        ),
        (
            starts(&["--", "/*", "create ", "insert ", "begin", "pragma ", "drop ", "set "])
                && has_line(&["create table ", "insert into ", "-- mysql dump", "-- postgresql database dump"]),
            "this is an SQL dump; load it, and export the table as CSV, as with \
             `\\copy edges TO 'edges.csv' CSV HEADER`",
        ),
        (
            lines.len() == 1
                && starts(&["404: not found", "404 not found", "not found", "access denied", "403 forbidden"]),
            "this is an error message saved in place of a download; fetch the file again",
        ),
    ];
    kinds.iter().find(|kind| kind.0).map_or(Ok(()), |kind| Err(ReadError::unreadable(kind.1)))
}

/// Numbered nodes with labels, a line with only `#`, and then the edges.
fn is_trivial_graph_format(head: &str) -> bool {
    let is_node = |line: &str| {
        let (number, label) = line.split_once(' ').unwrap_or((line, ""));
        is_digits(number) && !label.split(' ').any(is_number)
    };
    head.split_once("\n#\n").is_some_and(|(nodes, edges)| {
        nodes.lines().all(is_node) && edges.split_whitespace().take(2).filter(|word| is_digits(word)).count() == 2
    })
}
