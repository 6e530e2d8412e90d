// Package puzzle is what a puzzle is: its board and goal, its stars, its id, and the campaign.
// Whatever needs the solver is in the package setter, which the page's own program leaves out.
package puzzle

import (
	"slices"

	"flis/internal/board"
	"flis/internal/selection"
)

// Puzzle asks for the tree with the most leaves. Its vertices are numbered as its board's graph numbers them.
type Puzzle struct {
	Board    string `json:"board"`
	Required []int  `json:"required"`
	// Size is the number of vertices, or 0 for any.
	Size int `json:"size"`

	// Par is the proved optimum, and Solution a tree that has it. Par is 0 until it is proved, and NoTree if there is none.
	Par      int   `json:"par"`
	Solution []int `json:"solution"`
}

// NoTree is the par of a puzzle that no tree of two or more vertices meets.
const NoTree = -1

// MostStars go to a tree at par.
const MostStars = 3

// Unused counts the required vertices that a selection lacks.
func (p *Puzzle) Unused(b *board.Board, s *selection.Selection) int {
	return len(slices.DeleteFunc(b.Pick(p.Required), s.Has))
}

// Accepts reports whether a selection keeps the puzzle's rules, however few its leaves.
func (p *Puzzle) Accepts(b *board.Board, s *selection.Selection) bool {
	return s.IsTree() && s.Size() >= 2 && (p.Size == 0 || s.Size() == p.Size) && p.Unused(b, s) == 0
}

// Stars gives three for par, and one fewer for each leaf short of it.
func (p *Puzzle) Stars(b *board.Board, s *selection.Selection) int {
	if p.Par <= 0 || !p.Accepts(b, s) {
		return 0
	}
	return max(0, MostStars-(p.Par-s.Leaves))
}

// Difficulty is what makes a puzzle hard, as measured.
type Difficulty struct {
	// Solutions is the number of trees at par.
	Solutions int
	// Greedy is in how many games of a thousand a randomised greedy player reaches par.
	Greedy int
}
