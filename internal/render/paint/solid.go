package paint

import (
	"slices"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/render/scene"
	"flis/internal/view"
)

// solid paints the 3D view of a layered board.
type solid struct {
	painter
	view.Space
}

func (p solid) locate(v board.Vertex) geom.Point { return p.ToStage(view.VectorOf(v)) }

func (p solid) polycube() {
	if p.View.Bare {
		p.faces(p.Faces)
		return
	}
	p.Fill(scene.Rectangle(p.Clip.Grow(2), 0), p.theme.Ground.Mix(p.theme.Tile, 0.55))
	divider := geom.Pt(p.Clip.Min.X, p.Clip.Max.Y)
	if p.View.Stacked() {
		divider = geom.Pt(p.Clip.Max.X, p.Clip.Min.Y)
	}
	p.Fill(scene.Line(p.Clip.Min, divider, 2), p.theme.Ground.Mix(p.theme.Edge, 0.3))
	p.bounds()
	// The floor of the current layer goes between the cubes beyond it and those before it.
	before := slices.IndexFunc(p.Faces, func(f view.Face) bool { return (f.Cube.Z >= p.View.Layer) == p.FromAbove() })
	if before < 0 {
		before = len(p.Faces)
	}
	p.faces(p.Faces[:before])
	if !p.View.ShowsAllLayers() {
		p.floor()
	}
	p.faces(p.Faces[before:])

	p.traceLoop(max(2, 0.11*p.Scale), func(u, v board.Vertex, width float64, color scene.Color) {
		p.Fill(scene.Line(p.locate(u), p.locate(v), width), color)
	})
	p.numberPieces(0.2*p.Scale, func(v board.Vertex) (geom.Point, bool) { return p.locate(v), true })
	if p.Hover != nil {
		p.wireframe(view.Box{Min: *p.Hover, Max: *p.Hover}, 1.5, p.theme.Ink.Fade(0.55))
	}
	for _, v := range p.Required {
		if !p.Selection.Has(v) {
			p.Stroke(scene.Disc(p.locate(v), 0.3*p.Scale), 2, p.theme.Pin)
		}
	}
	if p.Advice != nil {
		p.wireframe(view.Box{Min: *p.Advice, Max: *p.Advice}, 3, p.theme.Player)
	}
	if p.Cursor != nil {
		p.wireframe(view.Box{Min: *p.Cursor, Max: *p.Cursor}, 2, p.theme.Ink)
	}
}

func (p solid) faces(faces []view.Face) {
	for _, f := range faces {
		m, chosen := p.Selection.Member(f.Cube)
		color, light := p.theme.degree(m.Degree), p.Light(f.Normal)
		if !chosen {
			color = p.theme.Hint.Mix(p.theme.HintMark, 0.15)
		}
		shade := func(c scene.Color) scene.Color {
			return c.Mix(white, 0.2*max(0, light)).Mix(black, geom.Clamp(0.2*(0.55-light), 0, 0.3))
		}
		p.Fill(scene.Parallelogram(f.Center, f.U.Mul(1.02), f.V.Mul(1.02)), color.Mix(black, 0.42))
		inset := 1 - geom.Clamp(1.4/p.Scale, 0.035, 0.16)
		p.Fill(scene.Parallelogram(f.Center, f.U.Mul(inset), f.V.Mul(inset)), shade(color))
		if m.Degree == 1 && p.Scale > detailScale {
			p.faceLeaf(f, shade(p.theme.Leaf), shade(color))
		} else if !chosen {
			p.Fill(scene.Line(f.Center.Sub(f.U.Mul(0.3)), f.Center.Add(f.U.Mul(0.3)), 0.05*p.Scale), p.theme.HintMark)
			p.Fill(scene.Line(f.Center.Sub(f.V.Mul(0.3)), f.Center.Add(f.V.Mul(0.3)), 0.05*p.Scale), p.theme.HintMark)
		}
	}
}

