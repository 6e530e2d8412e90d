package formats

import (
	"slices"
	"strings"
)

// entry reads a cell of an adjacency matrix. Anything but 0 is an edge.
func entry(cell string) (x float64, ok bool) {
	if x, ok = number(cell); ok || len(cell) > len("infinity") {
		return x, ok
	}
	switch strings.ToLower(cell) {
	case "", "-", ".", "inf", "infinity", "∞", "na", "nan", "false":
		return 0, true
	case "x", "true":
		return 1, true
	}
	return 0, false
}

func isEntry(cell string) bool {
	_, ok := entry(cell)
	return ok
}

func isBit(cell string) bool { return cell == "0" || cell == "1" }

// isPacked reports whether a row is digits without separators, such as 0110.
func isPacked(r *row) bool {
	return len(r.fields) == 1 && len(r.fields[0]) > 1 && strings.Trim(r.fields[0], "01") == ""
}

func cellCount(r *row) int {
	if isPacked(r) {
		return len(r.fields[0])
	}
	return len(r.fields)
}

// matrix builds a graph from the rows of a square matrix.
type matrix struct {
	*builder
	filled int
	packed bool
	// heavy counts the entries that are neither 0 nor 1.
	heavy int
}

// newMatrix numbers the vertices from 0 unless there are labels.
func newMatrix(src *source, order int, labels []string) *matrix {
	m := &matrix{builder: newBuilder(src)}
	if labels == nil {
		m.addNumbered(order, 0)
	}
	for i, label := range labels {
		if m.vertex(label) != i {
			m.failf("two rows or columns of the matrix are named %s", quote(label))
		}
	}
	return m
}

func (m *matrix) addRow(r *row) {
	if count := cellCount(r); count != len(m.names) {
		m.failf("the row has %s, and the first one has %d", counted(count, "entry"), len(m.names))
	}
	if !isPacked(r) {
		m.addCells(m.filled, r.fields)
		return
	}
	for v, digit := range []byte(r.fields[0]) {
		if digit == '1' {
			m.neighbor(m.filled, v)
		}
	}
	m.filled, m.packed = m.filled+1, true
}

func (m *matrix) addCells(u int, cells []string) {
	for v, cell := range cells {
		x, ok := entry(cell)
		if !ok {
			m.failf("%s is not a number", quote(cell))
		}
		if x == 0 {
			continue
		}
		edges := len(m.ways)
		if m.neighbor(u, v); x != 1 {
			m.heavy++
			m.weights += len(m.ways) - edges
		}
	}
	m.filled++
}

func (m *matrix) close(title string) {
	if m.packed && m.loops > 0 && m.named == "" {
		m.askf([]string{asMatrix, asPolyomino}, "the square of digits that ends here has a 1 on its diagonal, so it may be a picture")
	}
	m.arcs = m.oneWay()
	m.finish(asMatrix, title)
}

// readMatrices reads matrices without labels, one after the other, and says what is wrong with anything else.
func readMatrices(t table, title string) {
	var m, complete *matrix
	startAt, titled := 0, false
	otherwise := []string{asPolyomino, asEdges}
	if t.named != "" {
		otherwise = nil
	}
	for r := range t.rows {
		isSize := len(r.fields) == 1 && isWhole(r.fields[0]) && !isPacked(r) && !isBit(r.fields[0])
		isTitle := isSize || !isPacked(r) && !isEntry(r.field(0))
		if complete != nil {
			if !r.afterGap && !isTitle && t.named == "" {
				t.askf(slices.Concat([]string{asMatrix}, otherwise), "there are more rows than the %d columns; several matrices need a blank line between them", complete.filled)
			}
			complete.close(title)
			complete = nil
		}
		if m == nil && isTitle && !titled {
			if titled = true; !isSize {
				t.noteTitle()
			}
			continue
		}
		if m == nil {
			m, startAt, titled = newMatrix(t.source, cellCount(r), nil), r.at, false
		}
		if m.addRow(r); m.filled == len(m.names) {
			m, complete = nil, m
		}
	}
	switch {
	case complete != nil:
		complete.close(title)
	case m != nil:
		t.at = startAt
		t.askf(otherwise, "the matrix has %s and %s, and an adjacency matrix is square", counted(len(m.names), "column"), counted(m.filled, "row"))
	default:
		t.failf("%s is no row of a matrix", t.quotedLine())
	}
}
