package explore

import (
	"cmp"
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
	// Link is the state that the history belongs to.
	Link     string        `json:"link"`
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

// Memo returns what Resume needs to carry on after a reload.
func (s *Session) Memo() []byte {
	m := memo{Version: memoVersion, Link: s.Link()}
	m.Undo, m.Redo = s.History(memoBytes)
	for _, f := range s.solving.kept {
		if f.engine != "" && f.arena.Graph.Order() <= memoOrder {
			m.Findings = append(m.Findings, memoFinding{f.job, f.all(), f.spent})
		}
	}
	text, _ := json.Marshal(m) // it holds only numbers, strings and bytes
	return text
}

// welcome is where a first visit starts: a tree with room for improvement.
const welcome = "board=square&selected=0,0;1,0;-1,0;0,-1;0,1;2,0;2,-1;3,0;-2,0"

// Resume opens the session's first state, as Open does, and takes up a memo if there is one.
// Without a state it carries on from the memo's.
func (s *Session) Resume(memoText []byte, first *state.State) (opened bool, err error) {
	var m memo
	if json.Unmarshal(memoText, &m) != nil || m.Version != memoVersion {
		m = memo{Link: welcome}
	}
	for _, kept := range m.Findings {
		if f := kept.restore(); f != nil {
			s.solving.keep(f)
		}
	}
	last, _ := state.FromLink(m.Link) // a fault that matters shows in Open
	opened, err = s.Open(*cmp.Or(first, &last), false)
	if s.Position.Board.Spec != last.Board || !slices.Equal(s.State().Selected, last.Selected) {
		m.Undo, m.Redo = nil, nil
	}
	s.SetHistory(m.Undo, m.Redo)
	return opened, err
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
