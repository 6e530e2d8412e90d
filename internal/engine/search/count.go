package search

import (
	"math/big"
	"slices"

	"flis/internal/engine"
)

// Counting uses symmetry by weights. Where a vertex v was taken on behalf of an orbit O, the trees
// that meet O are counted by those that hold v, each weighing |O| / |tree ∩ O|: every member of O is
// in equally many such trees, and a tree is counted once for each member that it holds.

// census is the top of a search that meets every fully leafed tree, up to symmetry.
type census struct {
	setting  *setting
	leaves   []int
	branches []*branch
}

// Count returns one task's share of the number of fully leafed trees, by size. leaves is the exact
// leaf function, of which only the wanted sizes are read; the other sizes count 0. Because of
// symmetry a share may be a fraction. The sum over all tasks is a whole number: that of the vertex
// sets. Tasks may run in any order and at once. The only error is the pulse's.
func (plan *Plan) Count(index int, leaves []int, pulse engine.Pulse) ([]*big.Rat, error) {
	c, err := plan.censusFor(leaves, pulse)
	if err != nil {
		return nil, err
	}
	p := plan.setting.problem
	w := newWalker(c.setting, pulse)
	w.aimAt(leaves)
	t := &tally{walker: w, sums: map[share]*big.Int{}, binomials: map[int][]*big.Int{}, signature: make([]uint64, p.Graph.Order())}
	w.found = t.add
	for i := index; i < len(c.branches) && w.err == nil; i += plan.Len() {
		w.jump(c.branches[i])
		t.sign()
		w.descend(c.branches[i])
	}
	counts := make([]*big.Rat, p.Graph.Order()+1)
	for size := range counts {
		counts[size] = new(big.Rat)
		if index == 0 && size < 2 && p.Wants(size) {
			counts[size].SetInt64(int64(len(trivialTrees(p, size))))
		}
	}
	for key, sum := range t.sums {
		if !w.spend(64 + sum.BitLen()) {
			break
		}
		part := new(big.Rat).SetFrac(sum.Mul(sum, big.NewInt(key.orbits)), big.NewInt(key.held))
		counts[key.size].Add(counts[key.size], part)
	}
	if w.err != nil {
		return nil, w.err
	}
	return counts, nil
}

func (plan *Plan) censusFor(leaves []int, pulse engine.Pulse) (*census, error) {
	plan.censusLock.Lock()
	defer plan.censusLock.Unlock()
	if plan.census != nil && slices.Equal(plan.census.leaves, leaves) {
		return plan.census, nil
	}
	s := newSetting(plan.setting.problem, true)
	s.kernelSlots = plan.setting.kernelSlots
	w := newWalker(s, pulse)
	w.aimAt(leaves)
	root, splits, err := w.split(plan.effort.splits)
	if err != nil {
		return nil, err
	}
	plan.census = &census{s, slices.Clone(leaves), root.cut(splits, nil)}
	return plan.census, nil
}

// aimAt makes the goal the trees that reach the leaf function.
func (w *walker) aimAt(leaves []int) {
	w.goal.aim(func(size int) int {
		if !w.problem.Wants(size) || leaves[size] == engine.None {
			return never
		}
		return leaves[size]
	})
}

// trivialTrees returns the trees of size 0 or 1, which the search leaves out.
func trivialTrees(p engine.Problem, size int) (trees [][]int) {
	if size == 0 && len(p.Required) == 0 {
		return [][]int{{}}
	}
	for v := range size * p.Graph.Order() {
		if !slices.ContainsFunc(p.Required, func(w int) bool { return w != v }) {
			trees = append(trees, []int{v})
		}
	}
	return trees
}

// share is a size and a weight, orbits / held.
type share struct {
	size         int
	orbits, held int64
}

// tally adds up the trees that a walker finds.
type tally struct {
	*walker
	sums      map[share]*big.Int
	binomials map[int][]*big.Int
	// signature has, for each vertex, bit i set if it is in the orbit of turns[i].
	signature []uint64
	held      [maxTurns]int64 // by turn: the members of its orbit in the tree
	classes   []class
}

// class is the spare vertices of one signature. Only how many of them a tree has matters to its weight.
type class struct {
	signature uint64
	count     int
}

func (t *tally) sign() {
	clear(t.signature)
	for i, turn := range t.turns {
		for _, v := range turn.Members {
			t.signature[v] |= 1 << i
		}
	}
}

func (t *tally) hold(signature uint64, count int) {
	for i := 0; signature != 0; i, signature = i+1, signature>>1 {
		t.held[i] += int64(signature&1) * int64(count)
	}
}

func (t *tally) add(tree, spares []int, inner int) {
	clear(t.held[:len(t.turns)])
	for _, v := range tree {
		t.hold(t.signature[v], 1)
	}
	t.classes = t.classes[:0]
	for _, v := range spares {
		i := slices.IndexFunc(t.classes, func(c class) bool { return c.signature == t.signature[v] })
		if i < 0 {
			i, t.classes = len(t.classes), append(t.classes, class{signature: t.signature[v]})
		}
		t.classes[i].count++
	}
	t.spend(len(tree) + len(spares))
	t.choose(t.classes, len(tree), len(spares), inner, one)
}

var one = big.NewInt(1)

// choose goes through how many spare vertices each class gives. The choices so far can be made in so many ways.
func (t *tally) choose(classes []class, size, spares, inner int, ways *big.Int) {
	if len(classes) == 0 {
		key := share{size, 1, 1}
		for i, turn := range t.turns {
			key.orbits, key.held = key.orbits*int64(len(turn.Members)), key.held*t.held[i]
		}
		if t.sums[key] == nil {
			t.sums[key] = new(big.Int)
		}
		t.sums[key].Add(t.sums[key], ways)
		return
	}
	c := classes[0]
	spares -= c.count
	for count, binomial := range t.binomialRow(c.count) {
		if !t.goal.wants(inner, size+count, size+count+spares) || !t.spend(32+binomial.BitLen()/8) {
			continue
		}
		product := ways
		if count != 0 && count != c.count {
			product = new(big.Int).Mul(ways, binomial)
		}
		t.hold(c.signature, count)
		t.choose(classes[1:], size+count, spares, inner, product)
		t.hold(c.signature, -count)
	}
}

func (t *tally) binomialRow(n int) []*big.Int {
	if row := t.binomials[n]; row != nil {
		return row
	}
	if n > maxSlots {
		clear(t.binomials) // long rows are too large to keep many
	}
	row := make([]*big.Int, n+1)
	row[0], row[n] = one, one
	for k := 1; 2*k <= n; k++ {
		next := new(big.Int).Mul(row[k-1], big.NewInt(int64(n-k+1)))
		row[k] = next.Quo(next, big.NewInt(int64(k)))
		row[n-k] = row[k]
		t.spend(next.BitLen() / 8)
	}
	t.binomials[n] = row
	return row
}
