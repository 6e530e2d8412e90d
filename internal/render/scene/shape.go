package scene

import (
	"math"

	"flis/internal/geom"
)

// Kind is a family of convex shapes. There are few, so that one shader draws them all.
type Kind uint8

const (
	// KindBox is the parallelogram Center ± U ± V.
	KindBox Kind = iota
	// KindTriangle and KindHexagon are regular. U leads from the centre to the middle of a side.
	KindTriangle
	KindHexagon
	// KindLeaf is two arcs that meet at Center ± U and bulge to Center ± V.
	KindLeaf
)

// Shape is a filled or outlined convex shape.
type Shape struct {
	Center, U, V geom.Point
	// Rounding is the radius of the corners.
	Rounding float64
	// StrokeWidth is 0 for a filled shape.
	StrokeWidth float64
	Color       Color
	Kind        Kind
}

// Parallelogram returns center ± u ± v.
func Parallelogram(center, u, v geom.Point) Shape { return Shape{Center: center, U: u, V: v} }

// Rectangle returns an upright rectangle with rounded corners.
func Rectangle(r geom.Rect, rounding float64) Shape {
	half := r.Size().Mul(0.5)
	return Shape{Center: r.Center(), U: geom.Pt(half.X, 0), V: geom.Pt(0, half.Y), Rounding: min(rounding, half.X, half.Y)}
}

// Disc returns a circle.
func Disc(center geom.Point, radius float64) Shape {
	return Shape{Center: center, U: geom.Pt(radius, 0), V: geom.Pt(0, radius), Rounding: radius}
}

// Line returns a segment with round ends.
func Line(a, b geom.Point, width float64) Shape {
	along, radius := b.Sub(a).Unit(), width/2
	return Shape{Center: a.Lerp(b, 0.5), U: along.Mul(a.Dist(b)/2 + radius), V: along.Perp().Mul(radius), Rounding: radius}
}

// Tile returns a regular polygon of 3, 4 or 6 sides. toSide leads from its centre to the middle of a side.
func Tile(sides int, center, toSide geom.Point, rounding float64) Shape {
	kind := KindBox
	switch sides {
	case 3:
		kind = KindTriangle
	case 6:
		kind = KindHexagon
	}
	return Shape{Kind: kind, Center: center, U: toSide, V: toSide.Perp(), Rounding: rounding}
}

// Leaf returns a leaf from its base to its tip. It may be no wider than it is long.
func Leaf(base, tip geom.Point, width float64) Shape {
	half := tip.Sub(base).Mul(0.5)
	return Shape{Kind: KindLeaf, Center: base.Add(half), U: half, V: half.Unit().Perp().Mul(width / 2)}
}

// Segment is a step of an outline: a straight line, or else a clockwise arc of the given radius.
type Segment struct {
	To     geom.Point
	Radius float64
}

// AppendOutline appends the shape's border, clockwise. It starts where its last segment ends.
func (s Shape) AppendOutline(outline []Segment) []Segment {
	if s.Kind == KindLeaf {
		radius := (s.U.Dot(s.U) + s.V.Dot(s.V)) / (2 * s.V.Len())
		return append(outline, Segment{s.Center.Add(s.U), radius}, Segment{s.Center.Sub(s.U), radius})
	}
	var room [6]geom.Point
	corners := s.appendCorners(room[:0])
	// A rounded corner leaves each of its sides this far from the point.
	cut := s.Rounding * math.Tan(math.Pi/float64(len(corners)))
	for i, corner := range corners {
		before, after := corners[(i+len(corners)-1)%len(corners)], corners[(i+1)%len(corners)]
		if corner.Dist(before) > 2*cut+1e-6 {
			outline = append(outline, Segment{To: corner.Add(before.Sub(corner).Unit().Mul(cut))})
		}
		if cut > 0 {
			outline = append(outline, Segment{corner.Add(after.Sub(corner).Unit().Mul(cut)), s.Rounding})
		}
	}
	return outline
}

// Sides is the number of sides of a shape that is no leaf.
func (s Shape) Sides() int { return [...]int{KindBox: 4, KindTriangle: 3, KindHexagon: 6}[s.Kind] }

func (s Shape) appendCorners(corners []geom.Point) []geom.Point {
	u, v := s.U, s.V
	if u.Cross(v) < 0 {
		v = v.Mul(-1)
	}
	half := math.Pi / float64(s.Sides())
	for i := range s.Sides() {
		sin, cos := math.Sincos(float64(2*i+1) * half)
		corners = append(corners, s.Center.Add(u.Mul(cos).Add(v.Mul(sin)).Mul(1/math.Cos(half))))
	}
	return corners
}
