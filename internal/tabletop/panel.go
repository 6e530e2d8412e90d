package tabletop

import (
	"fmt"
	"strconv"
)

// Panel is the text and the controls that every tab has around its board, ready for the DOM.
type Panel struct {
	Title string `json:"title"`

	Size    Figure `json:"size"`
	Leaves  Figure `json:"leaves"`
	Optimum Figure `json:"optimum"`
	// Score is the three figures as one line.
	Score string `json:"score"`
	// Tone is "plain", "fault" or "best".
	Tone    string `json:"tone"`
	Verdict string `json:"verdict"`
	Source  Link   `json:"source"`
	Cursor  string `json:"cursor"`
	Notice  string `json:"notice"`

	Tool  Tool `json:"tool"`
	Layer int  `json:"layer"`
	// Flags holds the conditions that show, enable or press a control.
	Flags map[string]bool `json:"flags"`
}

// Figure is a number with its caption.
type Figure struct {
	Value   string `json:"value"`
	Caption string `json:"caption"`
}

// Link is a text that may lead somewhere.
type Link struct {
	Text string `json:"text"`
	URL  string `json:"url,omitempty"`
}

// Status is the result of flis.status(), and a public format.
type Status struct {
	Size   int  `json:"size"`
	Leaves int  `json:"leaves"`
	IsTree bool `json:"isTree"`
	// Optimum is null unless it is proved or published, and where no tree has that size.
	Optimum *int `json:"optimum"`
}

// StatusAgainst returns the score against an optimum, which is negative if there is none.
func (t *Table) StatusAgainst(optimum int) Status {
	status := Status{Size: t.Selection.Size(), Leaves: t.Selection.Leaves, IsTree: t.Selection.IsTree()}
	if optimum >= 0 {
		status.Optimum = &optimum
	}
	return status
}

// LeafNoun is "leaf" or "leaves".
func LeafNoun(count int) string {
	if count == 1 {
		return "leaf"
	}
	return "leaves"
}

// PanelAgainst returns the parts of the panel that the table knows, with the score against an optimum.
func (t *Table) PanelAgainst(optimum Figure) Panel {
	b, size, leaves := t.Position.Board, t.Selection.Size(), t.Selection.Leaves
	p := Panel{
		Title:   b.Title,
		Size:    Figure{strconv.Itoa(size), b.Noun(size)},
		Leaves:  Figure{strconv.Itoa(leaves), LeafNoun(leaves)},
		Optimum: optimum,
		Cursor:  t.describeCursor(),
		Notice:  t.Notice,
		Tool:    t.Tool,
		Layer:   t.View.Layer,
		Flags:   t.flags(),
	}
	p.Score = fmt.Sprintf("%d %s · %d %s · %s %s", size, p.Size.Caption, leaves, p.Leaves.Caption, optimum.Caption, optimum.Value)
	return p
}

func (t *Table) flags() map[string]bool {
	b := t.Position.Board
	lowest, highest := t.layerRange()
	return map[string]bool{
		string(t.Tool): true,
		"layered":      b.Layered() && !t.View.ShowsAllLayers(),
		"stacked":      t.View.Stacked(),
		"asGraph":      t.View.AsGraph,
		"labels":       t.View.Labels,
		"carving":      t.carving,
		"notice":       t.Notice != "",
		"canUndo":      len(t.history.undo) > 0,
		"canRedo":      len(t.history.redo) > 0,
		"canClear":     t.Selection.Size() > 0 || (t.isShaping() && len(t.Position.Region) > 0),
		"canRise":      t.View.Layer < highest,
		"canSink":      t.View.Layer > lowest,
	}
}

// Fault says why the selection is no tree.
func (t *Table) Fault() string {
	sel := t.Selection
	loop := fmt.Sprintf("%d %s form a loop", len(sel.Loop), t.Position.Board.Noun(2))
	if sel.Loops > 1 {
		loop = fmt.Sprintf("it has %d loops, one of which is traced", sel.Loops)
	}
	pieces := fmt.Sprintf("it is in %d separate pieces", sel.Pieces)
	switch {
	case sel.Loops == 0:
		return "Not a tree: " + pieces + "."
	case sel.Pieces == 1:
		return "Not a tree: " + loop + "."
	}
	return "Not a tree: " + pieces + ", and " + loop + "."
}
