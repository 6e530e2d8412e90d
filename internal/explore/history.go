package explore

// The oldest steps are forgotten past either limit, so that memory levels off.
const (
	historySteps    = 1000
	historyVertices = 2_000_000
)

// history holds the positions before and after the current one, the nearest last.
type history struct{ undo, redo []Position }

func (h *history) push(before Position) {
	h.undo, h.redo = append(h.undo, before), nil
	weight := 0
	for i := len(h.undo) - 1; i > 0; i-- {
		p := h.undo[i]
		weight += len(p.Selected) + len(p.Region)
		if p.Board != h.undo[i-1].Board && !p.Board.Unbounded() {
			weight += p.Board.Graph.Order() + p.Board.Graph.EdgeCount()/4
		}
		if weight > historyVertices || len(h.undo)-i == historySteps {
			clear(h.undo[:i])
			h.undo = h.undo[i:]
			return
		}
	}
}

// Undo goes back one step.
func (s *Session) Undo() { s.travel(&s.history.undo, &s.history.redo) }

// Redo takes back an Undo.
func (s *Session) Redo() { s.travel(&s.history.redo, &s.history.undo) }

func (s *Session) travel(from, to *[]Position) {
	s.finishGesture()
	if len(*from) == 0 {
		return
	}
	target := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, s.position)
	s.show(target)
	s.settle()
	if !s.view.Moved && !s.contentIsVisible() {
		s.Fit()
	}
}

// edit makes a position the current one, as one step of the history.
func (s *Session) edit(p Position) {
	s.finishGesture()
	s.show(p)
	s.commit()
}

// commit ends a step: all that was shown since the last one is undone together.
func (s *Session) commit() (changed bool) {
	if changed = !s.position.equal(s.committed); changed {
		s.history.push(s.committed)
	}
	s.settle()
	return changed
}
