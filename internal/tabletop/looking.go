package tabletop

import (
	"fmt"
	"math"
	"slices"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/lattice"
	"flis/internal/suggest"
	"flis/internal/view"
)

// Resize sets the size of the stage.
func (t *Table) Resize(stage geom.Point) {
	if stage == t.View.Stage {
		return
	}
	span := t.View.Span()
	t.View.Stage = stage
	if t.View.Moved {
		t.View.Aim(t.View.Center, span)
	} else {
		t.Fit()
	}
}

// Fit frames the board, or what stands on an unbounded one.
func (t *Table) Fit() { t.View.Fit(t.Position.content()) }

// Zoom magnifies the board about its middle.
func (t *Table) Zoom(factor float64) {
	t.View.ZoomCentered(factor)
	t.View.Solid.Zoom(factor)
}

// ShiftLayer moves the flat pane up or down a layered board.
func (t *Table) ShiftLayer(by int) { t.setLayer(t.View.Layer + by) }

func (t *Table) setLayer(layer int) {
	lowest, highest := t.layerRange()
	t.View.Layer = geom.Clamp(layer, lowest, highest)
	t.cursor.at.Z = t.View.Layer
}

func (t *Table) layerRange() (lowest, highest int) {
	switch b := t.Position.Board; {
	case !b.Layered():
		return 0, 0
	case b.Unbounded():
		return -lattice.Reach, lattice.Reach
	}
	box := view.BoxAround(t.Position.Board.Vertices())
	return box.Min.Z, box.Max.Z
}

// turnToFullestLayer makes sure that the flat pane shows some of the selection.
func (t *Table) turnToFullestLayer() {
	counts, fullest := map[int]int{}, t.View.Layer
	for _, v := range t.Position.Selected {
		if counts[v.Z]++; counts[v.Z] > counts[fullest] {
			fullest = v.Z
		}
	}
	t.setLayer(fullest)
}

func (t *Table) contentIsVisible() bool {
	flat, _ := t.View.Panes()
	return !slices.ContainsFunc(t.Position.content(), func(v board.Vertex) bool { return !flat.Contains(t.View.Locate(v)) })
}

// Locate returns where a vertex is on the stage. A cube of another layer is found in the 3D view:
// if possible at the face on which a click would add it.
func (t *Table) Locate(name string) (geom.Point, error) {
	b := t.Position.Board
	v, ok := b.Vertex(name)
	if !ok {
		return geom.Point{}, fmt.Errorf("this board has no %s %s", b.Noun(1), suggest.Quote(name))
	}
	if t.View.Shows(v) {
		return t.View.Locate(v), nil
	}
	faces := t.faces()
	for _, face := range slices.Backward(faces) {
		if face.Cube == v || face.Cube.Add(face.Normal) == v {
			if top, _ := view.FaceAt(faces, face.Center); top == face {
				return face.Center, nil
			}
		}
	}
	return t.View.Space().ToStage(view.VectorOf(v)), nil
}

// faces returns what can be clicked in the 3D view: the polycube, or else the seed from which one starts.
func (t *Table) faces() []view.Face {
	cubes := t.Position.Selected
	if len(cubes) == 0 && t.Tool == Build && !t.View.ShowsAllLayers() {
		cubes = []board.Vertex{t.seed()}
	}
	return t.View.Space().VisibleFaces(cubes, t.Selection.Has)
}

// seed is the vertex of the current layer that is nearest to the middle of the flat pane.
func (t *Table) seed() board.Vertex {
	b := t.Position.Board
	if b.Unbounded() {
		return b.Lattice.CellAt(t.View.Center, t.View.Layer)
	}
	nearest, least := board.Vertex{Z: t.View.Layer}, math.Inf(1)
	for _, v := range b.Vertices() {
		if d := b.Position(v).Dist(t.View.Center); v.Z == t.View.Layer && d < least {
			nearest, least = v, d
		}
	}
	return nearest
}

// ShowSelected puts other vertices in place of the selection, outside the history, and brings them into view.
func (t *Table) ShowSelected(vertices []board.Vertex) {
	p := t.Position
	p.Selected = vertices
	t.Show(p)
	t.turnToFullestLayer()
	if t.Tool = Build; !t.View.Moved || !t.contentIsVisible() {
		t.Fit()
	}
}
