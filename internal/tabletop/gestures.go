package tabletop

import (
	"math"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/limits"
	"flis/internal/view"
)

func (t *Table) gestureFor(p Pointer) gesture {
	if t.inSolidPane(p.At) {
		return &orbit{t, p}
	}
	v, onVertex := t.View.VertexAt(p.At)
	switch {
	case p.Alternate || t.Tool == Move || !onVertex:
		return pan{t}
	case t.Tool == Mark:
		return &marquee{t, v, v, !t.Position.InRegion(v)}
	}
	g := &stroke{t, v, !t.has(v)}
	if !p.Touch {
		g.paint(v)
	}
	return g
}

// pan drags the board.
type pan struct{ t *Table }

func (g pan) drag(from, to geom.Point) { g.t.View.Pan(to.Sub(from)) }
func (pan) release(bool)               {}

// stroke does to every vertex it passes what it did to the first: add, or remove.
type stroke struct {
	t      *Table
	first  board.Vertex
	adding bool
}

func (g *stroke) paint(vertices ...board.Vertex) {
	for _, v := range vertices {
		if g.t.has(v) != g.adding {
			g.t.Show(g.t.with(vertices, g.adding))
			g.t.cursor.place(vertices[len(vertices)-1])
			return
		}
	}
}

func (g *stroke) drag(from, to geom.Point) {
	// A quick pointer reports few positions, so the line between them is walked.
	steps := int(math.Ceil(from.Dist(to) / geom.Clamp(g.t.View.Scale/16, 0.5, 4)))
	passed := []board.Vertex{g.first}
	for i := range steps + 1 {
		v, ok := g.t.View.VertexAt(from.Lerp(to, float64(i)/float64(max(steps, 1))))
		if ok && v != passed[len(passed)-1] {
			passed = append(passed, v)
		}
	}
	g.paint(passed...)
}

func (g *stroke) release(bool) {
	g.paint(g.first)
	g.t.commit(true)
}

// marquee marks a block of cells as the region, or unmarks it if it starts on a marked cell.
type marquee struct {
	t           *Table
	first, last board.Vertex
	adding      bool
}

func (g *marquee) drag(_, to geom.Point) {
	if v, ok := g.t.View.VertexAt(to); ok && v != g.last {
		g.last = v
		g.mark()
	}
}

func (g *marquee) mark() {
	l := g.t.Position.Board.Lattice
	// The margin takes in the whole of a row whose cells zigzag, as hexagons and triangles do.
	area := geom.Bounds(l.Center(g.first), l.Center(g.last)).Grow(0.55)
	var cells []board.Vertex
	for c := range l.CellsIn(area, g.first.Z) {
		if len(cells) > limits.Vertices {
			break
		}
		if c.InReach() {
			cells = append(cells, c)
		}
	}
	g.t.Show(g.t.Committed.withRegion(cells, g.adding))
}

func (g *marquee) release(bool) {
	g.mark()
	g.t.Commit()
}

// orbit turns the 3D view. A tap adds a cube on the face under it, or removes that face's cube.
type orbit struct {
	t     *Table
	press Pointer
}

func (g *orbit) drag(from, to geom.Point) {
	const degreesPerPixel = 0.45
	g.t.View.Solid.Turn((from.X-to.X)*degreesPerPixel, (to.Y-from.Y)*degreesPerPixel)
}

func (g *orbit) release(tap bool) {
	if cube, adding, ok := g.t.cubeAt(g.press); ok && tap {
		g.t.Show(g.t.Position.withSelected([]board.Vertex{cube}, adding))
		g.t.setLayer(cube.Z)
		g.t.commit(true)
	}
}

// cubeAt returns the cube that a tap in the 3D view would add or remove.
func (t *Table) cubeAt(p Pointer) (cube board.Vertex, adding, ok bool) {
	face, ok := view.FaceAt(t.faces(), p.At)
	switch {
	case !ok || t.Tool != Build:
		return cube, false, false
	case t.Selection.Size() == 0:
		return face.Cube, true, true
	case t.carving || p.Alternate:
		return face.Cube, false, true
	}
	cube = face.Cube.Add(face.Normal)
	return cube, true, t.Position.Board.Has(cube)
}
