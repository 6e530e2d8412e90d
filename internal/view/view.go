// Package view maps between a board and the stage on which it is shown, in CSS pixels.
package view

import (
	"math"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/lattice"
)

// Scales are in pixels per unit, which is the distance between neighbouring cells.
const (
	minScale = 0.02
	maxScale = 400
	// headerHeight is the room that each pane of a layered board leaves for its controls.
	headerHeight = 52
)

// View is how a board is being looked at. It is no part of the undo history.
type View struct {
	Board *board.Board
	Stage geom.Point
	// AsGraph draws a lattice as vertices and edges in place of tiles.
	AsGraph bool
	// Labels writes the names of a plain graph's vertices on them.
	Labels bool
	// Bare is for a picture without controls. A layered board then shows its 3D view alone.
	Bare bool

	// Center is the point of the board at the middle of the flat pane.
	Center geom.Point
	Scale  float64
	// Moved is true once the user has panned or zoomed, and until the next fit.
	Moved bool

	// Layer is the z of the layer that the flat pane shows.
	Layer int
	// SideBySide lays out all the layers of a small board in the flat pane.
	SideBySide bool
	Solid      Solid
}

// New returns the default view of a board.
func New(b *board.Board, stage geom.Point) View {
	return View{Board: b, Stage: stage, Labels: true, Scale: 1, Solid: defaultSolid}
}

// Panes returns the part of the stage for the flat drawing and, on a layered board, that for the 3D view.
func (v *View) Panes() (flat, solid geom.Rect) {
	whole := geom.Rect{Max: v.Stage}
	if !v.Board.Layered() {
		return whole, geom.Rect{}
	}
	if v.Bare {
		return geom.Rect{}, whole
	}
	flat, solid = whole, whole
	share := 0.5
	if v.ShowsAllLayers() {
		share = 0.58
	}
	if v.Stacked() {
		flat.Max.Y = math.Round(v.Stage.Y * share)
		solid.Min.Y = flat.Max.Y
	} else {
		flat.Max.X = math.Round(v.Stage.X * share)
		solid.Min.X = flat.Max.X
	}
	return flat, solid
}

// Stacked reports whether the two panes stand one above the other.
func (v *View) Stacked() bool { return v.Stage.Y > v.Stage.X && !v.ShowsAllLayers() }

// belowHeader is the part of a pane that no control covers.
func (v *View) belowHeader(pane geom.Rect) geom.Rect {
	if v.Board.Layered() && !v.Bare && !v.ShowsAllLayers() {
		pane.Min.Y += min(headerHeight, pane.Size().Y/5)
	}
	return pane
}

func (v *View) flatArea() geom.Rect {
	flat, _ := v.Panes()
	return v.belowHeader(flat)
}

// Projection takes the board's plane to the stage.
type Projection struct {
	Origin geom.Point
	Scale  float64
}

// ToStage returns where a point of the board appears.
func (p Projection) ToStage(at geom.Point) geom.Point { return at.Mul(p.Scale).Add(p.Origin) }

// ToBoard is the inverse of ToStage.
func (p Projection) ToBoard(at geom.Point) geom.Point { return at.Sub(p.Origin).Mul(1 / p.Scale) }

// Flat returns the projection of the flat pane.
func (v *View) Flat() Projection {
	return Projection{v.flatArea().Center().Sub(v.Center.Mul(v.Scale)), v.Scale}
}

// Locate returns where a vertex appears in the flat pane.
func (v *View) Locate(vertex board.Vertex) geom.Point {
	return v.Flat().ToStage(v.Board.Position(vertex).Add(v.LayerOffset(vertex.Z)))
}

// Span is how many units fit across the shorter side of the flat pane. Links hold
// it in place of the scale, so that they show the same cells on any screen.
func (v *View) Span() float64 { return shorterSide(v.flatArea()) / v.Scale }

// Aim centres the flat pane on a point, at a span.
func (v *View) Aim(center geom.Point, span float64) {
	v.Center, v.Moved = center, true
	v.Scale = geom.Clamp(shorterSide(v.flatArea())/span, minScale, maxScale)
	v.keepInReach()
}

