package width

import (
	"math/bits"
	"slices"

	"flis/core/graph"
)

// The neighbours of a vertex of higher degree are not looked through at each step. It is taken to have exits.
const hubDegree = 64

// resident is a vertex in a bag during a step.
type resident struct {
	vertex int32
	toCome int32 // neighbours that the chain has not met
	pinned bool  // by another branch that holds the vertex and is not yet joined
}

func (r resident) leaves() bool { return r.toCome == 0 && !r.pinned }

// describeBags fills in all that the steps need to know of their bags.
func describeBags(g *graph.Graph, steps []step, m *meter) error {
	bags, err := traceBags(g, steps, m)
	if err != nil {
		return err
	}
	d := describer{
		graph:     g,
		slot:      assignSlots(g.Order(), bags),
		lastAdded: slices.Repeat([]int{noStep}, g.Order()),
		around:    make([]slots, g.Order()),
	}
	for i := range steps {
		s := &steps[i]
		if s.side == noStep {
			d.describeVertex(s, bags[i])
			d.lastAdded[s.vertex] = i
		} else {
			d.describeSide(s, bags[i], steps[s.input].bag, steps[s.side].bag)
		}
		d.lookAhead(s, bags[i])
		if err := m.spend(100 * len(bags[i])); err != nil {
			return err
		}
	}
	return nil
}

// traceBags returns the bag during each step, with the vertices that leave at its end.
func traceBags(g *graph.Graph, steps []step, m *meter) ([][]resident, error) {
	firstAdded, lastAdded := make([]int, g.Order()), make([]int, g.Order())
	for i := range steps {
		if s := &steps[i]; s.side == noStep {
			if lastAdded[s.vertex] = i; s.counted {
				firstAdded[s.vertex] = i
			}
		}
	}
	bags := make([][]resident, len(steps))
	for i := range steps {
		s := &steps[i]
		var bag []resident
		if s.input != noStep {
			bag = append(make([]resident, 0, len(bags[s.input])+1), bags[s.input]...)
			bag = slices.DeleteFunc(bag, resident.leaves)
		}
		if s.side == noStep {
			bag = meetVertex(g, bag, s.vertex)
		} else {
			bag = meetSide(g, bag, slices.DeleteFunc(slices.Clone(bags[s.side]), resident.leaves))
		}
		for j, r := range bag {
			bag[j].pinned = firstAdded[r.vertex] < s.first || lastAdded[r.vertex] > i
		}
		bags[i] = bag
		if err := m.spend(100 * len(bag)); err != nil {
			return nil, err
		}
	}
	return bags, nil
}

func meetVertex(g *graph.Graph, bag []resident, v int) []resident {
	added := resident{vertex: int32(v), toCome: int32(len(g.Neighbors(v)))}
	for i, r := range bag {
		if g.HasEdge(v, int(r.vertex)) {
			bag[i].toCome--
			added.toCome--
		}
	}
	return append(bag, added)
}

// meetSide unites two bags. A shared vertex has met the neighbours that either branch has, and the shared ones in both.
func meetSide(g *graph.Graph, bag, side []resident) []resident {
	var shared []int
	for _, r := range side {
		at := slices.IndexFunc(bag, func(own resident) bool { return own.vertex == r.vertex })
		if at < 0 {
			bag = append(bag, r)
			continue
		}
		bag[at].toCome -= int32(len(g.Neighbors(int(r.vertex)))) - r.toCome
		for _, other := range shared {
			if g.HasEdge(int(r.vertex), int(bag[other].vertex)) {
				bag[at].toCome++
				bag[other].toCome++
			}
		}
		shared = append(shared, at)
	}
	return bag
}

// assignSlots gives each vertex one slot for all its bags. Going backwards, a vertex is first seen
// in its topmost bag, and any vertex seen earlier that shares a bag with it is in that one too.
func assignSlots(order int, bags [][]resident) []slots {
	slot := make([]slots, order)
	for _, bag := range slices.Backward(bags) {
		var taken slots
		for _, r := range bag {
			taken |= slot[r.vertex]
		}
		for _, r := range bag {
			if slot[r.vertex] == 0 {
				slot[r.vertex] = 1 << bits.TrailingZeros32(^taken)
				taken |= slot[r.vertex]
			}
		}
	}
	return slot
}

// describer goes through the steps in order and puts their bags in terms of slots.
type describer struct {
	graph     *graph.Graph
	slot      []slots
	lastAdded []int
	// around gathers the bag neighbours of the vertices in ahead. It is all zero between steps.
	around []slots
	ahead  []int
}

func (d *describer) neighborsIn(bag []resident, v int) (neighbors slots) {
	for _, r := range bag {
		if d.graph.HasEdge(v, int(r.vertex)) {
			neighbors |= d.slot[r.vertex]
		}
	}
	return neighbors
}

func (d *describer) describeVertex(s *step, bag []resident) {
	s.slot, s.neighbors = d.slot[s.vertex], d.neighborsIn(bag, s.vertex)
	s.toCome = int(bag[len(bag)-1].toCome)
	s.volatile = s.slot | s.neighbors
}

func (d *describer) describeSide(s *step, bag []resident, own, side slots) {
	shared := own & side
	s.shared, s.volatile = shared, side
	for _, r := range bag {
		slot := d.slot[r.vertex]
		if slot&shared == 0 {
			continue
		}
		for rest := d.neighborsIn(bag, int(r.vertex)) & shared & (slot - 1); rest != 0; rest &= rest - 1 {
			s.sharedEdges = append(s.sharedEdges, slot|rest&-rest)
		}
	}
}

func (d *describer) lookAhead(s *step, bag []resident) {
	d.ahead = d.ahead[:0]
	for _, r := range bag {
		slot, neighbors := d.slot[r.vertex], d.graph.Neighbors(int(r.vertex))
		if r.leaves() {
			s.volatile |= slot
			continue
		}
		s.bag |= slot
		if r.pinned {
			s.pinned |= slot
		}
		if len(neighbors) > hubDegree && r.toCome > 0 {
			s.oneExit |= slot
			s.twoExits |= slot
		}
		if len(neighbors) > hubDegree {
			continue
		}
		for _, w := range neighbors {
			if d.lastAdded[w] < s.first {
				if d.around[w] == 0 {
					d.ahead = append(d.ahead, w)
				}
				d.around[w] |= slot
			}
		}
	}
	for _, w := range d.ahead {
		around := d.around[w]
		if d.around[w] = 0; several(around) {
			s.contested = append(s.contested, around)
		} else {
			s.twoExits |= s.oneExit & around
			s.oneExit |= around
		}
	}
	s.contested = slices.DeleteFunc(s.contested, func(around slots) bool { return around&^s.twoExits == 0 })
	s.volatile |= s.bag &^ s.pinned &^ s.oneExit
}
