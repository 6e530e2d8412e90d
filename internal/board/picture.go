package board

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"flis/internal/known"
	"flis/internal/lattice"
	"flis/internal/limits"
)

// A picture lists a board's cells row by row, in characters that a URL leaves alone.
const (
	pictureCell  = 'o'
	pictureHole  = '.'
	pictureRow   = '-'
	pictureLayer = '_'
)

// pictured returns the cells of a picture as a board or, without a picture, the whole lattice.
func pictured(l *lattice.Lattice, picture string) (*Board, error) {
	if picture == "" {
		return &Board{Title: l.Title, Lattice: l, Known: known.Lattice(l)}, nil
	}
	if err := limits.Check(float64(strings.Count(picture, string(pictureCell))), 0); err != nil {
		return nil, err
	}
	var cells []Vertex
	var column, row, layer int
	for _, mark := range picture {
		switch {
		case mark == pictureCell:
			cells = append(cells, l.AtColumnRow(column, row, layer))
			column++
		case mark == pictureHole:
			column++
		case mark == pictureRow:
			column, row = 0, row+1
		case mark == pictureLayer && l.Dimensions == 3:
			column, row, layer = 0, 0, layer+1
		default:
			return nil, fmt.Errorf("a picture has o for a cell, . for a hole, - after a row and, for cubes, _ after a layer, but not %q", mark)
		}
		if max(column, row, layer) > widestPicture {
			return nil, fmt.Errorf("a picture is at most %d cells across", widestPicture)
		}
	}
	if len(cells) == 0 {
		return nil, errors.New("the picture has no cell")
	}
	b := OfCells(l, cells)
	b.Title = "Shaped board"
	return b, nil
}

const widestPicture = 500

// Picture returns the name of the board that has the shape of some cells, and the shift that takes them to their places on it.
func Picture(l *lattice.Lattice, cells []Vertex) (spec string, shift Vertex, err error) {
	if len(cells) == 0 {
		return "", shift, errors.New("the board has no cell")
	}
	left, top, bottom := cells[0].X, l.Row(cells[0]), cells[0].Z
	for _, c := range cells {
		left, top, bottom = min(left, c.X), min(top, l.Row(c)), min(bottom, c.Z)
	}
	// Hexagons and triangles repeat only every other column.
	if corner := l.AtColumnRow(left, top, 0); !l.IsShift(corner) || l.Row(corner.Add(Vertex{X: 1})) != top {
		left--
	}
	shift = l.AtColumnRow(left, top, bottom).Mul(-1)
	var layers [][][]byte
	for _, c := range cells {
		c = c.Add(shift)
		if max(c.X, l.Row(c), c.Z) >= widestPicture {
			return "", shift, fmt.Errorf("a board is at most %d cells across", widestPicture)
		}
		rows := reach(&layers, c.Z, nil)
		*reach(reach(rows, l.Row(c), nil), c.X, pictureHole) = pictureCell
	}
	texts := make([]string, len(layers))
	for z, rows := range layers {
		texts[z] = string(bytes.Join(rows, []byte{pictureRow}))
	}
	return l.Name + ":" + strings.Join(texts, string(pictureLayer)), shift, nil
}

// reach returns an element of a list, which it pads as far as needed.
func reach[T any](list *[]T, index int, padding T) *T {
	for len(*list) <= index {
		*list = append(*list, padding)
	}
	return &(*list)[index]
}
