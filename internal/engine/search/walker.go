package search

import (
	"flis/internal/engine"
	"flis/internal/engine/symmetry"
)

// pulseInterval is the work between two pulses. Looking at one edge counts as one.
const pulseInterval = 1 << 18

// walker searches depth first from a position. It keeps its own stack, so the graph
// may be of any size, and hands over to a kernel as soon as what is left fits one.
type walker struct {
	*setting
	position position
	survey   survey
	outlook  outlook
	goal     goal
	narrow   *kernel[oneWord]
	wide     *kernel[twoWords]
	// turns holds the orbits on behalf of which a vertex was taken on the way here, in an exhaustive search.
	turns []*symmetry.Orbit

	// found receives a tree of interest, which stands for itself with any choice of the spare vertices.
	found func(tree, spares []int, inner int)
	pulse engine.Pulse
	err   error // why the walk must stop
}

func newWalker(s *setting, pulse engine.Pulse) *walker {
	n := s.problem.Graph.Order()
	return &walker{
		setting: s, position: newPosition(s), goal: newGoal(n), pulse: pulse,
		survey: survey{sites: make([]site, n), live: make([]int, 0, n)},
	}
}

// spend accounts for work, pulses when it is time, and reports whether the walk may go on.
func (w *walker) spend(work int) bool {
	if w.survey.work += work; w.survey.work >= pulseInterval && w.err == nil {
		w.survey.work = 0
		w.err = w.pulse()
	}
	return w.err == nil
}

// nextRoot returns the index of the first root from the given one on that has not had its turn.
func (w *walker) nextRoot(from int) (index int, ok bool) {
	for index = from; index < len(w.roots); index++ {
		if w.position.status[w.roots[index]] == undecided {
			return index, true
		}
	}
	return index, false
}

// explore searches everything that the position can grow into. The caller must undo it.
func (w *walker) explore() {
	type choice struct{ mark, vertex int }
	var pending []choice
	p := &w.position
	for root := 0; w.spend(1); {
		var vertex int
		var branches bool
		if len(p.tree) > 0 {
			vertex, branches = w.visit()
		} else if root, branches = w.nextRoot(root); branches && w.goal.largest > 0 {
			vertex = w.roots[root]
		} else {
			return
		}
		if branches {
			pending = append(pending, choice{len(p.trail), vertex})
			p.take(vertex)
			continue
		}
		if len(pending) == 0 {
			return
		}
		last := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		p.undo(last.mark)
		p.refuse(last.vertex)
	}
}

// visit deals with the position, or returns the vertex on which it must branch.
func (w *walker) visit() (vertex int, branches bool) {
	p, s := &w.position, &w.survey
	s.look(p, w.goal.largest)
	if len(p.tree)+s.distance > w.goal.largest {
		return 0, false
	}
	switch slots := len(s.live) + len(s.anchors); {
	case slots > w.kernelSlots || slots == 0:
	case slots <= maxSlots/2:
		if w.narrow == nil {
			w.narrow = &kernel[oneWord]{walker: w}
		}
		w.narrow.run()
		return 0, false
	default:
		if w.wide == nil {
			w.wide = &kernel[twoWords]{walker: w}
		}
		w.wide.run()
		return 0, false
	}
	// A tree is met again each time a vertex is refused, so to be met once it waits for the last.
	due := p.missing == 0 && (s.near == 0 || !w.exhaustive)
	if due && w.goal.wants(p.inner, len(p.tree), len(p.tree)+len(p.spares)) {
		w.found(p.tree, p.spares, p.inner)
	}
	if s.near == 0 {
		return 0, false
	}
	s.assess(p, &w.outlook)
	return s.branchVertex(p), w.outlook.promises(&w.goal)
}

// jump moves the walker to the position of a branch.
func (w *walker) jump(b *branch) {
	if b.parent == nil {
		w.position.undo(0)
		w.turns = w.turns[:0]
	} else {
		w.jump(b.parent)
	}
	w.enter(b)
}

func (w *walker) enter(b *branch) {
	w.position.replay(b.decisions)
	if b.orbit != nil {
		w.turns = append(w.turns, b.orbit)
	}
}

// descend searches everything under the branch that the walker is at.
func (w *walker) descend(b *branch) {
	if !b.split {
		w.explore()
		return
	}
	for _, child := range b.children {
		if w.spend(len(child.decisions)+8) && child.outlook.promises(&w.goal) {
			mark, turns := len(w.position.trail), len(w.turns)
			w.enter(child)
			w.descend(child)
			w.position.undo(mark)
			w.turns = w.turns[:turns]
		}
	}
}
