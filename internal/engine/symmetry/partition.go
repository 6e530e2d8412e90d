package symmetry

import (
	"cmp"
	"slices"
)

// partition is an ordered partition of the vertices that are present. A cell goes by the position
// at which it starts. Every step that changes a partition looks only at positions and neighbour
// counts, so an automorphism carries the result on one partition to the result on its image.
type partition struct {
	order    []int32 // the vertices, cell after cell
	end      []int32 // by cell: where the next one starts
	position []int32 // by vertex
	cell     []int32 // by vertex; Absent for one that is left out
	trace    uint64  // a hash of the splits so far: partitions that differ in it cannot be matched
}

func (p *partition) members(cell int32) []int32 { return p.order[cell:p.end[cell]] }

func (p *partition) move(v, to int32) {
	from, other := p.position[v], p.order[to]
	p.order[from], p.position[other] = other, from
	p.order[to], p.position[v] = v, to
}

// level returns the partition kept for a place in the search, so that no search allocates twice.
func (f *Finder) level(i int) *partition {
	for len(f.levels) <= i {
		n := f.graph.Order()
		f.levels = append(f.levels, &partition{position: make([]int32, n), cell: make([]int32, n), end: make([]int32, n)})
	}
	return f.levels[i]
}

// colour makes p the coarsest equitable partition that keeps the colours apart.
func (f *Finder) colour(p *partition, colours []int) {
	p.order, p.trace = p.order[:0], 0
	for v, colour := range colours {
		p.cell[v] = Absent
		if colour != Absent {
			p.order = append(p.order, int32(v))
		}
	}
	slices.SortFunc(p.order, func(v, w int32) int { return cmp.Or(colours[v]-colours[w], int(v-w)) })
	var cell int32
	for i, v := range p.order {
		if i == 0 || colours[v] != colours[p.order[i-1]] {
			cell = int32(i)
			f.enqueue(cell)
		}
		p.position[v], p.cell[v], p.end[cell] = int32(i), cell, int32(i+1)
	}
	f.Work += 4 * len(colours)
	f.refine(p)
}

// isolate makes p the refinement of from in which v has a cell to itself.
func (f *Finder) isolate(p, from *partition, v int32) {
	p.order, p.trace = append(p.order[:0], from.order...), from.trace
	copy(p.end, from.end)
	copy(p.position, from.position)
	copy(p.cell, from.cell)
	f.Work += len(p.cell)

	cell := p.cell[v]
	last := p.end[cell] - 1
	p.move(v, last)
	p.end[cell], p.end[last], p.cell[v] = last, last+1, last
	f.enqueue(last)
	f.refine(p)
}

func (f *Finder) enqueue(cell int32) {
	if !f.queued[cell] {
		f.queued[cell] = true
		f.queue = append(f.queue, cell)
	}
}

// refine splits cells until the vertices of each have equally many neighbours in every other.
func (f *Finder) refine(p *partition) {
	for i := 0; i < len(f.queue); i++ {
		splitter := f.queue[i]
		f.queued[splitter] = false
		f.countNeighbors(p, splitter)
		// Gathering the counted vertices at the end of their cells makes a split cost only their number.
		cells := f.cells[:0]
		for _, v := range f.counted {
			cell := p.cell[v]
			if f.gathered[cell] == 0 {
				cells = append(cells, cell)
			}
			f.gathered[cell]++
			p.move(v, p.end[cell]-f.gathered[cell])
		}
		slices.Sort(cells)
		for _, cell := range cells {
			f.split(p, cell)
			f.gathered[cell] = 0
		}
		for _, v := range f.counted {
			f.count[v] = 0
		}
		f.cells = cells
	}
	f.queue = f.queue[:0]
}

func (f *Finder) countNeighbors(p *partition, splitter int32) {
	f.counted = f.counted[:0]
	for _, v := range p.members(splitter) {
		neighbors := f.graph.Neighbors(int(v))
		f.Work += len(neighbors) + 1
		for _, w := range neighbors {
			if cell := p.cell[w]; cell == Absent || p.end[cell] == cell+1 {
				continue
			}
			if f.count[w] == 0 {
				f.counted = append(f.counted, int32(w))
			}
			f.count[w]++
		}
	}
	f.Work += 4 * len(f.counted)
}

// split divides a cell by the neighbour counts of its gathered vertices.
func (f *Finder) split(p *partition, cell int32) {
	end := p.end[cell]
	first := end - f.gathered[cell]
	slices.SortFunc(p.order[first:end], func(v, w int32) int { return int(f.count[v] - f.count[w]) })
	part := cell
	for i := first; i < end; i++ {
		v := p.order[i]
		if i > cell && f.count[v] != f.count[p.order[i-1]] {
			p.end[part], part = i, i
		}
		p.position[v], p.cell[v] = i, part
		p.trace = (p.trace ^ uint64(part)<<32 ^ uint64(f.count[v])) * 0x9e3779b97f4a7c15
		p.trace ^= p.trace >> 29
	}
	p.end[part] = end

	// Hopcroft's rule: the counts in one part follow from those in the whole and the other parts.
	skipped := cell
	if !f.queued[cell] {
		for part := cell; part < end; part = p.end[part] {
			if len(p.members(part)) > len(p.members(skipped)) {
				skipped = part
			}
		}
	}
	for part := cell; part < end; part = p.end[part] {
		if part != skipped {
			f.enqueue(part)
		}
	}
}
