package formats

import (
	"iter"
	"slices"
	"strings"
)

// table is rows of fields that can be read any number of times, so that none has to be kept.
// Reading a row makes it the current place.
type table struct {
	*source
	separator byte
	rows      iter.Seq[*row]
}

// mostHeadingRows is how many rows may come before the data: titles, a header, counts.
const mostHeadingRows = 5

// lead returns the rows that may be a heading, and one more.
func (t table) lead() (rows []*row) {
	for r := range t.rows {
		kept := *r
		kept.fields = slices.Clone(r.fields)
		if rows = append(rows, &kept); len(rows) > mostHeadingRows {
			break
		}
	}
	return rows
}

func (t table) skip(count int) table {
	all := t.rows
	t.rows = func(yield func(*row) bool) {
		passed := 0
		for r := range all {
			if passed++; passed > count && !yield(r) {
				return
			}
		}
	}
	return t
}

func (t table) all(holds func(*row) bool) bool {
	for r := range t.rows {
		if !holds(r) {
			return false
		}
	}
	return true
}

func (t table) skipTitles(titles []*row) table {
	for _, r := range titles {
		t.at = r.at
		t.noteTitle()
	}
	return t.skip(len(titles))
}

func splitText(src *source) table {
	start, separator := 0, guessSeparator(src.text)
	if text := src.text; len(text) > 5 && hasPrefixFold(text, "sep=") && text[5] == '\n' { // Excel's hint
		start, separator = 6, text[4]
	}
	s, margin := splitter{source: src, separator: separator}, 0
	t := table{src, separator, func(yield func(*row) bool) {
		var r row
		for rest := src.text[start:]; rest != ""; {
			r.at = len(src.text) - len(rest)
			src.at = r.at
			if rest = s.split(rest, &r); len(r.fields) == 0 {
				r.afterGap = true
				continue
			}
			empty := min(margin, leadingEmpty(&r))
			r.fields, r.width = slices.Delete(r.fields, 0, empty), r.width-empty
			if !yield(&r) {
				return
			}
			r.afterGap = false
		}
	}}
	s.hashNames = strings.Contains(src.text, "#") && !t.all(func(r *row) bool { return !strings.HasPrefix(r.field(1), "#") })
	// A sheet need not start in its first column, though its title may.
	if lead := slices.DeleteFunc(t.lead(), func(r *row) bool { return len(r.fields) == 1 }); len(lead) > 0 {
		margin = leadingEmpty(slices.MinFunc(lead, func(a, b *row) int { return leadingEmpty(a) - leadingEmpty(b) }))
	}
	return t
}

func leadingEmpty(r *row) int {
	return slices.IndexFunc(r.fields, func(field string) bool { return field != "" })
}

// readRows reads the formats that are plain rows of names or numbers, and that only their shape tells apart.
func readRows(src *source) {
	auto := src.named == ""
	switch {
	case auto && hasColumnsComment(src.text):
		auto = false
	case !auto && isLiteral(src.text):
		readLiteral(src)
		return
	case (auto || src.named == asAdjacency) && hasListHeads(src.text):
		readHeadedLists(src)
		return
	}
	if auto {
		refuseLookalikes(src)
		if tryMETIS(src) {
			return
		}
	}
	t := splitText(src)
	switch {
	case len(t.lead()) == 0:
	case src.named == asAdjacency:
		readNamedLists(t, "adjacency list")
	case (auto || src.named == asMatrix) && tryMatrix(t, "adjacency matrix"):
	default:
		readEdgeTable(t)
	}
}

// refuseLookalikes stops at formats that are not read, but whose lines would pass for edges.
func refuseLookalikes(src *source) {
	names := map[string]string{"*vertices": "Pajek", "*network": "Pajek", "leda.graph": "LEDA", "nodedef>": "GDF", "dl n": "UCINET"}
	rows, dividers, dividerAt, comments := 0, 0, 0, 0
	for line := range src.lines() {
		switch {
		case line == "#" && rows > 0:
			dividers, dividerAt = dividers+1, src.at
		case strings.HasPrefix(line, "#"):
			comments++
		case line != "":
			if rows++; rows > 2 {
				continue
			}
			for start, name := range names {
				if hasPrefixFold(line, start) {
					src.failf("this is the %s format, which cannot be read; export the graph as GraphML or GML", name)
				}
			}
		}
	}
	if src.at > dividerAt && dividers == 1 && comments == 0 {
		src.at = dividerAt
		src.askf([]string{asEdges}, "a lone # divides the nodes from the edges in Trivial Graph Format, which cannot be read; here it may also be a comment")
	}
}
