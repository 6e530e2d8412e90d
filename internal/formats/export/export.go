// Package export writes graphs in formats that package formats, and other programs, read back.
// It is apart from the readers so that a program can write without carrying them.
package export

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"flis/core/graph"
	"flis/internal/geom"
)

// Figure is a graph with what a format may have room for.
type Figure struct {
	Graph *graph.Graph
	// Positions is nil, or has a point for each vertex. y grows downward.
	Positions []geom.Point
	// Tree lists the vertices to mark. The edges between them are marked too.
	Tree []int
}

// Format is a way to write a figure.
type Format struct {
	// Name is public, and is also the name of the format's reader.
	Name      string
	Extension string
	// Several is true if graphs written one after another can be told apart again.
	Several bool
	// MarksTree is false for a format that has no place for Figure.Tree.
	MarksTree bool
	write     func(*page)
}

// Formats lists the formats that can be written.
var Formats = []Format{
	{"graph6", ".g6", true, false, writeGraph6},
	{"edges", ".txt", false, true, writeEdgeList},
	{"dot", ".dot", true, true, writeDOT},
	{"graphml", ".graphml", false, true, writeGraphML},
}

// Named returns the format of that name.
func Named(name string) (f Format, ok bool) {
	for _, f := range Formats {
		if f.Name == name {
			return f, true
		}
	}
	return Format{}, false
}

// Write writes one figure.
func (f Format) Write(output io.Writer, figure Figure) error {
	p := &page{Figure: figure, output: bufio.NewWriter(output), inTree: make([]bool, figure.Graph.Order())}
	for _, v := range figure.Tree {
		p.inTree[v] = true
	}
	f.write(p)
	return p.output.Flush()
}

type page struct {
	Figure
	output *bufio.Writer
	inTree []bool
}

// printf leaves a failure for Flush to report.
func (p *page) printf(format string, values ...any) { _, _ = fmt.Fprintf(p.output, format, values...) }

// names returns every vertex's name as the format spells it.
func (p *page) names(spell func(string) string) []string {
	names := make([]string, p.Graph.Order())
	for v := range names {
		names[v] = spell(p.Graph.Name(v))
	}
	return names
}

func (p *page) isTreeEdge(e [2]int) bool { return p.inTree[e[0]] && p.inTree[e[1]] }

func decimal(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

func writeGraph6(p *page) { p.printf("%s\n", p.Graph.Graph6()) }
