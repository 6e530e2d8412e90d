package formats

import (
	"slices"
	"strings"

	"flis/internal/limits"
)

func isLiteral(text string) bool {
	return matches(text, func(s *scanner) bool {
		skipAssignment(s)
		switch s.peek() {
		case '[', '{':
			return true
		case '(':
			return !areRowsOfTuples(text[s.next:])
		}
		_, known := wrapperName(s.word("."))
		return known && strings.HasPrefix(text[s.next:], "(")
	})
}

// areRowsOfTuples recognises lines such as "(0, 0) (0, 1)", in which each tuple is a vertex, as networkx writes a grid.
// Where the tuples are edges, they do not recur, and only commas stand between them.
func areRowsOfTuples(text string) bool {
	lines := firstOf(statements(text[:min(len(text), 64<<10)]), 1000)
	if len(lines) == 0 || strings.HasSuffix(lines[0], ",") {
		return false
	}
	first := outline(lines[0])
	if strings.HasPrefix(first, "q:") || strings.HasPrefix(first, "q q") && strings.Count(lines[0], "(") == 2 {
		return true
	}
	seen, recurs, shared := map[string]bool{}, false, false
	for _, line := range lines {
		for _, piece := range strings.Split(line, "(")[1:] {
			inside, _, _ := strings.Cut(piece, ")")
			recurs, seen[inside] = recurs || seen[inside], true
		}
		shared = shared || strings.Count(line, "(") > 1
	}
	return len(lines) > 1 && recurs && shared && !strings.Contains(lines[0], "((")
}

// skipAssignment passes over imports and "G =".
func skipAssignment(s *scanner) {
	for _, line := range firstOf(statements(s.text[s.next:min(len(s.text), s.next+400)]), 5) {
		if strings.HasPrefix(line, "import ") || strings.HasPrefix(line, "from ") && strings.Contains(line, " import ") {
			s.peek()
			s.next += len(line)
		} else {
			break
		}
	}
	start := s.next
	if s.word(".") == "" || !s.take("=") {
		s.next = start
	}
}

// readLiteral reads JSON and Python. Each value of the text is a graph, unless the first is a single edge.
func readLiteral(src *source) {
	s := &scanner{source: src}
	for first := true; s.peek() != endOfText; first = false {
		if first || s.peek() != '[' && s.peek() != '{' {
			skipAssignment(s)
		}
		v := s.value()
		if first && isLoneEdge(v) {
			v = value{src: src, kind: list, at: v.at, end: len(src.text), bare: true}
			for range v.items() {
				v.count++
			}
			s.next = v.end
		}
		// A fault just after the value means that it was not the whole graph.
		if s.take(";"); s.peek() != endOfText && s.peek() != '[' && s.peek() != '{' && !isWordByte(s.peek()) {
			s.unexpected("the end")
		}
		readValue(v)
	}
}

func isLoneEdge(v value) bool {
	if v.kind == dict {
		link := readRecord(v)
		return link.source.kind == scalar && link.target.kind == scalar
	}
	return v.isSequence() && v.count > 1 && every(firstOf(v.items(), 3), func(item value) bool { return item.kind == scalar })
}

func readValue(v value) {
	title := language(v)
	switch first := firstOf(v.items(), 2); {
	case v.kind == dict && tryNodeLink(v):
	case v.kind == dict:
		readDict(v, title+" adjacency lists")
	case !v.isSequence():
		v.failf("%s is no list or dict", v.quoted())
	case v.count == 0:
	case v.count == 2 && isVerticesAndEdges(first[0], first[1]):
		readNodeLink(record{nodes: first[0], links: first[1], directed: v.directed}, v, title+" vertices and edges")
	case first[0].kind == dict && isNodeLink(readRecord(first[0])):
		for item := range v.items() {
			if !tryNodeLink(item) {
				item.failf("%s is no graph, unlike the first item", item.quoted())
			}
		}
	case !tryNestedLists(v, first[0], title):
		readNodeLink(record{links: v, directed: v.directed}, v, title+" list of edges")
	}
}

// language goes by the start of a value. Only Python has tuples, single quotes, and keys without quotes.
func language(v value) string {
	start, _, _ := strings.Cut(v.src.text[v.at:min(v.end, v.at+100)], `"`)
	if strings.ContainsAny(start, "'(:") {
		return "Python"
	}
	return "JSON"
}

