package play

import (
	"fmt"
	"slices"

	"flis/internal/board"
	"flis/internal/progress"
	"flis/internal/puzzle"
	"flis/internal/selection"
	"flis/internal/wire"
)

// shape is a fully leafed shape, up to rotation and reflection.
type shape struct {
	cells []board.Vertex
	// name is that of the board that its cells make. Saved progress holds it, so it must never change.
	name string
}

func (s *Session) shapeOf(cells []board.Vertex) shape {
	cells = s.id.Lattice.Canonical(cells)
	name, _, _ := board.Picture(s.id.Lattice, cells) // a small tree always has a picture
	return shape{cells, name}
}

func (s *Session) listShapes() {
	const moreThanAny = 1000
	var listed []shape
	revision := s.Revision()
	s.ask(wire.Job{Board: s.puzzle.Board, List: &wire.List{Size: s.puzzle.Size, Take: moreThanAny}}, func(news wire.News) {
		for _, cells := range news.Listed {
			listed = append(listed, s.shapeOf(cells))
		}
		if news.Finished {
			s.shapes, s.puzzle.Par = listed, selection.Of(s.Position.Board, listed[0].cells).Leaves
			if s.Revision() != revision {
				s.collect()
			}
		}
	})
}

func (s *Session) hasFound(wanted shape) bool {
	return slices.Contains(s.Progress.Shapes[s.id.String()], wanted.name)
}

func (s *Session) found() (count int) {
	for _, sh := range s.shapes {
		if s.hasFound(sh) {
			count++
		}
	}
	return count
}

// collect adds the selection to the gallery, if it is a new shape at par.
func (s *Session) collect() {
	if s.puzzle.Stars(s.Position.Board, s.Selection) < puzzle.MostStars {
		return
	}
	if made := s.shapeOf(s.Position.Selected); !s.hasFound(made) {
		s.Progress.Collect(s.id.String(), made.name)
		s.Progress.Record(s.id.String(), progress.Result{Stars: puzzle.MostStars * s.found() / len(s.shapes), Hints: s.hints})
		s.Celebrate()
		s.remark = fmt.Sprintf("A new shape! That makes %d of %d.", s.found(), len(s.shapes))
		if s.found() == len(s.shapes) {
			s.remark = "A new shape, and the last one! The gallery is full."
		}
	}
}

// towardMissingShape lays every missing shape over the selection in every way, and aims at the closest fit.
func (s *Session) towardMissingShape() puzzle.Move {
	l, selected := s.id.Lattice, s.Position.Selected
	nearest, anchors := puzzle.Nearest{Selected: selected}, selected[:min(len(selected), 4)]
	if len(selected) == 0 {
		anchors = []board.Vertex{l.CellAt(s.View.Center, s.View.Layer)}
	}
	laid := make([]board.Vertex, s.puzzle.Size)
	for _, missing := range slices.DeleteFunc(slices.Clone(s.shapes), s.hasFound) {
		for placing := range l.Placings(missing.cells) {
			for _, anchor := range anchors {
				for _, c := range placing {
					if shift := anchor.Sub(c); l.IsShift(shift) {
						for i := range laid {
							laid[i] = placing[i].Add(shift)
						}
						nearest.Offer(laid)
					}
				}
			}
		}
	}
	if len(selected) == 0 {
		return puzzle.Move{Vertex: anchors[0], Add: true}
	}
	if move, ok := puzzle.Toward(s.Position.Board, selected, nearest.Target); ok {
		return move
	}
	return puzzle.Move{Vertex: selected[len(selected)-1]}
}

// gallery names the shapes found, and has "" for each of the others.
func (s *Session) gallery() (gallery []string) {
	for _, sh := range s.shapes {
		if s.hasFound(sh) {
			gallery = append(gallery, sh.name)
		}
	}
	return append(gallery, make([]string, len(s.shapes)-len(gallery))...)
}
