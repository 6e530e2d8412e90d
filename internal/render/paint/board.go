// Package paint decides what things look like: it turns the state of the page into scenes.
package paint

import (
	"math"
	"strconv"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/render/scene"
	"flis/internal/selection"
	"flis/internal/tabletop"
	"flis/internal/view"
)

// Board draws a frame into a scene, replacing what it held.
func Board(s *scene.Scene, f *tabletop.Frame, theme *Theme) {
	s.Reset(f.View.Stage, theme.Ground)
	flatPane, solidPane := f.View.Panes()
	pane := painter{s.NewLayer(flatPane), f, theme}
	for _, z := range f.View.Layers() {
		p := flat{pane, f.View.Flat(), z, flatPane.Grow(f.View.Scale + 30)}
		if f.View.ShowsAllLayers() {
			p.Write(scene.Label{Text: layerName(z, f.View.Layers()), At: p.ToStage(f.View.CaptionAt(z)), Size: geom.Clamp(0.3*p.Scale, 11, 15), Color: theme.Muted})
		}
		p.Origin = p.ToStage(f.View.LayerOffset(z))
		if f.Board.Lattice == nil || f.View.AsGraph {
			p.graph()
		} else {
			p.tiles()
		}
	}
	if f.Board.Layered() {
		solid{painter{s.NewLayer(solidPane), f, theme}, f.View.Space()}.polycube()
	}
}

func layerName(z int, layers []int) string {
	switch {
	case z == layers[0]:
		return "bottom"
	case z == layers[len(layers)-1]:
		return "top"
	case len(layers) == 3:
		return "middle"
	}
	return "layer " + strconv.Itoa(z-layers[0]+1)
}

// painter holds what every part of a board's picture needs.
type painter struct {
	*scene.Layer
	*tabletop.Frame
	theme *Theme
}

// flat paints the board's plane, or one layer of it.
type flat struct {
	painter
	view.Projection
	layer int
	// near holds the centre of anything that can reach into the pane.
	near geom.Rect
}

func (p flat) locate(v board.Vertex) geom.Point { return p.ToStage(p.Board.Position(v)) }

// members calls paint for each chosen vertex that is in sight, some layers above the current one.
func (p flat) members(layersUp int, paint func(m selection.Member, at geom.Point)) {
	for _, m := range p.Selection.Members {
		if m.Vertex.Z == p.layer+layersUp {
			if at := p.locate(m.Vertex); p.near.Contains(at) {
				paint(m, at)
			}
		}
	}
}

// link draws an edge if it lies in the current layer.
func (p flat) link(u, v board.Vertex, width float64, color scene.Color) {
	if u.Z == p.layer && v.Z == p.layer {
		if a, b := p.locate(u), p.locate(v); p.near.MayCross(a, b) {
			p.Fill(scene.Line(a, b, width), color)
		}
	}
}

// mostEdges bounds the lines of a frame. A denser drawing is a blot anyway, so it is thinned evenly.
const mostEdges = 30_000

func (p flat) branches(width float64, color scene.Color) {
	edges := p.Selection.Edges
	for i := 0; i < len(edges); i += 1 + len(edges)/mostEdges {
		p.link(p.Selection.Members[edges[i][0]].Vertex, p.Selection.Members[edges[i][1]].Vertex, width, color)
	}
}

// traceLoop outlines the selection's loop, with the given way to draw one edge.
func (p painter) traceLoop(width float64, link func(u, v board.Vertex, width float64, color scene.Color)) {
	loop := p.Selection.Loop
	for i, v := range loop {
		link(v, loop[(i+1)%len(loop)], width*1.7, p.theme.Panel)
	}
	for i, v := range loop {
		link(v, loop[(i+1)%len(loop)], width, p.theme.Fault)
	}
}

// numberPieces puts a badge on each piece of a selection that has several, at its first vertex that has a place.
func (p painter) numberPieces(radius float64, place func(board.Vertex) (geom.Point, bool)) {
	const mostBadges = 99
	if p.Selection.Pieces < 2 {
		return
	}
	var numbered [mostBadges]bool
	for _, m := range p.Selection.Members {
		if m.Piece >= mostBadges || numbered[m.Piece] {
			continue
		}
		if at, ok := place(m.Vertex); ok {
			numbered[m.Piece] = true
			p.badge(strconv.Itoa(m.Piece+1), at, radius, p.theme.Fault)
		}
	}
}

