// Package tabletop is a board in use, without a browser: the position with its history, the view, and what
// pointers and keys do. Input goes in through Table's methods, and a Frame comes out. Each tab has a table.
package tabletop

import (
	"fmt"
	"strings"
	"time"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/limits"
	"flis/internal/selection"
	"flis/internal/view"
)

// Tool is what a press on the board does.
type Tool string

const (
	Build Tool = "build"
	Move  Tool = "move"
	// Mark drags out a block of the region, and Shape paints the region cell by cell.
	Mark  Tool = "region"
	Shape Tool = "shape"
	// Pin marks the cells that a puzzle requires.
	Pin Tool = "pin"
)

// Rules is the tab that a table serves.
type Rules interface {
	// Shown is called when a position is put on the board, even in the middle of a gesture.
	Shown(changed bool)
	// Settled is called at the end of each step. byHand is true if the user has just changed the selection.
	Settled(byHand bool)
}

// Table is a board in use. It is not safe for concurrent use.
type Table struct {
	Now func() time.Time

	// Position differs from Committed only in the middle of a gesture. Both, and Selection, are for reading only.
	Position, Committed Position
	Selection           *selection.Selection

	View view.View
	Tool Tool
	// Notice and Advice last until the position changes. Advice is a vertex to point out, or nil.
	Notice string
	Advice *board.Vertex

	rules    Rules
	revision int
	history  history
	// carving makes a click in the 3D view remove a cube in place of adding one.
	carving bool
	pointer pointerState
	cursor  cursor
	motion  motion
}

// New returns a table with an empty square lattice.
func New(rules Rules, stage geom.Point, now func() time.Time) *Table {
	square, _ := board.Parse("square")
	p := Position{Board: square}
	t := &Table{Now: now, Position: p, Committed: p, Selection: selection.Of(square, nil), View: view.New(square, stage), Tool: Build, rules: rules}
	t.Fit()
	return t
}

// Show puts a position on the board, outside the history.
func (t *Table) Show(p Position) {
	if len(p.Selected) > limits.Vertices || len(p.Region) > limits.Vertices {
		t.Notice = fmt.Sprintf("The board takes at most %d %s.", limits.Vertices, p.Board.Noun(2))
		return
	}
	before, beforeSelection := t.Position, t.Selection
	t.Position, t.Selection, t.Notice, t.Advice = p, selection.Of(p.Board, p.Selected), "", nil
	t.revision++
	if before.Board.Spec != p.Board.Spec {
		t.startAfresh()
	} else {
		t.motion.noteArrivals(beforeSelection, t.Selection, t.Now())
		if p.Board.Layered() {
			t.View.Solid.Follow(p.content())
		}
	}
	t.rules.Shown(!p.Equal(before))
}

func (t *Table) startAfresh() {
	sideBySide := t.View.SideBySide
	t.View, t.cursor, t.motion = view.New(t.Position.Board, t.View.Stage), cursor{}, motion{off: t.motion.off}
	t.View.SideBySide, t.Tool, t.carving, t.pointer.hover = sideBySide, Build, false, nil
	t.Fit()
}

// Begin starts over from a position, with no history.
func (t *Table) Begin(p Position) {
	t.pointer = pointerState{}
	t.Show(p)
	t.startAfresh()
	t.history = history{}
	t.Settle()
}

// Clear takes every vertex off the board or, while a board is being shaped, the shape itself.
func (t *Table) Clear() {
	p := t.Committed
	if p.Selected, p.Revealed = nil, false; t.isShaping() {
		p.Region, p.Required = nil, nil
	}
	t.Edit(p)
}

func (t *Table) isShaping() bool { return t.Tool == Shape || t.Tool == Pin }

// Revision changes whenever the picture of the board does, other than by the user's own pointer.
func (t *Table) Revision() int { return t.revision }

// Advise points out a vertex, and moves the keyboard's cursor to it.
func (t *Table) Advise(v board.Vertex) {
	t.Advice = &v
	t.setLayer(v.Z)
	t.cursor.place(v)
	t.View.Reveal(v)
	t.revision++
}

// Sentence makes an error fit to show.
func Sentence(err error) string {
	text := strings.ReplaceAll(err.Error(), "\n", "; ")
	if !strings.HasSuffix(text, "?") {
		text += "."
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
