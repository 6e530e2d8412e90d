// Package layout places the vertices of a graph in the plane.
package layout

import (
	"math"
	"slices"

	"flis/core/graph"
	"flis/internal/geom"
)

// Auto draws any graph: forests in levels, dense components on circles, the rest by stress.
func Auto(g *graph.Graph) []geom.Point {
	points := make([]geom.Point, g.Order())
	components := g.Components()
	slices.SortStableFunc(components, func(a, b []int) int { return len(b) - len(a) })
	drawings := make([][]geom.Point, len(components))
	for i, component := range components {
		drawings[i] = Normalize(connected(g.Induced(component)))
	}
	for i, offset := range pack(drawings) {
		for j, v := range components[i] {
			points[v] = drawings[i][j].Add(offset)
		}
	}
	return points
}

func connected(g *graph.Graph) []geom.Point {
	n, m := g.Order(), g.EdgeCount()
	switch {
	case m == n-1:
		return Tidy(g, treeCenter(g))
	case 4*m > n*(n-1) || m > 8*n:
		return Circle(n, 1, 0)
	}
	return stress(g)
}

// pack sets drawings in rows, and returns how far to move each.
func pack(drawings [][]geom.Point) []geom.Point {
	const margin = 0.8
	boxes := make([]geom.Rect, len(drawings))
	area := 0.0
	for i, drawing := range drawings {
		boxes[i] = geom.Bounds(drawing...).Grow(margin)
		area += boxes[i].Size().X * boxes[i].Size().Y
	}
	rowWidth := 1.3 * math.Sqrt(area)
	offsets := make([]geom.Point, len(drawings))
	var at geom.Point
	rowHeight := 0.0
	for i, box := range boxes {
		if at.X > 0 && at.X+box.Size().X > rowWidth {
			at, rowHeight = geom.Pt(0, at.Y+rowHeight), 0
		}
		offsets[i] = at.Sub(box.Min)
		at.X += box.Size().X
		rowHeight = max(rowHeight, box.Size().Y)
	}
	return offsets
}

// Normalize centres a drawing and scales it so that its closer vertices are about one unit apart.
func Normalize(points []geom.Point) []geom.Point {
	center, scale := geom.Bounds(points...).Center(), 1/spacing(points)
	for i, p := range points {
		points[i] = p.Sub(center).Mul(scale)
	}
	return points
}

// spacing is a low quantile of the distance to the nearest other vertex, over a sample.
func spacing(points []geom.Point) float64 {
	const samples = 128
	var nearest []float64
	for i := 0; i < len(points); i += 1 + len(points)/samples {
		least := math.Inf(1)
		for _, q := range points {
			if d := q.Sub(points[i]); d.Dot(d) > 1e-18 && d.Dot(d) < least {
				least = d.Dot(d)
			}
		}
		if !math.IsInf(least, 1) {
			nearest = append(nearest, math.Sqrt(least))
		}
	}
	if len(nearest) == 0 {
		return 1
	}
	slices.Sort(nearest)
	return nearest[len(nearest)/20]
}
