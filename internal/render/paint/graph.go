package paint

import (
	"iter"
	"unicode/utf8"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/lattice"
	"flis/internal/render/scene"
	"flis/internal/selection"
)

// graph paints any board as vertices and edges.
func (p flat) graph() {
	radius := p.View.NodeRadius()
	for c, at := range p.inSight(p.Region) {
		p.Fill(p.tile(c, at, 1.1), p.theme.Region)
	}
	p.regionBorder()
	p.boardEdges(geom.Clamp(0.09*radius, 0.9, 2))
	for v, at := range p.nodes() {
		p.freeNode(v, at, radius)
	}
	p.ghosts()
	p.branches(max(1, 0.3*radius), p.theme.Branch)
	p.traceLoop(max(2, 0.42*radius), p.link)
	p.members(0, func(m selection.Member, at geom.Point) { p.chosenNode(m, at, radius*p.growth(m.Vertex)) })
	p.members(0, p.stairs)
	p.numberPiecesAt(radius)
	p.pointAt(radius, func(v board.Vertex) scene.Shape { return scene.Disc(p.locate(v), 1.15*radius+4) })
}

// nodes is cells, but an unbounded lattice leaves earlier, as a node takes several shapes.
func (p flat) nodes() iter.Seq2[board.Vertex, geom.Point] {
	if p.Board.Unbounded() && p.Scale < detailScale {
		return p.inSight(nil)
	}
	return p.cells()
}

func (p flat) boardEdges(width float64) {
	if l := p.Board.Lattice; l != nil {
		for c := range p.nodes() {
			for _, step := range l.Steps(c) {
				if next := c.Add(step); lattice.Compare(c, next) < 0 && p.Board.Has(next) {
					p.link(c, next, width, p.theme.Ground.Mix(p.theme.Edge, 0.6))
				}
			}
		}
		return
	}
	g, vertices := p.Board.Graph, p.Board.Vertices()
	stride, skip := 1+g.EdgeCount()/mostEdges, 0
	color := p.theme.Edge
	if crowding := float64(g.EdgeCount()) / 120; crowding > 1 {
		width, color = max(0.6, width/crowding), color.Fade(0.8)
	}
	for u := range vertices {
		neighbors := g.Neighbors(u)
		for ; skip < len(neighbors); skip += stride {
			if w := neighbors[skip]; u < w {
				p.link(vertices[u], vertices[w], width, color)
			}
		}
		skip -= len(neighbors)
	}
}

func (p flat) freeNode(v board.Vertex, at geom.Point, radius float64) {
	t := p.theme
	fill, rim, ink, rimWidth := t.Tile, t.Edge, t.Muted, 0.09*radius
	if p.Board.Lattice != nil {
		radius *= 0.62
	}
	switch p.prospect(v) {
	case selection.Chosen:
		return
	case selection.Extends:
		fill, rim, ink, rimWidth = t.Hint, t.HintMark, t.Ink, 0.17*p.View.NodeRadius()
	case selection.ClosesLoop:
		p.blockedNode(v, at, radius)
		return
	}
	p.Fill(scene.Disc(at, 0.9*radius), rim)
	p.Fill(scene.Disc(at, max(0, 0.9*radius-max(1, rimWidth))), fill)
	p.name(v, at, radius, ink)
}

// blockedNode is small and dim, with a cross in it or, if its name is there, on its rim.
func (p flat) blockedNode(v board.Vertex, at geom.Point, radius float64) {
	t := p.theme
	p.Fill(scene.Disc(at, 0.74*radius), t.Ground.Mix(t.Edge, 0.35))
	if p.name(v, at, 0.8*radius, t.Muted) {
		corner := at.Add(geom.Pt(0.6*radius, -0.6*radius))
		p.Fill(scene.Disc(corner, 0.3*radius), t.Ground)
		p.cross(corner, 0.14*radius)
	} else {
		p.cross(at, 0.26*radius)
	}
}

func (p flat) chosenNode(m selection.Member, at geom.Point, radius float64) {
	t := p.theme
	if m.Degree != 1 {
		p.Fill(scene.Disc(at, radius), t.Branch)
		p.Fill(scene.Disc(at, 0.85*radius), t.degree(m.Degree))
		p.name(m.Vertex, at, radius, t.Bark)
		return
	}
	reach := p.heading(at.Sub(p.locate(m.Stem))).Mul(1.5 * radius)
	rib := t.Ground
	if p.name(m.Vertex, at, radius, t.Panel) {
		rib = t.foliage()
	}
	p.leaf(at.Sub(reach), at.Add(reach), 1.85*radius, t.foliage(), rib)
	p.ripple(at, radius)
}

// name writes a plain graph's vertex name within a radius, if it can be read at that size.
func (p flat) name(v board.Vertex, at geom.Point, radius float64, color scene.Color) (written bool) {
	const smallestText = 8
	if p.Board.Lattice != nil || !p.View.Labels || radius < smallestText {
		return false
	}
	text := p.Board.Name(v)
	size := min(max(0.8*radius, 10), 2.3*radius/float64(utf8.RuneCountInString(text)))
	if size >= smallestText {
		p.Write(scene.Label{Text: text, At: at, Size: size, Color: color})
	}
	return size >= smallestText
}
