package formats

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"flis/internal/formats/export"
	"flis/internal/limits"
)

func FuzzRecognition(f *testing.F)  { fuzz(f, "") }
func FuzzGraph6(f *testing.F)       { fuzz(f, asGraph6) }
func FuzzEdges(f *testing.F)        { fuzz(f, asEdges, asHeadedEdges) }
func FuzzAdjacency(f *testing.F)    { fuzz(f, asAdjacency) }
func FuzzMatrix(f *testing.F)       { fuzz(f, asMatrix) }
func FuzzMETIS(f *testing.F)        { fuzz(f, asMETIS) }
func FuzzDIMACS(f *testing.F)       { fuzz(f, asDIMACS) }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, asMatrixMarket) }
func FuzzDOT(f *testing.F)          { fuzz(f, asDOT) }
func FuzzGML(f *testing.F)          { fuzz(f, asGML) }
func FuzzGraphML(f *testing.F)      { fuzz(f, asGraphML) }
func FuzzLiterals(f *testing.F)     { fuzz(f, asJSON) }
func FuzzPolyomino(f *testing.F)    { fuzz(f, asPolyomino) }

// fuzz reads each text in the given formats. It starts from the samples and refusals that get anywhere in them.
func fuzz(f *testing.F, formats ...string) {
	f.Add("\xff\xfeB\x00w\x00")
	for _, s := range allSamples() {
		if graphs, _ := readAll(s.text, formats[0]); len(graphs) > 0 || formats[0] == "" {
			f.Add(s.text)
		}
	}
	for _, refusals := range []map[string]refusal{edgeListRefusals, adjacencyRefusals, declaredRefusals} {
		for _, r := range refusals {
			f.Add(r.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, format := range formats {
			graphs, err := readAll(text, format)
			if err == nil && len(graphs) == 0 {
				t.Fatal("there is neither a graph nor an error")
			}
			checkFault(t, text, err)
			for _, g := range graphs {
				checkGraph(t, g)
			}
		}
	})
}

func checkFault(t *testing.T, text string, err error) {
	var fault *Error
	if !errors.As(err, &fault) {
		return
	}
	lines := 1 + strings.Count(text, "\n") + strings.Count(text, "\r")
	if fault.Line < 1 || fault.Line > lines || fault.Cause == "" || len(fault.Cause) > 1000 || strings.ContainsRune(fault.Cause, '\x1b') {
		t.Fatalf("a text of %d lines gave %q", lines, fault)
	}
	if !every(fault.Choices, func(name string) bool { return slices.Contains(Names(), name) }) {
		t.Fatalf("the choices are %v", fault.Choices)
	}
}

// checkGraph wants whatever was read to be whole, and to survive being written.
func checkGraph(t *testing.T, g *Graph) {
	if limits.Check(float64(g.Order()), float64(g.EdgeCount())) != nil || !slices.Contains(Names(), g.Format) ||
		g.Positions != nil && len(g.Positions) != g.Order() || g.Cells != nil && len(g.Cells) != g.Order() {
		t.Fatalf("got %+v", g)
	}
	if g.Order() == 0 || g.Order() > 50 {
		return
	}
	for _, format := range export.Formats {
		text := written(t, format, export.Figure{Graph: g.Graph, Positions: g.Positions})
		if back := readOne(t, text, ""); Counts(back.Graph) != Counts(g.Graph) {
			t.Fatalf("%s came back as %s from\n%s", g.Summary(), back.Summary(), text)
		}
	}
}
