package explore

import (
	"fmt"
	"slices"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/lattice"
	"flis/internal/suggest"
	"flis/internal/view"
)

// Resize sets the size of the stage.
func (s *Session) Resize(stage geom.Point) {
	if stage == s.view.Stage {
		return
	}
	span := s.view.Span()
	s.view.Stage = stage
	if s.view.Moved {
		s.view.Aim(s.view.Center, span)
	} else {
		s.Fit()
	}
}

// Fit frames the board, or what stands on an unbounded one.
func (s *Session) Fit() { s.view.Fit(s.position.content()) }

// Zoom magnifies the board about its middle.
func (s *Session) Zoom(factor float64) {
	s.view.ZoomCentered(factor)
	s.view.Solid.Zoom(factor)
}

// ShiftLayer moves the flat pane up or down a layered board.
func (s *Session) ShiftLayer(by int) { s.setLayer(s.view.Layer + by) }

func (s *Session) setLayer(layer int) {
	lowest, highest := s.layerRange()
	s.view.Layer = geom.Clamp(layer, lowest, highest)
	s.cursor.at.Z = s.view.Layer
}

func (s *Session) layerRange() (lowest, highest int) {
	switch b := s.position.Board; {
	case !b.Layered():
		return 0, 0
	case b.Unbounded():
		return -lattice.Reach, lattice.Reach
	}
	box := view.BoxAround(s.position.Board.Vertices())
	return box.Min.Z, box.Max.Z
}

// turnToFullestLayer makes sure that the flat pane shows some of the selection.
func (s *Session) turnToFullestLayer() {
	counts, fullest := map[int]int{}, s.view.Layer
	for _, v := range s.position.Selected {
		if counts[v.Z]++; counts[v.Z] > counts[fullest] {
			fullest = v.Z
		}
	}
	s.setLayer(fullest)
}

func (s *Session) contentIsVisible() bool {
	flat, _ := s.view.Panes()
	return !slices.ContainsFunc(s.position.content(), func(v board.Vertex) bool { return !flat.Contains(s.view.Locate(v)) })
}

// Locate returns where a vertex is on the stage. A cube of another layer is found in the 3D view:
// if possible at the face on which a click would add it.
func (s *Session) Locate(name string) (geom.Point, error) {
	b := s.position.Board
	v, ok := b.Vertex(name)
	if !ok {
		return geom.Point{}, fmt.Errorf("this board has no %s %s", b.Noun(1), suggest.Quote(name))
	}
	if v.Z == s.view.Layer {
		return s.view.Locate(v), nil
	}
	faces := s.faces()
	for _, face := range slices.Backward(faces) {
		if face.Cube == v || face.Cube.Add(face.Normal) == v {
			if top, _ := view.FaceAt(faces, face.Center); top == face {
				return face.Center, nil
			}
		}
	}
	return s.view.Space().ToStage(view.VectorOf(v)), nil
}

// faces returns what can be clicked in the 3D view: the polycube, or else the seed from which one starts.
func (s *Session) faces() []view.Face {
	cubes := s.position.Selected
	if len(cubes) == 0 {
		cubes = []board.Vertex{s.seed()}
	}
	return s.view.Space().VisibleFaces(cubes, s.selection.Has)
}

// seed is the vertex in the middle of the flat pane, or else the board's first.
func (s *Session) seed() board.Vertex {
	b := s.position.Board
	if b.Lattice != nil {
		if middle := b.Lattice.CellAt(s.view.Center, s.view.Layer); b.Has(middle) {
			return middle
		}
	}
	if vertices := b.Vertices(); len(vertices) > 0 {
		return board.Vertex{X: vertices[0].X, Y: vertices[0].Y, Z: s.view.Layer}
	}
	return board.Vertex{Z: s.view.Layer}
}
