package explore

import (
	"math"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/limits"
	"flis/internal/view"
)

func (s *Session) gestureFor(p Pointer) gesture {
	if s.inSolidPane(p.At) {
		return &orbit{s, p}
	}
	v, onVertex := s.view.VertexAt(p.At)
	switch {
	case p.Alternate || s.tool == Move || !onVertex:
		return pan{s}
	case s.tool == Mark:
		return &marquee{s, v, v, !s.position.InRegion(v)}
	}
	g := &stroke{s, v, !s.selection.Has(v)}
	if !p.Touch {
		g.paint(v)
	}
	return g
}

// pan drags the board.
type pan struct{ s *Session }

func (g pan) drag(from, to geom.Point) { g.s.view.Pan(to.Sub(from)) }
func (pan) release(bool)               {}

// stroke does to every vertex it passes what it did to the first: add, or remove.
type stroke struct {
	s      *Session
	first  board.Vertex
	adding bool
}

func (g *stroke) paint(vertices ...board.Vertex) {
	for _, v := range vertices {
		if g.s.selection.Has(v) != g.adding {
			g.s.show(g.s.position.withSelected(vertices, g.adding))
			g.s.cursor.place(vertices[len(vertices)-1])
			return
		}
	}
}

func (g *stroke) drag(from, to geom.Point) {
	// A quick pointer reports few positions, so the line between them is walked.
	steps := int(math.Ceil(from.Dist(to) / geom.Clamp(g.s.view.Scale/16, 0.5, 4)))
	passed := []board.Vertex{g.first}
	for i := range steps + 1 {
		v, ok := g.s.view.VertexAt(from.Lerp(to, float64(i)/float64(max(steps, 1))))
		if ok && v != passed[len(passed)-1] {
			passed = append(passed, v)
		}
	}
	g.paint(passed...)
}

func (g *stroke) release(bool) {
	g.paint(g.first)
	g.s.commitByHand()
}

// marquee marks a block of cells as the region, or unmarks it if it starts on a marked cell.
type marquee struct {
	s           *Session
	first, last board.Vertex
	adding      bool
}

func (g *marquee) drag(_, to geom.Point) {
	if v, ok := g.s.view.VertexAt(to); ok && v != g.last {
		g.last = v
		g.mark()
	}
}

func (g *marquee) mark() {
	l := g.s.position.Board.Lattice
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
	g.s.show(g.s.committed.withRegion(cells, g.adding))
}

func (g *marquee) release(bool) {
	g.mark()
	g.s.commit()
}

// orbit turns the 3D view. A tap adds a cube on the face under it, or removes that face's cube.
type orbit struct {
	s     *Session
	press Pointer
}

func (g *orbit) drag(from, to geom.Point) {
	const degreesPerPixel = 0.45
	g.s.view.Solid.Turn((from.X-to.X)*degreesPerPixel, (to.Y-from.Y)*degreesPerPixel)
}

func (g *orbit) release(tap bool) {
	if cube, adding, ok := g.s.cubeAt(g.press); ok && tap {
		g.s.show(g.s.position.withSelected([]board.Vertex{cube}, adding))
		g.s.setLayer(cube.Z)
		g.s.commitByHand()
	}
}

// cubeAt returns the cube that a tap in the 3D view would add or remove.
func (s *Session) cubeAt(p Pointer) (cube board.Vertex, adding, ok bool) {
	face, ok := view.FaceAt(s.faces(), p.At)
	switch {
	case !ok || s.tool == Move:
		return cube, false, false
	case s.selection.Size() == 0:
		return face.Cube, true, true
	case s.carving || p.Alternate:
		return face.Cube, false, true
	}
	cube = face.Cube.Add(face.Normal)
	return cube, true, s.position.Board.Has(cube)
}

// commitByHand ends a step that the user made, and celebrates if it reaches the optimum.
func (s *Session) commitByHand() {
	// Smaller trees are nearly all optimal.
	const worthCelebrating = 5
	if s.commit() && s.selection.Size() >= worthCelebrating && s.isOptimal() {
		s.motion.celebrate(s.now())
	}
}
