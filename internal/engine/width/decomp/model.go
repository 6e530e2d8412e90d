package decomp

import "math"

// The cost model. Its weights are a least-squares fit of the logarithms of table sizes on lattice
// regions, random graphs and real networks. They steer the search and say nothing of any answer.

// estimate is what the model expects of one vertex of the forest.
type estimate struct {
	states float64 // in the table of its subtree
	// roles is the number of ways, per bag vertex, to call those outside, leaves or inner. A join pairs the states that agree on that.
	roles   float64
	seconds float64 // to make the table from its children's
}

// besideWeights is what a bag vertex adds to the logarithm of the states, by its neighbours in the bag.
var besideWeights = [...]float64{1.38, 1.14, 0.96, 0.87, 0.80, 0.72, 0.6, 0.5, 0.45, 0.4, 0.35, 0.3}

const (
	// A vertex with several neighbours to come is seldom merged with an orphan or found without an exit.
	manyAheadWeight = 0.22
	// One with a single neighbour on each side is spared the limits that two in the subtree set.
	passingWeight = 0.22
	// A small subtree cannot link its bag in every way.
	smallSubtreeWeight = -0.176
	baseWeight         = -0.7
)

// estimate judges a vertex with the given bag, subtree size and children.
func (f *Forest) estimate(bag []member, size int32, children []int32) estimate {
	width := float64(len(bag))
	logStates := baseWeight + smallSubtreeWeight*width*width/(width+float64(size))
	crowding := 0
	var buffer [MaxBag]int32
	f.mark(bag)
	for _, m := range bag {
		beside := len(f.neighborsIn(buffer[:0], bag, m.vertex))
		logStates += besideWeights[min(beside, len(besideWeights)-1)]
		crowding += min(beside, 3)
		if ahead := len(f.graph.Neighbors(int(m.vertex))) - beside - int(m.inside); ahead > 1 {
			logStates += manyAheadWeight
		} else if m.inside == 1 {
			logStates += passingWeight
		}
	}
	f.unmark(bag)
	f.work += 30
	logStates = max(logStates, min(width, 2))
	logRoles := min(logStates, 0.23+0.34*logStates+0.59*width-0.03*float64(crowding))
	e := estimate{states: math.Exp(logStates), roles: math.Exp(logRoles / max(width, 1))}
	e.seconds = f.seconds(e.states, len(bag), size, children)
	return e
}

// Costs in nanoseconds.
const (
	stepCost = 3000
	arcCost  = 45
	pairCost = 70
	rowCost  = 6
	cellCost = 0.35
	// Tables past this many states leave the cache, and an arc's cost tends to double.
	cachedStates = 300_000
)

// seconds is the time to extend the table of the largest child, and to join the others to it.
func (f *Forest) seconds(states float64, width int, size int32, children []int32) float64 {
	slowdown := 1 + states/(states+cachedStates)
	row := rowLength(size, width)
	if len(children) == 0 {
		return (stepCost + 2*states*arcCost*slowdown) * 1e-9
	}
	heavy := &f.nodes[children[0]]
	for _, c := range children[1:] {
		if f.nodes[c].size > heavy.size {
			heavy = &f.nodes[c]
		}
	}
	total := stepCost + (1.2*states+heavy.states)*(arcCost+2*cellCost*row)*slowdown
	if len(children) == 1 {
		return total * 1e-9
	}
	f.mark(heavy.bag)
	for _, c := range children {
		light := &f.nodes[c]
		if light == heavy {
			continue
		}
		pairs := heavy.states * light.states
		for _, m := range light.bag {
			if f.place[m.vertex] > 0 {
				pairs /= light.roles
			}
		}
		f.work += 4 + len(light.bag)
		convolution := rowLength(light.size, len(light.bag)) * (rowCost + cellCost*rowLength(size-light.size, width))
		total += max(pairs, states) * (pairCost + convolution) * slowdown
	}
	f.unmark(heavy.bag)
	return total * 1e-9
}

// rowLength is the number of levels in a typical row. A wide bag fixes much of a small subtree.
func rowLength(size int32, width int) float64 {
	s := float64(size)
	return 1 + 0.45*s*s/(s+2*float64(width)+1)
}
