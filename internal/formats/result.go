package formats

import (
	"fmt"
	"strings"

	"flis/core/graph"
	"flis/internal/geom"
	"flis/internal/lattice"
)

// Graph is a graph as it was read.
type Graph struct {
	*graph.Graph
	// Format is one of Names, and FormatTitle is what people call the variety that was found, such as "PACE".
	Format, FormatTitle string
	// Line is where a graph6 or sparse6 graph stands. It is 0 in other formats.
	Line int
	// Positions is nil unless the file places every vertex. The scale is the file's own, and y grows downward.
	Positions []geom.Point
	// Cells holds each vertex's cell of the square lattice, for a polyomino only.
	Cells []lattice.Cell
	Notes []Note
}

// Summary says what was read, as in "DIMACS, 74 vertices, 301 edges, 3 components".
func (g *Graph) Summary() string { return g.FormatTitle + ", " + Counts(g.Graph) }

// Counts returns a text such as "74 vertices, 301 edges, 3 components".
func Counts(g *graph.Graph) string {
	return counted(g.Order(), "vertex") + ", " + counted(g.EdgeCount(), "edge") + ", " + counted(len(g.Components()), "component")
}

// Note tells of something that was dropped or assumed.
type Note struct {
	Text string
	// Otherwise is the format to name if the assumption is wrong, or "".
	Otherwise string
}

// Error is a fault in the input.
type Error struct {
	Line  int
	Cause string
	// Choices lists the formats to choose from, where the input is ambiguous.
	Choices []string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

func counted(count int, noun string) string {
	switch {
	case count == 1:
	case noun == "vertex":
		noun = "vertices"
	case strings.HasSuffix(noun, "y"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	default:
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
