package formats

import (
	"slices"
	"strings"

	"flis/internal/lattice"
	"flis/internal/limits"
)

const (
	cellMarks  = "#Xx*■█▓⬛"
	ringMarks  = "oO" // cells too: flis lattice draws leaves so
	emptyMarks = ".·_-□░⬜"
)

func isPictureLine(line, marks string) bool {
	return !strings.ContainsFunc(line, func(r rune) bool { return r > ' ' && !strings.ContainsRune(marks, r) })
}

// isPolyomino wants nothing but a picture, below comments or one line of title.
func isPolyomino(text string) bool {
	cells, title := false, ""
	for line := range strings.Lines(text) {
		switch {
		case isPictureLine(line, cellMarks+ringMarks+emptyMarks):
			cells = cells || strings.ContainsAny(line, cellMarks+ringMarks)
		case cells:
			return false
		case isBlankOrComment(strings.TrimSpace(line)):
		case title != "" || !startsWithLetter(line):
			return false
		default:
			title = line
		}
	}
	// Below a line of words, a lone x or o is rather a vertex.
	_, below, _ := strings.Cut(text, title)
	return cells && (title == "" || slices.ContainsFunc(firstOf(strings.FieldsSeq(below), 100), func(word string) bool {
		return len(word) > 1 || !isWordByte(word[0])
	}))
}

func startsWithLetter(line string) bool {
	line = strings.TrimSpace(line)
	return line != "" && isWordByte(line[0]) && !isDigit(line[0])
}

// picture is the marks of a polyomino, by row and column of the text.
type picture struct {
	cells []lattice.Cell
	// columns has bit 0 set if a mark stands in an even column, and bit 1 if in an odd one.
	columns int
	rings   int
}

func readPolyomino(src *source) {
	b := newBuilder(src)
	p := readPicture(src)
	if len(p.cells) == 0 {
		return
	}
	left, right, top, bottom := p.cells[0].X, 0, p.cells[0].Y, p.cells[len(p.cells)-1].Y
	for _, c := range p.cells {
		left, right = min(left, c.X), max(right, c.X)
	}
	stride := 1
	if p.columns != 3 && right > left {
		stride = 2
		src.notef("took the spaces in every other column for spacing, and not for gaps")
	}
	full := len(p.cells) == ((right-left)/stride+1)*(bottom-top+1)
	if src.named == "" && full && p.rings > 0 && p.rings < len(p.cells) && bottom > top && right > left {
		src.askf([]string{asPolyomino}, "“o” may be a cell or a gap in this picture; write gaps as dots, or have every mark read as a cell")
	}
	numbers := make(map[lattice.Cell]int, len(p.cells))
	for v, c := range p.cells {
		c = lattice.Cell{X: (c.X - left) / stride, Y: c.Y - top}
		p.cells[v], numbers[c] = c, b.vertex(lattice.Square.CellName(c))
		b.positions[v] = lattice.Square.Center(c)
		for _, neighbor := range lattice.Square.Neighbors(c) {
			if w, earlier := numbers[neighbor]; earlier {
				b.edge(w, v, false)
			}
		}
	}
	g := b.result(asPolyomino, "polyomino")
	g.Cells = p.cells
	src.emit(g)
}

func readPicture(src *source) (p picture) {
	y, next := 0, 0
	for line := range strings.Lines(src.text) {
		src.at, next, y = next, next+len(line), y+1
		switch trimmed := strings.TrimSpace(line); {
		case isPictureLine(line, cellMarks+ringMarks+emptyMarks+"01,;"):
			p.addRow(src, strings.TrimRight(line, " \t\n"), y)
		case len(p.cells) == 0 && isBlankOrComment(trimmed):
		case len(p.cells) == 0 && startsWithLetter(line) && len(src.notes) < 3 && !strings.Contains(line, "#"):
			src.noteTitle()
		default:
			src.failf("%s is no row of a picture: write # for a cell and . for a gap", src.quotedLine())
		}
	}
	return p
}

func (p *picture) addRow(src *source, line string, y int) {
	x := 0
	for _, mark := range line {
		if mark == '\t' {
			src.failf("a tab hides which column a cell is in; use spaces or dots")
		}
		if !strings.ContainsRune(" \f,;", mark) {
			p.columns |= 1 << (x % 2)
		}
		if strings.ContainsRune(ringMarks, mark) {
			p.rings++
		}
		if strings.ContainsRune(cellMarks+ringMarks+"1", mark) {
			cell := lattice.Cell{X: x, Y: y}
			if !cell.InReach() {
				src.failf("the picture is wider or taller than the limit of %d characters", lattice.Reach)
			}
			p.cells = append(p.cells, cell)
			src.require(limits.Check(float64(len(p.cells)), 0))
		}
		x++
	}
}
