package formats

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"flis/core/graph"
	"flis/internal/geom"
	"flis/internal/limits"
)

// builder collects one graph. It holds every reader to the limits, and counts what a simple graph has no room for.
type builder struct {
	*source
	names   []string
	numbers map[string]int
	// ways tells for each edge from which ends it was listed: bit 0 for the smaller, bit 1 for the larger.
	ways      map[[2]uint16]uint8
	positions map[int]geom.Point

	loops, repeats, arcs, weights int
	// mutual counts the edges that were listed from both ends.
	mutual int
}

// Vertex numbers must fit the keys of ways.
const _ = uint16(limits.Vertices)

func newBuilder(src *source) *builder {
	return &builder{source: src, numbers: map[string]int{}, ways: map[[2]uint16]uint8{}, positions: map[int]geom.Point{}}
}

// vertex returns the vertex of that name, which it adds if it is new.
func (b *builder) vertex(name string) int {
	v, known := b.numbers[name]
	if !known {
		b.checkName(name)
		b.require(limits.Check(float64(len(b.names)+1), 0))
		v, name = len(b.names), strings.Clone(name) // or the graph would keep the whole file in memory
		b.names, b.numbers[name] = append(b.names, name), v
	}
	return v
}

func (b *builder) checkName(name string) {
	if name == "" {
		b.failf("a vertex has no name")
	}
	if strings.ContainsFunc(name, isUnwritable) {
		b.failf("the name %.40q holds a control character", name)
	}
}

// isUnwritable is true of what would steer a terminal, or be lost or refused in an export.
func isUnwritable(r rune) bool {
	return unicode.IsControl(r) && r != '\t' && r != '\n' || r == 0xFEFF || r == 0xFFFE || r == 0xFFFF
}

// addNumbered adds so many vertices, named by consecutive numbers.
func (b *builder) addNumbered(order, first int) {
	b.require(limits.Check(float64(order), 0))
	for v := range order {
		b.vertex(strconv.Itoa(first + v))
	}
}

// numbered returns the vertex that a number from 1 stands for.
func (b *builder) numbered(text string) int {
	v := b.count(text)
	if v < 1 || v > len(b.names) {
		b.failf("there is no vertex %s: the vertices are 1 to %d", quote(text), len(b.names))
	}
	return v - 1
}

// neighbor adds an edge in a format where each end may list the other.
func (b *builder) neighbor(u, v int) {
	if u == v {
		b.loops++
		return
	}
	key, way := [2]uint16{uint16(u), uint16(v)}, uint8(1)
	if u > v {
		key, way = [2]uint16{uint16(v), uint16(u)}, 2
	}
	before := b.ways[key]
	switch {
	case before&way != 0:
		b.repeats++
	case before != 0:
		b.mutual++
	case len(b.ways) == limits.Edges:
		b.require(limits.Check(0, limits.Edges+1))
	}
	b.ways[key] = before | way
}

// edge adds an edge in a format that lists each one once.
func (b *builder) edge(u, v int, directed bool) {
	mutual := b.mutual
	b.neighbor(u, v)
	b.repeats += b.mutual - mutual
	if directed && u != v {
		b.arcs++
	}
}

// oneWay counts the edges that only one end has listed.
func (b *builder) oneWay() int { return len(b.ways) - b.mutual }

// countAllAsArcs is for lists of neighbours that are said to be directed.
func (b *builder) countAllAsArcs() { b.arcs, b.repeats = len(b.ways)+b.mutual, b.repeats+b.mutual }

// isSymmetric reports whether every edge was listed exactly once from each end, and nothing else was.
func (b *builder) isSymmetric() bool { return b.oneWay()+b.loops+b.repeats == 0 }

// place ignores coordinates that are not numbers, since the graph does not depend on them.
func (b *builder) place(v int, xText, yText string) {
	x, hasX := number(strings.TrimSpace(xText))
	y, hasY := number(strings.TrimSpace(yText))
	if hasX && hasY {
		b.positions[v] = geom.Pt(x, y)
	}
}

// flipPositions is for formats whose y grows upward.
func (b *builder) flipPositions() {
	for v, p := range b.positions {
		b.positions[v] = geom.Pt(p.X, 0-p.Y) // a plain minus would make -0
	}
}

// finish hands the graph to the caller of Read.
func (b *builder) finish(format, title string) { b.emit(b.result(format, title)) }

func (b *builder) result(format, title string) *Graph {
	rank := b.ranks()
	names := make([]string, len(b.names))
	for v, name := range b.names {
		names[rank[v]] = name
	}
	edges := make([][2]int, 0, len(b.ways))
	for ends := range b.ways {
		edges = append(edges, [2]int{rank[ends[0]], rank[ends[1]]})
	}
	g, err := graph.New(len(names), edges)
	b.require(err)
	g, err = g.WithNames(names)
	b.require(err)
	result := &Graph{Graph: g, Format: format, FormatTitle: title}
	if len(b.positions) < len(names) {
		b.noteCount("dropped the positions, which only %s had", len(b.positions), "vertex")
	} else if len(names) > 0 {
		result.Positions = make([]geom.Point, len(names))
		for v, p := range b.positions {
			result.Positions[rank[v]] = p
		}
	}
	b.noteCount("dropped the direction of %s", b.arcs, "edge")
	b.noteCount("dropped %s", b.repeats, "repeated edge")
	b.noteCount("dropped %s", b.loops, "self-loop")
	b.noteCount("dropped %s", b.weights, "weight")
	result.Notes, b.notes = b.notes, nil
	return result
}

// ranks puts vertices that are all named by numbers in numerical order, so that graph6 keeps their order.
// Others stay as they came.
func (b *builder) ranks() []int {
	order, rank := make([]int, len(b.names)), make([]int, len(b.names))
	for v := range order {
		order[v] = v
	}
	if every(b.names, isWhole) {
		slices.SortFunc(order, func(u, v int) int {
			return cmp.Or(cmp.Compare(len(b.names[u]), len(b.names[v])), cmp.Compare(b.names[u], b.names[v]))
		})
	}
	for i, v := range order {
		rank[v] = i
	}
	return rank
}
