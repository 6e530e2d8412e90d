package decomp

import "math"

// estimate is what the cost model expects of one vertex of the forest.
type estimate struct {
	states  float64 // in the table of its subtree
	choices float64 // of those states, how many agree on which vertices of the bag are inner and which leaves
	seconds float64 // to make that table from its children's
}

func (f *Forest) estimate(bag []member, size int32, children []int32) estimate {
	f.mark(bag)
	var buffer [MaxBag + 1]int32
	e := estimate{states: 1, choices: 1}
	for _, m := range bag {
		beside := len(f.neighborsIn(buffer[:0], bag, m.vertex))
		ahead := len(f.graph.Neighbors(int(m.vertex))) - beside - int(m.inside)
		if ahead > 0 {
			e.states *= 1 + (2+0.5*float64(min(ahead, 3)))/(1+0.2*float64(beside))
			e.choices *= 1.3
		}
	}
	f.unmark(bag)
	e.seconds = f.seconds(e.states, size, children)
	return e
}

func (f *Forest) seconds(states float64, size int32, children []int32) float64 {
	total := states * (100 + float64(size)/4)
	heavy := int32(-1)
	for _, c := range children {
		if heavy < 0 || f.nodes[c].size > f.nodes[heavy].size {
			heavy = c
		}
	}
	for _, c := range children {
		if c != heavy {
			n := &f.nodes[c]
			total += math.Max(2*states, f.nodes[heavy].states) * n.choices * (50 + float64(n.size)/3*(3+float64(size)/20))
		}
	}
	return (total + 1000) * 1e-9
}
