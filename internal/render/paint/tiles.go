package paint

import (
	"iter"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/render/scene"
	"flis/internal/selection"
)

const (
	// An unbounded lattice fades out between these numbers of tiles, which keeps a distant view quick.
	crowdedTiles, mostTiles = 12_000, 18_000
	// Below detailScale, in pixels a cell, the small marks are left out.
	detailScale = 11
)

// cells yields the board's cells that are in sight, with their places on the stage.
func (p flat) cells() iter.Seq2[board.Vertex, geom.Point] {
	return func(yield func(board.Vertex, geom.Point) bool) {
		if !p.Board.Unbounded() {
			p.inSight(p.Board.Vertices())(yield)
		} else if p.presence() > 0 {
			area := geom.Rect{Min: p.ToBoard(p.Clip.Min), Max: p.ToBoard(p.Clip.Max)}.Grow(1)
			for c, center := range p.Board.Lattice.CellsIn(area, p.layer) {
				if !yield(c, p.ToStage(center)) {
					return
				}
			}
		}
	}
}

func (p flat) inSight(vertices []board.Vertex) iter.Seq2[board.Vertex, geom.Point] {
	return func(yield func(board.Vertex, geom.Point) bool) {
		for _, v := range vertices {
			if at := p.locate(v); v.Z == p.layer && p.near.Contains(at) && !yield(v, at) {
				return
			}
		}
	}
}

// presence is how strongly the empty lattice is drawn, from 1 down to 0.
func (p flat) presence() float64 {
	if !p.Board.Unbounded() {
		return 1
	}
	count := p.Clip.Size().X * p.Clip.Size().Y / (p.Scale * p.Scale * p.Board.Lattice.TileArea())
	return geom.Clamp((mostTiles-count)/(mostTiles-crowdedTiles), 0, 1)
}

// tile returns a cell's tile at a share of its full size.
func (p flat) tile(c board.Vertex, at geom.Point, share float64) scene.Shape {
	l := p.Board.Lattice
	apothem := max(0.5*p.Scale-min(0.035*p.Scale+0.15, 2.5), min(0.45*p.Scale, 1), 0.4) * share
	return scene.Tile(l.Sides, at, l.Facing(c).Mul(apothem), 0.06*float64(l.Sides)*apothem)
}

// prospect is what choosing a cell would do. Cells outside the region get no hint.
func (p flat) prospect(v board.Vertex) selection.Prospect {
	prospect := p.Selection.Prospect(v)
	if prospect != selection.Chosen && prospect != selection.Apart && (p.Marking || (len(p.Region) > 0 && !p.InRegion(v))) {
		return selection.Apart
	}
	return prospect
}

func (p flat) tiles() {
	p.emptyTiles()
	p.ghosts()
	p.members(0, func(m selection.Member, at geom.Point) {
		p.Fill(p.tile(m.Vertex, at, p.growth(m.Vertex)), p.theme.degree(m.Degree))
	})
	p.regionBorder()
	if p.Scale > detailScale/2 {
		p.branches(0.1*p.Scale, p.theme.Bark)
		p.members(0, p.tileMark)
	}
	p.traceLoop(max(2, 0.15*p.Scale), p.link)
	p.members(0, p.stairs)
	p.numberPiecesAt(0.36 * p.Scale)
	p.pointAt(0.36*p.Scale, func(v board.Vertex) scene.Shape { return p.tile(v, p.locate(v), 1) })
}

