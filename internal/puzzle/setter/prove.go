// Package setter does what puzzles need the solver for: it proves par, measures difficulty, generates puzzles and gives hints.
package setter

import (
	"math"
	"slices"

	"flis/core/graph"
	"flis/internal/board"
	"flis/internal/engine"
	"flis/internal/puzzle"
	"flis/internal/solve"
)

// Setter works under a pulse, and within a memory budget in bytes (0 for the solver's default).
type Setter struct {
	Pulse  engine.Pulse
	Memory int64
}

// solved is the leaf function of a board with some vertices required.
type solved struct {
	Setter
	request solve.Request
	run     *solve.Run
	*solve.Result
}

func (s Setter) solve(g *graph.Graph, required []int, size int) (*solved, error) {
	request := solve.Request{Graph: g, Required: required, Size: size, Workers: 1, Memory: s.Memory}
	run, err := solve.New(request)
	if err == nil {
		err = run.Solve(s.Pulse)
	}
	if err != nil {
		return nil, err
	}
	return &solved{s, request, run, run.Result()}, nil
}

// par returns the optimum for a size, or for any size if that is 0, with the sizes that have it.
func (s *solved) par(size int) (par int, sizes []int) {
	par = puzzle.NoTree
	for i := 2; i < len(s.Leaves); i++ {
		switch leaves := s.Leaves[i]; {
		case (size > 0 && i != size) || leaves == engine.None:
		case leaves > par:
			par, sizes = leaves, []int{i}
		case leaves == par:
			sizes = append(sizes, i)
		}
	}
	return par, sizes
}

// list visits up to limit fully leafed trees of each of the sizes.
func (s *solved) list(sizes []int, limit int, visit func(tree []int)) error {
	for _, size := range sizes {
		request, seen := s.request, 0
		request.Size = size
		run, err := solve.New(request)
		if err == nil {
			err = run.List(s.Leaves[size], func(tree []int) bool {
				visit(tree)
				seen++
				return seen < limit
			}, s.Pulse)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// firstSolution is the smallest solution that comes first in lexicographic order. Unlike
// the solver's own witness it does not depend on engines, timing or platform.
func (s *solved) firstSolution(size int) (first []int, err error) {
	_, sizes := s.par(size)
	err = s.list(sizes[:1], math.MaxInt, func(tree []int) {
		if first == nil || slices.Compare(tree, first) < 0 {
			first = tree
		}
	})
	return first, err
}

func (s Setter) solvePuzzle(p puzzle.Puzzle) (*board.Board, *solved, error) {
	b, err := board.Parse(p.Board)
	if err != nil {
		return nil, nil, err
	}
	result, err := s.solve(b.Graph, p.Required, p.Size)
	return b, result, err
}

// Prove returns the puzzle with its par and a solution. Its board must be finite.
func (s Setter) Prove(p puzzle.Puzzle) (puzzle.Puzzle, error) {
	_, result, err := s.solvePuzzle(p)
	if err != nil {
		return p, err
	}
	var sizes []int
	if p.Par, sizes = result.par(p.Size); p.Par != puzzle.NoTree {
		p.Solution = result.Tree(sizes[0])
	}
	return p, nil
}

// Measure is Prove for a puzzle of the campaign: it also finds the difficulty, and always gives the same solution.
func (s Setter) Measure(p puzzle.Puzzle) (puzzle.Puzzle, puzzle.Difficulty, error) {
	const games = 4000
	_, result, err := s.solvePuzzle(p)
	if err != nil {
		return p, puzzle.Difficulty{}, err
	}
	if p.Par, _ = result.par(p.Size); p.Par == puzzle.NoTree {
		return p, puzzle.Difficulty{}, nil
	}
	judge, err := newJudge(result, newDice(1), games)
	if err != nil {
		return p, puzzle.Difficulty{}, err
	}
	p.Solution, err = result.firstSolution(p.Size)
	return p, judge.difficulty(p.Size), err
}

// Hint returns a move toward par, or nil if the selection is there. The
// move takes a vertex back only if no solution holds the whole selection.
func (s Setter) Hint(p puzzle.Puzzle, selected []board.Vertex) (*puzzle.Move, error) {
	const mostCompared = 2000
	b, free, err := s.solvePuzzle(p)
	if err != nil {
		return nil, err
	}
	held, err := s.solve(b.Graph, append(b.Numbers(selected), p.Required...), p.Size)
	if err != nil {
		return nil, err
	}
	par, sizes := free.par(p.Size)
	nearest := puzzle.Nearest{Selected: selected}
	if reachable, reachableSizes := held.par(p.Size); reachable == par && par != puzzle.NoTree {
		nearest.Offer(b.Pick(held.Tree(reachableSizes[0])))
	} else if err := free.list(sizes, mostCompared, func(tree []int) { nearest.Offer(b.Pick(tree)) }); err != nil {
		return nil, err
	}
	if move, ok := puzzle.Toward(b, selected, nearest.Target); ok {
		return &move, nil
	}
	return nil, nil
}
