package paint

import (
	"slices"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/render/scene"
	"flis/internal/tabletop"
	"flis/internal/view"
)

// Thumbnail draws a small square picture of a board. An unbounded one gets a tree to stand for it.
// With asTree, all of a finite board is chosen.
func Thumbnail(b *board.Board, asTree bool, theme *Theme) *scene.Scene {
	const side = 150
	p, v := tabletop.Position{Board: b}, view.New(b, geom.Pt(side, side))
	v.Labels, v.Bare = false, true
	// At this size an empty board needs more colour than it has on the stage.
	bold, zoom := *theme, 0.9
	switch {
	case asTree:
		p.Selected = b.Vertices()
	case b.Unbounded() && b.Layered():
		p.Selected = b.Lattice.Optimal(7)
	case b.Unbounded():
		p.Selected, zoom = b.Lattice.Optimal(4), 1.5
	case b.Layered():
		p.Selected = b.Vertices()
		bold.Degrees = [7]scene.Color(slices.Repeat([]scene.Color{theme.Degrees[1]}, 7))
	case b.Lattice != nil:
		bold.Tile = theme.Degrees[1]
	default:
		bold.Tile, bold.Edge = theme.foliage(), theme.foliage()
	}
	frame := tabletop.Still(p, v)
	frame.View.ZoomCentered(zoom)
	var s scene.Scene
	Board(&s, frame, &bold)
	return &s
}
