package formats

import (
	"strconv"
	"strings"
)

// tryMatrix reads the table if it is one or more matrices.
func tryMatrix(t table, title string) bool {
	rows, lastCount, bitRows, otherRows := 0, 0, 0, 0
	for r := range t.rows {
		rows, lastCount = rows+1, cellCount(r)
		if lastCount > 2 && (isPacked(r) || every(r.fields, isBit)) {
			bitRows++
		} else if len(r.fields) != 1 || !isWhole(r.fields[0]) {
			otherRows++
		}
	}
	m := labelledMatrix(t, rows)
	if m == nil {
		m = plainMatrix(t, rows, lastCount)
	}
	switch {
	case m != nil:
		m.close(title)
	case t.named == asMatrix || bitRows > 1 && bitRows > 2*otherRows:
		readMatrices(t, title)
	default:
		return false
	}
	return true
}

// labelledMatrix returns nil unless the first column names the rows, and a header, if there is one, has the same names.
func labelledMatrix(t table, rows int) *matrix {
	lead := t.lead()
	for i, header := range lead {
		order, body := rows-i-1, t.skip(i+1)
		labels := header.fields
		if len(labels) == order+1 && !isNumber(labels[0]) {
			labels = labels[1:]
		} else if order < 3 && every(labels, isNumber) {
			continue
		}
		if len(labels) != order || order < 2 {
			continue
		}
		if labels = spelledAsInRows(body, labels); hasRowLabels(body, labels) {
			t.skipTitles(lead[:i])
			return fillLabelled(body, labels)
		}
	}
	var labels []string
	if rows > 2 && t.all(func(r *row) bool {
		labels = append(labels, r.field(0))
		return len(r.fields) == rows+1 && !isEntry(r.fields[0]) && every(r.fields[1:], isBit)
	}) {
		return fillLabelled(t, labels)
	}
	return nil
}

// spelledAsInRows gives each column's label the letter case of its row's.
func spelledAsInRows(body table, labels []string) (spelled []string) {
	if !body.all(func(r *row) bool {
		spelled = append(spelled, r.field(0))
		return strings.EqualFold(r.field(0), labels[len(spelled)-1])
	}) {
		return labels
	}
	return spelled
}

func hasRowLabels(body table, labels []string) bool {
	unseen := map[string]bool{}
	for _, label := range labels {
		unseen[label] = true
	}
	return body.all(func(r *row) bool {
		fits := unseen[r.field(0)] && r.width > len(labels) && len(r.fields) <= len(labels)+1 && every(r.fields[1:], isEntry)
		delete(unseen, r.field(0))
		return fits
	})
}

func fillLabelled(body table, labels []string) *matrix {
	m := newMatrix(body.source, len(labels), labels)
	for r := range body.rows {
		m.addCells(m.vertex(r.fields[0]), r.fields[1:])
	}
	return m
}

// plainMatrix returns nil unless the table ends in a square of numbers that is no edge list.
func plainMatrix(t table, rows, order int) *matrix {
	lead, above := t.lead(), rows-order
	if above < 0 || above >= len(lead) || above > 0 && order < 3 || order < 2 {
		return nil
	}
	body := t.skip(above)
	if !body.all(func(r *row) bool { return cellCount(r) == order && (isPacked(r) || every(r.fields, isEntry)) }) {
		return nil
	}
	var titles []*row
	var labels []string
	for _, r := range lead[:above] {
		c, isHeader := knownColumns(r.fields)
		switch words := !every(r.fields, isEntry); {
		case isHeader && c.stem == "":
			return nil
		case len(r.fields) == order && (words || isNumbering(r.fields)):
			labels = r.fields
		case words:
			titles = append(titles, r)
		case len(r.fields) > 2 || r.field(0) != strconv.Itoa(order):
			return nil
		}
	}
	m := newMatrix(t.source, order, labels)
	for r := range body.rows {
		m.addRow(r)
	}
	if t.named == "" && m.heavy > 0 && !m.isWeighted(body) {
		return nil
	}
	t.skipTitles(titles)
	return m
}

func isNumbering(fields []string) bool {
	first, _ := whole(fields[0])
	for i, field := range fields {
		if field != strconv.Itoa(first+i) {
			return false
		}
	}
	return first < 2
}

// isWeighted tells a matrix of weights from rows that happen to form a square, and asks where it cannot.
func (m *matrix) isWeighted(body table) bool {
	order, lead := len(m.names), body.lead()
	switch {
	case order == 2:
		return false
	case m.loops == 0 && (order > 3 || m.oneWay() == 0):
		return true
	case order == 3 && m.loops > 0 && (lead[0].fields[1] != lead[1].fields[0] || lead[0].fields[2] != lead[2].fields[0] || lead[1].fields[2] != lead[2].fields[1]):
		return false
	}
	var lists *builder
	if try(func() { lists = namedLists(body) }) == nil && lists.isSymmetric() {
		return false
	}
	m.at = lead[0].at
	m.askf([]string{asMatrix, asEdges, asAdjacency}, "these %d rows of %[1]d numbers may be a matrix, edges with weights, or lists of neighbours", order)
	return false
}
