// Package geom holds points and rectangles in the plane. As on a screen, y grows downward.
package geom

import "math"

// Point is a position or a displacement.
type Point struct{ X, Y float64 }

// Pt is shorthand for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Polar returns the point at a radius, a fraction of a turn clockwise from straight up.
func Polar(radius, turns float64) Point {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return Point{radius * sin, -radius * cos}
}

func (p Point) Add(q Point) Point             { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) Sub(q Point) Point             { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) Mul(k float64) Point           { return Point{p.X * k, p.Y * k} }
func (p Point) Dot(q Point) float64           { return p.X*q.X + p.Y*q.Y }
func (p Point) Cross(q Point) float64         { return p.X*q.Y - p.Y*q.X }
func (p Point) Len() float64                  { return math.Sqrt(p.Dot(p)) }
func (p Point) Dist(q Point) float64          { return p.Sub(q).Len() }
func (p Point) Lerp(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }

// Perp returns p turned a quarter turn clockwise.
func (p Point) Perp() Point { return Point{-p.Y, p.X} }

// Unit returns p at length 1. The zero vector points right.
func (p Point) Unit() Point {
	if length := p.Len(); length > 0 {
		return p.Mul(1 / length)
	}
	return Point{1, 0}
}

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Bounds returns the smallest rectangle around the points, or the origin if there are none.
func Bounds(points ...Point) Rect {
	if len(points) == 0 {
		return Rect{}
	}
	r := Rect{points[0], points[0]}
	for _, p := range points[1:] {
		r.Min = Point{min(r.Min.X, p.X), min(r.Min.Y, p.Y)}
		r.Max = Point{max(r.Max.X, p.X), max(r.Max.Y, p.Y)}
	}
	return r
}

func (r Rect) Size() Point   { return r.Max.Sub(r.Min) }
func (r Rect) Center() Point { return r.Min.Lerp(r.Max, 0.5) }

// Grow returns r with a margin added on every side.
func (r Rect) Grow(margin float64) Rect {
	return Rect{r.Min.Sub(Point{margin, margin}), r.Max.Add(Point{margin, margin})}
}

// Contains reports whether p is inside r or on its border.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// MayCross is false when the segment from a to b lies wholly beyond one side of r.
func (r Rect) MayCross(a, b Point) bool {
	return (a.X >= r.Min.X || b.X >= r.Min.X) && (a.X <= r.Max.X || b.X <= r.Max.X) &&
		(a.Y >= r.Min.Y || b.Y >= r.Min.Y) && (a.Y <= r.Max.Y || b.Y <= r.Max.Y)
}

// Clamp returns the value of the range that is nearest to x.
func Clamp[T int | float64](x, low, high T) T { return max(low, min(x, high)) }
