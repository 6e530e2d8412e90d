// Package anneal finds good induced trees by simulated annealing. It proves nothing.
//
// One tree changes by three moves: grow a leaf, prune a leaf, or add a vertex that closes a cycle and
// remove another from that cycle. A round aims at one size and cools as it goes, but every
// tree it passes through is offered at its own size, so all sizes improve together. Rounds differ
// in length and in how they weigh size against leaves, since no one setting suits every graph.
package anneal

import (
	"math/bits"
	"slices"

	"flis/internal/engine"
)

// pulseInterval is the work between two pulses; a move that is tried counts as one.
const pulseInterval = 1 << 13

// Improve offers ever better trees to the record, starting from those it holds. It returns the
// pulse's error, or nil once no wanted size is left unsettled. Given the same record and seed, and
// no other writer, it offers the same trees between the same pulses on every platform.
func Improve(p engine.Problem, record *engine.Record, seed uint64, pulse engine.Pulse) error {
	n := p.Graph.Order()
	a := &annealer{
		problem: p, record: record, pulse: pulse, random: generator(seed),
		tree: newTree(p.Graph), required: make([]bool, n), visited: make([]uint64, n),
	}
	for _, v := range p.Required {
		a.required[v] = true
	}
	for round := 1; ; round++ {
		a.known = record.Snapshot()
		a.work += n / 4
		target, open := a.chooseTarget(round)
		if !open {
			return nil
		}
		if err := a.round(round, target); err != nil {
			return err
		}
	}
}

type annealer struct {
	problem  engine.Problem
	record   *engine.Record
	known    engine.Snapshot // the record as the round began, and what the round has found
	pulse    engine.Pulse
	work     int // since the last pulse
	random   generator
	tree     *tree
	required []bool
	improved int // the largest size that this round has improved

	visited []uint64 // equal to visit for the vertices that the present walk has seen
	visit   uint64
	path    []int
}

func (a *annealer) breathe() error {
	if a.work < pulseInterval {
		return nil
	}
	a.work = 0
	return a.pulse()
}

// chooseTarget picks an unsettled size. The largest trees are the hardest to find, so they get more rounds.
func (a *annealer) chooseTarget(round int) (target int, open bool) {
	var found []int
	missing := 0 // a size without a tree: the largest, or the one after the largest tree
	for size := 2; size < len(a.known.Leaves); size++ {
		switch leaves := a.known.Leaves[size]; {
		case !a.problem.Wants(size) || leaves >= a.known.Upper[size]:
		case leaves == engine.None:
			missing = size
		default:
			found = append(found, size)
		}
	}
	r := a.random.next()
	if len(found) == 0 || missing > 0 && (round == 1 || r>>62 == 0) {
		return missing, missing > 0
	}
	return found[max(below(r, len(found)), below(a.random.next(), len(found)))], true
}

func (a *annealer) round(round, target int) error {
	a.improved = 0
	if started, err := a.start(target); err != nil || !started {
		return err
	}
	a.offer()
	if err := a.fill(target); err != nil {
		return err
	}
	// Every second round is twice as long, every fourth four times, and all grow slowly with time.
	const stages = 8
	steps := (a.tree.size() + 8) << min(bits.TrailingZeros(uint(round))+bits.Len(uint(round))/2, 12)
	inner := 56 + below(a.random.next(), 120)
	growth := inner*3/4 + below(a.random.next(), 60)
	for stage := range stages {
		w := weights{target, inner * (stages + stage) / 12, growth * (stages + stage) / 12}
		for range steps {
			a.step(w)
			a.work++
			if err := a.breathe(); err != nil {
				return err
			}
		}
	}
	return a.trim()
}

// start loads the tree that a round begins with: a single vertex, or a tree on record near the target.
func (a *annealer) start(target int) (bool, error) {
	if a.random.next()&1 == 0 {
		for size := target; size >= 2; size-- {
			if a.known.Leaves[size] != engine.None {
				a.load(size)
				return true, nil
			}
		}
	}
	if len(a.problem.Required) > 0 {
		return a.connect()
	}
	// The better of two vertices, as hubs are few and hard to reach by chance.
	g := a.problem.Graph
	v, w := below(a.random.next(), g.Order()), below(a.random.next(), g.Order())
	if len(g.Neighbors(w)) > len(g.Neighbors(v)) {
		v = w
	}
	a.tree.load([]int{v})
	return true, nil
}

func (a *annealer) load(size int) {
	a.tree.load(a.known.Trees[size]())
	a.work += size
}

// fill grows the tree breadth first, which random moves would take long to do in a large graph.
func (a *annealer) fill(target int) error {
	t := a.tree
	for i := 0; i < t.size(); i++ {
		neighbors := t.graph.Neighbors(t.vertices[i])
		a.work += len(neighbors) / 4
		for _, w := range neighbors {
			if t.size() < target && t.degree(w) == 1 && !t.members.Has(w) {
				t.grow(w)
				a.moved(w)
				if err := a.breathe(); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// trim takes the round's largest improvement apart leaf by leaf, for the sake of the sizes below it.
func (a *annealer) trim() error {
	if a.improved == 0 || a.problem.Size > 0 {
		return nil
	}
	a.load(a.improved)
	t := a.tree
	for _, v := range slices.Clone(t.vertices) {
		for t.size() > 2 && t.members.Has(v) && t.degree(v) == 1 && !a.required[v] {
			stem := t.attachment(v)
			t.prune(v)
			a.moved(v)
			if err := a.breathe(); err != nil {
				return err
			}
			v = stem
		}
	}
	return nil
}

// moved follows every change to the tree, v being the vertex that came or went.
func (a *annealer) moved(v int) {
	a.work += len(a.tree.graph.Neighbors(v)) / 4
	if a.tree.leaves > a.known.Leaves[a.tree.size()] {
		a.offer()
	}
}

func (a *annealer) offer() {
	size, leaves := a.tree.size(), a.tree.leaves
	if leaves <= a.known.Leaves[size] || !a.problem.Wants(size) {
		return
	}
	witness := slices.Clone(a.tree.members).Vertices
	a.known.Leaves[size], a.known.Trees[size] = leaves, witness
	a.record.OfferLazily(size, leaves, witness)
	a.improved = max(a.improved, size)
	a.work += 8 + len(a.tree.members)/8
}
