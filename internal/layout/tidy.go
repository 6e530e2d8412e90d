package layout

import (
	"slices"

	"flis/core/graph"
	"flis/internal/geom"
)

// Tidy draws a tree in levels below its root. Leaves take consecutive
// columns, and a parent stands midway over its children, so no edges cross.
func Tidy(tree *graph.Graph, root int) []geom.Point {
	order, depth := breadthFirst(tree, root)
	width := make([]float64, tree.Order())
	children := make([][]int, tree.Order())
	for _, v := range slices.Backward(order) {
		for _, w := range tree.Neighbors(v) {
			if depth[w] > depth[v] {
				children[v] = append(children[v], w)
				width[v] += width[w]
			}
		}
		width[v] = max(width[v], 1)
	}
	left := make([]float64, tree.Order())
	for _, v := range order {
		next := left[v]
		for _, w := range children[v] {
			left[w], next = next, next+width[w]
		}
	}
	levelGap := max(1.1, 0.55*width[root]/float64(max(1, slices.Max(depth))))
	points := make([]geom.Point, tree.Order())
	for _, v := range slices.Backward(order) {
		x := left[v]
		if below := children[v]; len(below) > 0 {
			x = (points[below[0]].X + points[below[len(below)-1]].X) / 2
		}
		points[v] = geom.Pt(x, levelGap*float64(depth[v]))
	}
	return points
}

// treeCenter returns the middle of a longest path.
func treeCenter(tree *graph.Graph) int {
	order, _ := breadthFirst(tree, 0)
	order, fromOneEnd := breadthFirst(tree, order[len(order)-1])
	otherEnd := order[len(order)-1]
	_, fromOtherEnd := breadthFirst(tree, otherEnd)
	length := fromOneEnd[otherEnd]
	return order[slices.IndexFunc(order, func(v int) bool {
		return fromOneEnd[v] == length/2 && fromOtherEnd[v] == length-length/2
	})]
}

// breadthFirst returns the vertices of a connected graph by distance from start, and those distances.
func breadthFirst(g *graph.Graph, start int) (order, distance []int) {
	distance = slices.Repeat([]int{-1}, g.Order())
	distance[start] = 0
	order = append(make([]int, 0, g.Order()), start)
	for i := 0; i < len(order); i++ {
		for _, w := range g.Neighbors(order[i]) {
			if distance[w] < 0 {
				distance[w] = distance[order[i]] + 1
				order = append(order, w)
			}
		}
	}
	return order, distance
}
