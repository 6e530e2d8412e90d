package tabletop

import (
	"slices"

	"flis/internal/state"
)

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
func (t *Table) Undo() { t.travel(&t.history.undo, &t.history.redo) }

// Redo takes back an Undo.
func (t *Table) Redo() { t.travel(&t.history.redo, &t.history.undo) }

func (t *Table) travel(from, to *[]Position) {
	t.FinishGesture()
	if len(*from) == 0 {
		return
	}
	target := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, t.Position)
	t.Show(target)
	t.Settle()
	if !t.View.Moved && !t.contentIsVisible() {
		t.Fit()
	}
}

// Edit makes a position the current one, as one step of the history.
func (t *Table) Edit(p Position) {
	t.FinishGesture()
	t.Show(p)
	t.Commit()
}

// Commit ends a step: all that was shown since the last one is undone together.
func (t *Table) Commit() (changed bool) { return t.commit(false) }

func (t *Table) commit(byHand bool) (changed bool) {
	if changed = !t.Position.Equal(t.Committed); changed {
		t.history.push(t.Committed)
	}
	t.Committed = t.Position
	t.rules.Settled(byHand && changed)
	return changed
}

// Settle accepts the position shown as part of the last step.
func (t *Table) Settle() {
	t.Committed = t.Position
	t.rules.Settled(false)
}

// History returns the latest steps back and forward as links, each list within some bytes.
func (t *Table) History(bytes int) (undo, redo []string) {
	return latestLinks(t.history.undo, bytes), latestLinks(t.history.redo, bytes)
}

func latestLinks(positions []Position, room int) (links []string) {
	for _, p := range slices.Backward(positions) {
		link := p.State().Link()
		if room -= len(link); room < 0 {
			break
		}
		links = append(links, link)
	}
	slices.Reverse(links)
	return links
}

// SetHistory is the inverse of History. It passes over a link that it cannot read.
func (t *Table) SetHistory(undo, redo []string) {
	t.history = history{t.positionsOf(undo), t.positionsOf(redo)}
}

func (t *Table) positionsOf(links []string) (positions []Position) {
	inHand := t.Position.Board
	for _, link := range links {
		st, _ := state.FromLink(link) // a fault that matters shows in PositionOf
		if p, err := PositionOf(st, inHand); err == nil {
			positions, inHand = append(positions, p), p.Board
		}
	}
	return positions
}
