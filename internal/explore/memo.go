package explore

import (
	"encoding/json"
	"slices"
	"time"

	"flis/internal/selection"
	"flis/internal/state"
	"flis/internal/wire"
)

// memo is what a tab remembers across a reload, beyond what its link holds: the history and
// the solver's findings. It is a cache, so one that is damaged or of another version is passed over.
type memo struct {
	Version int `json:"version"`
	// Position is the link of the position that the history belongs to.
	Position string        `json:"position"`
	Undo     []string      `json:"undo"`
	Redo     []string      `json:"redo"`
	Findings []memoFinding `json:"findings"`
}

type memoFinding struct {
	Job   wire.Job      `json:"job"`
	News  wire.News     `json:"news"`
	Spent time.Duration `json:"spent"`
}

const (
	memoVersion = 1
	// memoBytes bounds each list of the memo, and memoOrder the boards whose findings it holds.
	memoBytes = 200 << 10
	memoOrder = 500
)

// Memo returns what Start needs to carry on after a reload.
func (s *Session) Memo() []byte {
	m := memo{memoVersion, s.committed.state().Link(), latestLinks(s.history.undo), latestLinks(s.history.redo), nil}
	for _, f := range s.solving.kept {
		if f.engine != "" && f.arena.Graph.Order() <= memoOrder {
			m.Findings = append(m.Findings, memoFinding{f.job, f.all(), f.spent})
		}
	}
	text, _ := json.Marshal(m) // it holds only numbers, strings and bytes
	return text
}

func latestLinks(positions []Position) (links []string) {
	room := memoBytes
	for _, p := range slices.Backward(positions) {
		link := p.state().Link()
		if room -= len(link); room < 0 {
			break
		}
		links = append(links, link)
	}
	slices.Reverse(links)
	return links
}

// Start opens the page's first link, as OpenLink does, and takes up a memo if there is one.
func (s *Session) Start(fragment string, memoText []byte) (whole bool) {
	var m memo
	if json.Unmarshal(memoText, &m) != nil || m.Version != memoVersion {
		m = memo{}
	}
	for _, kept := range m.Findings {
		if f := kept.restore(); f != nil {
			s.solving.keep(f)
		}
	}
	whole = s.OpenLink(fragment)
	s.history = history{}
	if m.Position == s.committed.state().Link() {
		s.history = history{s.positionsOf(m.Undo), s.positionsOf(m.Redo)}
	}
	return whole
}

func (s *Session) positionsOf(links []string) (positions []Position) {
	inHand := s.position.Board
	for _, link := range links {
		st, _ := state.FromLink(link) // a fault that matters shows in positionOf
		if p, err := positionOf(st, inHand); err == nil {
			positions, inHand = append(positions, p), p.Board
		}
	}
	return positions
}

// restore returns the findings, or nil unless each tree is what it is said to be.
func (m memoFinding) restore() *findings {
	arena, err := m.Job.Arena()
	if err != nil || arena.Unbounded() || len(m.News.Upper) != arena.Graph.Order()+1 {
		return nil
	}
	f := newFindings(m.Job, arena)
	for _, tree := range m.News.Trees {
		numbers := tree.Vertices()
		if len(numbers) != tree.Size || (tree.Size > 0 && slices.Max(numbers) >= arena.Graph.Order()) {
			return nil
		}
		sel := selection.Of(arena, f.vertices(tree))
		if !sel.IsTree() || sel.Leaves != tree.Leaves || tree.Leaves > m.News.Upper[tree.Size] {
			return nil
		}
	}
	f.learn(m.News)
	f.spent = m.Spent
	return f
}
