package cli

import (
	"context"
	"flag"
	"fmt"
	"strconv"
	"strings"

	"flis/internal/board"
	"flis/internal/lattice"
	"flis/internal/selection"
	"flis/internal/view"
)

var latticeCommand = command{
	name:     "lattice",
	operands: "LATTICE N",
	about:    "Construct a fully leafed polyform of N cells: square, hex, triangle or cubic",
	examples: []string{"flis lattice square 37", "flis lattice --json cubic 69"},
	define: func(flags *flag.FlagSet) action {
		asJSON := flags.Bool("json", false, "print one line of JSON")
		return func(_ context.Context, console Console, operands []string) error {
			return printPolyform(console, operands[0], operands[1], *asJSON)
		}
	},
}

// polyform is a public format.
type polyform struct {
	Leaves int     `json:"leaves"`
	Cells  [][]int `json:"cells"`
}

func printPolyform(console Console, name, sizeText string, asJSON bool) error {
	b, err := board.Parse(name)
	if err != nil || !b.Unbounded() {
		return usagef("there is no lattice %q; choose square, hex, triangle or cubic", name)
	}
	size, err := strconv.Atoi(sizeText)
	if err != nil || size < 0 || size > lattice.MaxConstructed {
		return usagef("N must be a whole number from 0 to %d, not %q", lattice.MaxConstructed, sizeText)
	}
	cells := b.Lattice.Optimal(size)
	tree := selection.Of(b, cells)
	if !asJSON {
		return console.print(fmt.Sprintf("%s: %d %s, %d leaves\n", b.Title, size, b.Noun(size), tree.Leaves) + sketch(b, tree, cells))
	}
	p := polyform{tree.Leaves, make([][]int, size)}
	for i, c := range cells {
		p.Cells[i] = b.Lattice.Coordinates(c)
	}
	return console.printJSON(p)
}

// sketch draws a polyomino that fits a terminal, with o for a leaf. Any other polyform is listed.
func sketch(b *board.Board, tree *selection.Selection, cells []board.Vertex) string {
	const widest = 40
	var text strings.Builder
	if box := view.BoxAround(cells); b.Lattice == lattice.Square && len(cells) > 0 && box.Max.X-box.Min.X < widest {
		for y := box.Min.Y; y <= box.Max.Y; y++ {
			row := ""
			for x := box.Min.X; x <= box.Max.X; x++ {
				switch m, chosen := tree.Member(board.Vertex{X: x, Y: y}); {
				case !chosen:
					row += "  "
				case m.Degree == 1:
					row += "o "
				default:
					row += "# "
				}
			}
			text.WriteString(strings.TrimRight(row, " ") + "\n")
		}
		return text.String()
	}
	rows := []string{"cell\tdegree"}
	for _, m := range tree.Members {
		rows = append(rows, fmt.Sprintf("%s\t%d", b.Name(m.Vertex), m.Degree))
	}
	return columns(rows)
}
