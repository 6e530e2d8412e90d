package explore

import (
	"fmt"

	"flis/internal/engine"
	"flis/internal/known"
	"flis/internal/limits"
	"flis/internal/tabletop"
)

// optimum is what is known of the most leaves at one size.
type optimum struct {
	// leaves is None if there is no tree of the size or, when not certain, if none was found yet.
	leaves  int
	certain bool
	source  known.Source
}

// arenaFindings returns the findings that the selection is measured by:
// none if it strays from the region, for then the whole lattice is its board.
func (s *Session) arenaFindings() *findings {
	if f := s.solving.current; f != nil && s.strays() == 0 {
		return f
	}
	return nil
}

// strays counts the chosen cells outside the region, if there is one.
func (s *Session) strays() (count int) {
	if len(s.Committed.Region) == 0 {
		return 0
	}
	for _, v := range s.Position.Selected {
		if !s.Committed.InRegion(v) {
			count++
		}
	}
	return count
}

// optimumIn returns the optimum of a finite board or region or, for nil, that of the whole lattice.
func (s *Session) optimumIn(f *findings, size int) optimum {
	published := s.Position.Board.Known
	if f != nil {
		published = f.arena.Known
	}
	switch {
	case f != nil && f.proved(size) && (published == nil || f.engine != ""):
		return optimum{f.best(size), true, known.Source{Kind: "solver"}}
	case published != nil:
		return optimum{published.Leaves(size), true, published.Source}
	}
	return optimum{f.best(size), false, known.Source{Kind: "found"}}
}

func (s *Session) optimum() optimum { return s.optimumIn(s.arenaFindings(), s.Selection.Size()) }

func (s *Session) isOptimal() bool {
	o := s.optimum()
	return s.Selection.IsTree() && o.certain && o.leaves == s.Selection.Leaves
}

// Status returns the score.
func (s *Session) Status() tabletop.Status {
	if o := s.optimum(); o.certain {
		return s.StatusAgainst(o.leaves)
	}
	return s.StatusAgainst(engine.None)
}

// ShowOptimal replaces the selection by an optimal tree of a size. If none is known yet, it
// shows the best found so far, starts the solver, and follows that as it finds better ones.
func (s *Session) ShowOptimal(size int) {
	s.FinishGesture()
	s.previewOptimal(size)
	shown := s.Commit()
	if f := s.solving.current; f != nil && size > 0 && !s.hasOptimal(f, size) {
		s.startSolver()
		s.solving.wanted, s.solving.standIn = size, shown
	} else if s.Selection.Size() == size {
		s.browse()
	}
}

// hasOptimal reports whether the solver can add nothing at a size.
func (s *Session) hasOptimal(f *findings, size int) bool {
	o := s.optimumIn(f, size)
	return o.certain && o.leaves == f.best(size)
}

func (s *Session) previewOptimal(size int) {
	b, f := s.Position.Board, s.solving.current
	switch {
	case size < 0 || size > limits.Vertices:
		s.Notice = fmt.Sprintf("Choose a size from 0 to %d.", limits.Vertices)
	case f == nil:
		s.ShowSelected(b.Lattice.Optimal(size))
	case f.best(size) != engine.None:
		s.ShowSelected(f.vertices(f.trees[size]))
	case s.hasOptimal(f, size):
		s.Notice = fmt.Sprintf("No tree of %d %s fits %s.", size, b.Noun(size), s.arenaName())
	}
}

func (s *Session) arenaName() string {
	if s.Position.Board.Unbounded() {
		return "in this region"
	}
	return "on this board"
}

// showWanted shows the solver's latest tree of the wanted size. Its improvements are one step of the history.
func (s *Session) showWanted() {
	v := &s.solving
	size := v.wanted
	if !v.standIn || s.Selection.Leaves < v.current.best(size) {
		if s.previewOptimal(size); v.standIn {
			s.Settle()
		} else {
			v.standIn = s.Commit()
		}
	}
	if v.wanted = size; s.hasOptimal(v.current, size) {
		v.wanted = 0
		if s.Selection.Size() == size {
			s.browse()
		}
	}
}