func (p flat) numberPiecesAt(offset float64) {
	p.numberPieces(0.2*p.Scale, func(v board.Vertex) (geom.Point, bool) {
		at := p.locate(v).Add(geom.Pt(-offset, -offset))
		return at, v.Z == p.layer && p.Clip.Contains(at)
	})
}

// pointAt rings the required vertices, and outlines those under the mouse, the keyboard's cursor and a hint.
func (p flat) pointAt(ring float64, outline func(v board.Vertex) scene.Shape) {
	for _, at := range p.inSight(p.Required) {
		p.Stroke(scene.Disc(at, ring), geom.Clamp(0.06*p.Scale, 1.5, 4), p.theme.Pin)
	}
	if v := p.Hover; v != nil && v.Z == p.layer {
		p.Stroke(outline(*v), 2, p.theme.Ink.Fade(0.4))
	}
	if v := p.Advice; v != nil && v.Z == p.layer {
		p.Stroke(outline(*v), 8, p.theme.Panel)
		p.Stroke(outline(*v), 4.5, p.theme.Player)
		sign, at := "+", p.locate(*v).Add(geom.Pt(1.05*ring, -1.05*ring))
		if p.Selection.Has(*v) {
			sign = "−"
		}
		p.badge(sign, at, 0.22*p.Scale, p.theme.Player)
	}
	if v := p.Cursor; v != nil && v.Z == p.layer {
		p.Stroke(outline(*v), 6, p.theme.Panel)
		p.Stroke(outline(*v), 3, p.theme.Ink)
	}
}

func (p painter) badge(text string, at geom.Point, radius float64, color scene.Color) {
	radius = geom.Clamp(radius, 7, 12)
	p.Fill(scene.Disc(at, radius+1.5), p.theme.Panel)
	p.Fill(scene.Disc(at, radius), color)
	p.Write(scene.Label{Text: text, At: at, Size: 1.4 * radius, Color: p.theme.Panel})
}

// growth is the size, from about a half to 1, of a vertex that may just have been chosen.
func (p painter) growth(v board.Vertex) float64 {
	if t, arriving := p.Arrivals[v]; arriving {
		return 1 - 0.5*(1-t)*(1-t)
	}
	return 1
}

// heading is the direction in which a leaf points: away from its stem, and swaying in a celebration.
func (p painter) heading(away geom.Point) geom.Point {
	if away == (geom.Point{}) { // the stem is in another layer
		away = geom.Pt(1, -1)
	}
	away = away.Unit()
	sway := 0.5 * (1 - p.Celebration) * math.Sin(5*math.Pi*p.Celebration)
	return away.Add(away.Perp().Mul(sway)).Unit()
}

// ripple spreads a fading ring from a leaf during a celebration.
func (p painter) ripple(at geom.Point, radius float64) {
	if rest := 1 - p.Celebration; rest > 0 {
		p.Stroke(scene.Disc(at, radius*(2.6-1.6*rest*rest)), 1+0.2*radius*rest, p.theme.foliage().Fade(0.7*rest))
	}
}

// leaf draws a blade with its midrib.
func (p painter) leaf(base, tip geom.Point, width float64, blade, rib scene.Color) {
	p.Fill(scene.Leaf(base, tip, width), blade)
	if width > 7 {
		p.Fill(scene.Line(base.Lerp(tip, 0.14), base.Lerp(tip, 0.68), width*0.085), rib)
	}
}

// cross marks a vertex that would close a loop.
func (p painter) cross(at geom.Point, arm float64) {
	for _, d := range []geom.Point{{X: arm, Y: arm}, {X: arm, Y: -arm}} {
		p.Fill(scene.Line(at.Sub(d), at.Add(d), max(1, arm*0.42)), p.theme.Edge.Mix(p.theme.Muted, 0.3))
	}
}
