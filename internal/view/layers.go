package view

import (
	"flis/internal/board"
	"flis/internal/geom"
)

// mostCellsSideBySide is the largest board whose layers can all be shown at a size that fingers can hit.
const mostCellsSideBySide = 100

// captionRoom is the gap between two layers, which holds a name.
const captionRoom = 0.85

// ShowsAllLayers reports whether the flat pane has every layer, and not only the current one.
func (v *View) ShowsAllLayers() bool {
	return v.SideBySide && v.Board.Layered() && !v.Board.Unbounded() && len(v.Board.Vertices()) <= mostCellsSideBySide
}

// Shows reports whether a vertex's layer is in the flat pane.
func (v *View) Shows(vertex board.Vertex) bool { return vertex.Z == v.Layer || v.ShowsAllLayers() }

// Layers lists the layers in the flat pane, from the bottom up.
func (v *View) Layers() (layers []int) {
	if !v.ShowsAllLayers() {
		return []int{v.Layer}
	}
	for _, c := range v.Board.Vertices() { // a board lists its cells layer by layer
		if len(layers) == 0 || layers[len(layers)-1] != c.Z {
			layers = append(layers, c.Z)
		}
	}
	return layers
}

// rows returns the first and last row of a layer that has cells.
func (v *View) rows(z int) (first, last float64) {
	var cells []board.Vertex
	for _, c := range v.Board.Vertices() {
		if c.Z == z {
			cells = append(cells, c)
		}
	}
	box := BoxAround(cells)
	return float64(box.Min.Y), float64(box.Max.Y)
}

// LayerOffset is how far a layer is moved from its place in the plane.
// The layers stand one above another, as they do in space, unless the pane is much wider than high.
func (v *View) LayerOffset(z int) (offset geom.Point) {
	if !v.ShowsAllLayers() {
		return offset
	}
	box, room, layers := BoxAround(v.Board.Vertices()), v.flatArea().Size(), v.Layers()
	for i := 1; i < len(layers) && layers[i] <= z; i++ {
		if room.X > 1.4*room.Y {
			offset.X += float64(box.Max.X-box.Min.X) + 1.5
			continue
		}
		topOfLower, _ := v.rows(layers[i-1])
		_, footOfUpper := v.rows(layers[i])
		offset.Y += topOfLower - footOfUpper - 1 - captionRoom
	}
	return offset
}

// CaptionAt is the point of the plane above a layer, where its name is written.
func (v *View) CaptionAt(z int) geom.Point {
	box := BoxAround(v.Board.Vertices())
	first, _ := v.rows(z)
	return geom.Pt(float64(box.Min.X+box.Max.X)/2, first-0.8).Add(v.LayerOffset(z))
}
