package play

import (
	"fmt"
	"slices"
	"strings"

	"flis/internal/puzzle"
	"flis/internal/state"
	"flis/internal/tabletop"
	"flis/internal/wire"
)

// Act does an action that index.html names in data-action, and reports whether there is one of that name.
func (s *Session) Act(name string) bool {
	making := s.id.Kind == puzzle.Make
	switch {
	case name == "hint":
		s.hint()
	case name == "reveal":
		s.reveal()
	case name == "next-puzzle":
		s.OpenID(s.next())
	case name == "edit-own":
		s.OpenID(puzzle.ID{Kind: puzzle.Make})
	case name == "play-own" && making:
		s.playOwn()
	case name == "tool-shape" && making:
		s.Tool = tabletop.Shape
	case name == "tool-pin" && making:
		s.Tool = tabletop.Pin
	case name == "tool-build" && making:
	case strings.HasPrefix(name, "make-"):
		s.makeOn(strings.TrimPrefix(name, "make-"))
	default:
		return s.Table.Act(name)
	}
	return true
}

// OpenID opens a puzzle as it was left.
func (s *Session) OpenID(id puzzle.ID) {
	_, _ = s.Open(state.State{Puzzle: id.String()}, false) // the id is valid, and a damaged draft is passed over
}

// Unfinished returns the first puzzle of the campaign, from a place in it onward and then round, that lacks a star.
// When none does, it is today's.
func (s *Session) Unfinished(from int) puzzle.ID {
	entries := puzzle.Entries()
	for _, e := range slices.Concat(entries[from:], entries[:from]) {
		if s.Progress.Results[e.ID].Stars < puzzle.MostStars && e != s.id.Entry {
			return puzzle.ID{Kind: puzzle.Campaign, Entry: e}
		}
	}
	return puzzle.DailyOn(s.Now())
}

func (s *Session) next() puzzle.ID {
	id := s.id
	switch id.Kind {
	case puzzle.Campaign:
		return s.Unfinished(slices.Index(puzzle.Entries(), id.Entry) + 1)
	case puzzle.Daily:
		for id = puzzle.DailyOn(s.Now()); id.Date.Equal(s.id.Date) || s.Progress.Results[id.String()].Stars == puzzle.MostStars; {
			id = puzzle.DailyOn(id.Date.AddDate(0, 0, -1))
		}
	case puzzle.Endless:
		id.Number++
	case puzzle.Collect:
		sizes := puzzle.Collections[id.Lattice]
		id.Number = uint64(sizes[(slices.Index(sizes, int(id.Number))+1)%len(sizes)])
	default:
		return s.Unfinished(0)
	}
	return id
}

func (s *Session) canHint() bool {
	atPar := s.puzzle.Stars(s.Position.Board, s.Selection) == puzzle.MostStars
	if s.id.Kind == puzzle.Collect {
		return s.found() < len(s.shapes)
	}
	return s.puzzle.Par > 0 && s.id.Kind != puzzle.Make && !atPar
}

func (s *Session) hint() {
	s.FinishGesture()
	switch {
	case !s.canHint() || s.hinting != nil || s.Advice != nil:
	case s.id.Kind == puzzle.Collect:
		s.advise(s.towardMissingShape())
	default:
		s.remark = "Thinking…"
		s.hinting = s.pool.Start(wire.Job{Task: &wire.Task{Puzzle: s.puzzle, Hint: true, Selected: s.Position.Selected}}, func(news wire.News) {
			stop(&s.hinting)
			if s.remark = ""; news.Move != nil {
				s.advise(*news.Move)
			} else if news.Error != "" {
				s.Notice = "The hint failed (" + news.Error + ")."
			}
		})
	}
}

func (s *Session) advise(move puzzle.Move) {
	s.Advise(move.Vertex)
	s.hints, s.advisedAt = s.hints+1, s.Revision()
	s.keepDraft()
	noun, collecting := s.Position.Board.Noun(1), s.id.Kind == puzzle.Collect
	switch {
	case move.Add && s.Selection.Size() == 0:
		s.remark = "Start with the marked " + noun + "."
	case move.Add && collecting:
		s.remark = "A missing shape lies this way. Add the marked " + noun + "."
	case move.Add:
		s.remark = "Par is still in reach. Add the marked " + noun + "."
	case collecting:
		s.remark = "No missing shape grows from here. Take back the marked " + noun + "."
	default:
		s.remark = "Par cannot be reached from here. Take back the marked " + noun + "."
		if move.Strays > 1 {
			s.remark = fmt.Sprintf("%s, the first of %d.", strings.TrimSuffix(s.remark, "."), move.Strays)
		}
	}
}

func (s *Session) canReveal() bool {
	return s.puzzle.Solution != nil && s.id.Kind != puzzle.Make && !s.Position.Revealed
}

func (s *Session) reveal() {
	if p := s.Position; s.canReveal() {
		p.Selected, p.Revealed = p.Board.Pick(s.puzzle.Solution), true
		s.Edit(p)
	}
}
