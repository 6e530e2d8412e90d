package formats

import (
	"slices"
	"strings"
)

// edgeList reads a table that has one edge a row.
type edgeList struct {
	*builder
	columns
	// plain is true where the file or the user has said that every row is an edge.
	plain               bool
	directed, bipartite bool
	// pointZero is true where 2.0 and 2 are one vertex.
	pointZero    bool
	weight, kind int
	lone, unused int
}

func readEdgeTable(t table) {
	e := &edgeList{builder: newBuilder(t.source), columns: columns{from: 0, to: 1}}
	if e.plain = hasColumnsComment(t.text) && t.separator == bySpaces && t.named != asHeadedEdges; !e.plain {
		t = splitDashes(t)
		t, e.columns = skipHeading(t)
		settled := e.header != nil
		if !settled {
			t, settled = skipCounts(t, e.builder)
		}
		if t.named == "" && !settled && tryLists(t, "adjacency list") {
			return
		}
		checkStrays(t, e.columns)
		e.pointZero = checkDecimals(t, e.columns)
	}
	e.readComments()
	e.readRows(t)
	title := map[byte]string{bySpaces: "edge list", '\t': "TSV"}[t.separator]
	if title == "" {
		title = "CSV"
	}
	e.finish(asEdges, title)
}

// readComments takes what SNAP and KONECT say in their first line.
func (e *edgeList) readComments() {
	first, _, _ := strings.Cut(e.text[:min(len(e.text), 100)], "\n")
	words := strings.Join(strings.Fields(strings.ToLower(first)), " ") + " "
	e.directed = strings.HasPrefix(words, "# directed graph") || strings.HasPrefix(words, "% asym ")
	if e.bipartite = strings.HasPrefix(words, "% bip "); e.bipartite {
		e.notef("put L before the first column's vertices and R before the second's, since a bipartite KONECT file numbers each side from 1")
	}
}

func (e *edgeList) readRows(t table) {
	e.weight, e.kind = 2, columnNamed(e.header, "type")
	if len(e.header) > 2 {
		e.weight = columnNamed(e.header, weightWords...)
	}
	headers := 0
	for r := range t.rows {
		if e.header != nil && e.stem == "" && slices.Equal(r.fields, e.header) {
			headers++
		} else {
			e.readRow(r, t.separator)
		}
	}
	if len(e.names) == 0 {
		check(ErrNoGraph)
	}
	e.noteCount("skipped the header again on %s", headers, "line")
	e.noteCount("skipped the further columns of %s", e.unused, "row")
	if !e.plain {
		e.noteTwins()
		e.noteCount("took %s with only one name for a vertex", e.lone, "row")
		e.noteCount("took %s for a comment, though it has the form of an edge", commentedRows(t), "line")
	}
}

func (e *edgeList) readRow(r *row, separator byte) {
	source, target := r.field(e.from), r.field(e.to)
	if e.pointZero {
		source, target = withoutPointZero(source), withoutPointZero(target)
	}
	if e.bipartite && target != "" {
		source, target = "L"+source, "R"+target
	}
	if !e.plain && e.named == "" && e.header == nil {
		e.checkEnd(source)
		e.checkEnd(target)
	}
	if target == "" {
		if r.width == 1 && separator != bySpaces && strings.ContainsAny(source, " \t,;") && e.named == "" {
			e.askf([]string{asEdges}, "%s lacks the separator %q of the other rows, unless it is all one name", e.quotedLine(), separator)
		}
		if isNumber(r.field(e.weight)) && e.named == "" {
			e.askf([]string{asEdges}, "%s has a weight and only one vertex; remove the line if it is a total", e.quotedLine())
		}
		e.vertex(source)
		e.lone++
		return
	}
	e.edge(e.vertex(source), e.vertex(target), e.directed || r.directed || strings.EqualFold(r.field(e.kind), "directed"))
	weighted := isNumber(r.field(e.weight))
	if weighted || strings.Contains(r.attributes, "weight") {
		e.weights++
	}
	for column, field := range r.fields {
		if field != "" && column != e.from && column != e.to && column != e.kind && (column != e.weight || !weighted) {
			e.unused++
			break
		}
	}
}

// splitDashes reads edges written as "a-b", one a line, or as "1-2, 2-3" in a single line.
func splitDashes(t table) table {
	cut := func(field string) (ends [2]string, directed, ok bool) {
		for _, dash := range [...]string{"<->", "->", "--", "-", "–"} {
			if from, to, found := strings.Cut(field, dash); found {
				return [2]string{strings.TrimSpace(from), strings.TrimSpace(to)}, dash == "->", from != "" && to != "" && !strings.Contains(to, dash)
			}
		}
		return ends, false, false
	}
	oneLine := len(t.lead()) == 1
	if !t.all(func(r *row) bool {
		return every(r.fields, func(field string) bool {
			ends, _, ok := cut(field)
			return ok && (len(r.fields) == 1 || oneLine && (len(r.fields) > 2 || every(ends[:], isWhole)))
		})
	}) {
		return t
	}
	dashed := t.rows
	t.separator, t.rows = bySpaces, func(yield func(*row) bool) {
		for r := range dashed {
			for _, field := range r.fields {
				ends, directed, _ := cut(field)
				if !yield(&row{at: r.at, fields: ends[:], width: 2, directed: directed, joined: true}) {
					return
				}
			}
		}
	}
	return t
}
