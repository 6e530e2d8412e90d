package explore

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
}

func (p Position) equal(q Position) bool {
	return p.Board.Spec == q.Board.Spec && slices.Equal(p.Selected, q.Selected) && slices.Equal(p.Region, q.Region)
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
	return p
}

func (p Position) withRegion(cells []board.Vertex, present bool) Position {
	p.Region = with(p.Region, cells, present)
	if present {
		p.Region = slices.SortedFunc(slices.Values(p.Region), lattice.Compare)
	}
	return p
}

func (p Position) state() state.State {
	names := func(vertices []board.Vertex) []string {
		list := make([]string, len(vertices))
		for i, v := range vertices {
			list[i] = p.Board.Name(v)
		}
		return list
	}
	return state.State{Version: state.Version, Board: p.Board.Spec, Selected: names(p.Selected), Region: names(p.Region)}
}

// positionOf reads a state, on the board in hand if that is the one it names.
// With an error it still returns all that could be read; Board is nil if nothing could.
func positionOf(s state.State, inHand *board.Board) (Position, error) {
	p := Position{Board: inHand}
	if inHand == nil || inHand.Spec != s.Board {
		var err error
		if p.Board, err = board.Parse(s.Board); err != nil {
			return Position{}, err
		}
	}
	selected, selectedFault := verticesOf(p.Board, s.Selected)
	region, regionFault := verticesOf(p.Board, s.Region)
	if len(s.Region) > 0 && !p.Board.Unbounded() {
		region, regionFault = nil, errors.New("only a lattice can have a region")
	}
	return p.withSelected(selected, true).withRegion(region, true), errors.Join(selectedFault, regionFault)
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
