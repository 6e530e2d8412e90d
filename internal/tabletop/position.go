package tabletop

import (
	"errors"
	"fmt"
	"slices"

	"flis/internal/board"
	"flis/internal/lattice"
	"flis/internal/limits"
	"flis/internal/state"
	"flis/internal/suggest"
)

// Position is what undo restores. Its slices are never changed in place.
type Position struct {
	Board *board.Board
	// Selected is in the order of choosing.
	Selected []board.Vertex
	// Region is sorted, and empty unless the board is unbounded.
	Region []board.Vertex

	// Required and Size are a puzzle's pinned vertices, sorted, and its number of vertices, or 0 for any.
	Required []board.Vertex
	Size     int
	// Revealed is true while the selection stems from a shown solution.
	Revealed bool
}

// Equal reports whether two positions are the same.
func (p Position) Equal(q Position) bool {
	return p.Board.Spec == q.Board.Spec && slices.Equal(p.Selected, q.Selected) && slices.Equal(p.Region, q.Region) &&
		slices.Equal(p.Required, q.Required) && p.Size == q.Size && p.Revealed == q.Revealed
}

// content is every cell that the user has put on the board.
func (p Position) content() []board.Vertex { return slices.Concat(p.Selected, p.Region) }

// InRegion reports whether a cell is marked.
func (p Position) InRegion(c board.Vertex) bool {
	_, found := slices.BinarySearchFunc(p.Region, c, lattice.Compare)
	return found
}

// with returns the list with the vertices added at its end, or taken out.
func with(list, vertices []board.Vertex, present bool) []board.Vertex {
	changed := make(map[board.Vertex]bool, len(vertices))
	for _, v := range vertices {
		changed[v] = true
	}
	if !present {
		return slices.DeleteFunc(slices.Clone(list), func(v board.Vertex) bool { return changed[v] })
	}
	for _, v := range list {
		delete(changed, v)
	}
	list = slices.Clip(list)
	for _, v := range vertices {
		if changed[v] {
			list = append(list, v)
			delete(changed, v)
		}
	}
	return list
}

func (p Position) withSelected(vertices []board.Vertex, present bool) Position {
	p.Selected = with(p.Selected, vertices, present)
	p.Revealed = p.Revealed && len(p.Selected) > 0
	return p
}

// withRegion takes the pins off the cells that it unmarks.
func (p Position) withRegion(cells []board.Vertex, present bool) Position {
	if p.Region = lattice.Sorted(with(p.Region, cells, present)); !present {
		p.Required = with(p.Required, cells, false)
	}
	return p
}

// withRequired adds to the region the cells that it pins on an unbounded lattice.
func (p Position) withRequired(vertices []board.Vertex, present bool) Position {
	if p.Required = lattice.Sorted(with(p.Required, vertices, present)); present && p.Board.Unbounded() {
		return p.withRegion(vertices, true)
	}
	return p
}

// has and with apply a tool's own list of vertices.
func (t *Table) has(v board.Vertex) bool {
	switch t.Tool {
	case Mark, Shape:
		return t.Position.InRegion(v)
	case Pin:
		return slices.Contains(t.Position.Required, v)
	}
	return t.Selection.Has(v)
}

func (t *Table) with(vertices []board.Vertex, present bool) Position {
	switch t.Tool {
	case Mark, Shape:
		return t.Position.withRegion(vertices, present)
	case Pin:
		return t.Position.withRequired(vertices, present)
	}
	return t.Position.withSelected(vertices, present)
}

// State returns the position as plain data.
func (p Position) State() state.State {
	return state.State{
		Version: state.Version, Board: p.Board.Spec, Selected: p.Board.Names(p.Selected), Region: p.Board.Names(p.Region),
		Required: p.Board.Names(p.Required), Size: p.Size, Revealed: p.Revealed,
	}
}

// PositionOf reads a state, on the board in hand if that is the one it names.
// With an error it still returns all that could be read; Board is nil if nothing could.
func PositionOf(s state.State, inHand *board.Board) (Position, error) {
	p := Position{Board: inHand, Size: s.Size}
	if inHand == nil || inHand.Spec != s.Board {
		var err error
		if p.Board, err = board.Parse(s.Board); err != nil {
			return Position{}, err
		}
	}
	selected, selectedFault := verticesOf(p.Board, s.Selected)
	region, regionFault := verticesOf(p.Board, s.Region)
	required, requiredFault := verticesOf(p.Board, s.Required)
	if len(s.Region) > 0 && !p.Board.Unbounded() {
		region, regionFault = nil, errors.New("only a lattice can have a region")
	}
	p.Revealed = s.Revealed
	p = p.withSelected(selected, true).withRegion(region, true).withRequired(required, true)
	return p, errors.Join(selectedFault, regionFault, requiredFault)
}

func verticesOf(b *board.Board, names []string) ([]board.Vertex, error) {
	if len(names) > limits.Vertices {
		return nil, fmt.Errorf("it lists more than %d %s", limits.Vertices, b.Noun(2))
	}
	var vertices []board.Vertex
	var unknown []string
	for _, name := range names {
		if v, ok := b.Vertex(name); ok {
			vertices = append(vertices, v)
		} else {
			unknown = append(unknown, name)
		}
	}
	switch len(unknown) {
	case 0:
		return vertices, nil
	case 1:
		return vertices, fmt.Errorf("this board has no %s %s", b.Noun(1), suggest.Quote(unknown[0]))
	}
	return vertices, fmt.Errorf("this board has no %s %s, nor %d more", b.Noun(1), suggest.Quote(unknown[0]), len(unknown)-1)
}