// faceLeaf lays a leaf along the longer diagonal of a face, as foreshortened as the face is.
func (p solid) faceLeaf(f view.Face, blade, rib scene.Color) {
	long, short := f.U.Add(f.V), f.U.Sub(f.V)
	if short.Len() > long.Len() {
		long, short = short, long
	}
	if long.Y > 0 {
		long = long.Mul(-1)
	}
	width := 0.6 * max(short.Cross(long.Unit()), -short.Cross(long.Unit()))
	reach := p.heading(long).Mul(0.52 * long.Len())
	if width > 1 {
		p.leaf(f.Center.Sub(reach), f.Center.Add(reach), width, blade, rib)
	}
}

// floor is a translucent sheet under the layer that the flat pane shows.
func (p solid) floor() {
	box := view.BoxAround(p.Board.Vertices())
	if p.Board.Unbounded() {
		cubes := slices.Concat(p.Selected, p.Region)
		if len(p.Selected) == 0 && len(p.Faces) > 0 {
			cubes = append(cubes, p.Faces[0].Cube)
		}
		box = view.BoxAround(cubes)
		box.Min, box.Max = box.Min.Sub(board.Vertex{X: 1, Y: 1}), box.Max.Add(board.Vertex{X: 1, Y: 1})
	}
	left, right := float64(box.Min.X)-0.5, float64(box.Max.X)+0.5
	back, front := float64(box.Min.Y)-0.5, float64(box.Max.Y)+0.5
	at := func(x, y float64) geom.Point {
		return p.ToStage(view.Vector{X: x, Y: y, Z: float64(p.View.Layer) - 0.5})
	}
	center := at((left+right)/2, (back+front)/2)
	p.Fill(scene.Parallelogram(center, at(right, back).Sub(at(left, back)).Mul(0.5), at(left, front).Sub(at(left, back)).Mul(0.5)), p.theme.Edge.Fade(0.16))
	if p.Scale < detailScale {
		return
	}
	for x := left; x <= right && x < left+200; x++ {
		p.Fill(scene.Line(at(x, back), at(x, front), 1), p.theme.Edge.Fade(0.55))
	}
	for y := back; y <= front && y < back+200; y++ {
		p.Fill(scene.Line(at(left, y), at(right, y), 1), p.theme.Edge.Fade(0.55))
	}
}

// bounds outlines a board that fills its box, and shows any other, or the region, as a cloud of pale cubes.
func (p solid) bounds() {
	cloud, inCloud, pale, dark := p.Region, p.InRegion, p.theme.Region, p.theme.RegionMark
	if cells := p.Board.Vertices(); len(cells) > 0 {
		box := view.BoxAround(cells)
		if d := box.Max.Sub(box.Min); (d.X+1)*(d.Y+1)*(d.Z+1) == len(cells) && !p.View.ShowsAllLayers() {
			p.wireframe(box, 1, p.theme.Edge)
			return
		}
		cloud, inCloud, pale, dark = cells, p.Board.Has, p.theme.Tile, p.theme.Edge
	}
	for _, f := range p.VisibleFaces(cloud, inCloud) {
		p.Fill(scene.Parallelogram(f.Center, f.U.Mul(1.02), f.V.Mul(1.02)), pale.Mix(dark, 0.55))
		color := pale.Mix(dark, 0.2*(1-p.Light(f.Normal)))
		p.Fill(scene.Parallelogram(f.Center, f.U.Mul(0.96), f.V.Mul(0.96)), color)
	}
}

func (p solid) wireframe(box view.Box, width float64, color scene.Color) {
	low, high := view.VectorOf(box.Min), view.VectorOf(box.Max)
	xs, ys, zs := [2]float64{low.X - 0.5, high.X + 0.5}, [2]float64{low.Y - 0.5, high.Y + 0.5}, [2]float64{low.Z - 0.5, high.Z + 0.5}
	corner := func(i int) geom.Point { return p.ToStage(view.Vector{X: xs[i&1], Y: ys[i>>1&1], Z: zs[i>>2]}) }
	for i := range 8 {
		for _, axis := range []int{1, 2, 4} {
			if i&axis == 0 {
				p.Fill(scene.Line(corner(i), corner(i|axis), width), color)
			}
		}
	}
}
