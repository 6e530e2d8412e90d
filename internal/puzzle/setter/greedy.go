package setter

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/puzzle"
)

// The daily puzzles depend on every draw in this file and in generate.go: a change to either changes them.

// dice use only PCG's raw output, which its definition fixes.
type dice struct{ source *rand.PCG }

func newDice(seed uint64) dice { return dice{rand.NewPCG(seed, 0x1eaf)} }

func (d dice) below(n int) int { return int(d.source.Uint64() % uint64(n)) }

// greedy is a player who never looks further than the next leaf. It starts at a random vertex, or joins the required
// ones by shortest paths. Then it takes any free leaf there is, and otherwise continues the leaf with most room around it.
type greedy struct {
	graph *graph.Graph
	dice  dice

	chosen []bool
	// touches counts the chosen neighbours of every vertex.
	touches      []int
	size, leaves int
}

// play returns the leaves at each size that one game passes through, and None at the others.
func (p *greedy) play(required []int) []int {
	n := p.graph.Order()
	p.chosen, p.touches, p.size, p.leaves = make([]bool, n), make([]int, n), 0, 0
	reached := slices.Repeat([]int{engine.None}, n+1)
	if len(required) == 0 {
		required = []int{p.dice.below(n)}
	}
	first := p.dice.below(len(required))
	p.add(required[first])
	for i := range required {
		if !p.join(required[(first+i)%len(required)]) {
			return reached
		}
	}
	for {
		reached[p.size] = p.leaves
		v, ok := p.bestMove()
		if !ok {
			return reached
		}
		p.add(v)
	}
}

func (p *greedy) canAdd(v int) bool { return !p.chosen[v] && p.touches[v] == 1 }

func (p *greedy) stem(v int) int {
	neighbors := p.graph.Neighbors(v)
	return neighbors[slices.IndexFunc(neighbors, func(w int) bool { return p.chosen[w] })]
}

func (p *greedy) add(v int) {
	switch {
	case p.size == 1:
		p.leaves = 2
	case p.size > 1 && p.touches[p.stem(v)] > 1:
		p.leaves++
	}
	p.chosen[v], p.size = true, p.size+1
	for _, w := range p.graph.Neighbors(v) {
		p.touches[w]++
	}
}

func (p *greedy) bestMove() (move int, ok bool) {
	best, ties := -1, 0
	for v := range p.chosen {
		if !p.canAdd(v) {
			continue
		}
		worth := math.MaxInt
		if stem := p.stem(v); p.touches[stem] <= 1 {
			worth = 0
			for _, w := range p.graph.Neighbors(stem) {
				if p.canAdd(w) {
					worth++
				}
			}
		}
		if worth > best {
			best, ties = worth, 0
		}
		if worth == best {
			if ties++; p.dice.below(ties) == 0 {
				move = v
			}
		}
	}
	return move, ties > 0
}

// join adds a random shortest path to the goal, and reports whether there was one that makes no loop.
func (p *greedy) join(goal int) bool {
	if p.chosen[goal] {
		return true
	}
	// next leads one step toward the goal.
	next := map[int]int{goal: goal}
	for ring := []int{goal}; len(ring) > 0; {
		var wider []int
		for turn, i := p.dice.below(len(ring)), 0; i < len(ring); i++ {
			v := ring[(turn+i)%len(ring)]
			if p.canAdd(v) {
				for p.add(v); v != goal; p.add(v) {
					v = next[v]
				}
				return true
			}
			for _, w := range p.graph.Neighbors(v) {
				if _, seen := next[w]; !seen && p.touches[v] == 0 {
					next[w], wider = v, append(wider, w)
				}
			}
		}
		ring = wider
	}
	return false
}

// judge tells the difficulty of every goal on one board.
type judge struct {
	*solved
	counts []*big.Int
	games  [][]int
}

func newJudge(result *solved, d dice, games int) (j judge, err error) {
	j.solved = result
	player := greedy{graph: result.request.Graph, dice: d}
	for range games {
		j.games = append(j.games, player.play(result.request.Required))
	}
	j.counts, err = result.run.Count(result.Leaves, result.Pulse)
	return j, err
}

func (j judge) difficulty(size int) (d puzzle.Difficulty) {
	par, sizes := j.par(size)
	total := new(big.Int)
	for _, i := range sizes {
		total.Add(total, j.counts[i])
	}
	if d.Solutions = math.MaxInt32; total.BitLen() < 32 {
		d.Solutions = int(total.Int64())
	}
	wins := 0
	for _, reached := range j.games {
		if slices.ContainsFunc(sizes, func(i int) bool { return reached[i] == par }) {
			wins++
		}
	}
	d.Greedy = 1000 * wins / len(j.games)
	return d
}