func shorterSide(r geom.Rect) float64 { return max(1, min(r.Size().X, r.Size().Y)) }

// Pan drags the board by some pixels.
func (v *View) Pan(by geom.Point) {
	v.Center, v.Moved = v.Center.Sub(by.Mul(1/v.Scale)), true
	v.keepInReach()
}

// Zoom magnifies the flat pane about a point of the stage.
func (v *View) Zoom(factor float64, about geom.Point) {
	fixed := v.Flat().ToBoard(about)
	v.Scale = geom.Clamp(v.Scale*factor, minScale, maxScale)
	v.Pan(about.Sub(v.Flat().ToStage(fixed)))
}

// ZoomCentered magnifies the flat pane about its middle.
func (v *View) ZoomCentered(factor float64) { v.Zoom(factor, v.flatArea().Center()) }

func (v *View) keepInReach() {
	const reach = 2 * lattice.Reach
	v.Center = geom.Pt(geom.Clamp(v.Center.X, -reach, reach), geom.Clamp(v.Center.Y, -reach, reach))
}

// Fit frames a finite board, or the given cells of an unbounded one.
func (v *View) Fit(cells []board.Vertex) {
	// The margin is in units, around the centres. The largest scale keeps a small drawing from looking blown up.
	margin, largest := 1.6, geom.Clamp(shorterSide(v.flatArea())/9, 36, 60)
	switch {
	case v.Board.Lattice == nil:
		cells, margin, largest = v.Board.Vertices(), 0.4, 220
	case !v.Board.Unbounded():
		cells, margin, largest = v.Board.Vertices(), 0.55, 96
		if v.Board.Lattice.Sides == 3 {
			margin = 0.9
		}
	case v.Board.Lattice.Sides == 3:
		margin, largest = 1.8, 0.85*largest
	}
	points := make([]geom.Point, len(cells))
	for i, c := range cells {
		points[i] = v.Board.Position(c).Add(v.LayerOffset(c.Z))
	}
	if v.ShowsAllLayers() {
		layers := v.Layers()
		points = append(points, v.CaptionAt(layers[len(layers)-1]))
	}
	bounds := geom.Bounds(points...).Grow(margin)
	room := v.flatArea().Grow(-shorterSide(v.flatArea()) / 25).Size()
	v.Center, v.Moved = bounds.Center(), false
	v.Scale = geom.Clamp(min(room.X/bounds.Size().X, room.Y/bounds.Size().Y), minScale, largest)
	v.Solid.frame(cells)
}

// Reveal pans just enough to bring a vertex well inside the flat pane.
func (v *View) Reveal(vertex board.Vertex) {
	at := v.Locate(vertex)
	inner := v.flatArea().Grow(-min(v.NodeRadius()*1.5, shorterSide(v.flatArea())/3))
	if !inner.Contains(at) {
		v.Pan(geom.Pt(geom.Clamp(at.X, inner.Min.X, inner.Max.X), geom.Clamp(at.Y, inner.Min.Y, inner.Max.Y)).Sub(at))
	}
}

// NodeRadius is the size of a vertex that is drawn as a disc.
func (v *View) NodeRadius() float64 {
	if v.Board.Lattice != nil {
		return 0.27 * v.Scale
	}
	return geom.Clamp(0.31*v.Scale, 1.5, min(26, shorterSide(v.flatArea())/22))
}

// VertexAt returns the vertex under a point of the flat pane.
func (v *View) VertexAt(at geom.Point) (vertex board.Vertex, found bool) {
	if flat, _ := v.Panes(); !flat.Contains(at) {
		return vertex, false
	}
	point := v.Flat().ToBoard(at)
	if l := v.Board.Lattice; l != nil {
		for _, z := range v.Layers() {
			if vertex = l.CellAt(point.Sub(v.LayerOffset(z)), z); v.Board.Has(vertex) {
				return vertex, true
			}
		}
		return vertex, false
	}
	const fingertip = 22
	nearest := max(1.3*v.NodeRadius(), fingertip) / v.Scale
	for _, candidate := range v.Board.Vertices() {
		if d := v.Board.Position(candidate).Dist(point); d < nearest {
			vertex, found, nearest = candidate, true, d
		}
	}
	return vertex, found
}
