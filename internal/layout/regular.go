package layout

import (
	"math"

	"flis/internal/geom"
)

// Circle spaces n points clockwise. The first is the given number of steps past the top.
func Circle(n int, radius, steps float64) []geom.Point {
	points := make([]geom.Point, n)
	for i := range points {
		points[i] = geom.Polar(radius, (float64(i)+steps)/float64(n))
	}
	return points
}

// TwoRows sets p points in a row above q points.
func TwoRows(p, q int) []geom.Point {
	height := max(1.5, 0.55*float64(max(p, q)))
	var points []geom.Point
	for row, count := range []int{p, q} {
		for i := range count {
			points = append(points, geom.Pt(float64(i)-float64(count-1)/2, float64(row)*height))
		}
	}
	return points
}

// Snake sets n points along a line, which winds to and fro if it is long.
func Snake(n int) []geom.Point {
	width := max(10, int(math.Ceil(math.Sqrt(1.5*float64(n)))))
	points := make([]geom.Point, n)
	for i := range points {
		row, column := i/width, i%width
		if row%2 == 1 {
			column = width - 1 - column
		}
		points[i] = geom.Pt(float64(column), float64(row))
	}
	return points
}

// Hypercube projects Q_d, in which bit k of a vertex moves it along axis k.
func Hypercube(d int) []geom.Point {
	points := []geom.Point{{}}
	for _, axis := range hypercubeAxes(d) {
		for _, p := range points {
			points = append(points, p.Add(axis))
		}
	}
	return points
}

// hypercubeAxes gives the familiar cube and the octagonal tesseract. Past those, the regular projections
// put vertices on top of each other. The axes for 5 and 6 come from a numerical search for the
// mirror-symmetric projection that keeps vertices farthest from each other and from other edges.
func hypercubeAxes(d int) []geom.Point {
	switch {
	case d <= 3:
		return []geom.Point{{X: 1}, {Y: 1}, {X: 0.45, Y: -0.4}}[:d]
	case d == 4:
		return Circle(8, 1, 0.5)[:4]
	case d == 5:
		return []geom.Point{{Y: 233}, {X: 234, Y: 500}, {X: -234, Y: 500}, {X: 827, Y: 233}, {X: -827, Y: 233}}
	}
	axes := []geom.Point{{X: 232}, {Y: 349}, {X: 483, Y: 306}, {X: -483, Y: 306}, {X: 933, Y: 744}, {X: -933, Y: 744}}
	// Each further axis sets two copies side by side, a little askew so that their edges do not coincide.
	for copies := [2]geom.Point{{X: 3400, Y: 110}, {X: -130, Y: 2800}}; len(axes) < d; {
		next := &copies[len(axes)%2]
		axes, *next = append(axes, *next), next.Mul(2.1)
	}
	return axes
}