func (p flat) emptyTiles() {
	t := p.theme
	plain, blocked := t.Ground.Mix(t.Tile, p.presence()), t.Ground.Mix(t.Edge, 0.12)
	if !p.Board.Unbounded() { // a finite board needs an edge to stand out from the ground
		blocked = t.Ground.Mix(t.Edge, 0.2)
		for c, at := range p.cells() {
			p.Fill(p.tile(c, at.Add(geom.Pt(0, min(0.8, 0.02*p.Scale))), 1+min(0.07, 2.6/p.Scale)), t.Ground.Mix(t.Edge, 0.75))
		}
	}
	for c, at := range p.cells() {
		p.Fill(p.tile(c, at, 1), plain)
	}
	for c, at := range p.inSight(p.Region) {
		p.Fill(p.tile(c, at, 1), t.Region)
	}
	if p.Scale < detailScale {
		return
	}
	for c, at := range p.cells() {
		switch p.prospect(c) {
		case selection.Extends:
			if len(p.Region) == 0 {
				p.Fill(p.tile(c, at, 1), t.Hint)
			}
			p.Fill(scene.Disc(at, 0.065*p.Scale), t.HintMark)
		case selection.ClosesLoop:
			p.Fill(p.tile(c, at, 1), blocked)
			p.cross(at, 0.065*p.Scale)
		}
	}
}

// regionBorder fences the region, so that it does not show by colour alone.
func (p flat) regionBorder() {
	l := p.Board.Lattice
	if len(p.Region) == 0 {
		return
	}
	halfSide := p.Scale * l.TileArea() * 2 / float64(l.Sides)
	for c, at := range p.inSight(p.Region) {
		for _, step := range l.Steps(c) {
			if outside := c.Add(step); step.Z == 0 && !p.InRegion(outside) {
				toSide := p.locate(outside).Sub(at).Mul(0.5)
				middle, along := at.Add(toSide), toSide.Perp().Unit().Mul(halfSide)
				p.Fill(scene.Line(middle.Sub(along), middle.Add(along), geom.Clamp(0.05*p.Scale, 1, 3)), p.theme.RegionMark)
			}
		}
	}
}

// tileMark draws a leaf on a leaf's tile, and a knot on any other.
func (p flat) tileMark(m selection.Member, at geom.Point) {
	size := p.Scale * p.growth(m.Vertex)
	if m.Degree != 1 {
		if p.Scale >= detailScale {
			p.Fill(scene.Disc(at, 0.115*size), p.theme.Bark)
		}
		return
	}
	heading := p.heading(at.Sub(p.locate(m.Stem)))
	if p.Board.Lattice.Sides == 3 { // a triangle has room toward its tip
		at, size = at.Add(heading.Mul(0.1*size)), 1.15*size
	}
	p.leaf(at.Sub(heading.Mul(0.33*size)), at.Add(heading.Mul(0.37*size)), 0.42*size, p.theme.Leaf, p.theme.Degrees[1])
	p.ripple(at, 0.3*size)
}

// ghosts shows the layer below as pale tiles, and the layer above as outlines.
func (p flat) ghosts() {
	if !p.Board.Layered() || p.View.ShowsAllLayers() {
		return
	}
	p.members(-1, func(m selection.Member, at geom.Point) {
		p.Fill(p.tile(m.Vertex, at, 0.78), p.theme.degree(m.Degree).Fade(0.4))
	})
	p.members(1, func(m selection.Member, at geom.Point) {
		p.Stroke(p.tile(m.Vertex, at, 0.82), max(1, 0.04*p.Scale), p.theme.degree(m.Degree).Mix(p.theme.Muted, 0.25))
	})
}

// stairs marks, with a small arrowhead, a chosen cell that has a chosen cell above or below it.
func (p flat) stairs(m selection.Member, at geom.Point) {
	if !p.Board.Layered() || p.Scale < detailScale {
		return
	}
	color := p.theme.Bark
	if p.View.AsGraph {
		color = p.theme.Branch
	}
	for _, up := range []int{1, -1} {
		if p.Selection.Has(m.Vertex.Add(board.Vertex{Z: up})) {
			way := float64(up) * p.Scale
			p.Fill(scene.Tile(3, at.Add(geom.Pt(0.28*way, -0.26*way)), geom.Pt(0, 0.055*way), 0.015*p.Scale), color)
		}
	}
}