// isVerticesAndEdges recognises Sage's [[0, 1, 2], [(0, 1)]].
func isVerticesAndEdges(vertices, edges value) bool {
	if vertices.kind != list || edges.kind != list || vertices.count == 0 {
		return false
	}
	vertex := firstOf(vertices.items(), 1)[0]
	for edge := range edges.items() {
		return edge.isSequence() && (vertex.kind == scalar || edge.count > 0 && firstOf(edge.items(), 1)[0].isSequence())
	}
	return true
}

// tryNestedLists reads a list of lists of numbers that is a matrix, or each vertex's neighbours.
func tryNestedLists(v, first value, title string) bool {
	src := v.src
	if src.named == asEdges || src.named == asHeadedEdges || first.kind != list && first.count < 4 && src.named != asMatrix {
		return false
	}
	t := table{source: src, rows: func(yield func(*row) bool) {
		var r row
		for item := range v.items() {
			if !item.isSequence() {
				item.failf("%s is no list, unlike the first item", item.quoted())
			}
			r.at, r.fields, r.width = item.at, r.fields[:0], item.count
			src.require(limits.Check(float64(item.count), 0))
			for cell := range item.items() {
				r.fields = append(r.fields, cell.text)
			}
			if src.at = r.at; !yield(&r) {
				return
			}
		}
	}}
	if src.named == asAdjacency {
		indexLists(t, v.count).finishLists(title + " adjacency lists")
		return true
	}
	if v.count > limits.Vertices && src.named != asMatrix {
		return false
	}
	full := t.all(func(r *row) bool { return len(r.fields) > 0 && !slices.Contains(r.fields, "") })
	if full && tryMatrix(t, title+" adjacency matrix") {
		return true
	}
	pairs := t.all(func(r *row) bool { return len(r.fields) == 2 })
	b := symmetricIndexLists(t, v.count)
	switch src.at = v.at; {
	case b != nil && !pairs:
		b.finishLists(title + " adjacency lists")
		return true
	case b != nil && v.count > 3, !t.all(func(r *row) bool { return len(r.fields) == first.count && first.count > 1 && first.count < 4 }) && full:
		src.at = v.at
		src.askf(edgesOrLists, "the inner lists may be edges, or the neighbours of each vertex in turn")
	case !t.all(func(r *row) bool { return len(r.fields) > 1 }):
		src.askf(edgesOrLists, "this list is too short for an edge, and as lists of neighbours they do not agree with each other")
	}
	return false
}

// readDict reads {vertex: neighbours}, where the neighbours may be the keys of a dict, and {(u, v): weight}.
func readDict(v value, title string) {
	if v.count == 0 {
		return
	}
	b := newBuilder(v.src)
	for key, neighbors := range v.entries() {
		if ends := firstOf(key.items(), 2); key.kind == tuple && key.count == 2 && isNumber(neighbors.text) {
			b.neighbor(b.vertex(ends[0].name()), b.vertex(ends[1].name()))
			b.weights++
			continue
		}
		if neighbors.kind == scalar {
			neighbors.failf("%s is no list of the neighbours of %s", neighbors.quoted(), key.quoted())
		}
		u := b.vertex(key.name())
		for neighbor, data := range neighbors.entries() {
			edges := len(b.ways)
			if neighbor.isSequence() && key.kind == scalar && neighbor.count == 2 && !strings.Contains(key.text, ",") {
				pair := firstOf(neighbor.items(), 2)
				if neighbor, data = pair[0], pair[1]; edges == 0 {
					b.notef("took pairs such as (%s, %s) for a neighbour and a weight", neighbor.quoted(), data.quoted())
				}
			}
			if data.isSequence() && !v.directed && neighbors.kind == dict && data.count > 1 {
				data.failf("%s is a list where an edge's weight or attributes should be", data.quoted())
			}
			if b.neighbor(u, b.vertex(neighbor.name())); isNumber(data.text) || readRecord(data).weighted {
				b.weights += len(b.ways) - edges
			}
		}
	}
	if v.directed {
		b.countAllAsArcs()
	}
	placeAll(b, v)
	b.finishLists(title)
}

// placeAll reads Sage's pos={vertex: (x, y)}.
func placeAll(b *builder, v value) {
	if v.positionsAt == 0 {
		return
	}
	for key, point := range (&scanner{source: v.src, next: v.positionsAt}).value().entries() {
		xy := firstOf(point.items(), 2)
		if vertex, known := b.numbers[key.name()]; known && len(xy) == 2 {
			b.place(vertex, xy[0].text, xy[1].text)
		}
	}
	b.flipPositions()
}
