package formats

import (
	"slices"
	"strconv"
	"strings"
)

var edgeOrHeader = []string{asEdges, asHeadedEdges}

// skipHeading returns the table below its titles and its header.
// A row counts as one only on evidence. Where there is none either way, the user is asked.
func skipHeading(t table) (table, columns) {
	lead := t.lead()
	for i, r := range lead {
		if c, known := knownColumns(r.fields); known && isHeader(t, lead, i, c) {
			return takeHeader(t.skipTitles(lead[:i]), r, c, true)
		}
	}
	for len(lead) > 1 && isTitle(t, lead) && len(t.notes) < mostHeadingRows {
		t = t.skipTitles(lead[:1])
		lead = t.lead()
	}
	first, plain := lead[0], columns{from: 0, to: 1}
	switch {
	case len(lead) == 1 || startsWithCounts(first) && t.named != asHeadedEdges:
		return t, plain
	case t.named == asHeadedEdges && !startsWithCounts(first), first.fields[0] == "" && countsUp(t.skip(1)), namesColumnsOfNumbers(t, first):
		return takeHeader(t, first, columns{from: 0, to: 1, header: first.fields}, false)
	case t.named == "" && standsApart(t, first):
		t.at = first.at
		t.askf(edgeOrHeader, "%s may be a heading or a part of the graph, since its names occur nowhere else", t.quotedLine())
	}
	return t, plain
}

// isHeader checks a row with the words of a header against the rest of the table.
func isHeader(t table, lead []*row, i int, c columns) bool {
	body, header := t.skip(i+1), lead[i]
	for _, above := range lead[:i] {
		if hasNumericEnds(above) && len(above.fields) > 1 || len(above.fields) == len(header.fields) && occurs(body, above.fields[:1]) {
			return false
		}
	}
	if i == 0 && (t.named == asHeadedEdges || len(lead) > 1 && namesColumnsOfNumbers(t, header)) {
		return true
	}
	// A header is repeated where files were joined.
	apart := body.all(func(r *row) bool {
		return c.stem == "" && slices.Equal(r.fields, header.fields) || !c.claims(r.field(c.from)) && !c.claims(r.field(c.to))
	})
	if c.stem != "" {
		return apart && i+1 < len(lead) && (i == 0 || body.all(hasNumericEnds) || len(lead[i-1].fields) != len(header.fields))
	}
	if !apart && i == 0 && t.named == "" {
		t.at = header.at
		t.askf(edgeOrHeader, "%s reads like a header, but its words are also vertices", t.quotedLine())
	}
	return apart
}

// takeHeader settles which columns hold the ends. A header whose words are not known gets a note.
func takeHeader(t table, header *row, c columns, known bool) (table, columns) {
	body := t.skip(1)
	if !known {
		if t.named == "" {
			refuseOtherTables(body, header)
		}
		t.at = header.at
		t.notef("skipped the header %s on line %d", t.quotedLine(), t.line())
		if len(c.header) > 2 && slices.Contains(indexWords, bare(c.header[0])) && countsUp(body) {
			c.from, c.to = 1, 2
		}
	}
	if hasRowNumbers(body, header) {
		c.from, c.to, c.header, known = c.from+1, c.to+1, slices.Insert(c.header, 0, ""), false
	}
	if len(c.header) > 2 && (!known || c.stem != "" && c.from > 0) {
		t.notef("took the ends of the edges from the columns %s and %s", quote(c.header[c.from]), quote(c.header[c.to]))
	}
	return body, c
}

// hasRowNumbers recognises the first column that R writes in quotes, for which the header has no name.
func hasRowNumbers(body table, header *row) bool {
	rows, quoted := 0, true
	counts := body.all(func(r *row) bool {
		rows, quoted = rows+1, quoted && body.text[r.at] == '"'
		return len(r.fields) == len(header.fields)+1 && r.fields[0] == strconv.Itoa(rows)
	})
	if counts && !quoted && rows > 1 && body.named == "" {
		body.at = header.at
		body.askf([]string{asEdges}, "the header lacks a name for one column: the last, or else the first, which may number the rows")
	}
	return counts && quoted
}

