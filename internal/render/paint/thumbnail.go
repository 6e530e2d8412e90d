package paint

import (
	"flis/internal/board"
	"flis/internal/explore"
	"flis/internal/geom"
	"flis/internal/render/scene"
	"flis/internal/view"
)

// Thumbnail draws a small square picture of a board. An unbounded one gets a tree to stand for it.
func Thumbnail(b *board.Board, theme *Theme) *scene.Scene {
	const side = 200
	p, v := explore.Position{Board: b}, view.New(b, geom.Pt(side, side))
	v.Labels, v.Bare = false, true
	if b.Unbounded() {
		p.Selected = b.Lattice.Optimal(map[int]int{3: 6, 4: 9, 6: 6}[b.Lattice.Sides] + 4*(b.Lattice.Dimensions-2))
	}
	// Thin lines need more contrast at this size.
	bold := *theme
	bold.Edge = theme.Edge.Mix(theme.Ink, 0.3)
	var s scene.Scene
	Board(&s, explore.Still(p, v), &bold)
	return &s
}
