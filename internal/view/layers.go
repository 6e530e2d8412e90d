package view

import (
	"flis/internal/board"
	"flis/internal/geom"
)

// mostCellsSideBySide is the largest board whose layers can all be shown at a size that fingers can hit.
const mostCellsSideBySide = 100

// ShowsAllLayers reports whether the flat pane has every layer, and not only the current one.
func (v *View) ShowsAllLayers() bool {
	return v.SideBySide && v.Board.Layered() && !v.Board.Unbounded() && len(v.Board.Vertices()) <= mostCellsSideBySide
}

// Shows reports whether a vertex's layer is in the flat pane.
func (v *View) Shows(vertex board.Vertex) bool { return vertex.Z == v.Layer || v.ShowsAllLayers() }

// Layers lists the layers in the flat pane.
func (v *View) Layers() (layers []int) {
	if !v.ShowsAllLayers() {
		return []int{v.Layer}
	}
	box := BoxAround(v.Board.Vertices())
	for z := box.Min.Z; z <= box.Max.Z; z++ {
		layers = append(layers, z)
	}
	return layers
}

// LayerOffset is how far a layer is moved from its place in the plane.
// The layers stand in as many columns as lets them be largest, the higher ones above.
func (v *View) LayerOffset(z int) geom.Point {
	if !v.ShowsAllLayers() {
		return geom.Point{}
	}
	box, room := BoxAround(v.Board.Vertices()), v.flatArea().Size()
	extent := box.Max.Sub(box.Min)
	pitch, count := geom.Pt(float64(extent.X)+1.5, float64(extent.Y)+1.9), extent.Z+1
	best, largest := 1, 0.0
	for columns := 1; columns <= count; columns++ {
		rows := (count + columns - 1) / columns
		if scale := min(room.X/pitch.X/float64(columns), room.Y/pitch.Y/float64(rows)); scale > 1.1*largest || (columns == count && scale > 0.85*largest) {
			best, largest = columns, scale
		}
	}
	place := z - box.Min.Z
	return geom.Pt(pitch.X*float64(place%best), -pitch.Y*float64(place/best))
}

// CaptionAt is the point of the plane above a layer, where its name is written.
func (v *View) CaptionAt(z int) geom.Point {
	box := BoxAround(v.Board.Vertices())
	return geom.Pt(float64(box.Min.X+box.Max.X)/2, float64(box.Min.Y)-0.78).Add(v.LayerOffset(z))
}
