package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"flis/core/graph"
	"flis/internal/geom"
)

// Up to allPairsLimit vertices every pair is a spring. Past it only edges and
// the pairs with a few far-apart pivots are, which keeps the work linear.
const (
	allPairsLimit = 300
	pivotCount    = 12
	stressRounds  = 30
)

type spring struct {
	u, v   int
	length float64
}

// stress draws a connected graph so that distances on the page follow those in the graph, by
// stochastic gradient descent (Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient descent", 2018).
func stress(g *graph.Graph) []geom.Point {
	random := rand.New(rand.NewPCG(1, 2))
	points := make([]geom.Point, g.Order())
	for v := range points {
		points[v] = geom.Pt(random.Float64(), random.Float64())
	}
	springs, longest := springsOf(g)
	random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
	const lastStep = 0.02
	for round := range stressRounds {
		step := longest * longest * math.Pow(lastStep/(longest*longest), float64(round)/(stressRounds-1))
		for _, s := range springs {
			relax(points, s, min(1, step/(s.length*s.length)))
		}
	}
	if len(points) <= allPairsLimit {
		separate(points, g.Edges())
	}
	return widestLevel(points)
}

func springsOf(g *graph.Graph) (springs []spring, longest float64) {
	n := g.Order()
	join := func(u int, distance []int) {
		for v, d := range distance {
			if d > 0 {
				springs = append(springs, spring{u, v, float64(d)})
				longest = max(longest, float64(d))
			}
		}
	}
	if n <= allPairsLimit {
		for u := range n {
			_, distance := breadthFirst(g, u)
			join(u, distance[:u])
		}
		return springs, longest
	}
	for _, e := range g.Edges() {
		springs = append(springs, spring{e[0], e[1], 1})
	}
	toPivots := slices.Repeat([]int{n}, n)
	for range pivotCount {
		pivot := slices.Index(toPivots, slices.Max(toPivots))
		_, distance := breadthFirst(g, pivot)
		join(pivot, distance)
		for v, d := range distance {
			toPivots[v] = min(toPivots[v], d)
		}
	}
	return springs, longest
}

// relax moves the ends of a spring a share of the way to its length.
func relax(points []geom.Point, s spring, share float64) {
	apart := points[s.u].Sub(points[s.v])
	move := apart.Unit().Mul(share * (apart.Len() - s.length) / 2)
	points[s.u], points[s.v] = points[s.u].Sub(move), points[s.v].Add(move)
}

// separate pushes vertices away from each other and off edges that are
// not theirs, so that each can be seen and clicked, and no edge seems to end at it.
func separate(points []geom.Point, edges [][2]int) {
	const room, clearance, rounds = 0.6, 0.2, 40
	if len(points)*len(edges) > 50_000 { // too crowded to succeed, and slow to try
		edges = nil
	}
	for round := range rounds {
		if round == rounds-8 { // the last word goes to the room between vertices
			edges = nil
		}
		for _, e := range edges {
			for v := range points {
				if v != e[0] && v != e[1] {
					clearEdge(points, v, e, clearance)
				}
			}
		}
		for u := range points {
			for v := range u {
				if apart := points[u].Sub(points[v]); apart.Dot(apart) < room*room {
					relax(points, spring{u, v, room}, 0.8)
				}
			}
		}
	}
}

func clearEdge(points []geom.Point, v int, e [2]int, clearance float64) {
	a, b := points[e[0]], points[e[1]]
	share := points[v].Sub(a).Dot(b.Sub(a)) / b.Sub(a).Dot(b.Sub(a))
	away := points[v].Sub(a.Lerp(b, share))
	if share > 0 && share < 1 && away.Dot(away) < clearance*clearance {
		push := away.Unit().Mul((clearance - away.Len()) / 2)
		points[v], points[e[0]], points[e[1]] = points[v].Add(push), a.Sub(push.Mul(1-share)), b.Sub(push.Mul(share))
	}
}

// widestLevel turns a drawing so that its principal axis is horizontal.
func widestLevel(points []geom.Point) []geom.Point {
	center := geom.Bounds(points...).Center()
	var stretch, shear float64
	for _, p := range points {
		d := p.Sub(center)
		stretch += d.X*d.X - d.Y*d.Y
		shear += 2 * d.X * d.Y
	}
	sin, cos := math.Sincos(math.Atan2(shear, stretch) / 2)
	axis := geom.Pt(cos, sin)
	for i, p := range points {
		points[i] = geom.Pt(p.Dot(axis), p.Dot(axis.Perp()))
	}
	return points
}
