package decomp

import "math"

// The cost model. Its weights are least-squares fits to the logarithms of table sizes on lattice
// regions, random graphs and real networks. They steer the search and say nothing of any answer.

// estimate is what the model expects of one vertex of the forest.
type estimate struct {
	states float64 // in the table of its subtree
	// selectivity is the factor by which each shared vertex thins the pairs of states in a join.
	selectivity float64
	seconds     float64 // to make the table from its children's
}

// What a bag vertex adds to the logarithms of the states and of the selectivity, by its neighbours in the bag.
var stateWeights, selectivityWeights = func() (states, selectivity [MaxBag]float64) {
	copy(states[:], []float64{1.48, 1.19, 1.01})
	copy(selectivity[:], []float64{1.14, 1.03, 0.93})
	for beside := 3; beside < MaxBag; beside++ {
		states[beside] = 0.94 - 0.32*math.Log(float64(beside)/3)
		selectivity[beside] = 0.95 * states[beside]
	}
	return states, selectivity
}()

const (
	baseWeight = -1.05
	// A vertex with several neighbours to come is seldom merged with an orphan or found without an exit.
	manyAheadWeight = 0.21
	// One with a single neighbour in the subtree is spared the limits that two would set.
	passingWeight = 0.2
	// A small subtree cannot link its bag in every way.
	smallSubtreeWeight = -0.16
	// Forests with many parts are common on both sides of a join, which makes for more pairs than chance would.
	pairFactor = 2.1
	// growth is the factor by which one more bag vertex enlarges a table.
	growth = 3.5
)

// Costs in nanoseconds.
const (
	stepCost = 3000
	arcCost  = 60
	pairCost = 60
	rowCost  = 4
	cellCost = 0.3
	// traceCost is for each level of a row, as the backward pass follows a tree for each.
	traceCost = 120
	// Tables past this many states leave the cache, and each cost tends to rise by this much.
	cachedStates = 300_000
	missPenalty  = 0.8
)

// estimate judges a vertex with the given bag, subtree size and children.
func (f *Forest) estimate(bag []member, size int32, children []int32) estimate {
	width := float64(len(bag))
	logStates := baseWeight + smallSubtreeWeight*width*width/(width+float64(size))
	logSelectivity := 0.0
	var buffer [MaxBag]int32
	f.mark(bag)
	for _, m := range bag {
		beside := len(f.neighborsIn(buffer[:0], bag, m.vertex))
		logStates += stateWeights[beside]
		logSelectivity += selectivityWeights[beside] / width
		if ahead := len(f.graph.Neighbors(int(m.vertex))) - beside - int(m.inside); ahead > 1 {
			logStates += manyAheadWeight
		} else if m.inside == 1 {
			logStates += passingWeight
		}
	}
	f.unmark(bag)
	f.work += 30
	e := estimate{states: math.Exp(logStates) + 2*width + 2, selectivity: math.Exp(logSelectivity)}
	e.seconds = f.seconds(e.states, len(bag), size, children)
	return e
}

// seconds is the time to join the tables of the children, and to add the vertices that their bags lack.
func (f *Forest) seconds(states float64, width int, size int32, children []int32) float64 {
	row := rowLength(size, width)
	total, before, met := 0.0, 1.0, 0
	if len(children) > 0 {
		heavy := &f.nodes[children[0]]
		for _, c := range children[1:] {
			if f.nodes[c].size > heavy.size {
				heavy = &f.nodes[c]
			}
		}
		before, met = heavy.states, len(heavy.bag)
		if len(children) > 1 {
			total, met = f.joins(heavy, children, states, row)
			before = max(before, states)
		}
	}
	// The vertex leaves the bag only with the last of those added, so the tables in between are larger.
	arcs := 0.3 * states
	if added := width + 1 - met; added == 1 {
		arcs = 1.2*states + before
	} else if added > 1 {
		arcs = 2*states + 3*before
	}
	total += arcs * (arcCost + 2*cellCost*row)
	return (stepCost + traceCost*row + total*(1+missPenalty*before/(before+cachedStates))) * 1e-9
}

// joins returns the nanoseconds to join the other children to the heavy one, and the size of the union of all their bags.
func (f *Forest) joins(heavy *node, children []int32, states, row float64) (total float64, union int) {
	var buffer [MaxBag + 1]member
	others := buffer[:0]
	var widest *node
	var widestCost float64
	var widestOwn int
	f.mark(heavy.bag)
	for _, c := range children {
		light := &f.nodes[c]
		if light == heavy {
			continue
		}
		pairs, own := pairFactor*heavy.states*light.states, 0
		for _, m := range light.bag {
			if f.place[m.vertex] > 0 {
				pairs /= light.selectivity
				continue
			}
			if own++; f.place[m.vertex] == 0 {
				others, f.place[m.vertex] = append(others, m), -1
			}
		}
		f.work += 8 + 2*len(light.bag)
		lightRow := rowLength(light.size, len(light.bag))
		cost := max(pairs, states) * (pairCost + lightRow*(rowCost+cellCost*max(1, row-lightRow)))
		if total += cost; widest == nil || light.states > widest.states {
			widest, widestCost, widestOwn = light, cost, own
		}
	}
	f.unmark(heavy.bag)
	f.unmark(others)
	// The widest comes last, when the others have enlarged the table.
	for range len(others) - widestOwn {
		total, widestCost = total+widestCost*(growth-1), widestCost*growth
	}
	return total, len(heavy.bag) + len(others)
}

// rowLength is the number of levels in a typical row. A wide bag fixes much of a small subtree.
func rowLength(size int32, width int) float64 {
	s := float64(size)
	return 1 + 0.45*s*s/(s+2*float64(width)+1)
}
