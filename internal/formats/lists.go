package formats

import (
	"slices"

	"flis/internal/limits"
)

// Rows of three or more fields may be edges with weights or labels, or lists of neighbours.
// This file tells them apart, and reads the lists.

var edgesOrLists = []string{asEdges, asAdjacency}

// shape describes a table that has no header.
type shape struct {
	rows, narrowest, widest int
	// wideAt is the first row with more than two fields.
	wideAt int
	// heads holds the first fields. In lists of neighbours they are distinct.
	heads    map[string]bool
	distinct bool
}

func shapeOf(t table) shape {
	s := shape{narrowest: 1 << 30, heads: map[string]bool{}, distinct: true}
	for r := range t.rows {
		if s.widest <= 2 {
			s.wideAt = r.at
		}
		s.rows, s.narrowest, s.widest = s.rows+1, min(s.narrowest, len(r.fields)), max(s.widest, len(r.fields))
		s.distinct = s.distinct && !s.heads[r.field(0)]
		s.heads[r.field(0)] = true
		t.require(limits.Check(float64(len(s.heads)), 0))
	}
	return s
}

// tryLists reads the table if it is lists of neighbours. It returns false if it is edges, and asks if it may be either.
func tryLists(t table, title string) bool {
	s := shapeOf(t)
	if s.widest == 1 {
		t.at = t.lead()[0].at
		t.askf([]string{asEdges}, "no format fits %s, unless each line is a vertex without edges", t.quotedLine())
	}
	if s.widest <= 2 {
		return false
	}
	if b := symmetricIndexLists(t, s.rows); b != nil {
		b.finishLists(title)
		return true
	}
	if s.distinct && t.all(func(r *row) bool { return every(r.fields, func(name string) bool { return s.heads[name] }) }) {
		b := namedLists(t)
		clean := b.loops == 0 && b.repeats == 0
		if s.narrowest == 1 || clean && (b.oneWay() == 0 || s.narrowest < s.widest && s.widest > 3) {
			b.finishLists(title)
			return true
		}
		if clean {
			s.ask(t)
		}
	}
	if !s.hasEdgeAttributes(t) {
		s.ask(t)
	}
	if t.at = s.wideAt; s.distinct && s.rows > 1 && t.all(func(r *row) bool { return every(r.fields, isWhole) }) {
		t.assumef(asAdjacency, "took the third column for weights, and not for neighbours")
	}
	return false
}

func (s shape) ask(t table) {
	t.at = s.wideAt
	t.askf(edgesOrLists, "%s may be an edge with further columns, or a vertex with its neighbours (a name with spaces needs quotes)", t.quotedLine())
}

// hasEdgeAttributes reports whether the fields after the second are better explained as weights and labels.
func (s shape) hasEdgeAttributes(t table) bool {
	numbered := t.all(hasNumericEnds)
	further := func(holds func(string) bool) bool {
		return t.all(func(r *row) bool { return every(r.fields[min(2, len(r.fields)):], holds) })
	}
	ragged := max(s.narrowest, 2) < s.widest
	switch {
	case numbered && further(isNumber) && s.widest > 4: // more like a matrix that lacks a row
		return false
	case numbered && further(isWhole):
		return !s.distinct || !ragged && s.widest == 3 && s.narrowest > 1
	case numbered:
		return true
	case further(isNumber):
		return t.all(func(r *row) bool { return !isNumber(r.field(1)) }) || !s.distinct
	}
	// Labels then, such as "friend", unless they are vertices too.
	labels := map[string]bool{}
	further(func(label string) bool {
		if len(labels) < limits.Vertices && label != "" && !isNumber(label) {
			labels[label] = true
		}
		return true
	})
	alike := !s.distinct || s.rows > 1 && len(labels) < s.rows
	return alike && (!ragged || t.separator != bySpaces) && t.all(func(r *row) bool {
		return !slices.ContainsFunc(r.fields[:min(2, len(r.fields))], func(end string) bool { return labels[end] })
	})
}

// namedLists reads rows that each start with a vertex and go on with its neighbours.
func namedLists(t table) *builder {
	b := newBuilder(t.source)
	for r := range t.rows {
		b.addList(r.field(0), r.fields[1:])
	}
	return b
}

func readNamedLists(t table, title string) { namedLists(t).finishLists(title) }

func (b *builder) addList(head string, neighbors []string) {
	u := b.vertex(head)
	for _, name := range neighbors {
		if name != "" {
			b.neighbor(u, b.vertex(name))
		}
	}
}

// finishLists counts as directed only what breaks the pattern: many lists name each edge at just one end.
func (b *builder) finishLists(title string) {
	if b.mutual > 0 && b.arcs == 0 {
		b.arcs = b.oneWay()
	}
	b.finish(asAdjacency, title)
}

// indexLists reads rows that hold only neighbours: the first row's are those of vertex 0, or else of vertex 1.
func indexLists(t table, rows int) *builder {
	first := 1
	if !t.all(func(r *row) bool { return !slices.Contains(r.fields, "0") }) || t.all(func(r *row) bool { return len(r.fields) == 0 }) {
		first = 0
	}
	b, u := newBuilder(t.source), 0
	b.addNumbered(rows, first)
	for r := range t.rows {
		for _, name := range r.fields {
			v, known := b.numbers[name]
			if !known {
				b.failf("there is no vertex %s: the lists are those of %d to %d", quote(name), first, first+rows-1)
			}
			b.neighbor(u, v)
		}
		u++
	}
	return b
}

// symmetricIndexLists returns nil unless the rows are such lists, and symmetric, which is no accident.
func symmetricIndexLists(t table, rows int) (b *builder) {
	if rows > limits.Vertices || try(func() { b = indexLists(t, rows) }) != nil || !b.isSymmetric() {
		return nil
	}
	return b
}
