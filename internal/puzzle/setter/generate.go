package setter

import (
	"slices"

	"flis/internal/board"
	"flis/internal/engine"
	"flis/internal/lattice"
	"flis/internal/puzzle"
)

// A generated puzzle depends on its id, on integer arithmetic, and on facts about its board: the
// leaf function and the counts. So no change to an engine, and no platform, can change it.

// level is what a difficulty asks for.
type level struct {
	// The greedy player must win between these numbers of games in a thousand.
	leastGreedy, mostGreedy int
	mostSolutions           int
	mostRequired            int
}

var levels = []level{{100, 350, 200, 1}, {15, 80, 60, 2}, {0, 10, 16, 3}}

// frames are the columns, rows and layers of a board at each level. All fit a phone.
var frames = map[*lattice.Lattice][3][3]int{
	lattice.Square:   {{7, 5, 1}, {7, 7, 1}, {9, 7, 1}},
	lattice.Hex:      {{7, 5, 1}, {7, 6, 1}, {9, 7, 1}},
	lattice.Triangle: {{11, 4, 1}, {13, 5, 1}, {13, 6, 1}},
	lattice.Cubic:    {{3, 3, 3}, {4, 3, 3}, {4, 3, 3}},
}

// Generate returns the daily or endless puzzle of an id. It draws boards until one has a goal of the id's level.
func (s Setter) Generate(id puzzle.ID) (puzzle.Puzzle, puzzle.Difficulty, error) {
	const games = 400
	d, want := newDice(id.Number*uint64(len(levels))+uint64(id.Level)), levels[id.Level]
	for {
		spec, _, err := board.Picture(id.Lattice, drawShape(d, id.Lattice, frames[id.Lattice][id.Level]))
		if err != nil {
			continue // nothing was left of the shape
		}
		p := puzzle.Puzzle{Board: spec, Required: []int{}}
		b, _ := board.Parse(spec) // Picture has just written it
		for range d.below(want.mostRequired + 1) {
			p.Required = append(p.Required, d.below(b.Graph.Order()))
		}
		slices.Sort(p.Required)
		p.Required = slices.Compact(p.Required)
		result, err := s.solve(b.Graph, p.Required, 0)
		if err != nil {
			return p, puzzle.Difficulty{}, err
		}
		j, err := newJudge(result, d, games)
		if err != nil {
			return p, puzzle.Difficulty{}, err
		}
		if goals := j.goals(want); len(goals) > 0 {
			p.Size = goals[d.below(len(goals))]
			p.Par, _ = result.par(p.Size)
			p.Solution, err = result.firstSolution(p.Size)
			return p, j.difficulty(p.Size), err
		}
	}
}

// goals lists the sizes, and 0 for any, that suit a level. A goal must
// need a good part of the board, but not so much of it that the rest is padding.
func (j judge) goals(want level) (goals []int) {
	const leastPar = 5
	largest := 0
	for size, leaves := range j.Leaves {
		if leaves != engine.None {
			largest = size
		}
	}
	for size := range largest + 1 {
		par, _ := j.par(size)
		if (size > 0 && 2*size < largest) || 4*size > 3*j.request.Graph.Order() || par < leastPar {
			continue
		}
		if d := j.difficulty(size); d.Greedy >= want.leastGreedy && d.Greedy <= want.mostGreedy && d.Solutions <= want.mostSolutions {
			goals = append(goals, size)
		}
	}
	return goals
}

// drawShape returns a mirror-symmetric, connected part of a frame, with rounded corners and
// a few holes, or nil if it has too few of those or too little of the frame.
func drawShape(d dice, l *lattice.Lattice, frame [3]int) []board.Vertex {
	columns, rows, layers := frame[0], frame[1], frame[2]
	top, bottom := d.below(3), d.below(3)
	if layers > 1 {
		top, bottom = top/2, bottom/2
	}
	var cells []board.Vertex
	holes := 0
	for z := range layers {
		for row := range rows {
			for column := range (columns + 1) / 2 {
				if column+row < top || column+rows-1-row < bottom {
					continue
				}
				if d.below(100) < 14 {
					holes++
					continue
				}
				cells = append(cells, l.AtColumnRow(column, row, z))
				if mirrored := columns - 1 - column; mirrored != column {
					cells = append(cells, l.AtColumnRow(mirrored, row, z))
				}
			}
		}
	}
	b := board.OfCells(l, cells)
	for _, piece := range b.Graph.Components() {
		if holes >= 2 && 10*len(piece) >= 7*columns*rows*layers {
			return b.Pick(piece)
		}
	}
	return nil
}