// refuseOtherTables stops at tables whose first two columns are not the ends of edges.
func refuseOtherTables(body table, header *row) {
	labels := slices.DeleteFunc(slices.Clone(header.fields), isEntry)
	isGrid := len(header.fields) > 2 && (occurs(body, labels) || header.fields[0] == "" && !countsUp(body) ||
		body.all(func(r *row) bool { return len(r.fields) > 2 && !isNumber(r.fields[0]) && every(r.fields[1:], isBit) }))
	switch body.at = header.at; {
	case bare(header.field(0)) == "id" && slices.Contains([]string{"label", "name"}, bare(header.field(1))):
		body.askf([]string{asHeadedEdges}, "%s heads a list of nodes, and no list of edges", body.quotedLine())
	case isGrid:
		body.askf([]string{asHeadedEdges}, "this looks like a matrix, but that needs numbers only, and the same names in its first row and first column")
	}
}

// countsUp reports whether the first column holds increasing whole numbers.
func countsUp(t table) bool {
	last := -1
	return t.all(func(r *row) bool {
		n, ok := whole(r.fields[0])
		ok, last = ok && n > last, n
		return ok
	})
}

func hasNumericEnds(r *row) bool { return every(r.fields[:min(2, len(r.fields))], isNumber) }

func occurs(t table, names []string) bool {
	names = names[:min(len(names), 10)]
	return !t.all(func(r *row) bool {
		return !slices.ContainsFunc(r.fields, func(field string) bool { return slices.Contains(names, field) })
	})
}

// isTitle reports whether the first row is words that have neither the shape nor the names of the rows below.
func isTitle(t table, lead []*row) bool {
	title, body := lead[0], t.skip(1)
	words := slices.DeleteFunc(slices.Clone(title.fields), isNumber)
	if len(words) == 0 || isNumber(title.fields[0]) || title.fields[0] == "" {
		return false
	}
	last := lead[len(lead)-1]
	if t.separator != bySpaces {
		if len(title.fields) > 1 || len(last.fields) == 1 {
			return false
		}
		return (lead[1].afterGap || strings.Count(words[0], " ") > 1 || hasNumericEnds(last)) && !occurs(body, words)
	}
	if hasNumericEnds(last) && len(title.fields) != len(last.fields) {
		return !occurs(body, words)
	}
	return len(words) > 2 && body.all(func(r *row) bool { return len(r.fields) < 3 || isNumber(r.fields[2]) }) && !occurs(body, words)
}

// namesColumnsOfNumbers reports whether the first row has words above two ends, or a weight, that are always numbers.
func namesColumnsOfNumbers(t table, first *row) bool {
	if len(first.fields) < 2 || slices.ContainsFunc(first.fields, isNumber) {
		return false
	}
	body := t.skip(1)
	if body.all(hasNumericEnds) {
		return true
	}
	return len(first.fields) > 2 && body.all(func(r *row) bool { return isNumber(r.field(len(first.fields) - 1)) }) &&
		(t.separator != bySpaces || !occurs(body, first.fields[2:]))
}

// standsApart reports whether nothing ties the first row to the others: no name, and no way of naming.
func standsApart(t table, first *row) bool {
	ends := first.fields[:min(2, len(first.fields))]
	if hasNumericEnds(first) && !t.skip(1).all(func(r *row) bool { return !isNumber(r.field(0)) && !isNumber(r.field(1)) }) {
		return false
	}
	if len(first.fields) == 1 && !t.skip(1).all(func(r *row) bool { return len(r.fields) > 1 }) {
		return false // one of several isolated vertices
	}
	// The 1 of "Graph 1" is no tie.
	if words := slices.DeleteFunc(slices.Clone(ends), isNumber); len(words) > 0 {
		ends = words
	}
	if occurs(t.skip(1), ends) {
		return false
	}
	kin, alike := family(ends[0]), 0
	for r := range t.skip(1).rows {
		if !isNumber(r.field(0)) && (family(r.field(0)) == kin || family(r.field(1)) == kin && r.field(1) != "") {
			alike++
		}
	}
	bipartite := len(ends) == 1 && len(first.fields) > 1 && !t.skip(1).all(hasNumericEnds)
	return alike == 0 && !bipartite
}
